package dev.proxylint.container.guice;

import dev.proxylint.container.Defect;
import dev.proxylint.container.Lifetime;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Version;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Marks;
import dev.proxylint.resolve.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Guice's scopes, for the version that a module uses. */
final class GuiceScopes {
  static final Lifetime UNSCOPED = new Lifetime(Lifetime.Span.DEPENDENT, "unscoped");

  private static final String STANDARD = "jakarta.inject.Singleton";
  private static final Lifetime REQUEST = new Lifetime(Lifetime.Span.REQUEST, "request");
  private static final Lifetime SESSION = new Lifetime(Lifetime.Span.SESSION, "session");

  private final Platform platform;
  private final @Nullable Version version;

  GuiceScopes(Platform platform) {
    this.platform = platform;
    Version chosen = platform.choice().version();
    version =
        chosen != null
            ? chosen
            : platform.versionOf(library -> library.group().equals("com.google.inject"));
  }

  /** The scope of a class or provider method; scopes are not inherited. */
  @Nullable Lifetime of(Marks marks) {
    return marks.direct().stream()
        .filter(mark -> !isOfOtherGeneration(mark))
        .map(mark -> ofAnnotation(mark.type()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The scope that {@code in(..)} names, by its annotation or its instance. */
  static Lifetime named(Value argument) {
    Lifetime byClass =
        argument.classes().isEmpty() ? null : ofAnnotation(argument.classes().get(0));
    return byClass != null
        ? byClass
        : switch (argument.symbol()) {
          case "SINGLETON" -> Lifetime.SINGLETON;
          case "REQUEST" -> REQUEST;
          case "SESSION" -> SESSION;
          default -> UNSCOPED;
        };
  }

  /** The scope in which guice-servlet binds one of the servlet container's objects, or null. */
  static @Nullable Lifetime ofServletObject(JavaClass type) {
    if (type.is("jakarta.servlet.http.HttpSession")) {
      return SESSION;
    }
    return !type.isInView()
            && (type.isA("jakarta.servlet.ServletRequest")
                || type.isA("jakarta.servlet.ServletResponse"))
        ? REQUEST
        : null;
  }

  List<Defect> ignoredIn(JavaClass type, GuiceWiring wiring) {
    List<Defect> defects = new ArrayList<>();
    for (Element element : type.isAnnotation() ? List.<Element>of() : Defect.elementsOf(type)) {
      List<Mark> scopes =
          element.marks().direct().stream()
              .filter(mark -> ofAnnotation(mark.type()) != null)
              .toList();
      List<Mark> honoured = scopes.stream().filter(mark -> !isOfOtherGeneration(mark)).toList();
      if (honoured.stream().filter(this::isKnownToGuice).count() > 1
          && !wiring.isScopedByBinding(type)) {
        defects.add(
            new Defect(
                element,
                honoured.get(1),
                element.display() + " has two scopes",
                "Guice refuses it with a configuration error",
                "keep one"));
      } else if (!scopes.isEmpty() && honoured.isEmpty() && !wiring.isScopedByBinding(type)) {
        Mark mark = scopes.get(0);
        defects.add(
            new Defect(
                element,
                mark,
                "Guice " + version + " ignores " + mark.type().name() + " on " + element.display(),
                "every injection point gets an instance of its own",
                "use com.google.inject.Singleton",
                Guice.PACKAGE + "Singleton"));
      } else if (scopes.stream().anyMatch(this::isKnownToGuice) && isMisplaced(element, wiring)) {
        defects.add(
            new Defect(
                element,
                scopes.get(0),
                scopes.get(0).display() + " has no effect on " + element.display(),
                element instanceof JavaClass
                    ? "scopes are not inherited, and Guice refuses one on a type that it cannot construct"
                    : "a scope counts only on a class or a @Provides method",
                "put it on the implementing class, or on the binding"));
      }
    }
    return defects;
  }

  /** A scope annotation that no module binds is a marker for the project's own scanning. */
  private boolean isKnownToGuice(Mark scope) {
    return !scope.type().isInView()
        || platform.filesWith(Word.CALLED, "bindScope").stream()
            .anyMatch(file -> file.has(Word.MENTIONED, scope.type().simpleName()));
  }

  private boolean isMisplaced(Element element, GuiceWiring wiring) {
    if (element instanceof JavaClass type) {
      return !type.isConcrete()
          && (wiring.isBound(type)
              || type.program().subtypes(type).stream()
                  .anyMatch(
                      heir ->
                          heir.isConcrete()
                              && of(heir.marks()) == null
                              && !wiring.isScopedByBinding(heir)));
    }
    return wiring.injects(element.marks());
  }

  /** Guice 7 knows {@code jakarta.inject} only, 6 both, and earlier ones {@code javax.inject}. */
  private boolean isOfOtherGeneration(Mark mark) {
    return version != null
        && mark.is(STANDARD)
        && (mark.type().name().startsWith("javax.")
            ? version.atLeast(7, 0)
            : !version.atLeast(6, 0));
  }

  private static @Nullable Lifetime ofAnnotation(JavaClass annotation) {
    if (annotation.is(STANDARD) || annotation.is(Guice.PACKAGE + "Singleton")) {
      return Lifetime.SINGLETON;
    }
    if (annotation.is(Guice.PACKAGE + "servlet.RequestScoped")
        || annotation.is(Guice.PACKAGE + "servlet.SessionScoped")) {
      return annotation.simpleName().startsWith("Request") ? REQUEST : SESSION;
    }
    if (!annotation.marks().has(Guice.PACKAGE + "ScopeAnnotation")
        && !annotation.marks().has("jakarta.inject.Scope")) {
      return null;
    }
    // Projects define lazy and eager singleton scopes of their own, which last as long as any.
    return annotation.simpleName().contains("Singleton")
        ? Lifetime.SINGLETON
        : new Lifetime(Lifetime.Span.CUSTOM, "@" + annotation.simpleName());
  }
}
