package dev.proxylint.model;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A Java file after the cheap scan. Its declarations are parsed on first use. */
public final class JavaSource {
  private final JavaFile file;
  private final String packageName;
  private final List<String> typeNames;
  private final int[] words;
  private final @Nullable Problem problem;
  private final Supplier<JavaUnit> unit;

  /** The words are sorted {@link Word} keys. */
  public JavaSource(
      JavaFile file,
      String packageName,
      List<String> typeNames,
      int[] words,
      @Nullable Problem problem,
      Supplier<JavaUnit> unit) {
    this.file = file;
    this.packageName = packageName;
    this.typeNames = typeNames;
    this.words = words;
    this.problem = problem;
    this.unit = unit;
  }

  public JavaFile file() {
    return file;
  }

  public Path path() {
    return file.path();
  }

  public String packageName() {
    return packageName;
  }

  /** The simple names of its top-level types. */
  public List<String> typeNames() {
    return typeNames;
  }

  public boolean has(Word word, String name) {
    return (word == Word.MENTIONED
            && !name.isEmpty()
            && name.charAt(0) >= 'a'
            && name.charAt(0) <= 'z')
        || Arrays.binarySearch(words, word.of(name)) >= 0;
  }

  public int wordCount() {
    return words.length;
  }

  public int word(int index) {
    return words[index];
  }

  /** What the scan found wrong: unreadable bytes, a merge conflict, unbalanced brackets. */
  public @Nullable Problem problem() {
    return problem;
  }

  public JavaUnit unit() {
    return unit.get();
  }
}
