package dev.proxylint.flow;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Rollback;
import dev.proxylint.container.Transaction;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@code throw} statement throws that has not been thrown before. */
final class ThrowStatements {
  private ThrowStatements() {}

  static @Nullable Thrown of(Routine routine, Code.Exit exit) {
    Body body = routine.body();
    Type type = body.typeOf(exit.value());
    if (type.isUnknown()
        || isRethrown(body, exit.value(), type.raw())
        || mayBeChecked(routine, type.raw())) {
      return null;
    }
    boolean dooming =
        body.all(Code.Catch.class).stream()
            .anyMatch(handler -> body.isWithin(exit, handler) && takesOnlyDoom(routine, handler));
    return new Thrown(type.raw(), false, false, dooming);
  }

  /**
   * Whether a path ends in a throw for a missing value that no input has a say in: the object's own
   * state, or a row that is looked up by it. Such a throw guards against corrupt data.
   */
  static boolean isDefensive(Course course, Point end) {
    Body body = end.body();
    Code missing = null;
    if (end.code() instanceof Code.Call call && call.name().equals("orElseThrow")) {
      missing = call.target();
    } else if (Handlers.isThrow(end.code())) {
      missing =
          Conditions.before(body, end.code()).stream()
              .findFirst()
              .filter(outcome -> !outcome.enforced())
              .map(Conditions::missingAfter)
              .orElse(null);
    }
    return missing != null && !course.dependsOnInput(body, missing);
  }

  /** Such an exception is followed from where it is made, unless only a library makes it. */
  private static boolean isRethrown(Body body, Code value, JavaClass type) {
    return value instanceof Code.Local
        && body.origins(value).stream().noneMatch(Code.New.class::isInstance)
        && (Handlers.isBroad(type)
            || !Rollback.isChecked(type)
            || (type.isInView() && Handlers.isCaught(body, value)));
  }

  /** A library's exception that a method declares is of a kind that the source does not tell. */
  private static boolean mayBeChecked(Routine routine, JavaClass type) {
    return !type.hasKnownHierarchy()
        && !Rollback.isChecked(type)
        && routine.method().thrown().contains(type);
  }

  /** Whether the only failures to be expected in a handler have marked the transaction. */
  private static boolean takesOnlyDoom(Routine routine, Code.Catch handler) {
    List<CallSite> guarded =
        routine.calls().stream()
            .filter(call -> Handlers.around(routine, call.invocation()).contains(handler))
            .toList();
    if (Handlers.typesOf(routine, handler).stream().allMatch(ThrowStatements::isProviderFailure)) {
      return true;
    }
    return Handlers.takesAnything(routine, handler)
        && guarded.stream().anyMatch(ThrowStatements::dooms)
        && guarded.stream().noneMatch(ThrowStatements::mayFailOtherwise);
  }

  /** JPA marks the transaction for each of its exceptions but those about a query's result. */
  private static boolean isProviderFailure(JavaClass type) {
    return type.isA("jakarta.persistence.PersistenceException") && !Thrown.isAboutQuery(type);
  }

  private static boolean dooms(CallSite call) {
    return CallFailures.of(call).stream().anyMatch(Thrown::dooming) || doomsWith(call, List.of());
  }

  /** Whether a call goes through a boundary that joins, and that rolls back on these exceptions. */
  private static boolean doomsWith(CallSite call, List<JavaClass> exceptions) {
    return call.edges().stream()
        .anyMatch(
            edge -> {
              Advice advice = edge.to().boundary();
              Transaction joined = edge.to().transaction();
              return advice != null
                  && joined != null
                  && edge.isIntercepted(advice)
                  && joined.propagation().joins()
                  && exceptions.stream().allMatch(joined.rollback()::rollsBack);
            });
  }

  /** It declares an exception, or is a library's and may. */
  private static boolean mayFailOtherwise(CallSite call) {
    JavaMethod method = call.callee().method();
    return method != null
        ? !method.decl().thrown().isEmpty()
            && !doomsWith(call, method.thrown())
            && !onlyWrapsDoom(call)
        : call.access() == null
            && !call.callee().receiver().raw().isInView()
            && !call.name().matches("trace|debug|info|warn|error|fine|log|[gs]et[A-Z].*");
  }

  /** A helper in which nothing declares an exception, and all throws stand in handlers of doom. */
  private static boolean onlyWrapsDoom(CallSite call) {
    return !call.edges().isEmpty()
        && call.edges().stream()
            .map(Edge::to)
            .allMatch(
                helper ->
                    helper.calls().stream()
                            .map(inner -> inner.callee().method())
                            .allMatch(method -> method == null || method.decl().thrown().isEmpty())
                        && helper.own().stream()
                            .filter(Handlers::isThrow)
                            .map(exit -> of(helper, (Code.Exit) exit))
                            .allMatch(thrown -> thrown != null && thrown.dooming()));
  }
}
