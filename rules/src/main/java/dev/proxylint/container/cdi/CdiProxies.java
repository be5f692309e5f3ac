package dev.proxylint.container.cdi;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Interception;
import dev.proxylint.container.Lifetime;
import dev.proxylint.container.Obstacle;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Wiring;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the subclasses and client proxies of Weld and OpenWebBeans can do. */
final class CdiProxies implements Interception {
  private static final String REFUSAL = "the container refuses to deploy it";

  private final Containers containers;
  private final Wiring wiring;
  private final Bindings bindings;

  CdiProxies(Containers containers, Wiring wiring, Bindings bindings) {
    this.containers = containers;
    this.wiring = wiring;
    this.bindings = bindings;
  }

  @Override
  public List<Advice> advice(JavaClass type, JavaMethod method) {
    List<Advice> advice = bindings.adviceOf(type, method);
    if (CdiScopes.of(type).isPresent()) {
      advice.addAll(bindings.validationOf(type, method));
    }
    return advice;
  }

  @Override
  public @Nullable Obstacle obstacle(JavaClass type, JavaMethod method, Advice advice) {
    Entry entry = entry(type, method);
    if (entry.isCallback()) {
      return Obstacle.callback(
          "do the work in an observer of the @Initialized(ApplicationScoped.class) event, or in another bean");
    }
    // The container makes these calls itself, and intercepts even private ones.
    boolean calledByContainer =
        entry == Entry.LISTENER || entry == Entry.DETACHED || wiring.productOf(method) != null;
    if (method.isStatic() || (method.isPrivate() && !calledByContainer)) {
      return Obstacle.ignored(
          "it is " + (method.isStatic() ? "static" : "private"),
          "make it an instance method that is not private, and call it from another bean");
    }
    return method.isFinal() && !method.isPrivate()
        ? Obstacle.refused("it is final", REFUSAL, "remove `final`")
        : null;
  }

  @Override
  public @Nullable Obstacle obstacle(JavaClass type, JavaMethod method) {
    return method.isFinal() && method.isVirtual() && !type.isFinal() && needsClientProxy(type)
        ? Obstacle.refused(
            "it is final, and the client proxy of " + type.display() + " must override it",
            REFUSAL,
            "remove `final`")
        : null;
  }

  @Override
  public @Nullable Obstacle obstacle(JavaClass type) {
    if (type.isFinal() && (containers.isAdvised(type) || needsClientProxy(type))) {
      return Obstacle.refused(
          type.decl().kind() == TypeDecl.Kind.RECORD ? "it is a record" : "it is final",
          REFUSAL,
          "make it a class that is not final");
    }
    boolean constructible =
        type.members().constructors().stream()
            .anyMatch(each -> each.parameters().isEmpty() && !each.isPrivate());
    // Weld SE makes its proxies without calling a constructor.
    return constructible
            || containers.platform(type).hasLibrary("org.jboss.weld.se:")
            || !needsClientProxy(type)
        ? null
        : Obstacle.refused(
            "its client proxy needs a constructor with no parameters",
            REFUSAL,
            "add one; it may be package-private");
  }

  @Override
  public boolean providesRawSelf(JavaClass type) {
    Platform platform = containers.platform(type);
    boolean isWeld =
        platform.choice().name().isEmpty()
            ? platform.hasLibrary("org.jboss.weld")
            : platform.choice().name().equals("weld");
    return isWeld
        && containers.beans(type).stream()
            .anyMatch(
                bean -> !bean.proxied() && bean.lifetime().span() == Lifetime.Span.APPLICATION);
  }

  /** A client proxy of the class is needed only where the bean is injected by its class. */
  private boolean needsClientProxy(JavaClass type) {
    return containers.beans(type).stream().anyMatch(Bean::proxied)
        && containers.isInjectedByClass(type);
  }
}
