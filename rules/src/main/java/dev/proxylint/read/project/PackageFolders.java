package dev.proxylint.read.project;

import dev.proxylint.read.build.Folders;
import dev.proxylint.read.text.SourceText;
import dev.proxylint.read.text.UnreadableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells packages from other folders by what the Java files in them declare. */
final class PackageFolders {
  private static final int MAX_FOLDERS = 200;
  private static final int HEAD_BYTES = 16_384;

  private PackageFolders() {}

  static boolean isPackage(Path folder) {
    Path root = sourceRootOf(folder);
    return root != null && !root.startsWith(folder);
  }

  /** The source root of a Java file, or of the topmost one in a folder. Null if there is none. */
  static @Nullable Path sourceRootOf(Path fileOrFolder) {
    Path file = Files.isDirectory(fileOrFolder) ? topmostJavaFile(fileOrFolder) : fileOrFolder;
    if (file == null || !file.toString().endsWith(".java")) {
      return null;
    }
    Path root = file.getParent();
    List<String> names = packageOf(file);
    for (int i = names.size() - 1; i >= 0 && root != null; i--) {
      if (!matches(String.valueOf(root.getFileName()), names.get(i))) {
        return file.getParent();
      }
      root = root.getParent();
    }
    return root;
  }

  /** Names outside ASCII pass unseen, as neither the file's nor the folder's encoding is known. */
  private static boolean matches(String folder, String name) {
    return folder.equals(name) || (!isAscii(folder) && !isAscii(name));
  }

  private static boolean isAscii(String name) {
    return name.chars().allMatch(c -> c < 0x80 && c != '?' && c != '\\');
  }

  private static @Nullable Path topmostJavaFile(Path top) {
    Deque<Path> open = new ArrayDeque<>(List.of(top));
    for (int i = 0; i < MAX_FOLDERS && !open.isEmpty(); i++) {
      List<Path> entries;
      try {
        entries = Folders.entriesOf(open.remove());
      } catch (IOException reportedByTheWalk) {
        continue;
      }
      for (Path entry : entries) {
        String name = String.valueOf(entry.getFileName());
        if (name.endsWith(".java") && !name.equals("module-info.java") && !name.startsWith(".")) {
          return entry;
        }
        if (name.indexOf('.') < 0 && Files.isDirectory(entry)) {
          open.add(entry);
        }
      }
    }
    return null;
  }

  private static List<String> packageOf(Path file) {
    String text;
    try {
      text = SourceText.head(file, HEAD_BYTES);
    } catch (UnreadableException reportedWhenParsed) {
      return List.of();
    }
    StringBuilder code = new StringBuilder();
    for (int at = 0; at < text.length() && text.charAt(at) != ';'; at++) {
      if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        at = end < 0 ? text.length() : end + 1;
        code.append(' ');
      } else if (text.startsWith("//", at)) {
        while (at + 1 < text.length()
            && text.charAt(at + 1) != '\n'
            && text.charAt(at + 1) != '\r') {
          at++;
        }
      } else {
        code.append(text.charAt(at) <= ' ' ? ' ' : text.charAt(at));
      }
    }
    int keyword = code.insert(0, ' ').lastIndexOf(" package ");
    return keyword < 0
        ? List.of()
        : List.of(code.substring(keyword + 9).replace(" ", "").split("\\."));
  }
}
