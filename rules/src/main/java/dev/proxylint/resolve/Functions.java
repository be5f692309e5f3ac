package dev.proxylint.resolve;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Functional interfaces. */
final class Functions {
  private Functions() {}

  /** The one abstract method of an interface, if it has exactly one. */
  static @Nullable JavaMethod methodOf(JavaClass type) {
    JavaMethod found = null;
    for (JavaClass ancestor : type.ancestors()) {
      for (JavaMethod method : ancestor.members().declared()) {
        if (method.isAbstract()
            && !method.name().equals("equals")
            && type.members().implementationOf(method) == method) {
          if (found != null) {
            return null;
          }
          found = method;
        }
      }
    }
    return found;
  }

  /** The types of the parameters of a lambda of this type, or null if they are not known. */
  static @Nullable List<Type> parametersOf(Type type) {
    JavaMethod method = methodOf(type.raw());
    if (method == null) {
      return null;
    }
    Map<String, Type> bindings = type.as(method.owner()).bindings();
    return method.parameterTypes().stream().map(parameter -> parameter.with(bindings)).toList();
  }

  static Type resultOf(Type type) {
    JavaMethod method = methodOf(type.raw());
    return method == null
        ? type.raw().program().unknown()
        : method.returnType().with(type.as(method.owner()).bindings());
  }
}
