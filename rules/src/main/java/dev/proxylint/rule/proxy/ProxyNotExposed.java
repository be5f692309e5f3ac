package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Container;
import dev.proxylint.container.Obstacle;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Edge;
import dev.proxylint.flow.Handlers;
import dev.proxylint.flow.Routine;
import dev.proxylint.flow.Trail;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.Set;

/** The current proxy is asked for where there is none. */
final class ProxyNotExposed implements Rule.OnCall {
  @Override
  public RuleId id() {
    return RuleId.PROXY_NOT_EXPOSED;
  }

  @Override
  public Set<String> names(Application app) {
    return Set.of("currentProxy");
  }

  @Override
  public void check(Application app, CallSite call, Findings findings) {
    Routine routine = call.routine();
    if (call.role() != LibraryCall.Role.CURRENT_PROXY
        || !Handlers.around(routine, call.invocation()).isEmpty()) {
      return;
    }
    Routine user = routine.method().isStatic() ? beanCalling(app, routine) : routine;
    Container container = user.container();
    if (container == null) {
      return;
    }
    JavaClass bean = user.top().self();
    Obstacle obstacle = container.interception().hidesProxy(bean);
    Trail outside = user == routine ? app.threads().outsideProxiedCall(routine) : null;
    if (outside != null) {
      findings
          .at(
              call.site(),
              "currentProxy() will throw IllegalStateException: no proxied call is under way on this thread")
          .along(outside.inward())
          .advise(
              "inject "
                  + container.wording().provider().replace("%s", bean.display())
                  + " and use that instead");
    } else if (obstacle != null) {
      findings
          .at(call.site(), "currentProxy() will fail, because " + obstacle.reason())
          .note(obstacle.effect())
          .advise(obstacle.remedy());
    }
  }

  /** A static helper fails for a bean that has no proxy to find; with no such caller, itself. */
  private static Routine beanCalling(Application app, Routine helper) {
    for (Edge edge : app.graph().callersOf(helper)) {
      Container container = edge.from().container();
      if (container != null
          && Handlers.around(edge.from(), edge.at()).isEmpty()
          && container.interception().hidesProxy(edge.from().top().self()) != null) {
        return edge.from();
      }
    }
    return helper;
  }
}
