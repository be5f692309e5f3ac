package dev.proxylint.lsp;

import dev.proxylint.api.Finding;
import dev.proxylint.api.LintException;
import dev.proxylint.api.RuleId;
import dev.proxylint.config.ConfigurationReader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The open files, as the engine gets them. */
final class Drafts {
  private final Map<Path, Draft> drafts = new HashMap<>();

  void update(Document document) {
    Draft draft = drafts.computeIfAbsent(document.path(), path -> new Draft(document));
    draft.update(document);
    if (document.isConfiguration()) {
      checkConfiguration(draft);
    }
  }

  void close(Path path) {
    drafts.remove(path);
  }

  @Nullable Draft get(Path path) {
    return drafts.get(path);
  }

  @Nullable Document document(Path path) {
    Draft draft = drafts.get(path);
    return draft == null ? null : draft.document();
  }

  String uri(Path path) {
    Document document = document(path);
    return document == null ? path.toUri().toString() : document.uri();
  }

  Set<Path> paths() {
    return drafts.keySet();
  }

  List<Path> javaFiles() {
    return drafts.values().stream()
        .map(Draft::document)
        .filter(Document::isJava)
        .map(Document::path)
        .toList();
  }

  boolean isConfigurationBeingTyped() {
    return drafts.values().stream()
        .map(Draft::document)
        .anyMatch(document -> document.isConfiguration() && document.typing());
  }

  Map<Path, String> texts() {
    Map<Path, String> texts = new HashMap<>();
    drafts.forEach((path, draft) -> texts.put(path, draft.judged()));
    return texts;
  }

  /** Repeats a run until no open file that does not parse has an older text left to try. */
  List<Finding> settle(Supplier<List<Finding>> run) {
    while (true) {
      List<Finding> findings = run.get();
      Set<Path> seen = new HashSet<>();
      boolean again = false;
      for (Finding finding : unreadable(findings)) {
        Draft draft = drafts.get(finding.place().path());
        again |=
            draft != null
                && seen.add(finding.place().path())
                && draft.stepBack(SyntaxError.of(finding));
      }
      if (!again) {
        return findings;
      }
    }
  }

  /** Those of some open files that a run could read. */
  List<Draft> readIn(List<Finding> findings, Collection<Path> paths) {
    Map<Path, Draft> read = new HashMap<>(drafts);
    read.keySet().retainAll(paths);
    unreadable(findings).forEach(finding -> read.remove(finding.place().path()));
    return List.copyOf(read.values());
  }

  /** A wrong configuration ends a run instead of becoming a finding, so it is checked before. */
  private static void checkConfiguration(Draft draft) {
    Path file = draft.document().path();
    try {
      ConfigurationReader.load(file, file, Map.of(file, draft.judged()));
      draft.passedAlone();
    } catch (LintException e) {
      if (draft.stepBack(SyntaxError.of(file, e))) {
        checkConfiguration(draft);
      }
    }
  }

  static List<Finding> unreadable(List<Finding> findings) {
    return findings.stream().filter(finding -> finding.rule() == RuleId.UNREADABLE_SOURCE).toList();
  }
}
