package dev.proxylint.container.spring;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Containers;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which kind of proxy Spring builds for a bean. */
final class ProxyTypes {
  private static final String FACTORY = "org.springframework.beans.factory.";
  private static final List<String> CALLBACK_INTERFACES =
      List.of(
          FACTORY + "InitializingBean",
          FACTORY + "DisposableBean",
          FACTORY + "Aware",
          "java.lang.AutoCloseable");

  private final Spring spring;
  private final Containers containers;
  private final Map<JavaClass, Kind> kinds = new HashMap<>();

  enum Kind {
    NONE,
    SUBCLASS,
    INTERFACES,
    UNKNOWN
  }

  ProxyTypes(Spring spring) {
    this.spring = spring;
    this.containers = spring.containers;
  }

  boolean isTest(JavaClass type) {
    return containers.beans(type).stream().anyMatch(bean -> bean.origin() == Bean.Origin.TEST);
  }

  boolean isSubclassed(JavaClass type) {
    return of(type) == Kind.SUBCLASS;
  }

  /** Whether a class needs a proxy for something other than {@code @Async}. */
  boolean hasSynchronousAdvice(JavaClass type) {
    return containers.hasAdvice(
        type, advice -> advice.needsProxy() && advice.kind() != Advice.Kind.ASYNC);
  }

  Kind of(JavaClass type) {
    Kind known = kinds.get(type);
    if (known == null) {
      known = isTest(type) ? Kind.NONE : find(type);
      kinds.put(type, known);
    }
    return known;
  }

  private Kind find(JavaClass type) {
    if (containers.beans(type).stream()
        .anyMatch(bean -> bean.proxied() && bean.factory() == null)) {
      boolean byInterfaces =
          Scopes.markIn(type.marks())
              .filter(mark -> mark.value("proxyMode").symbol().equals("INTERFACES"))
              .isPresent();
      return byInterfaces ? Kind.UNKNOWN : Kind.SUBCLASS;
    }
    // Advice on a method that no proxy can have does not make Spring build one.
    List<Advice> advice =
        type.members().effective().stream()
            .filter(JavaMethod::isVirtual)
            .flatMap(method -> containers.advice(type, method).stream())
            .filter(Advice::needsProxy)
            .toList();
    if (advice.isEmpty()) {
      boolean translated =
          type.marks().find("org.springframework.stereotype.Repository").isPresent()
              && spring.setup(type).subclassesRepositories();
      return translated ? Kind.SUBCLASS : Kind.NONE;
    }
    String asked =
        type.marks()
            .find("org.springframework.context.annotation.Proxyable")
            .map(
                mark ->
                    mark.value("interfaces").isSet() ? "INTERFACES" : mark.value("value").symbol())
            .orElse("");
    Setup setup = spring.setup(type);
    if (asked.equals("INTERFACES") || spring.advisors.isProxiedByHand(type)) {
      return asked.equals("INTERFACES") ? Kind.INTERFACES : Kind.UNKNOWN;
    }
    // Before Spring 7, the proxy for @Async alone follows @EnableAsync and nothing else.
    boolean apart =
        !setup.version().atLeast(7, 0)
            && advice.stream().allMatch(each -> each.kind() == Advice.Kind.ASYNC)
            && !setup.switchOf(Feature.ASYNC).has("proxyTargetClass", "proxy-target-class", "true");
    if (asked.equals("TARGET_CLASS") || (!apart && setup.forcesSubclasses())) {
      return Kind.SUBCLASS;
    }
    List<JavaClass> interfaces =
        type.ancestors().stream().filter(each -> each != type && countsAsInterface(each)).toList();
    if (interfaces.isEmpty() && type.hasKnownHierarchy()) {
      return Kind.SUBCLASS;
    }
    boolean sure =
        type.hasKnownMembers()
            && advice.stream()
                .allMatch(
                    each ->
                        AnnotatedAdvice.featureOf(each)
                            .filter(setup::usesInterfaceProxies)
                            .isPresent());
    return sure ? Kind.INTERFACES : Kind.UNKNOWN;
  }

  /** Callback interfaces and interfaces with no method do not make Spring choose a JDK proxy. */
  static boolean countsAsInterface(JavaClass type) {
    return type.isInterface()
        && (type.isInView() || CALLBACK_INTERFACES.stream().noneMatch(type::isA))
        && (!type.members().declared().isEmpty() || !type.hasKnownMembers());
  }

  static boolean isOnInterface(JavaClass type, JavaMethod method) {
    return type.members().declarationsOf(method).stream()
        .anyMatch(each -> each.owner().isInterface());
  }
}
