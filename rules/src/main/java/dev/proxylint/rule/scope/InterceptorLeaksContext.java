package dev.proxylint.rule.scope;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Platform;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Paths;
import dev.proxylint.flow.Routine;
import dev.proxylint.flow.ThreadState;
import dev.proxylint.model.Code;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Program;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** An interceptor, advice or filter sets a value on the thread, and some exit leaves it there. */
final class InterceptorLeaksContext implements Rule.OnClass {
  private static final int SET = 1;
  private static final String RESPONSE_FILTER = "jakarta.ws.rs.container.ContainerResponseFilter";
  private static final String ASPECTJ = "org.aspectj.lang.annotation.";

  @Override
  public RuleId id() {
    return RuleId.INTERCEPTOR_LEAKS_CONTEXT;
  }

  @Override
  public List<JavaSource> alsoIn(Program program) {
    List<JavaSource> files = new ArrayList<>(program.filesWith(Word.CALLED, "proceed"));
    files.addAll(program.filesWith(Word.CALLED, "doFilter"));
    program
        .subtypesOfLibrary("org.springframework.web.servlet.HandlerInterceptor")
        .forEach(type -> files.add(type.source()));
    return files;
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    for (JavaMethod method : type.members().declared()) {
      Routine routine = app.graph().routine(type, method);
      boolean around = wraps(routine);
      for (CallSite call : around || isBefore(routine) ? routine.calls() : List.<CallSite>of()) {
        for (ThreadState value : ThreadState.changedBy(call)) {
          if (value.sets()
              && (around ? leaksAround(app, call, value) : leaksBefore(app, call, value))
              && !isClearedOutside(app, routine, value)) {
            findings
                .at(
                    call.site(),
                    value.display()
                        + " will stay on the thread after some calls through "
                        + method.display())
                .label("set here, and not cleared on every way out")
                .note("the next request that gets this pooled thread sees the old value")
                .advise(
                    around
                        ? "clear it in a finally block"
                        : "clear it in afterCompletion() or @After advice, and before returning false");
          }
        }
      }
    }
  }

  private static boolean wraps(Routine routine) {
    return routine.method().mayInvoke(Set.of("proceed".hashCode(), "doFilter".hashCode()))
        && routine.calls().stream().anyMatch(call -> call.role() == LibraryCall.Role.PROCEED);
  }

  private static boolean isBefore(Routine routine) {
    JavaMethod method = routine.method();
    return method.marks().has(ASPECTJ + "Before")
        || (method.name().equals("preHandle") && method.parameters().size() == 3);
  }

  private static boolean isAlwaysAfter(JavaMethod method) {
    return method.marks().has(ASPECTJ + "After")
        || method.name().matches("afterCompletion|afterExecute")
        || (method.name().equals("filter") && method.owner().isA(RESPONSE_FILTER));
  }

  /** Only a value that is set before the call goes on is a context; a later one restores. */
  private static boolean leaksAround(Application app, CallSite set, ThreadState value) {
    Routine routine = set.routine();
    Paths paths = pathsOf(set, value, !isClearedIn(app, routine, value, "AfterThrowing"));
    return !isClosed(set)
        && paths.exitsIn(SET)
        && routine.calls().stream()
            .anyMatch(
                call ->
                    call.role() == LibraryCall.Role.PROCEED
                        && paths.reaches(call.invocation(), SET));
  }

  /** An interceptor's own afterCompletion is skipped when its preHandle returns false. */
  private static boolean leaksBefore(Application app, CallSite set, ThreadState value) {
    Routine routine = set.routine();
    Paths paths = pathsOf(set, value, true);
    boolean refusesAfterwards =
        set.body().all(Code.Exit.class).stream()
            .anyMatch(
                exit -> paths.reaches(exit, SET) && set.body().constant(exit.value()).isFalse());
    Predicate<String> clearedIn = annotation -> isClearedIn(app, routine, value, annotation);
    return paths.exitsIn(SET)
        && (refusesAfterwards
            || !(clearedIn.test("")
                || (clearedIn.test("AfterReturning") && clearedIn.test("AfterThrowing"))));
  }

