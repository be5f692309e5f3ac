package dev.proxylint.resolve;

import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds the files that use or declare a name, without a parse. It is immutable, and an edit to a
 * few files makes a new one without going through the others.
 */
public final class SourceIndex {
  private static final int MAX_PATCHED = 64;

  private final List<JavaSource> sources;
  private final Postings postings;

  /** The positions of the files that have changed since the postings were made. */
  private final int[] patched;

  /** The positions of the files, by the buckets of their words and by the types they declare. */
  private static final class Postings {
    final List<JavaSource> sources;
    final int shift;
    final int[] starts;
    final int[] files;
    final Map<String, List<Integer>> declaring = new HashMap<>();

    Postings(List<JavaSource> sources) {
      this.sources = sources;
      int total = 0;
      for (JavaSource source : sources) {
        total += source.wordCount();
      }
      shift = Integer.numberOfLeadingZeros(total / 4 + 16);
      starts = new int[(1 << (32 - shift)) + 1];
      for (int file = 0; file < sources.size(); file++) {
        JavaSource source = sources.get(file);
        for (int i = source.wordCount() - 1; i >= 0; i--) {
          starts[source.word(i) >>> shift]++;
        }
        for (String name : source.typeNames()) {
          declaring.computeIfAbsent(name, key -> new ArrayList<>(1)).add(file);
        }
      }
      for (int bucket = 1; bucket < starts.length; bucket++) {
        starts[bucket] += starts[bucket - 1];
      }
      files = new int[total];
      for (int file = sources.size() - 1; file >= 0; file--) {
        JavaSource source = sources.get(file);
        for (int i = source.wordCount() - 1; i >= 0; i--) {
          files[--starts[source.word(i) >>> shift]] = file;
        }
      }
    }
  }

  /** The sources are in the order of their paths. */
  public SourceIndex(List<JavaSource> sources) {
    this(sources, new Postings(sources), new int[0]);
  }

  private SourceIndex(List<JavaSource> sources, Postings postings, int[] patched) {
    this.sources = sources;
    this.postings = postings;
    this.patched = patched;
  }

  /** The index of other sources, most of which may be the same. */
  public SourceIndex with(List<JavaSource> others) {
    List<JavaSource> base = postings.sources;
    if (others.size() != base.size()) {
      return new SourceIndex(others);
    }
    int[] changed =
        IntStream.range(0, base.size())
            .filter(file -> base.get(file) != others.get(file))
            .toArray();
    boolean patches =
        changed.length <= MAX_PATCHED
            && Arrays.stream(changed)
                .allMatch(file -> base.get(file).typeNames().equals(others.get(file).typeNames()));
    return patches ? new SourceIndex(others, postings, changed) : new SourceIndex(others);
  }

  public List<JavaSource> sources() {
    return sources;
  }

  /** In the order of their paths. */
  List<JavaSource> filesWith(Word word, String name) {
    int bucket = word.of(name) >>> postings.shift;
    int from = postings.starts[bucket];
    int count = postings.starts[bucket + 1] - from;
    int[] candidates = Arrays.copyOf(patched, patched.length + count);
    System.arraycopy(postings.files, from, candidates, patched.length, count);
    if (patched.length > 0) {
      Arrays.sort(candidates);
    }
    List<JavaSource> found = new ArrayList<>();
    int last = -1;
    for (int file : candidates) {
      if (file != last && sources.get(file).has(word, name)) {
        found.add(sources.get(file));
      }
      last = file;
    }
    return found;
  }

  /** Whether one of some files has a word. Unlike a list of them, it is quick for a common word. */
  boolean anyHas(Word word, String name, Predicate<JavaSource> among) {
    int bucket = word.of(name) >>> postings.shift;
    return IntStream.concat(
            Arrays.stream(patched),
            Arrays.stream(postings.files, postings.starts[bucket], postings.starts[bucket + 1]))
        .mapToObj(sources::get)
        .anyMatch(file -> among.test(file) && file.has(word, name));
  }

  /** The files that declare a top-level type of this simple name. */
  List<JavaSource> declaring(String simpleName) {
    List<Integer> files = postings.declaring.get(simpleName);
    if (files == null) {
      return List.of();
    }
    List<JavaSource> found = new ArrayList<>(files.size());
    for (int file : files) {
      found.add(sources.get(file));
    }
    return found;
  }
}
