package dev.proxylint.resolve;

import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Site;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.model.TypeRef;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A class, wherever it comes from. Nothing is parsed until a member or supertype is asked for. */
public final class JavaClass implements Element {
  /** How much is known of a class. */
  public enum Origin {
    SOURCE,
    COMPILED,
    /** Its supertypes, from the table of library types. */
    SKETCH,
    /** Its name only. */
    UNKNOWN,
    PRIMITIVE
  }

  private static final TypeDecl EMPTY = TypeDecl.sketch("", List.of(), List.of(), List.of());

  private final Program program;
  private final String name;
  private final String simpleName;
  private final List<String> keys;
  private final Origin origin;
  private final @Nullable JavaSource source;
  private final @Nullable Scope around;
  private @Nullable TypeDecl decl;
  private @Nullable Scope scope;
  private @Nullable Marks marks;
  private @Nullable Members members;
  private @Nullable List<Type> supertypes;
  private @Nullable List<JavaClass> ancestors;
  private @Nullable Type thisType;

  private JavaClass(
      Program program,
      String name,
      List<String> names,
      Origin origin,
      @Nullable JavaSource source,
      @Nullable Scope around,
      @Nullable TypeDecl decl) {
    this.program = program;
    this.name = name;
    this.simpleName = name.substring(name.lastIndexOf('.') + 1);
    this.keys =
        names.size() == 1
            ? List.of(keyOf(names.get(0)))
            : names.stream().map(JavaClass::keyOf).toList();
    this.origin = origin;
    this.source = source;
    this.around = around;
    this.decl = decl;
  }

  static JavaClass topLevel(Program program, JavaSource source, String simpleName) {
    String name =
        source.packageName().isEmpty() ? simpleName : source.packageName() + "." + simpleName;
    return new JavaClass(program, name, List.of(name), Origin.SOURCE, source, null, null);
  }

  /** A member, local or anonymous class. */
  static JavaClass within(Scope around, TypeDecl decl) {
    JavaClass outer = around.owner();
    String name = outer.name + "." + decl.name();
    return new JavaClass(
        outer.program, name, List.of(name), Origin.SOURCE, outer.source, around, decl);
  }

  /** A class that is not in view. Under several on-demand imports it may have several names. */
  static JavaClass outside(
      Program program, String name, List<String> names, Origin origin, @Nullable TypeDecl decl) {
    return new JavaClass(program, name, names, origin, null, null, decl == null ? EMPTY : decl);
  }

  /** Tables know each Jakarta EE type by one name, whichever of its two packages is in use. */
  static String keyOf(String name) {
    return name.startsWith("javax.") && !name.startsWith("javax.sql.")
        ? "jakarta" + name.substring("javax".length())
        : name;
  }

  public Program program() {
    return program;
  }

  public Origin origin() {
    return origin;
  }

  public boolean isInView() {
    return source != null;
  }

  /** Its file. Only a class in view has one. */
  public JavaSource source() {
    return Objects.requireNonNull(source, name);
  }

  /** The qualified name. */
  public String name() {
    return name;
  }

  public String simpleName() {
    return simpleName;
  }

