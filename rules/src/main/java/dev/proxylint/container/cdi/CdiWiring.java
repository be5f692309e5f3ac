package dev.proxylint.container.cdi;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Container;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Injection;
import dev.proxylint.container.InjectionPoints;
import dev.proxylint.container.Lifetime;
import dev.proxylint.container.Obstacle;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Products;
import dev.proxylint.container.Qualifiers;
import dev.proxylint.container.Wiring;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Lazy;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Marks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How CDI finds and injects beans. EJB and Quarkus change parts of it. */
public class CdiWiring implements Wiring {
  protected static final String PRODUCES = "jakarta.enterprise.inject.Produces";

  private static final String EJB = "jakarta.ejb.EJB";
  private static final List<String> INJECTING =
      List.of(
          "jakarta.inject.Inject",
          EJB,
          "jakarta.persistence.PersistenceContext",
          "jakarta.annotation.Resource");
  private static final List<String> SERVLETS =
      List.of("jakarta.servlet.annotation.WebServlet", "jakarta.servlet.annotation.WebFilter");

  protected final Container container;
  protected final Containers containers;
  private final Map<JavaMethod, Optional<Bean>> products = new HashMap<>();
  private final Lazy<List<JavaSource>> producerFiles = new Lazy<>(this::findProducerFiles);

  public CdiWiring(Container container, Containers containers) {
    this.container = container;
    this.containers = containers;
  }

  @Override
  public List<Bean> beans(JavaClass type) {
    // An object that a producer makes is not intercepted, so its class is not a managed one.
    if (!type.isConcrete()
        || type.marks().has("jakarta.enterprise.inject.Vetoed")
        || (type.outer() != null && !type.isStatic())) {
      return List.of();
    }
    Mark scope = CdiScopes.of(type).orElse(null);
    if (scope != null) {
      return List.of(
          Bean.of(
              container,
              Bean.Origin.ANNOTATION,
              type,
              CdiScopes.lifetime(scope),
              CdiScopes.isNormal(scope)));
    }
    Lifetime implied = impliedScope(type);
    return implied == null
        ? List.of()
        : List.of(Bean.of(container, Bean.Origin.ANNOTATION, type, implied, false));
  }

  @Override
  public @Nullable Bean presumed(JavaClass type) {
    return container.interception().asksForAdvice(type)
        ? Bean.of(container, Bean.Origin.PRESUMED, type, CdiScopes.DEPENDENT, false)
        : null;
  }

  @Override
  public Collection<JavaClass> definedElsewhere() {
    return List.of();
  }

  @Override
  public @Nullable Bean productOf(JavaMethod method) {
    return products
        .computeIfAbsent(
            method, key -> isProducer(key) ? Optional.of(product(key)) : Optional.empty())
        .orElse(null);
  }

  @Override
  public boolean injects(Marks marks) {
    return INJECTING.stream().anyMatch(marks::has);
  }

  @Override
  public List<Injection> injections(Bean bean) {
    return InjectionPoints.of(bean, false);
  }

  @Override
  public List<Bean> resolve(Injection point) {
    if (point.form() == Injection.Form.COLLECTION || !point.type().raw().isInView()) {
      return List.of();
    }
    Platform platform = containers.platform(point.holder().home());
    List<Bean> fitting = new ArrayList<>(containers.assignableTo(point.type(), platform));
    List<JavaSource> files =
        platform.within(producerFiles.get()).stream()
            .filter(file -> file.has(Word.MENTIONED, point.type().raw().simpleName()))
            .toList();
    List<Bean> produced =
        Products.annotated(containers.program(), files, marks -> !marks.direct().isEmpty()).stream()
            .map(containers::productOf)
            .filter(bean -> bean != null && bean.type().fits(point.type()))
            .toList();
    // Beside a producer, a class with no scope is no bean, or the application would not deploy.
    fitting.removeIf(
        bean ->
            bean.marks().has("jakarta.decorator.Decorator")
                || (!produced.isEmpty() && CdiScopes.of(bean.type().raw()).isEmpty()));
    fitting.addAll(produced);
    List<Bean> found = Qualifiers.exactly(fitting, point);
    return point.marks().has(EJB) ? found.stream().map(CdiWiring::asEjbReference).toList() : found;
  }

  @Override
  public @Nullable Obstacle refusesSelf(Injection point) {
    return point.holder().proxied() || !point.isEager() || point.marks().has(EJB)
        ? null
        : Obstacle.refused(
            "a "
                + point.holder().lifetime().name()
                + " bean has no client proxy to break the cycle",
            "the container refuses to deploy it",
            "give it a normal scope such as @ApplicationScoped");
  }

  @Override
  public Passivation passivation() {
    return Passivation.CHECKED;
  }

  @Override
  public List<JavaClass> storedWith(Bean bean) {
    return new Bindings(containers, "").interceptorsOf(bean.type().raw());
  }

  /** The lifetime of a class with no scope annotation; null if it is no bean. */
  protected @Nullable Lifetime impliedScope(JavaClass type) {
    Marks marks = type.marks();
    if (SERVLETS.stream().anyMatch(marks::has)) {
      return new Lifetime(Lifetime.Span.APPLICATION, "servlet");
    }
    boolean isBean =
        marks
                .find(
                    List.of(
                        "jakarta.inject.Named",
                        "jakarta.ws.rs.Path",
                        "jakarta.interceptor.Interceptor",
                        "jakarta.enterprise.inject.Stereotype"))
                .isPresent()
            || type.members().instanceFields().stream()
                .anyMatch(
                    field -> field.marks().has("jakarta.inject.Inject") || field.marks().has(EJB))
            || type.members().declared().stream()
                .anyMatch(method -> injects(method.marks()) || method.marks().has(PRODUCES));
    return isBean && !containers.platform(type).imports("com.google.inject")
        ? CdiScopes.DEPENDENT
        : null;
  }

  protected boolean isProducer(JavaMethod method) {
    return method.marks().has(PRODUCES);
  }

  protected List<JavaSource> findProducerFiles() {
    return containers.program().filesWith(Word.ANNOTATION, "Produces");
  }

  private Bean product(JavaMethod method) {
    Optional<Mark> scope = CdiScopes.of(method.marks());
    return Bean.madeBy(
        container,
        method,
        scope.map(CdiScopes::lifetime).orElse(CdiScopes.DEPENDENT),
        scope.filter(CdiScopes::isNormal).isPresent());
  }

  /** {@code @EJB} knows nothing of scopes: each holder gets a stateful bean of its own. */
  private static Bean asEjbReference(Bean bean) {
    return bean.marks().has("jakarta.ejb.Stateful")
        ? Bean.of(
            bean.container(),
            bean.origin(),
            bean.type().raw(),
            new Lifetime(Lifetime.Span.CLIENT, "@Stateful"),
            false)
        : bean;
  }
}
