package dev.proxylint.read.maven;

import dev.proxylint.model.Problem;
import dev.proxylint.model.XmlElement;
import dev.proxylint.read.text.FileCache;
import dev.proxylint.read.text.UnreadableException;
import dev.proxylint.read.xml.XmlDocument;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One POM as it is written. What is missing is empty.
 *
 * @param sections the project itself and then its profiles, those that are on by default first
 * @param properties its own, and those of the profiles that are on by default
 */
record Pom(
    Path file, XmlElement project, List<XmlElement> sections, Map<String, String> properties) {
  static final FileCache.Format<Pom> FORMAT =
      new FileCache.Format<>() {
        @Override
        public Class<Pom> type() {
          return Pom.class;
        }

        @Override
        public Pom read(Path file) throws UnreadableException {
          return parse(file, XmlDocument.textOf(file));
        }

        @Override
        public Pom parse(Path file, String text) throws UnreadableException {
          XmlElement project = XmlDocument.parseLoosely(file, text);
          if (!project.name().equals("project")) {
            throw new UnreadableException(
                new Problem(project.site(), "the root element of a POM must be <project>"));
          }
          return of(file, project);
        }
      };

  private static Pom of(Path file, XmlElement project) {
    List<XmlElement> sections = new ArrayList<>(List.of(project));
    List<XmlElement> optional = new ArrayList<>();
    for (XmlElement profile : all(project, "profiles", "profile")) {
      boolean on =
          text(profile, "activation", "activeByDefault").equals("true")
              || (text(profile, "activation", "property", "name").startsWith("!")
                  && text(profile, "activation", "property", "value").isEmpty());
      (on ? sections : optional).add(profile);
    }
    Map<String, String> properties = new HashMap<>();
    for (XmlElement section : sections) {
      for (XmlElement list : all(section, "properties")) {
        for (XmlElement property : list.children()) {
          properties.put(property.name(), property.text());
        }
      }
    }
    sections.addAll(optional);
    return new Pom(file, project, List.copyOf(sections), properties);
  }

  Path directory() {
    return Objects.requireNonNull(file.getParent());
  }

  String group() {
    return ownOrParents("groupId");
  }

  String artifact() {
    return text(project, "artifactId");
  }

  String version() {
    return ownOrParents("version");
  }

  @Nullable XmlElement parent() {
    List<XmlElement> parents = all(project, "parent");
    return parents.isEmpty() ? null : parents.get(0);
  }

  /** The elements at a path below the project and below each profile. */
  List<XmlElement> everywhere(String... path) {
    List<XmlElement> found = new ArrayList<>();
    for (XmlElement section : sections) {
      collect(section, path, 0, found);
    }
    return found;
  }

  static List<XmlElement> all(XmlElement from, String... path) {
    List<XmlElement> found = new ArrayList<>();
    collect(from, path, 0, found);
    return found;
  }

  static String text(XmlElement from, String... path) {
    List<XmlElement> found = all(from, path);
    return found.isEmpty() ? "" : found.get(0).text();
  }

  private static void collect(XmlElement from, String[] path, int step, List<XmlElement> found) {
    if (step == path.length) {
      found.add(from);
      return;
    }
    for (XmlElement child : from.children()) {
      if (child.name().equals(path[step])) {
        collect(child, path, step + 1, found);
      }
    }
  }

  private String ownOrParents(String name) {
    String own = text(project, name);
    return own.isEmpty() ? text(project, "parent", name) : own;
  }
}
