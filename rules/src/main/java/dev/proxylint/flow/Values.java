package dev.proxylint.flow;

import dev.proxylint.model.Code;
import dev.proxylint.model.MethodDecl;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.model.Variable;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the expressions of one running routine are known to be, given its arguments. */
final class Values {
  private static final int MAX_DEPTH = 8;
  private static final Pattern NUMBER = Pattern.compile("0|[1-9]\\d*[lL]?");
  private static final Set<String> COMPARING = Set.of("equals", "equal", "nonNull");
  private static final Set<String> TRUE_OF_NULL = Set.of("isEmpty", "isBlank", "isNullOrEmpty");
  private static final Set<String> FALSE_OF_NULL =
      Set.of("isNotEmpty", "isNotBlank", "hasText", "hasLength");

  private final Body body;
  private final @Nullable Routine routine;
  private final IntFunction<Term> arguments;
  private final Map<Variable, Term> variables = new IdentityHashMap<>(4);

  /** With a routine, the calls that it makes are followed to what they return. */
  private Values(Body body, @Nullable Routine routine, IntFunction<Term> arguments) {
    this.body = body;
    this.routine = routine;
    this.arguments = arguments;
  }

  /** The values of a routine that may have been given anything. */
  static Values in(Routine routine) {
    return new Values(routine.body(), routine, index -> Term.unknown());
  }

  boolean areOf(Routine other) {
    return other.body() == body;
  }

  /** The values at the end of an edge from this routine. A lambda shares those of its method. */
  Values behind(Edge edge) {
    return edge.to().body() == body && edge.to().isLambda() ? this : behind(edge, 0);
  }

  private Values behind(Edge edge, int depth) {
    List<Code> given = edge.arguments();
    return new Values(
        edge.to().body(),
        edge.to(),
        index -> index < given.size() ? of(given.get(index), depth + 1) : Term.unknown());
  }

  Term of(Code value) {
    return of(value, 0);
  }

  private List<Term> of(List<Code> values, int depth) {
    List<Term> terms = new ArrayList<>(values.size());
    for (Code value : values) {
      terms.add(of(value, depth + 1));
    }
    return terms;
  }

  private Term of(Code value, int depth) {
    if (value instanceof Code.Literal literal) {
      return literal(literal);
    } else if (depth > MAX_DEPTH) {
      return Term.unknown();
    } else if (value instanceof Code.Local local) {
      return variable(local.variable(), depth);
    } else if (value instanceof Code.Name name) {
      return field(name);
    } else if (value instanceof Code.Call call) {
      return result(call, depth);
    } else if (value instanceof Code.Operation operation) {
      return operation(operation, depth);
    } else if (value instanceof Code.New made) {
      return new Term.Instance(
          body.created(made), body.callee(made).method(), of(made.arguments(), depth));
    } else if (value instanceof Code.Cast cast && !body.typeOf(cast).isPrimitive()) {
      return of(cast.value(), depth + 1);
    }
    return value instanceof Code.Assign assign ? of(assign.value(), depth + 1) : Term.unknown();
  }

  private static Term literal(Code.Literal literal) {
    return switch (literal.type()) {
      case "null" -> Term.NULL;
      case "boolean" -> Term.of(literal.value().equals("true"));
      case "java.lang.String" -> new Term.Constant(literal.type(), literal.value());
      case "int", "long" ->
          NUMBER.matcher(literal.value()).matches()
              ? new Term.Constant("number", literal.value().replace("L", "").replace("l", ""))
              : Term.unknown();
      default -> Term.unknown();
    };
  }

  /** Only a variable that gets its value once is the same wherever it is read. */
  private Term variable(Variable variable, int depth) {
    List<Code> assigned = body.valuesOf(variable);
    if (assigned.size() > (body.isParameter(variable) ? 0 : 1)) {
      return Term.unknown();
    }
    Term known = variables.get(variable);
    if (known == null) {
      int index = body.method().parameters().indexOf(variable);
      known =
          !assigned.isEmpty()
              ? of(assigned.get(0), depth + 1)
              : index < 0 || variable.type().dimensions() > 0
                  ? Term.unknown()
                  : arguments.apply(index);
      variables.put(variable, known);
    }
    return known;
  }

  private Term field(Code.Name name) {
    JavaField field = body.field(name);
    if (field == null || !field.isStatic() || !field.isFinal()) {
      return Term.unknown();
    }
    if (field.owner().is("java.lang.Boolean") && field.type().raw() == field.owner()) {
      return Term.of(field.name().equals("TRUE"));
    }
    if (field.decl().initializer() instanceof Code.Literal literal) {
      return literal(literal);
    }
    return field.owner().decl().kind() == TypeDecl.Kind.ENUM
            && field.type().raw() == field.owner()
            && field.decl().initializer() == null
        ? new Term.Constant("enum", field.name())
        : Term.unknown();
  }

