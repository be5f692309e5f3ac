package dev.proxylint.flow;

import dev.proxylint.model.Code;
import dev.proxylint.model.Site;
import dev.proxylint.model.Variable;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.LibraryCall;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Where lambdas and callback objects run: at once, in a transaction, on another thread, later. */
final class Callbacks {
  /** How many of the project's own run-this methods a callback is followed through. */
  private static final int MAX_DEPTH = 6;

  private final CallGraph graph;

  /** One way in which a callback is run, seen from the routine that has it. */
  private record Run(Code at, List<Shift> shifts) {}

  Callbacks(CallGraph graph) {
    this.graph = graph;
  }

  /** Whether a method is there for a library to call: it overrides one that is not in view. */
  static boolean isLibraryCallback(JavaClass type, JavaMethod method) {
    List<JavaMethod> declarations = type.members().declarationsOf(method);
    return method.isVirtual()
        && (declarations.stream()
                .anyMatch(each -> !each.owner().isInView() && !each.owner().is("java.lang.Object"))
            || (declarations.size() == 1
                && !type.hasKnownMembers()
                && method.marks().has("java.lang.Override")));
  }

  List<Edge> handoversIn(Routine routine) {
    List<Edge> edges = new ArrayList<>(0);
    for (Code node : routine.own()) {
      if (node instanceof Code.Lambda lambda) {
        add(routine, lambda, lambda.site(), routine.closure(lambda), edges);
      } else if (node instanceof Code.New creation
          && (creation.body() != null || isHandedOver(routine, creation))) {
        JavaClass type = routine.body().created(creation);
        for (JavaMethod method :
            type.isAnonymous() ? type.members().declared() : type.members().effective()) {
          boolean calledFromOutside =
              type.isAnonymous()
                  ? method.isVirtual()
                      && (type.members().declarationsOf(method).size() > 1
                          || !type.hasKnownMembers())
                  : isLibraryCallback(type, method);
          if (method.hasCode() && calledFromOutside) {
            add(routine, creation, creation.site(), graph.routine(routine, type, method), edges);
          } else if (type.isAnonymous() && method.isInitializer()) {
            edges.add(
                new Edge(
                    routine,
                    creation,
                    creation.site(),
                    routine.closure(method),
                    Edge.Via.CALLBACK,
                    List.of()));
          }
        }
      }
    }
    return edges;
  }

  /** An object of a named class counts as a callback where a library is known to run it. */
  private static boolean isHandedOver(Routine routine, Code.New creation) {
    Body body = routine.body();
    if (!body.created(creation).isInView()) {
      return false;
    }
    for (Code use : body.destinations(creation)) {
      if (body.parent(use) instanceof Code.Invocation call) {
        LibraryCall.Role role = body.callee(call).library().role();
        if (role == LibraryCall.Role.THREAD
            || role == LibraryCall.Role.MANAGED_THREAD
            || role == LibraryCall.Role.TRANSACTION
            || role == LibraryCall.Role.SYNCHRONIZE) {
          return true;
        }
      }
    }
    return false;
  }

  private void add(Routine routine, Code value, Site site, Routine target, List<Edge> edges) {
    List<Run> runs = runsOf(routine, value, target, 0);
    for (Run run : runs.isEmpty() ? List.of(new Run(value, List.of(Shift.UNKNOWN))) : runs) {
      Site where = run.at instanceof Code.Invocation call ? call.site() : site;
      edges.add(new Edge(routine, run.at, where, target, Edge.Via.CALLBACK, run.shifts));
    }
  }

  /** The ways in which a value of a routine is run; none if nothing is known. */
  private List<Run> runsOf(Routine routine, Code value, Routine callback, int depth) {
    Body body = routine.body();
    List<Run> runs = new ArrayList<>(1);
    for (Code use : depth > MAX_DEPTH ? List.<Code>of() : body.destinations(value)) {
      if (body.parent(use) instanceof Code.Invocation invocation) {
        Routine user = routine.holding(use);
        CallSite call = user.at(invocation);
        List<Shift> before = Shift.join(between(routine, user, depth), call.shifts());
        for (Run run : runsAt(call, body.argumentIndex(use), callback, depth)) {
          runs.add(new Run(user == routine ? run.at : value, Shift.join(before, run.shifts)));
        }
      } else if (!(body.parent(use) instanceof Code.Operation)) {
        runs.add(new Run(value, List.of(Shift.UNKNOWN)));
      }
    }
    return runs;
  }

