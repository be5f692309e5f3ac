package dev.proxylint.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A process that is timed. */
enum Contender {
  PROXYLINT("proxylint"),
  READ("Reading the bytes"),
  FLOOR("Parse floor"),
  CHECKSTYLE("Checkstyle, one check"),
  JVM("Empty JVM");

  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /** An unparsable file must not end the run early, nor a violation fail it. */
  private static final String ONE_CHECK =
      """
      <?xml version="1.0"?>
      <!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "configuration_1_3.dtd">
      <module name="Checker">
        <property name="haltOnException" value="false"/>
        <property name="severity" value="warning"/>
        <module name="TreeWalker">
          <property name="skipFileOnJavaParseException" value="true"/>
          <property name="javaParseExceptionSeverity" value="warning"/>
          <module name="NoFinalizer"/>
        </module>
      </module>
      """;

  private final String title;

  Contender(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  /** Runs it once. A process that fails gives no figure. */
  Measurement run(Subject subject) throws IOException, InterruptedException {
    Path errors = subject.scratch().resolve("errors.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command(subject))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(errors.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("PROXYLINT_OPTS", "-Xmx" + subject.heap());
    Measurement measurement = Measurement.of(builder);
    if (measurement.exitCode() != 0) {
      throw new IOException(
          title + " ended with " + measurement.exitCode() + ":\n" + Files.readString(errors));
    }
    return measurement;
  }

  private List<String> command(Subject subject) throws IOException {
    String sources = subject.sourceList().toString();
    return switch (this) {
      case PROXYLINT ->
          List.of(
              System.getProperty("proxylint.launcher"),
              "--fail-on",
              "never",
              subject.folder().toString());
      case READ -> yardstick(Yardsticks.Read.class, sources);
      case FLOOR -> yardstick(Yardsticks.Parse.class, sources);
      case JVM -> yardstick(Yardsticks.Empty.class, sources);
      case CHECKSTYLE ->
          List.of(
              java(),
              "-cp",
              CLASS_PATH,
              "com.puppycrawl.tools.checkstyle.Main",
              "-c",
              Files.writeString(subject.scratch().resolve("checkstyle.xml"), ONE_CHECK).toString(),
              "@" + subject.quotedSourceList());
    };
  }

  /** With no jar on the class path but JavaParser's, since each one opened would flatter us. */
  private static List<String> yardstick(Class<?> main, String sources) {
    String classPath =
        Arrays.stream(CLASS_PATH.split(File.pathSeparator))
            .filter(entry -> !entry.endsWith(".jar") || entry.contains("javaparser-core"))
            .collect(Collectors.joining(File.pathSeparator));
    return List.of(
        java(),
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-cp",
        classPath,
        main.getName(),
        sources);
  }

  private static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }
}
