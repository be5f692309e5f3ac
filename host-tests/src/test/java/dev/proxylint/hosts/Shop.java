package dev.proxylint.hosts;

import dev.proxylint.Linter;
import dev.proxylint.api.Finding;
import dev.proxylint.api.Request;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A consumer of two modules. Its one bug, in {@code app}, shows only to a linter that also reads
 * the base class in {@code core}.
 */
final class Shop {
  static final String ORDERS = "app/src/main/java/shop/app/Orders.java";
  static final String AUDITED = "core/src/main/java/shop/core/Audited.java";

  private Shop() {}

  static Folder in(Path folder) {
    return Folder.copy(Checkout.ROOT.resolve("host-tests/src/test/resources/shop"), folder);
  }

  static Folder withPlugin(Path folder, String plugin) {
    Folder shop = in(folder);
    shop.replace("pom.xml", "<!-- plugins -->", plugin);
    return shop;
  }

  static List<Finding> findings(Folder shop) {
    return new Linter().lint(Request.of(List.of(shop.root()))).findings();
  }

  static void mend(Folder shop) {
    shop.replace(ORDERS, "audit(item);", "self.getObject().audit(item);");
  }

  /** Makes the call harmless by an edit to the other module alone. */
  static void relaxBaseClass(Folder shop) {
    shop.replace(AUDITED, "Propagation.REQUIRES_NEW", "Propagation.REQUIRED");
  }

  static void restoreBaseClass(Folder shop) {
    shop.replace(AUDITED, "Propagation.REQUIRED", "Propagation.REQUIRES_NEW");
  }

  /** Adds a bean that Spring XML gives a shorter life than the bean that holds it. */
  static void addBugInXml(Folder shop) {
    shop.write(
        "app/src/main/java/shop/app/Cart.java",
        "package shop.app;\n\npublic class Cart {\n  int items;\n  public void add() { items++; }\n}\n");
    shop.write(
        "app/src/main/java/shop/app/Till.java",
        """
        package shop.app;

        public class Till {
          private Cart cart;
          public void setCart(Cart cart) { this.cart = cart; }
          public void scan() { cart.add(); }
        }
        """);
    shop.write(
        "app/src/main/resources/beans.xml",
        """
        <beans xmlns="http://www.springframework.org/schema/beans">
          <bean id="cart" class="shop.app.Cart" scope="request"/>
          <bean id="till" class="shop.app.Till">
            <property name="cart" ref="cart"/>
          </bean>
        </beans>
        """);
  }

  static List<Path> libraries() {
    return Maven.classpath(
        "org.springframework:spring-context:7.1.0",
        "org.springframework:spring-jdbc:7.1.0",
        "com.github.spotbugs:spotbugs-annotations:4.9.8");
  }

  /** Compiles both modules where Maven would, and gives the class path of {@code app}. */
  static List<Path> compile(Folder shop) {
    List<Path> classpath = new ArrayList<>(libraries());
    shop.compile("core/src/main/java", "core/target/classes", classpath);
    classpath.add(shop.path("core/target/classes"));
    shop.compile("app/src/main/java", "app/target/classes", classpath);
    return classpath;
  }
}
