package dev.proxylint.container;

import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Mark;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which exceptions roll a transaction back.
 *
 * @param all whether checked exceptions do too, unless a rule says otherwise
 * @param onNames rules that match a part of the class name
 */
public record Rollback(
    Style style,
    boolean all,
    List<JavaClass> on,
    List<JavaClass> notOn,
    List<String> onNames,
    List<String> notOnNames) {
  public static final Rollback UNCHECKED = plain(Style.SPRING, false);
  public static final Rollback ALL = plain(Style.SPRING, true);
  public static final Rollback EJB = plain(Style.EJB, false);

  /** Whose rules apply. */
  public enum Style {
    /** The rule for the nearest superclass wins. */
    SPRING("rollbackFor"),
    /** A rule against rolling back wins. */
    JTA("rollbackOn"),
    /** As JTA, but naming exceptions replaces the default of all unchecked ones. */
    GUICE("rollbackOn"),
    /** The exception's own {@code @ApplicationException} decides. */
    EJB("");

    private final String attribute;

    Style(String attribute) {
      this.attribute = attribute;
    }

    /** The value of that attribute which adds one exception to the default. */
    public String valueFor(JavaClass exception) {
      String literal = exception.simpleName() + ".class";
      return this == GUICE ? "{RuntimeException.class, " + literal + "}" : literal;
    }

    /** The attribute that adds an exception; empty if there is none. */
    public String attribute() {
      return attribute;
    }
  }

  /** Whether an exception is known to be checked. */
  public static boolean isChecked(JavaClass exception) {
    return exception.isA("java.lang.Throwable")
        && !exception.isA("java.lang.RuntimeException")
        && !exception.isA("java.lang.Error");
  }

  public boolean rollsBack(JavaClass exception) {
    if (style != Style.SPRING && notOn.stream().anyMatch(exception::isA)) {
      return false;
    }
    for (JavaClass type : exception.ancestors()) {
      Optional<Mark> ofQuarkus = type.marks().direct("io.quarkus.transaction.annotations.Rollback");
      if (style == Style.JTA && ofQuarkus.isPresent()) {
        return !ofQuarkus.get().value("value").isFalse();
      }
      Optional<Mark> declared = type.marks().direct("jakarta.ejb.ApplicationException");
      if (style == Style.EJB
          && declared.isPresent()
          && (type == exception || !declared.get().value("inherited").isFalse())) {
        return declared.get().value("rollback").isTrue();
      }
      if (names(on, onNames, type) || names(notOn, notOnNames, type)) {
        return names(on, onNames, type);
      }
    }
    return all || !isChecked(exception);
  }

  /** Whether a rule says in so many words that an exception commits. */
  public boolean exempts(JavaClass exception) {
    return exception.ancestors().stream().anyMatch(type -> names(notOn, notOnNames, type));
  }

  /** These rules, rolling back on what some others name as well. */
  Rollback alsoOn(Rollback other) {
    return new Rollback(
        style,
        all || other.all,
        Stream.concat(on.stream(), other.on.stream()).toList(),
        notOn,
        Stream.concat(onNames.stream(), other.onNames.stream()).toList(),
        notOnNames);
  }

  private static boolean names(List<JavaClass> classes, List<String> parts, JavaClass type) {
    return classes.stream().anyMatch(type::isSame)
        || parts.stream().anyMatch(type.name()::contains);
  }

  private static Rollback plain(Style style, boolean all) {
    return new Rollback(style, all, List.of(), List.of(), List.of(), List.of());
  }
}
