package dev.proxylint.container.spring;

import dev.proxylint.container.Containers;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Table;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Picks methods of beans. */
@FunctionalInterface
interface Pointcut {
  /** A pointcut that cannot be evaluated. */
  Pointcut UNKNOWN = (type, method) -> Match.MAYBE;

  Pointcut ALL = (type, method) -> Match.YES;

  /** An answer that may depend on what is not in view, or on run-time values. */
  enum Match {
    NO,
    MAYBE,
    YES;

    static Match of(boolean matches) {
      return matches ? YES : NO;
    }

    Match and(Match other) {
      return compareTo(other) < 0 ? this : other;
    }

    Match or(Match other) {
      return compareTo(other) > 0 ? this : other;
    }

    Match not() {
      return this == MAYBE ? MAYBE : of(this == NO);
    }
  }

  Match matches(JavaClass type, JavaMethod method);

  default Pointcut and(Pointcut other) {
    return (type, method) -> {
      Match first = matches(type, method);
      return first == Match.NO ? first : first.and(other.matches(type, method));
    };
  }

  default Pointcut or(Pointcut other) {
    return (type, method) -> {
      Match first = matches(type, method);
      return first == Match.YES ? first : first.or(other.matches(type, method));
    };
  }

  default Pointcut not() {
    return (type, method) -> matches(type, method).not();
  }

  /** By method names, in which {@code *} stands for anything. */
  static Pointcut named(List<String> patterns) {
    return (type, method) ->
        Match.of(patterns.stream().anyMatch(pattern -> Table.matches(pattern, method.name())));
  }

  /** All methods of the beans with one of these names, in which {@code *} stands for anything. */
  static Pointcut ofBeans(Containers containers, List<String> patterns) {
    return (type, method) ->
        Match.of(
            containers.beans(type).stream()
                .flatMap(bean -> bean.names().stream())
                .anyMatch(
                    name -> patterns.stream().anyMatch(pattern -> Table.matches(pattern, name))));
  }

  /** The methods that a hand-made proxy has: those of its interfaces, unless it is a subclass. */
  static Pointcut exposedBy(JavaClass target, boolean proxiesTargetClass) {
    boolean byInterfaces =
        !proxiesTargetClass
            && target.ancestors().stream().anyMatch(type -> type.isInView() && type.isInterface());
    return byInterfaces ? (type, method) -> Match.of(ProxyTypes.isOnInterface(type, method)) : ALL;
  }

  /** By regular expressions on the qualified names of methods. */
  static Pointcut regex(List<String> expressions) {
    try {
      List<Pattern> patterns = expressions.stream().map(Pattern::compile).toList();
      return (type, method) ->
          Match.of(
              type.members().declarationsOf(method).stream()
                  .map(each -> each.owner().name() + "." + each.name())
                  .anyMatch(
                      name ->
                          patterns.stream().anyMatch(pattern -> pattern.matcher(name).matches())));
    } catch (PatternSyntaxException e) {
      return UNKNOWN;
    }
  }
}
