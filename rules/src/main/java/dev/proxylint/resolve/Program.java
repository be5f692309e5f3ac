package dev.proxylint.resolve;

import dev.proxylint.model.ClassSource;
import dev.proxylint.model.Code;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.JavaUnit;
import dev.proxylint.model.MethodDecl;
import dev.proxylint.model.Problem;
import dev.proxylint.model.Project;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.model.Word;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All classes in view, found by name and parsed on demand. One instance serves one run. */
public final class Program {
  private static final Set<String> PRIMITIVES =
      Set.of("boolean", "byte", "short", "char", "int", "long", "float", "double", "void", "null");

  private final Project project;
  private final List<JavaSource> sources;
  private final ClassSource compiled;
  private final Modules modules;
  private final LibraryCalls libraryCalls;
  private final SourceIndex index;
  private final Uses uses = new Uses(this);

  private final Map<JavaSource, Map<String, JavaClass>> topLevel = new HashMap<>();
  private final Map<String, JavaClass> outside = new HashMap<>();
  private final Map<JavaClass, List<JavaClass>> children = new HashMap<>();
  private final Map<JavaClass, List<JavaClass>> descendants = new HashMap<>();
  private final Map<Set<String>, List<JavaSource>> annotated = new HashMap<>();
  private final Map<JavaSource, List<JavaClass>> classes = new HashMap<>();
  private final Set<Problem> problems = new HashSet<>();
  private final Runnable checkpoint;

  /** The checkpoint is run now and then, and may throw to end the run. */
  public Program(
      Project project,
      SourceIndex index,
      ClassSource compiled,
      LibraryCalls libraryCalls,
      Runnable checkpoint) {
    this.project = project;
    this.sources = index.sources();
    this.compiled = compiled;
    this.libraryCalls = libraryCalls;
    this.checkpoint = checkpoint;
    this.modules = new Modules(project.modules());
    this.index = index;
  }

  public Project project() {
    return project;
  }

  public List<JavaSource> sources() {
    return sources;
  }

  public Modules modules() {
    return modules;
  }

  public Uses uses() {
    return uses;
  }

  public LibraryCalls libraryCalls() {
    return libraryCalls;
  }

  /** What could not be parsed, of all that was asked for so far. */
  public Set<Problem> problems() {
    return problems;
  }

  public List<JavaSource> filesWith(Word word, String name) {
    return index.filesWith(word, name);
  }

  public boolean isAnywhere(Word word, String name) {
    return index.anyHas(word, name, file -> true);
  }

  public boolean isUsedOutside(JavaSource source, Word word, String name) {
    return index.anyHas(word, name, file -> file != source);
  }

  /** The files with one of these annotations, or with an annotation that is composed of one. */
  public List<JavaSource> filesAnnotated(Collection<String> simpleNames) {
    return annotated.computeIfAbsent(Set.copyOf(simpleNames), this::findAnnotated);
  }

  private List<JavaSource> findAnnotated(Set<String> simpleNames) {
    Set<JavaSource> files = new HashSet<>();
    Graphs.reachable(
        simpleNames,
        name -> {
          List<String> composed = new ArrayList<>();
          for (JavaSource file : filesWith(Word.ANNOTATION, name)) {
            if (files.add(file) && file.has(Word.ANNOTATION, "Retention")) {
              classesIn(file).stream()
                  .filter(JavaClass::isAnnotation)
                  .forEach(type -> composed.add(type.simpleName()));
            }
          }
          return composed;
        });
    return files.stream().sorted(Comparator.comparing(JavaSource::path)).toList();
  }

  /** The named classes of a file, nested ones included. */
  public List<JavaClass> classesIn(JavaSource source) {
    return classes.computeIfAbsent(source, this::findClasses);
  }

