package dev.proxylint.engine;

import dev.proxylint.container.Injection;
import dev.proxylint.container.Platform;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.Routine;
import dev.proxylint.model.MethodDecl;
import dev.proxylint.model.Site;
import dev.proxylint.resolve.JavaClass;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What a verbose run says: which container it assumed, and which calls it could not resolve. */
final class Remarks {
  private final Application app;
  private final Subjects subjects;

  Remarks(Application app, Subjects subjects) {
    this.app = app;
    this.subjects = subjects;
  }

  List<String> all() {
    List<String> remarks = new ArrayList<>();
    Set<JavaClass> classes = subjects.classes(List.of());
    for (Path module : new TreeSet<>(subjects.modules())) {
      Platform platform = app.containers().platform(module);
      String names =
          app.containers().in(module).stream()
              .map(container -> container.describe(platform))
              .collect(Collectors.joining(", "));
      remarks.add(module + ": " + (names.isEmpty() ? "no container" : names));
    }
    Map<Site, String> blind = new TreeMap<>();
    Set<Site> calls = new HashSet<>();
    Set<Site> inherited = new HashSet<>();
    for (JavaClass type : classes) {
      for (Routine top :
          app.containers().isAdvised(type) ? app.graph().routinesOf(type) : List.<Routine>of()) {
        top.withClosures().stream()
            .flatMap(routine -> routine.calls().stream())
            .filter(call -> call.self() == type && !call.name().equals(MethodDecl.CONSTRUCTOR))
            .forEach(
                call -> {
                  calls.add(call.site());
                  if (call.callee().method() == null
                      && type.members().named(call.name()).isEmpty()) {
                    inherited.add(call.site());
                  } else if (call.callee().method() == null) {
                    blind.put(
                        call.site(), call.name() + "(): cannot tell which overload is called");
                  }
                });
      }
      app.containers().beans(type).stream()
          .flatMap(bean -> app.containers().injections(bean).stream())
          .filter(
              point ->
                  point.isEager()
                      && point.type().raw().isInView()
                      && point.form() == Injection.Form.DIRECT
                      && app.containers().resolve(point).isEmpty()
                      && app.containers()
                              .assignableTo(point.type(), app.containers().platform(type))
                              .size()
                          > 1)
          .forEach(
              point ->
                  remarks.add(
                      point.site().file()
                          + ":"
                          + point.site().line()
                          + ": cannot tell which "
                          + point.type().raw().display()
                          + " is injected"));
    }
    blind.forEach((site, text) -> remarks.add(site.file() + ":" + site.line() + ": " + text));
    remarks.add(
        "calls on this in advised beans: "
            + calls.size()
            + ", unresolved: "
            + blind.size()
            + ", to methods of classes that are not in view: "
            + inherited.size());
    return remarks;
  }
}
