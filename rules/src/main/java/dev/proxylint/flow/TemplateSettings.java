package dev.proxylint.flow;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Container;
import dev.proxylint.container.Injection;
import dev.proxylint.container.Propagation;
import dev.proxylint.container.Rollback;
import dev.proxylint.container.Transaction;
import dev.proxylint.model.Code;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Value;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What has been set on a template or a transaction definition. */
final class TemplateSettings {
  private final CallGraph graph;
  private final Set<String> propagations = new TreeSet<>();
  private boolean readOnly;
  private String manager = "";

  TemplateSettings(CallGraph graph) {
    this.graph = graph;
  }

  Shift boundary() {
    Propagation propagation =
        propagations.size() > 1 ? null : Propagation.named(String.join("", propagations));
    return propagation == null
        ? Shift.UNKNOWN
        : Shift.boundary(new Transaction(propagation, readOnly, manager, Rollback.ALL));
  }

  /** Reads the setters that are called on a value, wherever it comes from. */
  void read(Routine routine, Body body, Code value, int depth) {
    if (depth > 4) {
      return;
    }
    JavaSource file = body.method().owner().source();
    Container container = routine.container();
    if (Stream.of("Qualifier", "Resource", "Bean").anyMatch(name -> file.has(Word.ANNOTATION, name))
        && (container == null || !container.interception().hasOneManager(routine.top().self()))) {
      manager = Transaction.ANY_MANAGER;
    }
    if (value instanceof Code.Local local) {
      setters(
          body,
          target -> target instanceof Code.Local other && other.variable() == local.variable());
    }
    for (JavaClass own : body.typeOf(value).raw().lineage()) {
      if (own.isInView()) {
        own.members()
            .declared()
            .forEach(method -> setters(method.body(), Code.This.class::isInstance, true));
      }
    }
    for (Code origin : body.origins(value)) {
      JavaField field = body.field(origin);
      JavaMethod maker = origin instanceof Code.Call call ? body.callee(call).method() : null;
      if (field != null && field.owner().isInView()) {
        readField(routine, field, depth);
      } else if (maker != null && maker.hasCode()) {
        maker.body().returned().forEach(result -> read(routine, maker.body(), result, depth + 1));
      } else if (origin instanceof Code.New creation) {
        for (Code argument : creation.arguments()) {
          String constant = body.constant(argument).symbol();
          if (constant.startsWith("PROPAGATION_")) {
            propagations.add(constant);
          } else if (!body.typeOf(argument).raw().name().endsWith("Manager")) {
            read(routine, body, argument, depth + 1);
          }
        }
      }
    }
  }

  private void readField(Routine routine, JavaField field, int depth) {
    for (JavaMethod method : field.owner().members().declared()) {
      Body body = method.body();
      setters(body, target -> body.field(target) == field);
      body.all(Code.Assign.class).stream()
          .filter(assign -> body.field(assign.target()) == field)
          .forEach(assign -> read(routine, body, assign.value(), depth + 1));
    }
    Injection point = graph.containers().injectionOf(routine.top().self(), field);
    for (Bean bean : point == null ? List.<Bean>of() : graph.containers().resolve(point)) {
      Stream.of("propagationBehaviorName", "propagationBehavior")
          .forEach(name -> propagations.addAll(bean.container().wiring().property(bean, name)));
      JavaMethod factory = bean.factory();
      if (factory != null) {
        factory
            .body()
            .returned()
            .forEach(result -> read(routine, factory.body(), result, depth + 1));
      }
    }
  }

  private void setters(Body body, Predicate<Code> isTarget) {
    setters(body, isTarget, false);
  }

  private void setters(Body body, Predicate<Code> isTarget, boolean withNoTarget) {
    for (Code.Invocation invocation : body.invocations()) {
      if (invocation instanceof Code.Call call
          && call.arguments().size() == 1
          && call.name().startsWith("set")
          && (call.target() == null ? withNoTarget : isTarget.test(call.target()))) {
        Code argument = call.arguments().get(0);
        // Propagation.REQUIRES_NEW.value() names its constant in the receiver.
        Value value =
            body.constant(
                argument instanceof Code.Call inner && inner.target() != null
                    ? inner.target()
                    : argument);
        if (call.name().startsWith("setPropagationBehavior")) {
          propagations.add(value.symbol().isEmpty() ? "?" : value.symbol());
        }
        readOnly |= call.name().equals("setReadOnly") && value.isTrue();
      }
    }
  }
}
