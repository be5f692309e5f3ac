package shop;

import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;

/** What one customer is buying. */
@Component
@Scope(ConfigurableBeanFactory.SCOPE_PROTOTYPE)
public class Basket {
  private final List<String> skus = new ArrayList<>();

  public void add(String sku) {
    skus.add(sku);
  }

  public List<String> skus() {
    return List.copyOf(skus);
  }
}
