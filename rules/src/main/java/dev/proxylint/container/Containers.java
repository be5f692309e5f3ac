package dev.proxylint.container;

import dev.proxylint.model.Word;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The containers of a run, and which of them manages each class. */
public final class Containers {
  private final Program program;
  private final Function<Path, Choice> choices;
  private final AdviceTable adviceTable;
  private final List<Container> all = new ArrayList<>();
  private final Map<Path, Platform> platforms = new HashMap<>();
  private final Map<Path, List<Container>> byModule = new HashMap<>();
  private final Map<JavaClass, List<Bean>> beans = new HashMap<>();
  private final Map<JavaClass, Map<JavaMethod, List<Advice>>> advice = new HashMap<>();
  private final Map<JavaClass, Boolean> advised = new HashMap<>();
  private final Map<Bean, List<Injection>> injections = new IdentityHashMap<>();
  private final Map<Injection, List<Bean>> resolved = new IdentityHashMap<>();

  /**
   * Sets the containers up.
   *
   * @param choices the container that the user has named for a module
   * @param ownAdvice the user's advice annotations, with their kinds
   * @param kinds where two claim a class, the earlier one has it
   */
  public Containers(
      Program program,
      Function<Path, Choice> choices,
      Map<String, String> ownAdvice,
      List<Function<Containers, Container>> kinds) {
    this.program = program;
    this.choices = choices;
    this.adviceTable = new AdviceTable(ownAdvice);
    kinds.forEach(kind -> all.add(kind.apply(this)));
  }

  public Program program() {
    return program;
  }

  public AdviceTable adviceTable() {
    return adviceTable;
  }

  public Platform platform(Path module) {
    return platforms.computeIfAbsent(
        module, key -> new Platform(program, program.modules().get(key), choices.apply(key)));
  }

  public Platform platform(JavaClass type) {
    return platform(type.source().file().module());
  }

  /** The containers that run a module's code. */
  public List<Container> in(Path module) {
    List<Container> found = byModule.get(module);
    if (found == null) {
      found = all.stream().filter(container -> container.runs(platform(module))).toList();
      byModule.put(module, found);
    }
    return found;
  }

  public List<Container> around(JavaClass type) {
    return type.isInView() ? in(type.source().file().module()) : List.of();
  }

  /** The containers that run some module. */
  public Set<Container> inUse() {
    Set<Container> used = new LinkedHashSet<>();
    program.project().modules().forEach(module -> used.addAll(in(module.directory())));
    return used;
  }

  /** The beans whose instances are of exactly this class. */
  public List<Bean> beans(JavaClass type) {
    List<Bean> found = beans.get(type);
    if (found == null) {
      found = type.enclosingMethod() != null || type.isAnnotation() ? List.of() : find(type);
      beans.put(type, found);
    }
    return found;
  }

  /** The container that manages the instances of a class, or null. */
  public @Nullable Container of(JavaClass type) {
    List<Bean> found = beans(type);
    return found.isEmpty() ? null : found.get(0).container();
  }

  /** The beans of the project's classes that fit a type, in the applications of a module. */
  public List<Bean> assignableTo(Type wanted, Platform from) {
    List<Bean> found = new ArrayList<>();
    if (!wanted.raw().name().startsWith("java.lang.") && !wanted.isUnknown()) {
      found.addAll(beans(wanted.raw()));
      program.subtypes(wanted.raw()).forEach(type -> found.addAll(beans(type)));
      found.removeIf(
          bean ->
              !bean.type().fits(wanted)
                  || !from.includes(bean.home())
                  || bean.origin() == Bean.Origin.TEST);
    }
    return found;
  }

  /** The advice of a method as a member of a class; none if the class is no bean. */
  public List<Advice> advice(JavaClass type, JavaMethod method) {
    Container container = of(type);
    if (container == null || method.isInitializer()) {
      return List.of();
    }
    Map<JavaMethod, List<Advice>> known = advice.computeIfAbsent(type, key -> new HashMap<>());
    List<Advice> found = known.get(method);
    if (found == null) {
      found = container.interception().advice(type, method);
      known.put(method, found);
    }
    return found;
  }

  /** Whether some method of a class has advice that is applied by a proxy. */
  public boolean isAdvised(JavaClass type) {
    Boolean known = advised.get(type);
    if (known == null) {
      known = of(type) != null && hasAdvice(type, Advice::needsProxy);
      advised.put(type, known);
    }
    return known;
  }

  /** Whether some method of a class has such advice. */
  public boolean hasAdvice(JavaClass type, Predicate<Advice> wanted) {
    return type.members().effective().stream()
        .anyMatch(method -> advice(type, method).stream().anyMatch(wanted));
  }

  public Entry entry(JavaClass type, JavaMethod method) {
    Container container = of(type);
    return container == null
        ? Entry.of(type, method)
        : container.interception().entry(type, method);
  }

  public List<Injection> injections(Bean bean) {
    List<Injection> found = injections.get(bean);
    if (found == null) {
      found = bean.container().wiring().injections(bean);
      injections.put(bean, found);
    }
    return found;
  }

  /** The beans that an injection point gets; none if that cannot be told. */
  public List<Bean> resolve(Injection point) {
    List<Bean> found = resolved.get(point);
    if (found == null) {
      found = point.holder().container().wiring().resolve(point);
      resolved.put(point, found);
    }
    return found;
  }

  /** The injection point that fills a field of a bean class, or null. */
  public @Nullable Injection injectionOf(JavaClass type, JavaField field) {
    for (Bean bean : beans(type)) {
      for (Injection point : injections(bean)) {
        if (point.field() == field) {
          return point;
        }
      }
    }
    return null;
  }

  /** Whether some bean has one of this class injected under the class's own name. */
  public boolean isInjectedByClass(JavaClass type) {
    return program.classesIn(platform(type).filesWith(Word.MENTIONED, type.simpleName())).stream()
        .flatMap(holder -> beans(holder).stream())
        .flatMap(bean -> injections(bean).stream())
        .anyMatch(point -> point.type().raw() == type);
  }

  /** The bean that a method makes, if it is a factory method. */
  public @Nullable Bean productOf(JavaMethod method) {
    for (Container container :
        method.marks().direct().isEmpty() ? List.<Container>of() : around(method.owner())) {
      Bean product = container.wiring().productOf(method);
      if (product != null) {
        return product;
      }
    }
    return null;
  }

  private List<Bean> find(JavaClass type) {
    for (Container container : around(type)) {
      List<Bean> found = container.wiring().beans(type);
      if (!found.isEmpty()) {
        return found;
      }
    }
    for (Container container : around(type)) {
      Bean presumed = container.wiring().presumed(type);
      if (presumed != null && isOnlyMadeByContainer(type)) {
        return List.of(presumed);
      }
    }
    return List.of();
  }

  /** A base class stands for its subclasses only if none is in view. */
  private boolean isOnlyMadeByContainer(JavaClass type) {
    return type.isConcrete()
        ? program.uses().creationsOf(type).isEmpty()
            && program.subtypes(type).stream().allMatch(other -> beans(other).isEmpty())
        : !type.isInterface()
            && program.subtypes(type).isEmpty()
            && program.uses().creationsOf(type).isEmpty();
  }
}
