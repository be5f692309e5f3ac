package dev.proxylint.flow;

import dev.proxylint.container.Container;
import dev.proxylint.container.Entry;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.Graphs;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Uses;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the code of a class does with the fields of its instances. */
public final class Instances {
  private static final Pattern MUTATING =
      Pattern.compile(
          "(add|put|remove|append|insert|set|clear|push|pop|offer|poll|merge|compute|increment|decrement|getAndSet|getAndInc|getAndAdd|reset|write)([A-Za-z]*)");
  private static final Pattern FRESH =
      Pattern.compile(
          "randomUUID|now|currentTimeMillis|nanoTime|incrementAndGet|getAndIncrement|random");

  private final Application app;
  private final JavaClass type;

  public Instances(Application app, JavaClass type) {
    this.app = app;
    this.type = type;
  }

  /** The instance fields that a method reads or writes, also through calls on {@code this}. */
  public Set<JavaField> fieldsUsedBy(JavaMethod method) {
    Set<JavaField> fields = new LinkedHashSet<>();
    withOwnCallees(method, callee -> true).forEach(each -> fields.addAll(fieldsIn(each)));
    return fields;
  }

  /** The instance fields that a method uses if {@code this} is a subclass proxy. */
  public Set<JavaField> fieldsUsedOnProxy(JavaMethod method) {
    Set<JavaField> fields = new LinkedHashSet<>();
    withOwnCallees(method, callee -> callee.isPrivate() || callee.isFinal())
        .forEach(each -> fields.addAll(fieldsIn(each)));
    return fields;
  }

  /** Whether a method changes the instance. */
  public boolean mutates(JavaMethod method) {
    return !fieldsChangedBy(method).isEmpty();
  }

  /** The instance fields that a method assigns, or whose collection or builder it changes. */
  public Set<JavaField> fieldsChangedBy(JavaMethod method) {
    Set<JavaField> changed = new LinkedHashSet<>();
    for (JavaMethod each : withOwnCallees(method, callee -> true)) {
      Body body = each.body();
      for (Code.Name name : body.all(Code.Name.class)) {
        JavaField field = ownField(body, name);
        boolean called =
            field != null
                && body.parent(name) instanceof Code.Call call
                && call.target() == name
                && field.type().raw().name().startsWith("java.")
                && !field.type().isA("java.lang.ThreadLocal")
                && MUTATING.matcher(call.name()).matches();
        if (field != null && (called || body.isAssigned(name))) {
          changed.add(field);
        }
      }
    }
    return changed;
  }

  /** The fields whose values differ from one instance to the next: an id, a time. */
  public Set<JavaField> fieldsOfIdentity() {
    Set<JavaField> found = new LinkedHashSet<>();
    for (Routine routine : app.graph().routinesOf(type)) {
      if (routine.method().isInitializer() || routine.entry() == Entry.INIT) {
        Body body = routine.body();
        for (Code.Assign assign : body.all(Code.Assign.class)) {
          JavaField field = ownField(body, assign.target());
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
        || container.wiring().injects(routine.method().marks())) {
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

  private Set<JavaMethod> withOwnCallees(JavaMethod method, Predicate<JavaMethod> followed) {
    return Graphs.reachable(
        method.hasCode() ? List.of(method) : List.of(),
        each -> {
          List<JavaMethod> callees = new ArrayList<>();
          for (Code.Invocation invocation : each.body().invocations()) {
            if (invocation instanceof Code.Call call
                && (call.target() == null || call.target() instanceof Code.This)) {
              JavaMethod named = each.body().callee(call).method();
              JavaMethod callee = named == null ? null : type.members().implementationOf(named);
              if (callee != null
                  && callee.hasCode()
                  && !callee.isStatic()
                  && followed.test(callee)) {
                callees.add(callee);
              }
            }
          }
          return callees;
        });
  }

  private List<JavaField> fieldsIn(JavaMethod method) {
    return method.body().withLocalClasses().stream()
        .flatMap(body -> body.all(Code.Name.class).stream().map(name -> ownField(body, name)))
        .filter(Objects::nonNull)
        .toList();
  }

  private @Nullable JavaField ownField(Body body, Code code) {
    boolean onThis =
        code instanceof Code.Name name
            && (name.target() == null || name.target() instanceof Code.This);
    JavaField field = onThis ? body.field(code) : null;
    return field != null && !field.isStatic() && type.isA(field.owner()) ? field : null;
  }
}
