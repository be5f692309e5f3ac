package dev.proxylint.container.quarkus;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Container;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Injection;
import dev.proxylint.container.InjectionPoints;
import dev.proxylint.container.Lifetime;
import dev.proxylint.container.cdi.CdiScopes;
import dev.proxylint.container.cdi.CdiWiring;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.TypeRef;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where Quarkus asks for fewer annotations than CDI does. */
final class ArcWiring extends CdiWiring {
  ArcWiring(Container container, Containers containers) {
    super(container, containers);
  }

  @Override
  public List<Injection> injections(Bean bean) {
    return InjectionPoints.of(bean, true);
  }

  @Override
  public Passivation passivation() {
    return Passivation.NEVER;
  }

  @Override
  protected @Nullable Lifetime impliedScope(JavaClass type) {
    boolean isSingleton =
        type.marks().has("jakarta.ws.rs.Path")
            || type.members().declared().stream()
                .anyMatch(method -> Entry.of(type, method) == Entry.DETACHED);
    return isSingleton
        ? new Lifetime(Lifetime.Span.APPLICATION, "@Singleton")
        : super.impliedScope(type);
  }

  /** A scope annotation alone makes a method a producer. */
  @Override
  protected boolean isProducer(JavaMethod method) {
    return super.isProducer(method)
        || (!method.decl().returns().equals(TypeRef.VOID)
            && !injects(method.marks())
            && CdiScopes.of(method.marks()).isPresent());
  }

  @Override
  protected List<JavaSource> findProducerFiles() {
    return containers
        .program()
        .filesAnnotated(
            List.of("Produces", "Singleton", "ApplicationScoped", "RequestScoped", "Dependent"));
  }
}
