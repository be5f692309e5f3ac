package dev.proxylint.model;

import java.util.List;

/**
 * A class of any kind.
 *
 * @param name empty for an anonymous class
 * @param supertypes the superclass first, if there is one
 */
public record TypeDecl(
    Kind kind,
    String name,
    int modifiers,
    List<TypeParameter> typeParameters,
    List<TypeRef> supertypes,
    boolean hasSuperclass,
    List<Annotation> annotations,
    List<FieldDecl> fields,
    List<MethodDecl> methods,
    List<TypeDecl> types,
    Site site,
    Extent extent) {
  /** The modifier {@code sealed}, for which reflection has no bit. */
  public static final int SEALED = 1 << 16;

  /** The sort of class. */
  public enum Kind {
    CLASS,
    INTERFACE,
    ENUM,
    RECORD,
    ANNOTATION
  }

  /** A class of which no member is known. */
  public static TypeDecl sketch(
      String name, List<TypeParameter> variables, List<TypeRef> supers, List<Annotation> marks) {
    return new TypeDecl(
        Kind.INTERFACE,
        name,
        0,
        variables,
        supers,
        false,
        marks,
        List.of(),
        List.of(),
        List.of(),
        Site.NOWHERE,
        Extent.NONE);
  }
}
