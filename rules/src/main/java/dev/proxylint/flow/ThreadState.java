package dev.proxylint.flow;

import dev.proxylint.model.Code;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A call that sets or clears a value bound to the thread.
 *
 * @param holder the {@code ThreadLocal} field, or the name of the logging context
 * @param key the entry of a logging context; empty for all of it, or if it is not known
 */
public record ThreadState(Object holder, String key, boolean sets) {
  private static final int MAX_DEPTH = 4;
  private static final Pattern ASKING = Pattern.compile("(get|is|contains).*|size");
  private static final Set<String> CONTEXTS = Set.of("MDC", "ThreadContext");

  /** What a call does to such values, itself or through short helpers. */
  public static List<ThreadState> changedBy(CallSite call) {
    return changedBy(call, 0);
  }

  /** Whether this change takes back another. */
  public boolean undoes(ThreadState other) {
    return holder.equals(other.holder)
        && (key.isEmpty() || other.key.isEmpty() || key.equals(other.key));
  }

  public String display() {
    return holder instanceof JavaField field
        ? "`" + field.name() + "`"
        : key.isEmpty() ? "the " + holder + " entry" : "the " + holder + " entry \"" + key + "\"";
  }

  private static List<ThreadState> changedBy(CallSite call, int depth) {
    JavaClass receiver = call.callee().receiver().raw();
    Code target = call.target();
    String name = call.name();
    List<Value> arguments = call.arguments().stream().map(call.body()::constant).toList();
    if (CONTEXTS.contains(receiver.simpleName()) && !receiver.isInView()) {
      String key =
          arguments.isEmpty() || !name.matches("put|remove") ? "" : arguments.get(0).symbol();
      return name.matches("put|putAll|setContextMap|remove|clear|clearAll|clearMap")
          ? List.of(new ThreadState(receiver.simpleName(), key, !name.matches("remove|clear.*")))
          : List.of();
    }
    JavaField field =
        target == null || !receiver.isA("java.lang.ThreadLocal") ? null : call.body().field(target);
    if (field != null
        && name.matches("set|remove")
        && !isKeptByFactory(field)
        && !(name.equals("set") && (fillsCache(call, field) || putsBack(call, field)))) {
      return List.of(
          new ThreadState(
              field, "", arguments.size() == 1 && !"null".equals(arguments.get(0).string())));
    }
    List<ThreadState> found = new ArrayList<>();
    // A getter that fills its value on first use keeps a cache, not a context.
    for (Edge edge :
        depth < MAX_DEPTH && !name.startsWith("get") ? call.edges() : List.<Edge>of()) {
      edge.to().calls().forEach(inner -> found.addAll(changedBy(inner, depth + 1)));
    }
    for (Edge edge :
        depth < MAX_DEPTH && call.role() == LibraryCall.Role.INLINE
            ? call.routine().handoversAt(call.invocation())
            : List.<Edge>of()) {
      edge.to().calls().forEach(inner -> found.addAll(changedBy(inner, depth + 1)));
    }
    boolean passesNull = arguments.size() == 1 && "null".equals(arguments.get(0).string());
    found.replaceAll(
        change -> new ThreadState(change.holder, change.key, change.sets && !passesNull));
    // A helper that sets a value and takes it back changes nothing.
    List<ThreadState> clearing = found.stream().filter(change -> !change.sets).toList();
    found.removeIf(
        change -> change.sets && clearing.stream().anyMatch(clear -> clear.undoes(change)));
    return found;
  }

  /**
   * A factory of the project's own may keep a list of what it makes, and clear them all at once.
   */
  private static boolean isKeptByFactory(JavaField holder) {
    return holder.decl().initializer() instanceof Code.Call factory
        && !factory.name().equals("withInitial");
  }

  /** Whether a call sets the value that it has just got, and has only asked about. */
  private static boolean putsBack(CallSite set, JavaField holder) {
    Body body = set.body();
    return set.arguments().size() == 1
        && body.all(Code.Call.class).stream()
                .filter(
                    call ->
                        call.name().equals("set")
                            && call.target() != null
                            && body.field(call.target()) == holder)
                .count()
            == 1
        && body.origins(set.arguments().get(0)).stream()
            .allMatch(
                origin ->
                    origin instanceof Code.Call get
                        && get.target() != null
                        && body.field(get.target()) == holder
                        && body.destinations(get).stream()
                            .map(body::parent)
                            .allMatch(
                                use ->
                                    use == set.invocation()
                                        || (use instanceof Code.Call asks
                                            && ASKING.matcher(asks.name()).matches())));
  }

  /** A value that is set only while there is none is meant to stay. */
  private static boolean fillsCache(CallSite set, JavaField holder) {
    Body body = set.body();
    return set.arguments().stream()
            .flatMap(value -> body.origins(value).stream())
            .anyMatch(
                value ->
                    value instanceof Code.New made
                        && made.arguments().stream().allMatch(Code.Literal.class::isInstance))
        && Conditions.requires(
            body,
            set.invocation(),
            test ->
                test instanceof Code.Operation same
                    && same.operator().equals("==")
                    && body.origins(same.operands().get(0)).stream()
                        .anyMatch(
                            value ->
                                value instanceof Code.Call get
                                    && get.target() != null
                                    && body.field(get.target()) == holder),
            true);
  }
}
