package shop;

import java.util.List;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

@Service
public class Catalog {
  private final JdbcTemplate jdbc;

  public Catalog(JdbcTemplate jdbc) {
    this.jdbc = jdbc;
  }

  @Cacheable("prices")
  public int price(String sku) {
    return jdbc.queryForObject("select cents from product where sku = ?", Integer.class, sku);
  }

  public int total(List<String> skus) {
    return skus.stream().mapToInt(this::price).sum();
  }
}
