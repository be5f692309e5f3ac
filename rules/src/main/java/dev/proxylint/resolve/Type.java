package dev.proxylint.resolve;

import dev.proxylint.model.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A class with its type arguments.
 *
 * @param raw for a type variable, the class of its bound
 * @param variable the name of the type variable that this is, or empty
 */
public record Type(JavaClass raw, List<Type> arguments, int dimensions, String variable) {
  public static Type of(JavaClass raw) {
    return new Type(raw, List.of(), 0, "");
  }

  /** Whether nothing at all is known of it, not even a name. */
  public boolean isUnknown() {
    return raw.name().equals("?");
  }

  public boolean isPrimitive() {
    return dimensions == 0 && raw.origin() == JavaClass.Origin.PRIMITIVE;
  }

  /** Whether it is the named class or a subtype. */
  public boolean isA(String name) {
    return dimensions == 0 && raw.isA(name);
  }

  /** Whether a lambda may have this type, as far as is known. */
  public boolean mayBeFunction() {
    return raw.hasKnownMembers()
        ? raw.isInterface() && Functions.methodOf(raw) != null
        : !raw.isConcrete();
  }

  /** A type argument; unknown for a raw type. */
  public Type argument(int index) {
    return index < arguments.size() ? arguments.get(index) : raw.program().unknown();
  }

  /** What a loop over this type yields. */
  public Type element() {
    return dimensions > 0
        ? new Type(raw, arguments, dimensions - 1, variable)
        : as(raw.program().library("java.lang.Iterable")).argument(0);
  }

  /** This type seen as one of its supertypes, with the arguments that it gives it. */
  public Type as(JavaClass ancestor) {
    Type current = this;
    // The step count ends the walk in a hierarchy with a cycle.
    for (int steps = raw.ancestors().size(); !current.raw.isSame(ancestor); steps--) {
      Type parent = null;
      for (Type each : current.raw.supertypes()) {
        parent = parent == null && each.raw.isA(ancestor) ? each : parent;
      }
      if (parent == null || steps == 0) {
        return of(ancestor);
      }
      current = parent.with(current.bindings());
    }
    return current;
  }

  /** The arguments by the names of the class's type variables. */
  public Map<String, Type> bindings() {
    if (arguments.isEmpty()) {
      return Map.of();
    }
    Map<String, Type> bindings = new HashMap<>();
    List<TypeParameter> variables = raw.decl().typeParameters();
    for (int i = 0; i < Math.min(variables.size(), arguments.size()); i++) {
      bindings.put(variables.get(i).name(), arguments.get(i));
    }
    return bindings;
  }

  /** Replaces type variables. */
  public Type with(Map<String, Type> bindings) {
    if (bindings.isEmpty() || (variable.isEmpty() && arguments.isEmpty())) {
      return this;
    }
    Type bound = bindings.get(variable);
    if (bound != null) {
      return new Type(bound.raw, bound.arguments, bound.dimensions + dimensions, bound.variable);
    }
    List<Type> replaced = new ArrayList<>(arguments.size());
    for (Type argument : arguments) {
      replaced.add(argument.with(bindings));
    }
    return new Type(raw, replaced, dimensions, variable);
  }

  /** Whether a value of this type can stand where another is wanted, as far as is known. */
  public boolean fits(Type wanted) {
    if (dimensions != wanted.dimensions || !raw.isA(wanted.raw)) {
      return false;
    }
    List<Type> given = wanted.arguments.isEmpty() ? List.of() : as(wanted.raw).arguments;
    for (int i = 0; i < Math.min(given.size(), wanted.arguments.size()); i++) {
      Type have = given.get(i);
      if (have.variable.isEmpty()
          && have.raw.hasKnownHierarchy()
          && !have.raw.isA(wanted.arguments.get(i).raw)) {
        return false;
      }
    }
    return true;
  }

  boolean erasesLike(Type other) {
    return dimensions == other.dimensions && raw.isSame(other.raw);
  }
}
