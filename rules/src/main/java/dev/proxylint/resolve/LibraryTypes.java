package dev.proxylint.resolve;

import dev.proxylint.model.Annotation;
import dev.proxylint.model.Lazy;
import dev.proxylint.model.Site;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.model.TypeParameter;
import dev.proxylint.model.TypeRef;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What is known of library types with no jar: their supertypes and meta-annotations. */
final class LibraryTypes {
  private static final Map<String, String> LINES = load();
  private static final Lazy<Map<String, List<String>>> SUBTYPES =
      new Lazy<>(LibraryTypes::findSubtypes);

  private LibraryTypes() {}

  static @Nullable TypeDecl find(String name) {
    String key = JavaClass.keyOf(name);
    String line = LINES.get(key);
    if (line == null) {
      return null;
    }
    String home =
        key.substring(0, key.length() - ref(Table.words(line).get(0), "").name().length());
    List<String> words = Table.words(line);
    List<TypeRef> supertypes = new ArrayList<>();
    List<Annotation> marks = new ArrayList<>();
    for (String word : words.subList(1, words.size())) {
      if (word.startsWith("@")) {
        marks.add(new Annotation(ref(word.substring(1), home).name(), Map.of(), Site.NOWHERE));
      } else {
        supertypes.add(ref(word, home));
      }
    }
    List<TypeParameter> variables =
        ref(words.get(0), "").arguments().stream()
            .map(variable -> new TypeParameter(variable.name(), TypeRef.OBJECT))
            .toList();
    return TypeDecl.sketch(name.substring(name.lastIndexOf('.') + 1), variables, supertypes, marks);
  }

  /** A qualified name, with those of all subtypes that the table knows. */
  static Set<String> withSubtypes(String name) {
    return Graphs.reachable(List.of(name), each -> SUBTYPES.get().getOrDefault(each, List.of()));
  }

  private static Map<String, List<String>> findSubtypes() {
    Map<String, List<String>> subtypes = new HashMap<>();
    for (String name : new TreeSet<>(LINES.keySet())) {
      Objects.requireNonNull(find(name))
          .supertypes()
          .forEach(
              parent ->
                  subtypes.computeIfAbsent(parent.name(), key -> new ArrayList<>()).add(name));
    }
    return subtypes;
  }

  /** Reads {@code Name<A,B>}. A name with no package lies in the home package. */
  private static TypeRef ref(String text, String home) {
    int open = text.indexOf('<');
    String name = open < 0 ? text : text.substring(0, open);
    List<TypeRef> arguments =
        open < 0
            ? List.of()
            : Arrays.stream(text.substring(open + 1, text.length() - 1).split(",", -1))
                .map(TypeRef::of)
                .toList();
    return new TypeRef(Character.isUpperCase(name.charAt(0)) ? home + name : name, arguments, 0);
  }

  private static Map<String, String> load() {
    Map<String, String> lines = new HashMap<>();
    Table.read(LibraryTypes.class, "types.txt")
        .forEach(
            (packageName, entries) -> {
              for (String line : entries) {
                int end = 0;
                while (end < line.length() && line.charAt(end) != ' ' && line.charAt(end) != '<') {
                  end++;
                }
                lines.put(packageName + "." + line.substring(0, end), line);
              }
            });
    return lines;
  }
}
