package dev.proxylint.read.build;

import dev.proxylint.model.Library;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The properties by which a build changes the Spring version that a parent or a BOM manages. */
public final class VersionOverrides {
  private static final String BOOT = "org.springframework.boot";

  private VersionOverrides() {}

  /** A BOM for each version of the platforms that a property overrides. */
  public static List<Library> of(
      List<Library> platforms, Function<String, @Nullable String> properties) {
    String boot = null;
    for (Library platform : platforms) {
      if (boot == null && platform.group().equals(BOOT)) {
        boot = platform.version();
      }
    }
    Libraries result = new Libraries();
    String bootProperty = properties.apply("spring-boot.version");
    // Boot's own BOM spells its version out, so there the property changes nothing.
    if (boot == null && bootProperty != null) {
      boot = bootProperty;
      result.add(new Library(BOOT, "spring-boot-dependencies", boot));
    }
    String spring = properties.apply("spring-framework.version");
    // Boot 2.2 renamed the property. Since then, builds use the old name for anything.
    if (spring == null
        && (boot == null
            || boot.startsWith("1.")
            || boot.startsWith("2.0.")
            || boot.startsWith("2.1."))) {
      spring = properties.apply("spring.version");
    }
    if (spring != null && !spring.equals(boot)) {
      result.add(new Library("org.springframework", "spring-framework-bom", spring));
    }
    return result.toList();
  }
}
