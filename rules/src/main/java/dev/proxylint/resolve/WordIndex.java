package dev.proxylint.resolve;

import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Word;
import java.util.ArrayList;
import java.util.List;

/** Finds the files that use a name, without a parse. */
final class WordIndex {
  private final List<JavaSource> sources;
  private final int shift;
  private final int[] bucketStarts;
  private final int[] files;

  WordIndex(List<JavaSource> sources) {
    this.sources = sources;
    int total = 0;
    for (JavaSource source : sources) {
      total += source.wordCount();
    }
    shift = Integer.numberOfLeadingZeros(total / 4 + 16);
    bucketStarts = new int[(1 << (32 - shift)) + 1];
    for (JavaSource source : sources) {
      for (int i = source.wordCount() - 1; i >= 0; i--) {
        bucketStarts[source.word(i) >>> shift]++;
      }
    }
    for (int bucket = 1; bucket < bucketStarts.length; bucket++) {
      bucketStarts[bucket] += bucketStarts[bucket - 1];
    }
    files = new int[total];
    for (int file = sources.size() - 1; file >= 0; file--) {
      JavaSource source = sources.get(file);
      for (int i = source.wordCount() - 1; i >= 0; i--) {
        files[--bucketStarts[source.word(i) >>> shift]] = file;
      }
    }
  }

  /** In the order of their paths. */
  List<JavaSource> filesWith(Word word, String name) {
    int bucket = word.of(name) >>> shift;
    List<JavaSource> found = new ArrayList<>();
    int last = -1;
    for (int at = bucketStarts[bucket]; at < bucketStarts[bucket + 1]; at++) {
      if (files[at] != last && sources.get(files[at]).has(word, name)) {
        found.add(sources.get(files[at]));
      }
      last = files[at];
    }
    return found;
  }
}
