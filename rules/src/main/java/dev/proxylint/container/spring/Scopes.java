package dev.proxylint.container.spring;

import dev.proxylint.container.Lifetime;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Marks;
import dev.proxylint.resolve.Value;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spring's scopes. */
final class Scopes {
  static final String SCOPE = "org.springframework.context.annotation.Scope";

  private static final String WEB = "org.springframework.web.context.annotation.";
  private static final Map<String, String> COMPOSED =
      Map.of(
          WEB + "RequestScope",
          "request",
          WEB + "SessionScope",
          "session",
          WEB + "ApplicationScope",
          "application",
          "org.springframework.cloud.context.config.annotation.RefreshScope",
          "refresh",
          "org.springframework.batch.core.configuration.annotation.StepScope",
          "step",
          "org.springframework.batch.core.configuration.annotation.JobScope",
          "job");
  private static final Set<String> INJECTION_POINTS =
      Set.of("InjectionPoint", "DependencyDescriptor");
  private static final List<String> ANNOTATIONS =
      Stream.concat(Stream.of(SCOPE), COMPOSED.keySet().stream()).toList();

  /** The names that the framework registers. */
  static final List<String> BUILT_IN =
      List.of("singleton", "prototype", "request", "session", "application", "websocket");

  private Scopes() {}

  /** The scope annotation that counts: a direct one beats a composed one, else the first wins. */
  static Optional<Mark> markIn(Marks marks) {
    return marks.direct(SCOPE).or(() -> marks.find(ANNOTATIONS));
  }

  static List<Mark> allIn(Marks marks) {
    return marks.merged().stream().filter(mark -> ANNOTATIONS.stream().anyMatch(mark::is)).toList();
  }

  /** The scope's name; null if it is a constant that is not in view. */
  static @Nullable String nameOf(Mark mark) {
    for (Map.Entry<String, String> composed : COMPOSED.entrySet()) {
      if (mark.is(composed.getKey())) {
        return composed.getValue();
      }
    }
    Value value = mark.value("value", "scopeName");
    if (!value.isSet()) {
      return "singleton";
    }
    String constant = value.symbol().replace("SCOPE_", "").toLowerCase(Locale.ROOT);
    return value.string() != null ? value.string() : BUILT_IN.contains(constant) ? constant : null;
  }

  static Lifetime lifetime(@Nullable String name) {
    return switch (name == null ? "custom" : name) {
      case "", "singleton" -> Lifetime.SINGLETON;
      case "application" -> new Lifetime(Lifetime.Span.APPLICATION, "application");
      case "prototype" -> new Lifetime(Lifetime.Span.PROTOTYPE, "prototype");
      case "request" -> new Lifetime(Lifetime.Span.REQUEST, "request");
      case "session" -> new Lifetime(Lifetime.Span.SESSION, "session");
      case "step", "job", "websocket", "thread" ->
          new Lifetime(Lifetime.Span.CUSTOM, Objects.requireNonNull(name));
      // How long any other scope lasts is not known, so it neither captures nor is captured.
      default -> new Lifetime(Lifetime.Span.DEPENDENT, name == null ? "custom" : name);
    };
  }

  static Lifetime lifetime(Marks marks) {
    return markIn(marks).map(mark -> lifetime(nameOf(mark))).orElse(Lifetime.SINGLETON);
  }

  /** A prototype that is made for its injection point is meant to stay with its holder. */
  static Lifetime lifetime(JavaMethod factory) {
    Lifetime lifetime = lifetime(factory.marks());
    return lifetime.isPerHolder()
            && factory.parameters().stream()
                .anyMatch(parameter -> INJECTION_POINTS.contains(parameter.type().simpleName()))
        ? new Lifetime(Lifetime.Span.DEPENDENT, lifetime.name())
        : lifetime;
  }

  /** Whether holders get a scoped proxy, given what component scanning does by default. */
  static boolean isProxied(Marks marks, BooleanSupplier byDefault) {
    Mark mark = markIn(marks).orElse(null);
    if (mark == null) {
      return false;
    }
    // Spring reads the mode from the merged annotation, where a composed one has its own.
    String mode = mark.withConventions(true).value("proxyMode").symbol();
    if (mode.isEmpty() && !mark.is(SCOPE)) {
      return true;
    }
    return (mode.isEmpty() || mode.equals("DEFAULT"))
        ? byDefault.getAsBoolean()
        : !mode.equals("NO");
  }
}
