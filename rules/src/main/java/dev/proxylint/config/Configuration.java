package dev.proxylint.config;

import dev.proxylint.api.RuleId;
import dev.proxylint.api.Severity;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What {@code proxylint.yml} says.
 *
 * @param off the rules that are switched off
 * @param severities replace the severity of every finding of a rule
 * @param excluded whether an absolute path is left out of the report
 * @param advice the user's own advice annotations: qualified name to kind, which is one of {@code
 *     transaction, async, cache, security, resilience, validation, custom}
 * @param calls the user's own library calls: kind ({@code write, read, thread, transaction,
 *     inline}) to patterns such as {@code com.acme.Store#put*}
 * @param containers overrides of the detected container; the last one that covers a module wins
 * @param baseline the file of accepted findings, which hosts apply
 */
public record Configuration(
    Set<RuleId> off,
    Map<RuleId, Severity> severities,
    Predicate<Path> excluded,
    Map<String, String> advice,
    Map<String, List<String>> calls,
    List<ContainerChoice> containers,
    @Nullable Path baseline) {
  /** What holds with no file. */
  public static final Configuration DEFAULT =
      new Configuration(Set.of(), Map.of(), path -> false, Map.of(), Map.of(), List.of(), null);

  /**
   * The container of the modules at or below a folder.
   *
   * @param name one of {@code spring, spring-boot, cdi, weld, openwebbeans, guice, quarkus,
   *     micronaut}
   * @param weaving whether advice is woven by AspectJ instead of applied by proxies
   */
  public record ContainerChoice(
      Path folder, String name, @Nullable String version, boolean weaving) {}
}
