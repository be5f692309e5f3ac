package dev.proxylint.resolve;

import dev.proxylint.model.Code;
import dev.proxylint.model.MethodDecl;
import dev.proxylint.model.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which method each call in one body names, and what it returns. */
final class Calls {
  private final Body body;
  private final Typing typing;
  private final Map<Code.Invocation, Callee> callees = new IdentityHashMap<>(4);

  Calls(Body body, Typing typing) {
    this.body = body;
    this.typing = typing;
  }

  Callee callee(Code.Invocation invocation) {
    Callee callee = callees.get(invocation);
    if (callee == null) {
      callee = resolve(invocation);
      callees.put(invocation, callee);
    }
    return callee;
  }

  Type resultOf(Code.Call call) {
    Callee callee = callee(call);
    JavaMethod method = callee.method();
    if (!callee.library().returns().isEmpty() && (method == null || !method.owner().isInView())) {
      return tabled(call, callee, callee.library().returns());
    }
    if (method == null) {
      return built(call);
    }
    if (call.name().equals("getClass") && call.arguments().isEmpty()) {
      return new Type(method.returnType().raw(), List.of(callee.receiver()), 0, "");
    }
    Type declared = method.returnType();
    if (declared.variable().isEmpty() && declared.arguments().isEmpty()) {
      return declared;
    }
    return declared.with(bindings(call, callee, method, true));
  }

  /** The type of a field that is inherited from a library, if {@code calls.txt} gives it. */
  Type libraryField(Code.Name name) {
    JavaClass owner = body.method().owner();
    boolean listed =
        (name.target() == null || name.target() instanceof Code.This)
            && program().libraryCalls().find(owner, "." + name.name()).returns().equals("T");
    return listed ? libraryView(owner.thisType()).argument(0) : program().unknown();
  }

  /** The types that a lambda's parameters get from where it stands, or null. */
  @Nullable List<Type> parametersOf(Code.Lambda lambda) {
    Code parent = body.parent(lambda);
    if (parent instanceof Code.Invocation call && body.argumentIndex(lambda) >= 0) {
      Callee callee = callee(call);
      JavaMethod method = callee.method();
      if (method == null) {
        boolean consumes =
            callee.library().role() == LibraryCall.Role.INLINE
                && callee.receiver().arguments().size() == 1;
        return consumes ? callee.receiver().arguments() : null;
      }
      Type wanted = parameter(method, body.argumentIndex(lambda), call);
      return Functions.parametersOf(wanted.with(bindings(call, callee, method, false)));
    }
    if (parent instanceof Code.Exit && body.lambdaAround(lambda) == null) {
      return Functions.parametersOf(body.method().returnType());
    }
    return parent instanceof Code.Assign || parent instanceof Code.Cast
        ? Functions.parametersOf(typing.typeOf(parent))
        : null;
  }

  /** What the last call in a chain on one of Lombok's builders returns; else unknown. */
  private Type built(Code.Call call) {
    Code at = call.name().equals("build") ? call.target() : null;
    while (at instanceof Code.Call link && !link.name().equals("build")) {
      at = link.target();
      if (at != null && (link.name().equals("builder") || link.name().equals("toBuilder"))) {
        Type made = typing.receiver(at);
        boolean byLombok =
            made.raw().marks().has("lombok.Builder")
                || made.raw().marks().has("lombok.experimental.SuperBuilder");
        return byLombok ? made : program().unknown();
      }
    }
    return program().unknown();
  }

