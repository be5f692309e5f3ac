package dev.proxylint.container.spring;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Bean;
import dev.proxylint.container.ClosedClass;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Injection;
import dev.proxylint.container.Interception;
import dev.proxylint.container.Obstacle;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Propagation;
import dev.proxylint.container.Transaction;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Spring's JDK and CGLIB proxies intercept. */
final class SpringProxies implements Interception {
  private static final String FACTORY = "org.springframework.beans.factory.";

  private final Spring spring;
  private final Containers containers;

  SpringProxies(Spring spring) {
    this.spring = spring;
    this.containers = spring.containers;
  }

  @Override
  public List<Advice> advice(JavaClass type, JavaMethod method) {
    List<Advice> advice = new AnnotatedAdvice(spring, type, method).find();
    for (Advice more : spring.advisors.adviceOf(type, method)) {
      advice.replaceAll(known -> known.withRollbackOf(more));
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
    if (!advice.needsProxy() || spring.proxyTypes.isTest(type)) {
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
  public boolean hasOneManager(JavaClass type) {
    return new TransactionManagers(spring, type).isOnlyOne();
  }

  @Override
  public Doom doom(JavaClass type) {
    Platform platform = containers.platform(type);
    return platform.uses(Word.CALLED, "setGlobalRollbackOnParticipationFailure")
            || spring.xml.hasProperty("globalRollbackOnParticipationFailure", platform)
        ? Doom.NEVER
        : Doom.LOUD;
  }

  @Override
  public boolean mayTransactLater(JavaClass caller, JavaMethod method) {
    return method.decl().returns().simpleName().matches("Mono|Flux|Publisher")
        && containers.platform(caller).uses(Word.MENTIONED, "TransactionalOperator");
  }

  @Override
  public boolean enlistsOwnConnections() {
    return false;
  }

  @Override
  public boolean isUnmanagedClient(Injection point) {
    return new TransactionManagers(spring, point.holder().home()).noneCovers(point);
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
              ? xml.callback(phase)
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
}
