package dev.proxylint.fix;

import dev.proxylint.flow.Application;
import dev.proxylint.flow.Routine;
import dev.proxylint.model.Code;
import dev.proxylint.read.java.Tokens;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Program;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All reads of a field, both as code and as tokens. */
final class FieldReads {
  private final Application app;
  private final Tokens tokens;
  private final JavaField field;
  private final Map<JavaMethod, List<Code.Name>> names = new LinkedHashMap<>();

  private FieldReads(Application app, Tokens tokens, JavaField field) {
    this.app = app;
    this.tokens = tokens;
    this.field = field;
  }

  /**
   * Null unless every use is a plain read in a method of the field's own class.
   *
   * @param setter the constructor that assigns it, if one does
   */
  static @Nullable FieldReads of(Fixes fixes, JavaField field, @Nullable JavaMethod setter) {
    FieldReads reads =
        new FieldReads(fixes.app(), fixes.layout(field.site().file()).tokens(), field);
    for (JavaMethod method : field.owner().members().declared()) {
      if (!reads.collect(method, method == setter)) {
        return null;
      }
    }
    return reads.mayBeUsedElsewhere(fixes) ? null : reads;
  }

  Set<JavaMethod> methods() {
    return names.keySet();
  }

  List<Code.Name> in(JavaMethod method) {
    return names.getOrDefault(method, List.of());
  }

  Routine routineOf(JavaMethod method) {
    return app.graph().routine(field.owner(), method);
  }

  /** The method or the lambdas in it that hold the reads. */
  List<Routine> routinesIn(JavaMethod method) {
    return in(method).stream().map(routineOf(method)::holding).distinct().toList();
  }

  List<Integer> tokensIn(JavaMethod method) {
    int open = tokens.find(tokens.at(method.site()), "{", ";");
    return tokens.occurrences(field.name(), open, tokens.last(method.decl().extent())).stream()
        .filter(token -> !tokens.is(token + 1, "("))
        .filter(token -> !tokens.is(token - 1, ".") || tokens.is(token - 2, "this"))
        .toList();
  }

  /** Whether one run of a method evaluates the field once at most. */
  boolean isReadOnce(JavaMethod method) {
    Code at = in(method).get(0);
    while (at != null && !(at instanceof Code.Loop) && !(at instanceof Code.Lambda)) {
      at = method.body().parent(at);
    }
    return at == null && in(method).size() == 1;
  }

  private boolean collect(JavaMethod method, boolean assigns) {
    Body body = method.body();
    List<Code.Name> found =
        body.all(Code.Name.class).stream().filter(name -> body.field(name) == field).toList();
    if (assigns || method.isImplicit() || method.isInitializer()) {
      return found.size() == (assigns ? 1 : 0) && !isReadByLocalClass(body);
    }
    if (found.isEmpty()) {
      return !isReadByLocalClass(body)
          && (tokensIn(method).isEmpty() || body.all(Code.Unreadable.class).isEmpty());
    }
    names.put(method, found);
    // The counts differ where a variable has the same name, or an anonymous class reads the field.
    return tokensIn(method).size() == found.size()
        && tokensIn(method).stream().noneMatch(token -> tokens.is(token - 3, "."))
        && method.parameters().stream()
            .noneMatch(parameter -> parameter.name().equals(field.name()))
        && found.stream()
            .noneMatch(
                name ->
                    body.isAssigned(name)
                        || (body.parent(name) instanceof Code.Operation operation
                            && List.of("==", "!=").contains(operation.operator())));
  }

  private boolean isReadByLocalClass(Body outer) {
    return outer.withLocalClasses().stream().skip(1).anyMatch(this::reads);
  }

  private boolean reads(Body body) {
    return body.all(Code.Name.class).stream().anyMatch(name -> body.field(name) == field);
  }

  private boolean mayBeUsedElsewhere(Fixes fixes) {
    JavaClass owner = field.owner();
    Program program = app.program();
    boolean inFile =
        program.classesIn(owner.source()).stream()
            .filter(other -> other != owner)
            .flatMap(other -> other.members().declared().stream())
            .flatMap(method -> method.body().withLocalClasses().stream())
            .anyMatch(this::reads);
    if (inFile || field.isPrivate()) {
      return inFile;
    }
    return !field.isPackagePrivate()
        || program.sources().stream()
            .filter(
                file -> file != owner.source() && file.packageName().equals(owner.packageName()))
            .map(file -> fixes.layout(file.path()).tokens())
            .anyMatch(
                other ->
                    other.occurrences(field.name()).stream()
                        .anyMatch(
                            token ->
                                other.is(token - 1, ".")
                                    && !other.is(token - 2, "this")
                                    && !other.is(token + 1, "(")));
  }
}
