package dev.proxylint.flow;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Container;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Injection;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Type;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The beans that calls fetch: from a provider, from the container, or from a factory method. */
public final class Lookups {
  private Lookups() {}

  /** The one bean that a call returns, or null. */
  public static @Nullable Bean beanOf(Application app, CallSite call) {
    Containers containers = app.containers();
    JavaClass from = call.routine().top().self();
    List<Bean> beans = List.of();
    JavaMethod method = call.callee().method();
    if (call.role() == LibraryCall.Role.PROVIDE) {
      Injection point = providerOf(app, call);
      beans = point == null ? List.of() : containers.resolve(point);
    } else if (call.role() == LibraryCall.Role.LOOKUP && !call.arguments().isEmpty()) {
      Type first = call.body().typeOf(call.arguments().get(0));
      String name = call.body().constant(call.arguments().get(0)).string();
      if (first.raw().is("java.lang.Class")) {
        beans =
            first.argument(0).variable().isEmpty()
                ? containers.assignableTo(first.argument(0), containers.platform(from))
                : beans;
      } else if (name != null) {
        beans =
            containers.around(from).stream()
                .flatMap(container -> container.wiring().named(name, from).stream())
                .toList();
      }
    } else if (method != null && method.owner().isInView()) {
      Container container =
          method.marks().direct().isEmpty() || call.self() == null ? null : containers.of(from);
      Bean fetched = container == null ? null : container.wiring().lookupMethods(from).get(method);
      beans = Stream.ofNullable(fetched != null ? fetched : containers.productOf(method)).toList();
    }
    return beans.size() == 1 ? beans.get(0) : null;
  }

  /** The arguments that a look-up passes on to the bean's constructor. */
  public static List<Code> constructorArguments(CallSite call) {
    List<Code> arguments = call.arguments();
    if (call.role() == LibraryCall.Role.PROVIDE) {
      return call.name().equals("getObject") ? arguments : List.of();
    }
    if (call.role() != LibraryCall.Role.LOOKUP
        || arguments.size() < 2
        || !call.callee().receiver().isA("org.springframework.beans.factory.BeanFactory")) {
      return List.of();
    }
    Type second = call.body().typeOf(arguments.get(1));
    boolean isType =
        arguments.size() == 2
            && (second.raw().is("java.lang.Class")
                || second.isUnknown()
                || second.raw().display().equals("ParameterizedTypeReference"));
    return isType && !call.body().typeOf(arguments.get(0)).raw().is("java.lang.Class")
        ? List.of()
        : arguments.subList(1, arguments.size());
  }

  private static @Nullable Injection providerOf(Application app, CallSite call) {
    if (call.target() instanceof Code.Local local) {
      for (Bean holder : app.containers().beans(call.routine().top().self())) {
        for (Injection point : app.containers().injections(holder)) {
          if (point.parameter() == local.variable()) {
            return point;
          }
        }
      }
    }
    return call.injection();
  }
}
