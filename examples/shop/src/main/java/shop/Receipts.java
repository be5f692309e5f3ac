package shop;

import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Async;
import org.springframework.stereotype.Service;

@Service
public class Receipts {
  private static final Logger log = LoggerFactory.getLogger(Receipts.class);

  public void confirm(String customer, UUID order) {
    send(customer, "Thank you for order " + order);
  }

  /** The mail server is slow, so the customer should not wait for it. */
  @Async
  public void send(String customer, String text) {
    log.info("mail to {}: {}", customer, text);
  }
}
