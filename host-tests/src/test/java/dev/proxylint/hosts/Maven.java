package dev.proxylint.hosts;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A real Maven, with a local repository in which the jars of this build are installed. */
record Maven(Path home, String jvmOptions) {
  static final Path REPOSITORY = install();
  static final Maven CURRENT = new Maven(Path.of(System.getProperty("hosts.maven")), "");
  static final String DEPENDENCY_PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0";

  /** Runs a command line such as {@code mvn verify}. */
  Command run(Folder project, String line) {
    String launcher = File.separatorChar == '\\' ? "bin/mvn.cmd" : "bin/mvn";
    List<String> words = new ArrayList<>(List.of(line.strip().split(" +")));
    words.set(0, home.resolve(launcher).toString());
    words.addAll(1, List.of("-B", "-ntp", "-Dmaven.repo.local=" + REPOSITORY));
    Map<String, String> variables = Map.of("MAVEN_OPTS", Command.QUICK_JVM + " " + jvmOptions);
    return Command.run(project.root(), variables, words);
  }

  /** The jars of these {@code group:artifact:version}s and of their dependencies. */
  static synchronized List<Path> classpath(String... libraries) {
    StringBuilder dependencies = new StringBuilder();
    for (String library : libraries) {
      dependencies.append(
          "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
              .formatted((Object[]) library.split(":")));
    }
    String name = Integer.toHexString(dependencies.toString().hashCode());
    Folder project = new Folder(Checkout.TARGET.resolve("classpaths/" + name));
    if (!Files.exists(project.path("jars"))) {
      project.write(
          "pom.xml",
          """
          <project><modelVersion>4.0.0</modelVersion>
            <groupId>tests</groupId><artifactId>classpath</artifactId><version>1</version>
            <dependencies>%s</dependencies>
          </project>
          """
              .formatted(dependencies));
      CURRENT
          .run(project, "mvn " + DEPENDENCY_PLUGIN + ":build-classpath -Dmdep.outputFile=jars")
          .passed();
    }
    return Stream.of(project.read("jars").split(File.pathSeparator)).map(Path::of).toList();
  }

  private static Path install() {
    Path repository = Checkout.TARGET.resolve("repository");
    try {
      Path own = Path.of(System.getProperty("hosts.repository"));
      share(own, repository, "dev");
      share(own.resolve("dev"), repository.resolve("dev"), "proxylint");
      put(repository, "parent", Checkout.ROOT.resolve("pom.xml"), "pom");
      for (String module :
          List.of(
              "rules",
              "language-server",
              "cli",
              "spotbugs-plugin",
              "checkstyle-checks",
              "maven-plugin")) {
        put(repository, module, Checkout.ROOT.resolve(module + "/pom.xml"), "pom");
        put(repository, module, Checkout.jar(module), "jar");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return repository;
  }

  /** Other people's artifacts are linked in, so that each is downloaded only once. */
  private static void share(Path from, Path to, String except) throws IOException {
    Files.createDirectories(to);
    if (!Files.isDirectory(from)) {
      return;
    }
    try (Stream<Path> groups = Files.list(from)) {
      for (Path group : groups.filter(Files::isDirectory).toList()) {
        Path link = to.resolve(group.getFileName());
        // The consumer's own group must be resolved from its reactor alone.
        if (!List.of(except, "shop").contains(group.getFileName().toString())
            && !Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
          Files.createSymbolicLink(link, group);
        }
      }
    } catch (FileSystemException e) {
      System.out.println("No symbolic links here, so Maven downloads afresh: " + e.getMessage());
    }
  }

  private static void put(Path repository, String module, Path file, String extension)
      throws IOException {
    String artifact = "proxylint-" + module;
    Path folder = repository.resolve("dev/proxylint/" + artifact + "/" + Checkout.VERSION);
    Files.createDirectories(folder);
    Files.copy(
        file,
        folder.resolve(artifact + "-" + Checkout.VERSION + "." + extension),
        StandardCopyOption.REPLACE_EXISTING);
  }
}
