package dev.proxylint.engine;

import dev.proxylint.api.Finding;
import dev.proxylint.api.LintException;
import dev.proxylint.api.Request;
import dev.proxylint.api.Result;
import dev.proxylint.api.RuleId;
import dev.proxylint.config.Configuration;
import dev.proxylint.config.ConfigurationReader;
import dev.proxylint.container.Choice;
import dev.proxylint.container.Container;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Version;
import dev.proxylint.container.cdi.Cdi;
import dev.proxylint.container.ejb.Ejb;
import dev.proxylint.container.guice.Guice;
import dev.proxylint.container.micronaut.Micronaut;
import dev.proxylint.container.quarkus.Quarkus;
import dev.proxylint.container.spring.Spring;
import dev.proxylint.flow.Application;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Problem;
import dev.proxylint.model.Project;
import dev.proxylint.read.classes.ClassPath;
import dev.proxylint.read.java.JavaReader;
import dev.proxylint.resolve.LibraryCalls;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.SourceIndex;
import dev.proxylint.rule.Draft;
import dev.proxylint.rule.Findings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One run of the linter. */
public final class Run {
  /** Up to so many files are each read in full, which for an editor's one file is also quickest. */
  private static final int FEW_FILES = 32;

  private static final List<Function<Containers, Container>> CONTAINERS =
      List.of(Spring::new, Ejb::new, Cdi::new, Quarkus::new, Micronaut::new, Guice::new);

  private final Workspace workspace;
  private final Request request;
  private final Configuration configuration;
  private final Set<Path> paths;
  private final Set<Problem> problems = new HashSet<>();

  private Run(Workspace workspace, Request request) {
    if (request.paths().isEmpty()) {
      throw new LintException("no file or folder was given");
    }
    this.workspace = workspace;
    this.request = request;
    this.paths = Set.copyOf(request.paths());
    this.configuration = ConfigurationReader.load(request);
  }

  public static Result of(Workspace workspace, Request request) {
    return Workers.await(Workers.start(() -> new Run(workspace, request).result()));
  }

  private Result result() throws IOException {
    if (request.threads() > 1 && !request.diskUnchanged()) {
      Workers.inBackground(this::warmUp);
    }
    Project project = workspace.project(request);
    Texts texts = new Texts(project, request);
    SourceIndex sources = workspace.sources(project, request, texts);
    List<JavaSource> judged =
        sources.sources().stream().filter(source -> isRequested(source.path())).toList();
    boolean judgesXml = project.xmlFiles().stream().anyMatch(file -> isRequested(file.path()));
    if (judged.isEmpty()
        && !judgesXml
        && project.problems().stream().noneMatch(problem -> isRequested(problem.site().file()))) {
      throw new LintException(
          "no Java source found in "
              + request.paths().stream()
                  .limit(3)
                  .map(Path::toString)
                  .collect(Collectors.joining(", "))
              + (request.includeTests() ? "" : " (test sources are skipped unless asked for)"));
    }
    judged =
        judged.stream().filter(source -> !configuration.excluded().test(source.path())).toList();
    try (ClassPath classPath = new ClassPath(request.classpath(), problems::add)) {
      Program program =
          new Program(
              project,
              sources,
              classPath,
              new LibraryCalls(configuration.calls()),
              () -> Workers.checkpoint(request));
      Application app =
          new Application(
              new Containers(program, this::choiceFor, configuration.advice(), CONTAINERS));
      Subjects subjects = new Subjects(app, judged, judged.size() <= FEW_FILES, judgesXml);
      Analysis analysis = new Analysis(app, subjects, request);
      ReadAhead ahead = new ReadAhead(app, subjects.isExhaustive() ? 0 : request.threads() - 1);
      try {
        analysis.run(Analysis.allRules().stream().filter(rule -> isOn(rule.id())).toList());
      } finally {
        ahead.stop();
      }
      List<String> remarks = request.verbose() ? new Remarks(app, subjects).all() : List.of();
      List<Draft> drafts = new ArrayList<>(analysis.drafts());
      drafts.removeIf(draft -> !isReported(draft.site().file()));
      reportProblems(program, judged, drafts);
      Publisher publisher = new Publisher(app, texts, configuration, request.fixes(), analysis);
      List<Finding> findings = publisher.publish(drafts);
      return new Result(
          findings, judged.size(), analysis.failures(), remarks, publisher.encodings());
    }
  }

  /** Loads, on a spare thread, what the run will need once it has listed its files. */
  private void warmUp() {
    JavaReader.warmUp();
    Objects.requireNonNull(new LibraryCalls(configuration.calls()).namesWith(Set.of()));
    ClassPath.warmUp();
    Objects.requireNonNull(UUID.nameUUIDFromBytes(new byte[0]));
  }

  /** A build file, XML or jar that cannot be read affects all files, so it is always reported. */
  private void reportProblems(Program program, List<JavaSource> judged, List<Draft> drafts) {
    judged.stream().map(JavaSource::problem).filter(Objects::nonNull).forEach(problems::add);
    // A file that declares no class is either empty or no Java at all.
    judged.stream().filter(source -> source.typeNames().isEmpty()).forEach(program::classesIn);
    program.problems().stream()
        .filter(problem -> isReported(problem.site().file()))
        .forEach(problems::add);
    program.project().problems().stream()
        .filter(
            problem ->
                isReported(problem.site().file())
                    || (!request.diskUnchanged() && isBuildFile(problem.site().file())))
        .forEach(problems::add);
    Findings findings = new Findings(RuleId.UNREADABLE_SOURCE, drafts);
    for (Problem problem : isOn(RuleId.UNREADABLE_SOURCE) ? problems : Set.<Problem>of()) {
      findings
          .at(
              problem.site(),
              problem.site().file().getFileName() + " could not be read: " + problem.cause())
          .note("findings in it, and findings that depend on it, may be missing")
          .advise("mend the file, or exclude it in proxylint.yml");
    }
  }

  private boolean isBuildFile(Path file) {
    return request.paths().get(0).startsWith(file.getParent())
        && !configuration.excluded().test(file);
  }

  private boolean isOn(RuleId rule) {
    return request.rules().contains(rule) && !configuration.off().contains(rule);
  }

  private boolean isReported(Path file) {
    return isRequested(file) && !configuration.excluded().test(file);
  }

  private boolean isRequested(Path file) {
    if (paths.size() == 1) {
      return file.startsWith(request.paths().get(0));
    }
    Path at = file;
    while (at != null && !paths.contains(at)) {
      at = at.getParent();
    }
    return at != null;
  }

  private Choice choiceFor(Path module) {
    Choice choice = Choice.NONE;
    for (Configuration.ContainerChoice each : configuration.containers()) {

      if (module.startsWith(each.folder())) {
        choice = new Choice(each.name(), Version.parse(each.version()), each.weaving());
      }
    }
    return choice;
  }
}
