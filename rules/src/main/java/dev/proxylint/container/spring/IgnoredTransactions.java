package dev.proxylint.container.spring;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Defect;
import dev.proxylint.container.Transaction;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Mark;
import java.util.ArrayList;
import java.util.List;

/** The transaction annotations in one class that Spring does not honour. */
final class IgnoredTransactions {
  private static final List<String> OF_OTHER_CONTAINERS =
      List.of(
          "com.google.inject.persist.Transactional",
          "io.micronaut.transaction.annotation.Transactional");

  private final Spring spring;
  private final JavaClass type;
  private final Setup setup;
  private final List<Bean> beans;
  private final List<Defect> defects = new ArrayList<>();

  IgnoredTransactions(Spring spring, JavaClass type) {
    this.spring = spring;
    this.type = type;
    this.setup = spring.setup(type);
    this.beans = spring.beansOf(type);
  }

  /**
   * Spring 5 knows the {@code javax} transaction annotations only, and later ones {@code jakarta}.
   */
  static boolean isOfOtherGeneration(Mark mark, Setup setup) {
    return (mark.is(Transaction.JTA) || mark.is(Transaction.EJB))
        && mark.type().name().startsWith(setup.version().atLeast(6, 0) ? "javax." : "jakarta.");
  }

  List<Defect> transactions() {
    if (!isBeanOrBase()) {
      return defects;
    }
    for (Element element : Defect.elementsOf(type)) {
      element.marks().merged().stream()
          .filter(
              mark ->
                  isOfOtherGeneration(mark, setup)
                      && element.marks().find(Transaction.SPRING).isEmpty())
          .findFirst()
          .ifPresent(mark -> defects.add(otherGeneration(element, mark)));
      element
          .marks()
          .find(OF_OTHER_CONTAINERS)
          .filter(
              mark ->
                  !beans.isEmpty()
                      && element
                          .marks()
                          .find(List.of(Transaction.SPRING, Transaction.JTA))
                          .isEmpty()
                      && type.marks().find(Transaction.SPRING).isEmpty()
                      && beans.stream()
                          .allMatch(bean -> bean.marks().find(Components.COMPONENT).isPresent()))
          .ifPresent(
              mark ->
                  defects.add(
                      new Defect(
                          element,
                          mark,
                          "Spring ignores " + mark.type().name() + " on " + element.display(),
                          "no transaction is begun, so each write commits alone",
                          "use " + Transaction.SPRING)));
    }
    Mark ejb =
        type.marks()
            .find(List.of("jakarta.ejb.Stateless", "jakarta.ejb.Stateful", "jakarta.ejb.Singleton"))
            .orElse(null);
    if (ejb != null
        && !beans.isEmpty()
        && !spring.containers.hasAdvice(type, advice -> advice.kind() == Advice.Kind.TRANSACTION)) {
      defects.add(
          new Defect(
              type,
              ejb,
              ejb.display() + " gives " + type.display() + " no transactions under Spring",
              "an EJB container would run each method in a transaction; here each write commits alone",
              "add @Transactional"));
    }
    return defects;
  }

  private Defect otherGeneration(Element element, Mark mark) {
    String name = mark.type().name();
    String other =
        setup.version().atLeast(6, 0)
            ? name.replaceFirst("javax", "jakarta")
            : name.replaceFirst("jakarta", "javax");
    boolean plain =
        mark.written().values().isEmpty() && mark.root() == mark && mark.is(Transaction.JTA);
    return new Defect(
        element,
        mark,
        "Spring " + setup.version() + " ignores " + name + " on " + element.display(),
        "no transaction is begun, so each write commits alone",
        "use " + Transaction.SPRING + " or " + other,
        plain ? Transaction.SPRING : "");
  }

  private boolean isBeanOrBase() {
    return !beans.isEmpty()
        || (!type.isConcrete()
            && spring.program().subtypes(type).stream()
                .anyMatch(each -> spring.containers.of(each) == spring));
  }
}
