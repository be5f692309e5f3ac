package dev.proxylint.flow;

import dev.proxylint.model.Code;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.LibraryCall;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes to JPA entities, which the persistence context writes with no further call. */
public final class Entities {
  private static final int MAX_DEPTH = 6;

  private Entities() {}

  /** Whether a call changes a stored field of an entity that its own method has loaded. */
  public static boolean isChangedBy(CallSite call) {
    JavaClass entity = call.callee().receiver().raw();
    JavaMethod method = call.callee().method();
    Code target = call.target();
    return method != null
        && target != null
        && entity.isInView()
        && entity.source().has(Word.ANNOTATION, "Entity")
        && entity.marks().has("jakarta.persistence.Entity")
        && call.body().origins(target).stream()
            .allMatch(origin -> isLoaded(call.routine(), origin, 0))
        && new Fields(entity)
            .changedBy(method).stream()
                .anyMatch(
                    field ->
                        !field.isTransient()
                            && !field.marks().has("jakarta.persistence.Transient"));
  }

  /** Whether a call saves an entity that its own method has loaded, which runs no statement. */
  static boolean savesManaged(CallSite call) {
    Access access = call.access();
    return access != null
        && access.store() == LibraryCall.Store.JPA
        && call.name().matches("save|merge|persist|update|saveOrUpdate")
        && call.arguments().size() == 1
        && comesFromQuery(call.routine(), call.arguments().get(0), 0);
  }

  private static boolean comesFromQuery(Routine routine, Code value, int depth) {
    List<Code> origins = routine.body().origins(value);
    return depth <= MAX_DEPTH
        && !origins.isEmpty()
        && origins.stream()
            .allMatch(
                origin ->
                    (origin instanceof Code.Operation element
                            && element.operator().equals(Code.Operation.ELEMENT))
                        ? comesFromQuery(routine, element.operands().get(0), depth + 1)
                        : isLoaded(routine, origin, 0));
  }

  /** The result of a read, or an element of it. A list in a variable may be meant for display. */
  private static boolean isLoaded(Routine routine, @Nullable Code value, int depth) {
    Body body = routine.body();
    if (depth > MAX_DEPTH) {
      return false;
    }
    if (value instanceof Code.Operation element
        && element.operator().equals(Code.Operation.ELEMENT)) {
      return isLoaded(routine, element.operands().get(0), depth + 1);
    }
    if (value instanceof Code.Local local) {
      Code.Lambda lambda = body.lambdaOf(local.variable());
      return lambda != null
          && body.parent(lambda) instanceof Code.Call each
          && each.name().matches("forEach|ifPresent")
          && isLoaded(routine, each.target(), depth + 1);
    }
    if (!(value instanceof Code.Call call)) {
      return false;
    }
    Access access = routine.holding(call).at(call).access();
    return access != null
        ? !access.writes()
        : (call.name().matches("get|orElseThrow") || isOrNull(call))
            && isLoaded(routine, call.target(), depth + 1);
  }

  private static boolean isOrNull(Code.Call call) {
    return call.name().equals("orElse")
        && call.arguments().size() == 1
        && call.arguments().get(0) instanceof Code.Literal fallback
        && fallback.value().equals("null");
  }
}
