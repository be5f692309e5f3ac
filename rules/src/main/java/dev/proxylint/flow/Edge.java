package dev.proxylint.flow;

import dev.proxylint.api.Related;
import dev.proxylint.container.Advice;
import dev.proxylint.model.Code;
import dev.proxylint.model.Site;
import dev.proxylint.model.Variable;
import java.util.List;

/**
 * One routine causes another to run.
 *
 * @param at the call that does so; for a callback with no known runner, the callback itself
 * @param shifts what changes on the way, before the target's own advice
 */
public record Edge(Routine from, Code at, Site site, Routine to, Via via, List<Shift> shifts) {
  /** How control gets there. */
  public enum Via {
    /** A call on the raw {@code this}. */
    SELF,
    PROXY,
    /** A call on an object that no container manages. */
    PLAIN,
    /** A lambda or callback object is run. */
    CALLBACK
  }

  /** All that changes until the target's body runs, if it gets the advice that it asks for. */
  public List<Shift> allShifts() {
    return Shift.join(shifts, to.shifts());
  }

  /** Whether the target really gets one of its advices on this edge. */
  public boolean isIntercepted(Advice advice) {
    return via == Via.PROXY || (advice.woven() && via == Via.SELF);
  }

  /** Whether the target really runs on another thread, while the caller's work goes on. */
  public boolean movesThread() {
    if (via == Via.CALLBACK) {
      return shifts.stream()
          .filter(Shift::detaches)
          .findFirst()
          .filter(Shift::changesThread)
          .isPresent();
    }
    return to.advice().stream()
        .anyMatch(
            advice -> advice.kind() == Advice.Kind.ASYNC && advice.isOn() && isIntercepted(advice));
  }

  /** Whether the target runs after the commit, still bound to the transaction that has ended. */
  public boolean runsAfterCommit() {
    int at = shifts.indexOf(Shift.AFTER_COMMIT);
    return at >= 0
        && shifts.subList(at + 1, shifts.size()).stream()
            .noneMatch(
                shift ->
                    shift.detaches()
                        || (shift.transaction() != null
                            && !shift.transaction().propagation().joins()));
  }

  /** The arguments in view that the target gets. */
  List<Code> arguments() {
    return via != Via.CALLBACK && at instanceof Code.Invocation call ? call.arguments() : List.of();
  }

  /** The parameter of the target that gets an argument. */
  Variable parameter(int argument) {
    List<Variable> parameters = to.method().parameters();
    return parameters.get(Math.min(argument, parameters.size() - 1));
  }

  /** Where the target reads an argument. */
  List<Code.Local> readsOf(int argument) {
    return to.body().readsOf(parameter(argument));
  }

  public Hop hop() {
    boolean moves =
        via == Via.CALLBACK ? shifts.stream().anyMatch(Shift::changesThread) : to.isAsync();
    Related.Role role =
        moves
            ? Related.Role.THREAD
            : via == Via.PROXY ? Related.Role.PROXY_CALL : Related.Role.DIRECT_CALL;
    return new Hop(site, role, () -> describe(moves), new Point(from, at, this));
  }

  private String describe(boolean moves) {
    if (via != Via.CALLBACK) {
      return from.display()
          + " calls "
          + (via == Via.SELF ? to.display() : to.method().qualified())
          + (moves ? ", which runs on another thread" : "");
    }
    if (moves) {
      return "the work moves to another thread here";
    }
    boolean later = shifts.contains(Shift.AFTER_COMMIT);
    return later ? "the callback runs after the commit" : "the callback is run from here";
  }
}
