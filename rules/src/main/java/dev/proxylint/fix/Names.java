package dev.proxylint.fix;

import dev.proxylint.container.Idioms;
import dev.proxylint.read.java.Tokens;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Type;
import java.util.Set;
import java.util.stream.Collectors;

/** How new code in a class names types and variables, and the imports that this takes. */
final class Names {
  private static final Set<String> KEYWORDS =
      Set.of(
          ("abstract assert boolean break byte case catch char class const continue default do double"
                  + " else enum extends false final finally float for goto if implements import instanceof int"
                  + " interface long native new null package private protected public return short static"
                  + " strictfp super switch synchronized this throw throws transient true try void volatile while")
              .split(" "));

  private final JavaClass home;
  private final Tokens tokens;
  private final ImportList imports;
  private boolean sound = true;

  Names(JavaClass home, Layout layout) {
    this.home = home;
    this.tokens = layout.tokens();
    this.imports = new ImportList(layout);
  }

  ImportList imports() {
    return imports;
  }

  /** A top-level class: by its simple name, unless that means something else here. */
  String of(String qualified) {
    int dot = qualified.lastIndexOf('.');
    String simple = qualified.substring(dot + 1);
    String packageName = qualified.substring(0, Math.max(dot, 0));
    JavaClass meant = home.scope().classNamed(simple);
    String imported = imports.single(simple);
    if (meant.isInView() || imported != null) {
      return qualified.equals(meant.isInView() ? meant.name() : imported) ? simple : qualified;
    }
    if (packageName.equals("java.lang")
        || packageName.equals(home.packageName())
        || imports.has(packageName + ".*")) {
      return simple;
    }
    if (tokens.occurrences(simple).stream().anyMatch(token -> !tokens.is(token - 1, "."))) {
      return qualified;
    }
    imports.add(qualified);
    return simple;
  }

  String of(JavaClass type) {
    if (home.scope().classNamed(type.simpleName()) == type) {
      return type.simpleName();
    }
    if (type.keys().size() > 1) {
      // It comes from one of several on-demand imports, which only the same imports can tell.
      sound &= home.scope().classNamed(type.simpleName()).keys().equals(type.keys());
      return type.simpleName();
    }
    sound &= isVisible(type);
    JavaClass outer = type.outer();
    return outer == null ? of(type.name()) : of(outer) + "." + type.simpleName();
  }

  String of(Type type) {
    sound &= type.variable().isEmpty() && !type.isUnknown();
    String raw = of(type.raw());
    String arguments =
        type.arguments().isEmpty()
            ? ""
            : type.arguments().stream().map(this::of).collect(Collectors.joining(", ", "<", ">"));
    return raw + arguments + "[]".repeat(type.dimensions());
  }

  String of(Idioms.Tag tag) {
    sound &= tag.value().chars().noneMatch(c -> c < ' ' || c == '"' || c == '\\');
    return "@" + of(tag.annotation()) + (tag.value().isEmpty() ? "" : "(\"" + tag.value() + "\")");
  }

  /** A name for a variable that hides nothing, and that nothing hides between two tokens. */
  String fresh(String wanted, int first, int last) {
    String name = wanted;
    for (int number = 2; isTaken(name, first, last); number++) {
      name = wanted + number;
    }
    return name;
  }

  static boolean isKeyword(String name) {
    return KEYWORDS.contains(name);
  }

  void writeImports(Patch patch) {
    imports.write(patch);
  }

  /** Whether every class that was asked for could be named. */
  boolean areSound() {
    return sound;
  }

  private boolean isTaken(String name, int first, int last) {
    return home.scope().field(name) != null
        || tokens.occurrences(name, first, last).stream()
            .anyMatch(token -> !tokens.is(token + 1, "(") && !tokens.is(token - 1, "."));
  }

  private boolean isVisible(JavaClass type) {
    if (!type.isInView() || type.source() == home.source()) {
      return type.enclosingMethod() == null;
    }
    boolean seen =
        home.program()
            .modules()
            .seenBy(home.source().file().module())
            .contains(type.source().file().module());
    return seen
        && type.enclosingMethod() == null
        && (type.isPublic()
            || (!type.isPrivate() && type.packageName().equals(home.packageName())));
  }
}
