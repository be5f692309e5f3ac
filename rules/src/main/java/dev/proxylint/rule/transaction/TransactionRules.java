package dev.proxylint.rule.transaction;

import dev.proxylint.rule.Rule;
import java.util.List;

/** The rules of this package. */
public final class TransactionRules {
  private TransactionRules() {}

  public static List<Rule> all() {
    return List.of(
        new TransactionOutsideServiceLayer(),
        new SplitTransaction(),
        new CheckedExceptionCommits(),
        new SwallowedRollback(),
        new WriteInReadOnlyTransaction(),
        new TransactionAcrossThreads(),
        new PropagationConflict(),
        new WriteAfterCommit(),
        new ForeignTransactionAnnotation());
  }
}
