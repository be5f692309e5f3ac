package dev.proxylint.flow;

import dev.proxylint.model.Code;
import dev.proxylint.model.Variable;
import dev.proxylint.resolve.Body;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the branches on the way to a part of a body have established. */
public final class Conditions {
  private Conditions() {}

  /** A test with no {@code !}, {@code &&} or {@code ||} around it, and how it came out. */
  private record Outcome(Code test, boolean holds) {}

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

  /** The calls in the target of an edge that its literal boolean arguments switch off. */
  static List<CallSite> switchedOffBy(Edge edge) {
    Predicate<Code> isOff = switchesOf(edge);
    return isOff == null
        ? List.of()
        : edge.to().calls().stream().filter(call -> isOff.test(call.invocation())).toList();
  }

  /**
   * Tells which parts of an edge's target its literal boolean arguments switch off; null if it has
   * none.
   */
  static @Nullable Predicate<Code> switchesOf(Edge edge) {
    Predicate<Code> isOff = null;
    List<Variable> parameters = edge.to().method().parameters();
    List<Code> arguments =
        edge.via() != Edge.Via.CALLBACK && edge.at() instanceof Code.Invocation call
            ? call.arguments()
            : List.of();
    for (int i = 0; i < Math.min(arguments.size(), parameters.size()); i++) {
      Variable flag = parameters.get(i);
      if (arguments.get(i) instanceof Code.Literal given
          && given.type().equals("boolean")
          && edge.to().body().valuesOf(flag).isEmpty()) {
        Predicate<Code> isFlag =
            test -> test instanceof Code.Local local && local.variable() == flag;
        Predicate<Code> off =
            part -> requires(edge.to().body(), part, isFlag, given.value().equals("false"));
        isOff = isOff == null ? off : isOff.or(off);
      }
    }
    return isOff;
  }

  /** An earlier round of a loop may have had another result. */
  private static boolean isInLoop(Body body, Code part) {
    return body.all(Code.Loop.class).stream().anyMatch(loop -> body.isWithin(part, loop));
  }

  private static List<Outcome> before(Body body, Code part) {
    List<Outcome> known = new ArrayList<>(0);
    Code child = part;
    for (Code at = body.parent(part);
        at != null && !(at instanceof Code.Lambda);
        at = body.parent(at)) {
      if (at instanceof Code.Branch choice && !choice.isSwitch() && child != choice.condition()) {
        add(choice.condition(), child == choice.arms().get(0), known);
      } else if (at instanceof Code.Sequence row) {
        for (int i = 0; row.parts().get(i) != child; i++) {
          if (row.parts().get(i) instanceof Code.Branch guard
              && !guard.isSwitch()
              && jumps(guard.arms().get(0))) {
            add(guard.condition(), false, known);
          }
        }
      }
      child = at;
    }
    return known;
  }

  private static boolean jumps(Code code) {
    return code instanceof Code.Exit
        || (code instanceof Code.Sequence row && row.parts().stream().anyMatch(Conditions::jumps));
  }

  private static void add(Code test, boolean holds, List<Outcome> known) {
    String operator = test instanceof Code.Operation operation ? operation.operator() : "";
    if (operator.equals("!") || operator.equals(holds ? "&&" : "||")) {
      test.parts().forEach(operand -> add(operand, holds != operator.equals("!"), known));
    } else {
      known.add(new Outcome(test, holds));
    }
  }
}
