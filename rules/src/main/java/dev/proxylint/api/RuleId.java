package dev.proxylint.api;

import static dev.proxylint.api.Severity.ERROR;
import static dev.proxylint.api.Severity.INFO;
import static dev.proxylint.api.Severity.WARNING;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** Every rule, with its permanent name, its default severity and its page of the manual. */
public enum RuleId {
  SELF_INVOKED_TRANSACTION("SelfInvokedTransaction", ERROR, Group.PROXY),
  SELF_INVOKED_ASYNC("SelfInvokedAsync", ERROR, Group.PROXY),
  SELF_INVOKED_CACHE("SelfInvokedCache", WARNING, Group.PROXY),
  SELF_INVOKED_SECURITY("SelfInvokedSecurity", ERROR, Group.PROXY),
  SELF_INVOKED_RESILIENCE("SelfInvokedResilience", WARNING, Group.PROXY),
  SELF_INVOKED_VALIDATION("SelfInvokedValidation", WARNING, Group.PROXY),
  SELF_INVOKED_ADVICE("SelfInvokedAdvice", WARNING, Group.PROXY),
  DIRECT_BEAN_METHOD_CALL("DirectBeanMethodCall", WARNING, Group.PROXY),
  LEAKED_THIS("LeakedThis", WARNING, Group.PROXY),
  UNPROXYABLE_METHOD("UnproxyableMethod", ERROR, Group.PROXY),
  UNPROXYABLE_CLASS("UnproxyableClass", ERROR, Group.PROXY),
  ADVICE_ON_INIT_METHOD("AdviceOnInitMethod", ERROR, Group.PROXY),
  UNMANAGED_INSTANCE("UnmanagedInstance", WARNING, Group.PROXY),
  PROXY_NOT_EXPOSED("ProxyNotExposed", ERROR, Group.PROXY),
  SELF_INJECTION_CYCLE("SelfInjectionCycle", ERROR, Group.PROXY),
  ADVICE_NOT_ENABLED("AdviceNotEnabled", WARNING, Group.PROXY),
  SCOPE_MISMATCH("ScopeMismatch", ERROR, Group.SCOPE),
  INEFFECTIVE_SCOPE("IneffectiveScope", WARNING, Group.SCOPE),
  NOT_PASSIVATION_CAPABLE("NotPassivationCapable", ERROR, Group.SCOPE),
  SCOPE_OFF_THREAD("ScopeOffThread", ERROR, Group.SCOPE),
  ARGUMENTS_TO_SINGLETON("ArgumentsToSingleton", ERROR, Group.SCOPE),
  INTERCEPTOR_LEAKS_CONTEXT("InterceptorLeaksContext", WARNING, Group.SCOPE),
  TRANSACTION_OUTSIDE_SERVICE_LAYER("TransactionOutsideServiceLayer", INFO, Group.TRANSACTION),
  SPLIT_TRANSACTION("SplitTransaction", INFO, Group.TRANSACTION),
  CHECKED_EXCEPTION_COMMITS("CheckedExceptionCommits", WARNING, Group.TRANSACTION),
  SWALLOWED_ROLLBACK("SwallowedRollback", WARNING, Group.TRANSACTION),
  WRITE_IN_READ_ONLY_TRANSACTION("WriteInReadOnlyTransaction", ERROR, Group.TRANSACTION),
  TRANSACTION_ACROSS_THREADS("TransactionAcrossThreads", WARNING, Group.TRANSACTION),
  PROPAGATION_CONFLICT("PropagationConflict", ERROR, Group.TRANSACTION),
  WRITE_AFTER_COMMIT("WriteAfterCommit", ERROR, Group.TRANSACTION),
  FOREIGN_TRANSACTION_ANNOTATION("ForeignTransactionAnnotation", ERROR, Group.TRANSACTION),
  UNREADABLE_SOURCE("UnreadableSource", WARNING, Group.RUN);

  /** The family of a rule. */
  public enum Group {
    PROXY("Proxy bypass"),
    SCOPE("Scopes"),
    TRANSACTION("Misplaced transactions"),
    RUN("The run itself");

    private final String title;

    Group(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  private final String id;
  private final Severity severity;
  private final Group group;

  RuleId(String id, Severity severity, Group group) {
    this.id = id;
    this.severity = severity;
    this.group = group;
  }

  /** The rule with exactly this name. */
  public static Optional<RuleId> named(String id) {
    return Arrays.stream(values()).filter(rule -> rule.id.equals(id)).findFirst();
  }

  /** The name that users read and write, such as {@code SelfInvokedTransaction}. */
  public String id() {
    return id;
  }

  public Severity severity() {
    return severity;
  }

  public Group group() {
    return group;
  }

  /** The rule's page of the manual, in Markdown. */
  public String page() {
    try (InputStream in = RuleId.class.getResourceAsStream("pages/" + id + ".md")) {
      if (in == null) {
        throw new LintException("the page of " + id + " is missing from this build");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new LintException("cannot read the page of " + id + ": " + e.getMessage(), e);
    }
  }

  /** One sentence on what the rule finds: the first paragraph of its page. */
  public String summary() {
    return page().split("\n\n", 3)[1].strip().replace('\n', ' ');
  }
}
