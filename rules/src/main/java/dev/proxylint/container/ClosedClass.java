package dev.proxylint.container;

import dev.proxylint.model.TypeDecl;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import org.jspecify.annotations.Nullable;

/** Why no subclass can be generated for a class. */
public record ClosedClass(String reason, String remedy) {
  /** Null if one can. */
  public static @Nullable ClosedClass of(JavaClass type) {
    if (type.decl().kind() == TypeDecl.Kind.RECORD) {
      return new ClosedClass("it is a record", "make it a class");
    }
    if (type.isFinal()) {
      return new ClosedClass("it is final", "remove `final`");
    }
    if ((type.modifiers() & TypeDecl.SEALED) != 0) {
      return new ClosedClass("it is sealed", "remove `sealed`");
    }
    if (type.marks().has("lombok.Value") && !type.marks().has("lombok.experimental.NonFinal")) {
      return new ClosedClass(
          "Lombok's @Value makes it final", "use @RequiredArgsConstructor instead");
    }
    return type.members().constructors().stream().allMatch(JavaMethod::isPrivate)
        ? new ClosedClass(
            "all its constructors are private", "give it a constructor that is not private")
        : null;
  }
}
