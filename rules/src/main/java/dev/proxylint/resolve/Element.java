package dev.proxylint.resolve;

import dev.proxylint.model.Site;
import java.lang.reflect.Modifier;

/** A class, method or field. */
public interface Element {
  /** The name by which a message calls it. */
  String display();

  /** Where its name is declared. */
  Site site();

  Marks marks();

  int modifiers();

  default boolean isPublic() {
    return Modifier.isPublic(modifiers());
  }

  default boolean isPrivate() {
    return Modifier.isPrivate(modifiers());
  }

  default boolean isPackagePrivate() {
    return (modifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.PRIVATE)) == 0;
  }

  default boolean isStatic() {
    return Modifier.isStatic(modifiers());
  }

  default boolean isFinal() {
    return Modifier.isFinal(modifiers());
  }

  default boolean isAbstract() {
    return Modifier.isAbstract(modifiers());
  }
}
