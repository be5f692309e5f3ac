package dev.proxylint.resolve;

import dev.proxylint.model.JavaSource;
import dev.proxylint.model.JavaUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What simple names mean at the top of a file. */
final class Imports {
  private final Program program;
  private final JavaSource source;
  private final JavaUnit unit;
  private final Map<String, String> single = new HashMap<>();
  private final List<String> onDemand = new ArrayList<>();
  private final Map<String, List<JavaClass>> staticOwners = new HashMap<>(0);

  Imports(Program program, JavaSource source) {
    this.program = program;
    this.source = source;
    this.unit = program.unit(source);
    for (String name : unit.imports()) {
      int dot = name.lastIndexOf('.');
      if (name.endsWith(".*")) {
        onDemand.add(name.substring(0, dot + 1));
      } else {
        single.put(name.substring(dot + 1), name);
      }
    }
  }

  /** Whether an import spells out this simple name. */
  boolean names(String simpleName) {
    return single.containsKey(simpleName);
  }

  JavaClass qualified(String name) {
    return program.named(name, source.file().module(), source.path());
  }

  JavaClass classNamed(String name) {
    String imported = single.get(name);
    if (imported != null) {
      return qualified(imported);
    }
    JavaClass found =
        program.inPackage(source.packageName(), name, source.file().module(), source.path());
    if (found != null) {
      return found;
    }
    List<String> guesses = new ArrayList<>();
    for (String prefix : onDemand) {
      guesses.add(prefix + name);
    }
    guesses.add("java.lang." + name);
    staticOwners(name).forEach(owner -> guesses.add(owner.name() + "." + name));
    guesses.add(source.packageName().isEmpty() ? name : source.packageName() + "." + name);
    for (String guess : guesses) {
      JavaClass type = qualified(guess);
      if (type.origin() != JavaClass.Origin.UNKNOWN) {
        return type;
      }
    }
    guesses.removeIf(guess -> guess.startsWith("java."));
    return guesses.size() == 1
        ? program.library(guesses.get(0))
        : JavaClass.outside(program, guesses.get(0), guesses, JavaClass.Origin.UNKNOWN, null);
  }

  /** The classes from which a static member may be imported; those that spell it out first. */
  List<JavaClass> staticOwners(String member) {
    List<JavaClass> owners = unit.staticImports().isEmpty() ? List.of() : staticOwners.get(member);
    if (owners == null) {
      owners = List.copyOf(findStaticOwners(member));
      staticOwners.put(member, owners);
    }
    return owners;
  }

  private List<JavaClass> findStaticOwners(String member) {
    List<JavaClass> owners = new ArrayList<>(0);
    for (String name : unit.staticImports()) {
      int dot = name.lastIndexOf('.');
      if (name.endsWith(".*")) {
        owners.add(qualified(name.substring(0, dot)));
      } else if (dot > 0 && name.length() - dot - 1 == member.length() && name.endsWith(member)) {
        owners.add(0, qualified(name.substring(0, dot)));
      }
    }
    return owners;
  }
}
