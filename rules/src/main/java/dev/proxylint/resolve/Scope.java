package dev.proxylint.resolve;

import dev.proxylint.model.Code;
import dev.proxylint.model.TypeParameter;
import dev.proxylint.model.TypeRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What simple names mean inside a class or one of its methods. */
public final class Scope {
  private final JavaClass owner;
  private final @Nullable JavaMethod method;
  private final Map<String, JavaClass> classes;
  private @Nullable Imports imports;
  private int boundDepth;

  Scope(JavaClass owner, @Nullable JavaMethod method) {
    this.owner = owner;
    this.method = method;
    this.classes = method == null ? new HashMap<>() : Map.of();
  }

  public JavaClass owner() {
    return owner;
  }

  @Nullable JavaMethod method() {
    return method;
  }

  /** A type written in code. */
  public Type type(TypeRef ref) {
    return resolve(ref, this::classNamed);
  }

  /** The class that a simple or qualified name means here. */
  public JavaClass classNamed(String name) {
    if (Program.isPrimitive(name) || !owner.isInView()) {
      return owner.program().library(name);
    }
    if (method != null) {
      JavaClass local = method.body().localClass(name);
      return local != null ? local : owner.scope().classNamed(name);
    }
    JavaClass found = classes.get(name);
    if (found == null) {
      found = qualified(name, true);
      classes.put(name, found);
    }
    return found;
  }

  /** The field that a simple name means: of this class, an outer one, or a static import. */
  public @Nullable JavaField field(String name) {
    for (JavaClass type = owner; type != null; type = type.outer()) {
      JavaField field = type.members().field(name);
      if (field != null) {
        return field;
      }
    }
    for (JavaClass type : staticallyImported(name)) {
      JavaField field = type.members().field(name);
      if (field != null) {
        return field;
      }
    }
    return null;
  }

  /** The class that an expression names, if it is a name that starts with no variable. */
  public @Nullable JavaClass asClass(Code code) {
    String name = "";
    Code part = code;
    while (part instanceof Code.Name segment) {
      name = name.isEmpty() ? segment.name() : segment.name() + "." + name;
      if (segment.target() == null) {
        if (field(segment.name()) != null) {
          return null;
        }
        JavaClass type = classNamed(name);
        return type.origin() != JavaClass.Origin.UNKNOWN || looksLikeClass(name) ? type : null;
      }
      part = segment.target();
    }
    return null;
  }

  /** A type written in a signature, where local classes are out of reach. */
  Type declared(TypeRef ref) {
    return resolve(ref, owner.scope()::classNamed);
  }

  /** A type written after {@code extends}, where the class's own members are out of reach. */
  Type supertype(TypeRef ref) {
    JavaClass raw = owner.isInView() ? qualified(ref.name(), false) : classNamed(ref.name());
    return new Type(raw, ref.arguments().stream().map(this::type).toList(), 0, "");
  }

  List<JavaClass> staticallyImported(String member) {
    return owner.isInView() ? imports().staticOwners(member) : List.of();
  }

  private Type resolve(TypeRef ref, Function<String, JavaClass> lookup) {
    for (Scope scope = this; scope != null; scope = scope.parent()) {
      for (TypeParameter variable : scope.variables()) {
        if (variable.name().equals(ref.name())) {
          return new Type(scope.boundOf(variable), List.of(), ref.dimensions(), ref.name());
        }
      }
    }
    List<Type> arguments = ref.arguments().isEmpty() ? List.of() : new ArrayList<>(2);
    for (TypeRef argument : ref.arguments()) {
      arguments.add(resolve(argument, lookup));
    }
    return new Type(lookup.apply(ref.name()), arguments, ref.dimensions(), "");
  }

  private JavaClass boundOf(TypeParameter variable) {
    // Only code that does not compile has variables that bound each other in a circle.
    TypeRef bound = ++boundDepth > 8 ? TypeRef.OBJECT : TypeRef.of(variable.bound().name());
    JavaClass found = declared(bound).raw();
    boundDepth--;
    return found;
  }

  private List<TypeParameter> variables() {
    return method != null ? method.decl().typeParameters() : owner.decl().typeParameters();
  }

  private @Nullable Scope parent() {
    return method != null ? owner.scope() : owner.around();
  }

  private JavaClass qualified(String name, boolean withMembers) {
    int dot = name.indexOf('.');
    if (dot < 0) {
      return simple(name, withMembers);
    }
    JavaClass first =
        Character.isLowerCase(name.charAt(0)) ? null : simple(name.substring(0, dot), withMembers);
    if (first == null) {
      return imports().qualified(name);
    }
    JavaClass type = first;
    for (String segment : name.substring(dot + 1).split("\\.", -1)) {
      JavaClass member = type.memberType(segment);
      type = member != null ? member : owner.program().library(type.name() + "." + segment);
    }
    return type;
  }

  private JavaClass simple(String name, boolean withMembers) {
    if (name.equals(owner.simpleName())) {
      return owner;
    }
    for (JavaClass type : withMembers ? owner.nested() : List.<JavaClass>of()) {
      if (type.simpleName().equals(name)) {
        return type;
      }
    }
    Scope around = owner.around();
    JavaClass found = around != null ? around.classNamed(name) : imports().classNamed(name);
    boolean unsure = found.origin() == JavaClass.Origin.UNKNOWN && !imports().names(name);
    JavaClass inherited = unsure && withMembers ? owner.memberType(name) : null;
    return inherited != null ? inherited : found;
  }

  private Imports imports() {
    if (imports == null) {
      Scope around = parent();
      imports = around != null ? around.imports() : new Imports(owner.program(), owner.source());
    }
    return imports;
  }

  /** By convention {@code a.b.Name} is a class, and {@code a.b} and {@code Name.MAX} are not. */
  private static boolean looksLikeClass(String name) {
    int dot = name.lastIndexOf('.');
    String last = name.substring(dot + 1);
    return Character.isUpperCase(last.charAt(0))
        && (dot < 0
            || !last.equals(last.toUpperCase(Locale.ROOT))
            || name.substring(0, dot).equals(name.substring(0, dot).toLowerCase(Locale.ROOT)));
  }
}
