package dev.proxylint.read.java;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ClassExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.InstanceOfExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.LiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.NormalAnnotationExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.RecordPatternExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.SwitchExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.type.Type;
import dev.proxylint.model.Annotation;
import dev.proxylint.model.Code;
import dev.proxylint.model.Site;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.model.TypeRef;
import dev.proxylint.model.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Summarises expressions, and binds each use of a local variable to its declaration. */
final class ExpressionReader {
  private final Positions source;
  private final Syntax syntax;
  private final DeclarationReader declarations;
  private final StatementReader statements;
  private final Map<String, Variable> visible = new HashMap<>();

  /** Each change to the visible variables with what it replaced, for undoing at a scope's end. */
  private final Deque<Map.Entry<String, Optional<Variable>>> changes = new ArrayDeque<>();

  ExpressionReader(Positions source, DeclarationReader declarations) {
    this.source = source;
    this.syntax = new Syntax(source);
    this.declarations = declarations;
    this.statements = new StatementReader(source, this, declarations);
  }

  Code statement(Statement node) {
    return statements.read(node);
  }

  <T> T scoped(List<Variable> variables, Supplier<T> read) {
    int before = changes.size();
    variables.forEach(this::declare);
    T result = read.get();
    while (changes.size() > before) {
      Map.Entry<String, Optional<Variable>> change = changes.pop();
      visible.compute(change.getKey(), (name, now) -> change.getValue().orElse(null));
    }
    return result;
  }

  /** A field of a local class hides a variable of the same name. */
  void shadow(String name) {
    if (visible.containsKey(name)) {
      changes.push(Map.entry(name, Optional.of(visible.remove(name))));
    }
  }

  Site site(SimpleName name) {
    return source.site(name, source.name(name).length());
  }

  Variable parameter(Parameter node) {
    TypeRef type = syntax.type(node.getType());
    List<Annotation> annotations = annotations(node.getAnnotations());
    // Constraints also stand on type arguments: List<@Valid Item>.
    if (!type.arguments().isEmpty()) {
      annotations = new ArrayList<>(annotations);
      annotations.addAll(annotations(node.getType().findAll(AnnotationExpr.class)));
    }
    return new Variable(
        source.name(node.getName()),
        node.isVarArgs() ? type.array() : type,
        annotations,
        site(node.getName()));
  }

  List<Annotation> annotations(List<AnnotationExpr> nodes) {
    return Syntax.each(nodes, this::annotation);
  }

  List<Code> arguments(List<Expression> nodes) {
    return source.listed(nodes, piece -> ((MethodCallExpr) piece).getArguments(), this::read);
  }

  List<Code> all(List<Expression> nodes) {
    return Syntax.each(nodes, this::read);
  }

  Code read(Expression node) {
    if (node instanceof NameExpr name) {
      return name(source.name(name.getName()));
    } else if (node instanceof MethodCallExpr call) {
      Code target = call.getScope().map(this::read).orElse(null);
      String name = source.name(call.getName());
      return new Code.Call(
          target, name, arguments(call.getArguments()), false, site(call.getName()));
    } else if (node instanceof FieldAccessExpr field) {
      return new Code.Name(read(field.getScope()), source.name(field.getName()));
    } else if (node instanceof LiteralExpr literal) {
      return syntax.literal(literal);
    } else if (node instanceof ThisExpr self) {
      String qualifier = self.getTypeName().map(source::name).orElse("");
      return new Code.This(qualifier, false, source.tail(node, "this".length()));
    } else if (node instanceof SuperExpr parent) {
      String qualifier = parent.getTypeName().map(source::name).orElse("");
      return new Code.This(qualifier, true, source.tail(node, "super".length()));
    } else if (node instanceof VariableDeclarationExpr declaration) {
      return new Code.Sequence(Syntax.each(declaration.getVariables(), this::local));
    } else if (node instanceof BinaryExpr binary) {
      return binary(binary);
    } else if (node instanceof AssignExpr assign) {
      Code value = read(assign.getValue());
      return assign.getOperator() == AssignExpr.Operator.ASSIGN
          ? new Code.Assign(read(assign.getTarget()), value)
          : update(assign.getTarget(), List.of(value));
    } else if (node instanceof ObjectCreationExpr creation) {
      return creation(creation);
    } else if (node instanceof UnaryExpr unary) {
      String operator = unary.getOperator().asString();
      return operator.length() == 2
          ? update(unary.getExpression(), List.of())
          : new Code.Operation(operator, List.of(read(unary.getExpression())));
    } else if (node instanceof EnclosedExpr enclosed) {
      return read(enclosed.getInner());
    } else if (node instanceof CastExpr cast) {
      return new Code.Cast(syntax.type(cast.getType()), read(cast.getExpression()));
    } else if (node instanceof LambdaExpr lambda) {
      return lambda(lambda);
    } else if (node instanceof MethodReferenceExpr reference) {
      return reference(reference);
    }
    return rare(node);
  }

