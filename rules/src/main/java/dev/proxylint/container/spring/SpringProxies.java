package dev.proxylint.container.spring;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Bean;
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
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What Spring's JDK and CGLIB proxies intercept. */
final class SpringProxies implements Interception {
  private static final String FACTORY = "org.springframework.beans.factory.";
  private static final Set<String> PUBLISHERS = Set.of("Mono", "Flux", "Publisher");

  private final Spring spring;
  private final Containers containers;
  private final ProxyLimits limits;

  SpringProxies(Spring spring) {
    this.spring = spring;
    this.containers = spring.containers;
    this.limits = new ProxyLimits(spring);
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
    return limits.onAdvice(type, method, advice);
  }

  @Override
  public @Nullable Obstacle obstacle(JavaClass type, JavaMethod method) {
    return limits.onMethod(type, method);
  }

  @Override
  public @Nullable Obstacle obstacle(JavaClass type) {
    return limits.onClass(type);
  }

  @Override
  public @Nullable Obstacle hidesProxy(JavaClass type) {
    return limits.onCurrentProxy(type);
  }

  @Override
  public @Nullable Obstacle refusesSavepoints(JavaClass type, Transaction transaction) {
    return spring.setup(type).managers().isPlainJpa(transaction.manager())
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
  public boolean flushesReadOnly(JavaClass type) {
    // Only Hibernate's dialect turns flushing off; a manager of the project's own may do so too.
    Platform platform = containers.platform(type);
    return platform.uses(Word.MENTIONED, "EclipseLinkJpaVendorAdapter")
        && !platform.uses(Word.MENTIONED, "HibernateJpaVendorAdapter")
        && platform.filesWith(Word.SUPERTYPE, "JpaTransactionManager").stream()
            .noneMatch(file -> file.has(Word.CALLED, "isReadOnly"));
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
    return spring.setup(type).managers().isOnlyOne();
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
    return PUBLISHERS.contains(method.decl().returns().simpleName())
        && containers.platform(caller).uses(Word.MENTIONED, "TransactionalOperator");
  }

  @Override
  public boolean enlistsOwnConnections() {
    return false;
  }

  @Override
  public boolean isUnmanagedClient(Injection point) {
    return spring.setup(point.holder().home()).managers().noneCovers(point);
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
