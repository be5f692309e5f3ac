package dev.proxylint.flow;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Container;
import dev.proxylint.container.Injection;
import dev.proxylint.model.Code;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.Callee;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Type;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells what a call is made on: the raw {@code this}, an injected bean, or a new object. */
final class Receivers {
  private static final int MAX_DEPTH = 4;

  private static final Pattern REMOTE =
      Pattern.compile("(?i).*(host|url|remote|rpc|stub).*|target");

  private Receivers() {}

  static @Nullable JavaClass selfOf(CallGraph graph, Routine routine, Code.Invocation invocation) {
    if (!(invocation instanceof Code.Call call)) {
      return null;
    }
    if (call.target() != null) {
      return selfOf(graph, routine, routine.body(), call.target(), 0);
    }
    JavaClass lexical = routine.body().callee(call).implicitThis();
    return lexical == null ? null : routine.selfFor(lexical);
  }

  /** The injection point whose field or parameter an expression reads. */
  static @Nullable Injection injectionOf(CallGraph graph, Routine routine, Code value) {
    Body body = routine.body();
    List<Code> origins = body.origins(value);
    Code origin = origins.size() == 1 ? origins.get(0) : value;
    if (origin instanceof Code.Call call
        && call.arguments().isEmpty()
        && (call.target() == null || call.target() instanceof Code.This)) {
      JavaMethod getter = body.callee(call).method();
      List<Code> returned =
          getter != null && getter.hasCode() && getter.invokesNothing()
              ? getter.body().returned()
              : List.of();
      if (getter != null && returned.size() == 1) {
        body = getter.body();
        origin = returned.get(0);
      }
    }
    if (origin instanceof Code.Local local
        && routine.parent() == null
        && routine.method().parameters().contains(local.variable())) {
      Bean product = graph.containers().productOf(routine.method());
      List<Bean> holders =
          product != null
              ? List.of(product)
              : routine.method().isConstructor()
                  ? graph.containers().beans(routine.self())
                  : List.of();
      return holders.stream()
          .flatMap(holder -> graph.containers().injections(holder).stream())
          .filter(point -> point.parameter() == local.variable())
          .findFirst()
          .orElse(null);
    }
    JavaField field = body.field(origin);
    if (field == null
        || !(origin instanceof Code.Name name)
        || (name.target() != null && !(name.target() instanceof Code.This))) {
      return null;
    }
    for (JavaClass lexical = routine.method().owner(); lexical != null; lexical = lexical.outer()) {
      if (lexical.isA(field.owner())) {
        return graph.containers().injectionOf(routine.selfFor(lexical), field);
      }
    }
    return null;
  }

  /** Whether a chain of calls makes a client of an interface: its implementation runs elsewhere. */
  static boolean isRemoteStub(Body body, Code value) {
    boolean namesInterface = false;
    boolean namesAddress = false;
    List<Code> origins = body.origins(value);
    for (Code at = origins.size() == 1 ? origins.get(0) : null;
        at instanceof Code.Call call;
        at = call.target()) {
      namesInterface |= call.arguments().stream().anyMatch(Code.ClassLiteral.class::isInstance);
      namesAddress |= REMOTE.matcher(call.name()).matches();
    }
    return namesInterface && namesAddress;
  }

  /** The class of the object, if it is always made here with {@code new}. */
  static @Nullable JavaClass createdClassOf(Body body, Code value) {
    List<Code> origins = body.origins(value);
    return origins.size() == 1 && origins.get(0) instanceof Code.New creation
        ? body.created(creation)
        : null;
  }

  private static @Nullable JavaClass selfOf(
      CallGraph graph, Routine routine, Body body, Code value, int depth) {
    JavaClass found = null;
    for (Code origin : body.origins(value)) {
      found = depth > MAX_DEPTH ? null : selfOfOrigin(graph, routine, body, origin, depth);
      if (found == null) {
        return null;
      }
    }
    return found;
  }

  private static @Nullable JavaClass selfOfOrigin(
      CallGraph graph, Routine routine, Body body, Code origin, int depth) {
    JavaClass owner = body.method().owner();
    if (origin instanceof Code.This self) {
      JavaClass named =
          self.qualifier().isEmpty() ? owner : owner.scope().classNamed(self.qualifier());
      return instanceOf(routine, self.isSuper() && named.isInterface() ? owner : named);
    }
    if (origin instanceof Code.Local local) {
      Body home = body.declaring(local.variable());
      return home == body
          ? null
          : allSelf(graph, routine, home, home.valuesOf(local.variable()), depth);
    }
    if (origin instanceof Code.Name name
        && (name.target() == null || name.target() instanceof Code.This)) {
      return fieldAlias(graph, routine, body.field(name), depth);
    }
    if (!(origin instanceof Code.Call call) || !mayBeOwn(body.typeOf(call), owner)) {
      return null;
    }
    Callee callee = body.callee(call);
    if (callee.library().role() == LibraryCall.Role.PROVIDE) {
      Container container = routine.container();
      JavaClass self = routine.top().self();
      return container != null
              && body.typeOf(call).raw() == self
              && container.interception().providesRawSelf(self)
          ? self
          : null;
    }
    JavaClass receiver =
        call.target() != null
            ? selfOf(graph, routine, body, call.target(), depth + 1)
            : callee.implicitThis() == null ? null : instanceOf(routine, callee.implicitThis());
    JavaMethod named = callee.method();
    if (receiver == null || named == null) {
      return null;
    }
    JavaMethod method = receiver.members().implementationOf(named);
    return method.hasCode()
        ? allSelf(graph, routine, method.body(), method.body().returned(), depth)
        : null;
  }

  /** A field that is given {@code this} and nothing else. */
  private static @Nullable JavaClass fieldAlias(
      CallGraph graph, Routine routine, @Nullable JavaField field, int depth) {
    if (field == null
        || !field.owner().isInView()
        || !mayBeOwn(field.type(), field.owner())
        || !field.marks().direct().isEmpty()) {
      return null;
    }
    JavaClass found = null;
    for (JavaMethod method : field.owner().members().declared()) {
      Body body = method.body();
      for (Code.Assign assign : body.all(Code.Assign.class)) {
        if (body.field(assign.target()) == field) {
          found = selfOf(graph, routine, body, assign.value(), depth + 1);
          if (found == null) {
            return null;
          }
        }
      }
    }
    return found;
  }

  private static @Nullable JavaClass allSelf(
      CallGraph graph, Routine routine, Body body, List<Code> values, int depth) {
    JavaClass found = null;
    for (Code value : values) {
      found = selfOf(graph, routine, body, value, depth + 1);
      if (found == null) {
        return null;
      }
    }
    return found;
  }

  /** The instance that is {@code this} in code of a class: the routine's own, or an outer one. */
  private static JavaClass instanceOf(Routine routine, JavaClass type) {
    for (JavaClass lexical = routine.method().owner(); lexical != null; lexical = lexical.outer()) {
      if (lexical == type) {
        return routine.selfFor(lexical);
      }
    }
    return routine.self().isA(type) ? routine.self() : routine.top().self();
  }

  private static boolean mayBeOwn(Type type, JavaClass owner) {
    for (JavaClass lexical = owner;
        lexical != null && type.raw().isInView();
        lexical = lexical.outer()) {
      if (lexical.isA(type.raw())) {
        return true;
      }
    }
    return false;
  }
}
