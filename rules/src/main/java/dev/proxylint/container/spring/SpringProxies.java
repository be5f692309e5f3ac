package dev.proxylint.container.spring;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Interception;
import dev.proxylint.container.Obstacle;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Propagation;
import dev.proxylint.container.Transaction;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What Spring's JDK and CGLIB proxies intercept. */
final class SpringProxies implements Interception {
  private static final String FACTORY = "org.springframework.beans.factory.";
  private static final List<String> CALLBACK_INTERFACES =
      List.of(
          FACTORY + "InitializingBean",
          FACTORY + "DisposableBean",
          FACTORY + "Aware",
          "java.lang.AutoCloseable");

  private final Spring spring;
  private final Containers containers;

  private enum ProxyType {
    NONE,
    SUBCLASS,
    INTERFACES,
    UNKNOWN
  }

  private final Map<JavaClass, ProxyType> proxyTypes = new HashMap<>();

  SpringProxies(Spring spring) {
    this.spring = spring;
    this.containers = spring.containers;
  }

  @Override
  public List<Advice> advice(JavaClass type, JavaMethod method) {
    List<Advice> advice = new AnnotatedAdvice(spring, type, method).find();
    for (Advice more : spring.advisors.adviceOf(type, method)) {
      // One annotation that an aspect or a hand-made interceptor serves is still one advice.
      if (advice.stream()
          .noneMatch(
              known ->
                  known.site().equals(more.site())
                      || (known.kind() == Advice.Kind.TRANSACTION
                          && more.kind() == known.kind()))) {
        advice.add(more);
      }
    }
    return advice;
  }

  @Override
  public Entry entry(JavaClass type, JavaMethod method) {
    Entry entry = Entry.of(type, method);
    if (entry != Entry.NONE || !method.parameters().isEmpty()) {
      return entry;
    }
    if (isCallback(type, method, "InitializingBean", "afterPropertiesSet", "init")) {
      return Entry.INIT;
    }
    return isCallback(type, method, "DisposableBean", "destroy", "destroy")
        ? Entry.DESTROY
        : Entry.NONE;
  }

