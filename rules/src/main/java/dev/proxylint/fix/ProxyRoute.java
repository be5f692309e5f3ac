package dev.proxylint.fix;

import dev.proxylint.api.Fix;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Idioms;
import dev.proxylint.container.Propagation;
import dev.proxylint.container.Rollback;
import dev.proxylint.container.Terms;
import dev.proxylint.container.Transaction;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Context;
import dev.proxylint.flow.Fields;
import dev.proxylint.flow.Handlers;
import dev.proxylint.flow.Instances;
import dev.proxylint.flow.SelfCall;
import dev.proxylint.model.Code;
import dev.proxylint.read.java.Tokens;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Sends a call on {@code this} through the bean's proxy. */
final class ProxyRoute {
  private final Fixes fixes;
  private final Application app;
  private final SelfCall self;
  private final CallSite call;
  private final JavaClass type;

  ProxyRoute(Fixes fixes, SelfCall self) {
    this.fixes = fixes;
    this.app = fixes.app();
    this.self = self;
    this.call = self.call();
    this.type = self.bean();
  }

  Optional<Fix> fix() {
    Bean bean = InjectedField.soleBean(app, type);
    if (bean == null
        || !isPlainCall()
        || !isProxyReady(bean)
        || mayFail()
        || needsThisInstance(bean)) {
      return Optional.empty();
    }
    List<Type> views = views();
    Idioms.Handle handle = self.container().idioms().self(bean, self.target(), views);
    if (handle == null) {
      return Optional.empty();
    }
    Patch patch = fixes.patch(type);
    InjectedField field = new InjectedField(app, patch, bean, self.caller());
    String proxy = field.existing(bean, views);
    if (proxy == null) {
      proxy =
          field.through(handle, handle.route() == Idioms.Handle.Route.CONTEXT ? "context" : "self");
    }
    if (proxy == null) {
      return Optional.empty();
    }
    Tokens tokens = patch.tokens();
    int name = tokens.at(call.site());
    if (call.target() == null) {
      patch.before(name, proxy + ".");
    } else {
      List<Integer> receivers =
          tokens.occurrences("this", tokens.first(call.body().method().decl().extent()), name);
      int receiver = receivers.isEmpty() ? name : receivers.get(receivers.size() - 1);
      if (receiver == name) {
        return Optional.empty();
      }
      patch.replace(tokens.startOfName(receiver), receiver, proxy);
    }
    return patch.titled("Call " + self.target().display() + " through the proxy");
  }

  /** Written in the bean's own class, on nothing or on {@code this}: no alias, no {@code super}. */
  private boolean isPlainCall() {
    JavaClass lexical = call.body().method().owner();
    while (lexical != null && lexical != type) {
      lexical = lexical.outer();
    }
    // An inner class that extends the bean's class has its own, empty, copy of the field.
    return lexical != null
        && (call.body().method().owner() == type || !call.body().method().owner().isA(type))
        && (call.target() == null
            || (call.target() instanceof Code.This receiver && !receiver.isSuper()));
  }

  private boolean isProxyReady(Bean bean) {
    Timing timing = new Timing(app);
    return !timing.mayRunOutsideService(self.caller())
        && !(bean.lifetime().needsRequest() && timing.mayRunOutsideRequest(self.caller()));
  }

  /** Another instance from the pool would not have what this one has put into its fields. */
  private boolean needsThisInstance(Bean bean) {
    if (!self.container().idioms().isPooled(bean)) {
      return false;
    }
    Instances instances = new Instances(app, type);
    Set<JavaField> used = new Fields(self.bean()).usedBy(self.target());
    return instances.workingRoutines().stream()
        .filter(routine -> routine.parent() == null)
        .anyMatch(
            routine ->
                !Collections.disjoint(used, new Fields(self.bean()).changedBy(routine.method())));
  }

  /** The proxy applies all advice of the method, not only the one that was missed. */
  private boolean mayFail() {
    return app.containers().advice(type, self.target()).stream()
        .filter(Advice::needsProxy)
        .anyMatch(this::mayFail);
  }

  private boolean mayFail(Advice advice) {
    if (advice.terms() instanceof Transaction wanted) {
      return app.transactions().at(call).possible().stream()
          .anyMatch(context -> failsIn(context, wanted));
    }
    if (advice.terms() instanceof Terms.Lock lock) {
      // A thread that holds the read lock is refused the write lock.
      return lock.exclusive()
          && !app.guards()
              .covers(
                  self.caller(), held -> held.terms() instanceof Terms.Lock own && own.exclusive());
    }
    if (advice.kind() == Advice.Kind.ASYNC) {
      Type result = self.target().returnType();
      return !result.raw().is("void")
          && !result.raw().simpleName().endsWith("Future")
          && !result.isA("java.util.concurrent.CompletionStage");
    }
    // A caller that holds the last permit of a shared limit would wait for itself.
    return advice.terms() == Terms.Plain.SHARED
        && app.guards().covers(self.caller(), held -> held.identity().equals(advice.identity()));
  }

  /** A call that works today would throw, or doom a transaction that its caller means to save. */
  private boolean failsIn(Context context, Transaction wanted) {
    Propagation propagation = wanted.propagation();
    if (!context.isActive()) {
      return context.isNone() && propagation == Propagation.MANDATORY;
    }
    if (propagation == Propagation.NESTED) {
      return self.container().interception().refusesSavepoints(type, wanted) != null;
    }
    return propagation == Propagation.NEVER
        || (propagation.joins() && survivesRollback(wanted.rollback()));
  }

  private boolean survivesRollback(Rollback rollback) {
    JavaClass unchecked = app.program().library("java.lang.RuntimeException");
    return Handlers.around(self.caller(), call.invocation()).stream()
        .filter(handler -> Handlers.swallows(self.caller(), handler))
        .flatMap(handler -> handler.types().stream())
        .map(caught -> call.body().method().scope().type(caught).raw())
        .anyMatch(caught -> unchecked.isA(caught) || rollback.rollsBack(caught));
  }

  /** The class, and the interfaces on which the call compiles just as it does now. */
  private List<Type> views() {
    JavaMethod target = self.target();
    Type own = type.thisType();
    List<Type> views = new ArrayList<>(List.of(own));
    Type result = target.returnType().with(own.as(target.owner()).bindings());
    for (JavaClass ancestor : type.ancestors()) {
      for (JavaMethod declared : type.members().declarationsOf(target)) {
        if (ancestor.isInterface()
            && ancestor.isA(declared.owner())
            && declared.owner().isInterface()
            && declared.returnType().with(own.as(declared.owner()).bindings()).equals(result)
            && Set.copyOf(declared.thrown()).equals(Set.copyOf(target.thrown()))) {
          views.add(own.as(ancestor));
        }
      }
    }
    return views;
  }
}
