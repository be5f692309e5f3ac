package dev.proxylint.container.ejb;

import dev.proxylint.container.Advice;
import dev.proxylint.container.AdviceAnnotations;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Entry;
import dev.proxylint.container.Interception;
import dev.proxylint.container.Obstacle;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Propagation;
import dev.proxylint.container.Rollback;
import dev.proxylint.container.Terms;
import dev.proxylint.container.Transaction;
import dev.proxylint.container.cdi.Bindings;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the EJB container does around business methods, timers and life-cycle callbacks. */
final class EjbProxies implements Interception {
  private static final Transaction REQUIRED =
      new Transaction(Propagation.REQUIRED, false, "", Rollback.EJB);

  private final Containers containers;
  private final Bindings bindings;
  private final Map<Platform, Descriptors> descriptors = new HashMap<>();

  EjbProxies(Containers containers) {
    this.containers = containers;
    this.bindings = new Bindings(containers, Ejb.SECTION);
  }

  static boolean managesOwnTransactions(JavaClass type) {
    return says(type, "TransactionManagement", "BEAN");
  }

  /** An annotation on a class covers the methods that this very class declares. */
  @Override
  public List<Advice> advice(JavaClass type, JavaMethod method) {
    Entry entry = entry(type, method);
    boolean singleton = type.marks().has(Ejb.PACKAGE + "Singleton");
    boolean managed =
        entry == Entry.DETACHED
            || (entry.isCallback()
                ? singleton
                : method.isPublic()
                    && AdviceAnnotations.takesClassAdvice(method)
                    && !method.marks().has("jakarta.interceptor.AroundInvoke"));
    List<Element> places = managed ? List.of(method, method.owner()) : List.of(method);
    List<Advice> advice =
        AdviceAnnotations.standardAdvice(containers.adviceTable(), Ejb.SECTION, places, false);
    advice.removeIf(each -> each.transaction() != null && managesOwnTransactions(type));
    if (managed
        && !managesOwnTransactions(type)
        && advice.stream().noneMatch(each -> each.kind() == Advice.Kind.TRANSACTION)) {
      advice.add(
          new Advice(
              Advice.Kind.TRANSACTION,
              "its default transaction",
              method.site(),
              Advice.Basis.DEFAULT,
              "REQUIRED",
              REQUIRED,
              false,
              ""));
    }
    Descriptors overrides =
        descriptors.computeIfAbsent(
            containers.platform(type), platform -> new Descriptors(containers.program(), platform));
    advice.replaceAll(each -> overrides.override(type, each));
    advice.addAll(bindings.validationOf(type, method));
    if (entry.isCallback()) {
      // The container gives the callbacks of singletons and stateful beans their transactions.
      boolean honoured = singleton || type.marks().has(Ejb.PACKAGE + "Stateful");
      advice.removeIf(
          each -> each.basis() == Advice.Basis.CLASS && each.kind() != Advice.Kind.TRANSACTION);
      advice.replaceAll(
          each -> each.applied(honoured && each.kind() == Advice.Kind.TRANSACTION, ""));
      return advice;
    }
    if (singleton && managed && !says(type, "ConcurrencyManagement", "BEAN")) {
      advice.add(lock(method));
    }
    advice.addAll(
        bindings.customOn(
            type,
            managed
                ? Stream.concat(Stream.of(method), type.lineage().stream())
                    .map(Element.class::cast)
                    .toList()
                : places));
    return advice;
  }

  @Override
  public Entry entry(JavaClass type, JavaMethod method) {
    return method.name().equals("onMessage") && type.marks().has(Ejb.PACKAGE + "MessageDriven")
        ? Entry.DETACHED
        : Entry.of(type, method);
  }

  @Override
  public @Nullable Obstacle obstacle(JavaClass type, JavaMethod method, Advice advice) {
    Entry entry = entry(type, method);
    if (entry.isCallback()) {
      return advice.woven()
          ? null
          : Obstacle.callback(
              "do the work in a @Startup @Singleton, whose callbacks get their transactions");
    }
    if (entry == Entry.DETACHED || (method.isPublic() && !method.isStatic())) {
      return null;
    }
    String reason =
        method.isStatic()
            ? "it is static"
            : method.isPrivate() ? "it is private" : "it is not public";
    return Obstacle.ignored(
        reason + ", and so no business method",
        "make it a public instance method, and call it on sessionContext.getBusinessObject()");
  }

  @Override
  public @Nullable Obstacle obstacle(JavaClass type) {
    return type.isFinal()
        ? Obstacle.refused(
            "a session bean must not be final",
            "the container refuses to deploy it",
            "remove `final`")
        : null;
  }

  @Override
  public boolean admits(JavaMethod method) {
    return method.isPublic();
  }

  /** The specification asks for it only on remote and asynchronous calls; servers do it on all. */
  @Override
  public boolean opensRequest() {
    return true;
  }

  private static Advice lock(JavaMethod method) {
    Optional<Mark> mark =
        method
            .marks()
            .direct(Ejb.PACKAGE + "Lock")
            .or(() -> method.owner().marks().direct(Ejb.PACKAGE + "Lock"));
    Terms terms =
        new Terms.Lock(mark.filter(lock -> lock.value("value").symbol().equals("READ")).isEmpty());
    return new Advice(
        Advice.Kind.RESILIENCE,
        "@Lock",
        mark.map(Mark::site).orElse(method.site()),
        Advice.Basis.DEFAULT,
        terms.toString(),
        terms,
        false,
        "");
  }

  private static boolean says(JavaClass type, String annotation, String value) {
    return type.marks()
        .direct(Ejb.PACKAGE + annotation)
        .filter(mark -> mark.value("value").symbol().equals(value))
        .isPresent();
  }
}
