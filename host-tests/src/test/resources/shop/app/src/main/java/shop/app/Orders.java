package shop.app;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import shop.core.Audited;

@Service
public class Orders extends Audited {
  @Autowired private ObjectProvider<Orders> self;

  @Transactional
  public void place(String item) {
    audit(item);
  }
}
