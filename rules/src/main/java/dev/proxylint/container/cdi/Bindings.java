package dev.proxylint.container.cdi;

import dev.proxylint.container.Advice;
import dev.proxylint.container.AdviceAnnotations;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Defect;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Terms;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Site;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The interceptors that annotations bind to a method. */
public final class Bindings {
  private static final String INTERCEPTOR = "jakarta.interceptor.";

  private final Containers containers;
  private final String section;
  private final Map<JavaClass, List<JavaClass>> bound = new HashMap<>();

  /** Takes the section of the advice table that holds the container's built-in bindings. */
  public Bindings(Containers containers, String section) {
    this.containers = containers;
    this.section = section;
  }

  /** A binding on a class covers its inherited methods; one on an overridden method is lost. */
  public List<Advice> adviceOf(JavaClass type, JavaMethod method) {
    List<Element> places = new ArrayList<>(List.of(method));
    if (AdviceAnnotations.takesClassAdvice(method)
        && !method.marks().has(INTERCEPTOR + "AroundInvoke")
        && !type.marks().has(INTERCEPTOR + "Interceptor")) {
      places.addAll(type.lineage());
    }
    List<Advice> advice =
        AdviceAnnotations.standardAdvice(containers.adviceTable(), section, places, false);
    advice.addAll(customOn(type, places));
    return advice;
  }

  /**
   * The project's own bindings, {@code @Interceptors}, and the class's own {@code @AroundInvoke}.
   */
  public List<Advice> customOn(JavaClass type, List<Element> places) {
    List<Advice> advice = new ArrayList<>(0);
    Set<JavaClass> seen = new HashSet<>();
    for (Element place : places) {
      Advice.Basis basis = Advice.Basis.of(place);
      for (Mark mark : place.marks().merged()) {
        boolean inherited =
            place == type
                || basis == Advice.Basis.METHOD
                || mark.root().type().marks().has("java.lang.annotation.Inherited");
        boolean excluded =
            basis == Advice.Basis.CLASS
                && places.get(0).marks().has(INTERCEPTOR + "ExcludeClassInterceptors");
        if (mark.is(INTERCEPTOR + "Interceptors") && inherited && !excluded) {
          mark.value("value")
              .classes()
              .forEach(each -> advice.add(interceptor(each, mark.site(), basis)));
        } else if (isBinding(mark)
            && inherited
            && seen.add(mark.type())
            && containers.adviceTable().find(section, mark) == null
            && !isOnlyComposed(mark)
            && !fitsNoInterceptor(mark)) {
          List<JavaClass> interceptors = boundTo(mark.type());
          Terms terms =
              interceptors.stream().anyMatch(Bindings::transacts)
                  ? Terms.Plain.MAY_TRANSACT
                  : Terms.Plain.NONE;
          advice.add(
              Advice.of(Advice.Kind.CUSTOM, mark, basis, terms)
                  .applied(false, missing(interceptors)));
        }
      }
      if (place instanceof JavaClass owner) {
        owner.members().declared().stream()
            .filter(method -> method.marks().has(INTERCEPTOR + "AroundInvoke"))
            .forEach(method -> advice.add(interceptor(owner, method.site(), basis)));
      }
    }
    return advice;
  }

  /** A Jakarta EE server validates the arguments of its beans' methods with no further switch. */
  public List<Advice> validationOf(JavaClass type, JavaMethod method) {
    Platform platform = containers.platform(type);
    boolean validates =
        method.isPublic()
            && method.isVirtual()
            && !method.parameters().isEmpty()
            && (platform.hasLibrary("jakarta.platform:")
                || platform.hasLibrary("javax:javaee")
                || platform.hasLibrary("org.hibernate.validator:hibernate-validator-cdi"));
    Terms terms =
        validates ? AdviceAnnotations.constraints(type.members().declarationsOf(method)) : null;
    return terms == null
        ? List.of()
        : List.of(
            new Advice(
                Advice.Kind.VALIDATION,
                "method validation",
                method.site(),
                Advice.Basis.CLASS,
                "validation",
                terms,
                false,
                ""));
  }