  private Term operation(Code.Operation operation, int depth) {
    String operator = operation.operator();
    List<Code> operands = operation.operands();
    if (operator.equals("!") || operator.equals("&&") || operator.equals("||")) {
      return new Term.Symbol(operator, of(operands, depth));
    }
    if (operands.size() != 2) {
      return Term.unknown();
    }
    if (operator.equals("==") || operator.equals("!=")) {
      Term same = same(of(operands, depth));
      return operator.equals("==") ? same : Term.not(same);
    }
    if (operator.equals("instanceof") && operands.get(1) instanceof Code.ClassLiteral tested) {
      Term value = of(operands.get(0), depth + 1);
      JavaClass type = body.method().scope().type(tested.type()).raw();
      if (value instanceof Term.Instance made && (type.isInView() || made.type().isA(type))) {
        return Term.of(made.type().isA(type));
      }
      return value == Term.NULL ? Term.FALSE : new Term.Symbol(type, List.of(value));
    }
    return Term.unknown();
  }

  private Term result(Code.Call call, int depth) {
    String name = call.name();
    Code target = call.target();
    if (call.arguments().isEmpty()
        && target != null
        && of(target, depth + 1) instanceof Term.Instance made) {
      return property(made, body.callee(call).method(), depth);
    }
    if (!name.startsWith("is") && !name.startsWith("has") && !COMPARING.contains(name)) {
      return product(call, depth);
    }
    List<Term> arguments = of(call.arguments(), depth);
    if (name.equals("equals") || name.equals("equal")) {
      if (arguments.size() == 1 && target != null) {
        arguments.add(of(target, depth + 1));
      }
      return arguments.size() == 2 ? same(arguments) : Term.unknown();
    }
    if (arguments.size() == 1 && (name.equals("isNull") || name.equals("nonNull"))) {
      Term same = Term.same(arguments.get(0), Term.NULL);
      return name.equals("isNull") ? same : Term.not(same);
    }
    if (arguments.equals(List.of(Term.NULL))
        && (TRUE_OF_NULL.contains(name) || FALSE_OF_NULL.contains(name))) {
      return Term.of(TRUE_OF_NULL.contains(name));
    }
    // A question about its arguments gets the same answer when it is asked again.
    JavaMethod question = name.startsWith("is") ? body.callee(call).method() : null;
    return question != null && !arguments.isEmpty() && question.owner().isInView()
        ? new Term.Symbol(name, arguments)
        : Term.unknown();
  }

  /** The object that a call returns, if its one target always makes it with {@code new}. */
  private Term product(Code.Call call, int depth) {
    List<Edge> edges =
        routine == null || !body.typeOf(call).raw().isInView()
            ? List.of()
            : routine.holding(call).at(call).edges();
    if (edges.size() != 1 || !edges.get(0).to().method().mayHaveCallbacks()) {
      return Term.unknown();
    }
    List<Code> returned = edges.get(0).to().body().returned();
    return returned.size() == 1
            && behind(edges.get(0), depth).of(returned.get(0), depth + 1)
                instanceof Term.Instance made
        ? made
        : Term.unknown();
  }

  private static Term same(List<Term> pair) {
    return Term.same(pair.get(0), pair.get(1));
  }

  /** What a getter returns of a field that only constructors set. */
  private static Term property(Term.Instance made, @Nullable JavaMethod named, int depth) {
    JavaMethod getter = named == null ? null : made.type().members().implementationOf(named);
    List<Code> returned =
        getter != null && getter.hasCode() && getter.invokesNothing()
            ? getter.body().returned()
            : List.of();
    JavaField field =
        getter == null || returned.size() != 1 ? null : getter.body().field(returned.get(0));
    return field != null && !field.isStatic() && Fields.isFixed(field)
        ? initial(field, made.constructor(), made.arguments(), depth)
        : Term.unknown();
  }

  private static Term initial(
      JavaField field, @Nullable JavaMethod constructor, List<Term> arguments, int depth) {
    if (constructor == null || !constructor.hasCode() || depth > MAX_DEPTH) {
      return Term.unknown();
    }
    Body body = constructor.body();
    Values inside =
        new Values(
            body, null, index -> index < arguments.size() ? arguments.get(index) : Term.unknown());
    List<Code.Assign> assignments = body.assignmentsTo(field);
    List<Code.Call> delegations = body.calls(MethodDecl.CONSTRUCTOR);
    if (assignments.isEmpty() && delegations.size() == 1) {
      Code.Call next = delegations.get(0);
      return initial(
          field, body.callee(next).method(), inside.of(next.arguments(), depth), depth + 1);
    }
    return assignments.size() == 1 && Conditions.before(body, assignments.get(0)).isEmpty()
        ? inside.of(assignments.get(0).value(), depth + 1)
        : Term.unknown();
  }
}
