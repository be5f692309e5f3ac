package dev.proxylint.container.spring;

import dev.proxylint.container.Platform;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Type;
import dev.proxylint.resolve.Use;
import java.util.List;
import java.util.function.Predicate;

/** What Spring binds to the thread of a request. */
final class Requests {
  private static final List<String> REQUEST_STATE =
      List.of(
          "jakarta.servlet.ServletRequest",
          "jakarta.servlet.ServletResponse",
          "jakarta.servlet.http.HttpSession",
          "org.springframework.web.context.request.WebRequest");

  private Requests() {}

  static boolean isState(Type type) {
    return REQUEST_STATE.stream().anyMatch(type::isA);
  }

  /** Whether the applications of a class hand the request on to other threads. */
  static boolean areCarried(Spring spring, JavaClass type) {
    Platform platform = spring.containers.platform(type);
    return platform.uses(Word.CALLED, "setThreadContextInheritable")
        || platform.uses(Word.MENTIONED, "RequestAttributesThreadLocalAccessor")
        || platform.filesWith(Word.CALLED, "setRequestAttributes").stream()
            .flatMap(file -> spring.program().uses().named("setRequestAttributes", file).stream())
            .anyMatch(Requests::wrapsTasks);
  }

  /** Code that sets the request for any task that it is given, and not for one of its own. */
  private static boolean wrapsTasks(Use use) {
    Predicate<Type> isTask =
        type -> type.isA("java.lang.Runnable") || type.isA("java.util.concurrent.Callable");
    JavaMethod around = use.owner().enclosingMethod();
    return use.owner().source().has(Word.MENTIONED, "TaskDecorator")
        || (around != null ? around : use.body().method())
            .parameterTypes().stream().anyMatch(isTask)
        || use.owner().members().fields().stream().map(JavaField::type).anyMatch(isTask);
  }
}