  private Callee resolve(Code.Invocation invocation) {
    if (invocation instanceof Code.New creation) {
      Type type = body.method().scope().type(creation.type());
      return among(type.raw().members().constructors(), type, null, invocation);
    }
    Code.Call call = (Code.Call) invocation;
    if (call.target() != null) {
      Type receiver = typing.receiver(call.target());
      Members members = receiver.raw().members();
      boolean isConstructor = call.name().equals(MethodDecl.CONSTRUCTOR);
      return among(
          isConstructor ? members.constructors() : members.named(call.name()),
          receiver,
          null,
          call);
    }
    JavaClass open = null;
    for (JavaClass type = body.method().owner(); type != null; type = type.outer()) {
      List<JavaMethod> named = type.members().named(call.name());
      if (!named.isEmpty()) {
        return among(named, type.thisType(), type, call);
      }
      open = open == null && !type.hasKnownMembers() ? type : open;
    }
    List<JavaClass> imported = body.method().scope().staticallyImported(call.name());
    for (JavaClass type : imported) {
      List<JavaMethod> named = type.members().named(call.name());
      if (!named.isEmpty()
          || program().libraryCalls().find(type, call.name()) != LibraryCall.NONE) {
        return among(named, Type.of(type), null, call);
      }
    }
    return among(List.of(), open == null ? program().unknown() : open.thisType(), open, call);
  }

  private Callee among(
      List<JavaMethod> named, Type receiver, @Nullable JavaClass self, Code.Invocation call) {
    List<JavaMethod> found =
        call.reference() ? referenced(named, receiver, call) : applicable(named, receiver, call);
    JavaMethod method = found.size() == 1 ? found.get(0) : null;
    String name = call instanceof Code.Call plain ? plain.name() : MethodDecl.CONSTRUCTOR;
    LibraryCall library = program().libraryCalls().configured(receiver.raw(), name);
    if (library == LibraryCall.NONE && found.stream().noneMatch(JavaMethod::hasCode)) {
      library = program().libraryCalls().find(receiver.raw(), name);
    }
    return new Callee(receiver, method, found.size() > 1, self, library);
  }

  private List<JavaMethod> applicable(List<JavaMethod> named, Type receiver, Code.Invocation call) {
    List<JavaMethod> fitting = new ArrayList<>(1);
    for (JavaMethod method : named) {
      if (Overloads.takes(method, call.arguments().size())) {
        fitting.add(method);
      }
    }
    if (fitting.isEmpty() || (fitting.size() == 1 && receiver.raw().hasKnownMembers())) {
      return fitting;
    }
    fitting.removeIf(method -> wantsMissingResult(method, call));
    return Overloads.choose(
        fitting, receiver, call.arguments().stream().map(typing::typeOf).toList());
  }

  /** A lambda whose block neither returns nor throws fits only a function with no result. */
  private boolean wantsMissingResult(JavaMethod method, Code.Invocation call) {
    for (int i = 0; i < Math.min(call.arguments().size(), method.parameters().size()); i++) {
      if (call.arguments().get(i) instanceof Code.Lambda lambda
          && lambda.body() instanceof Code.Sequence
          && body.all(Code.Exit.class).stream()
              .noneMatch(exit -> body.lambdaAround(exit) == lambda)) {
        JavaMethod function = Functions.methodOf(method.parameterTypes().get(i).raw());
        if (function != null && !function.returnType().raw().is("void")) {
          return true;
        }
      }
    }
    return false;
  }

  private List<JavaMethod> referenced(List<JavaMethod> named, Type receiver, Code.Invocation call) {
    List<Type> given =
        named.size() < 2 ? null : parametersOf(Objects.requireNonNull(body.lambdaAround(call)));
    if (given == null) {
      return named;
    }
    List<Type> arguments = given;
    List<JavaMethod> found =
        Overloads.choose(
            named.stream().filter(method -> Overloads.takes(method, arguments.size())).toList(),
            receiver,
            arguments);
    boolean mayBeUnbound =
        call instanceof Code.Call onClass
            && onClass.target() != null
            && body.method().scope().asClass(onClass.target()) != null;
    if (!mayBeUnbound || given.isEmpty() || found.stream().anyMatch(JavaMethod::isStatic)) {
      return found;
    }
    return Overloads.choose(
        named.stream().filter(method -> Overloads.takes(method, arguments.size() - 1)).toList(),
        receiver,
        given.subList(1, given.size()));
  }

