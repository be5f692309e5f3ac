package dev.proxylint.flow;

import dev.proxylint.container.Entry;
import dev.proxylint.container.Platform;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Lazy;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Which listeners a published event reaches, on the publisher's own call. */
final class Events {
  static final String PUBLISH = "publishEvent";

  private final CallGraph graph;
  private final Lazy<Map<JavaClass, List<Routine>>> byEvent = new Lazy<>(this::findListeners);

  private final Lazy<Map<JavaClass, List<CallSite>>> publishers = new Lazy<>(this::findPublishers);

  Events(CallGraph graph) {
    this.graph = graph;
  }

  static Edge edge(CallSite call, Routine listener) {
    return new Edge(
        call.routine(), call.invocation(), call.site(), listener, Edge.Via.PROXY, call.shifts());
  }

  /** The calls that publish what may be an event of a listener. */
  Set<CallSite> mayReach(JavaMethod listener) {
    Set<CallSite> calls = new LinkedHashSet<>();
    for (Type event : Entry.eventsOf(listener)) {
      JavaClass type = event.raw();
      if (type.isInView()) {
        Stream.concat(type.ancestors().stream(), type.program().subtypes(type).stream())
            .forEach(given -> calls.addAll(publishers.get().getOrDefault(given, List.of())));
      }
    }
    return calls;
  }

  /** To the listeners that a call surely reaches. */
  List<Edge> raisedBy(CallSite call) {
    if (!call.name().equals(PUBLISH) || call.arguments().size() != 1 || !call.edges().isEmpty()) {
      return List.of();
    }
    Platform platform = graph.containers().platform(call.routine().method().owner());
    // A multicaster of the application's own may run its listeners anywhere.
    if (platform.uses(Word.MENTIONED, "SimpleApplicationEventMulticaster")) {
      return List.of();
    }
    return call.body().typeOf(call.arguments().get(0)).raw().ancestors().stream()
        .flatMap(type -> byEvent.get().getOrDefault(type, List.of()).stream())
        .filter(listener -> platform.includes(listener.self()))
        .map(listener -> edge(call, listener))
        .toList();
  }

  private Map<JavaClass, List<Routine>> findListeners() {
    Program program = graph.containers().program();
    Set<JavaSource> files = new LinkedHashSet<>(program.filesAnnotated(List.of("EventListener")));
    files.addAll(program.filesWith(Word.SUPERTYPE, "ApplicationListener"));
    Map<JavaClass, List<Routine>> found = new HashMap<>();
    for (JavaClass type : program.classesIn(files)) {
      for (JavaMethod method : type.members().declared()) {
        if (method.hasCode()
            && Entry.of(type, method) == Entry.LISTENER
            && graph.containers().of(type) != null
            && method.marks().direct().stream()
                .noneMatch(mark -> mark.value("condition").isSet())) {
          Entry.eventsOf(method).stream()
              .filter(
                  event ->
                      event.raw().isInView()
                          && event.arguments().isEmpty()
                          && event.variable().isEmpty())
              .forEach(
                  event ->
                      found
                          .computeIfAbsent(event.raw(), key -> new ArrayList<>())
                          .add(graph.routine(type, method)));
        }
      }
    }
    return found;
  }

  /** The calls that publish an event of the project, by its declared class. */
  private Map<JavaClass, List<CallSite>> findPublishers() {
    Map<JavaClass, List<CallSite>> found = new HashMap<>();
    Stream.of(PUBLISH, "fire")
        .flatMap(name -> graph.containers().program().uses().callsNamed(name).stream())
        .flatMap(use -> graph.sitesOf(use).stream())
        .filter(call -> call.arguments().size() == 1 && call.edges().isEmpty())
        .forEach(
            call -> {
              JavaClass given = call.body().typeOf(call.arguments().get(0)).raw();
              // No list of subtypes has a local class.
              JavaClass named = given.enclosingMethod() == null ? given : given.superclass();
              if (named != null && named.isInView()) {
                found.computeIfAbsent(named, key -> new ArrayList<>()).add(call);
              }
            });
    return found;
  }
}
