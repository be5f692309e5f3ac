package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Terms;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.SelfCall;
import dev.proxylint.model.Code;
import dev.proxylint.model.Variable;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.Type;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A call on {@code this} that skips method validation. */
final class SelfInvokedValidation implements Rule.OnSelfCall {
  private static final Pattern BOUND = Pattern.compile(" (value|min|max)\\[(.*?)]");

  @Override
  public RuleId id() {
    return RuleId.SELF_INVOKED_VALIDATION;
  }

  @Override
  public Advice.Kind kind() {
    return Advice.Kind.VALIDATION;
  }

  @Override
  public void check(Application app, SelfCall call, Findings findings) {
    String unchecked = "its arguments";
    if (call.advice().terms() instanceof Terms.Constraints wanted) {
      unchecked =
          IntStream.range(0, wanted.parameters().size())
              .filter(index -> !isSatisfied(call, index, wanted.parameters().get(index)))
              .mapToObj(index -> "`" + call.target().parameters().get(index).name() + "`")
              .collect(Collectors.joining(", "));
      unchecked =
          unchecked.isEmpty() && wanted.onResult() && !checksResult(call.call())
              ? "its result"
              : unchecked;
    }
    if (!unchecked.isEmpty()) {
      SkippedProxy.report(
              findings,
              call,
              call.target().display() + " will run without validation of " + unchecked,
              "asks for method validation")
          .note(
              "a value that breaks a constraint gets through with no ConstraintViolationException");
    }
  }

  private static boolean isSatisfied(SelfCall call, int index, Set<String> constraints) {
    Set<String> open = new TreeSet<>(constraints);
    Variable passed = call.passedOn(index);
    for (Advice advice : call.caller().top().advice()) {
      if (passed != null && advice.terms() instanceof Terms.Constraints own) {
        Set<String> checked =
            own.parameters().get(call.caller().top().method().parameters().indexOf(passed));
        open.removeAll(checked);
        open.removeIf(
            each ->
                each.equals("NotNull")
                    && (checked.contains("NotEmpty") || checked.contains("NotBlank")));
      }
    }
    if (!open.isEmpty() && index < call.call().arguments().size()) {
      Body body = call.call().body();
      Code argument = call.call().arguments().get(index);
      if (isOwnValue(body, argument)) {
        return true;
      }
      String constant = body.constant(argument).string();
      boolean present =
          body.typeOf(argument).isPrimitive()
              || body.origins(argument).stream().allMatch(Code.New.class::isInstance)
              || isDereferenced(call.call(), argument);
      open.removeIf(each -> constant != null && meetsBounds(constant, each));
      boolean filled = constant != null && !constant.isBlank() && !constant.equals("null");
      open.removeIf(
          each ->
              (each.equals("NotNull") && (present || filled))
                  || (filled && each.matches("NotEmpty|NotBlank")));
      open.removeIf(
          each ->
              each.equals("Valid") && !hasConstraints(call.target().parameterTypes().get(index)));
    }
    return open.isEmpty();
  }

  /**
   * Whether the constraints hold of a value that the bean has computed or loaded is not known. One
   * that comes from the caller's own caller can be anything.
   */
  private static boolean isOwnValue(Body body, Code value) {
    return body.origins(value).stream()
        .allMatch(
            origin ->
                origin instanceof Code.Call call
                    && (call.target() == null || !isPartOfInput(body, call)));
  }

  /** A parameter, or what getters and loops take out of one. */
  private static boolean isPartOfInput(Body body, Code value) {
    return body.origins(value).stream()
        .anyMatch(
            origin ->
                origin instanceof Code.Call call
                    ? call.target() != null && isPartOfInput(body, call.target())
                    : origin instanceof Code.Operation element
                        ? element.parts().stream().anyMatch(part -> isPartOfInput(body, part))
                        : origin instanceof Code.Local);
  }

  /** A variable that has had a method called on it is not null. */
  private static boolean isDereferenced(CallSite call, Code argument) {
    Body body = call.body();
    return argument instanceof Code.Local local
        && body.readsOf(local.variable()).stream()
            .anyMatch(
                read ->
                    body.parent(read) instanceof Code.Call use
                        && use.target() == read
                        && use.site().compareTo(call.site()) < 0);
  }

  private static boolean checksResult(CallSite call) {
    Body body = call.body();
    return body.destinations(call.invocation()).stream()
        .anyMatch(
            use ->
                body.parent(use) instanceof Code.Call check
                    && check.name().matches("notNull|requireNonNull|checkNotNull"));
  }

  /** Whether a constant lies within a constraint, as {@link Terms.Constraints} spells that. */
  private static boolean meetsBounds(String constant, String constraint) {
    String name = constraint.split(" ", 2)[0];
    String digits =
        name.matches("Size|Length")
            ? String.valueOf(constant.length())
            : constant.replaceAll("[_lL]", "");
    if (!digits.matches("\\d{1,18}")) {
      return false;
    }
    long value = Long.parseLong(digits);
    if (name.startsWith("Positive")) {
      return value > 0 || name.equals("PositiveOrZero");
    }
    return name.matches("Min|Max|Range|Size|Length")
        && BOUND
            .matcher(constraint)
            .results()
            .allMatch(
                bound -> {
                  String limit = bound.group(2).replaceAll("[_lL]", "");
                  boolean lower = name.equals("Min") || bound.group(1).equals("min");
                  return limit.matches("\\d{1,18}")
                      && (lower ? value >= Long.parseLong(limit) : value <= Long.parseLong(limit));
                });
  }

  /** {@code @Valid} on a string or a number has nothing to look into. */
  private static boolean hasConstraints(Type type) {
    return !type.isPrimitive()
        && !(type.raw().name().startsWith("java.")
            && type.arguments().stream().noneMatch(SelfInvokedValidation::hasConstraints));
  }
}
