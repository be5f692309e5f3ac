package dev.proxylint.flow;

import dev.proxylint.model.Code;
import dev.proxylint.model.Site;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the {@code catch} clauses of a routine catch, and what they do about it. */
public final class Handlers {
  private static final Pattern GIVING_UP = Pattern.compile("(?i)throw|propagate|rollback");

  private Handlers() {}

  /** The handlers around a part of a routine, in the order in which they are tried. */
  public static List<Code.Catch> around(Routine routine, Code part) {
    List<Code.Catch> handlers = new ArrayList<>(0);
    Code child = part;
    for (Code at = routine.body().parent(part);
        at != null && !(at instanceof Code.Lambda);
        at = routine.body().parent(at)) {
      if (at instanceof Code.Try attempt
          && (child == attempt.body() || child == attempt.resources())) {
        handlers.addAll(attempt.catches());
      }
      child = at;
    }
    return handlers;
  }

  /** Whether a handler lets the work go on: it neither throws nor asks for a rollback. */
  public static boolean swallows(Routine routine, Code.Catch handler) {
    return routine.own().stream()
            .noneMatch(node -> routine.body().isWithin(node, handler) && givesUp(routine, node, 0))
        && !fallsIntoThrow(routine, handler);
  }

  /** Whether the statements after a handler's {@code try} can only end in a throw. */
  private static boolean fallsIntoThrow(Routine routine, Code.Catch handler) {
    Body body = routine.body();
    Code attempt = Objects.requireNonNull(body.parent(handler));
    List<Code> rest = new ArrayList<>(List.of(handler));
    if (body.parent(attempt) instanceof Code.Sequence row) {
      row.parts().stream().dropWhile(part -> part != attempt).skip(1).forEach(rest::add);
    }
    return rest.stream().anyMatch(Handlers::isThrow)
        && routine.own().stream()
            .noneMatch(
                node ->
                    node instanceof Code.Exit
                        && !isThrow(node)
                        && rest.stream().anyMatch(part -> body.isWithin(node, part)));
  }

  /** Whether a handler in a loop gives up only under a condition that is not about the failure. */
  public static boolean retries(Routine routine, Code.Catch handler) {
    Body body = routine.body();
    List<Code.Branch> limits =
        body.all(Code.Branch.class).stream()
            .filter(
                limit ->
                    body.isWithin(limit, handler)
                        && limit.arms().get(limit.arms().size() - 1) == Code.NOTHING
                        && limit.condition() instanceof Code.Operation test
                        && test.operator().matches("[<>]=?|==")
                        && body.readsOf(handler.variable()).stream()
                            .noneMatch(read -> body.isWithin(read, test)))
            .toList();
    return !limits.isEmpty()
        && body.all(Code.Loop.class).stream().anyMatch(loop -> body.isWithin(handler, loop))
        && routine.own().stream()
            .noneMatch(
                node ->
                    body.isWithin(node, handler)
                        && limits.stream().noneMatch(limit -> body.isWithin(node, limit))
                        && givesUp(routine, node, 0));
  }

  /** Whether a handler may be entered for reasons that are not in view. */
  public static boolean takesAnything(Routine routine, Code.Catch handler) {
    return typesOf(routine, handler).stream().anyMatch(Handlers::isBroad);
  }

  /** Whether a handler ends its routine with a result. */
  public static boolean returns(Routine routine, Code.Catch handler) {
    return routine.own().stream()
        .anyMatch(
            node ->
                node instanceof Code.Exit exit
                    && exit.kind() == Code.Exit.Kind.RETURN
                    && routine.body().isWithin(node, handler));
  }

  /** Whether a handler keeps its exception, and the routine or its caller can throw afterwards. */
  public static boolean defers(CallGraph graph, Routine routine, Code.Catch handler) {
    Body body = routine.body();
    List<Code.Local> reads = body.readsOf(handler.variable());
    List<Code.Call> adding =
        body.all(Code.Call.class).stream()
            .filter(call -> call.name().startsWith("add"))
            .filter(call -> body.isWithin(call, handler))
            .filter(
                call ->
                    call.arguments().stream().anyMatch(kept -> isFailure(body, kept))
                        || isOnFailure(body, call.target()))
            .toList();
    boolean handsBack =
        adding.stream()
            .anyMatch(
                call ->
                    call.target() instanceof Code.Local list && body.isParameter(list.variable()));
    return (!adding.isEmpty()
            || reads.stream().anyMatch(read -> body.parent(read) instanceof Code.Assign))
        && (throwsAfter(routine, handler.variable().site())
            || throwsAfter(routine.top(), handler.variable().site())
            || (handsBack
                && graph.callersOf(routine).stream()
                    .anyMatch(edge -> throwsAfter(edge.from(), edge.hop().site()))));
  }

  /** Whether a handler takes anything that is thrown, and so expects nothing in particular. */
  static boolean isBroad(JavaClass handled) {
    return handled.is("java.lang.Throwable")
        || handled.is("java.lang.Exception")
        || handled.is("java.lang.RuntimeException");
  }

  static List<JavaClass> typesOf(Routine routine, Code.Catch handler) {
    return handler.types().stream().map(type -> routine.method().scope().type(type).raw()).toList();
  }

  static boolean catches(Routine routine, Code.Catch handler, Thrown thrown) {
    return typesOf(routine, handler).stream().anyMatch(thrown::isCaughtBy);
  }

  static boolean isThrow(Code node) {
    return node instanceof Code.Exit exit && exit.kind() == Code.Exit.Kind.THROW;
  }

  /**
   * A throw, a request for a rollback, the end of the process, or a call of a method that is there
   * to throw.
   */
  private static boolean givesUp(Routine routine, Code node, int depth) {
    if (!(node instanceof Code.Call invocation)) {
      return isThrow(node);
    }
    CallSite call = routine.at(invocation);
    if (call.role() == LibraryCall.Role.ROLLBACK_ONLY
        || call.role() == LibraryCall.Role.EXIT
        || GIVING_UP.matcher(call.name()).find()) {
      return true;
    }
    boolean passesFailure =
        call.arguments().stream().anyMatch(argument -> isFailure(call.body(), argument));
    return depth < 2
        && call.edges().stream()
            .anyMatch(
                edge ->
                    (passesFailure || edge.via() == Edge.Via.SELF)
                        && edge.to().own().stream()
                            .anyMatch(inner -> givesUp(edge.to(), inner, depth + 1)));
  }

  private static boolean isFailure(Body body, Code value) {
    Type type = body.typeOf(value);
    return type.isA("java.lang.Throwable")
        || type.raw().simpleName().endsWith("Exception")
        || isCaught(body, value);
  }

  /** Whether a value is the variable of a handler. */
  static boolean isCaught(Body body, Code value) {
    return value instanceof Code.Local local
        && body.all(Code.Catch.class).stream()
            .anyMatch(handler -> handler.variable() == local.variable());
  }

  private static boolean throwsAfter(Routine routine, Site site) {
    return routine.own().stream()
        .anyMatch(node -> isThrow(node) && ((Code.Exit) node).site().compareTo(site) > 0);
  }

  /** Whether a chain of calls starts at an exception, as in {@code error.details().add(text)}. */
  private static boolean isOnFailure(Body body, @Nullable Code chain) {
    return chain instanceof Code.Call call
        ? isOnFailure(body, call.target())
        : chain != null && isFailure(body, chain);
  }
}
