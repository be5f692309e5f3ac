package dev.proxylint.flow;

import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of a value. Equal terms stand for equal values. */
sealed interface Term {
  Term NULL = new Constant("null", "null");
  Term TRUE = new Constant("boolean", "true");
  Term FALSE = new Constant("boolean", "false");

  /** A literal, or with the type {@code enum} the name of an enum's constant. */
  record Constant(String type, String value) implements Term {}

  /** An object that is made on the path. */
  record Instance(JavaClass type, @Nullable JavaMethod constructor, List<Term> arguments)
      implements Term {}

  /** A value that is not known: a variable's, or what an operator or a test makes of others. */
  record Symbol(Object name, List<Term> operands) implements Term {}

  /** A value that is equal to no other. */
  static Term unknown() {
    return new Symbol(new Object(), List.of());
  }

  static Term of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  static Term not(Term test) {
    return new Symbol("!", List.of(test));
  }

  static Term same(Term first, Term second) {
    if (first instanceof Constant one && second instanceof Constant other) {
      boolean comparable = one.type.equals(other.type) || first == NULL || second == NULL;
      return comparable ? of(one.equals(other)) : unknown();
    }
    if (first instanceof Constant) {
      return same(second, first);
    }
    return first instanceof Instance && second == NULL
        ? FALSE
        : new Symbol("==", List.of(first, second));
  }
}
