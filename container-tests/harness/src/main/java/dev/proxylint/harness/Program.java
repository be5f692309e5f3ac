package dev.proxylint.harness;

import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Source text, compiled against the test's class path and loaded apart from other programs. */
public final class Program implements AutoCloseable {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  // Shared, because opening the jars of a container costs more than compiling an example.
  private static final StandardJavaFileManager FILES =
      COMPILER.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package ");
  private static final Pattern PUBLIC_TYPE =
      Pattern.compile("(?m)^public (?:\\w+ )*?(?:class|interface|record|enum) (\\w+)");

  private final Scratch folder;
  private final String text;
  private final URLClassLoader loader;
  private final List<Class<?>> classes = new ArrayList<>();

  /** The sources do not compile. The message is the compiler's. */
  public static final class DoesNotCompile extends RuntimeException {
    private static final long serialVersionUID = 1;

    DoesNotCompile(String message) {
      super(message);
    }
  }

  private Program(Scratch folder, String text) throws IOException, ClassNotFoundException {
    this.folder = folder;
    this.text = text;
    URL[] classPath = {classFolder().toUri().toURL()};
    loader = new URLClassLoader(classPath, Program.class.getClassLoader());
    try (Stream<Path> files = Files.walk(classFolder())) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = classFolder().relativize(file).toString().replaceFirst("\\.class$", "");
        classes.add(loader.loadClass(name.replaceAll("[/\\\\]", ".")));
      }
    }
  }

  /**
   * Compiles one source file. If it has no package it is put into {@code example}, with its line
   * numbers kept: containers neither scan nor proxy the unnamed package reliably.
   */
  public static Program compile(String source) {
    Matcher type = PUBLIC_TYPE.matcher(source);
    String file = (type.find() ? type.group(1) : "Example") + ".java";
    String packaged = PACKAGE.matcher(source).find() ? source : "package example; " + source;
    return compile(Map.of(file, packaged));
  }

  /** Compiles source files, given by their relative paths. */
  public static Program compile(Map<String, String> sources) {
    Scratch folder = new Scratch();
    try {
      List<Path> files = new ArrayList<>();
      sources.forEach((path, source) -> files.add(folder.write("src/" + path, source)));
      javac(files, Files.createDirectory(folder.path().resolve("classes")));
      return new Program(folder, String.join("\n", sources.values()));
    } catch (IOException | ClassNotFoundException e) {
      folder.close();
      throw new IllegalStateException("cannot build " + sources.keySet(), e);
    } catch (DoesNotCompile e) {
      folder.close();
      throw e;
    }
  }

  private static synchronized void javac(List<Path> files, Path output) {
    StringWriter messages = new StringWriter();
    List<String> options = List.of("-proc:none", "-parameters", "-d", output.toString());
    var units = FILES.getJavaFileObjectsFromPaths(files);
    if (!COMPILER.getTask(messages, FILES, null, options, null, units).call()) {
      throw new DoesNotCompile(messages.toString());
    }
  }

  /** Every class of the program, in a stable order. */
  public List<Class<?>> classes() {
    return List.copyOf(classes);
  }

  public Class<?> type(String simpleName) {
    return classes.stream()
        .filter(type -> type.getSimpleName().equals(simpleName))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the program has no class " + simpleName));
  }

  public ClassLoader loader() {
    return loader;
  }

  /** Where the class files are. A container may add its descriptors there. */
  public Path classFolder() {
    return folder.path().resolve("classes");
  }

  /** Adds a file to the program's class path. */
  public void addResource(String path, String content) {
    folder.write("classes/" + path, content);
  }

  String text() {
    return text;
  }

  @Override
  public void close() throws IOException {
    loader.close();
    folder.close();
  }
}
