package dev.proxylint.model;

import java.util.List;

/** A type as written. A wildcard stands as its bound. */
public record TypeRef(String name, List<TypeRef> arguments, int dimensions) {
  public static final TypeRef OBJECT = of("java.lang.Object");
  public static final TypeRef VOID = of("void");

  /** The type of a variable that is declared without one. */
  public static final TypeRef INFERRED = of("var");

  public static TypeRef of(String name) {
    return new TypeRef(name, List.of(), 0);
  }

  public TypeRef array() {
    return new TypeRef(name, arguments, dimensions + 1);
  }

  /** The erased simple name, such as {@code List} or {@code int[]}. */
  public String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1) + "[]".repeat(dimensions);
  }
}