  /** What a call does with the callback that is its receiver (-1) or one of its arguments. */
  private List<Run> runsAt(CallSite call, int index, Routine callback, int depth) {
    Code.Invocation at = call.invocation();
    LibraryCall.Role role = call.role();
    if (index < 0) {
      boolean starts = role == LibraryCall.Role.THREAD && call.name().equals("start");
      return List.of(
          new Run(
              at,
              starts
                  ? List.of(Shift.THREAD)
                  : isGuarded(call) ? List.of(Shift.CAUGHT) : List.of()));
    }
    boolean configured =
        graph
                .containers()
                .program()
                .libraryCalls()
                .configured(call.callee().receiver().raw(), call.name())
            != LibraryCall.NONE;
    if (!configured && !call.edges().isEmpty()) {
      return insideProject(call, index, callback, depth);
    }
    return switch (role) {
      case THREAD, MANAGED_THREAD -> List.of(new Run(at, Runners.shiftsAt(call)));
      case TRANSACTION -> List.of(new Run(at, List.of(graph.handMade().boundaryOf(call))));
      case SYNCHRONIZE ->
          List.of(
              new Run(
                  at,
                  List.of(
                      callback.method().name().matches("afterCom.*")
                          ? Shift.AFTER_COMMIT
                          : Shift.CAUGHT)));
      case INLINE ->
          List.of(new Run(at, Runners.isParallel(call) ? List.of(Shift.THREAD) : List.of()));
      case KEEP -> collected(call);
      case READ, WRITE, SQL -> List.of(new Run(at, List.of()));
      case WRAP, CARRY_REQUEST ->
          runsOf(call.routine(), at, callback, depth + 1).stream()
              .map(
                  run ->
                      new Run(
                          run.at,
                          Shift.join(
                              run.shifts,
                              List.of(
                                  role == LibraryCall.Role.WRAP
                                      ? Shift.CAUGHT
                                      : Shift.OPENS_REQUEST))))
              .toList();
      default -> List.of(new Run(at, List.of(Shift.UNKNOWN)));
    };
  }

  /** A task in a local collection runs where that collection is given to an executor. */
  private static List<Run> collected(CallSite add) {
    Body body = add.body();
    List<Run> runs = new ArrayList<>(1);
    for (Code read :
        add.target() instanceof Code.Local tasks
            ? body.readsOf(tasks.variable())
            : List.<Code.Local>of()) {
      if (body.argumentIndex(read) >= 0
          && body.parent(read) instanceof Code.Call call
          && body.callee(call).library().role() == LibraryCall.Role.THREAD) {
        runs.add(
            new Run(
                add.routine().holding(call) == add.routine() ? call : add.invocation(),
                List.of(Shift.THREAD)));
      }
    }
    return runs.isEmpty() ? List.of(new Run(add.invocation(), List.of(Shift.UNKNOWN))) : runs;
  }

  /** Follows a callback into a method of the project, to where that runs its parameter. */
  private List<Run> insideProject(CallSite call, int index, Routine callback, int depth) {
    Set<List<Shift>> ways = new LinkedHashSet<>();
    for (Edge edge : call.edges()) {
      Variable parameter = edge.parameter(index);
      for (Routine user : edge.to().withClosures()) {
        for (Code.Local read : user.body().readsOf(parameter)) {
          if (user.holding(read) == user) {
            List<Shift> before = Shift.join(edge.to().shifts(), between(edge.to(), user, depth));
            runsOf(user, read, callback, depth + 1)
                .forEach(run -> ways.add(Shift.join(before, run.shifts)));
          }
        }
      }
    }
    // A method that picks between ways, such as "after the commit if there is one", has its
    // reasons.
    Set<List<Shift>> distinct = new HashSet<>();
    ways.forEach(way -> distinct.add(way.stream().filter(shift -> shift != Shift.CAUGHT).toList()));
    boolean later = ways.stream().anyMatch(way -> way.contains(Shift.AFTER_COMMIT));
    if (distinct.size() > 1) {
      ways.removeIf(way -> !later || !way.contains(Shift.AFTER_COMMIT));
    }
    return ways.isEmpty()
        ? List.of(new Run(call.invocation(), List.of(Shift.UNKNOWN)))
        : ways.stream().map(way -> new Run(call.invocation(), way)).toList();
  }

  /** What changes from a routine to one of the closures inside it. */
  private List<Shift> between(Routine outer, Routine inner, int depth) {
    Routine parent = inner.parent();
    if (inner == outer) {
      return List.of();
    }
    if (parent == null) {
      return List.of(Shift.UNKNOWN);
    }
    Code value =
        inner.isLambda()
            ? Objects.requireNonNull(inner.lambda())
            : parent.body().declarationOf(inner.self());
    List<Run> runs = runsOf(parent, value, inner, depth + 1);
    return Shift.join(
        between(outer, parent, depth),
        runs.size() == 1 ? runs.get(0).shifts : List.of(Shift.UNKNOWN));
  }

  private static boolean isGuarded(CallSite call) {
    for (Code at = call.invocation(); at != null; at = call.body().parent(at)) {
      if (at instanceof Code.Try attempt && !attempt.catches().isEmpty()) {
        return true;
      }
    }
    return false;
  }
}
