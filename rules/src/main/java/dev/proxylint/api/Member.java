package dev.proxylint.api;

import java.util.List;

/**
 * A declaration around a finding, for hosts that report on classes and members.
 *
 * @param type binary name of the class ({@code shop.Orders$Line}); for an anonymous or local class,
 *     the name of the nearest named class followed by {@code $}
 * @param name of the method or field; {@code <init>} for a constructor, empty for a class
 * @param parameters erased parameter types by simple name, such as {@code List} or {@code int[]}
 * @param annotations simple names of the annotations on the declaration
 */
public record Member(
    Kind kind, String type, String name, List<String> parameters, List<String> annotations) {
  /** The sort of declaration. */
  public enum Kind {
    CLASS,
    METHOD,
    FIELD
  }
}
