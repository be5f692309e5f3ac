package dev.proxylint.flow;

import dev.proxylint.model.Code;
import dev.proxylint.model.Variable;
import dev.proxylint.resolve.JavaMethod;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a call hands the parameters of its own method on to another. */
public record Passing(CallSite call, JavaMethod target) {
  private static final Pattern REFERENCE = Pattern.compile("#(\\w+)");

  /** An expression of a method with {@code #p0} and {@code #a0} spelt as the parameter's name. */
  public static String byNames(String expression, JavaMethod method) {
    return renamed(expression, method, index -> method.parameters().get(index).name());
  }

  /** The calling method's parameter that is handed on at this position unchanged, or null. */
  public @Nullable Variable at(int index) {
    return index < call.arguments().size() ? parameterIn(call.arguments().get(index)) : null;
  }

  private @Nullable Variable parameterIn(Code argument) {
    if (!(argument instanceof Code.Local local)) {
      return null;
    }
    JavaMethod top = call.routine().top().method();
    return top.parameters().contains(local.variable())
            && top.body().valuesOf(local.variable()).isEmpty()
        ? local.variable()
        : null;
  }

  /** An expression of the called method, such as {@code #id}, in the terms of the calling one. */
  public String inCallerTerms(String expression) {
    return renamed(
        expression,
        target,
        index -> index < call.arguments().size() ? pathOf(call.arguments().get(index)) : "?");
  }

  /** A parameter or one of its properties, as an expression spells it; else a question mark. */
  private String pathOf(Code argument) {
    if (argument instanceof Code.Call getter
        && getter.arguments().isEmpty()
        && getter.target() != null) {
      String name = getter.name().replaceFirst("^(get|is)(?=[A-Z])", "");
      return pathOf(getter.target())
          + "."
          + Character.toLowerCase(name.charAt(0))
          + name.substring(1);
    }
    Variable parameter = parameterIn(argument);
    return parameter == null ? "?" : parameter.name();
  }

  private static String renamed(
      String expression, JavaMethod method, IntFunction<String> renaming) {
    return REFERENCE
        .matcher(expression)
        .replaceAll(
            reference -> {
              String name = reference.group(1);
              for (int i = 0; i < method.parameters().size(); i++) {
                if (name.equals("p" + i)
                    || name.equals("a" + i)
                    || name.equals(method.parameters().get(i).name())) {
                  return Matcher.quoteReplacement("#" + renaming.apply(i));
                }
              }
              return reference.group();
            });
  }
}
