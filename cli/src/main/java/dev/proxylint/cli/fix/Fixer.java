package dev.proxylint.cli.fix;

import dev.proxylint.api.Fix;
import dev.proxylint.api.LintException;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import dev.proxylint.report.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Works out, in memory, what the files look like once every fix is applied. */
public final class Fixer {
  private static final int MOST_PASSES = 100;

  private final Function<Request, Result> linter;
  private final Map<Path, Draft> drafts = new TreeMap<>();
  private final Map<Path, String> refusals = new TreeMap<>();
  private int applied;

  /** A fixer for one plan, which mends the findings that {@code linter} returns. */
  public Fixer(Function<Request, Result> linter) {
    this.linter = linter;
  }

  /**
   * Lints and applies until nothing changes. Edits are taken only from a run that was handed the
   * text of the drafts, so they fit it whatever happens on disk meanwhile.
   *
   * @throws LintException if the fixes break a file or never come to an end
   */
  public FixPlan plan(Request request) {
    Set<RuleId> rules = new HashSet<>(request.rules());
    rules.add(RuleId.UNREADABLE_SOURCE);
    Request asked = request.withRules(rules).withFixes(true).withVerbose(false);
    Result result = linter.apply(asked);
    Set<Path> unreadable = unreadable(result);
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      if (!openFiles(result) && !apply(fixes(result))) {
        List<Draft> changed = drafts.values().stream().filter(Draft::isChanged).toList();
        return new FixPlan(changed, applied, List.copyOf(refusals.values()));
      }
      Map<Path, String> texts = new HashMap<>();
      drafts.forEach((path, draft) -> texts.put(path, draft.text()));
      result = linter.apply(asked.withTexts(texts));
      for (Path path : unreadable(result)) {
        if (!unreadable.contains(path) && drafts.containsKey(path)) {
          throw new LintException(path + ": would not parse once fixed; no file was changed");
        }
      }
    }
    throw new LintException(
        "the fixes do not settle in " + MOST_PASSES + " passes; no file was changed");
  }

  private static Set<Path> unreadable(Result result) {
    return result.findings().stream()
        .filter(finding -> finding.rule() == RuleId.UNREADABLE_SOURCE)
        .map(finding -> finding.place().path())
        .collect(Collectors.toSet());
  }

  private List<Fix> fixes(Result result) {
    return result.findings().stream()
        .flatMap(finding -> finding.fixes().stream().limit(1))
        .filter(fix -> fix.edits().stream().noneMatch(edit -> refusals.containsKey(edit.path())))
        .distinct()
        .toList();
  }

  /** Reads the files that fixes touch for the first time, and says whether there were any. */
  private boolean openFiles(Result result) {
    int before = drafts.size();
    for (Fix fix : fixes(result)) {
      for (Fix.Edit edit : fix.edits()) {
        Path path = edit.path();
        if (!drafts.containsKey(path) && !refusals.containsKey(path)) {
          try {
            drafts.put(path, Draft.read(path, result.encodings().get(path)));
          } catch (IOException e) {
            refuse(path, AtomicFile.reason(e));
          }
        }
      }
    }
    return drafts.size() > before;
  }

  /** Applies the fixes that do not overlap an earlier one, and says whether any text changed. */
  private boolean apply(List<Fix> fixes) {
    for (Fix fix : fixes) {
      if (fix.edits().stream().allMatch(this::fits)) {
        fix.edits().forEach(edit -> draft(edit).stage(edit));
        applied++;
      }
    }
    boolean changed = false;
    for (Draft draft : drafts.values()) {
      changed |= draft.applyStaged();
    }
    return changed;
  }

  private boolean fits(Fix.Edit edit) {
    Optional<String> objection = draft(edit).objection(edit);
    objection.ifPresent(reason -> refuse(edit.path(), reason));
    return objection.isEmpty() && !draft(edit).overlapsStaged(edit);
  }

  private Draft draft(Fix.Edit edit) {
    return Objects.requireNonNull(drafts.get(edit.path()));
  }

  private void refuse(Path path, String reason) {
    refusals.put(path, path + ": cannot be fixed: " + reason);
  }
}
