package dev.proxylint.maven;

import dev.proxylint.api.Finding;
import dev.proxylint.api.LintException;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import dev.proxylint.config.Configuration;
import dev.proxylint.config.ConfigurationReader;
import dev.proxylint.config.RuleNames;
import dev.proxylint.report.Baseline.Coverage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.jspecify.annotations.Nullable;

/** Lints one module, with the whole build in view. A goal says what becomes of the findings. */
abstract class LintMojo extends AbstractMojo {
  /** Does nothing. */
  @Parameter(property = "proxylint.skip", defaultValue = "false")
  private boolean skip;

  /** Runs only these rules. */
  @Parameter(property = "proxylint.select")
  private List<String> select = List.of();

  /** Leaves out these rules. */
  @Parameter(property = "proxylint.ignore")
  private List<String> ignore = List.of();

  /** Replaces the proxylint.yml found upwards. Relative to the topmost parent's folder. */
  @Parameter(property = "proxylint.configFile")
  private @Nullable String configFile;

  /**
   * The file of accepted findings, one for all modules, in place of the one that proxylint.yml
   * names. Relative to the topmost parent's folder.
   */
  @Parameter(property = "proxylint.baseline")
  private @Nullable String baseline;

  final MavenSession session;
  final MavenProject project;
  private final ProjectDependenciesResolver resolver;

  LintMojo(MavenSession session, MavenProject project, ProjectDependenciesResolver resolver) {
    this.session = session;
    this.project = project;
    this.resolver = resolver;
  }

  /** Takes the module's findings. It need not look at the result's failures. */
  abstract void accept(Result result, Coverage coverage, @Nullable Path baselineFile)
      throws MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("proxylint is skipped");
      return;
    }
    if (Reactor.isParent(project)) {
      return;
    }
    try {
      lint(Reactor.of(session, resolver));
    } catch (LintException e) {
      throw new MojoExecutionException(e.getMessage());
    }
  }

  private void lint(Reactor reactor) throws MojoFailureException {
    Path output = Reactor.folder(project).resolve(project.getBuild().getDirectory()).normalize();
    List<Path> written =
        Reactor.sourceRoots(project).stream().filter(root -> !root.startsWith(output)).toList();
    if (written.stream().noneMatch(LintMojo::holdsJava)) {
      getLog().warn("No Java source in " + project.getArtifactId() + ": nothing was checked");
      return;
    }
    Request asked = request(reactor, written);
    Configuration configuration = ConfigurationReader.load(asked);
    // The baseline's entries for a rule that is switched off are not stale.
    Set<RuleId> rules = new HashSet<>(asked.rules());
    rules.removeAll(configuration.off());
    Request request = asked.withRules(rules);
    Result all = reactor.linter().lint(request);
    all.remarks().forEach(getLog()::debug);
    Predicate<Path> foreign =
        file -> file.startsWith(output) || reactor.isInNestedModule(file, project);
    List<Finding> own =
        all.findings().stream().filter(finding -> !foreign.test(finding.place().path())).toList();
    all.failures().forEach(getLog()::error);
    Path named = shared(baseline);
    accept(
        new Result(own, all.files(), all.failures(), all.remarks(), all.encodings()),
        Coverage.of(request).without(foreign),
        named != null ? named : configuration.baseline());
    if (!all.failures().isEmpty()) {
      throw new LintException("proxylint could not finish: " + all.failures().get(0));
    }
  }

  private Request request(Reactor reactor, List<Path> sourceRoots) {
    Path folder = Reactor.folder(project);
    List<Path> paths = new ArrayList<>(List.of(folder));
    sourceRoots.stream().filter(root -> !root.startsWith(folder)).forEach(paths::add);
    Set<RuleId> rules = RuleNames.selection(select, ignore);
    Reactor.Libraries libraries = reactor.libraries(project);
    if (!libraries.problem().isEmpty()) {
      getLog().warn("Going on without some libraries. " + libraries.problem());
    }
    Request request =
        Request.of(paths)
            .withRules(rules)
            .withModules(reactor.modules(project))
            .withClasspath(libraries.jars())
            .withVerbose(getLog().isDebugEnabled());
    Path configuration = shared(configFile);
    return configuration == null ? request : request.withConfigFile(configuration);
  }

  /** Maven would resolve a relative file anew in each module that inherits the setting. */
  private @Nullable Path shared(@Nullable String name) {
    if (name == null || name.isBlank()) {
      return null;
    }
    MavenProject top = project;
    while (top.getParent() != null && top.getParent().getBasedir() != null) {
      top = top.getParent();
    }
    return Reactor.folder(top).resolve(name).normalize();
  }

  private static boolean holdsJava(Path root) {
    try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      return files.anyMatch(file -> file.toString().endsWith(".java"));
    } catch (IOException | UncheckedIOException e) {
      // The linter will say what cannot be read.
      return true;
    }
  }
}
