package dev.proxylint.container;

import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Marks;
import java.util.List;

/** The part that a class plays in a layered application, as its annotations say. */
public enum Layer {
  CONTROLLER,
  REPOSITORY,
  /** Faces the outside as a controller does, in a framework where transactions belong there. */
  ENDPOINT,
  /** Sets the application up, or stands around its calls. */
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
    if (marks.direct().stream()
        .anyMatch(
            mark ->
                mark.written()
                    .simpleName()
                    .matches("Path|Provider|WebServlet|(View|Flow|Conversation)Scoped"))) {
      return ENDPOINT;
    }
    return marks
            .find(
                List.of(
                    "org.springframework.context.annotation.Configuration",
                    "org.aspectj.lang.annotation.Aspect"))
            .isPresent()
        ? CONFIGURATION
        : SERVICE;
  }
}
