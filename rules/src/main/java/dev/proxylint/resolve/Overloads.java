package dev.proxylint.resolve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses among methods of one name as the compiler does, where some types may be unknown. */
final class Overloads {
  /** The class name that stands for the type of a lambda. */
  static final String FUNCTION = "->";

  private static final List<String> WIDENING =
      List.of("byte", "short", "int", "long", "float", "double");
  private static final Map<String, String> BOXES =
      Map.of(
          "boolean", "java.lang.Boolean",
          "byte", "java.lang.Byte",
          "short", "java.lang.Short",
          "char", "java.lang.Character",
          "int", "java.lang.Integer",
          "long", "java.lang.Long",
          "float", "java.lang.Float",
          "double", "java.lang.Double");

  private enum Fit {
    NO,
    MAYBE,
    YES
  }

  /** The compiler's three attempts, in order. */
  private enum Phase {
    SUBTYPING,
    BOXING,
    VARARGS
  }

  private final Type receiver;
  private final List<Type> arguments;

  private Overloads(Type receiver, List<Type> arguments) {
    this.receiver = receiver;
    this.arguments = arguments;
  }

  /** The methods that the call may mean: one if it is resolved. */
  static List<JavaMethod> choose(List<JavaMethod> candidates, Type receiver, List<Type> arguments) {
    Overloads overloads = new Overloads(receiver, arguments);
    for (JavaMethod candidate : candidates) {
      if (overloads.isExact(candidate)) {
        return List.of(candidate);
      }
    }
    Set<JavaMethod> possible = new LinkedHashSet<>();
    for (Phase phase : Phase.values()) {
      List<JavaMethod> sure = new ArrayList<>();
      List<JavaMethod> unsure = new ArrayList<>();
      for (JavaMethod candidate : candidates) {
        Fit fit = overloads.fit(candidate, phase);
        if (fit != Fit.NO) {
          (fit == Fit.YES ? sure : unsure).add(candidate);
        }
      }
      List<JavaMethod> best = new ArrayList<>(sure);
      best.removeIf(
          loser -> sure.stream().anyMatch(winner -> overloads.beats(winner, loser, phase)));
      // Beside a sure fit another can only win by being more specific.
      unsure.removeIf(
          method ->
              !best.isEmpty()
                  && best.stream().noneMatch(other -> overloads.mayBeat(method, other, phase)));
      possible.addAll(best);
      possible.addAll(unsure);
      if (!sure.isEmpty()) {
        break;
      }
    }
    return List.copyOf(possible);
  }

  static boolean takes(JavaMethod method, int count) {
    int declared = method.parameters().size();
    return declared == count || (method.decl().varargs() && count >= declared - 1);
  }

  static Type boxed(Type type) {
    String box = type.isPrimitive() ? BOXES.get(type.raw().name()) : null;
    return box == null ? type : type.raw().program().type(box);
  }

  /** The type of arithmetic on these operands. */
  static Type promoted(List<Type> operands, Program program) {
    int rank = WIDENING.indexOf("int");
    for (Type operand : operands) {
      String name = unboxed(operand);
      if (name.isEmpty() || name.equals("boolean")) {
        return name.isEmpty() ? program.unknown() : program.type(name);
      }
      rank = Math.max(rank, WIDENING.indexOf(name));
    }
    return program.type(WIDENING.get(rank));
  }

  private boolean isExact(JavaMethod method) {
    return method.parameters().size() == arguments.size()
        && IntStream.range(0, arguments.size())
            .allMatch(
                i ->
                    !arguments.get(i).isUnknown()
                        && arguments.get(i).erasesLike(method.parameterTypes().get(i)));
  }

  private Fit fit(JavaMethod method, Phase phase) {
    boolean spread = phase == Phase.VARARGS;
    if (spread ? !method.decl().varargs() : method.parameters().size() != arguments.size()) {
      return Fit.NO;
    }
    Fit fit = Fit.YES;
    for (int i = 0; i < arguments.size() && fit != Fit.NO; i++) {
      Fit next = fit(arguments.get(i), parameter(method, i, phase), phase != Phase.SUBTYPING);
      fit = next.compareTo(fit) < 0 ? next : fit;
    }
    return fit;
  }

  private static Fit fit(Type given, Type wanted, boolean boxing) {
    if (given.isUnknown()) {
      return Fit.MAYBE;
    }
    if (given.raw().is("null")) {
      return wanted.isPrimitive() ? Fit.NO : Fit.YES;
    }
    if (given.raw().is(FUNCTION)) {
      return function(wanted, given.dimensions() - 1);
    }
    if (wanted.isPrimitive()) {
      return (given.isPrimitive() || boxing) && widens(unboxed(given), wanted.raw().name())
          ? Fit.YES
          : Fit.NO;
    }
    if (given.isPrimitive()) {
      return boxing ? fit(boxed(given), wanted, false) : Fit.NO;
    }
    if (given.dimensions() != wanted.dimensions()) {
      return given.dimensions() > wanted.dimensions() && wanted.raw().is("java.lang.Object")
          ? Fit.YES
          : Fit.NO;
    }
    if (given.raw().isA(wanted.raw())) {
      return Fit.YES;
    }
    // A class out of view extends none of the project's, and nothing extends a final class.
    boolean open =
        !given.raw().hasKnownMembers() && !wanted.raw().isInView() && !wanted.raw().isFinal();
    return open ? Fit.MAYBE : Fit.NO;
  }

  /** A lambda's type carries its parameter count, plus one, as dimensions; 0 for a reference. */
  private static Fit function(Type wanted, int arity) {
    if (!wanted.raw().isInterface() || wanted.dimensions() > 0 || wanted.isPrimitive()) {
      return Fit.NO;
    }
    JavaMethod method = Functions.methodOf(wanted.raw());
    if (method == null) {
      return wanted.raw().hasKnownMembers() ? Fit.NO : Fit.MAYBE;
    }
    return arity < 0 || arity == method.parameters().size() ? Fit.YES : Fit.NO;
  }

  private boolean beats(JavaMethod method, JavaMethod other, Phase phase) {
    return compare(method, other, phase) == Fit.YES && compare(other, method, phase) != Fit.YES;
  }

  private boolean mayBeat(JavaMethod method, JavaMethod other, Phase phase) {
    return compare(method, other, phase) != Fit.NO && compare(other, method, phase) != Fit.YES;
  }

  private Fit compare(JavaMethod method, JavaMethod other, Phase phase) {
    Fit fit = Fit.YES;
    for (int i = 0; i < Math.max(arguments.size(), method.parameters().size()); i++) {
      Fit next = fit(parameter(method, i, phase), parameter(other, i, phase), false);
      fit = next.compareTo(fit) < 0 ? next : fit;
    }
    return fit;
  }

  private Type parameter(JavaMethod method, int index, Phase phase) {
    List<Type> types = method.parameterTypes();
    Type type =
        phase == Phase.VARARGS && index >= types.size() - 1
            ? types.get(types.size() - 1).element()
            : types.get(index);
    return type.variable().isEmpty() ? type : type.with(receiver.as(method.owner()).bindings());
  }

  private static String unboxed(Type type) {
    if (type.isPrimitive()) {
      return type.raw().name();
    }
    for (Map.Entry<String, String> box : BOXES.entrySet()) {
      if (type.dimensions() == 0 && type.raw().is(box.getValue())) {
        return box.getKey();
      }
    }
    return "";
  }

  private static boolean widens(String from, String to) {
    int rank = WIDENING.indexOf(from.equals("char") ? "short" : from);
    return from.equals(to) || (rank >= 0 && rank < WIDENING.indexOf(to));
  }
}
