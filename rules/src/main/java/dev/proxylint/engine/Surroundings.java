package dev.proxylint.engine;

import dev.proxylint.api.Member;
import dev.proxylint.model.Code;
import dev.proxylint.model.Extent;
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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The declarations around a place in a Java file, innermost first.
 *
 * @param suppressed the values of the {@code @SuppressWarnings} on them
 */
record Surroundings(List<Member> members, List<String> suppressed) {
  static Surroundings of(List<JavaClass> classesOfFile, Site site) {
    Surroundings found = new Surroundings(new ArrayList<>(), new ArrayList<>());
    found.enter(classesOfFile.stream().takeWhile(type -> type.outer() == null).toList(), site);
    return new Surroundings(List.copyOf(found.members), found.suppressed);
  }

  private void enter(List<JavaClass> classes, Site site) {
    JavaClass type = holding(classes, each -> each.decl().extent(), site);
    if (type != null) {
      add(Member.Kind.CLASS, type, "", List.of(), type);
      JavaMethod method = holding(type.members().declared(), each -> each.decl().extent(), site);
      if (method != null) {
        enterMethod(type, method, site);
      } else {
        enterField(type, site);
        type.members()
            .declared(MethodDecl.INITIALIZER)
            .forEach(each -> enterBody(each.body(), site));
        enter(type.nested(), site);
      }
    }
  }

  /**
   * The one of some declarations that holds a place. They are in order, with implicit ones last.
   */
  private static <D> @Nullable D holding(
      List<D> declarations, Function<D, Extent> extents, Site site) {
    int low = 0;
    for (int high = declarations.size(); high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (extents.apply(declarations.get(middle)).startsBy(site)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return !declarations.isEmpty() && extents.apply(declarations.get(low)).contains(site)
        ? declarations.get(low)
        : null;
  }

  private void enterField(JavaClass type, Site site) {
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
  }

  private void enterMethod(JavaClass type, JavaMethod method, Site site) {
    add(
        Member.Kind.METHOD,
        type,
        method.name(),
        method.parameters().stream().map(parameter -> parameter.type().simpleName()).toList(),
        method);
    method.parameters().stream()
        .filter(parameter -> parameter.site().equals(site))
        .forEach(parameter -> suppress(method.marks(parameter)));
    enterBody(method.body(), site);
  }

  private void enterBody(Body body, Site site) {
    enterVariables(body, site);
    // Local classes are in the order of evaluation, not of the text.
    body.localClasses().forEach(local -> enter(List.of(local), site));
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
