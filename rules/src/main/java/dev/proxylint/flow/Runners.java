package dev.proxylint.flow;

import dev.proxylint.container.Container;
import dev.proxylint.container.Injection;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Uses;
import java.util.List;
import java.util.stream.Stream;

/** Whether a library call runs its callback on another thread after all. */
final class Runners {
  private Runners() {}

  /** What changes on the way to a task that is given to an executor. */
  static List<Shift> shiftsAt(CallSite call) {
    if (call.role() == LibraryCall.Role.MANAGED_THREAD) {
      Container container = call.routine().container();
      return container != null && container.interception().propagatesTransactions()
          ? List.of(Shift.UNKNOWN)
          : List.of(Shift.THREAD, Shift.OPENS_REQUEST);
    }
    if (isProjectsOwn(call)) {
      return List.of(Shift.UNKNOWN);
    }
    boolean direct =
        Stream.concat(Stream.ofNullable(call.target()), call.arguments().stream().skip(1))
            .flatMap(executor -> call.body().origins(executor).stream())
            .anyMatch(origin -> isDirect(call.body(), origin));
    return List.of(direct ? Shift.CAUGHT : Shift.THREAD);
  }

  /** An executor that the project has written from scratch may run its tasks in any way. */
  private static boolean isProjectsOwn(CallSite call) {
    Injection point = call.injection();
    return point != null
        && !point.type().raw().isInView()
        && point.holder().container().wiring().resolve(point).stream()
            .anyMatch(bean -> bean.type().raw().lineage().stream().allMatch(JavaClass::isInView));
  }

  private static boolean isDirect(Body body, Code executor) {
    JavaField field = body.field(executor);
    Code value = field != null && field.isFinal() ? field.decl().initializer() : executor;
    if (value instanceof Code.Lambda lambda) {
      return lambda.referenced() instanceof Code.Call run
          && run.name().equals("run")
          && run.target() instanceof Code.Name type
          && type.name().equals("Runnable");
    }
    return value instanceof Code.Invocation maker
        && Uses.nameOf(maker).matches("SyncTaskExecutor|directExecutor|newDirectExecutorService");
  }

  /** The last word on it in the whole pipeline decides. */
  static boolean isParallel(CallSite call) {
    Code at = call.target();
    Code stage = call.invocation();
    while (call.body().parent(stage) instanceof Code.Call next
        && next.target() == stage
        && !(stage instanceof Code.Call end
            && end.name().matches("collect|toList|find.*|reduce|min|max"))) {
      at =
          next.name().matches("parallel|sequential")
                  && call.callee().receiver().isA("java.util.stream.BaseStream")
              ? next
              : at;
      stage = next;
    }
    for (int steps = 0; at != null && steps < 50; steps++) {
      List<Code> origins = call.body().origins(at);
      if (origins.size() != 1
          || !(origins.get(0) instanceof Code.Call link)
          || link.name().matches("sequential|collect|toList")) {
        return false;
      }
      if (link.name().equals("parallelStream") || link.name().equals("parallel")) {
        return true;
      }
      at = link.target();
    }
    return false;
  }
}
