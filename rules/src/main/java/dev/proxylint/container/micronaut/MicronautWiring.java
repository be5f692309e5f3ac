package dev.proxylint.container.micronaut;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Container;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Injection;
import dev.proxylint.container.InjectionPoints;
import dev.proxylint.container.Lifetime;
import dev.proxylint.container.Obstacle;
import dev.proxylint.container.Qualifiers;
import dev.proxylint.container.Wiring;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Marks;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How Micronaut finds and injects beans. */
final class MicronautWiring implements Wiring {
  private static final String CONTEXT = "io.micronaut.context.annotation.";
  private static final Lifetime PROTOTYPE = new Lifetime(Lifetime.Span.PROTOTYPE, "@Prototype");
  private static final Lifetime UNSCOPED = new Lifetime(Lifetime.Span.DEPENDENT, "unscoped");
  private static final Map<String, Lifetime> SCOPES =
      Map.of(
          "jakarta.inject.Singleton",
          Lifetime.SINGLETON,
          CONTEXT + "Context",
          Lifetime.SINGLETON,
          CONTEXT + "Factory",
          Lifetime.SINGLETON,
          "io.micronaut.http.annotation.Controller",
          Lifetime.SINGLETON,
          CONTEXT + "Prototype",
          PROTOTYPE,
          "io.micronaut.runtime.http.scope.RequestScope",
          new Lifetime(Lifetime.Span.REQUEST, "request"),
          "io.micronaut.runtime.context.scope.Refreshable",
          new Lifetime(Lifetime.Span.CUSTOM, "refreshable"));

  private final Container container;
  private final Containers containers;
  private final Map<JavaMethod, Optional<Bean>> products = new HashMap<>();

  MicronautWiring(Container container, Containers containers) {
    this.container = container;
    this.containers = containers;
  }

  @Override
  public List<Bean> beans(JavaClass type) {
    Lifetime lifetime = type.isConcrete() ? lifetimeOf(type.marks()) : null;
    return lifetime == null
        ? List.of()
        : List.of(Bean.of(container, Bean.Origin.ANNOTATION, type, lifetime, isProxied(lifetime)));
  }

  @Override
  public @Nullable Bean presumed(JavaClass type) {
    return type.isConcrete() && container.interception().asksForAdvice(type)
        ? Bean.of(container, Bean.Origin.PRESUMED, type, UNSCOPED, false)
        : null;
  }

  @Override
  public Collection<JavaClass> definedElsewhere() {
    return List.of();
  }

  @Override
  public @Nullable Bean productOf(JavaMethod method) {
    return products.computeIfAbsent(method, this::product).orElse(null);
  }

  @Override
  public boolean injects(Marks marks) {
    return marks.has("jakarta.inject.Inject");
  }

  @Override
  public List<Injection> injections(Bean bean) {
    return InjectionPoints.of(bean, true);
  }

  @Override
  public List<Bean> resolve(Injection point) {
    return Qualifiers.exactly(
        containers.assignableTo(point.type(), containers.platform(point.holder().home())), point);
  }

  @Override
  public @Nullable Obstacle refusesSelf(Injection point) {
    return point.isEager() && point.precedesHolder() && !point.holder().proxied()
        ? Obstacle.refused(
            "its constructor needs the finished bean",
            "creating the bean fails with CircularDependencyException",
            "call the method on `this`, which Micronaut intercepts")
        : null;
  }

  /** Micronaut's own executors take the request along. */
  @Override
  public boolean carriesRequest(JavaClass type) {
    return true;
  }

  @Override
  public Passivation passivation() {
    return Passivation.NEVER;
  }

  private Optional<Bean> product(JavaMethod method) {
    Lifetime lifetime =
        method.owner().marks().has(CONTEXT + "Factory") ? lifetimeOf(method.marks()) : null;
    return Optional.ofNullable(lifetime)
        .map(scope -> Bean.madeBy(container, method, scope, isProxied(scope)));
  }

  private static @Nullable Lifetime lifetimeOf(Marks marks) {
    return marks.find(SCOPES.keySet()).stream()
        .flatMap(mark -> mark.type().keys().stream())
        .map(SCOPES::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(marks.has(CONTEXT + "Bean") ? UNSCOPED : null);
  }

  private static boolean isProxied(Lifetime lifetime) {
    return lifetime.endsBefore(Lifetime.SINGLETON);
  }
}
