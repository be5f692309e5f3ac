package dev.proxylint.resolve;

import dev.proxylint.model.Code;
import dev.proxylint.model.TypeRef;
import dev.proxylint.model.Variable;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The static types of the expressions in one body. What cannot be told is unknown. */
final class Typing {
  private static final Set<String> TESTS =
      Set.of("!", "&&", "||", "==", "!=", "<", ">", "<=", ">=", "instanceof");

  private final Body body;
  private final Calls calls;
  private final Map<Code, Type> types = new IdentityHashMap<>(4);

  Typing(Body body) {
    this.body = body;
    this.calls = new Calls(body, this);
  }

  Callee callee(Code.Invocation invocation) {
    return calls.callee(invocation);
  }

  Type typeOf(Code code) {
    Type type = types.get(code);
    if (type == null) {
      // Stands while the type is worked out, for a variable that is defined by itself.
      types.put(code, program().unknown());
      type = compute(code);
      types.put(code, type);
    }
    return type;
  }

  @Nullable JavaField field(Code.Name name) {
    return name.target() == null
        ? scope().field(name.name())
        : receiver(name.target()).raw().members().field(name.name());
  }

  /** The type of what stands before a dot: a value, or a class. */
  Type receiver(Code target) {
    if (target instanceof Code.Name name && field(name) == null) {
      JavaClass type = scope().asClass(target);
      return type == null ? calls.libraryField(name) : Type.of(type);
    }
    return typeOf(target);
  }

  private Type compute(Code code) {
    if (code instanceof Code.Local local) {
      return variable(local);
    } else if (code instanceof Code.Call call) {
      return calls.resultOf(call);
    } else if (code instanceof Code.Name name) {
      return fieldType(name);
    } else if (code instanceof Code.This self) {
      return self(self);
    } else if (code instanceof Code.Literal literal) {
      return program().type(literal.type());
    } else if (code instanceof Code.New creation) {
      return creation.body() == null
          ? scope().type(creation.type())
          : Type.of(body.created(creation));
    } else if (code instanceof Code.Cast cast) {
      return scope().type(cast.type());
    } else if (code instanceof Code.ClassLiteral literal) {
      Type named = Overloads.boxed(scope().type(literal.type()));
      return new Type(program().library("java.lang.Class"), List.of(named), 0, "");
    } else if (code instanceof Code.Lambda lambda) {
      int arity = lambda.referenced() != null ? 0 : lambda.parameters().size() + 1;
      return new Type(program().library(Overloads.FUNCTION), List.of(), arity, "");
    } else if (code instanceof Code.Assign assign) {
      return typeOf(assign.target());
    } else if (code instanceof Code.Operation operation) {
      return operation(operation);
    } else if (code instanceof Code.Branch choice && !choice.isSwitch()) {
      return either(typeOf(choice.arms().get(0)), typeOf(choice.arms().get(1)));
    }
    return program().unknown();
  }

  private Type variable(Code.Local local) {
    Variable variable = local.variable();
    if (!variable.type().name().equals(TypeRef.INFERRED.name())
        && !variable.type().name().equals("val")) {
      return scope().type(variable.type());
    }
    Body home = body.declaring(variable);
    if (home != body) {
      List<Code> values = home.valuesOf(variable);
      return values.isEmpty() ? program().unknown() : home.typeOf(values.get(0));
    }
    Code.Lambda lambda = body.lambdaOf(variable);
    if (lambda != null) {
      List<Type> given = calls.parametersOf(lambda);
      int index = lambda.parameters().indexOf(variable);
      return given == null || index >= given.size() ? program().unknown() : given.get(index);
    }
    List<Code> values = body.valuesOf(variable);
    return values.isEmpty() ? program().unknown() : typeOf(values.get(0));
  }

  private Type fieldType(Code.Name name) {
    JavaField field = field(name);
    if (field == null) {
      boolean isLength = name.target() != null && typeOf(name.target()).dimensions() > 0;
      return isLength ? program().type("int") : program().unknown();
    }
    Type holder = name.target() == null ? scope().owner().thisType() : receiver(name.target());
    return holder.raw() == field.owner() && name.target() == null
        ? field.type()
        : field.type().with(holder.as(field.owner()).bindings());
  }

  private Type self(Code.This self) {
    JavaClass owner = scope().owner();
    JavaClass named = self.qualifier().isEmpty() ? owner : scope().classNamed(self.qualifier());
    if (!self.isSuper()) {
      return named.thisType();
    }
    if (named != owner && named.isInterface()) {
      return owner.thisType().as(named);
    }
    return named.superclass() == null
        ? program().type("java.lang.Object")
        : named.supertypes().get(0);
  }

  private Type operation(Code.Operation operation) {
    String operator = operation.operator();
    if (TESTS.contains(operator)) {
      return program().type("boolean");
    }
    if (operator.equals(Code.Operation.ELEMENT)) {
      return typeOf(operation.operands().get(0)).element();
    }
    if (operator.equals(Code.Operation.ARRAY) || operator.equals(Code.Operation.UPDATE)) {
      return program().unknown();
    }
    List<Type> operands = operation.operands().stream().map(this::typeOf).toList();
    return operands.stream().anyMatch(operand -> operand.raw().is("java.lang.String"))
        ? program().type("java.lang.String")
        : Overloads.promoted(operands, program());
  }

  private Type either(Type first, Type second) {
    if (first.raw().is("null") || second.raw().is("null")) {
      return Overloads.boxed(first.raw().is("null") ? second : first);
    }
    if (first.raw().isA(second.raw()) || second.raw().isA(first.raw())) {
      return first.raw().isA(second.raw()) ? second : first;
    }
    return Overloads.promoted(List.of(first, second), program());
  }

  private Scope scope() {
    return body.method().scope();
  }

  private Program program() {
    return body.method().owner().program();
  }
}
