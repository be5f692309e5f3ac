package dev.proxylint.spring;

import dev.proxylint.harness.Container;
import jakarta.servlet.http.HttpSession;
import java.util.concurrent.Callable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** A refreshed application context. */
record SpringDeployment(ConfigurableApplicationContext context) implements Container.Deployment {
  @Override
  public Object lookUp(Class<?> type) {
    return type.isInstance(context) ? context : context.getBean(type);
  }

  @Override
  public <T> T inRequest(Callable<T> work) throws Exception {
    return inSession(new MockHttpSession(), work);
  }

  /** Runs the work in a new request of this session. */
  static <T> T inSession(HttpSession session, Callable<T> work) throws Exception {
    MockHttpServletRequest request = new MockHttpServletRequest();
    request.setSession(session);
    ServletRequestAttributes attributes = new ServletRequestAttributes(request);
    RequestContextHolder.setRequestAttributes(attributes);
    try {
      return work.call();
    } finally {
      RequestContextHolder.resetRequestAttributes();
      attributes.requestCompleted();
    }
  }

  @Override
  public void stop() {
    context.close();
  }
}
