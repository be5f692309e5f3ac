package dev.proxylint.resolve;

import dev.proxylint.model.MethodDecl;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the methods of libraries do: the table {@code calls.txt}, and the user's additions. */
public final class LibraryCalls {
  private static final Map<String, List<Row>> BUILT_IN = load();

  private final List<Row> own = new ArrayList<>();
  private final Map<JavaClass, List<Row>> byType = new HashMap<>();

  private record Row(String type, List<String> methods, LibraryCall call) {}

  /** Takes the user's patterns, such as {@code com.acme.Store#put*}, by the name of their role. */
  public LibraryCalls(Map<String, List<String>> additions) {
    new TreeMap<>(additions)
        .forEach(
            (role, patterns) -> {
              for (String pattern : patterns) {
                int hash = pattern.indexOf('#');
                String type = hash < 0 ? pattern : pattern.substring(0, hash);
                String method = hash < 0 ? "*" : pattern.substring(hash + 1);
                own.add(new Row(JavaClass.keyOf(type), List.of(method), call(List.of(role))));
              }
            });
  }

  /** The patterns of all methods with one of these roles; for a constructor, its class's name. */
  public Set<String> namesWith(Set<LibraryCall.Role> roles) {
    return Stream.concat(own.stream(), BUILT_IN.values().stream().flatMap(List::stream))
        .filter(row -> roles.contains(row.call.role()))
        .flatMap(
            row ->
                row.methods.stream()
                    .map(
                        name ->
                            name.equals(MethodDecl.CONSTRUCTOR)
                                ? row.type.substring(row.type.lastIndexOf('.') + 1)
                                : name))
        .collect(Collectors.toSet());
  }

  /** What the user says of a method; it may be one of the project's. */
  public LibraryCall configured(JavaClass receiver, String method) {
    for (Row row : own) {
      if (Table.matches(row.methods.get(0), method)
          && receiver.ancestors().stream()
              .flatMap(type -> type.keys().stream())
              .anyMatch(key -> Table.matches(row.type, key))) {
        return row.call;
      }
    }
    return LibraryCall.NONE;
  }

  /** The first row that fits, for the nearest supertype. */
  public LibraryCall find(JavaClass receiver, String method) {
    for (Row row : byType.computeIfAbsent(receiver, LibraryCalls::rowsOf)) {
      for (String pattern : row.methods) {
        if (Table.matches(pattern, method)) {
          return row.call;
        }
      }
    }
    return LibraryCall.NONE;
  }

  private static List<Row> rowsOf(JavaClass receiver) {
    List<Row> rows = new ArrayList<>(0);
    List<Row> ofPackages = new ArrayList<>(0);
    for (JavaClass type : receiver.ancestors()) {
      for (String key : type.keys()) {
        rows.addAll(BUILT_IN.getOrDefault(key, List.of()));
        for (int dot = type.isInView() ? 0 : key.lastIndexOf('.');
            dot > 0;
            dot = key.lastIndexOf('.', dot - 1)) {
          ofPackages.addAll(BUILT_IN.getOrDefault(key.substring(0, dot + 1) + "*", List.of()));
        }
      }
    }
    rows.addAll(ofPackages);
    return rows;
  }

  private static Map<String, List<Row>> load() {
    Map<String, List<Row>> rows = new HashMap<>();
    Table.read(LibraryCalls.class, "calls.txt")
        .forEach(
            (heading, lines) -> {
              for (String line : lines) {
                List<String> words = Table.words(line);
                int split = words.indexOf("=");
                LibraryCall call = call(words.subList(split + 1, words.size()));
                for (String type : Table.words(heading)) {
                  rows.computeIfAbsent(type, key -> new ArrayList<>())
                      .add(new Row(type, words.subList(0, split), call));
                }
              }
            });
    return rows;
  }

  private static LibraryCall call(List<String> words) {
    LibraryCall.Role role = LibraryCall.Role.NONE;
    LibraryCall.Store store = LibraryCall.Store.JDBC;
    String returns = "";
    String thrown = "";
    for (String word : words) {
      if (word.startsWith(">")) {
        returns = word.substring(1);
      } else if (word.startsWith("!")) {
        thrown = word.substring(1);
      } else if (word.equals("jpa")) {
        store = LibraryCall.Store.JPA;
      } else {
        role = LibraryCall.Role.valueOf(word.toUpperCase(Locale.ROOT));
      }
    }
    return new LibraryCall(role, store, returns, thrown);
  }
}
