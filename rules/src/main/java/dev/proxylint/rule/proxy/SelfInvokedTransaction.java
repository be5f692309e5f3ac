package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Transaction;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.Bypass;
import dev.proxylint.flow.SelfCall;
import dev.proxylint.rule.Draft;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;

/** A call on {@code this} where the proxy would have changed the transaction. */
final class SelfInvokedTransaction implements Rule.OnSelfCall {
  @Override
  public RuleId id() {
    return RuleId.SELF_INVOKED_TRANSACTION;
  }

  @Override
  public Advice.Kind kind() {
    return Advice.Kind.TRANSACTION;
  }

  @Override
  public void check(Application app, SelfCall call, Findings findings) {
    Transaction wanted = call.advice().transaction();
    Bypass bypass = wanted == null ? null : Bypass.of(app, call.call(), wanted);
    if (wanted == null
        || bypass == null
        || (SkippedProxy.isIncidental(call) && !bypass.isRefusal())
        || SkippedProxy.isNeedless(app, call.bean(), call.target(), call.advice())
        || isHandledInside(call, bypass)) {
      return;
    }
    Draft finding =
        SkippedProxy.report(
                findings,
                call,
                call.target().display() + " " + outcome(bypass.loss()),
                demand(wanted))
            .along(bypass.path().inward())
            .note(consequence(bypass.loss(), call.caller().display()))
            .lowerTo(Severity.WARNING, bypass.loss() == Bypass.Loss.READ_ONLY_TRANSACTION);
    if (bypass.exception() != null) {
      finding.along(bypass.exception().outward());
    }
  }

  /** A bean that catches its own method's failure expects no rollback that it has not asked for. */
  private static boolean isHandledInside(SelfCall call, Bypass bypass) {
    return bypass.loss() == Bypass.Loss.ROLLBACK_MARK
        && call.advice().basis() == Advice.Basis.DEFAULT;
  }

  private static String outcome(Bypass.Loss loss) {
    return switch (loss) {
      case TRANSACTION -> "will run with no transaction";
      case READ_ONLY_TRANSACTION -> "will run without its read-only transaction";
      case OWN_TRANSACTION -> "will not get its own transaction";
      case OTHER_MANAGER -> "will not get a transaction from its own manager";
      case SAVEPOINT -> "will not get a savepoint";
      case SUSPENSION -> "will run inside the transaction that it asks to suspend";
      case REFUSAL_WITHOUT -> "will run with no transaction, where it should refuse to";
      case REFUSAL_WITHIN -> "will run inside a transaction, where it should refuse to";
      case ROLLBACK_RULES, ROLLBACK_MARK -> "will not roll back when it fails";
    };
  }

  private static String demand(Transaction wanted) {
    return switch (wanted.propagation()) {
      case REQUIRED -> "asks for a " + (wanted.readOnly() ? "read-only " : "") + "transaction";
      case REQUIRES_NEW -> "asks for a new transaction";
      case NESTED -> "asks for a nested transaction";
      case MANDATORY -> "demands a transaction";
      case NOT_SUPPORTED -> "asks to run outside any transaction";
      case NEVER -> "forbids a transaction";
      case SUPPORTS -> "has rollback rules of its own";
    };
  }

  private static String consequence(Bypass.Loss loss, String caller) {
    return switch (loss) {
      case TRANSACTION, REFUSAL_WITHOUT ->
          "each write in it commits alone or fails, and nothing is rolled back";
      case READ_ONLY_TRANSACTION ->
          "its reads share no snapshot or persistence context, so lazy loading can fail";
      case OWN_TRANSACTION, SUSPENSION, REFUSAL_WITHIN ->
          "it joins the transaction of " + caller + ", and is rolled back with it";
      case OTHER_MANAGER ->
          "the transaction of "
              + caller
              + " belongs to another manager, so its writes commit alone";
      case SAVEPOINT -> "if it fails, its writes cannot be undone apart from those of " + caller;
      case ROLLBACK_RULES ->
          "the rollback rules of " + caller + " apply instead, and they commit on this exception";
      case ROLLBACK_MARK ->
          caller + " catches the exception, and what was written before it is committed";
    };
  }
}
