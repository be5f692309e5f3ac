package dev.proxylint.container.spring;

import dev.proxylint.container.Advice;
import dev.proxylint.container.AdviceAnnotations;
import dev.proxylint.container.AdviceTable;
import dev.proxylint.container.Layer;
import dev.proxylint.container.Propagation;
import dev.proxylint.container.Rollback;
import dev.proxylint.container.Terms;
import dev.proxylint.container.Transaction;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The advice that annotations ask of Spring. */
final class AnnotatedAdvice {

  private static final String VALIDATED = "org.springframework.validation.annotation.Validated";

  private final Spring spring;
  private final Setup setup;
  private final JavaClass type;
  private final JavaMethod method;

  AnnotatedAdvice(Spring spring, JavaClass type, JavaMethod method) {
    this.spring = spring;
    this.setup = spring.setup(type);
    this.type = type;
    this.method = method;
  }

  /** The feature that applies some advice. The identity of annotated advice starts with it. */
  static Optional<Feature> featureOf(Advice advice) {
    String identity = advice.identity();
    for (Feature feature : Feature.values()) {
      if (identity.startsWith(feature.name())
          && identity.startsWith(" ", feature.name().length())) {
        return Optional.of(feature);
      }
    }
    return Optional.empty();
  }

  /** Spring looks at the method, what it overrides, its class and that class's supertypes. */
  List<Advice> find() {
    List<JavaMethod> declarations = type.members().declarationsOf(method);
    List<Element> places = new ArrayList<>();
    boolean withClasses = AdviceAnnotations.takesClassAdvice(method) && !isBehindInterfaces();
    List<JavaClass> own = spring.searchOrder(method.owner());
    for (JavaClass owner : own) {
      declarations.stream().filter(each -> each.owner() == owner).forEach(places::add);
    }
    places.addAll(withClasses ? own : List.of());
    // An interface that only a subclass adds is looked at last.
    for (JavaMethod each : declarations) {
      if (!own.contains(each.owner())) {
        places.addAll(withClasses ? List.of(each, each.owner()) : List.of(each));
      }
    }
    AdviceTable table = spring.containers.adviceTable();
    List<AdviceAnnotations.Found> found = AdviceAnnotations.on(table, Spring.SECTION, places);
    if (type != method.owner() && AdviceAnnotations.takesClassAdvice(method)) {
      for (AdviceAnnotations.Found each :
          AdviceAnnotations.on(table, Spring.SECTION, type.ancestors())) {
        if (each.row().traits().contains("inherited")
            && found.stream().noneMatch(other -> other.row() == each.row())) {
          found.add(each);
        }
      }
    }
    List<Advice> advice = new ArrayList<>(0);
    for (AdviceAnnotations.Found each : found) {
      boolean unseen = each.row().traits().contains("direct") && !isDirect(each.mark());
      boolean second =
          each.row().kind() == Advice.Kind.TRANSACTION
              && advice.stream().anyMatch(other -> other.kind() == Advice.Kind.TRANSACTION);
      if (!unseen && !second && !IgnoredTransactions.isOfOtherGeneration(each.mark(), setup)) {
        add(each, advice);
      }
    }
    validation(declarations, advice);
    return advice;
  }

  private void add(AdviceAnnotations.Found found, List<Advice> advice) {
    Mark mark = found.mark().withConventions(setup.overridesByName());
    Feature feature =
        found.row().feature().isEmpty() ? null : Feature.valueOf(found.row().feature());
    if (feature != null
        && found.basis() == Advice.Basis.CLASS
        && !method.isPublic()
        && setup.isPublicOnly(feature)) {
      return;
    }
    for (Terms terms : termsOf(found, mark)) {
      advice.add(applied(Advice.of(found.row().kind(), mark, found.basis(), terms), feature));
    }
  }

  private Advice applied(Advice plain, @Nullable Feature feature) {
    // Libraries that bring their own aspect are woven whenever the project's aspects are.
    boolean woven = setup.isWoven(feature == null ? Feature.ASPECTS : feature);
    return new Advice(
        plain.kind(),
        plain.name(),
        plain.site(),
        plain.basis(),
        (feature == null ? "" : feature + " ") + plain.identity(),
        plain.terms(),
        woven,
        feature == null ? "" : setup.missing(feature));
  }

