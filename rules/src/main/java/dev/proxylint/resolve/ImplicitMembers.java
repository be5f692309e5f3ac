package dev.proxylint.resolve;

import dev.proxylint.model.Annotation;
import dev.proxylint.model.Code;
import dev.proxylint.model.MethodDecl;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.model.TypeRef;
import dev.proxylint.model.Variable;
import dev.proxylint.model.Word;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The constructors and accessors that the compiler and Lombok add to a class. */
final class ImplicitMembers {
  private final JavaClass owner;
  private final TypeDecl decl;
  private final List<MethodDecl> added = new ArrayList<>();
  private final Set<String> written = new HashSet<>();

  ImplicitMembers(JavaClass owner) {
    this.owner = owner;
    this.decl = owner.decl();
  }

  List<MethodDecl> methods() {
    if (owner.isInterface() || owner.isAnonymous()) {
      return added;
    }
    decl.methods().forEach(method -> written.add(method.name() + method.parameters().size()));
    List<JavaField> fields =
        owner.members().fields().stream().filter(field -> !field.isStatic()).toList();
    if (decl.kind() == TypeDecl.Kind.RECORD) {
      if (!written.contains(MethodDecl.CONSTRUCTOR + fields.size())) {
        constructor(fields, null);
      }
      fields.forEach(field -> getter(field, field.name()));
    } else if (owner.source().has(Word.PACKAGE, "lombok")) {
      lombokConstructors(fields);
      fields.forEach(this::lombokAccessors);
    }
    if (decl.kind() == TypeDecl.Kind.CLASS && !hasConstructor()) {
      constructor(List.of(), null);
    }
    return added;
  }

  private boolean hasConstructor() {
    return Stream.concat(decl.methods().stream(), added.stream())
        .anyMatch(method -> method.name().equals(MethodDecl.CONSTRUCTOR));
  }

  private void lombokConstructors(List<JavaField> fields) {
    List<JavaField> open =
        fields.stream()
            .filter(field -> !field.isFinal() || field.decl().initializer() == null)
            .toList();
    List<JavaField> required =
        open.stream()
            .filter(field -> field.isFinal() || field.marks().has("lombok.NonNull"))
            .filter(field -> field.decl().initializer() == null)
            .toList();
    Marks marks = owner.marks();
    marks.direct("lombok.NoArgsConstructor").ifPresent(mark -> constructor(List.of(), mark));
    marks.direct("lombok.RequiredArgsConstructor").ifPresent(mark -> constructor(required, mark));
    marks.direct("lombok.AllArgsConstructor").ifPresent(mark -> constructor(open, mark));
    if (!hasConstructor() && (marks.has("lombok.Value") || marks.has("lombok.Builder"))) {
      constructor(open, null);
    } else if (!hasConstructor() && marks.has("lombok.Data")) {
      constructor(required, null);
    }
  }

  private void lombokAccessors(JavaField field) {
    String name = field.name();
    boolean isFlag = field.decl().type().name().equals("boolean");
    String property =
        isFlag
                && name.length() > 2
                && name.startsWith("is")
                && Character.isUpperCase(name.charAt(2))
            ? name.substring(2)
            : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    Marks marks = owner.marks();
    boolean isData = marks.has("lombok.Data");
    if (isData || marks.has("lombok.Value") || lombok(field, "lombok.Getter").isPresent()) {
      getter(field, (isFlag ? "is" : "get") + property);
    }
    Optional<Mark> setter = lombok(field, "lombok.Setter");
    if ((isData || setter.isPresent())
        && !field.isFinal()
        && !written.contains("set" + property + 1)) {
      Variable value = new Variable(name, field.decl().type(), List.of(), field.site());
      // A setter that returns nothing is never used as a value, so all can return their object.
      added.add(
          MethodDecl.implicit(
              "set" + property,
              Modifier.PUBLIC,
              TypeRef.of(decl.name()),
              List.of(value),
              setter.map(mark -> copied(mark, "onMethod")).orElse(List.of()),
              assignment(value),
              field.site()));
    }
  }

  private Optional<Mark> lombok(JavaField field, String annotation) {
    return field.marks().direct(annotation).or(() -> owner.marks().direct(annotation));
  }

  private void getter(JavaField field, String name) {
    if (!written.contains(name + 0)) {
      Code body =
          new Code.Exit(Code.Exit.Kind.RETURN, new Code.Name(null, field.name()), field.site());
      added.add(
          MethodDecl.implicit(
              name,
              Modifier.PUBLIC,
              field.decl().type(),
              List.of(),
              List.of(),
              body,
              field.site()));
    }
  }

  private void constructor(List<JavaField> fields, @Nullable Mark lombok) {
    List<Variable> parameters = new ArrayList<>();
    for (JavaField field : fields) {
      List<Annotation> kept =
          field.decl().annotations().stream().filter(this::reachesParameter).toList();
      parameters.add(new Variable(field.name(), field.decl().type(), kept, field.site()));
    }
    boolean hidden =
        lombok != null
            && (lombok.value("access").symbol().equals("PRIVATE")
                || lombok.value("staticName").isPresent());
    added.add(
        MethodDecl.implicit(
            MethodDecl.CONSTRUCTOR,
            hidden ? Modifier.PRIVATE : Modifier.PUBLIC,
            TypeRef.VOID,
            parameters,
            lombok == null ? List.of() : copied(lombok, "onConstructor"),
            new Code.Sequence(parameters.stream().map(ImplicitMembers::assignment).toList()),
            decl.site()));
  }

  /** Lombok copies a field's annotation only if a {@code lombok.config} above the file says so. */
  private boolean reachesParameter(Annotation annotation) {
    if (decl.kind() == TypeDecl.Kind.RECORD) {
      return true;
    }
    return owner.program().project().settings().stream()
        .filter(file -> file.path().endsWith("lombok.config"))
        .filter(file -> owner.source().path().startsWith(file.path().getParent()))
        .flatMap(file -> file.values().entrySet().stream())
        .filter(entry -> entry.getKey().equalsIgnoreCase("lombok.copyableAnnotations"))
        .flatMap(entry -> entry.getValue().stream())
        .anyMatch(name -> name.endsWith("." + annotation.simpleName()));
  }

  /** The annotations in {@code onX_ = @A} or {@code onX = @__(@A)}. */
  private static List<Annotation> copied(Mark lombok, String attribute) {
    List<Annotation> found = new ArrayList<>();
    for (Mark mark : lombok.value(attribute, attribute + "_").marks()) {
      boolean isWrapper = mark.written().name().startsWith("_");
      (isWrapper ? mark.value("value").marks() : List.of(mark))
          .forEach(each -> found.add(each.written()));
    }
    return found;
  }

  private static Code assignment(Variable value) {
    return new Code.Assign(new Code.Name(null, value.name()), new Code.Local(value));
  }
}
