package dev.proxylint.cli.fix;

import dev.proxylint.api.Fix;
import dev.proxylint.read.text.SourceText;
import dev.proxylint.read.text.UnreadableException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file as it was read, and its text with the edits so far. */
final class Draft {
  private record Splice(int start, int end, String text) {
    /** Two insertions at one offset clash too: their order would be a guess. */
    boolean clashesWith(Splice other) {
      return !equals(other) && (start == other.start || (start < other.end && other.start < end));
    }
  }

  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  private final Path path;
  private final byte[] original;
  private final Charset charset;
  private final String byteOrderMark;
  private final Set<Splice> staged = new TreeSet<>(Comparator.comparingInt(Splice::start));
  private String text;
  private int[] lineStarts;

  private Draft(Path path, byte[] original, Charset charset) {
    this.path = path;
    this.original = original;
    this.charset = charset;
    String whole = new String(original, charset);
    this.text = whole.replaceFirst("^\uFEFF+", "");
    this.byteOrderMark = whole.substring(0, whole.length() - text.length());
    this.lineStarts = lineStarts(text);
  }

  /** Fails on a file whose untouched parts would not be written back byte for byte. */
  static Draft read(Path path, @Nullable Charset known) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    Charset charset = known != null ? known : detect(path, bytes);
    if (charset.equals(StandardCharsets.UTF_16)) {
      boolean little = bytes.length > 0 && bytes[0] == (byte) 0xFF;
      charset = little ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    Draft draft = new Draft(path, bytes, charset);
    if (!charset.canEncode() || draft.isChanged()) {
      throw new IOException("it holds bytes that would not survive rewriting as " + charset);
    }
    return draft;
  }

  private static Charset detect(Path path, byte[] bytes) throws IOException {
    try {
      return SourceText.decode(path, bytes, null).charset();
    } catch (UnreadableException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  Path path() {
    return path;
  }

  String text() {
    return text;
  }

  byte[] bytes() {
    return (byteOrderMark + text).getBytes(charset);
  }

  boolean isChanged() {
    return !Arrays.equals(bytes(), original);
  }

  boolean isUntouchedOnDisk() throws IOException {
    return Arrays.equals(Files.readAllBytes(path), original);
  }

  /** The content before and after, for a patch: as on disk, but UTF-16 and UTF-32 as UTF-8. */
  List<byte[]> beforeAndAfter() {
    return Stream.of(original, bytes())
        .map(
            content ->
                "\n".getBytes(charset).length == 1
                    ? content
                    : new String(content, charset).getBytes(StandardCharsets.UTF_8))
        .toList();
  }

  /** Why the edit cannot be made in this file, if it cannot. */
  Optional<String> objection(Fix.Edit edit) {
    Splice splice = splice(edit);
    if (splice.start() < 0 || splice.end() < splice.start()) {
      return Optional.of("a fix points outside the text, at line " + edit.line());
    }
    return charset.newEncoder().canEncode(edit.text())
        ? Optional.empty()
        : Optional.of("a fix needs a character that " + charset + " does not have");
  }

  boolean overlapsStaged(Fix.Edit edit) {
    return staged.stream().anyMatch(splice(edit)::clashesWith);
  }

  void stage(Fix.Edit edit) {
    staged.add(splice(edit));
  }

  /** Makes the staged edits, and says whether the text changed. */
  boolean applyStaged() {
    StringBuilder edited = new StringBuilder();
    int done = 0;
    for (Splice splice : staged) {
      edited.append(text, done, splice.start()).append(splice.text());
      done = splice.end();
    }
    staged.clear();
    String before = text;
    text = edited.append(text, done, text.length()).toString();
    lineStarts = lineStarts(text);
    return !text.equals(before);
  }

  private Splice splice(Fix.Edit edit) {
    int start = offset(edit.line(), edit.column());
    String inserted = LINE_END.matcher(edit.text()).replaceAll(lineEndNear(Math.max(start, 0)));
    return new Splice(start, offset(edit.endLine(), edit.endColumn()), inserted);
  }

  /** Negative for a position that the text does not have. */
  private int offset(int line, int column) {
    if (line < 1 || line > lineStarts.length || column < 1) {
      return -1;
    }
    int limit = line < lineStarts.length ? lineStarts[line] : text.length();
    return column - 1 <= limit - lineStarts[line - 1] ? lineStarts[line - 1] + column - 1 : -1;
  }

  private String lineEndNear(int offset) {
    Matcher end = LINE_END.matcher(text);
    return end.find(offset) || end.find(0) ? end.group() : "\n";
  }

  private static int[] lineStarts(String text) {
    return IntStream.concat(
            IntStream.of(0), LINE_END.matcher(text).results().mapToInt(MatchResult::end))
        .toArray();
  }
}
