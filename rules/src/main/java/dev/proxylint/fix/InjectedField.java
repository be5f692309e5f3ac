package dev.proxylint.fix;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Idioms;
import dev.proxylint.container.Injection;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.Routine;
import dev.proxylint.model.Extent;
import dev.proxylint.model.FieldDecl;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.read.java.Tokens;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Marks;
import dev.proxylint.resolve.Type;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reaches a bean from the code of another: through a field that is there, or a new one. */
final class InjectedField {
  /** With one of these, a new field changes a constructor or is final. */
  private static final List<String> TAKE_ALL_FIELDS =
      List.of(
          "lombok.AllArgsConstructor",
          "lombok.Value",
          "lombok.Builder",
          "lombok.experimental.SuperBuilder");

  /** With one of these, a method asks each field, which a bean may answer by asking back. */
  private static final List<String> READ_ALL_FIELDS =
      List.of("lombok.Data", "lombok.ToString", "lombok.EqualsAndHashCode");

  private final Containers containers;
  private final Patch patch;
  private final Bean holder;
  private final JavaClass type;
  private final Routine user;

  InjectedField(Application app, Patch patch, Bean holder, Routine user) {
    this.containers = app.containers();
    this.patch = patch;
    this.holder = holder;
    this.type = holder.type().raw();
    this.user = user;
  }

  /** The one bean of a class, if the container makes every instance that runs its code. */
  static @Nullable Bean soleBean(Application app, JavaClass type) {
    List<Bean> beans = app.containers().beans(type);
    return beans.size() == 1
            && type.isInView()
            && type.decl().kind() == TypeDecl.Kind.CLASS
            && app.program().subtypes(type).isEmpty()
            && app.program().uses().creationsOf(type).stream()
                .allMatch(use -> use.body().method() == beans.get(0).factory())
        ? beans.get(0)
        : null;
  }

  /** An expression for a bean as one of some types, from a field that the class has; or null. */
  @Nullable String existing(Bean wanted, List<Type> views) {
    for (Injection point : containers.injections(holder)) {
      JavaField field = point.field();
      if (field == null
          || !isInReach(field)
          || views.stream().noneMatch(view -> view.raw().isSame(point.type().raw()))
          || containers.resolve(point).stream()
              .noneMatch(bean -> bean.site().equals(wanted.site()))) {
        continue;
      }
      boolean refused = wanted == holder && holder.container().wiring().refusesSelf(point) != null;
      if (field.type().raw().isSame(point.type().raw())
          && field.type().dimensions() == 0
          && !refused) {
        return field.name();
      }
      String getter = getterOf(field.type());
      if (point.form() == Injection.Form.PROVIDER && getter != null) {
        return field.name() + "." + getter + "()";
      }
    }
    return null;
  }

  /** An expression for a handle's bean. It adds the field, and is null if that cannot be done. */
  @Nullable String through(Idioms.Handle handle, String wantedName) {
    String name = handle.route() == Idioms.Handle.Route.CONTEXT ? context(handle) : null;
    if (name == null) {
      if (!takesField(handle)) {
        return null;
      }
      name = patch.names().fresh(wantedName, 0, patch.tokens().count());
      add(handle, name);
    }
    return switch (handle.route()) {
      case DIRECT -> name;
      case PROVIDER -> name + "." + handle.getter() + "()";
      case CONTEXT ->
          name + "." + handle.getter() + "(" + patch.names().of(handle.view().raw()) + ".class)";
    };
  }

  private @Nullable String getterOf(Type declared) {
    Idioms.Provider provider = holder.container().idioms().provider(holder);
    if (declared.isA("jakarta.inject.Provider")) {
      return "get";
    }
    return provider != null && declared.isA(provider.functional()) ? provider.getter() : null;
  }

  private @Nullable String context(Idioms.Handle handle) {
    return type.members().instanceFields().stream()
        .filter(field -> field.type().raw().name().equals(handle.source()) && isInReach(field))
        .filter(
            field ->
                field.marks().direct().stream()
                    .anyMatch(mark -> mark.type().name().equals(handle.tags().get(0).annotation())))
        .map(JavaField::name)
        .findFirst()
        .orElse(null);
  }

  /** Whether the field's name alone means the field in the code that will use it. */
  private boolean isInReach(JavaField field) {
    Tokens tokens = patch.tokens();
    JavaMethod method = user.top().method();
    Extent extent = method.decl().extent();
    boolean inherited =
        !field.isPrivate()
            && (!field.isPackagePrivate()
                || field.owner().packageName().equals(type.packageName()));
    // Any other mention than a call on it may declare a variable that hides it.
    return (field.owner() == type || inherited)
        && user.method().scope().field(field.name()) == field
        && tokens.occurrences(field.name(), tokens.first(extent), tokens.last(extent)).stream()
            .allMatch(
                token ->
                    tokens.is(token - 1, ".")
                        || List.of(".", "(").contains(tokens.text(token + 1)));
  }

  private boolean takesField(Idioms.Handle handle) {
    Marks marks = type.marks();
    return TAKE_ALL_FIELDS.stream().noneMatch(marks::has)
        && marks
            .direct("lombok.experimental.FieldDefaults")
            .filter(mark -> mark.value("makeFinal").isTrue())
            .isEmpty()
        && (handle.route() != Idioms.Handle.Route.DIRECT
            || READ_ALL_FIELDS.stream().noneMatch(marks::has));
  }

  /** After the fields that open the class, and in their style. */
  private void add(Idioms.Handle handle, String name) {
    Layout layout = patch.layout();
    Tokens tokens = patch.tokens();
    Names names = patch.names();
    int anchor = layout.opening(type.site());
    boolean oneLine = false;
    for (FieldDecl field : type.decl().fields()) {
      if (tokens.first(field.extent()) == anchor + 1) {
        anchor = tokens.find(tokens.at(field.site()), ";");
        oneLine =
            field.annotations().isEmpty() ? oneLine : field.extent().line() == field.site().line();
      }
    }
    String newLine = "\n" + layout.memberIndent(type);
    String gap = oneLine && handle.tags().size() == 1 ? " " : newLine;
    String declared =
        switch (handle.route()) {
          case DIRECT -> names.of(handle.view());
          case PROVIDER -> names.of(handle.source()) + "<" + names.of(handle.view()) + ">";
          case CONTEXT -> names.of(handle.source());
        };
    String tags =
        handle.tags().stream().map(tag -> names.of(tag) + gap).collect(Collectors.joining());
    int offset = layout.after(anchor);
    boolean blankFollows =
        tokens.source().substring(offset, tokens.start(anchor + 1)).lines().skip(1).limit(2).count()
                == 2
            && tokens.source().substring(offset).lines().skip(1).findFirst().orElse("").isBlank();
    boolean isFirst = tokens.is(anchor, "{");
    patch.insert(
        offset,
        ((isFirst ? blankFollows : !gap.equals(" ")) ? "\n" : "")
            + newLine
            + tags
            + "private "
            + declared
            + " "
            + name
            + ";"
            + (isFirst && !blankFollows ? "\n" : ""));
  }
}
