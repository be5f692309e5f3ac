package dev.proxylint.read.gradle;

import dev.proxylint.read.build.DeclaredModule;
import dev.proxylint.read.gradle.Token.Kind;
import dev.proxylint.read.text.SourceText;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The folders that a project's sourceSets name, and the encoding of the sources in them. */
final class SourceSets {
  final List<Path> sources = new ArrayList<>();
  final List<Path> tests = new ArrayList<>();
  final List<Path> resources = new ArrayList<>();
  @Nullable Charset encoding;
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

  /** Takes the encoding from a statement, if that configures the compiler. */
  void readEncoding(List<Token> statement) {
    for (String word : Token.texts(statement, Kind.WORD)) {
      if (word.contains("JavaCompile")
          || word.contains("AbstractCompile")
          || word.contains("compileJava")) {
        findEncoding(statement);
        return;
      }
    }
  }

  private void findEncoding(List<Token> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).is(Kind.WORD)
          && tokens.get(i).text().endsWith("encoding")
          && i + 1 < tokens.size()) {
        List<Token> value = Token.after(tokens, tokens.get(i + 1).is("=") ? i + 1 : i);
        Charset named = SourceText.charsetNamed(variables.text(value));
        encoding = named == null ? encoding : named;
        return;
      }
      findEncoding(tokens.get(i).inner());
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
