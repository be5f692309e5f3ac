package dev.proxylint.model;

import java.util.Map;

/** An annotation as written. A value that is written with no name has the key "value". */
public record Annotation(String name, Map<String, Code> values, Site site) {
  public String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
