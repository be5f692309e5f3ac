package dev.proxylint.read.classes;

import dev.proxylint.model.ClassSource;
import dev.proxylint.model.Problem;
import dev.proxylint.model.Site;
import dev.proxylint.model.TypeDecl;
import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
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

  /** No compiler writes a class this large, but a damaged jar may claim to hold one. */
  private static final int MAX_CLASS_BYTES = 16 << 20;

  /** A jar, or else a folder. */
  private record Entry(Path path, @Nullable ZipFile jar) {
    @Nullable InputStream open(String resource) throws IOException {
      if (jar == null) {
        File file = new File(path.toFile(), resource);
        return file.isFile() ? new FileInputStream(file) : null;
      }
      ZipEntry found = jar.getEntry(resource);
      return found == null ? null : jar.getInputStream(found);
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final Consumer<Problem> problems;

  /** Entries that do not exist are passed over, as Java does. */
  public ClassPath(List<Path> paths, Consumer<Problem> problems) {
    this.problems = problems;
    for (Path entry : paths) {
      if (Files.isDirectory(entry)) {
        entries.add(new Entry(entry, null));
      } else if (Files.exists(entry) && !entry.toString().endsWith(".pom")) {
        try {
          entries.add(new Entry(entry, new ZipFile(entry.toFile())));
        } catch (IOException e) {
          problems.accept(new Problem(Site.startOf(entry), "it is no readable jar"));
        }
      }
    }
  }

  /** Loads the reader of class files, for a thread that has nothing else to do yet. */
  public static void warmUp() {
    JDK.computeIfAbsent("java/lang/String.class", ClassPath::fromJdk);
  }

  @Override
  public @Nullable TypeDecl find(String binaryName) {
    String resource = binaryName.replace('.', '/') + ".class";
    if (binaryName.startsWith("java.") || binaryName.startsWith("javax.sql.")) {
      return JDK.computeIfAbsent(resource, ClassPath::fromJdk).orElse(null);
    }
    for (Entry entry : entries) {
      try {
        InputStream in = entry.open(resource);
        if (in != null) {
          return read(in);
        }
      } catch (IOException | RuntimeException | StackOverflowError e) {
        // ASM does not validate: damage shows as whatever it runs into.
        problems.accept(new Problem(Site.startOf(entry.path), resource + " in it is damaged"));
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    for (Entry entry : entries) {
      if (entry.jar != null) {
        entry.jar.close();
      }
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
      return ClassFileReader.read(in.readNBytes(MAX_CLASS_BYTES));
    }
  }
}
