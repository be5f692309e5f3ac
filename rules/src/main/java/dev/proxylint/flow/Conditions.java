package dev.proxylint.flow;

import dev.proxylint.model.Code;
import dev.proxylint.resolve.Body;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the branches on the way to a part of a body have established. */
public final class Conditions {
  private static final Set<String> ABSENT = Set.of("isNull", "isEmpty");
  private static final Set<String> PRESENT =
      Set.of("nonNull", "isNotNull", "isPresent", "isNotEmpty");

  private static final Pattern ASKING = Pattern.compile("contains(Key)?|exists(By.*)?");

  private Conditions() {}

  /**
   * A test with no {@code !}, {@code &&} or {@code ||} around it, and how it came out.
   *
   * @param enforced whether the other outcome ends in a throw
   */
  public record Outcome(Code test, boolean holds, boolean enforced) {}

  /** The arm of a switch that only some constants lead to. */
  record Case(Code selector, List<Code> labels) {}

  /** Whether a part runs only after a test of some kind has come out in a certain way. */
  static boolean requires(Body body, Code part, Predicate<Code> test, boolean holds) {
    return before(body, part).stream()
        .anyMatch(outcome -> outcome.holds == holds && test.test(outcome.test));
  }

  /** The calls that have returned 0 or false if a part runs: updates that changed no row. */
  public static Set<Code> fruitlessBefore(Body body, Code part) {
    Set<Code> calls = Collections.newSetFromMap(new IdentityHashMap<>(2));
    for (Outcome outcome : before(body, part)) {
      Code value = outcome.holds ? null : outcome.test;
      if (outcome.test instanceof Code.Operation test && test.operands().size() == 2) {
        boolean mirrored = test.operands().get(0) instanceof Code.Literal;
        String bound = body.constant(test.operands().get(mirrored ? 0 : 1)).symbol();
        String comparison = mirrored ? bound + test.operator() : test.operator() + bound;
        boolean none =
            comparison.matches(
                outcome.holds ? "==0|<=0|<1|!=1|0==|0>=|1>|1!=" : "!=0|>0|>=1|==1|0!=|0<|1<=|1==");
        value = none ? test.operands().get(mirrored ? 1 : 0) : null;
      }
      List<Code> origins = value == null ? List.of() : body.origins(value);
      if (origins.size() == 1
          && origins.get(0) instanceof Code.Call call
          && !isInLoop(body, call)) {
        calls.add(call);
      }
    }
    return calls;
  }

  /** The value that has been found missing if a test came out so, or the test for it, or null. */
  public static @Nullable Code missingAfter(Outcome outcome) {
    if (outcome.test instanceof Code.Operation test
        && test.operands().size() == 2
        && test.operator().equals(outcome.holds ? "==" : "!=")) {
      int literal = isNull(test.operands().get(0)) ? 0 : 1;
      return isNull(test.operands().get(literal)) ? test.operands().get(1 - literal) : null;
    }
    if (!outcome.holds
        && outcome.test instanceof Code.Call test
        && ASKING.matcher(test.name()).matches()) {
      return test;
    }
    return (outcome.test instanceof Code.Call test
            && (outcome.holds ? ABSENT : PRESENT).contains(test.name()))
        ? (test.arguments().size() == 1 ? test.arguments().get(0) : test.target())
        : null;
  }

  private static boolean isNull(Code value) {
    return value instanceof Code.Literal literal && literal.type().equals("null");
  }

  static List<Case> casesAround(Body body, Code part) {
    List<Case> cases = new ArrayList<>(0);
    Code child = part;
    for (Code at = body.parent(part);
        at != null && !(at instanceof Code.Lambda);
        at = body.parent(at)) {
      if (at instanceof Code.Branch choice) {
        for (int arm = 0; arm < choice.labels().size(); arm++) {
          if (choice.arms().get(arm) == child && !choice.labels().get(arm).isEmpty()) {
            cases.add(new Case(choice.condition(), choice.labels().get(arm)));
          }
        }
      }
      child = at;
    }
    return cases;
  }

  /** Whether a part may run again in the same call. */
  public static boolean isInLoop(Body body, Code part) {
    Code at = part;
    while (at != null && !(at instanceof Code.Loop)) {
      at = body.parent(at);
    }
    return at != null;
  }

  /** The tests that have been passed on the way to a part of a routine, innermost first. */
  public static List<Outcome> before(Body body, Code part) {
    List<Outcome> known = new ArrayList<>(0);
    Code child = part;
    for (Code at = body.parent(part);
        at != null && !(at instanceof Code.Lambda);
        at = body.parent(at)) {
      if (at instanceof Code.Branch choice && !choice.isSwitch() && child != choice.condition()) {
        boolean holds = child == choice.arms().get(0);
        add(choice.condition(), holds, throwsAtEnd(choice.arms().get(holds ? 1 : 0)), known);
      } else if (at instanceof Code.Sequence row) {
        for (int i = 0; row.parts().get(i) != child; i++) {
          if (row.parts().get(i) instanceof Code.Branch guard
              && !guard.isSwitch()
              && guard.arms().get(0).jumps()) {
            add(guard.condition(), false, throwsAtEnd(guard.arms().get(0)), known);
          }
        }
      }
      child = at;
    }
    return known;
  }

  private static boolean throwsAtEnd(Code code) {
    return (code instanceof Code.Sequence row && !row.parts().isEmpty())
        ? throwsAtEnd(row.parts().get(row.parts().size() - 1))
        : Handlers.isThrow(code);
  }

  private static void add(Code test, boolean holds, boolean enforced, List<Outcome> known) {
    String operator = test instanceof Code.Operation operation ? operation.operator() : "";
    if (operator.equals("!") || operator.equals(holds ? "&&" : "||")) {
      test.parts().forEach(operand -> add(operand, holds != operator.equals("!"), enforced, known));
    } else {
      known.add(new Outcome(test, holds, enforced));
    }
  }
}
