package dev.proxylint.resolve;

import dev.proxylint.model.FieldDecl;
import dev.proxylint.model.MethodDecl;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The methods and fields of a class: declared, implicit and inherited. */
public final class Members {
  private final JavaClass owner;
  private final Map<String, List<JavaMethod>> visible = new HashMap<>();
  private @Nullable List<JavaClass> nested;
  private @Nullable Map<String, JavaField> fields;
  private @Nullable List<JavaMethod> methods;
  private @Nullable Map<String, List<JavaMethod>> byName;
  private @Nullable List<JavaMethod> effective;

  Members(JavaClass owner) {
    this.owner = owner;
  }

  /** The declared fields. */
  public Collection<JavaField> fields() {
    return fieldsByName().values();
  }

  /** The declared and inherited instance fields. */
  public List<JavaField> instanceFields() {
    List<JavaField> all = new ArrayList<>();
    for (JavaClass type : owner.lineage()) {
      if (type.isInView()) {
        type.members().fields().stream().filter(field -> !field.isStatic()).forEach(all::add);
      }
    }
    return all;
  }

  /** A declared or inherited field. */
  public @Nullable JavaField field(String name) {
    for (JavaClass type : owner.ancestors()) {
      JavaField field = type.members().fieldsByName().get(name);
      if (field != null) {
        return field;
      }
    }
    return null;
  }

  /** The declared methods, constructors and initializer, with those that Lombok writes. */
  public List<JavaMethod> declared() {
    if (methods == null) {
      List<MethodDecl> all = new ArrayList<>(owner.decl().methods());
      if (owner.isInView()) {
        all.addAll(new ImplicitMembers(owner).methods());
      }
      methods = new ArrayList<>(all.size());
      for (MethodDecl decl : all) {
        methods.add(new JavaMethod(owner, decl));
      }
    }
    return methods;
  }

  public List<JavaMethod> declared(String name) {
    if (byName == null) {
      byName = new HashMap<>();
      for (JavaMethod method : declared()) {
        byName.computeIfAbsent(method.name(), key -> new ArrayList<>(1)).add(method);
      }
    }
    List<JavaMethod> found = byName.get(name);
    return found != null ? found : List.of();
  }

  public List<JavaMethod> constructors() {
    return declared(MethodDecl.CONSTRUCTOR);
  }

  /** The declared and inherited methods of a name, less those that are overridden. */
  public List<JavaMethod> named(String name) {
    List<JavaMethod> found = visible.get(name);
    if (found == null) {
      found = new ArrayList<>(1);
      for (JavaClass type : owner.ancestors()) {
        for (JavaMethod method : type.members().declared(name)) {
          if (type == owner || !method.isPrivate()) {
            add(method, found);
          }
        }
      }
      visible.put(name, found);
    }
    return found;
  }

  /** The method that runs when this one is called on an instance of the class. */
  public JavaMethod implementationOf(JavaMethod method) {
    if (method.owner() != owner && method.isVirtual()) {
      for (JavaMethod candidate : named(method.name())) {
        if (candidate == method || candidate.matches(method, owner)) {
          return candidate;
        }
      }
    }
    return method;
  }

  /** The method itself, then all in the hierarchy that it overrides or implements. */
  public List<JavaMethod> declarationsOf(JavaMethod method) {
    List<JavaMethod> all = new ArrayList<>(List.of(method));
    if (method.isVirtual()) {
      for (JavaClass type : owner.ancestors()) {
        if (type != method.owner() && (type.isInterface() || method.owner().isA(type))) {
          for (JavaMethod other : type.members().declared(method.name())) {
            if (other.isVirtual() && method.matches(other, owner)) {
              all.add(other);
            }
          }
        }
      }
    }
    return all;
  }

  /** The methods, not constructors, that an instance has from classes other than the JDK's. */
  public List<JavaMethod> effective() {
    if (effective == null) {
      effective = new ArrayList<>();
      for (JavaClass type : owner.ancestors()) {
        if (!type.name().startsWith("java.")) {
          for (JavaMethod method : type.members().declared()) {
            if (!method.isInitializer() && implementationOf(method) == method) {
              effective.add(method);
            }
          }
        }
      }
    }
    return effective;
  }

  List<JavaClass> nested() {
    if (nested == null) {
      nested =
          owner.decl().types().stream().map(decl -> JavaClass.within(owner.scope(), decl)).toList();
    }
    return nested;
  }

  private void add(JavaMethod method, List<JavaMethod> found) {
    for (int i = 0; i < found.size(); i++) {
      JavaMethod earlier = found.get(i);
      if (earlier.owner() != method.owner() && earlier.matches(method, owner)) {
        // Among interfaces the more specific one wins, whichever was met first.
        if (earlier.owner().isInterface() && method.owner().isA(earlier.owner())) {
          found.set(i, method);
        }
        return;
      }
    }
    found.add(method);
  }

  private Map<String, JavaField> fieldsByName() {
    if (fields == null) {
      fields = new LinkedHashMap<>();
      for (FieldDecl decl : owner.decl().fields()) {
        fields.put(decl.name(), new JavaField(owner, decl));
      }
    }
    return fields;
  }
}
