package dev.proxylint.container.spring;

import dev.proxylint.container.Platform;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Library;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.Table;
import java.util.List;

/** Whether something that is not in view could switch a feature on. */
final class OutsideInfluence {
  private static final List<String> INERT =
      Table.read(OutsideInfluence.class, "inert.txt").getOrDefault("groups", List.of()).stream()
          .flatMap(line -> Table.words(line).stream())
          .toList();

  private OutsideInfluence() {}

  static boolean isAbsent(Spring spring, Platform platform) {
    boolean knownLibraries =
        platform
            .builds()
            .allMatch(
                build ->
                    !build.hasBuildFile()
                        || (build.understood()
                            && build.libraries().stream().allMatch(OutsideInfluence::isInert)));
    // Configuration that is written in Kotlin is not read.
    boolean hasKotlin =
        platform
            .builds()
            .flatMap(build -> build.platforms().stream())
            .anyMatch(plugin -> plugin.group().startsWith("org.jetbrains.kotlin"));
    if (!knownLibraries || hasKotlin) {
      return false;
    }
    Program program = spring.program();
    List<JavaSource> files =
        platform.within(
            program.filesAnnotated(
                List.of(
                    "Configuration",
                    "SpringBootApplication",
                    "ComponentScan",
                    "Import",
                    "ImportResource")));
    return files.stream().allMatch(file -> file.problem() == null)
        && program.classesIn(files).stream().allMatch(type -> staysInView(type, platform));
  }

  private static boolean staysInView(JavaClass configuration, Platform platform) {
    for (JavaClass parent : configuration.lineage()) {
      if (isForeign(parent)) {
        return false;
      }
    }
    for (Mark mark : configuration.marks().merged()) {
      // What a library's annotation is made of shows only with a class path, and is judged by name.
      if (mark.written().site().line() == 0) {
        continue;
      }
      boolean foreign =
          switch (mark.written().simpleName()) {
            case "Import" ->
                mark.value("value").classes().stream()
                    .anyMatch(
                        type ->
                            !type.isInView()
                                || type.lineage().size() < type.ancestors().size() - 1);
            case "ImportResource" -> platform.xmlFiles().stream().noneMatch(SpringXml::isSpring);
            default -> mark.written().simpleName().startsWith("Enable") && isForeign(mark.type());
          };
      if (foreign) {
        return false;
      }
    }
    return true;
  }

  private static boolean isForeign(JavaClass type) {
    return !type.isInView()
        && !type.name().startsWith("java.")
        && type.keys().stream()
            .noneMatch(key -> key.startsWith("org.springframework.") && !key.contains(".cloud."));
  }

  private static boolean isInert(Library library) {
    return INERT.stream().anyMatch(pattern -> Table.matches(pattern, library.group()));
  }
}
