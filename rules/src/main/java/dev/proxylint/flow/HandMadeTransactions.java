package dev.proxylint.flow;

import dev.proxylint.container.Propagation;
import dev.proxylint.container.Transaction;
import dev.proxylint.model.Code;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Lazy;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.Callee;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Program;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Transactions that code begins by itself: with a template, or with begin and commit. */
final class HandMadeTransactions {
  private static final int CLOSED = 0;
  private static final int OPEN = 1;
  private static final List<String> BEGINNING =
      List.of("getTransaction", "begin", "beginTransaction");
  private static final Set<Integer> BEGINNING_HASHES =
      BEGINNING.stream().map(String::hashCode).collect(Collectors.toSet());

  private final CallGraph graph;
  private final Lazy<Set<String>> beginners = new Lazy<>(this::findBeginners);
  private final Map<JavaSource, Boolean> files = new HashMap<>();
  private final Map<Routine, Optional<Span>> spans = new HashMap<>();

  /** Where in a routine its own transaction is open. */
  private record Span(Paths paths, Shift boundary) {}

  HandMadeTransactions(CallGraph graph) {
    this.graph = graph;
  }

  /** The transaction that a routine has begun and not yet ended at one of its calls. */
  List<Shift> openAt(Routine routine, Code.Invocation call) {
    JavaSource file = routine.method().owner().source();
    if (!files.computeIfAbsent(
        file, key -> beginners.get().stream().anyMatch(name -> key.has(Word.CALLED, name)))) {
      return List.of();
    }
    Span span = spans.computeIfAbsent(routine, this::spanOf).orElse(null);
    if (span == null || !span.paths.reaches(call, OPEN)) {
      return List.of();
    }
    return List.of(span.paths.reaches(call, CLOSED) ? Shift.UNKNOWN : span.boundary);
  }

  /** The boundary that a transaction template or runner puts around its callback. */
  Shift boundaryOf(CallSite call) {
    Code template = call.target();
    if (template instanceof Code.Call chain && chain.name().equals("requiringNew")) {
      return Shift.boundary(Transaction.of(Propagation.REQUIRES_NEW));
    }
    TemplateSettings settings = new TemplateSettings(graph);
    if (template != null) {
      settings.read(call.routine(), call.body(), template, 0);
    }
    return settings.boundary();
  }

  /** The library's names for beginning, and those of the project's methods that leave one open. */
  private Set<String> findBeginners() {
    Program program = graph.containers().program();
    Set<String> names = new HashSet<>(BEGINNING);
    List<JavaSource> users =
        program.filesWith(Word.CALLED, "getTransaction").stream()
            .filter(file -> file.has(Word.MENTIONED, "TransactionStatus"))
            .toList();
    for (JavaClass type : program.classesIn(users)) {
      type.members().declared().stream()
          .filter(method -> method.mayInvoke(BEGINNING_HASHES) && !method.mayInvoke("commit"))
          .forEach(method -> names.add(method.name()));
    }
    return names;
  }

  private Optional<Span> spanOf(Routine routine) {
    Body body = routine.body();
    Map<Code, Integer> changes = new IdentityHashMap<>();
    TemplateSettings settings = new TemplateSettings(graph);
    for (Code node : routine.own()) {
      LibraryCall.Role role =
          node instanceof Code.Call call ? roleOf(body, call) : LibraryCall.Role.NONE;
      if (role == LibraryCall.Role.BEGIN || role == LibraryCall.Role.END) {
        changes.put(node, role == LibraryCall.Role.BEGIN ? OPEN : CLOSED);
      }
      if (role == LibraryCall.Role.BEGIN) {
        ((Code.Call) node)
            .arguments()
            .forEach(definition -> settings.read(routine, body, definition, 0));
        JavaMethod helper = body.callee((Code.Call) node).method();
        for (Code.Call inner :
            helper != null && helper.hasCode()
                ? helper.body().calls("getTransaction")
                : List.<Code.Call>of()) {
          inner
              .arguments()
              .forEach(
                  definition ->
                      settings.read(routine, Objects.requireNonNull(helper).body(), definition, 0));
        }
      }
    }
    return changes.containsValue(OPEN)
        ? Optional.of(
            new Span(
                new Paths(
                    routine.code(),
                    (state, node) -> changes.getOrDefault(node, state),
                    call -> true),
                settings.boundary()))
        : Optional.empty();
  }

  /** A method of the project that only begins or only ends counts as that call. */
  private static LibraryCall.Role roleOf(Body body, Code.Call call) {
    Callee callee = body.callee(call);
    JavaMethod helper = callee.method();
    if (helper == null || !helper.hasCode()) {
      return callee.library().role();
    }
    Set<LibraryCall.Role> roles = EnumSet.noneOf(LibraryCall.Role.class);
    if (helper.mayInvoke(BEGINNING_HASHES)
        || helper.mayInvoke(Set.of("commit".hashCode(), "rollback".hashCode()))) {
      helper
          .body()
          .invocations()
          .forEach(inner -> roles.add(helper.body().callee(inner).library().role()));
    }
    roles.retainAll(Set.of(LibraryCall.Role.BEGIN, LibraryCall.Role.END));
    return roles.size() == 1 ? roles.iterator().next() : LibraryCall.Role.NONE;
  }
}
