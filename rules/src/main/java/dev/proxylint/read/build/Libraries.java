package dev.proxylint.read.build;

import dev.proxylint.model.Library;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A list of libraries in which each is named once, and the first known version holds. */
public final class Libraries {
  private final Map<String, Library> byName = new LinkedHashMap<>();

  public void add(Library library) {
    String name = nameOf(library);
    Library known = byName.get(name);
    if (known == null || known.version() == null) {
      byName.put(name, library);
    }
  }

  public void addAll(Collection<Library> libraries) {
    for (Library library : libraries) {
      add(library);
    }
  }

  /** The library, with the version from this list if it has none of its own. */
  public Library versioned(Library library) {
    return library.version() == null ? byName.getOrDefault(nameOf(library), library) : library;
  }

  public List<Library> toList() {
    return List.copyOf(byName.values());
  }

  private static String nameOf(Library library) {
    return library.group().concat(":").concat(library.artifact());
  }
}
