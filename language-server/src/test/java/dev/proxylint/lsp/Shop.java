package dev.proxylint.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Spring project with one finding, in Orders, whose cause is in its base class. */
record Shop(Path root) {
  static final String FINDING = "Orders.java:8:5 SelfInvokedTransaction";
  static final String NEW_TRANSACTION = "@Transactional(propagation = Propagation.REQUIRES_NEW)";

  static final String ORDERS =
      """
      package shop;
      import org.springframework.stereotype.Service;
      import org.springframework.transaction.annotation.Transactional;
      @Service
      public class Orders extends Audited {
        @Transactional
        public void place() {
          audit();
        }
      }
      """;

  static final String AUDITED =
      """
      package shop;
      import org.springframework.transaction.annotation.Propagation;
      import org.springframework.transaction.annotation.Transactional;
      public abstract class Audited {
        @Transactional(propagation = Propagation.REQUIRES_NEW)
        public void audit() { System.out.println("audited"); }
      }
      """;

  static final String HARMLESS_AUDITED = AUDITED.replace(NEW_TRANSACTION, "");

  static final String ASPECT =
      """
      package shop;
      import org.aspectj.lang.annotation.Aspect;
      import org.aspectj.lang.annotation.Before;
      import org.springframework.stereotype.Component;
      @Aspect
      @Component
      public class Tracing {
        @Before("execution(* shop..*.audit(..))")
        public void trace() {}
      }
      """;

  static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <parent>
          <groupId>org.springframework.boot</groupId>
          <artifactId>spring-boot-starter-parent</artifactId>
          <version>3.5.0</version>
        </parent>
        <artifactId>shop</artifactId>
        <dependencies>
          <dependency>
            <groupId>org.springframework.boot</groupId>
            <artifactId>spring-boot-starter-data-jpa</artifactId>
          </dependency>
        </dependencies>
      </project>
      """;

  /** Spring 5 ignores a transaction on a method that is not public; Spring 6 applies it. */
  static final String OLD_POM = POM.replace("3.5.0", "2.7.18");

  static Shop in(Path root) throws IOException {
    Shop shop = new Shop(root);
    write(shop.pom(), POM);
    write(shop.orders(), ORDERS);
    write(shop.audited(), AUDITED);
    return shop;
  }

  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  Path source(String name) {
    return root.resolve("src/main/java/shop/" + name + ".java");
  }

  Path orders() {
    return source("Orders");
  }

  Path audited() {
    return source("Audited");
  }

  Path pom() {
    return root.resolve("pom.xml");
  }

  Path configuration() {
    return root.resolve("proxylint.yml");
  }
}
