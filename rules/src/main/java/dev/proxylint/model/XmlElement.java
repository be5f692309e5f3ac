package dev.proxylint.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/**
 * An element of an XML file.
 *
 * @param namespace the namespace URI, or empty
 * @param name the local name
 * @param attributes by local name; one in a namespace is keyed by the URI's last segment, a colon
 *     and the local name, such as {@code p:dao-ref}
 * @param text the element's own text, stripped
 * @param site the name in the start tag
 */
public record XmlElement(
    String namespace,
    String name,
    Map<String, String> attributes,
    List<XmlElement> children,
    String text,
    Site site) {
  /** The attribute's value, or empty. */
  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  public List<XmlElement> children(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  /** This element and all below it, in document order. */
  public List<XmlElement> descendants() {
    List<XmlElement> all = new ArrayList<>();
    Deque<XmlElement> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      XmlElement next = open.pop();
      all.add(next);
      for (int i = next.children.size() - 1; i >= 0; i--) {
        open.push(next.children.get(i));
      }
    }
    return all;
  }
}
