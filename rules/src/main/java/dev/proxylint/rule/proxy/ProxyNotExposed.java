package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Container;
import dev.proxylint.container.Obstacle;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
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
    Container container = routine.container();
    if (call.role() != LibraryCall.Role.CURRENT_PROXY
        || container == null
        || !Handlers.around(routine, call.invocation()).isEmpty()) {
      return;
    }
    JavaClass bean = routine.top().self();
    Obstacle obstacle = container.interception().hidesProxy(bean);
    Trail outside = app.threads().outsideProxiedCall(routine);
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
}
