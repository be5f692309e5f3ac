package shop;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Orders {
  @Autowired private JdbcTemplate jdbc;

  @Transactional
  public void place(String item) {
    audit(item);
    jdbc.update("insert into orders values (?)", item);
  }

  @Transactional(propagation = Propagation.REQUIRES_NEW)
  public void audit(String item) {
    jdbc.update("insert into audit values (?)", item);
  }
}
