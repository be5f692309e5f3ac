package dev.proxylint.flow;

import dev.proxylint.container.Advice;
import dev.proxylint.container.Container;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Obstacle;
import dev.proxylint.model.Code;
import dev.proxylint.model.Site;
import dev.proxylint.model.Variable;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A call on the raw {@code this} of a bean, and one advice of the called method that it skips.
 *
 * @param bean the class of the instance
 */
public record SelfCall(
    CallSite call, JavaClass bean, JavaMethod target, Advice advice, Container container) {
  public Routine caller() {
    return call.routine();
  }

  public Site site() {
    return call.site();
  }

  /** Whether the call hands on the calling method's parameter at this position, unchanged. */
  public @Nullable Variable passedOn(int index) {
    return new Passing(call, target).at(index);
  }

  /** An expression of the called method, such as {@code #id}, in the terms of the calling one. */
  public String inCallerTerms(String expression) {
    return new Passing(call, target).inCallerTerms(expression);
  }

  /** Whether the arguments are exactly the calling method's parameters. */
  public boolean passesAllOn() {
    List<Variable> own = caller().top().method().parameters();
    return own.size() == call.arguments().size()
        && IntStream.range(0, own.size()).allMatch(i -> passedOn(i) == own.get(i));
  }

  static List<SelfCall> allIn(CallGraph graph, JavaClass type) {
    Containers containers = graph.containers();
    Set<Integer> names = new HashSet<>();
    for (JavaClass lexical = type;
        lexical != null;
        lexical = lexical.isStatic() ? null : lexical.outer()) {
      JavaClass bean = lexical == type ? type : graph.contextsOf(lexical).get(0);
      for (JavaMethod method :
          containers.isAdvised(bean) ? bean.members().effective() : List.<JavaMethod>of()) {
        if (containers.advice(bean, method).stream().anyMatch(Advice::needsProxy)) {
          names.add(method.name().hashCode());
        }
      }
    }
    List<SelfCall> found = new ArrayList<>();
    for (Routine top : names.isEmpty() ? List.<Routine>of() : graph.routinesOf(type)) {
      if (top.method().mayInvoke(names) && !runsOnProxy(top)) {
        for (Routine routine : top.withClosures()) {
          routine.calls().stream()
              .filter(call -> names.contains(call.name().hashCode()))
              .forEach(call -> add(containers, call, found));
        }
      }
    }

    return found;
  }

  private static void add(Containers containers, CallSite call, List<SelfCall> found) {
    JavaClass bean = call.self();
    JavaMethod named = call.callee().method();
    Container container = bean == null ? null : containers.of(bean);
    if (bean == null || named == null || container == null) {
      return;
    }
    JavaMethod target = bean.members().implementationOf(named);
    if (call.target() instanceof Code.This self && self.isSuper()) {
      // An override that calls on to super stands for it, and has been through the proxy itself.
      if (target != named
          && (target == bean.members().implementationOf(call.routine().top().method()))) {
        return;
      }
      target = named;
    }
    for (Advice advice : containers.advice(bean, target)) {
      // Advice that the proxy could not apply either is reported at the declaration.
      Obstacle obstacle = container.interception().obstacle(bean, target, advice);
      if (advice.needsProxy()
          && (obstacle == null || obstacle.outcome() == Obstacle.Outcome.CALLBACK)) {
        found.add(new SelfCall(call, bean, target, advice, container));
      }
    }
  }

  /** In a method that the proxy cannot override, {@code this} is the proxy. */
  private static boolean runsOnProxy(Routine routine) {
    Container container = routine.container();
    Obstacle obstacle =
        container == null || routine.method().isInitializer()
            ? null
            : container.interception().obstacle(routine.self(), routine.method());
    return obstacle != null && obstacle.outcome() == Obstacle.Outcome.EMPTY_FIELDS;
  }
}