  private List<JavaClass> findClasses(JavaSource source) {
    List<JavaClass> all = new ArrayList<>();
    unit(source).types().forEach(type -> all.add(topLevel(source, type.name())));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).nested());
    }
    return all;
  }

  public List<JavaClass> classesIn(Collection<JavaSource> files) {
    List<JavaClass> all = new ArrayList<>();
    files.forEach(file -> all.addAll(classesIn(file)));
    return all;
  }

  /** The named classes in view that extend or implement a class, directly or not. */
  public List<JavaClass> subtypes(JavaClass type) {
    List<JavaClass> known = descendants.get(type);
    if (known == null) {
      known = new ArrayList<>(Graphs.reachable(List.of(type), this::directSubtypes));
      known.remove(0);
      descendants.put(type, known);
    }
    return known;
  }

  /** As {@link #subtypes}, also by way of the library's own subtypes that the table knows. */
  public List<JavaClass> subtypesOfLibrary(String name) {
    return LibraryTypes.withSubtypes(name).stream()
        .flatMap(each -> subtypes(library(each)).stream())
        .distinct()
        .toList();
  }

  /** A class of the JDK or of a library. Where nothing is known of it, only its name is. */
  public JavaClass library(String name) {
    JavaClass type = outside.get(name);
    if (type == null) {
      TypeDecl decl = PRIMITIVES.contains(name) ? null : LibraryTypes.find(name);
      JavaClass.Origin origin = JavaClass.Origin.SKETCH;
      if (decl == null && name.indexOf('.') > 0) {
        decl = compiled.find(binaryName(name));
        origin = JavaClass.Origin.COMPILED;
      }
      if (decl == null) {
        origin = PRIMITIVES.contains(name) ? JavaClass.Origin.PRIMITIVE : JavaClass.Origin.UNKNOWN;
      }
      type = JavaClass.outside(this, name, List.of(name), origin, decl);
      outside.put(name, type);
    }
    return type;
  }

  /** The class with this qualified name, as a file of a module sees it. */
  public JavaClass named(String name, Path module, Path file) {
    JavaClass found = inSource(name.replace('$', '.'), module, file);
    return found != null ? found : library(name);
  }

  /** The class with this qualified name, in whichever module. */
  public JavaClass anyNamed(String name) {
    Path module = project.modules().get(0).directory();
    return named(name, module, module);
  }

  public Type type(String libraryName) {
    return Type.of(library(libraryName));
  }

  public Type unknown() {
    return type("?");
  }

  static boolean isPrimitive(String name) {
    return PRIMITIVES.contains(name);
  }

  @Nullable JavaClass inSource(String name, Path module, Path file) {
    int dot = name.lastIndexOf('.');
    String qualifier = dot < 0 ? "" : name.substring(0, dot);
    JavaClass found = inPackage(qualifier, name.substring(dot + 1), module, file);
    if (found != null || dot < 0) {
      return found;
    }
    JavaClass outer = inSource(qualifier, module, file);
    return outer == null ? null : outer.memberType(name.substring(dot + 1));
  }

  @Nullable JavaClass inPackage(String packageName, String simpleName, Path module, Path file) {
    JavaSource best = null;
    for (JavaSource source : index.declaring(simpleName)) {
      if (source.packageName().equals(packageName)
          && (best == null || nearness(source, module, file) > nearness(best, module, file))) {
        best = source;
      }
    }
    return best == null ? null : topLevel(best, simpleName);
  }

  JavaClass topLevel(JavaSource source, String name) {
    return topLevel
        .computeIfAbsent(source, key -> new HashMap<>(2))
        .computeIfAbsent(name, key -> JavaClass.topLevel(this, source, name));
  }

  JavaUnit unit(JavaSource source) {
    checkpoint.run();
    JavaUnit unit = source.unit();
    if (unit.problem() != null) {
      problems.add(unit.problem());
    }
    return unit;
  }

  Code code(MethodDecl method) {
    checkpoint.run();
    Code code = method.body().get();
    if (code instanceof Code.Unreadable broken) {
      problems.add(broken.problem());
    }
    return code;
  }

  private List<JavaClass> directSubtypes(JavaClass type) {
    List<JavaClass> known = children.get(type);
    if (known == null) {
      known = new ArrayList<>();
      for (JavaClass other : classesIn(filesWith(Word.SUPERTYPE, type.simpleName()))) {
        if (other.supertypes().stream().anyMatch(parent -> parent.raw().isSame(type))) {
          known.add(other);
        }
      }
      children.put(type, known);
    }
    return known;
  }

  /** Of two classes with one name, a module's own wins, then one that it depends on. */
  private int nearness(JavaSource source, Path module, Path file) {
    int shared = 0;
    while (shared < Math.min(file.getNameCount(), source.path().getNameCount())
        && file.getName(shared).equals(source.path().getName(shared))) {
      shared++;
    }
    Path owner = source.file().module();
    return shared
        + (owner.equals(module) ? 2000 : modules.seenBy(module).contains(owner) ? 1000 : 0);
  }

  private static String binaryName(String name) {
    for (int at = 1; at < name.length(); at++) {
      if (name.charAt(at - 1) == '.' && Character.isUpperCase(name.charAt(at))) {
        return name.substring(0, at) + name.substring(at).replace('.', '$');
      }
    }
    return name;
  }
}
