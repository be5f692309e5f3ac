package dev.proxylint.api;

import java.nio.file.Path;
import java.util.List;

/**
 * What a build tool knows about one module. It replaces the guess from the build files.
 *
 * @param sourceRoots main source folders, generated ones included
 * @param libraries every compile and run-time dependency as {@code group:artifact:version}
 */
public record ResolvedModule(Path directory, List<Path> sourceRoots, List<String> libraries) {}