  /** The classes in view that intercept some method of a class. */
  List<JavaClass> interceptorsOf(JavaClass type) {
    Set<JavaClass> found = new LinkedHashSet<>();
    for (Element element : Defect.elementsOf(type)) {
      for (Mark mark : element.marks().merged()) {
        found.addAll(
            mark.is(INTERCEPTOR + "Interceptors")
                ? mark.value("value").classes()
                : isBinding(mark) ? boundTo(mark.type()) : List.of());
      }
    }
    return List.copyOf(found);
  }

  private static Advice interceptor(JavaClass code, Site site, Advice.Basis basis) {
    Terms terms = transacts(code) ? Terms.Plain.MAY_TRANSACT : Terms.Plain.NONE;
    return new Advice(
        Advice.Kind.CUSTOM, code.display(), site, basis, code.name(), terms, false, "");
  }

  private static boolean isBinding(Mark mark) {
    return mark.type().marks().has(INTERCEPTOR + "InterceptorBinding");
  }

  /** A binding with no interceptor of its own only stands for the ones on it. */
  private boolean isOnlyComposed(Mark mark) {
    return boundTo(mark.type()).isEmpty()
        && mark.type().marks().direct().stream()
            .anyMatch(
                meta -> isBinding(meta) || containers.adviceTable().find(section, meta) != null);
  }

  /** An interceptor is bound only where the members that are not {@code @Nonbinding} are equal. */
  private boolean fitsNoInterceptor(Mark mark) {
    List<Mark> offered =
        boundTo(mark.type()).stream()
            .flatMap(type -> type.marks().find(mark.type().keys()).stream())
            .toList();
    return !offered.isEmpty()
        && offered.stream().noneMatch(other -> bindingValues(other).equals(bindingValues(mark)));
  }

  private static List<String> bindingValues(Mark mark) {
    return mark.type().members().declared().stream()
        .filter(
            member ->
                !member.isInitializer()
                    && !member.marks().has("jakarta.enterprise.util.Nonbinding"))
        .map(
            member ->
                (mark.value(member.name()).isPresent()
                        ? mark.value(member.name())
                        : new Value(member.decl().body().get(), member.owner().scope()))
                    .text())
        .toList();
  }

  private static boolean transacts(JavaClass interceptor) {
    return interceptor.isInView()
        && (interceptor.source().has(Word.CALLED, "begin")
            || interceptor.source().has(Word.CALLED, "beginTransaction"));
  }

  private List<JavaClass> boundTo(JavaClass binding) {
    return bound.computeIfAbsent(binding, this::findBound);
  }

  private List<JavaClass> findBound(JavaClass binding) {
    Program program = containers.program();
    List<JavaSource> files = program.filesWith(Word.ANNOTATION, "Interceptor");
    return program.classesIn(files).stream()
        .filter(
            type ->
                type.marks().has(INTERCEPTOR + "Interceptor")
                    && type.marks().find(binding.keys()).isPresent())
        .toList();
  }

  /** An interceptor is off until it has a priority or a line in {@code beans.xml}. */
  private String missing(List<JavaClass> interceptors) {
    for (JavaClass interceptor : interceptors) {
      Platform platform = containers.platform(interceptor);
      boolean listed =
          platform.xmlFiles().stream()
              .filter(file -> file.root().name().equals("beans"))
              .flatMap(file -> file.root().descendants().stream())
              .anyMatch(element -> element.text().equals(interceptor.name()));
      if (listed
          || interceptor.marks().has("jakarta.annotation.Priority")
          || platform.uses(Word.MENTIONED, "AfterTypeDiscovery")
          || platform.uses(Word.MENTIONED, "SeContainerInitializer")
          || platform.uses(Word.MENTIONED, "Weld")) {
        return "";
      }
    }
    return interceptors.isEmpty()
        ? ""
        : "@Priority to " + interceptors.get(0).display() + ", or list it in beans.xml";
  }
}