  public String packageName() {
    return source != null
        ? source.packageName()
        : name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  /** The names under which tables may know it. */
  public List<String> keys() {
    return keys;
  }

  public TypeDecl decl() {
    if (decl == null) {
      decl = EMPTY;
      for (TypeDecl type : program.unit(source()).types()) {
        decl = type.name().equals(simpleName()) ? type : decl;
      }
    }
    return decl;
  }

  @Override
  public String display() {
    return isAnonymous() ? decl().supertypes().get(0).simpleName() : simpleName();
  }

  @Override
  public Site site() {
    return decl().site();
  }

  @Override
  public int modifiers() {
    return decl().modifiers();
  }

  @Override
  public Marks marks() {
    if (marks == null) {
      marks = new Marks(decl().annotations(), scope());
    }
    return marks;
  }

  public Scope scope() {
    if (scope == null) {
      scope = new Scope(this, null);
    }
    return scope;
  }

  /** The class whose text holds this one. */
  public @Nullable JavaClass outer() {
    return around == null ? null : around.owner();
  }

  /** The method that declares a local or anonymous class. */
  public @Nullable JavaMethod enclosingMethod() {
    return around == null ? null : around.method();
  }

  public boolean isAnonymous() {
    return name.endsWith(".");
  }

  public boolean isInterface() {
    return decl().kind() == TypeDecl.Kind.INTERFACE || isAnnotation();
  }

  public boolean isAnnotation() {
    return decl().kind() == TypeDecl.Kind.ANNOTATION;
  }

  public boolean isConcrete() {
    return !isInterface() && !Modifier.isAbstract(modifiers());
  }

  /** Whether it has this name. Jakarta EE types go by their {@code jakarta} name. */
  public boolean is(String key) {
    return keys.contains(key);
  }

  public boolean isSame(JavaClass other) {
    return this == other
        || (source == null && other.source == null && !Collections.disjoint(keys, other.keys));
  }

  /** Whether it is the named class or a subtype. */
  public boolean isA(String key) {
    for (JavaClass type : ancestors()) {
      if (type.is(key)) {
        return true;
      }
    }
    return false;
  }

  public boolean isA(JavaClass other) {
    if (this == other) {
      return true;
    }
    for (JavaClass type : ancestors()) {
      if (type.isSame(other)) {
        return true;
      }
    }
    return false;
  }

  /** Whether all of its supertypes are known, so that what it is not is known too. */
  public boolean hasKnownHierarchy() {
    for (JavaClass type : ancestors()) {
      if (type.origin == Origin.UNKNOWN || (type.source != null && type.decl() == EMPTY)) {
        return false;
      }
    }
    return true;
  }

  /** Whether all of its methods, the inherited ones too, are known. */
  public boolean hasKnownMembers() {
    for (JavaClass type : ancestors()) {
      if (type.origin == Origin.SKETCH) {
        return false;
      }
    }
    return hasKnownHierarchy();
  }

  /** The direct supertypes, the superclass first. */
  public List<Type> supertypes() {
    if (supertypes == null) {
      supertypes = List.of();
      supertypes = decl().supertypes().stream().map(scope()::supertype).toList();
    }
    return supertypes;
  }

  public @Nullable JavaClass superclass() {
    return decl().hasSuperclass() && !supertypes().isEmpty() ? supertypes().get(0).raw() : null;
  }

  /** This class and its superclasses, without {@code Object}. */
  public List<JavaClass> lineage() {
    List<JavaClass> chain = new ArrayList<>(2);
    for (JavaClass type = this; type != null && !chain.contains(type); type = type.superclass()) {
      chain.add(type);
    }
    return chain;
  }

  /** This class, its superclasses, all its interfaces, and last {@code Object}. */
  public List<JavaClass> ancestors() {
    if (ancestors == null) {
      Set<JavaClass> all =
          Graphs.reachable(lineage(), type -> type.supertypes().stream().map(Type::raw).toList());
      if (origin != Origin.PRIMITIVE) {
        all.add(program.library("java.lang.Object"));
      }
      ancestors = List.copyOf(all);
    }
    return ancestors;
  }

  /** This class, then depth first its interfaces and last its superclass: how Spring searches. */
  public List<JavaClass> interfacesFirst() {
    Set<JavaClass> found = new LinkedHashSet<>();
    for (Deque<JavaClass> open = new ArrayDeque<>(List.of(this)); !open.isEmpty(); ) {
      JavaClass type = open.pop();
      if (found.add(type)) {
        List<JavaClass> parents =
            new ArrayList<>(type.supertypes().stream().map(Type::raw).toList());
        Collections.rotate(parents, type.superclass() == null ? 0 : -1);
        Collections.reverse(parents);
        parents.forEach(open::push);
      }
    }
    return List.copyOf(found);
  }

  /** This class with its own type variables as arguments. */
  public Type thisType() {
    if (thisType == null) {
      List<Type> variables =
          decl().typeParameters().stream()
              .map(variable -> scope().type(TypeRef.of(variable.name())))
              .toList();
      thisType = new Type(this, variables, 0, "");
    }
    return thisType;
  }

  public Members members() {
    if (members == null) {
      members = new Members(this);
    }
    return members;
  }

  public List<JavaClass> nested() {
    return decl().types().isEmpty() ? List.of() : members().nested();
  }

  /** A declared or inherited member class. */
  @Nullable JavaClass memberType(String simpleName) {
    Set<JavaClass> owners =
        Graphs.reachable(List.of(this), type -> type.supertypes().stream().map(Type::raw).toList());
    for (JavaClass owner : owners) {
      for (JavaClass type : owner.nested()) {
        if (type.simpleName().equals(simpleName)) {
          return type;
        }
      }
    }
    return null;
  }

  @Nullable Scope around() {
    return around;
  }

  @Override
  public String toString() {
    return name;
  }
}
