package dev.proxylint.fix;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Lifetime;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.Edge;
import dev.proxylint.flow.Fields;
import dev.proxylint.flow.Instances;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import java.util.List;

/** Whether a holder relies on a bean's state from one of its methods to the next. */
final class CarriedState {
  private final Application app;
  private final FieldReads reads;
  private final Bean bean;
  private final JavaClass type;
  private final Instances instances;

  CarriedState(Application app, FieldReads reads, Bean bean) {
    this.app = app;
    this.reads = reads;
    this.bean = bean;
    this.type = bean.type().raw();
    this.instances = new Instances(app, type);
  }

  /** Whether a new instance for each run of a method is what the code means. */
  boolean isAbsent() {
    if (!hasState()) {
      return true;
    }
    return reads.methods().stream()
        .allMatch(
            method ->
                !isStep(method)
                    && !handsOut(method)
                    && (reads.methods().size() == 1 || startsAndFinishes(method)));
  }

  private boolean hasState() {
    if (!type.isInView()) {
      return bean.lifetime().span() == Lifetime.Span.PROTOTYPE;
    }
    return !instances.fieldsOfIdentity().isEmpty()
        || instances.workingRoutines().stream()
            .anyMatch(
                routine -> routine.parent() == null && new Fields(type).mutates(routine.method()));
  }

  /** A method that another of the class calls may be one of several steps on one instance. */
  private boolean isStep(JavaMethod method) {
    return app.graph().callersOf(reads.routineOf(method)).stream()
        .anyMatch(edge -> edge.via() == Edge.Via.SELF);
  }

  private boolean handsOut(JavaMethod method) {
    Body body = method.body();
    return reads.in(method).stream()
        .flatMap(read -> body.destinations(read).stream())
        .map(body::parent)
        .anyMatch(user -> user instanceof Code.Exit || user instanceof Code.Assign);
  }

  /** Whether it first puts something into the instance, and last takes a result out. */
  private boolean startsAndFinishes(JavaMethod method) {
    Body body = method.body();
    List<Code.Invocation> calls =
        body.invocations().stream()
            .filter(
                call ->
                    call instanceof Code.Call
                        && body.callee(call).receiver().raw().isInView()
                        && type.isA(body.callee(call).receiver().raw()))
            .toList();
    JavaMethod first = calls.size() < 2 ? null : body.callee(calls.get(0)).method();
    if (first == null) {
      return false;
    }
    Code.Invocation last = calls.get(calls.size() - 1);
    JavaMethod taking = body.callee(last).method();
    return new Fields(type).mutates(type.members().implementationOf(first))
        && taking != null
        && !new Fields(type).mutates(type.members().implementationOf(taking))
        && !taking.returnType().raw().is("void")
        && reads.methods().stream()
            .allMatch(
                other ->
                    other.body().invocations().stream()
                        .anyMatch(call -> other.body().callee(call).method() == first));
  }
}
