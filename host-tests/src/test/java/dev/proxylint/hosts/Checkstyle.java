package dev.proxylint.hosts;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A configured {@code Checker} of one version of Checkstyle, with the packaged checks. */
final class Checkstyle implements AutoCloseable {
  record Violation(Path file, int line, int column, String severity, String id, String message) {
    @Override
    public String toString() {
      return "%s %s %s:%d:%d".formatted(severity, id, file.getFileName(), line, column);
    }
  }

  static final String CHECK = "<module name=\"dev.proxylint.checkstyle.ProxyLintCheck\"/>";

  private static final Map<String, Host> VERSIONS = new HashMap<>();

  private final Host host;
  private final Function<List<File>, List<List<String>>> audit;
  private int started;

  @SuppressWarnings("unchecked")
  Checkstyle(String version, Folder project, String configuration, Map<String, String> variables) {
    host = VERSIONS.computeIfAbsent(version, Checkstyle::load);
    audit = host.call(() -> host.driver("CheckstyleDriver"));
    Properties properties = new Properties();
    properties.putAll(variables);
    // Not a name that the linter reads, or writing it would change the project.
    Path file = project.write("checkstyle.config", configuration);
    host.call(
        () -> {
          ((BiConsumer<Path, Properties>) audit).accept(file, properties);
          return file;
        });
  }

  static List<String> versions() {
    return List.of(System.getProperty("hosts.checkstyle").split(","));
  }

  /** The manual's configuration, with other modules under Checker and under TreeWalker. */
  static String configuration(String inChecker, String inTreeWalker) {
    String walker = "<module name=\"TreeWalker\">" + inTreeWalker + "</module>";
    return Checkout.snippet("checkstyle", "check")
        .replaceFirst("(?s)<module name=\"TreeWalker\">.*?</module>", "@")
        .replace("@", inChecker + (inTreeWalker.isEmpty() ? "" : walker));
  }

  /** A module with properties, given as names and values in turn. */
  static String module(String name, String... properties) {
    StringBuilder xml = new StringBuilder("<module name=\"" + name + "\">");
    for (int i = 0; i < properties.length; i += 2) {
      xml.append(property(properties[i], properties[i + 1]));
    }
    return xml + "</module>";
  }

  static String check(String... properties) {
    return module("dev.proxylint.checkstyle.ProxyLintCheck", properties);
  }

  static String property(String name, Object value) {
    return "<property name=\"" + name + "\" value=\"" + value + "\"/>";
  }

  List<Violation> audit(List<Path> files) {
    List<Violation> violations = new ArrayList<>();
    started = 0;
    for (List<String> event :
        host.call(() -> audit.apply(files.stream().map(Path::toFile).toList()))) {
      if (event.size() == 1) {
        started++;
      } else {
        violations.add(
            new Violation(
                Path.of(event.get(0)),
                Integer.parseInt(event.get(1)),
                Integer.parseInt(event.get(2)),
                event.get(3),
                event.get(4),
                event.get(5)));
      }
    }
    return violations;
  }

  /** How many files of the last audit the cache did not skip. */
  int started() {
    return started;
  }

  @Override
  public void close() {
    ((Runnable) audit).run();
  }

  private static Host load(String version) {
    List<Path> jars =
        new ArrayList<>(Maven.classpath("com.puppycrawl.tools:checkstyle:" + version));
    jars.add(Checkout.jar("checkstyle-checks"));
    return new Host(jars);
  }
}
