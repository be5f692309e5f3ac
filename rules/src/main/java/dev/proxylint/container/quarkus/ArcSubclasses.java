package dev.proxylint.container.quarkus;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Interception;
import dev.proxylint.container.Obstacle;
import dev.proxylint.container.cdi.Bindings;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Quarkus intercepts in a subclass, and rewrites classes that would stand in its way. */
final class ArcSubclasses implements Interception {
  private static final String FAILURE = "the build fails";

  private final Containers containers;
  private final Bindings bindings;

  ArcSubclasses(Containers containers) {
    this.containers = containers;
    this.bindings = new Bindings(containers, Quarkus.SECTION);
  }

  @Override
  public List<Advice> advice(JavaClass type, JavaMethod method) {
    return bindings.adviceOf(type, method).stream()
        .map(advice -> advice.applied(true, ""))
        .toList();
  }

  @Override
  public @Nullable Obstacle obstacle(JavaClass type, JavaMethod method, Advice advice) {
    if (entry(type, method).isCallback()) {
      return Obstacle.callback(
          "move the work to a method of its own with the annotation, and call that");
    }
    if (method.isPrivate()) {
      String remedy = "make it package-private; Quarkus intercepts calls on `this`";
      return containers
              .platform(type)
              .changes("quarkus.arc.fail-on-intercepted-private-method", "true")
          ? Obstacle.ignored("it is private", remedy)
          : Obstacle.refused("it is private", FAILURE, remedy);
    }
    return method.isFinal() && !method.isStatic() && keepsClasses(type)
        ? Obstacle.ignored("it is final", "remove `final`")
        : null;
  }

  @Override
  public @Nullable Obstacle obstacle(JavaClass type) {
    boolean subclassed =
        containers.beans(type).stream().anyMatch(Bean::proxied)
            || containers.hasAdvice(type, Advice::isOn);
    return type.isFinal() && subclassed && keepsClasses(type)
        ? Obstacle.refused(
            "it is final, and quarkus.arc.transform-unproxyable-classes is off",
            FAILURE,
            "remove `final`")
        : null;
  }

  @Override
  public boolean propagatesTransactions() {
    return true;
  }

  private boolean keepsClasses(JavaClass type) {
    return containers.platform(type).changes("quarkus.arc.transform-unproxyable-classes", "true");
  }
}
