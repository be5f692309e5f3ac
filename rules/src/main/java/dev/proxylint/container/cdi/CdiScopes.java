package dev.proxylint.container.cdi;

import dev.proxylint.container.Defect;
import dev.proxylint.container.Lifetime;
import dev.proxylint.container.Wiring;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Marks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** CDI's scopes. */
public final class CdiScopes {
  private static final String CONTEXT = "jakarta.enterprise.context.";
  private static final String SINGLETON = "jakarta.inject.Singleton";

  public static final Lifetime DEPENDENT = new Lifetime(Lifetime.Span.DEPENDENT, "@Dependent");

  private static final Map<String, Lifetime.Span> SPANS =
      Map.of(
          CONTEXT + "ApplicationScoped",
          Lifetime.Span.APPLICATION,
          CONTEXT + "SessionScoped",
          Lifetime.Span.SESSION,
          CONTEXT + "ConversationScoped",
          Lifetime.Span.CONVERSATION,
          CONTEXT + "RequestScoped",
          Lifetime.Span.REQUEST,
          CONTEXT + "Dependent",
          Lifetime.Span.DEPENDENT,
          SINGLETON,
          Lifetime.Span.APPLICATION,
          "jakarta.faces.view.ViewScoped",
          Lifetime.Span.CONVERSATION,
          "jakarta.faces.flow.FlowScoped",
          Lifetime.Span.CONVERSATION,
          "org.omnifaces.cdi.ViewScoped",
          Lifetime.Span.CONVERSATION,
          "jakarta.transaction.TransactionScoped",
          Lifetime.Span.CUSTOM);

  private CdiScopes() {}

  /** A class's own scope, else the nearest inherited one, else that of a stereotype. */
  public static Optional<Mark> of(JavaClass type) {
    for (JavaClass each : type.lineage()) {
      List<Mark> own = writtenIn(each.marks());
      if (!own.isEmpty() && (each == type || !own.get(0).is(SINGLETON))) {
        return Optional.of(own.get(0));
      }
    }
    return of(type.marks());
  }

  /** The scope that is written or comes with a stereotype. */
  public static Optional<Mark> of(Marks marks) {
    return marks.merged().stream().filter(CdiScopes::isScope).findFirst();
  }

  public static Lifetime lifetime(Mark scope) {
    Lifetime.Span span =
        scope.type().keys().stream()
            .map(SPANS::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(Lifetime.Span.CUSTOM);
    return new Lifetime(span, "@" + scope.written().simpleName());
  }

  /** Whether holders get a client proxy. */
  public static boolean isNormal(Mark scope) {
    return !scope.is(SINGLETON) && !scope.is(CONTEXT + "Dependent");
  }

  public static List<Defect> ignoredIn(JavaClass type, Wiring wiring) {
    List<Defect> defects = new ArrayList<>();
    for (Element element : type.isAnnotation() ? List.<Element>of() : Defect.elementsOf(type)) {
      List<Mark> scopes = writtenIn(element.marks());
      if (scopes.size() > 1) {
        defects.add(
            new Defect(
                element,
                scopes.get(1),
                element.display() + " has two scopes",
                "the container refuses to deploy it",
                "keep one"));
      } else if (scopes.size() == 1 && !isRightPlace(element, wiring)) {
        defects.add(
            new Defect(
                element,
                scopes.get(0),
                scopes.get(0).display() + " has no effect on " + element.display(),
                "a scope counts only on a bean class or a producer",
                "put it on the class or producer of the bean that should have it"));
      }
    }
    if (of(type).isEmpty()
        && type.marks().has("jakarta.inject.Named")
        && !type.marks().has("jakarta.faces.bean.ManagedBean")) {
      type.marks().direct().stream()
          .filter(
              mark ->
                  mark.is("jakarta.faces.bean." + mark.written().simpleName())
                      && mark.written().name().endsWith("Scoped"))
          .forEach(mark -> defects.add(ofFaces(type, mark)));
    }
    return defects;
  }

  private static Defect ofFaces(JavaClass type, Mark mark) {
    String simpleName = mark.written().simpleName();
    String root = mark.type().name().startsWith("javax.") ? "javax" : "jakarta";
    String right =
        root
            + (simpleName.equals("ViewScoped") ? ".faces.view." : ".enterprise.context.")
            + simpleName;
    return new Defect(
        type,
        mark,
        "CDI ignores the JSF annotation " + mark.display() + " on " + type.display(),
        "it is @Dependent, or no bean at all: each expression on a page gets a new instance",
        "use " + right,
        SPANS.containsKey(right.replaceFirst("javax", "jakarta")) ? right : "");
  }

  private static boolean isRightPlace(Element element, Wiring wiring) {
    if (element instanceof JavaClass type) {
      // A library may make a bean of an interface that carries its annotation, such as a REST
      // client.
      return !type.isInterface()
          || type.marks().direct().size() > 1
          || type.program().subtypes(type).stream().allMatch(heir -> of(heir).isPresent());
    }
    return element instanceof JavaMethod method
        ? wiring.productOf(method) != null
        : !wiring.injects(element.marks());
  }

  private static List<Mark> writtenIn(Marks marks) {
    return marks.direct().stream().filter(CdiScopes::isScope).toList();
  }

  private static boolean isScope(Mark mark) {
    return mark.type().keys().stream().anyMatch(SPANS::containsKey)
        || mark.type().marks().has(CONTEXT + "NormalScope");
  }
}
