package dev.proxylint.container.guice;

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
import dev.proxylint.model.Lazy;
import dev.proxylint.model.Site;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Marks;
import dev.proxylint.resolve.Program;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How Guice binds and injects. */
final class GuiceWiring implements Wiring {
  private static final List<String> INJECTING =
      List.of(Guice.PACKAGE + "Inject", "jakarta.inject.Inject");

  private final Container container;
  private final Containers containers;
  private final Lazy<List<Binding>> bindings;
  private final Lazy<List<JavaMethod>> providerMethods;
  private final Map<JavaMethod, Optional<Bean>> products = new HashMap<>();
  private final Map<Platform, GuiceScopes> scopes = new HashMap<>();

  GuiceWiring(Container container, Containers containers) {
    this.container = container;
    this.containers = containers;
    Program program = containers.program();
    this.bindings = new Lazy<>(() -> Binding.allIn(program));
    this.providerMethods =
        new Lazy<>(
            () ->
                Products.annotated(
                    program,
                    program.filesWith(Word.ANNOTATION, "Provides"),
                    marks -> marks.has(Guice.PACKAGE + "Provides")));
  }

  /** Guice can construct any class; those count that say so, or that something binds. */
  @Override
  public List<Bean> beans(JavaClass type) {
    if (!type.isConcrete() || (type.outer() != null && !type.isStatic())) {
      return List.of();
    }
    List<Binding> own = bindingsTo(type);
    Lifetime annotated = scopesAround(type).of(type.marks());
    // A binding of the class itself overrides its annotation; a link to it does not.
    Binding scoping =
        own.stream()
            .filter(
                binding ->
                    binding.scope() != null
                        && (binding.key() == type
                            ? binding.qualifier().isEmpty()
                            : annotated == null && own.size() == 1))
            .findFirst()
            .orElse(null);
    if (annotated == null && own.isEmpty() && !asksForGuice(type)) {
      return List.of();
    }
    Lifetime lifetime =
        scoping != null
            ? Objects.requireNonNull(scoping.scope())
            : annotated != null ? annotated : GuiceScopes.UNSCOPED;
    boolean eager = own.stream().anyMatch(Binding::eager);
    return List.of(
        new Bean(
            container,
            Bean.Origin.ANNOTATION,
            List.of(),
            type.thisType(),
            lifetime,
            false,
            !eager,
            type.marks(),
            null,
            scoping != null ? scoping.site() : type.site()));
  }

  @Override
  public @Nullable Bean presumed(JavaClass type) {
    return type.isConcrete() && needsArguments(type) && container.interception().asksForAdvice(type)
        ? Bean.of(container, Bean.Origin.PRESUMED, type, GuiceScopes.UNSCOPED, false)
        : null;
  }

  @Override
  public Collection<JavaClass> definedElsewhere() {
    return bindings.get().stream().map(Binding::target).filter(Objects::nonNull).toList();
  }

  @Override
  public @Nullable Bean productOf(JavaMethod method) {
    return products.computeIfAbsent(method, this::product).orElse(null);
  }

  @Override
  public boolean injects(Marks marks) {
    return INJECTING.stream().anyMatch(marks::has);
  }

  @Override
  public List<Injection> injections(Bean bean) {
    return InjectionPoints.of(bean, false).stream()
        .filter(point -> !point.marks().has(Guice.PACKAGE + "assistedinject.Assisted"))
        .toList();
  }

  @Override
  public List<Bean> resolve(Injection point) {
    JavaClass wanted = point.type().raw();
    if (point.form() == Injection.Form.COLLECTION || point.type().isUnknown()) {
      return List.of();
    }
    Platform platform = containers.platform(point.holder().home());
    String qualifier = qualifierOf(point.marks());
    List<Bean> provided =
        providerMethods.get().stream()
            .filter(
                method ->
                    method.returnType().raw().isSame(wanted)
                        && method.returnType().fits(point.type())
                        && qualifierOf(method.marks()).equals(qualifier)
                        && platform.includes(method.owner()))
            .map(method -> Objects.requireNonNull(productOf(method)))
            .toList();
    List<Binding> bound =
        bindings.get().stream()
            .filter(
                binding ->
                    binding.key().isSame(wanted)
                        && binding.qualifier().equals(qualifier)
                        && platform.includes(binding.module()))
            .toList();
    if (!provided.isEmpty() || !bound.isEmpty()) {
      // Several modules that bind one key belong to different injectors.
      return provided.size() + bound.size() > 1
          ? List.of()
          : bound.isEmpty() ? provided : beansOf(bound.get(0));
    }
    List<JavaClass> standard =
        wanted
            .marks()
            .direct(Guice.PACKAGE + "ImplementedBy")
            .map(mark -> mark.value("value").classes())
            .orElse(List.of());
    if (!qualifier.isEmpty()) {
      return List.of();
    }
    Lifetime servlet =
        platform.imports("com.google.inject")
                && (platform.hasLibrary("com.google.inject.extensions:guice-servlet")
                    || platform.uses(Word.MENTIONED, "ServletModule"))
            ? GuiceScopes.ofServletObject(wanted)
            : null;
    if (servlet != null) {
      return List.of(bound(wanted, servlet, point.site()));
    }
    // The scope of a link to a class does not hold where the class is asked for by itself.
    JavaClass made = standard.isEmpty() ? wanted : standard.get(0);
    return containers.beans(made).stream()
        .filter(bean -> bean.site().equals(made.site()) || isBound(made))
        .toList();
  }

