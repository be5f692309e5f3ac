package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Bean;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Conditions;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Type;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Repair;
import dev.proxylint.rule.Rule;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A factory method is called where the container does not intercept it. */
final class DirectBeanMethodCall implements Rule.OnCall {
  @Override
  public RuleId id() {
    return RuleId.DIRECT_BEAN_METHOD_CALL;
  }

  @Override
  public Set<String> names(Application app) {
    Set<String> names = new HashSet<>();
    for (JavaClass type : app.candidates()) {
      for (JavaMethod method : type.members().declared()) {
        if (app.containers().productOf(method) != null) {
          names.add(method.name());
        }
      }
    }
    return names;
  }

  @Override
  public void check(Application app, CallSite call, Findings findings) {
    JavaMethod named = call.callee().method();
    if (named == null || !named.owner().isInView()) {
      return;
    }
    JavaClass self = call.self();
    boolean isSuper = call.target() instanceof Code.This target && target.isSuper();
    JavaMethod factory = self == null || isSuper ? named : self.members().implementationOf(named);
    Bean product = app.containers().productOf(factory);
    if (product == null
        || product.lifetime().isPerHolder()
        || isSuper
        || isIntercepted(call, factory, product)
        || !makesState(product)
        || returnsField(factory)
        || standsInFor(app, call, factory)) {
      return;
    }
    findings
        .at(
            call.site(),
            factory.display()
                + " will make a second "
                + product.display()
                + " that "
                + product.container().wording().name()
                + " does not manage")
        .label("a plain method call: nothing intercepts it here")
        .because(factory.site(), "makes the " + product.lifetime().name() + " bean")
        .note(
            "the new object shares no state with the bean, and gets no advice or life-cycle callbacks")
        .advise("inject the " + product.display() + " instead, for example as a parameter")
        .repair(new Repair.InjectBean(call, product));
  }

  private static boolean isIntercepted(CallSite call, JavaMethod factory, Bean product) {
    Code target = call.target();
    if (target != null
        && call.body().origins(target).stream().allMatch(Code.New.class::isInstance)) {
      // Code that builds its own configuration object outside a container has no bean to miss.
      return call.routine().container() == null;
    }
    JavaClass self = call.self();
    return product
        .container()
        .wiring()
        .interceptsFactory(self != null ? self : call.callee().receiver().raw(), factory);
  }

  /** A method that only returns a field, or fills it while it is empty, makes one object. */
  private static boolean returnsField(JavaMethod factory) {
    Body body = factory.body();
    return !body.returned().isEmpty()
        && body.returned().stream()
            .allMatch(
                value ->
                    value instanceof Code.Name
                        && (body.invocations().isEmpty() || isFilledOnce(body, body.field(value))));
  }

  private static boolean isFilledOnce(Body body, @Nullable JavaField field) {
    return field != null
        && !body.assignmentsTo(field).isEmpty()
        && body.assignmentsTo(field).stream()
            .allMatch(
                assign ->
                    Conditions.before(body, assign).stream()
                        .map(Conditions::missingAfter)
                        .anyMatch(missing -> missing != null && body.field(missing) == field));
  }

  /** A second string or number is the same as the first. */
  private static boolean makesState(Bean product) {
    Type type = product.type();
    return !type.isPrimitive()
        && !type.isA("java.lang.String")
        && !type.isA("java.lang.Number")
        && !type.isA("java.lang.Boolean");
  }

  /** A factory that returns what a conditional one makes defines the bean in the other's place. */
  private static boolean standsInFor(Application app, CallSite call, JavaMethod factory) {
    JavaMethod caller = call.routine().method();
    return app.containers().productOf(caller) != null
        && call.body().parent(call.invocation()) instanceof Code.Exit
        && Stream.of(caller, caller.owner(), factory, factory.owner())
            .flatMap(element -> element.marks().direct().stream())
            .anyMatch(
                mark -> mark.written().simpleName().matches("Conditional.*|Profile|Alternative"));
  }
}
