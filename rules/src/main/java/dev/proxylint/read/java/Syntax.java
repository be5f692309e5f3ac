package dev.proxylint.read.java;

import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.CharLiteralExpr;
import com.github.javaparser.ast.expr.DoubleLiteralExpr;
import com.github.javaparser.ast.expr.LiteralExpr;
import com.github.javaparser.ast.expr.LiteralStringValueExpr;
import com.github.javaparser.ast.expr.LongLiteralExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.IntersectionType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.VoidType;
import com.github.javaparser.ast.type.WildcardType;
import dev.proxylint.model.Code;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.model.TypeParameter;
import dev.proxylint.model.TypeRef;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Translates the parts of a syntax tree that have no position: types, modifiers and literals. */
final class Syntax {
  private final Positions source;

  Syntax(Positions source) {
    this.source = source;
  }

  TypeRef type(Type node) {
    if (node instanceof ClassOrInterfaceType type) {
      String name = nameOf(type);
      NodeList<Type> arguments = type.getTypeArguments().orElse(null);
      return name.equals("var")
          ? TypeRef.INFERRED
          : new TypeRef(name, arguments == null ? List.of() : types(arguments), 0);
    }
    if (node instanceof PrimitiveType type) {
      return TypeRef.of(type.getType().asString());
    }
    if (node instanceof ArrayType type) {
      return type(type.getComponentType()).array();
    }
    if (node instanceof WildcardType type) {
      return type.getExtendedType().or(type::getSuperType).map(this::type).orElse(TypeRef.OBJECT);
    }
    if (node instanceof IntersectionType type) {
      return type(type.getElements().get(0));
    }
    return node instanceof VoidType ? TypeRef.VOID : TypeRef.INFERRED;
  }

  List<TypeRef> types(List<? extends Type> nodes) {
    return each(nodes, this::type);
  }

  List<TypeParameter> variables(NodeWithTypeParameters<?> node) {
    return each(
        node.getTypeParameters(),
        variable ->
            new TypeParameter(
                source.name(variable.getName()),
                variable.getTypeBound().getFirst().map(this::type).orElse(TypeRef.OBJECT)));
  }

  static int modifiers(List<com.github.javaparser.ast.Modifier> nodes) {
    int bits = 0;
    for (com.github.javaparser.ast.Modifier node : nodes) {
      bits |=
          switch (node.getKeyword()) {
            case PUBLIC -> Modifier.PUBLIC;
            case PROTECTED -> Modifier.PROTECTED;
            case PRIVATE -> Modifier.PRIVATE;
            case STATIC -> Modifier.STATIC;
            case FINAL -> Modifier.FINAL;
            case ABSTRACT -> Modifier.ABSTRACT;
            case TRANSIENT -> Modifier.TRANSIENT;
            case SEALED -> TypeDecl.SEALED;
            default -> 0;
          };
    }
    return bits;
  }

  Code literal(LiteralExpr node) {
    if (node instanceof StringLiteralExpr text) {
      return new Code.Literal("java.lang.String", unescaped(source.written(text.getValue())));
    }
    if (node instanceof LiteralStringValueExpr number) {
      String value = number.getValue();
      String type = node instanceof CharLiteralExpr ? "char" : "int";
      if (node instanceof DoubleLiteralExpr) {
        type = value.endsWith("f") || value.endsWith("F") ? "float" : "double";
      }
      return new Code.Literal(node instanceof LongLiteralExpr ? "long" : type, value);
    }
    return node instanceof BooleanLiteralExpr truth
        ? new Code.Literal("boolean", String.valueOf(truth.getValue()))
        : new Code.Literal("null", "null");
  }

  private String nameOf(ClassOrInterfaceType type) {
    String last = source.name(type.getName());
    ClassOrInterfaceType scope = type.getScope().orElse(null);
    return scope == null ? last : nameOf(scope) + "." + last;
  }

  private static String unescaped(String written) {
    try {
      return written.indexOf('\\') < 0 ? written : written.translateEscapes();
    } catch (IllegalArgumentException e) {
      // JavaParser lets a few escapes pass that the compiler will refuse.
      return written;
    }
  }

  /** Maps a list into one that takes little room: most have one element or none. */
  static <N, T> List<T> each(List<? extends N> nodes, Function<N, T> read) {
    if (nodes.size() < 2) {
      return nodes.isEmpty() ? List.of() : List.of(read.apply(nodes.get(0)));
    }
    List<T> results = new ArrayList<>(nodes.size());
    for (N node : nodes) {
      results.add(read.apply(node));
    }
    return List.copyOf(results);
  }
}
