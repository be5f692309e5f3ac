package dev.proxylint.rule.transaction;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Container;
import dev.proxylint.flow.Application;
import dev.proxylint.model.JavaSource;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Program;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.List;

/** A transaction annotation that this container or version ignores or does not support there. */
final class ForeignTransactionAnnotation implements Rule.OnClass {
  private static final List<String> NAMES = List.of("Transactional", "TransactionAttribute");

  @Override
  public RuleId id() {
    return RuleId.FOREIGN_TRANSACTION_ANNOTATION;
  }

  @Override
  public List<JavaSource> alsoIn(Program program) {
    return program.filesAnnotated(NAMES);
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    Container owner = app.containers().of(type);
    for (Container container : owner != null ? List.of(owner) : app.containers().around(type)) {
      container.foreignTransactions(type).forEach(findings::of);
    }
  }
}
