package dev.proxylint.flow;

import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.LibraryCall;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.Table;
import dev.proxylint.resolve.Type;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells, from the names that a method calls and without parsing it, whether it may take several
 * steps that write. Most methods take none, and parsing them all would double the time of a run.
 *
 * <p>A name counts if a library writes by it, or if the class itself or one of its fields has a
 * method of that name that counts in turn. Calls on other receivers count by the first test only.
 */
public final class Steps {
  /** A write that lies more calls away is not a step that a method takes, but a side effect. */
  static final int MAX_CALLS = 3;

  /** Whatever calls with these names write, they do so in passing. */
  private static final List<String> NO_STEP =
      List.of(
          "get",
          "find",
          "is",
          "has",
          "load",
          "read",
          "retrieve",
          "check",
          "validate",
          "log",
          "audit",
          "publish",
          "notify",
          "init",
          "ensure",
          "flush");

  /** A record of what happened, and a write that may be repeated, stand alone. */
  private static final List<String> NO_STEP_ENDINGS =
      List.of("Log", "Logs", "IfAbsent", "IfNotExists", "IfMissing");

  private static final Set<Integer> REPEATING =
      Stream.of("for", "while", "forEach", "forEachOrdered", "map", "peek")
          .map(String::hashCode)
          .collect(Collectors.toSet());

  private final Program program;
  private final Set<String> writePatterns;
  private final Map<String, Name> names = new HashMap<>();
  private final Map<JavaClass, Set<JavaClass>> collaborators = new HashMap<>();
  private final List<Map<JavaMethod, Boolean>> writers =
      Stream.<Map<JavaMethod, Boolean>>generate(HashMap::new).limit(MAX_CALLS + 1).toList();

  /** What the name of a call tells by itself. */
  private enum Name {
    NO_STEP,
    WRITE,
    OTHER
  }

  Steps(Program program) {
    this.program = program;
    this.writePatterns =
        program.libraryCalls().namesWith(EnumSet.of(LibraryCall.Role.WRITE, LibraryCall.Role.SQL));
  }

  /** Whether a routine may write twice, or once in a loop. */
  public boolean mayBeSeveralIn(Routine routine) {
    long count =
        routine.method().calledNames().stream()
            .filter(name -> mayWrite(routine.self(), name, MAX_CALLS))
            .limit(2)
            .count();
    return count > 1 || (count == 1 && routine.method().mayInvoke(REPEATING));
  }

  /** Whether a call may be a step that writes. */
  public boolean mayWrite(CallSite call) {
    return mayWrite(call.routine().top().self(), call.name(), MAX_CALLS);
  }

  static boolean isStep(String name) {
    for (String prefix : NO_STEP) {
      if (name.startsWith(prefix)
          && (name.length() == prefix.length()
              || Character.isUpperCase(name.charAt(prefix.length())))) {
        return false;
      }
    }
    for (String ending : NO_STEP_ENDINGS) {
      if (name.endsWith(ending)) {
        return false;
      }
    }
    return true;
  }

  private boolean mayWrite(JavaClass caller, String name, int calls) {
    Name kind = names.computeIfAbsent(name, this::kindOf);
    if (kind != Name.OTHER) {
      return kind == Name.WRITE;
    }
    for (JavaClass type : collaboratorsOf(caller)) {
      List<JavaMethod> named = type.members().declared(name);
      for (int i = 0; i < named.size(); i++) {
        if (mayWrite(named.get(i), calls)) {
          return true;
        }
      }
    }
    return false;
  }

  private Name kindOf(String name) {
    if (!isStep(name)) {
      return Name.NO_STEP;
    }
    return writePatterns.stream().anyMatch(pattern -> Table.matches(pattern, name))
        ? Name.WRITE
        : Name.OTHER;
  }

  private boolean mayWrite(JavaMethod method, int calls) {
    Boolean known = writers.get(calls).get(method);
    if (known == null) {
      // What a repository or mapper does for a method is not written in Java.
      known =
          method.hasCode()
              ? calls > 0
                  && !method.invokesNothing()
                  && method.calledNames().stream()
                      .anyMatch(name -> mayWrite(method.owner(), name, calls - 1))
              : program.subtypes(method.owner()).stream().noneMatch(JavaClass::isConcrete)
                  && !method.name().matches("(select|count|exists|query|search|list)([A-Z].*)?");
      writers.get(calls).put(method, known);
    }
    return known;
  }

  /** A class and the types of its fields, with what they extend and what implements them. */
  private Set<JavaClass> collaboratorsOf(JavaClass type) {
    Set<JavaClass> found = collaborators.get(type);
    if (found == null) {
      found = new LinkedHashSet<>(type.ancestors());
      List<Type> held = new ArrayList<>();
      type.members().instanceFields().forEach(field -> held.add(field.type()));
      List.copyOf(held).forEach(each -> held.addAll(each.arguments()));
      held.addAll(
          type.supertypes().stream().flatMap(parent -> parent.arguments().stream()).toList());
      for (Type each : held) {
        if (each.raw().isInView()) {
          List<JavaClass> heirs = program.subtypes(each.raw());
          found.addAll(each.raw().ancestors());
          heirs.stream()
              .limit(heirs.size() > Dispatch.MAX_TARGETS * 4 ? 0 : heirs.size())
              .map(JavaClass::ancestors)
              .forEach(found::addAll);
        }
      }
      found.removeIf(each -> !each.isInView());
      collaborators.put(type, found);
    }
    return found;
  }
}
