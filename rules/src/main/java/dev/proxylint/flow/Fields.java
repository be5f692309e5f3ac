package dev.proxylint.flow;

import dev.proxylint.model.Code;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.Graphs;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the methods of a class do with the fields of its instances. */
public final class Fields {
  private static final Pattern MUTATING =
      Pattern.compile(
          "(add|put|remove|append|insert|set|clear|push|pop|offer|poll|merge|compute|increment|decrement|getAndSet|getAndInc|getAndAdd|reset|write)([A-Za-z]*)");

  private final JavaClass type;

  public Fields(JavaClass type) {
    this.type = type;
  }

  /** The instance fields that a method reads or writes, also through calls on {@code this}. */
  public Set<JavaField> usedBy(JavaMethod method) {
    Set<JavaField> fields = new LinkedHashSet<>();
    withOwnCallees(method, callee -> true).forEach(each -> fields.addAll(fieldsIn(each)));
    return fields;
  }

  /** The instance fields that a method uses if {@code this} is a subclass proxy. */
  public Set<JavaField> usedOnProxy(JavaMethod method) {
    Set<JavaField> fields = new LinkedHashSet<>();
    withOwnCallees(method, callee -> callee.isPrivate() || callee.isFinal())
        .forEach(each -> fields.addAll(fieldsIn(each)));
    return fields;
  }

  /** Whether a method changes the instance. */
  public boolean mutates(JavaMethod method) {
    return !changedBy(method).isEmpty();
  }

  /** The instance fields that a method assigns, or whose collection or builder it changes. */
  public Set<JavaField> changedBy(JavaMethod method) {
    Set<JavaField> changed = new LinkedHashSet<>();
    for (JavaMethod each : withOwnCallees(method, callee -> true)) {
      Body body = each.body();
      for (Code.Name name : body.all(Code.Name.class)) {
        JavaField field = ownField(body, name);
        boolean called =
            field != null
                && body.parent(name) instanceof Code.Call call
                && call.target() == name
                && changesJdkObject(field.type().raw(), call);
        boolean elementSet =
            body.parent(name) instanceof Code.Operation element
                && element.operands().get(0) == name
                && body.isAssigned(element);
        if (field != null && (called || elementSet || body.isAssigned(name))) {
          changed.add(field);
        }
      }
    }
    return changed;
  }

  /** Whether a field keeps the value that a constructor gives it. */
  static boolean isFixed(JavaField field) {
    return field.isFinal()
        || (field.isPrivate()
            && field.owner().members().declared().stream()
                .allMatch(
                    method ->
                        method.isInitializer() || method.body().assignmentsTo(field).isEmpty()));
  }

  /** Whether a call changes one of the JDK's collections, builders or counters. */
  static boolean changesJdkObject(JavaClass type, Code.Call call) {
    return type.name().startsWith("java.")
        && !type.isA("java.lang.ThreadLocal")
        && MUTATING.matcher(call.name()).matches();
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

  @Nullable JavaField ownField(Body body, Code code) {
    boolean onThis =
        code instanceof Code.Name name
            && (name.target() == null || name.target() instanceof Code.This);
    JavaField field = onThis ? body.field(code) : null;
    return field != null && !field.isStatic() && type.isA(field.owner()) ? field : null;
  }
}
