package dev.proxylint.flow;

import dev.proxylint.model.Code;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Follows a small state machine along every path through one routine. States are the numbers 0 to
 * 31, 0 at the start, and a set of states is a bit mask.
 */
@SuppressWarnings("EnumOrdinal") // The kinds of jump index an array that lives for one walk.
public final class Paths {
  /** Changes the state at a call, a lambda, or a branch whose condition has been evaluated. */
  @FunctionalInterface
  public interface Step {
    int apply(int state, Code node);
  }

  private static final int THROWS = Code.Exit.Kind.THROW.ordinal();
  private static final int BREAKS = Code.Exit.Kind.BREAK.ordinal();
  private static final int CONTINUES = Code.Exit.Kind.CONTINUE.ordinal();

  private final Step step;
  private final Predicate<Code.Invocation> mayThrow;
  private final Map<Code, Integer> before = new IdentityHashMap<>();
  private final int atExit;

  /** The states in which each kind of jump is under way. */
  private int[] jumps = new int[Code.Exit.Kind.values().length];

  /** A call that throws does so without taking its step. */
  public Paths(Code code, Step step, Predicate<Code.Invocation> mayThrow) {
    this.step = step;
    this.mayThrow = mayThrow;
    int end = walk(code, 1);
    atExit = end | jumps[THROWS] | jumps[Code.Exit.Kind.RETURN.ordinal()];
  }

  /** Whether a call, lambda or jump can be reached in a state. */
  public boolean reaches(Code node, int state) {
    return (before.getOrDefault(node, 0) & (1 << state)) != 0;
  }

  /** Whether the routine can return or throw in a state. */
  public boolean exitsIn(int state) {
    return (atExit & (1 << state)) != 0;
  }

  private int walk(Code node, int in) {
    if (in == 0) {
      return 0;
    } else if (node instanceof Code.Lambda) {
      return take(node, in);
    } else if (node instanceof Code.Branch branch) {
      return branch(branch, in);
    } else if (node instanceof Code.Loop loop) {
      return loop(loop, in);
    } else if (node instanceof Code.Try attempt) {
      return attempt(attempt, in);
    }
    int states = in;
    for (Code part : node.parts()) {
      states = walk(part, states);
    }
    if (node instanceof Code.Exit exit) {
      before.merge(node, states, (first, second) -> first | second);
      jumps[exit.kind().ordinal()] |= states;
      return 0;
    }
    if (node instanceof Code.Invocation call) {
      jumps[THROWS] |= mayThrow.test(call) ? states : 0;
      return take(node, states);
    }
    return states;
  }

  private int take(Code node, int in) {
    before.merge(node, in, (first, second) -> first | second);
    int out = 0;
    for (int rest = in; rest != 0; rest &= rest - 1) {
      out |= 1 << step.apply(Integer.numberOfTrailingZeros(rest), node);
    }
    return out;
  }

  private int branch(Code.Branch branch, int in) {
    int tested = take(branch, walk(branch.condition(), in));
    int outerBreaks = jumps[BREAKS];
    jumps[BREAKS] = 0;
    int out = 0;
    for (Code arm : branch.arms()) {
      out |= walk(arm, tested);
    }
    out |= branch.isSwitch() ? jumps[BREAKS] : 0;
    jumps[BREAKS] = outerBreaks | (branch.isSwitch() ? 0 : jumps[BREAKS]);
    return out;
  }

  private int loop(Code.Loop loop, int in) {
    int[] outer = jumps.clone();
    jumps[BREAKS] = 0;
    jumps[CONTINUES] = 0;
    int out = 0;
    for (int seen = 0, fresh = in; fresh != 0; ) {
      seen |= fresh;
      int tested = walk(loop.condition(), fresh);
      out |= tested;
      fresh = (walk(loop.body(), tested) | jumps[CONTINUES]) & ~seen;
    }
    out |= jumps[BREAKS];
    jumps[BREAKS] = outer[BREAKS];
    jumps[CONTINUES] = outer[CONTINUES];
    return out;
  }

  private int attempt(Code.Try attempt, int in) {
    int[] outer = jumps;
    jumps = new int[outer.length];
    int out = walk(attempt.body(), walk(attempt.resources(), in));
    int thrown = jumps[THROWS];
    if (attempt.catches().stream().anyMatch(Paths::catchesAll)) {
      jumps[THROWS] = 0;
    }
    for (Code.Catch handler : attempt.catches()) {
      out |= walk(handler, thrown | in);
    }
    int[] pending = jumps;
    jumps = outer;
    for (int kind = 0; kind < pending.length; kind++) {
      int after = walk(attempt.finalizer(), pending[kind]);
      jumps[kind] |= after;
    }
    return walk(attempt.finalizer(), out);
  }

  private static boolean catchesAll(Code.Catch handler) {
    return handler.types().stream()
        .anyMatch(
            type -> type.simpleName().equals("Throwable") || type.simpleName().equals("Exception"));
  }
}