  /** What the type variables of the class and of the method stand for in a call. */
  private Map<String, Type> bindings(
      Code.Invocation call, Callee callee, JavaMethod method, boolean fromLambdas) {
    Map<String, Type> bindings = new HashMap<>(callee.receiver().as(method.owner()).bindings());
    if (!method.isStatic()) {
      method
          .owner()
          .decl()
          .typeParameters()
          .forEach(variable -> bindings.putIfAbsent(variable.name(), program().unknown()));
    }
    Map<String, Type> inferred = new HashMap<>();
    for (int i = 0; i < call.arguments().size() && !method.decl().typeParameters().isEmpty(); i++) {
      Type wanted = parameter(method, i, call);
      if (!(call.arguments().get(i) instanceof Code.Lambda lambda)) {
        infer(wanted, typing.typeOf(call.arguments().get(i)), inferred);
      } else if (fromLambdas) {
        body.returnedBy(lambda)
            .forEach(value -> infer(Functions.resultOf(wanted), typing.typeOf(value), inferred));
      }
    }
    for (TypeParameter variable : method.decl().typeParameters()) {
      Type bound = method.scope().declared(variable.bound());
      Type fallback =
          bound.raw().is("java.lang.Object") ? program().unknown() : Type.of(bound.raw());
      bindings.put(variable.name(), inferred.getOrDefault(variable.name(), fallback));
    }
    return bindings;
  }

  private static void infer(Type wanted, Type given, Map<String, Type> inferred) {
    if (given.isUnknown() || given.raw().is("null") || given.dimensions() < wanted.dimensions()) {
      return;
    }
    if (!wanted.variable().isEmpty()) {
      Type element =
          new Type(
              given.raw(),
              given.arguments(),
              given.dimensions() - wanted.dimensions(),
              given.variable());
      inferred.putIfAbsent(wanted.variable(), Overloads.boxed(element));
    }
    for (int i = 0; i < wanted.arguments().size(); i++) {
      infer(wanted.arguments().get(i), given.as(wanted.raw()).argument(i), inferred);
    }
  }

  private Type parameter(JavaMethod method, int index, Code.Invocation call) {
    List<Type> types = method.parameterTypes();
    if (!method.decl().varargs() || index < types.size() - 1) {
      return types.get(index);
    }
    Type array = types.get(types.size() - 1);
    Code argument = call.arguments().get(index);
    boolean isArray =
        !(argument instanceof Code.Lambda) && typing.typeOf(argument).dimensions() > 0;
    return isArray ? array : array.element();
  }

  /** A result as {@code calls.txt} gives it. */
  private Type tabled(Code.Call call, Callee callee, String text) {
    int open = text.indexOf('<');
    if (open > 0) {
      Type argument = tabled(call, callee, text.substring(open + 1, text.length() - 1));
      return new Type(program().library(text.substring(0, open)), List.of(argument), 0, "");
    }
    return switch (text) {
      case "this" -> callee.receiver();
      case "T" -> libraryView(callee.receiver()).argument(0);
      case "argument" ->
          call.arguments().isEmpty() ? program().unknown() : typing.typeOf(call.arguments().get(0));
      case "class" ->
          call.arguments().stream()
              .map(typing::typeOf)
              .filter(type -> type.raw().is("java.lang.Class"))
              .map(type -> type.argument(0))
              .findFirst()
              .orElse(program().unknown());
      default -> program().type(text);
    };
  }

  /** A type as the generic library type that it extends, whose first argument is its subject. */
  private static Type libraryView(Type type) {
    for (JavaClass ancestor : type.raw().ancestors()) {
      if (!ancestor.isInView() && !type.as(ancestor).arguments().isEmpty()) {
        return type.as(ancestor);
      }
    }
    return type;
  }

  private Program program() {
    return body.method().owner().program();
  }
}