  @Override
  public @Nullable Obstacle refusesSelf(Injection point) {
    // Guice breaks a cycle with a proxy, which it can make for an interface only.
    return point.isEager() && point.precedesHolder() && !point.type().raw().isInterface()
        ? Obstacle.refused(
            "its constructor needs the finished object",
            "Guice refuses it as a circular dependency",
            "call the method on `this`, which Guice intercepts")
        : null;
  }

  @Override
  public Passivation passivation() {
    return Passivation.NEVER;
  }

  GuiceScopes scopesAround(JavaClass type) {
    return scopes.computeIfAbsent(containers.platform(type), GuiceScopes::new);
  }

  boolean isBound(JavaClass type) {
    return bindings.get().stream().anyMatch(binding -> binding.key() == type);
  }

  boolean isScopedByBinding(JavaClass type) {
    return bindingsTo(type).stream().anyMatch(binding -> binding.scope() != null);
  }

  private List<Bean> beansOf(Binding binding) {
    JavaClass target = binding.target();
    Lifetime scope = binding.scope();
    List<Bean> linked = target != null && target.isInView() ? containers.beans(target) : List.of();
    if (scope == null
        || linked.stream().anyMatch(bean -> !bean.lifetime().equals(GuiceScopes.UNSCOPED))) {
      return linked;
    }
    return List.of(
        bound(
            linked.isEmpty() ? binding.key() : linked.get(0).type().raw(), scope, binding.site()));
  }

  private Bean bound(JavaClass type, Lifetime scope, Site site) {
    return new Bean(
        container,
        Bean.Origin.CODE,
        List.of(),
        type.thisType(),
        scope,
        false,
        true,
        Marks.NONE,
        null,
        site);
  }

  private List<Binding> bindingsTo(JavaClass type) {
    return bindings.get().stream().filter(binding -> binding.target() == type).toList();
  }

  private boolean asksForGuice(JavaClass type) {
    return type.members().instanceFields().stream().anyMatch(field -> injects(field.marks()))
        || type.members().constructors().stream()
            .anyMatch(
                each ->
                    injects(each.marks())
                        || each.marks().has(Guice.PACKAGE + "assistedinject.AssistedInject"))
        || type.members().effective().stream()
            .anyMatch(method -> injects(method.marks()) && !method.isStatic())
        || (container.interception().asksForAdvice(type) && !needsArguments(type));
  }

  /** Without {@code @Inject}, Guice calls only a constructor that has no parameters. */
  private static boolean needsArguments(JavaClass type) {
    List<JavaMethod> constructors = type.members().constructors();
    return !constructors.isEmpty()
        && constructors.stream().noneMatch(each -> each.parameters().isEmpty());
  }

  private Optional<Bean> product(JavaMethod method) {
    if (!method.marks().has(Guice.PACKAGE + "Provides")) {
      return Optional.empty();
    }
    Lifetime scope = scopesAround(method.owner()).of(method.marks());
    return Optional.of(
        Bean.madeBy(container, method, scope == null ? GuiceScopes.UNSCOPED : scope, false));
  }

  private static String qualifierOf(Marks marks) {
    return Qualifiers.nameIn(marks)
        + marks.direct().stream()
            .filter(
                mark ->
                    mark.type().marks().has(Guice.PACKAGE + "BindingAnnotation")
                        || mark.type().marks().has("jakarta.inject.Qualifier"))
            .filter(mark -> mark.type().isInView())
            .map(mark -> mark.written().simpleName())
            .collect(Collectors.joining());
  }
}
