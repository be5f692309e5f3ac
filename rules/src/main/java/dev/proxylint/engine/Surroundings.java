package dev.proxylint.engine;

import dev.proxylint.api.Member;
import dev.proxylint.model.Code;
import dev.proxylint.model.MethodDecl;
import dev.proxylint.model.Site;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Marks;
import java.util.ArrayList;
import java.util.List;

/**
 * The declarations around a place in a Java file, innermost first.
 *
 * @param suppressed the values of the {@code @SuppressWarnings} on them
 */
record Surroundings(List<Member> members, List<String> suppressed) {
  static Surroundings of(List<JavaClass> classesOfFile, Site site) {
    Surroundings found = new Surroundings(new ArrayList<>(), new ArrayList<>());
    found.enter(classesOfFile.stream().filter(type -> type.outer() == null).toList(), site);
    return new Surroundings(List.copyOf(found.members), found.suppressed);
  }

  private void enter(List<JavaClass> classes, Site site) {
    for (JavaClass type : classes) {
      if (type.decl().extent().contains(site)) {
        add(Member.Kind.CLASS, type, "", List.of(), type);
        enterMembers(type, site);
        enter(type.nested(), site);
      }
    }
  }

  private void enterMembers(JavaClass type, Site site) {
    JavaField holder = null;
    for (JavaField field : type.members().fields()) {
      // In "int a, b;" both have the same extent.
      if (field.site().equals(site)
          || (field.decl().extent().contains(site)
              && (holder == null || field.site().compareTo(site) < 0))) {
        holder = field;
      }
    }
    if (holder != null) {
      add(Member.Kind.FIELD, type, holder.name(), List.of(), holder);
    }
    for (JavaMethod method : type.members().declared()) {
      boolean inside = method.decl().extent().contains(site);
      if (inside) {
        add(
            Member.Kind.METHOD,
            type,
            method.name(),
            method.parameters().stream().map(parameter -> parameter.type().simpleName()).toList(),
            method);
        method.parameters().stream()
            .filter(parameter -> parameter.site().equals(site))
            .forEach(parameter -> suppress(method.marks(parameter)));
      }
      if (inside || method.name().equals(MethodDecl.INITIALIZER)) {
        enterVariables(method.body(), site);
        enter(method.body().localClasses(), site);
      }
    }
  }

  /** The annotations of a local variable cover its initializer. */
  private void enterVariables(Body body, Site site) {
    for (Code.Assign assign : body.all(Code.Assign.class)) {
      if (assign.target() instanceof Code.Local local
          && !local.variable().annotations().isEmpty()
          && !body.isParameter(local.variable())
          && body.valuesOf(local.variable()).get(0) == assign.value()
          && holds(assign.value(), site)) {
        suppress(body.method().marks(local.variable()));
      }
    }
  }

  private static boolean holds(Code code, Site site) {
    return (code instanceof Code.Invocation call && call.site().equals(site))
        || (code instanceof Code.This self && self.site().equals(site))
        || (code instanceof Code.New creation
            && creation.body() != null
            && creation.body().extent().contains(site))
        || code.parts().stream().anyMatch(part -> holds(part, site));
  }

  private void add(
      Member.Kind kind, JavaClass type, String name, List<String> parameters, Element element) {
    List<String> annotations =
        element.marks().direct().stream().map(mark -> mark.written().simpleName()).toList();
    members.add(0, new Member(kind, binaryName(type), name, parameters, annotations));
    suppress(element.marks());
  }

  private void suppress(Marks marks) {
    marks
        .direct("java.lang.SuppressWarnings")
        .ifPresent(mark -> suppressed.addAll(mark.value("value").symbols()));
  }

  private static String binaryName(JavaClass type) {
    JavaClass outer = type.outer();
    if (outer == null) {
      return type.name();
    }
    String prefix = binaryName(outer);
    return prefix.endsWith("$")
        ? prefix
        : prefix + "$" + (type.enclosingMethod() != null ? "" : type.simpleName());
  }
}
