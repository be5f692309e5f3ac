package dev.proxylint.model;

import java.util.List;
import java.util.function.Supplier;

/**
 * A method, constructor or initializer. Implicit modifiers are filled in.
 *
 * @param body parsed on first use; for an annotation's attribute, its default value
 */
public record MethodDecl(
    String name,
    int modifiers,
    List<TypeParameter> typeParameters,
    TypeRef returns,
    List<Variable> parameters,
    boolean varargs,
    List<TypeRef> thrown,
    List<Annotation> annotations,
    Supplier<Code> body,
    Site site,
    Extent extent) {
  public static final String CONSTRUCTOR = "<init>";

  /** Stands for all field initializers and initializer blocks of a class. */
  public static final String INITIALIZER = "<fields>";

  /** A member that the compiler or Lombok writes. */
  public static MethodDecl implicit(
      String name,
      int modifiers,
      TypeRef returns,
      List<Variable> parameters,
      List<Annotation> annotations,
      Code body,
      Site site) {
    return new MethodDecl(
        name,
        modifiers,
        List.of(),
        returns,
        parameters,
        false,
        List.of(),
        annotations,
        () -> body,
        site,
        Extent.NONE);
  }
}
