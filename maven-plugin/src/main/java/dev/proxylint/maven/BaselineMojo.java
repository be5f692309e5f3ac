package dev.proxylint.maven;

import dev.proxylint.api.LintException;
import dev.proxylint.api.Result;
import dev.proxylint.report.Baseline;
import dev.proxylint.report.Baseline.Coverage;
import dev.proxylint.report.Report;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.jspecify.annotations.Nullable;

/** Accepts the findings of a module, by writing them to the baseline. */
@Mojo(name = "baseline", threadSafe = true)
public final class BaselineMojo extends LintMojo {
  @Inject
  public BaselineMojo(
      MavenSession session, MavenProject project, ProjectDependenciesResolver resolver) {
    super(session, project, resolver);
  }

  @Override
  void accept(Result result, Coverage coverage, @Nullable Path file) {
    if (file == null) {
      throw new LintException(
          "name the file to write in the plugin's 'baseline' parameter, or in proxylint.yml");
    }
    // An incomplete run would drop the entries that it missed.
    if (result.failures().isEmpty()) {
      // The modules of a parallel build all update the one file.
      synchronized (BaselineMojo.class) {
        Baseline.update(file, result.findings(), coverage);
      }
      getLog().info(Report.counted(result.findings().size(), "finding") + " written to " + file);
    }
  }
}
