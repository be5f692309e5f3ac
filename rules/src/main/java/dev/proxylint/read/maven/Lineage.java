package dev.proxylint.read.maven;

import dev.proxylint.model.Library;
import dev.proxylint.model.XmlElement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A POM with its parents in view, and the properties that hold in it. */
final class Lineage {
  private static final int MAX_SUBSTITUTIONS = 64;
  private static final int MAX_LENGTH = 4096;

  private final List<Pom> poms;
  private final boolean cyclic;

  /** The POMs are given from the child upwards. */
  Lineage(List<Pom> poms, boolean cyclic) {
    this.poms = poms;
    this.cyclic = cyclic;
  }

  List<Pom> poms() {
    return poms;
  }

  Pom pom() {
    return poms.get(0);
  }

  boolean isCyclic() {
    return cyclic;
  }

  /** The first ancestor that is not in view, or null if all are. */
  @Nullable Library outsideParent() {
    XmlElement parent = poms.get(poms.size() - 1).parent();
    return parent == null || cyclic ? null : library(parent);
  }

  /** The elements at a path in all the POMs and their profiles, the child's first. */
  List<XmlElement> inherited(String... path) {
    List<XmlElement> found = new ArrayList<>();
    for (Pom pom : poms) {
      found.addAll(pom.everywhere(path));
    }
    return found;
  }

  Library library(XmlElement coordinates) {
    return new Library(
        expand(Pom.text(coordinates, "groupId")),
        expand(Pom.text(coordinates, "artifactId")),
        known(Pom.text(coordinates, "version")));
  }

  /** The value of a property, or null if it is not set or rests on one that is not. */
  @Nullable String property(String name) {
    String value = written(name);
    return value == null ? null : known(value);
  }

  /** The text with its properties filled in, or null if it is empty or one is unknown. */
  @Nullable String known(String text) {
    String value = expand(text);
    return value.isEmpty() || value.contains("${") ? null : value;
  }

  /** Fills in properties up to the first unknown one. The bounds end cycles. */
  String expand(String text) {
    String result = text;
    for (int i = 0; i < MAX_SUBSTITUTIONS && result.length() < MAX_LENGTH; i++) {
      int start = result.lastIndexOf("${");
      int end = start < 0 ? -1 : result.indexOf('}', start);
      String value = end < 0 ? null : written(result.substring(start + 2, end));
      if (value == null) {
        break;
      }
      result = result.substring(0, start).concat(value).concat(result.substring(end + 1));
    }
    return result;
  }

  private @Nullable String written(String name) {
    return switch (name) {
      case "project.groupId", "pom.groupId" -> pom().group();
      case "project.artifactId", "pom.artifactId" -> pom().artifact();
      case "project.version", "pom.version" -> pom().version();
      case "project.parent.groupId", "parent.groupId" ->
          Pom.text(pom().project(), "parent", "groupId");
      case "project.parent.artifactId", "parent.artifactId" ->
          Pom.text(pom().project(), "parent", "artifactId");
      case "project.parent.version", "parent.version" ->
          Pom.text(pom().project(), "parent", "version");
      case "project.basedir", "basedir" -> ".";
      default -> declared(name);
    };
  }

  private @Nullable String declared(String name) {
    for (Pom pom : poms) {
      String value = pom.properties().get(name);
      if (value != null) {
        return value;
      }
    }
    // A property that only profiles set is known if they agree.
    String agreed = null;
    for (XmlElement property : inherited("properties", name)) {
      if (agreed != null && !agreed.equals(property.text())) {
        return null;
      }
      agreed = property.text();
    }
    return agreed;
  }
}
