package dev.proxylint.container.ejb;

import dev.proxylint.container.Container;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Defect;
import dev.proxylint.container.Idioms;
import dev.proxylint.container.Interception;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Transaction;
import dev.proxylint.container.Wiring;
import dev.proxylint.container.Wording;
import dev.proxylint.container.cdi.Cdi;
import dev.proxylint.container.cdi.CdiScopes;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The EJB container. */
public final class Ejb implements Container {
  static final String PACKAGE = "jakarta.ejb.";
  static final String SECTION = "ejb";

  private static final Wording WORDING =
      new Wording(
          "the EJB container",
          "the container's proxy",
          "call it on sessionContext.getBusinessObject() for %s or its business interface",
          "Instance<%s>",
          "give it a CDI scope and use @Inject",
          "ContextNotActiveException",
          "the transaction is rolled back at its end, often with no error");

  private final Containers containers;
  private final Wiring wiring;
  private final Interception interception;

  public Ejb(Containers containers) {
    this.containers = containers;
    this.wiring = new EjbWiring(this, containers);
    this.interception = new EjbProxies(containers);
  }

  @Override
  public Wording wording() {
    return WORDING;
  }

  @Override
  public Set<String> vocabulary() {
    return containers
        .adviceTable()
        .vocabulary(SECTION, "Stateless", "Stateful", "Singleton", "MessageDriven");
  }

  @Override
  public boolean runs(Platform module) {
    return Cdi.isPresent(module) && module.importsStandard("ejb");
  }

  @Override
  public Wiring wiring() {
    return wiring;
  }

  @Override
  public Interception interception() {
    return interception;
  }

  @Override
  public String describe(Platform module) {
    return "EJB";
  }

  @Override
  public Idioms idioms() {
    return new EjbIdioms(containers);
  }

  @Override
  public List<Defect> ineffectiveScopes(JavaClass type) {
    return containers.of(type) == this ? CdiScopes.ignoredIn(type, wiring) : List.of();
  }

  @Override
  public List<Defect> foreignTransactions(JavaClass type) {
    List<Defect> defects = new ArrayList<>();
    if (containers.of(type) != this) {
      return defects;
    }
    boolean ownTransactions = EjbProxies.managesOwnTransactions(type);
    for (Element element : Defect.elementsOf(type)) {
      Mark mark =
          element
              .marks()
              .direct(ownTransactions ? Transaction.EJB : Transaction.JTA)
              .or(() -> element.marks().direct(Transaction.SPRING))
              .orElse(null);
      if (mark != null && ownTransactions) {
        defects.add(
            new Defect(
                element,
                mark,
                mark.display() + " has no effect on " + element.display(),
                "the bean manages its own transactions, so the container begins none",
                "use UserTransaction, or remove @TransactionManagement(BEAN)"));
      } else if (mark != null && !saysTheSame(mark, element, type)) {
        defects.add(
            new Defect(
                element,
                mark,
                mark.type().name()
                    + " is not supported on "
                    + element.display()
                    + " in a session bean",
                "the container's own transaction attribute applies, and what becomes of this one differs between servers",
                "use @TransactionAttribute"));
      }
    }
    return defects;
  }

  /** A plain annotation on a bean with no attributes asks for the REQUIRED that it has anyway. */
  private static boolean saysTheSame(Mark mark, Element element, JavaClass type) {
    boolean plain =
        mark.written().values().isEmpty()
            || (mark.written().values().size() == 1
                && mark.value("value", "propagation").symbol().equals("REQUIRED"));
    return plain && !element.marks().has(Transaction.EJB) && !type.marks().has(Transaction.EJB);
  }
}
