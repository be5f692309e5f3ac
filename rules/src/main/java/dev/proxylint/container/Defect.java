package dev.proxylint.container;

import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Mark;
import java.util.ArrayList;
import java.util.List;

/**
 * An annotation that does not do what it says.
 *
 * @param replacement the qualified name of an annotation that can stand in its place, or empty
 */
public record Defect(
    Element on, Mark mark, String message, String effect, String remedy, String replacement) {
  public Defect(Element on, Mark mark, String message, String effect, String remedy) {
    this(on, mark, message, effect, remedy, "");
  }

  /** A class, then its declared methods and fields. */
  public static List<Element> elementsOf(JavaClass type) {
    List<Element> all = new ArrayList<>(List.of(type));
    all.addAll(type.members().declared());
    all.addAll(type.members().fields());
    return all;
  }
}
