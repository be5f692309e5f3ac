package shop;

import org.springframework.stereotype.Component;

/** Stands in for a card processor. */
@Component
public class Payments {
  private static final int CARD_LIMIT_CENTS = 50_000;

  public void charge(String customer, int cents) {
    if (cents > CARD_LIMIT_CENTS) {
      throw new IllegalStateException("the card of " + customer + " was declined");
    }
  }
}
