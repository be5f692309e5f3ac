package dev.proxylint.model;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Maven or Gradle module, or a folder of sources with no build file.
 *
 * @param name the artifact or project name; empty with no build file
 * @param dependsOn directories of the modules in view that it directly depends on
 * @param libraries its own and inherited dependencies outside the project, test scope left out
 * @param platforms what manages its versions: parents outside the project, imported BOMs, managed
 *     dependencies, and build plugins (a Gradle plugin's id is both group and artifact)
 * @param understood whether the build files were read in full, so that the lists lack nothing
 * @param encoding the source encoding that the build declares
 */
public record BuildModule(
    Path directory,
    String name,
    Set<Path> dependsOn,
    List<Library> libraries,
    List<Library> platforms,
    boolean understood,
    @Nullable Charset encoding) {
  public boolean hasBuildFile() {
    return !name.isEmpty();
  }
}
