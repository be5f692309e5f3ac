package dev.proxylint.flow;

import dev.proxylint.container.Container;
import dev.proxylint.container.Entry;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.Uses;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** How the instances of a class are set up, and what tells them apart. */
public final class Instances {
  private static final Pattern FRESH =
      Pattern.compile(
          "randomUUID|now|currentTimeMillis|nanoTime|incrementAndGet|getAndIncrement|random");

  private final Application app;
  private final JavaClass type;

  public Instances(Application app, JavaClass type) {
    this.app = app;
    this.type = type;
  }

  /** The fields whose values differ from one instance to the next: an id, a time. */
  public Set<JavaField> fieldsOfIdentity() {
    Set<JavaField> found = new LinkedHashSet<>();
    for (Routine routine : app.graph().routinesOf(type)) {
      if (routine.method().isInitializer() || routine.entry() == Entry.INIT) {
        Body body = routine.body();
        for (Code.Assign assign : body.all(Code.Assign.class)) {
          JavaField field = new Fields(type).ownField(body, assign.target());
          if (field != null
              && body.invocations().stream()
                  .anyMatch(call -> isFresh(call) && body.isWithin(call, assign))) {
            found.add(field);
          }
        }
      }
    }
    return found;
  }

  /** The routines, closures included, that run after the instance has been set up. */
  public List<Routine> workingRoutines() {
    List<Routine> found = new ArrayList<>();
    for (Routine routine : app.graph().routinesOf(type)) {
      if (!isSetUp(routine, 0)) {
        found.addAll(routine.withClosures());
      }
    }
    return found;
  }

  /** Whether a routine runs only while its bean is being made. */
  public boolean isSetUp(Routine routine, int depth) {
    Container container = routine.container();
    if (routine.parent() != null || container == null) {
      return routine.parent() == null && routine.method().isInitializer();
    }
    if (routine.method().isInitializer()
        || routine.entry() == Entry.INIT
        || container.wiring().injects(routine.method().marks())
        || container.idioms().callsDuringSetUp(routine.self(), routine.method())) {
      return true;
    }
    List<Edge> callers =
        routine.method().isPrivate() && depth < 3 ? app.graph().callersOf(routine) : List.of();
    return !callers.isEmpty()
        && callers.stream().allMatch(edge -> isSetUp(edge.from().top(), depth + 1));
  }

  private static boolean isFresh(Code.Invocation call) {
    return call instanceof Code.Call
        ? FRESH.matcher(Uses.nameOf(call)).matches()
        : Uses.nameOf(call).equals("Date") && call.arguments().isEmpty();
  }
}
