package dev.proxylint.flow;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Injection;
import dev.proxylint.container.Propagation;
import dev.proxylint.container.Rollback;
import dev.proxylint.container.Transaction;
import dev.proxylint.model.Code;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.Callee;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Value;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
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
        file, key -> BEGINNING.stream().anyMatch(name -> key.has(Word.CALLED, name)))) {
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
    Settings settings = new Settings();
    if (template != null) {
      settings.read(call.routine(), call.body(), template, 0);
    }
    return settings.boundary();
  }

  private Optional<Span> spanOf(Routine routine) {
    Body body = routine.body();
    Map<Code, Integer> changes = new IdentityHashMap<>();
    Settings settings = new Settings();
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

  /** A method of the same class that only begins or only ends counts as that call. */
  private static LibraryCall.Role roleOf(Body body, Code.Call call) {
    Callee callee = body.callee(call);
    JavaMethod helper = callee.method();
    if (helper == null || helper.owner() != body.method().owner() || !helper.hasCode()) {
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

  /** What has been set on a template or a transaction definition. */
  private final class Settings {
    private final Set<String> propagations = new TreeSet<>();
    private boolean readOnly;

    Shift boundary() {
      Propagation propagation =
          propagations.size() > 1 ? null : Propagation.named(String.join("", propagations));
      return propagation == null
          ? Shift.UNKNOWN
          : Shift.boundary(new Transaction(propagation, readOnly, "", Rollback.ALL));
    }

    /** Reads the setters that are called on a value, wherever it comes from. */
    void read(Routine routine, Body body, Code value, int depth) {
      if (depth > 4) {
        return;
      }
      if (value instanceof Code.Local local) {
        setters(
            body,
            target -> target instanceof Code.Local other && other.variable() == local.variable());
      }
      for (Code origin : body.origins(value)) {
        JavaField field = body.field(origin);
        JavaMethod maker = origin instanceof Code.Call call ? body.callee(call).method() : null;
        if (field != null && field.owner().isInView()) {
          readField(routine, field, depth);
        } else if (maker != null && maker.hasCode()) {
          maker.body().returned().forEach(result -> read(routine, maker.body(), result, depth + 1));
        } else if (origin instanceof Code.New creation) {
          for (Code argument : creation.arguments()) {
            String constant = body.constant(argument).symbol();
            if (constant.startsWith("PROPAGATION_")) {
              propagations.add(constant);
            } else if (!body.typeOf(argument).raw().name().endsWith("Manager")) {
              read(routine, body, argument, depth + 1);
            }
          }
        }
      }
    }

    private void readField(Routine routine, JavaField field, int depth) {
      for (JavaMethod method : field.owner().members().declared()) {
        Body body = method.body();
        setters(body, target -> body.field(target) == field);
        body.all(Code.Assign.class).stream()
            .filter(assign -> body.field(assign.target()) == field)
            .forEach(assign -> read(routine, body, assign.value(), depth + 1));
      }
      Injection point = graph.containers().injectionOf(routine.top().self(), field);
      for (Bean bean : point == null ? List.<Bean>of() : graph.containers().resolve(point)) {
        JavaMethod factory = bean.factory();
        if (factory != null) {
          factory
              .body()
              .returned()
              .forEach(result -> read(routine, factory.body(), result, depth + 1));
        }
      }
    }

    private void setters(Body body, Predicate<Code> isTarget) {
      for (Code.Invocation invocation : body.invocations()) {
        if (invocation instanceof Code.Call call
            && call.arguments().size() == 1
            && call.name().startsWith("set")
            && call.target() != null
            && isTarget.test(call.target())) {
          Code argument = call.arguments().get(0);
          // Propagation.REQUIRES_NEW.value() names its constant in the receiver.
          Value value =
              body.constant(
                  argument instanceof Code.Call inner && inner.target() != null
                      ? inner.target()
                      : argument);
          if (call.name().startsWith("setPropagationBehavior")) {
            propagations.add(value.symbol().isEmpty() ? "?" : value.symbol());
          }
          readOnly |= call.name().equals("setReadOnly") && value.isTrue();
        }
      }
    }
  }
}
