package dev.proxylint.lsp;

import dev.proxylint.api.LintException;
import dev.proxylint.api.RuleId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;

/** The rules' pages of the manual: as hovers, and as temporary files that a link can open. */
final class Explanations implements AutoCloseable {
  private final Map<RuleId, Path> files = new EnumMap<>(RuleId.class);
  private @Nullable Path folder;

  static Hover hover(List<Mark> marks) {
    String pages =
        marks.stream()
            .map(Mark::rule)
            .distinct()
            .map(RuleId::page)
            .collect(Collectors.joining("\n---\n\n"));
    // A page's title would fill half of a hover.
    String smaller = pages.replaceAll("(?m)^(?=#+ )", "##");
    return new Hover(
        new MarkupContent(MarkupKind.MARKDOWN, smaller), marks.get(0).diagnostic().getRange());
  }

  /** The URI of a rule's page, unless there is nowhere to write it. */
  synchronized Optional<String> link(RuleId rule) {
    try {
      Path file = files.get(rule);
      if (file == null) {
        if (folder == null) {
          folder = Files.createTempDirectory("proxylint-rules");
        }
        file = Files.writeString(folder.resolve(rule.id() + ".md"), rule.page());
        files.put(rule, file);
      }
      return Optional.of(file.toUri().toString());
    } catch (IOException | LintException e) {
      return Optional.empty();
    }
  }

  @Override
  public synchronized void close() {
    // What cannot be deleted is left to the system, which clears its temporary folder.
    files.values().forEach(file -> file.toFile().delete());
    if (folder != null) {
      folder.toFile().delete();
    }
  }
}
