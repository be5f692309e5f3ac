package shop;

import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Orders {
  private final JdbcTemplate jdbc;
  private final Payments payments;

  public Orders(JdbcTemplate jdbc, Payments payments) {
    this.jdbc = jdbc;
    this.payments = payments;
  }

  @Transactional
  public UUID place(String customer, int cents) {
    audit(customer, cents);
    UUID id = UUID.randomUUID();
    jdbc.update("insert into orders values (?, ?, ?)", id, customer, cents);
    payments.charge(customer, cents);
    return id;
  }

  /** The fraud team wants every attempt on record, above all the declined ones. */
  @Transactional(propagation = Propagation.REQUIRES_NEW)
  public void audit(String customer, int cents) {
    jdbc.update("insert into attempt values (?, ?)", customer, cents);
  }

  @Transactional
  public void refund(UUID order, int cents) throws RefundRefusedException {
    jdbc.update("insert into refund values (?, ?)", order, cents);
    int paid = jdbc.queryForObject("select cents from orders where id = ?", Integer.class, order);
    if (cents > paid) {
      throw new RefundRefusedException("only " + paid + " cents were paid");
    }
  }
}
