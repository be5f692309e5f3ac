package dev.proxylint.maven;

import dev.proxylint.Linter;
import dev.proxylint.api.ResolvedModule;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.SessionData;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyFilter;
import org.eclipse.aether.graph.DependencyNode;

/** What the modules of one build share: one linter, and what Maven has resolved for each. */
final class Reactor {
  /**
   * The libraries of a module, test scope left out.
   *
   * @param problem why they are incomplete, or empty
   */
  record Libraries(List<String> coordinates, List<Path> jars, String problem) {}

  private final Linter linter = new Linter();
  private final Map<MavenProject, Libraries> libraries = new HashMap<>();
  private final Map<MavenProject, List<Path>> sourceRoots = new HashMap<>();
  private final MavenSession session;
  private final ProjectDependenciesResolver resolver;
  private final Set<String> siblings;

  private Reactor(MavenSession session, ProjectDependenciesResolver resolver) {
    this.session = session;
    this.resolver = resolver;
    this.siblings =
        session.getProjects().stream()
            .map(project -> project.getGroupId() + ":" + project.getArtifactId())
            .collect(Collectors.toSet());
  }

  /** Kept in the session, not in a static field, which would outlive the build in a daemon. */
  static Reactor of(MavenSession session, ProjectDependenciesResolver resolver) {
    SessionData data = session.getRepositorySession().getData();
    data.set(Reactor.class, null, new Reactor(session, resolver));
    return (Reactor) data.get(Reactor.class);
  }

  Linter linter() {
    return linter;
  }

  /** Every module of the build, since a library's findings depend on the application around it. */
  synchronized List<ResolvedModule> modules(MavenProject current) {
    // By now its generators have added their folders.
    sourceRoots.put(current, sourceRoots(current));
    List<ResolvedModule> modules = new ArrayList<>();
    for (MavenProject project : session.getProjects()) {
      // For a module that cannot be resolved, the linter's own reading of the POM knows more.
      if (!isParent(project) && libraries(project).problem().isEmpty()) {
        modules.add(
            new ResolvedModule(
                folder(project),
                sourceRoots.computeIfAbsent(project, Reactor::sourceRoots),
                libraries(project).coordinates()));
      }
    }
    return modules;
  }

  synchronized Libraries libraries(MavenProject project) {
    return libraries.computeIfAbsent(project, this::resolve);
  }

  /** Whether a file is in the folder of another module that lies inside this one's. */
  boolean isInNestedModule(Path file, MavenProject project) {
    Path own = folder(project);
    return session.getAllProjects().stream()
        .map(Reactor::folder)
        .anyMatch(other -> !other.equals(own) && other.startsWith(own) && file.startsWith(other));
  }

  static boolean isParent(MavenProject project) {
    return project.getPackaging().equals("pom");
  }

  static Path folder(MavenProject project) {
    return project.getBasedir().toPath().toAbsolutePath().normalize();
  }

  static List<Path> sourceRoots(MavenProject project) {
    // Copied first: in a parallel build, a generator may be adding to another module's list.
    return new ArrayList<>(project.getCompileSourceRoots())
        .stream()
            .filter(Objects::nonNull)
            .map(root -> folder(project).resolve(root).normalize())
            .filter(Files::isDirectory)
            .toList();
  }

  /**
   * Maven's own resolution for a goal fails on a sibling that is not built yet. Siblings are read
   * from source, so only their dependencies are asked for.
   */
  private Libraries resolve(MavenProject project) {
    DependencyFilter wanted = (node, parents) -> isLibrary(node);
    DefaultDependencyResolutionRequest request =
        new DefaultDependencyResolutionRequest(project, session.getRepositorySession());
    request.setResolutionFilter(wanted);
    try {
      return libraries(resolver.resolve(request), "");
    } catch (DependencyResolutionException e) {
      return libraries(e.getResult(), String.valueOf(e.getMessage()));
    }
  }

  private boolean isLibrary(DependencyNode node) {
    Dependency dependency = node.getDependency();
    if (dependency == null || dependency.getScope().equals("test")) {
      return false;
    }
    Artifact artifact = dependency.getArtifact();
    return !siblings.contains(artifact.getGroupId() + ":" + artifact.getArtifactId());
  }

  private static Libraries libraries(DependencyResolutionResult result, String problem) {
    List<Artifact> artifacts =
        result.getResolvedDependencies().stream().map(Dependency::getArtifact).toList();
    return new Libraries(
        artifacts.stream()
            .map(each -> each.getGroupId() + ":" + each.getArtifactId() + ":" + each.getVersion())
            .toList(),
        artifacts.stream()
            .filter(artifact -> artifact.getExtension().equals("jar"))
            .map(Artifact::getFile)
            .map(File::toPath)
            .toList(),
        problem);
  }
}
