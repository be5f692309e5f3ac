package dev.proxylint.engine;

import dev.proxylint.api.Finding;
import dev.proxylint.api.Fix;
import dev.proxylint.api.Member;
import dev.proxylint.api.Place;
import dev.proxylint.api.Related;
import dev.proxylint.config.Configuration;
import dev.proxylint.fix.Fixes;
import dev.proxylint.flow.Application;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Site;
import dev.proxylint.rule.Draft;
import dev.proxylint.rule.Repair;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns drafts into findings: one for each place and rule, sorted, fingerprinted, unsuppressed. */
final class Publisher {
  private static final Comparator<Draft> ORDER =
      Comparator.comparing((Draft draft) -> draft.site().file().toString())
          .thenComparing(Draft::site)
          .thenComparing(draft -> draft.rule().id())
          .thenComparing(Draft::severity, Comparator.reverseOrder())
          .thenComparing(Draft::message)
          .thenComparing(
              draft ->
                  draft.related().stream()
                      .map(hop -> hop.site().toString())
                      .collect(Collectors.joining()));

  private final Application app;
  private final Texts texts;
  private final Configuration configuration;
  private final boolean withFixes;
  private final Fixes fixes;
  private final Analysis analysis;
  private final Map<Path, JavaSource> sources = new HashMap<>();
  private final Map<Path, Charset> encodings = new HashMap<>();
  private final Map<String, Integer> seen = new HashMap<>();
  private final Map<Path, Suppressions> suppressions = new HashMap<>();
  private final Map<Path, List<String>> lines = new HashMap<>();

  Publisher(
      Application app,
      Texts texts,
      Configuration configuration,
      boolean withFixes,
      Analysis analysis) {
    this.analysis = analysis;
    this.app = app;
    this.texts = texts;
    this.configuration = configuration;
    this.withFixes = withFixes;
    this.fixes = new Fixes(app, file -> texts.of(file).text());
    app.program().sources().forEach(source -> sources.put(source.path(), source));
  }

  Map<Path, Charset> encodings() {
    return Map.copyOf(encodings);
  }

  List<Finding> publish(List<Draft> drafts) {
    List<Finding> findings = new ArrayList<>();
    Draft previous = null;
    for (Draft draft : drafts.stream().sorted(ORDER).toList()) {
      if (previous == null
          || previous.rule() != draft.rule()
          || previous.site().compareTo(draft.site()) != 0) {
        publish(draft, findings);
      }
      previous = draft;
    }
    return List.copyOf(findings);
  }

  private void publish(Draft draft, List<Finding> findings) {
    Site site = draft.site();
    JavaSource source = sources.get(site.file());
    Surroundings around =
        Surroundings.of(source == null ? List.of() : app.program().classesIn(source), site);
    // A suppressed finding keeps its number, so that suppressing one renames no other.
    String fingerprint = fingerprint(draft, source, around.members());
    Suppressions comments =
        suppressions.computeIfAbsent(
            site.file(), file -> new Suppressions(file, texts.of(file).text()));
    if (comments.cover(draft.rule(), site.line())
        || Suppressions.cover(draft.rule(), around.suppressed())) {
      return;
    }
    List<Related> related =
        draft.related().stream()
            .filter(hop -> hop.site().line() > 0 && !hop.site().equals(site))
            .map(hop -> new Related(place(hop.site()), hop.text().get(), hop.role()))
            .distinct()
            .toList();
    findings.add(
        new Finding(
            draft.rule(),
            configuration.severities().getOrDefault(draft.rule(), draft.severity()),
            place(site),
            draft.message(),
            draft.label(),
            related,
            List.copyOf(draft.notes()),
            draft.advice(),
            fingerprint,
            around.members(),
            fixes(draft)));
  }

  private List<Fix> fixes(Draft draft) {
    Repair repair = draft.repair();
    List<Fix> found = new ArrayList<>(0);
    if (withFixes && repair != null) {
      analysis.guarded(
          "the fix for " + draft.rule().id(),
          draft.site().file(),
          () -> fixes.of(repair).ifPresent(found::add));
    }
    for (Fix fix : found) {
      fix.edits()
          .forEach(
              edit -> encodings.computeIfAbsent(edit.path(), file -> texts.of(file).charset()));
    }
    return List.copyOf(found);
  }

  private Place place(Site site) {
    encodings.computeIfAbsent(site.file(), file -> texts.of(file).charset());
    return new Place(site.file(), site.line(), site.column(), site.length());
  }

  /**
   * Baselines store this, so what goes into it must never change: the rule, the module, the
   * enclosing declaration or else the file's name, the marked word, and the count of equal ones.
   */
  private String fingerprint(Draft draft, @Nullable JavaSource source, List<Member> members) {
    Site site = draft.site();
    String module =
        source == null ? "" : app.program().modules().get(source.file().module()).name();
    String owner =
        members.stream()
            .filter(member -> !member.type().endsWith("$"))
            .findFirst()
            .map(member -> member.type() + "#" + member.name() + member.parameters())
            .orElse(String.valueOf(site.file().getFileName()));
    List<String> text =
        lines.computeIfAbsent(site.file(), file -> texts.of(file).text().lines().toList());
    String line = site.line() <= text.size() ? text.get(site.line() - 1) : "";
    String word =
        line.substring(
            Math.min(site.column() - 1, line.length()),
            Math.min(site.column() - 1 + site.length(), line.length()));
    String key = String.join("|", draft.rule().id(), module, owner, word);
    return UUID.nameUUIDFromBytes(
            (key + "|" + seen.merge(key, 1, Integer::sum)).getBytes(StandardCharsets.UTF_8))
        .toString()
        .replace("-", "");
  }
}
