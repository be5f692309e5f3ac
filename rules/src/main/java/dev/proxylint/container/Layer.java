package dev.proxylint.container;

import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Marks;
import java.util.List;
import java.util.Set;

/** The part that a class plays in a layered application, as its annotations say. */
public enum Layer {
  CONTROLLER,
  REPOSITORY,
  /** Faces the outside as a controller does, in a framework where transactions belong there. */
  ENDPOINT,
  /** Sets the application up, or stands around its calls. */
  CONFIGURATION,
  SERVICE;

  private static final Set<String> ENDPOINTS =
      Set.of("Path", "Provider", "WebServlet", "ViewScoped", "FlowScoped", "ConversationScoped");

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
    if (marks.direct().stream().anyMatch(mark -> ENDPOINTS.contains(mark.written().simpleName()))) {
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

  /** Whether a class says that it is a service, and is not just left over from the other layers. */
  public static boolean isDeclaredService(JavaClass type) {
    return type.marks()
        .find(List.of("org.springframework.stereotype.Service", "jakarta.ejb.Stateless"))
        .isPresent();
  }
}
