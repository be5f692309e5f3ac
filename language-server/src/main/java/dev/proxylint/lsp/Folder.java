package dev.proxylint.lsp;

import dev.proxylint.Linter;
import dev.proxylint.api.Finding;
import dev.proxylint.api.LintException;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.config.ConfigurationReader;
import dev.proxylint.report.Baseline;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What is linted as one, with one configuration and one baseline: a folder, or a lone file. */
final class Folder {
  private record Answer(Map<Path, String> texts, List<Finding> findings) {}

  private final Map<List<Path>, Answer> answers = new HashMap<>();
  private final Path root;
  private final Linter linter;
  private final boolean loneFile;
  private final Editor editor;
  private boolean walked;
  private boolean configured;
  private @Nullable Baseline baseline;
  private @Nullable String complaint;
  private @Nullable String refusal;

  private Folder(Path root, Linter linter, boolean loneFile, Editor editor) {
    this.root = root;
    this.linter = linter;
    this.loneFile = loneFile;
    this.editor = editor;
  }

  static Folder at(Path root, Editor editor) {
    return new Folder(root, new Linter(), false, editor);
  }

  /** A file outside all folders. They share a linter, or each would hold a copy of its project. */
  static Folder around(Path file, Linter shared, Editor editor) {
    return new Folder(file, shared, true, editor);
  }

  /** The findings in one file, as quickly as can be. */
  List<Finding> lintFile(Path file, Drafts drafts, boolean fixes) {
    if (!configured) {
      configure(drafts);
    }
    Request request = Request.of(List.of(file)).withTexts(drafts.texts()).withFixes(fixes);
    try {
      if (!walked && !loneFile) {
        // A walk that starts from the file would take it in even if it is a test or build output.
        linter.lint(request.withPaths(List.of(root)).withRules(Set.of()));
        walked = true;
      }
      return run(loneFile ? request : request.withRoots(List.of(root)), false);
    } catch (LintException e) {
      // The file is one that is not linted, or else the sweep will meet and tell the same cause.
      return List.of();
    }
  }

  /** The findings in all files. */
  List<Finding> sweep(Drafts drafts, boolean walk, BooleanSupplier cancelled) {
    if (!configure(drafts)) {
      return List.of();
    }
    try {
      List<Finding> findings =
          run(Request.of(List.of(root)).withTexts(drafts.texts()).withCancelled(cancelled), walk);
      refusal = null;
      return findings;
    } catch (LintException e) {
      // Folders without Java are common in a workspace, and no reason to interrupt anyone.
      refusal = told(refusal, e, editor::log);
      return List.of();
    }
  }

  private List<Finding> run(Request request, boolean walk) {
    boolean diskUnchanged = walked && !walk && !loneFile;
    if (!diskUnchanged) {
      answers.clear();
    }
    Baseline accepted = baseline;
    return findings(request.withDiskUnchanged(diskUnchanged)).stream()
        .filter(finding -> accepted == null || !accepted.contains(finding))
        .toList();
  }

  /** Most keys leave code half typed, and so lead back to texts that were linted before. */
  private List<Finding> findings(Request request) {
    Answer known = answers.get(request.paths());
    if (known != null && !request.fixes() && known.texts().equals(request.texts())) {
      return known.findings();
    }
    Result result = linter.lint(request);
    walked = true;
    result.failures().forEach(editor::warnOnce);
    if (Drafts.unreadable(result.findings()).stream()
        .noneMatch(finding -> request.texts().containsKey(finding.place().path()))) {
      answers.put(request.paths(), new Answer(request.texts(), result.findings()));
    }
    return result.findings();
  }

  /** False if the configuration is wrong. A damaged baseline leaves the last good one in force. */
  private boolean configure(Drafts drafts) {
    configured = true;
    boolean usable = false;
    try {
      Path file = ConfigurationReader.load(null, root, drafts.texts()).baseline();
      usable = true;
      baseline = file == null ? null : Baseline.read(file);
      complaint = null;
    } catch (LintException e) {
      // While the configuration is being typed, each pause would bring up another message.
      if (!drafts.isConfigurationBeingTyped()) {
        complaint = told(complaint, e, editor::warn);
      }
    }
    return usable;
  }

  private static String told(@Nullable String before, LintException e, Consumer<String> tell) {
    String message = String.valueOf(e.getMessage());
    if (!Objects.equals(before, message)) {
      tell.accept(message);
    }
    return message;
  }
}
