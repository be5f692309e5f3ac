package dev.proxylint.read.classes;

import dev.proxylint.model.ClassSource;
import dev.proxylint.model.Problem;
import dev.proxylint.model.Site;
import dev.proxylint.model.TypeDecl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The JDK's classes, and those of the user's jars and class folders. Not thread-safe. */
public final class ClassPath implements ClassSource, Closeable {
  private static final Map<String, Optional<TypeDecl>> JDK = new ConcurrentHashMap<>();

  private final List<Path> folders = new ArrayList<>();
  private final List<ZipFile> jars = new ArrayList<>();
  private final Consumer<Problem> problems;

  /** Entries that do not exist are passed over, as Java does. */
  public ClassPath(List<Path> entries, Consumer<Problem> problems) {
    this.problems = problems;
    for (Path entry : entries) {
      if (Files.isDirectory(entry)) {
        folders.add(entry);
      } else if (Files.exists(entry) && !entry.toString().endsWith(".pom")) {
        try {
          jars.add(new ZipFile(entry.toFile()));
        } catch (IOException e) {
          problems.accept(new Problem(Site.startOf(entry), "it is no readable jar"));
        }
      }
    }
  }

  @Override
  public @Nullable TypeDecl find(String binaryName) {
    String resource = binaryName.replace('.', '/') + ".class";
    if (binaryName.startsWith("java.") || binaryName.startsWith("javax.sql.")) {
      return JDK.computeIfAbsent(resource, ClassPath::fromJdk).orElse(null);
    }
    Path origin = Path.of("");
    try {
      for (ZipFile jar : jars) {
        ZipEntry entry = jar.getEntry(resource);
        if (entry != null) {
          origin = Path.of(jar.getName());
          return read(jar.getInputStream(entry));
        }
      }
      for (Path folder : folders) {
        origin = folder;
        if (new java.io.File(folder.toFile(), resource).isFile()) {
          return read(Files.newInputStream(folder.resolve(resource)));
        }
      }
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      problems.accept(new Problem(Site.startOf(origin), resource + " in it is damaged"));
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    for (ZipFile jar : jars) {
      jar.close();
    }
  }

  private static Optional<TypeDecl> fromJdk(String resource) {
    try {
      InputStream in = Object.class.getModule().getResourceAsStream(resource);
      in = in != null ? in : ClassLoader.getPlatformClassLoader().getResourceAsStream(resource);
      return in == null ? Optional.empty() : Optional.of(read(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static TypeDecl read(InputStream in) throws IOException {
    try (in) {
      return ClassFileReader.read(in.readAllBytes());
    }
  }
}