  @Override
  public @Nullable Obstacle obstacle(JavaClass type, JavaMethod method, Advice advice) {
    if (!advice.needsProxy() || isTest(type)) {
      return null;
    }
    if (entry(type, method).isCallback()) {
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
    ProxyType proxy = proxyType(type);
    if (proxy == ProxyType.INTERFACES && !isOnInterface(type, method)) {
      return new Obstacle(
          Obstacle.Outcome.IGNORED,
          "the bean's JDK proxy has only the methods of its interfaces",
          "no call can reach it through the proxy",
          "declare it in an interface of the class, or set proxyTargetClass = true");
    }
    return proxy == ProxyType.SUBCLASS ? notOverridable(type, method) : null;
  }

  @Override
  public @Nullable Obstacle obstacle(JavaClass type, JavaMethod method) {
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
    ProxyType proxy = proxyType(type);
    if (isCalledBySpring
        && proxy != ProxyType.NONE
        && (method.isPrivate()
            || (proxy == ProxyType.INTERFACES && !isOnInterface(type, method)))) {
      return Obstacle.refused(
          "Spring must call it on the bean's proxy, which does not have it",
          "the application does not start",
          method.isPrivate()
              ? "make it public"
              : "declare it in an interface of the class, or set proxyTargetClass = true");
    }
    if (proxy != ProxyType.SUBCLASS
        || entry(type, method).isCallback()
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

  @Override
  public @Nullable Obstacle obstacle(JavaClass type) {
    boolean hidden = type.members().constructors().stream().allMatch(JavaMethod::isPrivate);
    if (!type.isConcrete() || (!type.isFinal() && !hidden)) {
      return null;
    }
    boolean isRecord = type.decl().kind() == TypeDecl.Kind.RECORD;
    String reason =
        isRecord
            ? "it is a record"
            : type.isFinal() ? "it is final" : "all its constructors are private";
    String remedy =
        isRecord
            ? "make it a class"
            : type.isFinal() ? "remove `final`" : "give it a constructor that is not private";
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
    return proxyType(type) == ProxyType.SUBCLASS
        ? Obstacle.refused(
            reason,
            "Spring has to subclass it, so creating the bean fails with AopConfigException",
            remedy)
        : null;
  }

  @Override
  public @Nullable Obstacle hidesProxy(JavaClass type) {
    Setup setup = spring.setup(type);
    String effect = "it throws IllegalStateException";
    if (setup.hidesProxies()) {
      return Obstacle.refused(
          "nothing sets exposeProxy = true",
          effect,
          "add @EnableAspectJAutoProxy(exposeProxy = true), or inject an ObjectProvider of the class");
    }
    boolean onlyAsync =
        containers.isAdvised(type)
            && !containers.hasAdvice(
                type, advice -> advice.needsProxy() && advice.kind() != Advice.Kind.ASYNC);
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

  @Override
  public @Nullable Obstacle refusesSavepoints(JavaClass type, Transaction transaction) {
    return new TransactionManagers(spring, type).isPlainJpa(transaction.manager())
        ? Obstacle.refused(
            "JpaTransactionManager has no savepoints",
            "it throws NestedTransactionNotSupportedException",
            "use REQUIRES_NEW or REQUIRED")
        : null;
  }

  @Override
  public @Nullable Obstacle refusesListener(JavaClass type, JavaMethod method) {
    Mark mark =
        method
            .marks()
            .find(Transaction.SPRING)
            .or(() -> type.marks().find(Transaction.SPRING))
            .orElse(null);
    if (mark == null || !spring.setup(type).version().atLeast(6, 1)) {
      return null;
    }
    Propagation propagation = Propagation.named(mark.value("propagation").symbol());
    return propagation == null
            || propagation == Propagation.REQUIRES_NEW
            || propagation == Propagation.NOT_SUPPORTED
        ? null
        : Obstacle.refused(
            "since Spring 6.1 it may only be REQUIRES_NEW or NOT_SUPPORTED",
            "the application does not start",
            "annotate the method with @Transactional(propagation = REQUIRES_NEW)");
  }

  @Override
  public boolean autoCommits(JavaClass type) {
    Platform platform = containers.platform(type);
    boolean inCode =
        platform.filesWith(Word.CALLED, "setAutoCommit").stream()
            .filter(file -> file.has(Word.ANNOTATION, "Bean"))
            .flatMap(file -> spring.program().uses().named("setAutoCommit", file).stream())
            .anyMatch(
                use ->
                    use.invocation().arguments().stream()
                        .map(use.body()::constant)
                        .anyMatch(Value::isFalse));
    return !inCode && !platform.changes("spring.datasource.hikari.auto-commit", "true");
  }

  @Override
  public Doom doom(JavaClass type) {
    Platform platform = containers.platform(type);
    return platform.uses(Word.CALLED, "setGlobalRollbackOnParticipationFailure")
            || spring.xml.hasProperty("globalRollbackOnParticipationFailure", platform)
        ? Doom.NEVER
        : Doom.LOUD;
  }

  private @Nullable Obstacle notOverridable(JavaClass type, JavaMethod method) {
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

  private boolean isCallback(
      JavaClass type, JavaMethod method, String contract, String name, String phase) {
    if (method.name().equals(name) && type.isA(FACTORY + contract)) {
      return true;
    }
    for (Bean bean : containers.beans(type)) {
      XmlBean xml = spring.definitions.xmlOf(bean);
      String given =
          xml != null
              ? xml.attribute(phase + "-method")
              : bean.marks()
                  .find(Definitions.BEAN)
                  .map(mark -> mark.value(phase + "Method").symbol())
                  .orElse("");
      if (given.equals(method.name())) {
        return true;
      }
    }
    return false;
  }

  private boolean isTest(JavaClass type) {
    return containers.beans(type).stream().anyMatch(bean -> bean.origin() == Bean.Origin.TEST);
  }

  boolean isSubclassed(JavaClass type) {
    return proxyType(type) == ProxyType.SUBCLASS;
  }

  private ProxyType proxyType(JavaClass type) {
    ProxyType known = proxyTypes.get(type);
    if (known == null) {
      known = isTest(type) ? ProxyType.NONE : findProxyType(type);
      proxyTypes.put(type, known);
    }
    return known;
  }

  private ProxyType findProxyType(JavaClass type) {
    if (containers.beans(type).stream()
        .anyMatch(bean -> bean.proxied() && bean.factory() == null)) {
      boolean byInterfaces =
          Scopes.markIn(type.marks())
              .filter(mark -> mark.value("proxyMode").symbol().equals("INTERFACES"))
              .isPresent();
      return byInterfaces ? ProxyType.UNKNOWN : ProxyType.SUBCLASS;
    }
    // Advice on a method that no proxy can have does not make Spring build one.
    List<Advice> advice =
        type.members().effective().stream()
            .filter(JavaMethod::isVirtual)
            .flatMap(method -> containers.advice(type, method).stream())
            .filter(Advice::needsProxy)
            .toList();
    if (advice.isEmpty()) {
      return ProxyType.NONE;
    }
    String asked =
        type.marks()
            .find("org.springframework.context.annotation.Proxyable")
            .map(mark -> mark.value("value").symbol())
            .orElse("");
    Setup setup = spring.setup(type);
    if (asked.equals("INTERFACES") || spring.advisors.isProxiedByHand(type)) {
      return asked.equals("INTERFACES") ? ProxyType.INTERFACES : ProxyType.UNKNOWN;
    }
    if (asked.equals("TARGET_CLASS") || setup.forcesSubclasses()) {
      return ProxyType.SUBCLASS;
    }
    List<JavaClass> interfaces =
        type.ancestors().stream().filter(each -> each != type && countsAsInterface(each)).toList();
    if (interfaces.isEmpty() && type.hasKnownHierarchy()) {
      return ProxyType.SUBCLASS;
    }
    boolean sure =
        type.hasKnownMembers()
            && advice.stream()
                .allMatch(
                    each ->
                        AnnotatedAdvice.featureOf(each)
                            .filter(setup::usesInterfaceProxies)
                            .isPresent());
    return sure ? ProxyType.INTERFACES : ProxyType.UNKNOWN;
  }

  /** Callback interfaces and interfaces with no method do not make Spring choose a JDK proxy. */
  static boolean countsAsInterface(JavaClass type) {
    return type.isInterface()
        && (type.isInView() || CALLBACK_INTERFACES.stream().noneMatch(type::isA))
        && (!type.members().declared().isEmpty() || !type.hasKnownMembers());
  }

  private static boolean isOnInterface(JavaClass type, JavaMethod method) {
    return type.members().declarationsOf(method).stream()
        .anyMatch(each -> each.owner().isInterface());
  }
}