  /** Declares the variables of a pattern. */
  Code pattern(Node node, Code value) {
    if (node instanceof TypePatternExpr pattern) {
      return declare(pattern.getName(), pattern.getType(), value);
    }
    if (node instanceof RecordPatternExpr record) {
      record.getPatternList().forEach(part -> pattern(part, Code.NOTHING));
    }
    return value;
  }

  Code declare(SimpleName name, Type type, Code value) {
    return declare(name, type, List.of(), value);
  }

  private Code declare(SimpleName name, Type type, List<Annotation> marks, Code value) {
    Variable variable = new Variable(source.name(name), syntax.type(type), marks, site(name));
    declare(variable);
    return value == Code.NOTHING ? value : new Code.Assign(new Code.Local(variable), value);
  }

  private void declare(Variable variable) {
    Variable hidden = visible.put(variable.name(), variable);
    changes.push(Map.entry(variable.name(), Optional.ofNullable(hidden)));
  }

  private Code rare(Expression node) {
    if (node instanceof ClassExpr literal) {
      return new Code.ClassLiteral(syntax.type(literal.getType()));
    } else if (node instanceof ConditionalExpr choice) {
      Code condition = read(choice.getCondition());
      return new Code.Branch(condition, read(choice.getThenExpr()), read(choice.getElseExpr()));
    } else if (node instanceof InstanceOfExpr test) {
      Code value = read(test.getExpression());
      Code bound = test.getPattern().map(pattern -> pattern(pattern, value)).orElse(value);
      return new Code.Operation(
          "instanceof", List.of(bound, new Code.ClassLiteral(syntax.type(test.getType()))));
    } else if (node instanceof ArrayAccessExpr access) {
      List<Code> operands = List.of(read(access.getName()), read(access.getIndex()));
      return new Code.Operation(Code.Operation.ELEMENT, operands);
    } else if (node instanceof ArrayInitializerExpr array) {
      return new Code.Operation(Code.Operation.ARRAY, all(array.getValues()));
    } else if (node instanceof ArrayCreationExpr array) {
      List<Expression> sizes = new ArrayList<>();
      array.getLevels().forEach(level -> level.getDimension().ifPresent(sizes::add));
      TypeRef element = syntax.type(array.getElementType());
      return new Code.Cast(
          new TypeRef(element.name(), element.arguments(), array.getLevels().size()),
          array.getInitializer().map(this::read).orElseGet(() -> new Code.Sequence(all(sizes))));
    } else if (node instanceof SwitchExpr choice) {
      return statements.choice(choice, true);
    } else if (node instanceof AnnotationExpr nested) {
      return new Code.Nested(annotation(nested));
    } else if (node instanceof TypeExpr type) {
      return dotted(syntax.type(type.getType()).name());
    }
    return Code.NOTHING;
  }

  private Code name(String name) {
    Variable variable = visible.get(name);
    return variable != null ? new Code.Local(variable) : new Code.Name(null, name);
  }

