package dev.proxylint.read.gradle;

import dev.proxylint.read.build.DeclaredModule;
import dev.proxylint.read.gradle.Token.Kind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The folders that a project's sourceSets name. */
final class SourceSets {
  final List<Path> sources = new ArrayList<>();
  final List<Path> tests = new ArrayList<>();
  final List<Path> resources = new ArrayList<>();
  private final Path directory;
  private final Variables variables;

  SourceSets(Path directory, Variables variables) {
    this.directory = directory;
    this.variables = variables;
  }

  /** Reads a statement, given the dotted names of the blocks around it. */
  void read(String context, List<Token> statement) {
    StringBuilder name = new StringBuilder(context);
    for (int i = 0; i < statement.size(); i++) {
      Token token = statement.get(i);
      if (token.text().endsWith("rcDir") || token.text().endsWith("rcDirs")) {
        add(name + "." + token.text(), Token.after(statement, i));
        return;
      }
      if (token.is(Kind.BLOCK)) {
        for (Token inner : token.inner()) {
          read(name.toString(), inner.inner());
        }
      } else if (name.length() < 500) {
        name.append('.')
            .append(token.text())
            .append(String.join(".", Token.texts(token.inner(), Kind.STRING)));
      }
    }
  }

  private void add(String name, List<Token> value) {
    List<String> segments = List.of(name.split("\\."));
    boolean test = segments.stream().anyMatch(DeclaredModule::isTestName);
    if (!test && !segments.contains("main")) {
      return;
    }
    int equals = Token.indexOf(value, "=");
    for (List<Token> item : Token.split(Token.after(value, equals), ",")) {
      for (String written : variables.evaluate(item)) {
        Path folder =
            Variables.isKnown(written) ? DeclaredModule.resolve(directory, written) : null;
        if (folder != null) {
          (test ? tests : segments.contains("resources") ? resources : sources).add(folder);
        }
      }
    }
  }
}
