package dev.proxylint.container.ejb;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Container;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Lifetime;
import dev.proxylint.container.cdi.CdiScopes;
import dev.proxylint.container.cdi.CdiWiring;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Session and message-driven beans. They are injected as CDI beans are. */
final class EjbWiring extends CdiWiring {
  private static final List<String> KINDS =
      Stream.of("Stateless", "Singleton", "MessageDriven", "Stateful")
          .map(name -> Ejb.PACKAGE + name)
          .toList();

  EjbWiring(Container container, Containers containers) {
    super(container, containers);
  }

  @Override
  public List<Bean> beans(JavaClass type) {
    Mark kind = type.marks().find(KINDS).orElse(null);
    if (kind == null || !type.isConcrete()) {
      return List.of();
    }
    if (!kind.is(Ejb.PACKAGE + "Stateful")) {
      // A pooled instance serves one client after another for as long as the application runs.
      return List.of(
          Bean.of(
              container,
              Bean.Origin.ANNOTATION,
              type,
              new Lifetime(Lifetime.Span.APPLICATION, kind.display()),
              true));
    }
    Optional<Mark> scope = CdiScopes.of(type).filter(CdiScopes::isNormal);
    Lifetime lifetime =
        scope.map(CdiScopes::lifetime).orElse(new Lifetime(Lifetime.Span.CLIENT, kind.display()));
    return List.of(Bean.of(container, Bean.Origin.ANNOTATION, type, lifetime, scope.isPresent()));
  }

  @Override
  public @Nullable Bean presumed(JavaClass type) {
    return null;
  }

  @Override
  protected boolean isProducer(JavaMethod method) {
    return containers.of(method.owner()) == container && super.isProducer(method);
  }

  /** The container passivates a stateful bean itself, and needs no {@code Serializable}. */
  @Override
  public boolean storesWithSession(Bean bean) {
    return false;
  }

  @Override
  public boolean hasSerializableReference(Bean bean) {
    return true;
  }
}
