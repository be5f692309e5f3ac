package dev.proxylint.fix;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Injection;
import dev.proxylint.container.InjectionPoints;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Handlers;
import dev.proxylint.model.Code;
import dev.proxylint.model.Variable;
import dev.proxylint.read.java.Tokens;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether a call of a factory method means no more than the bean that it makes. */
final class FactoryCall {
  /** Code that does this to the result wants an object of its own. */
  private static final Pattern TAKES_OVER =
      Pattern.compile(
          "(set|register|configure|enable|disable|init|start|close|shutdown|destroy|afterPropertiesSet)([A-Z].*)?");

  private final Fixes fixes;
  private final Containers containers;
  private final CallSite call;
  private final Bean product;
  private final JavaMethod factory;
  private final JavaMethod caller;
  private final Tokens tokens;

  FactoryCall(Fixes fixes, CallSite call, Bean product) {
    this.fixes = fixes;
    this.containers = fixes.app().containers();
    this.call = call;
    this.product = product;
    this.factory = Objects.requireNonNull(product.factory());
    this.caller = call.routine().top().method();
    this.tokens = fixes.layout(caller.owner().source().path()).tokens();
  }

  boolean standsForItsBean() {
    return tokens.is(tokens.at(call.site()) + 1, "(")
        && isReplaceable()
        && hasPlainType()
        && !mayBeAbsent();
  }

  /** Whether the call only asks for the bean, and the code around it compiles with a variable. */
  private boolean isReplaceable() {
    Body body = call.body();
    Code receiver = call.target();
    while (receiver instanceof Code.Name name) {
      receiver = name.target();
    }
    return !mayBeStatement()
        && (receiver == null || receiver instanceof Code.This || receiver instanceof Code.Local)
        && (factory.thrown().isEmpty()
            || Handlers.around(call.routine(), call.invocation()).isEmpty())
        && body.all(Code.Try.class).stream()
            .noneMatch(each -> body.isWithin(call.invocation(), each.resources()))
        && body.destinations(call.invocation()).stream()
            .noneMatch(
                use ->
                    body.parent(use) instanceof Code.Call next
                        && next.target() == use
                        && TAKES_OVER.matcher(next.name()).matches())
        && IntStream.range(0, call.arguments().size()).allMatch(this::isWhatTheContainerPasses);
  }

  /** A condition that the calling code is under as well does no harm. */
  private boolean mayBeAbsent() {
    List<Element> definitions = new ArrayList<>(List.of(factory));
    definitions.addAll(withOuterClasses(factory.owner()));
    definitions.removeAll(withOuterClasses(caller.owner()));
    return definitions.stream().anyMatch(product.container().idioms()::isConditional);
  }

  private static List<JavaClass> withOuterClasses(JavaClass type) {
    return Stream.iterate(type, Objects::nonNull, JavaClass::outer).toList();
  }

  /** A variable alone is no statement, and no body for a lambda that returns nothing. */
  private boolean mayBeStatement() {
    int name = tokens.at(call.site());
    int first = tokens.startOfName(name);
    return !tokens.is(tokens.closing(name + 1) + 1, ".")
        && (call.body().parent(call.invocation()) instanceof Code.Sequence
            || List.of(";", "{", "}", ")", ">", "else", "do").contains(tokens.text(first - 1)));
  }

  /**
   * Containers collect the beans for a collection or array, and a wildcard is lost in the model.
   */
  private boolean hasPlainType() {
    Type type = factory.returnType();
    Tokens declaring = fixes.layout(factory.site().file()).tokens();
    int name = declaring.at(factory.site());
    return InjectionPoints.byType(product, type, factory.site()).type().equals(type)
        && !type.raw().is("java.lang.Object")
        && declaring.occurrences("?", declaring.startOfType(name - 1), name).isEmpty();
  }

  private boolean isWhatTheContainerPasses(int index) {
    Bean made = containers.productOf(caller);
    if (made == null
        || index >= factory.parameters().size()
        || !(call.arguments().get(index) instanceof Code.Local local)
        || !isParameter(caller, local.variable())) {
      return false;
    }
    Injection given =
        InjectionPoints.parameters(made, caller).get(caller.parameters().indexOf(local.variable()));
    Injection wanted = InjectionPoints.parameters(product, factory).get(index);
    List<Bean> beans = containers.resolve(given);
    return beans.isEmpty()
        ? given.type().equals(wanted.type())
            && given.name().equals(wanted.name())
            && textOf(given).equals(textOf(wanted))
        : beans.equals(containers.resolve(wanted));
  }

  private static List<String> textOf(Injection point) {
    return point.marks().direct().stream().map(Mark::text).toList();
  }

  /** Whether the variable still holds what was passed to the method. */
  static boolean isParameter(JavaMethod caller, Variable variable) {
    return caller.parameters().contains(variable) && caller.body().valuesOf(variable).isEmpty();
  }
}
