package dev.proxylint.container.spring;

import dev.proxylint.container.Advice;
import dev.proxylint.container.ClosedClass;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Obstacle;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Spring's JDK and CGLIB proxies cannot do. Each answer is null if nothing is in the way. */
final class ProxyLimits {
  private final Spring spring;
  private final Containers containers;

  ProxyLimits(Spring spring) {
    this.spring = spring;
    this.containers = spring.containers;
  }

  @Nullable Obstacle onAdvice(JavaClass type, JavaMethod method, Advice advice) {
    if (!advice.needsProxy() || spring.proxyTypes.isTest(type)) {
      return null;
    }
    if (spring.interception().entry(type, method).isCallback()) {
      return Obstacle.callback(
          advice.kind() == Advice.Kind.TRANSACTION
              ? "use a TransactionTemplate here, or do the work in an @EventListener(ContextRefreshedEvent.class) method"
              : "do the work in an @EventListener(ContextRefreshedEvent.class) method");
    }
    String elsewhere =
        "make it a public method, and call it from another bean or through the proxy";
    if (method.isStatic() || method.isPrivate()) {
      return Obstacle.ignored("it is " + (method.isStatic() ? "static" : "private"), elsewhere);
    }
    Setup setup = spring.setup(type);
    Feature feature = AnnotatedAdvice.featureOf(advice).orElse(Feature.ASPECTS);
    if (!method.isPublic() && setup.isPublicOnly(feature)) {
      String who =
          setup.version().atLeast(6, 0) ? "<annotation-driven/>" : "Spring " + setup.version();
      return Obstacle.ignored(
          "it is not public, and " + who + " looks at public methods only", elsewhere);
    }
    ProxyTypes.Kind proxy = spring.proxyTypes.of(type);
    if (proxy == ProxyTypes.Kind.INTERFACES && !ProxyTypes.isOnInterface(type, method)) {
      return new Obstacle(
          Obstacle.Outcome.IGNORED,
          "the bean's JDK proxy has only the methods of its interfaces",
          "no call can reach it through the proxy",
          "declare it in an interface of the class, or set proxyTargetClass = true");
    }
    return proxy == ProxyTypes.Kind.SUBCLASS ? notOverridable(type, method) : null;
  }

  @Nullable Obstacle onMethod(JavaClass type, JavaMethod method) {
    if (method.isStatic()) {
      return null;
    }
    if ((method.isPrivate() || method.isFinal())
        && method.marks().find(Definitions.BEAN).isPresent()
        && SpringWiring.isFullConfiguration(type)) {
      return Obstacle.refused(
          "a @Bean method of a full @Configuration must not be private or final",
          "the application does not start",
          "remove the modifier, or set proxyBeanMethods = false");
    }
    boolean isCalledBySpring =
        method
            .marks()
            .find(
                List.of(
                    "org.springframework.scheduling.annotation.Scheduled",
                    "org.springframework.context.event.EventListener"))
            .isPresent();
    boolean foreignPackage =
        method.isPackagePrivate() && !method.owner().packageName().equals(type.packageName());
    if (!isCalledBySpring && !method.isFinal() && !method.isPrivate() && !foreignPackage) {
      return null;
    }
    ProxyTypes.Kind proxy = spring.proxyTypes.of(type);
    if (isCalledBySpring
        && proxy != ProxyTypes.Kind.NONE
        && (method.isPrivate()
            || (proxy == ProxyTypes.Kind.INTERFACES && !ProxyTypes.isOnInterface(type, method)))) {
      return Obstacle.refused(
          "Spring must call it on the bean's proxy, which does not have it",
          "the application does not start",
          method.isPrivate()
              ? "make it public"
              : "declare it in an interface of the class, or set proxyTargetClass = true");
    }
    if (proxy != ProxyTypes.Kind.SUBCLASS
        || spring.interception().entry(type, method).isCallback()
        || spring.wiring().injects(method.marks())) {
      return null;
    }
    if (method.isPrivate()) {
      return Entry.of(type, method) == Entry.HANDLER
          ? onEmptyFields("it is private", "make it public")
          : null;
    }
    return notOverridable(type, method);
  }

  @Nullable Obstacle onClass(JavaClass type) {
    ClosedClass closed = type.isConcrete() ? ClosedClass.of(type) : null;
    if (closed == null) {
      return null;
    }
    String reason = closed.reason();
    String remedy = closed.remedy();
    boolean hasFactories =
        type.members().effective().stream()
            .anyMatch(
                method -> !method.isStatic() && method.marks().find(Definitions.BEAN).isPresent());
    if (SpringWiring.isFullConfiguration(type)
        && (hasFactories || !spring.setup(type).version().atLeast(6, 2))) {
      return Obstacle.refused(
          reason,
          "Spring subclasses a full @Configuration, so the application does not start",
          remedy + ", or set proxyBeanMethods = false");
    }
    return spring.proxyTypes.of(type) == ProxyTypes.Kind.SUBCLASS
        ? Obstacle.refused(
            reason,
            "Spring has to subclass it, so creating the bean fails with AopConfigException",
            remedy)
        : null;
  }

  @Nullable Obstacle onCurrentProxy(JavaClass type) {
    Setup setup = spring.setup(type);
    String effect = "it throws IllegalStateException";
    if (setup.hidesProxies()) {
      return Obstacle.refused(
          "nothing sets exposeProxy = true",
          effect,
          "add @EnableAspectJAutoProxy(exposeProxy = true), or inject an ObjectProvider of the class");
    }
    boolean onlyAsync = containers.isAdvised(type) && !spring.proxyTypes.hasSynchronousAdvice(type);
    if (onlyAsync && !setup.version().atLeast(7, 0) && setup.isClosed()) {
      return Obstacle.refused(
          "before Spring 7, exposeProxy does not reach a bean whose only advice is @Async",
          effect,
          "inject an ObjectProvider of the class");
    }
    return !containers.isAdvised(type) && setup.isClosed() && !spring.advisors.mayAdvise(type)
        ? Obstacle.refused(
            type.display() + " has no advice, and so no proxy",
            "it throws IllegalStateException, or returns the proxy of a calling bean",
            "call the method directly")
        : null;
  }

  private static @Nullable Obstacle notOverridable(JavaClass type, JavaMethod method) {
    if (method.isFinal() && !type.isFinal()) {
      return onEmptyFields("it is final", "remove `final`");
    }
    return method.isPackagePrivate() && !method.owner().packageName().equals(type.packageName())
        ? onEmptyFields(
            "it is package-private, and " + type.display() + " is in another package",
            "make it protected or public")
        : null;
  }

  private static Obstacle onEmptyFields(String reason, String remedy) {
    return new Obstacle(
        Obstacle.Outcome.EMPTY_FIELDS,
        reason,
        "it runs on the proxy itself, with no advice and with every field null",
        remedy);
  }
}
