package dev.proxylint.container;

import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Marks;
import java.util.List;

/** The part that a class plays in a layered application, as its annotations say. */
public enum Layer {
  CONTROLLER,
  REPOSITORY,
  /** Sets the application up. */
  CONFIGURATION,
  SERVICE;

  public static Layer of(JavaClass type) {
    Marks marks = type.marks();
    if (marks
        .find(
            List.of(
                "org.springframework.stereotype.Controller",
                "io.micronaut.http.annotation.Controller"))
        .isPresent()) {
      return CONTROLLER;
    }
    if (marks.find("org.springframework.stereotype.Repository").isPresent()) {
      return REPOSITORY;
    }
    return marks.find("org.springframework.context.annotation.Configuration").isPresent()
        ? CONFIGURATION
        : SERVICE;
  }
}
