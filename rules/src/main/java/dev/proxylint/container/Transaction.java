package dev.proxylint.container;

import dev.proxylint.resolve.Mark;
import java.util.List;

/**
 * A transaction boundary.
 *
 * @param manager the name of its transaction manager; empty for the default one
 */
public record Transaction(
    Propagation propagation, boolean readOnly, String manager, Rollback rollback) implements Terms {
  public static final String JTA = "jakarta.transaction.Transactional";
  public static final String EJB = "jakarta.ejb.TransactionAttribute";

  public static final String SPRING = "org.springframework.transaction.annotation.Transactional";

  /** Stands for a manager that code has picked in a way that is not followed. */
  public static final String ANY_MANAGER = "*";

  /** Whether the two may belong to the same manager. */
  public boolean sharesManager(Transaction other) {
    return manager.equals(other.manager)
        || manager.equals(ANY_MANAGER)
        || other.manager.equals(ANY_MANAGER);
  }

  /** JTA's annotation under the name that a module uses. */
  public static String standardName(Platform platform) {
    return platform.imports("jakarta") ? JTA : JTA.replace("jakarta", "javax");
  }

  /** A boundary with nothing else set. */
  public static Transaction of(Propagation propagation) {
    return new Transaction(propagation, false, "", Rollback.UNCHECKED);
  }

  /** The terms of JTA's {@code @Transactional} or EJB's {@code @TransactionAttribute}. */
  public static Terms standard(Mark mark, boolean rollsBackAll) {
    Propagation propagation = Propagation.named(mark.value("value").symbol());
    Rollback rollback =
        mark.is(EJB)
            ? Rollback.EJB
            : new Rollback(
                Rollback.Style.JTA,
                rollsBackAll,
                mark.value("rollbackOn").classes(),
                mark.value("dontRollbackOn").classes(),
                List.of(),
                List.of());
    return propagation == null
        ? Plain.MAY_TRANSACT
        : new Transaction(propagation, false, "", rollback);
  }
}
