package dev.proxylint.resolve;

import dev.proxylint.model.Code;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.model.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The code of one method, with its lambdas: what stands where, and what each part means. */
public final class Body {
  private final JavaMethod method;
  private final Code code;
  private @Nullable Map<Code, Code> parents;
  private final List<Code.Invocation> invocations = new ArrayList<>();
  private @Nullable List<Code> nodes;
  private Map<TypeDecl, JavaClass> classes = Map.of();
  private List<JavaClass> localClasses = List.of();
  private Map<JavaClass, Code> declarations = Map.of();
  private final Typing typing = new Typing(this);
  private @Nullable Map<Variable, List<Code.Local>> mentions;

  Body(JavaMethod method, Code code) {
    this.method = method;
    this.code = code;
    index(code);
  }

  public JavaMethod method() {
    return method;
  }

  public Code code() {
    return code;
  }

  /** The calls and creations, in the order of evaluation. */
  public List<Code.Invocation> invocations() {
    return invocations;
  }

  /** All parts of one kind, in the order of evaluation. */
  public <C extends Code> List<C> all(Class<C> kind) {
    List<C> found = new ArrayList<>();
    for (Code node : nodes()) {
      if (kind.isInstance(node)) {
        found.add(kind.cast(node));
      }
    }
    return found;
  }

  /** The calls of a method of this name. */
  public List<Code.Call> calls(String name) {
    List<Code.Call> found = new ArrayList<>(0);
    for (Code.Invocation invocation : invocations) {
      if (invocation instanceof Code.Call call && call.name().equals(name)) {
        found.add(call);
      }
    }
    return found;
  }

  public @Nullable Code parent(Code part) {
    return parents().get(part);
  }

  /** Whether a part lies inside another, or is it. */
  public boolean isWithin(Code part, Code whole) {
    Code at = part;
    while (at != null && at != whole) {
      at = parents().get(at);
    }
    return at != null;
  }

  /** The innermost lambda around a part. */
  public Code.@Nullable Lambda lambdaAround(Code part) {
    Code at = parents().get(part);
    while (at != null && !(at instanceof Code.Lambda)) {
      at = parents().get(at);
    }
    return (Code.Lambda) at;
  }

  /** The values that the method, not a lambda in it, returns. */
  public List<Code> returned() {
    return returnedBy(null);
  }

  public Type typeOf(Code expression) {
    return typing.typeOf(expression);
  }

  public Callee callee(Code.Invocation invocation) {
    return typing.callee(invocation);
  }

  /** The field that an expression reads or writes. */
  public @Nullable JavaField field(Code expression) {
    return expression instanceof Code.Name name ? typing.field(name) : null;
  }

  public Value constant(Code expression) {
    return new Value(expression, method.scope());
  }

  /** The class that a {@code new} makes: the anonymous one, if it has a body. */
  public JavaClass created(Code.New creation) {
    JavaClass anonymous = creation.body() == null ? null : classes.get(creation.body());
    return anonymous != null ? anonymous : method.scope().type(creation.type()).raw();
  }

  /** The {@code new} or the statement that declares one of its local classes. */
  public Code declarationOf(JavaClass local) {
    return Objects.requireNonNull(declarations.get(local));
  }

  /** The local and anonymous classes that it declares. */
  public List<JavaClass> localClasses() {
    return localClasses;
  }

  /** This body and those of the classes inside it, at any depth. */
  public List<Body> withLocalClasses() {
    List<Body> all = new ArrayList<>(List.of(this));
    for (JavaClass type : localClasses) {
      type.members().declared().forEach(inner -> all.addAll(inner.body().withLocalClasses()));
    }
    return all;
  }

  /** Everything that is assigned to a variable, here or in the method around this class. */
  public List<Code> valuesOf(Variable variable) {
    List<Code> values = new ArrayList<>(1);
    for (Code.Local mention : mentionsOf(variable)) {
      if (parents().get(mention) instanceof Code.Assign assign && assign.target() == mention) {
        values.add(assign.value());
      }
    }
    return values;
  }

  public List<Code.Assign> assignmentsTo(JavaField field) {
    return all(Code.Assign.class).stream()
        .filter(
            assign ->
                assign.target() instanceof Code.Name name
                    && name.name().equals(field.name())
                    && field(name) == field)
        .toList();
  }

  /** The places in this body that read a variable. */
  public List<Code.Local> readsOf(Variable variable) {
    return mentionsOf(variable).stream().filter(mention -> !isAssigned(mention)).toList();
  }

  /** Whether an expression is the target of an assignment. */
  public boolean isAssigned(Code expression) {
    return parents().get(expression) instanceof Code.Assign assign && assign.target() == expression;
  }

  /** The body that declares a variable: this one, or one around this local class. */
  public Body declaring(Variable variable) {
    JavaMethod around = method.owner().enclosingMethod();
    return around == null || method.owner().decl().extent().contains(variable.site())
        ? this
        : around.body().declaring(variable);
  }

  /** Whether a variable gets a value from outside: it is a parameter of the method or a lambda. */
  public boolean isParameter(Variable variable) {
    return method.parameters().contains(variable) || lambdaOf(variable) != null;
  }

