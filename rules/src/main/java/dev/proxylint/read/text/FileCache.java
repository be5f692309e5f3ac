package dev.proxylint.read.text;

import dev.proxylint.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What was parsed from each file, kept until the file or its unsaved text changes. */
public final class FileCache {
  /** Parses one kind of file. */
  public interface Format<T> {
    Class<T> type();

    /** The content, or null if the file turns out to be of no interest. */
    @Nullable T parse(Path file, String text) throws UnreadableException;

    default @Nullable T read(Path file) throws UnreadableException {
      return parse(file, SourceText.read(file, null).text());
    }
  }

  private record Entry(
      long stamp, @Nullable String unsaved, @Nullable Object content, @Nullable Problem problem) {}

  private Map<Class<?>, Map<Path, Entry>> earlier = Map.of();
  private Map<Class<?>, Map<Path, Entry>> current = new HashMap<>();
  private Map<Path, String> texts = Map.of();
  private boolean diskUnchanged;

  /** A number that changes whenever the file does. */
  public static long stamp(BasicFileAttributes attributes) {
    long stamp = attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
    stamp = stamp * 0x9E3779B97F4A7C15L + attributes.size();
    return stamp * 0x9E3779B97F4A7C15L + Objects.hashCode(attributes.fileKey());
  }

  /** Starts a run, and forgets the files that the last one did not ask for. */
  public void begin(Map<Path, String> unsavedTexts, boolean trustDisk) {
    earlier = current;
    current = new HashMap<>();
    texts = unsavedTexts;
    diskUnchanged = trustDisk;
  }

  public boolean exists(Path file) {
    return texts.containsKey(file) || Files.isRegularFile(file);
  }

  /** The file's content, or null if it is of no interest or is among the {@link #problems()}. */
  public <T> @Nullable T get(Path file, Format<T> format) {
    Map<Path, Entry> entries = current.computeIfAbsent(format.type(), type -> new HashMap<>());
    Entry entry = entries.get(file);
    if (entry == null) {
      entry = refreshed(file, format, earlier.getOrDefault(format.type(), Map.of()).get(file));
      entries.put(file, entry);
    }
    return format.type().cast(entry.content);
  }

  /** Why files that this run asked for could not be read, in no order. */
  public List<Problem> problems() {
    List<Problem> problems = new ArrayList<>();
    for (Map<Path, Entry> entries : current.values()) {
      for (Entry entry : entries.values()) {
        if (entry.problem != null) {
          problems.add(entry.problem);
        }
      }
    }
    return problems;
  }

  private Entry refreshed(Path file, Format<?> format, @Nullable Entry old) {
    String unsaved = texts.get(file);
    boolean sameText = old != null && Objects.equals(old.unsaved, unsaved);
    if (old != null && sameText && (unsaved != null || diskUnchanged)) {
      return old;
    }
    long stamp = unsaved == null ? stampOf(file) : 0;
    // Mending a file's permissions does not change its stamp, so a failure is always tried again.
    if (old != null && sameText && old.stamp == stamp && old.problem == null) {
      return old;
    }
    try {
      Object content =
          unsaved == null
              ? format.read(file)
              : format.parse(file, unsaved.startsWith("\uFEFF") ? unsaved.substring(1) : unsaved);
      return new Entry(stamp, unsaved, content, null);
    } catch (UnreadableException e) {
      return new Entry(stamp, unsaved, null, e.problem());
    }
  }

  private static long stampOf(Path file) {
    try {
      return stamp(Files.readAttributes(file, BasicFileAttributes.class));
    } catch (IOException reportedWhenRead) {
      return 0;
    }
  }
}
