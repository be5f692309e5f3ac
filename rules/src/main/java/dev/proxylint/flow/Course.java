package dev.proxylint.flow;

import dev.proxylint.model.Code;
import dev.proxylint.resolve.Body;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Goes down one path of calls, to tell whether the tests on the way can all come out as needed. */
final class Course {

  private final Map<Term, Boolean> assumed = new HashMap<>();
  private final List<Edge> followed = new ArrayList<>();
  private Supplier<List<Object>> passed = List::of;

  private Course() {}

  /** The course through some points, in the order of execution; null if there is none. */
  static @Nullable Course through(List<Point> points) {
    Course course = new Course();
    Values values = null;
    for (Point point : points) {
      values =
          values != null && values.areOf(point.routine()) ? values : Values.in(point.routine());
      if (!course.reaches(point, values)) {
        return null;
      }
      Edge edge = point.edge();
      values = edge == null ? values : course.follow(edge, values);
    }
    return course;
  }

  /** What it knows of the last arguments. Courses that agree in this go on alike. */
  Object passed() {
    return passed.get();
  }

  /** Whether a value may depend on what the first routine of the course was given. */
  boolean dependsOnInput(Body body, Code value) {
    Inputs inputs = new Inputs();
    followed.forEach(inputs::pass);
    return inputs.reach(body, value);
  }

  private boolean reaches(Point point, Values values) {
    Body body = point.body();
    for (Conditions.Outcome outcome : Conditions.before(body, point.code())) {
      if (!assume(values.of(outcome.test()), outcome.holds())) {
        return false;
      }
    }
    for (Conditions.Case chosen : Conditions.casesAround(body, point.code())) {
      Term selector = values.of(chosen.selector());
      if (chosen.labels().stream()
          .allMatch(label -> Term.same(selector, labelOf(values, label, selector)) == Term.FALSE)) {
        return false;
      }
    }
    return true;
  }

  /** A label names an enum's constant without its class. */
  private static Term labelOf(Values values, Code label, Term selector) {
    return label instanceof Code.Name name
            && selector instanceof Term.Constant constant
            && constant.type().equals("enum")
        ? new Term.Constant("enum", name.name())
        : values.of(label);
  }

  private Values follow(Edge edge, Values values) {
    followed.add(edge);
    passed =
        () ->
            List.of(
                ownArguments(),
                edge.arguments().stream()
                    .map(values::of)
                    .map(term -> term instanceof Term.Symbol ? "?" : term)
                    .toList());
    return values.behind(edge);
  }

  /** The positions of the last arguments that no input reaches. */
  private BitSet ownArguments() {
    Inputs inputs = new Inputs();
    BitSet own = new BitSet();
    for (Edge edge : followed) {
      own = inputs.pass(edge);
    }
    return own;
  }

  private boolean assume(Term test, boolean holds) {
    Term known = decide(test);
    if (known == Term.TRUE || known == Term.FALSE) {
      return known == Term.of(holds);
    }
    if (test instanceof Term.Symbol symbol
        && (symbol.name().equals("!") || symbol.name().equals(holds ? "&&" : "||"))) {
      boolean each = holds != symbol.name().equals("!");
      return symbol.operands().stream().allMatch(operand -> assume(operand, each));
    }
    assumed.put(test, holds);
    return true;
  }

  /** True or false, if what has been assumed decides a test; else the test itself. */
  private Term decide(Term test) {
    Boolean known = assumed.get(test);
    if (known != null || !(test instanceof Term.Symbol symbol)) {
      return known != null ? Term.of(known) : test;
    }
    boolean either = symbol.name().equals("||");
    if (symbol.name().equals("!")) {
      Term inner = decide(symbol.operands().get(0));
      return inner instanceof Term.Constant ? Term.of(inner == Term.FALSE) : test;
    }
    if (!either && !symbol.name().equals("&&")) {
      return test;
    }
    List<Term> parts = symbol.operands().stream().map(this::decide).toList();
    if (parts.contains(Term.of(either))) {
      return Term.of(either);
    }
    return parts.stream().allMatch(Term.of(!either)::equals) ? Term.of(!either) : test;
  }
}
