package dev.proxylint.container.guice;

import dev.proxylint.container.Advice;
import dev.proxylint.container.AdviceAnnotations;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Interception;
import dev.proxylint.container.Obstacle;
import dev.proxylint.container.Propagation;
import dev.proxylint.container.Rollback;
import dev.proxylint.container.Terms;
import dev.proxylint.container.Transaction;
import dev.proxylint.model.Code;
import dev.proxylint.model.Lazy;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code bindInterceptor} and guice-persist intercept. */
final class GuiceInterceptors implements Interception {
  static final String TRANSACTIONAL = Guice.PACKAGE + "persist.Transactional";

  private final Containers containers;
  private final Lazy<List<Use>> statements;

  GuiceInterceptors(Containers containers) {
    this.containers = containers;
    this.statements =
        new Lazy<>(
            () ->
                containers.program().uses().callsNamed("bindInterceptor").stream()
                    .filter(use -> use.invocation().arguments().size() > 2)
                    .toList());
  }

  /** The simple names of the annotations that interceptors are bound to. */
  Set<String> annotations() {
    return boundAnnotations().map(JavaClass::simpleName).collect(Collectors.toSet());
  }

  boolean binds(JavaClass annotation) {
    return boundAnnotations().anyMatch(annotation::isSame);
  }

  @Override
  public List<Advice> advice(JavaClass type, JavaMethod method) {
    List<Element> places =
        AdviceAnnotations.takesClassAdvice(method) ? List.of(method, type) : List.of(method);
    List<Advice> advice = new ArrayList<>(0);
    for (AdviceAnnotations.Found found :
        AdviceAnnotations.on(containers.adviceTable(), Guice.SECTION, places)) {
      Terms terms =
          found.mark().is(TRANSACTIONAL)
              ? transaction(found.mark())
              : AdviceAnnotations.standardTerms(found, false);
      if (terms != null) {
        advice.add(
            Advice.of(found.row().kind(), found.mark(), found.basis(), terms).applied(true, ""));
      }
    }
    // Only advice that an annotation asks for is known.
    boolean marked = places.stream().anyMatch(place -> !place.marks().direct().isEmpty());
    for (Use use : marked ? statements.get() : List.<Use>of()) {
      List<Code> arguments = use.invocation().arguments();
      if (!matches(use.body(), arguments.get(1), method)
          || !matches(use.body(), arguments.get(0), type)
          || !containers.platform(use.owner()).includes(type)) {
        continue;
      }
      Mark mark = namedBy(use.body(), arguments.get(1), method);
      Mark cause = mark != null ? mark : namedBy(use.body(), arguments.get(0), type);
      if (cause != null
          && (mark != null || places.size() > 1)
          && advice.stream().noneMatch(known -> known.site().equals(cause.site()))) {
        Terms terms =
            cause.written().simpleName().contains("Transaction")
                ? Terms.Plain.MAY_TRANSACT
                : Terms.Plain.NONE;
        advice.add(
            Advice.of(
                    Advice.Kind.CUSTOM,
                    cause,
                    mark != null ? Advice.Basis.METHOD : Advice.Basis.CLASS,
                    terms)
                .applied(true, ""));
      }
    }
    return advice;
  }

  @Override
  public @Nullable Obstacle obstacle(JavaClass type, JavaMethod method, Advice advice) {
    String modifier =
        method.isStatic()
            ? "static"
            : method.isPrivate() ? "private" : method.isFinal() ? "final" : "";
    return modifier.isEmpty()
        ? null
        : Obstacle.ignored(
            "it is " + modifier, "remove `" + modifier + "`; Guice intercepts calls on `this`");
  }

  @Override
  public @Nullable Obstacle obstacle(JavaClass type) {
    return type.isFinal()
            && type.members().effective().stream()
                .anyMatch(
                    method ->
                        method.isVirtual()
                            && !method.isFinal()
                            && !containers.advice(type, method).isEmpty())
        ? Obstacle.refused(
            "it is final",
            "Guice has to subclass it, and fails with a ConfigurationException",
            "remove `final`")
        : null;
  }

  /** guice-persist's interceptor does nothing in a method that joins. */
  @Override
  public Doom doom(JavaClass type) {
    return Doom.NEVER;
  }

  private static Terms transaction(Mark mark) {
    Rollback rollback =
        new Rollback(
            Rollback.Style.GUICE,
            false,
            mark.value("rollbackOn").classes(),
            mark.value("ignore").classes(),
            List.of(),
            List.of());
    return new Transaction(Propagation.REQUIRED, false, "", rollback);
  }

  private Stream<JavaClass> boundAnnotations() {
    return statements.get().stream()
        .flatMap(
            use ->
                use.body().calls("annotatedWith").stream()
                    .flatMap(call -> call.arguments().stream())
                    .flatMap(argument -> use.body().constant(argument).classes().stream()));
  }

  /** The annotation on an element that a matcher asks for. */
  private static @Nullable Mark namedBy(Body body, Code matcher, Element element) {
    for (Code.Call call : body.calls("annotatedWith")) {
      if (body.origins(matcher).stream().anyMatch(origin -> body.isWithin(call, origin))) {
        Mark mark = markOf(body, call, element);
        if (mark != null) {
          return mark;
        }
      }
    }
    return null;
  }

  /** A matcher that is not understood matches nothing. */
  private static boolean matches(Body body, Code matcher, Element element) {
    List<Code> origins = body.origins(matcher);
    if (origins.size() != 1 || !(origins.get(0) instanceof Code.Call call)) {
      return false;
    }
    Code argument = call.arguments().isEmpty() ? Code.NOTHING : call.arguments().get(0);
    Code left = call.target() == null ? Code.NOTHING : call.target();
    return switch (call.name()) {
      case "any" -> true;
      case "annotatedWith" -> markOf(body, call, element) != null;
      case "and" -> matches(body, left, element) && matches(body, argument, element);
      case "or" -> matches(body, left, element) || matches(body, argument, element);
      case "not" -> argument instanceof Code.Call && !matches(body, argument, element);
      case "subclassesOf" ->
          element instanceof JavaClass type
              && body.constant(argument).classes().stream().anyMatch(type::isA);
      case "only" ->
          element instanceof JavaClass type && body.constant(argument).classes().contains(type);
      case "inSubpackage" ->
          element instanceof JavaClass type
              && (type.packageName() + ".").startsWith(body.constant(argument).symbol() + ".");
      default -> false;
    };
  }

  private static @Nullable Mark markOf(Body body, Code.Call annotatedWith, Element element) {
    List<JavaClass> wanted =
        annotatedWith.arguments().stream()
            .flatMap(argument -> body.constant(argument).classes().stream())
            .toList();
    return element.marks().direct().stream()
        .filter(mark -> wanted.stream().anyMatch(mark.type()::isSame))
        .findFirst()
        .orElse(null);
  }
}
