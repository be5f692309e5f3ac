package shop;

import java.util.List;
import java.util.UUID;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class CheckoutController {
  private final Basket basket;
  private final Catalog catalog;
  private final Orders orders;
  private final Receipts receipts;

  public CheckoutController(Basket basket, Catalog catalog, Orders orders, Receipts receipts) {
    this.basket = basket;
    this.catalog = catalog;
    this.orders = orders;
    this.receipts = receipts;
  }

  @PostMapping("/orders")
  public UUID checkOut(@RequestParam String customer, @RequestParam List<String> skus) {
    for (String sku : skus) {
      basket.add(sku);
    }
    UUID order = orders.place(customer, catalog.total(basket.skus()));
    receipts.confirm(customer, order);
    return order;
  }

  @PostMapping("/orders/{order}/refunds")
  public void refund(@PathVariable UUID order, @RequestParam int cents)
      throws RefundRefusedException {
    orders.refund(order, cents);
  }
}
