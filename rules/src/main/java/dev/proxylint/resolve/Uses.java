package dev.proxylint.resolve;

import dev.proxylint.model.Code;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds who calls a method or creates a class. Only bodies that hold the name are parsed. */
public final class Uses {
  private final Program program;
  private final Map<JavaSource, Map<Integer, List<JavaMethod>>> invoking = new HashMap<>();
  private final Map<JavaMethod, Map<String, List<Use>>> byMethod = new HashMap<>();
  private final Map<JavaSource, Map<String, Map<JavaMethod, List<Use>>>> resolved = new HashMap<>();

  /** The calls of a name within a file, a package or the whole program, by what they call. */
  private final Map<List<Object>, Map<JavaMethod, List<Use>>> callers = new HashMap<>();

  Uses(Program program) {
    this.program = program;
  }

  /** The name of the called method, or the simple name of the created class. */
  public static String nameOf(Code.Invocation invocation) {
    return invocation instanceof Code.Call call
        ? call.name()
        : ((Code.New) invocation).type().simpleName();
  }

  /** The invocations of a method or class name in one file. */
  public List<Use> named(String name, JavaSource file) {
    List<Use> uses = new ArrayList<>();
    for (JavaMethod method : invokingIn(file).getOrDefault(name.hashCode(), List.of())) {
      uses.addAll(usesIn(method).getOrDefault(name, List.of()));
    }
    return uses;
  }

  /** The calls of any method with this name. */
  public List<Use> callsNamed(String name) {
    List<Use> uses = new ArrayList<>();
    program.filesWith(Word.CALLED, name).forEach(file -> uses.addAll(named(name, file)));
    return uses;
  }

  /** The calls that name this very declaration, or may, where the overload is in doubt. */
  public List<Use> callsOf(JavaMethod method) {
    JavaClass owner = method.owner();
    if (method.isPrivate() || owner.enclosingMethod() != null) {
      return resolvedIn(owner.source(), method.name()).getOrDefault(method, List.of());
    }
    // Thousands of methods may share a name, so its calls are sorted out once for them all.
    List<Object> key =
        List.of(method.name(), method.isPackagePrivate() ? owner.packageName() : this);
    Map<JavaMethod, List<Use>> all = callers.get(key);
    if (all == null) {
      Map<JavaMethod, List<Use>> found = new HashMap<>();
      for (JavaSource file : filesThatMayCall(method)) {
        resolvedIn(file, method.name())
            .forEach(
                (target, uses) ->
                    found.computeIfAbsent(target, k -> new ArrayList<>()).addAll(uses));
      }
      all = found;
      callers.put(key, all);
    }
    return all.getOrDefault(method, List.of());
  }

  /** Every {@code new} of a class, or of an anonymous subclass. */
  public List<Use> creationsOf(JavaClass type) {
    List<Use> uses = new ArrayList<>();
    for (JavaSource file : program.filesWith(Word.CREATED, type.simpleName())) {
      for (Use use : named(type.simpleName(), file)) {
        if (use.invocation() instanceof Code.New && use.callee().receiver().raw().isSame(type)) {
          uses.add(use);
        }
      }
    }
    return uses;
  }

  private List<JavaSource> filesThatMayCall(JavaMethod method) {
    JavaClass owner = method.owner();
    List<JavaSource> files = program.filesWith(Word.CALLED, method.name());
    if (method.isPackagePrivate()) {
      files.removeIf(file -> !file.packageName().equals(owner.packageName()));
    }
    return files;
  }

  private Map<JavaMethod, List<Use>> resolvedIn(JavaSource file, String name) {
    Map<String, Map<JavaMethod, List<Use>>> names =
        resolved.computeIfAbsent(file, key -> new HashMap<>());
    Map<JavaMethod, List<Use>> targets = names.get(name);
    if (targets == null) {
      targets = new HashMap<>();
      for (Use use : named(name, file)) {
        Callee callee = use.callee();
        List<JavaMethod> meant = callee.method() != null ? List.of(callee.method()) : List.of();
        for (JavaMethod method :
            callee.ambiguous() ? callee.receiver().raw().members().named(name) : meant) {
          if (use.invocation().reference()
              || Overloads.takes(method, use.invocation().arguments().size())) {
            targets.computeIfAbsent(method, key -> new ArrayList<>(1)).add(use);
          }
        }
      }
      names.put(name, targets);
    }
    return targets;
  }

  private Map<String, List<Use>> usesIn(JavaMethod method) {
    Map<String, List<Use>> uses = byMethod.get(method);
    if (uses == null) {
      uses = new HashMap<>();
      for (Body body : method.body().withLocalClasses()) {
        for (Code.Invocation call : body.invocations()) {
          uses.computeIfAbsent(nameOf(call), key -> new ArrayList<>(1)).add(new Use(body, call));
        }
      }
      byMethod.put(method, uses);
    }
    return uses;
  }

  private Map<Integer, List<JavaMethod>> invokingIn(JavaSource file) {
    Map<Integer, List<JavaMethod>> known = invoking.get(file);
    if (known == null) {
      Map<Integer, List<JavaMethod>> methods = new HashMap<>();
      for (JavaClass type : program.classesIn(file)) {
        for (JavaMethod method : type.members().declared()) {
          method.forEachInvoked(
              hash -> {
                List<JavaMethod> list = methods.computeIfAbsent(hash, key -> new ArrayList<>(1));
                if (list.isEmpty() || list.get(list.size() - 1) != method) {
                  list.add(method);
                }
              });
        }
      }
      known = methods;
      invoking.put(file, known);
    }
    return known;
  }
}
