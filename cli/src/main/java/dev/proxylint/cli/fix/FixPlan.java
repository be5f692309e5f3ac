package dev.proxylint.cli.fix;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.proxylint.api.LintException;
import dev.proxylint.report.AtomicFile;
import dev.proxylint.report.RelativePath;
import dev.proxylint.report.Report;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The fixed text of files, ready to be shown or saved. */
public final class FixPlan {
  private static final int CONTEXT_LINES = 3;

  private final List<Draft> drafts;
  private final int fixes;
  private final List<String> refusals;

  FixPlan(List<Draft> drafts, int fixes, List<String> refusals) {
    this.drafts = drafts;
    this.fixes = fixes;
    this.refusals = refusals;
  }

  /** Why some files were left out, one line each. */
  public List<String> refusals() {
    return refusals;
  }

  /** Such as {@code 3 fixes to 2 files}. */
  public String summary() {
    return drafts.isEmpty()
        ? "no fixes"
        : fixes + (fixes == 1 ? " fix to " : " fixes to ") + Report.counted(drafts.size(), "file");
  }

  /**
   * Replaces the files. A fix may span several, so all are checked before the first is written.
   *
   * @throws LintException if one changed since it was read, or cannot be written
   */
  public void save() {
    List<Path> saved = new ArrayList<>();
    for (Draft draft : drafts) {
      try {
        check(draft);
      } catch (IOException e) {
        throw failure(draft, e, saved);
      }
    }
    for (Draft draft : drafts) {
      try {
        check(draft);
        AtomicFile.write(draft.path(), draft.bytes());
        saved.add(draft.path());
      } catch (IOException e) {
        throw failure(draft, e, saved);
      }
    }
  }

  private static void check(Draft draft) throws IOException {
    if (!draft.isUntouchedOnDisk()) {
      throw new IOException("it changed since it was read");
    }
    if (!Files.isWritable(draft.path())) {
      throw new IOException("it is read-only");
    }
  }

  private static LintException failure(Draft draft, IOException cause, List<Path> saved) {
    String state = saved.isEmpty() ? "no file was changed" : "only these were changed: " + saved;
    return new LintException(
        draft.path() + ": cannot be fixed: " + AtomicFile.reason(cause) + "; " + state, cause);
  }

  /** A unified diff in the files' own bytes and line ends, so that {@code git apply} takes it. */
  public byte[] patch(Path base) {
    ByteArrayOutputStream patch = new ByteArrayOutputStream();
    for (Draft draft : drafts) {
      String name = RelativePath.of(base, draft.path());
      String header = "--- " + fileName("a/" + name) + "\n+++ " + fileName("b/" + name) + "\n";
      patch.writeBytes(header.getBytes(StandardCharsets.UTF_8));
      List<byte[]> contents = draft.beforeAndAfter();
      patch.writeBytes(
          hunks(lines(contents.get(0)), lines(contents.get(1)))
              .getBytes(StandardCharsets.ISO_8859_1));
    }
    return patch.toByteArray();
  }

  /**
   * As git writes it: quoted if it holds a line end or the like, else a tab ends one with spaces.
   */
  private static String fileName(String name) {
    String escaped =
        name.replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t");
    if (!escaped.equals(name)) {
      return '"' + escaped + '"';
    }
    return name.contains(" ") ? name + "\t" : name;
  }

  private static String hunks(List<String> before, List<String> after) {
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            "a", "b", before, DiffUtils.diff(before, after), CONTEXT_LINES);
    StringBuilder hunks = new StringBuilder();
    for (String line : diff.subList(2, diff.size())) {
      hunks.append(line);
      if (!line.endsWith("\n")) {
        hunks.append(line.startsWith("@@") ? "\n" : "\n\\ No newline at end of file\n");
      }
    }
    return hunks.toString();
  }

  /** One character per byte, and each line with its end. */
  private static List<String> lines(byte[] content) {
    return List.of(new String(content, StandardCharsets.ISO_8859_1).split("(?<=\n)"));
  }
}
