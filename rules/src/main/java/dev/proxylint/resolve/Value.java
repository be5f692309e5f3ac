package dev.proxylint.resolve;

import dev.proxylint.model.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An expression that is meant to be constant, such as the value of an annotation. */
public record Value(Code code, Scope scope) {
  private static final int MAX_DEPTH = 32;

  public boolean isPresent() {
    return code != Code.NOTHING;
  }

  /** Whether it is present and neither an empty string nor an empty array. */
  public boolean isSet() {
    return !elements().isEmpty() && !(code instanceof Code.Literal text && text.value().isEmpty());
  }

  public boolean isTrue() {
    return "true".equals(string());
  }

  public boolean isFalse() {
    return "false".equals(string());
  }

  /** The constant as text, or null if it is not in view. */
  public @Nullable String string() {
    return elements().size() == 1 ? elements().get(0).evaluate(0) : null;
  }

  /** The constant, or else the name by which it is written, such as that of an enum constant. */
  public String symbol() {
    String constant = string();
    if (constant != null) {
      return constant;
    }
    return elements().size() == 1 && elements().get(0).code instanceof Code.Name name
        ? name.name()
        : "";
  }

  /** The elements of an array; a single value stands for an array of one. */
  public List<Value> elements() {
    Code inner = code instanceof Code.Cast cast ? cast.value() : code;
    if (inner instanceof Code.Operation array && array.operator().equals(Code.Operation.ARRAY)) {
      return array.operands().stream().map(element -> new Value(element, scope)).toList();
    }
    return isPresent() ? List.of(this) : List.of();
  }

  public List<String> symbols() {
    return elements().stream().map(Value::symbol).toList();
  }

  public List<JavaClass> classes() {
    List<JavaClass> classes = new ArrayList<>();
    for (Value element : elements()) {
      if (element.code instanceof Code.ClassLiteral literal) {
        classes.add(scope.type(literal.type()).raw());
      }
    }
    return classes;
  }

  public List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    for (Value element : elements()) {
      if (element.code instanceof Code.Nested nested) {
        marks.add(new Mark(nested.annotation(), scope, null));
      }
    }
    return marks;
  }

  /** A text that is equal for equal values. */
  public String text() {
    return symbols()
        + classes().toString()
        + marks().stream().map(Mark::text).collect(Collectors.joining(";"));
  }

  private @Nullable String evaluate(int depth) {
    if (code instanceof Code.Literal literal) {
      return literal.value();
    }
    if (depth > MAX_DEPTH) {
      return null;
    }
    if (code instanceof Code.Operation sum && sum.operator().equals("+")) {
      StringBuilder text = new StringBuilder();
      for (Code operand : sum.operands()) {
        String part = new Value(operand, scope).evaluate(depth + 1);
        if (part == null || text.length() > 1 << 16) {
          return null;
        }
        text.append(part);
      }
      return text.toString();
    }
    JavaMethod method = scope.method();
    if (code instanceof Code.Local local && method != null) {
      List<Code> values = method.body().valuesOf(local.variable());
      return values.size() == 1 ? new Value(values.get(0), scope).evaluate(depth + 1) : null;
    }
    JavaField field = code instanceof Code.Name name ? field(name) : null;
    Code initializer = field == null || !field.isFinal() ? null : field.decl().initializer();
    // A library's numbered constants say more by their names.
    if (field == null
        || initializer == null
        || !(field.owner().isInView() || field.type().isA("java.lang.String"))) {
      return null;
    }
    return new Value(initializer, field.owner().scope()).evaluate(depth + 1);
  }

  private @Nullable JavaField field(Code.Name name) {
    if (name.target() == null) {
      return scope.field(name.name());
    }
    JavaClass owner = scope.asClass(name.target());
    return owner == null ? null : owner.members().field(name.name());
  }
}
