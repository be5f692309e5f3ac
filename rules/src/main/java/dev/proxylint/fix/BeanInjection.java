package dev.proxylint.fix;

import dev.proxylint.api.Fix;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Idioms;
import dev.proxylint.container.Injection;
import dev.proxylint.container.InjectionPoints;
import dev.proxylint.container.Lifetime;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.model.Extent;
import dev.proxylint.model.Variable;
import dev.proxylint.read.java.Tokens;
import dev.proxylint.resolve.Graphs;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Injects a bean in place of a call of the method that makes it. */
final class BeanInjection {
  private final Fixes fixes;
  private final Application app;
  private final Containers containers;
  private final CallSite call;
  private final Bean product;
  private final JavaMethod factory;
  private final JavaMethod caller;
  private final Patch patch;

  BeanInjection(Fixes fixes, CallSite call, Bean product) {
    this.fixes = fixes;
    this.app = fixes.app();
    this.containers = app.containers();
    this.call = call;
    this.product = product;
    this.factory = Objects.requireNonNull(product.factory());
    this.caller = call.routine().top().method();
    this.patch = fixes.patch(caller.owner());
  }

  Optional<Fix> fix() {
    Tokens tokens = patch.tokens();
    int name = tokens.at(call.site());
    List<Idioms.Tag> qualifiers =
        product.container().idioms().qualifiers(product, factory.returnType());
    if (qualifiers == null || !new FactoryCall(fixes, call, product).standsForItsBean()) {
      return Optional.empty();
    }
    Bean made = containers.productOf(caller);
    String bean = made != null ? parameter(made, qualifiers) : field(qualifiers);
    if (bean == null) {
      return Optional.empty();
    }
    patch.replace(tokens.startOfName(name), tokens.closing(name + 1), bean);
    return patch.titled(
        "Inject the " + product.display() + " in place of calling " + factory.display());
  }

  /** A factory method takes the bean as a parameter, if only the container calls it. */
  private @Nullable String parameter(Bean made, List<Idioms.Tag> qualifiers) {
    for (Injection point : InjectionPoints.parameters(made, caller)) {
      Variable parameter = point.parameter();
      if (parameter != null
          && FactoryCall.isParameter(caller, parameter)
          && caller.scope().type(parameter.type()).equals(factory.returnType())
          && containers.resolve(point).stream().anyMatch(bean -> bean.factory() == factory)) {
        return parameter.name();
      }
    }
    JavaClass owner = caller.owner();
    if (made.container() != product.container()
        || caller.name().equals(factory.name())
        || outlives(made)
        || needs(made)
        || caller.decl().varargs()
        || owner.members().named(caller.name()).size() > 1
        || owner.members().declarationsOf(caller).size() > 1
        || app.program().subtypes(owner).stream()
            .anyMatch(heir -> heir.members().implementationOf(caller) != caller)
        || !app.program().uses().callsOf(caller).isEmpty()) {
      return null;
    }
    Tokens tokens = patch.tokens();
    Names names = patch.names();
    Extent extent = caller.decl().extent();
    int open = tokens.at(caller.site()) + 1;
    String name = names.fresh(variableName(), open, tokens.last(extent));
    List<Variable> others = caller.parameters();
    int previous = tokens.closing(open) - 1;
    boolean stacked =
        others.size() > 1 && others.get(0).site().line() != others.get(1).site().line();
    patch.after(
        previous,
        (others.isEmpty() ? "" : stacked ? ",\n" + patch.layout().indent(previous) : ", ")
            + qualifiers.stream().map(tag -> names.of(tag) + " ").collect(Collectors.joining())
            + names.of(factory.returnType())
            + " "
            + name);
    return name;
  }

  /** Other code gets a field: the bean itself, or a provider where that would be a cycle. */
  private @Nullable String field(List<Idioms.Tag> qualifiers) {
    Bean holder = InjectedField.soleBean(app, caller.owner());
    if (holder == null
        || caller.isStatic()
        || new Timing(app).mayRunOutsideService(call.routine())) {
      return null;
    }
    Idioms idioms = holder.container().idioms();
    String injector = idioms.injector(holder);
    boolean deferred = outlives(holder) || needs(holder);
    Idioms.Provider provider = deferred ? idioms.provider(holder) : null;
    // A helper of a factory method runs while products are made, perhaps for this very product.
    boolean servesFactory =
        new Timing(app)
            .mayRunFor(call.routine(), each -> containers.productOf(each.method()) != null);
    if (injector == null || (deferred && (provider == null || servesFactory))) {
      return null;
    }
    InjectedField field = new InjectedField(app, patch, holder, call.routine());
    String existing = field.existing(product, List.of(factory.returnType()));
    return existing != null
        ? existing
        : field.through(
            Idioms.Handle.of(injector, qualifiers, factory.returnType(), provider), variableName());
  }

  private boolean outlives(Bean holder) {
    return !product.proxied()
        && (product.lifetime().endsBefore(holder.lifetime())
            || (holder.lifetime().isPerHolder()
                && product.lifetime().span() != Lifetime.Span.APPLICATION));
  }

  /** Whether the product cannot be made before another bean is. */
  private boolean needs(Bean other) {
    return Graphs.reachable(List.of(product), this::prerequisites).stream()
        .anyMatch(bean -> bean.site().equals(other.site()));
  }

  /** The factory methods that it calls count too: their own fixes will inject them. */
  private List<Bean> prerequisites(Bean bean) {
    List<Bean> found = new ArrayList<>();
    containers.injections(bean).stream()
        .filter(Injection::isEager)
        .map(containers::resolve)
        .forEach(found::addAll);
    JavaMethod maker = bean.factory();
    if (maker != null) {
      found.addAll(maker.isStatic() ? List.of() : containers.beans(maker.owner()));
      maker.body().invocations().stream()
          .flatMap(inner -> Stream.ofNullable(maker.body().callee(inner).method()))
          .filter(callee -> callee.owner().isInView())
          .flatMap(callee -> Stream.ofNullable(containers.productOf(callee)))
          .forEach(found::add);
    }
    return found;
  }

  /** After the method, less a verb; that is the bean's name too, where names count. */
  private String variableName() {
    String bare =
        factory
            .name()
            .replaceFirst("^(get|provides?|produce|create|make|new)(?=\\p{Lu}\\p{Ll})", "");
    String name = Character.toLowerCase(bare.charAt(0)) + bare.substring(1);
    return Names.isKeyword(name) ? factory.name() : name;
  }
}
