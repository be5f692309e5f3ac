package dev.proxylint.container.spring;

import dev.proxylint.container.Choice;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Version;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which releases of Spring Framework and Spring Boot a module runs on. */
final class Releases {
  static final String BOOT = "org.springframework.boot";

  private static final Version NEWEST = new Version(7, 99);

  private Releases() {}

  /** Empty if it runs without Boot. */
  static Optional<Version> ofBoot(Platform platform) {
    Choice choice = platform.choice();
    if (choice.name().equals("spring")) {
      return Optional.empty();
    }
    boolean present =
        choice.name().equals("spring-boot")
            || platform.imports(BOOT)
            || platform
                .builds()
                .flatMap(build -> build.libraries().stream())
                .anyMatch(library -> library.group().equals(BOOT));
    if (!present) {
      return Optional.empty();
    }
    Version found =
        choice.version() != null
            ? choice.version()
            : platform.versionOf(library -> library.group().equals(BOOT));
    // With an unknown version on javax, nothing may be claimed that only holds from 2.6 on.
    return Optional.of(
        found != null
            ? found
            : isOnJavax(platform)
                ? new Version(2, platform.module().hasBuildFile() ? 5 : 7)
                : new Version(4, 99));
  }

  static Version ofFramework(Platform platform, @Nullable Version bootVersion) {
    Choice choice = platform.choice();
    Version found =
        choice.name().equals("spring") && choice.version() != null
            ? choice.version()
            : platform.versionOf(
                library ->
                    library.group().equals("org.springframework")
                        && !library.artifact().equals("springloaded"));
    if (bootVersion != null && (found == null || choice.version() != null)) {
      int minor =
          bootVersion.major() == 2
              ? 3
              : bootVersion.major() == 3
                  ? Math.min(2, bootVersion.minor() / 2)
                  : bootVersion.minor();
      return new Version(bootVersion.major() + 3, minor);
    }
    return found != null ? found : isOnJavax(platform) ? new Version(5, 3) : NEWEST;
  }

  private static boolean isOnJavax(Platform platform) {
    return !platform.imports("jakarta")
        && (Stream.of("persistence", "servlet", "validation", "transaction", "inject", "ejb")
                .anyMatch(name -> platform.imports("javax." + name))
            || platform.imports("javax.annotation.PostConstruct")
            || platform.imports("javax.annotation.Resource"));
  }
}