  private List<Terms> termsOf(AdviceAnnotations.Found found, Mark mark) {
    if (mark.is(Transaction.SPRING)) {
      return List.of(transaction(mark));
    }
    if (found.row().feature().equals("CACHE")) {
      List<Mark> operations =
          mark.written().simpleName().equals("Caching")
              ? Stream.of("cacheable", "put", "evict")
                  .flatMap(name -> mark.value(name).marks().stream())
                  .toList()
              : List.of(mark);
      return operations.stream().map(this::caching).toList();
    }
    if (found.row().feature().equals("PRE_POST")) {
      return Stream.ofNullable(new AccessExpressions(setup).expression(mark)).toList();
    }
    if (found.row().feature().equals("SECURED")) {
      return List.of(new AccessExpressions(setup).authorities(mark));
    }
    // Boot 2 times request handlers by itself, with no aspect and no proxy.
    if (found.row().feature().equals("TIMED")
        && Layer.of(type) == Layer.CONTROLLER
        && !setup.switchOf(Feature.TIMED).isPresent()) {
      return List.of();
    }
    return Stream.ofNullable(AdviceAnnotations.standardTerms(found, rollsBackAll())).toList();
  }

  private Terms transaction(Mark mark) {
    Propagation propagation = Propagation.named(mark.value("propagation").symbol());
    if (propagation == null) {
      return Terms.Plain.MAY_TRANSACT;
    }
    Rollback rollback =
        new Rollback(
            Rollback.Style.SPRING,
            rollsBackAll(),
            mark.value("rollbackFor").classes(),
            mark.value("noRollbackFor").classes(),
            mark.value("rollbackForClassName").symbols(),
            mark.value("noRollbackForClassName").symbols());
    String manager =
        setup.managers().chosenBy(mark.value("value", "transactionManager").symbol(), type);
    return new Transaction(propagation, mark.value("readOnly").isTrue(), manager, rollback);
  }

  private boolean rollsBackAll() {
    return setup.switchOf(Feature.TRANSACTION).has("rollbackOn", "rollback-on", "ALL_EXCEPTIONS")
        || setup.platform().uses(Word.CALLED, "addDefaultRollbackRule")
        || setup.setsUp("DelegatingTransactionAttribute")
        || setup.setsUp("SpringTransactionAnnotationParser")
        || (setup.setsUp("AnnotationTransactionAttributeSource")
            && setup.setsUp("RollbackRuleAttribute"));
  }

  private Terms caching(Mark mark) {
    List<String> caches = mark.value("value", "cacheNames", "cacheName").symbols();
    if (caches.isEmpty()) {
      caches =
          method.owner().ancestors().stream()
              .flatMap(
                  each ->
                      each
                          .marks()
                          .find("org.springframework.cache.annotation.CacheConfig")
                          .stream())
              .findFirst()
              .map(config -> config.value("cacheNames", "value").symbols())
              .orElse(List.of());
    }
    String key = mark.value("key").symbol() + mark.value("keyGenerator").symbol();
    return new Terms.Caching(
        mark.written().simpleName(), Set.copyOf(caches), key, mark.value("allEntries").isTrue());
  }

  /** An AspectJ pointcut sees only what is written on the method or on its class. */
  private boolean isDirect(Mark mark) {
    return method.marks().direct().contains(mark) || method.owner().marks().direct().contains(mark);
  }

  private void validation(List<JavaMethod> declarations, List<Advice> advice) {
    if (!method.isVirtual()) {
      return;
    }
    for (JavaClass each : type.ancestors()) {
      Mark validated = each.marks().find(VALIDATED).orElse(null);
      // Which constraints belong to a named group is not worked out.
      Terms constraints =
          validated == null
                  || validated.value("value").isSet()
                  || method
                      .marks()
                      .find(VALIDATED)
                      .filter(own -> own.value("value").isSet())
                      .isPresent()
              ? null
              : AdviceAnnotations.constraints(declarations);
      if (validated != null && constraints != null) {
        advice.add(
            applied(
                Advice.of(Advice.Kind.VALIDATION, validated, Advice.Basis.CLASS, constraints),
                Feature.VALIDATION));
        return;
      }
    }
  }

  /** An annotation on a class that gets an interface proxy says nothing about its helpers. */
  private boolean isBehindInterfaces() {
    return !Modifier.isPublic(method.modifiers())
        && spring.setup(type).prefersInterfaces()
        && type.ancestors().stream().anyMatch(ProxyTypes::countsAsInterface);
  }
}