  /** Whether other advice of the class clears a value: of one kind, or any that always runs. */
  private static boolean isClearedIn(
      Application app, Routine own, ThreadState value, String annotation) {
    return app.graph().routinesOf(own.self()).stream()
        .anyMatch(
            other ->
                (annotation.isEmpty()
                        ? isAlwaysAfter(other.method())
                        : other.method().marks().has(ASPECTJ + annotation))
                    && clears(other, value));
  }

  private static Paths pathsOf(CallSite set, ThreadState value, boolean countsFailure) {
    Routine routine = set.routine();
    List<Code> undoing = new ArrayList<>();
    for (CallSite call : routine.calls()) {
      if (call != set
          && ThreadState.changedBy(call).stream()
              .anyMatch(change -> change.undoes(value) && (!change.sets() || isInFinally(call)))) {
        undoing.add(call.invocation());
      }
    }
    // A clean-up under a condition is taken to have the condition under which the value was set.
    Paths.Step step =
        (state, node) ->
            node == set.invocation()
                ? SET
                : undoing.stream()
                        .anyMatch(
                            undo ->
                                undo == node
                                    || (node instanceof Code.Branch
                                        && set.body().isWithin(undo, node)
                                        && !hasProceed(routine, node)))
                    ? 0
                    : state;
    return new Paths(
        routine.code(),
        step,
        call -> countsFailure && routine.at(call).role() == LibraryCall.Role.PROCEED);
  }

  /** Whether the call, or its result, is the resource of a {@code try} or of Lombok. */
  private static boolean isClosed(CallSite set) {
    Body body = set.body();
    List<Code> uses = new ArrayList<>(body.destinations(set.invocation()));
    uses.add(set.invocation());
    return body.all(Code.Try.class).stream()
            .anyMatch(
                attempt -> uses.stream().anyMatch(use -> body.isWithin(use, attempt.resources())))
        || (body.parent(set.invocation()) instanceof Code.Assign assign
            && assign.target() instanceof Code.Local local
            && body.method().marks(local.variable()).has("lombok.Cleanup"));
  }

  private static boolean hasProceed(Routine routine, Code part) {
    return routine.calls().stream()
        .anyMatch(
            call ->
                call.role() == LibraryCall.Role.PROCEED
                    && routine.body().isWithin(call.invocation(), part));
  }

  private static boolean isInFinally(CallSite call) {
    return call.body().all(Code.Try.class).stream()
        .anyMatch(attempt -> call.body().isWithin(call.invocation(), attempt.finalizer()));
  }

  private static boolean clears(Routine routine, ThreadState value) {
    return routine.calls().stream()
        .flatMap(call -> ThreadState.changedBy(call).stream())
        .anyMatch(change -> change.undoes(value));
  }

  /**
   * A class that never clears a value leaves that to an outer filter or interceptor, if one does.
   */
  private boolean isClearedOutside(Application app, Routine own, ThreadState value) {
    boolean triesItself =
        app.graph().routinesOf(own.self()).stream()
            .flatMap(routine -> routine.calls().stream())
            .flatMap(call -> ThreadState.changedBy(call).stream())
            .anyMatch(change -> !change.sets() && change.undoes(value));
    if (triesItself) {
      return false;
    }
    Platform platform = app.containers().platform(own.self());
    List<JavaSource> files = new ArrayList<>(alsoIn(app.program()));
    files.addAll(app.program().filesWith(Word.ANNOTATION, "Aspect"));
    for (String base : List.of(RESPONSE_FILTER, "java.util.concurrent.ThreadPoolExecutor")) {
      app.program().subtypesOfLibrary(base).forEach(type -> files.add(type.source()));
    }
    for (JavaClass other : app.program().classesIn(platform.within(files))) {
      for (Routine routine :
          other == own.self() ? List.<Routine>of() : app.graph().routinesOf(other)) {
        if ((routine.method().name().startsWith("doFilter") || isAlwaysAfter(routine.method()))
            && routine.calls().stream()
                .anyMatch(
                    call ->
                        (isAlwaysAfter(routine.method()) || isInFinally(call))
                            && ThreadState.changedBy(call).stream()
                                .anyMatch(change -> change.undoes(value)))) {
          return true;
        }
      }
    }
    return false;
  }
}