  /** Before {@code ::} the parser cannot tell a variable from a type. */
  private Code dotted(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0
        ? name(name)
        : new Code.Name(dotted(name.substring(0, dot)), name.substring(dot + 1));
  }

  private Code local(VariableDeclarator node) {
    Code value = node.getInitializer().map(this::read).orElse(Code.NOTHING);
    List<Annotation> marks =
        node.getParentNode().orElse(null) instanceof VariableDeclarationExpr declaration
            ? annotations(declaration.getAnnotations())
            : List.of();
    return declare(node.getName(), node.getType(), marks, value);
  }

  private Code update(Expression target, List<Code> operands) {
    return new Code.Assign(read(target), new Code.Operation(Code.Operation.UPDATE, operands));
  }

  /** Flattens a chain of one operator, which generated code has by the thousand. */
  private Code binary(BinaryExpr node) {
    Deque<Expression> operands = new ArrayDeque<>();
    Expression left = node;
    while (left instanceof BinaryExpr chain && chain.getOperator() == node.getOperator()) {
      operands.push(chain.getRight());
      left = chain.getLeft();
    }
    operands.push(left);
    return new Code.Operation(node.getOperator().asString(), all(List.copyOf(operands)));
  }

  private Code creation(ObjectCreationExpr node) {
    Site site = node.getScope().isPresent() ? site(node.getType().getName()) : source.site(node, 3);
    Code outer = node.getScope().map(this::read).orElse(null);
    TypeRef type = syntax.type(node.getType());
    List<Code> arguments = arguments(node.getArguments());
    TypeDecl body =
        node.getAnonymousClassBody().isPresent()
            ? scoped(List.of(), () -> declarations.anonymous(node, type, site))
            : null;
    Code creation = new Code.New(type, arguments, body, false, site);
    return outer == null || outer instanceof Code.Local || outer instanceof Code.This
        ? creation
        : new Code.Cast(type, new Code.Sequence(List.of(outer, creation)));
  }

  private Code lambda(LambdaExpr node) {
    Site site = source.site(node, 1);
    List<Variable> parameters = Syntax.each(node.getParameters(), this::parameter);
    Supplier<Code> body =
        () ->
            node.getExpressionBody()
                .<Code>map(value -> new Code.Exit(Code.Exit.Kind.RETURN, read(value), site))
                .orElseGet(() -> statement(node.getBody()));
    return new Code.Lambda(parameters, scoped(parameters, body), site);
  }

  private Code reference(MethodReferenceExpr node) {
    String name = source.written(node.getIdentifier());
    Site site = source.tail(node, name.length());
    Code call =
        name.equals("new") && node.getScope() instanceof TypeExpr type
            ? new Code.New(syntax.type(type.getType()), List.of(), null, true, site)
            : new Code.Call(read(node.getScope()), name, List.of(), true, site);
    return new Code.Lambda(List.of(), new Code.Exit(Code.Exit.Kind.RETURN, call, site), site);
  }

  private Annotation annotation(AnnotationExpr node) {
    // The stand-in for what was cut out looks like a single value.
    List<Node> written =
        List.of(node instanceof SingleMemberAnnotationExpr single ? single.getMemberValue() : node);
    Map<String, Code> values = source.listed(written, List::of, this::attributes).get(0);
    String name = source.name(node.getName());
    return new Annotation(name, values, source.site(node, name.length() + 1));
  }

  private Map<String, Code> attributes(Node node) {
    if (node instanceof NormalAnnotationExpr normal) {
      Map<String, Code> pairs = new TreeMap<>();
      normal
          .getPairs()
          .forEach(pair -> pairs.put(source.name(pair.getName()), read(pair.getValue())));
      return pairs;
    }
    return node instanceof SingleMemberAnnotationExpr single
        ? Map.of("value", read(single.getMemberValue()))
        : Map.of();
  }
}