  /** The lambda that has this parameter. */
  public Code.@Nullable Lambda lambdaOf(Variable variable) {
    List<Code.Local> found = mentionsOf(variable);
    Code.Lambda lambda = found.isEmpty() ? null : lambdaAround(found.get(0));
    while (lambda != null && !lambda.parameters().contains(variable)) {
      lambda = lambdaAround(lambda);
    }
    return lambda;
  }

  /**
   * The expressions that a value may come from, looking through casts, {@code ?:} and local
   * variables. A parameter stands for itself.
   */
  public List<Code> origins(Code value) {
    return follow(value, this::sourcesOf);
  }

  /**
   * The expressions by which a value is used, looking through casts, {@code ?:} and local
   * variables. The parent of each is what uses it.
   */
  public List<Code> destinations(Code value) {
    return follow(value, this::sinksOf);
  }

  /** The position of an expression among the arguments of its parent, or -1. */
  public int argumentIndex(Code argument) {
    if (parents().get(argument) instanceof Code.Invocation call) {
      for (int i = 0; i < call.arguments().size(); i++) {
        if (call.arguments().get(i) == argument) {
          return i;
        }
      }
    }
    return -1;
  }

  List<Code> returnedBy(Code.@Nullable Lambda lambda) {
    return all(Code.Exit.class).stream()
        .filter(exit -> exit.kind() == Code.Exit.Kind.RETURN && lambdaAround(exit) == lambda)
        .map(Code.Exit::value)
        .toList();
  }

  @Nullable JavaClass localClass(String name) {
    for (JavaClass type : localClasses) {
      if (type.simpleName().equals(name)) {
        return type;
      }
    }
    return null;
  }

  private static List<Code> follow(
      Code start, Function<Code, @Nullable List<? extends Code>> next) {
    if (next.apply(start) == null) {
      return List.of(start);
    }
    List<Code> ends = new ArrayList<>(1);
    Set<Code> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
    Deque<Code> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      Code at = open.poll();
      if (seen.add(at)) {
        List<? extends Code> further = next.apply(at);
        if (further == null) {
          ends.add(at);
        } else {
          open.addAll(further);
        }
      }
    }
    return ends;
  }

  private @Nullable List<Code> sourcesOf(Code value) {
    if (value instanceof Code.Cast cast) {
      return List.of(cast.value());
    }
    if (value instanceof Code.Branch choice && !choice.isSwitch()) {
      return choice.arms();
    }
    if (value instanceof Code.Local local && !isParameter(local.variable())) {
      List<Code> values = valuesOf(local.variable());
      return values.isEmpty() ? null : values;
    }
    return null;
  }

  private @Nullable List<? extends Code> sinksOf(Code value) {
    Code parent = parents().get(value);
    if (parent instanceof Code.Cast
        || (parent instanceof Code.Branch choice && choice.condition() != value)) {
      return List.of(parent);
    }
    return parent instanceof Code.Assign assign && assign.target() instanceof Code.Local local
        ? readsOf(local.variable())
        : null;
  }

  private List<Code.Local> mentionsOf(Variable variable) {
    if (mentions == null) {
      mentions = new IdentityHashMap<>(8);
      for (Code.Local local : all(Code.Local.class)) {
        mentions.computeIfAbsent(local.variable(), key -> new ArrayList<>(2)).add(local);
      }
    }
    return mentions.getOrDefault(variable, List.of());
  }

  /** Most bodies are only asked for their calls, so this is made on demand. */
  private Map<Code, Code> parents() {
    if (parents == null) {
      Map<Code, Code> found = new IdentityHashMap<>(invocations.size() * 2 + 4);
      walk(code, found::put);
      parents = found;
    }
    return parents;
  }

  private List<Code> nodes() {
    if (nodes == null) {
      List<Code> found = new ArrayList<>();
      walk(code, (part, parent) -> found.add(part));
      found.add(code);
      nodes = found;
    }
    return nodes;
  }

  /** Visits the parts below a node, each with its parent, in the order of evaluation. */
  private static void walk(Code node, BiConsumer<Code, Code> visit) {
    List<Code> parts = node.parts();
    for (int i = 0; i < parts.size(); i++) {
      Code part = parts.get(i);
      if (part != Code.NOTHING && !(part instanceof Code.Literal)) {
        walk(part, visit);
        visit.accept(part, node);
      }
    }
  }

  private void index(Code node) {
    List<Code> parts = node.parts();
    for (int i = 0; i < parts.size(); i++) {
      index(parts.get(i));
    }
    if (node instanceof Code.Invocation invocation) {
      invocations.add(invocation);
    }
    TypeDecl decl = node instanceof Code.New creation ? creation.body() : null;
    decl = node instanceof Code.LocalType local ? local.type() : decl;
    if (decl != null) {
      if (localClasses.isEmpty()) {
        classes = new IdentityHashMap<>(2);
        localClasses = new ArrayList<>(1);
        declarations = new HashMap<>(2);
      }
      JavaClass type = JavaClass.within(method.scope(), decl);
      classes.put(decl, type);
      localClasses.add(type);
      declarations.put(type, node);
    }
  }
}
