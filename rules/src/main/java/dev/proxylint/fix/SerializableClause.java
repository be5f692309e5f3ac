package dev.proxylint.fix;

import dev.proxylint.api.Fix;
import dev.proxylint.read.java.Tokens;
import dev.proxylint.resolve.JavaClass;
import java.util.Optional;

/** Lets a class implement {@code Serializable}. */
final class SerializableClause {
  private SerializableClause() {}

  static Optional<Fix> fix(Fixes fixes, JavaClass type) {
    if (!type.isInView()
        || !type.lineage().stream().skip(1).allMatch(SerializableClause::survives)) {
      return Optional.empty();
    }
    Patch patch = fixes.patch(type);
    Tokens tokens = patch.tokens();
    int name = tokens.at(type.site());
    int end = tokens.find(name + 1, "permits", "{");
    boolean hasClause = tokens.find(name, "implements", "{") < end;
    patch.after(
        end - 1, (hasClause ? ", " : " implements ") + patch.names().of("java.io.Serializable"));
    return patch.titled("Let " + type.display() + " implement Serializable");
  }

  /** A superclass that is not serializable is made anew on reading, so its fields are lost. */
  private static boolean survives(JavaClass parent) {
    return parent.members().instanceFields().isEmpty()
        && parent.members().constructors().stream()
            .anyMatch(each -> each.parameters().isEmpty() && !each.isPrivate());
  }
}
