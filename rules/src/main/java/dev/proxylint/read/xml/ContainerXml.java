package dev.proxylint.read.xml;

import dev.proxylint.model.Site;
import dev.proxylint.model.XmlElement;
import dev.proxylint.read.text.FileCache;
import dev.proxylint.read.text.SourceText;
import dev.proxylint.read.text.UnreadableException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** XML that configures a container. Any other XML file is dropped after a look at its start. */
public final class ContainerXml implements FileCache.Format<XmlElement> {
  private static final int FIRST_LOOK = 2048;
  private static final int LAST_LOOK = 1 << 20;
  private static final Set<String> ROOTS =
      Set.of("beans", "persistence", "web-app", "ejb-jar", "aspectj", "mapper");
  private static final List<String> VENDORS =
      List.of(
          "springframework.org", "java.sun.com", "jcp.org", "jakarta.ee", "mybatis.org", "aspectj");
  private static final Pattern DIRECTIVE =
      Pattern.compile("\\s*(<#|<%|#(set|if|foreach|parse)\\b)");
  private static final Set<String> USUAL_NAMES =
      Set.of("beans.xml", "persistence.xml", "web.xml", "ejb-jar.xml", "aop.xml");

  @Override
  public Class<XmlElement> type() {
    return XmlElement.class;
  }

  @Override
  public @Nullable XmlElement read(Path file) throws UnreadableException {
    String name = String.valueOf(file.getFileName());
    String head;
    try {
      head = SourceText.head(file, FIRST_LOOK);
      for (int size = FIRST_LOOK * 8; rootName(head) == null && size <= LAST_LOOK; size *= 8) {
        head = SourceText.head(file, size);
      }
    } catch (UnreadableException e) {
      if (USUAL_NAMES.contains(name)
          || name.startsWith("applicationContext")
          || name.startsWith("spring")) {
        throw e;
      }
      return null;
    }
    String root = rootName(head);
    boolean wanted = root == null ? name.equals("beans.xml") : ROOTS.contains(root);
    return wanted ? parse(file, XmlDocument.textOf(file)) : null;
  }

  @Override
  public @Nullable XmlElement parse(Path file, String text) throws UnreadableException {
    String name = rootName(text);
    if (name == null && file.endsWith("beans.xml")) {
      // An empty beans.xml is legal, and makes its module a bean archive.
      return new XmlElement("", "beans", Map.of(), List.of(), "", Site.startOf(file));
    }
    if (name == null || !ROOTS.contains(name) || isTemplate(file, text)) {
      return null;
    }
    XmlElement root = XmlDocument.parse(file, text);
    if (!root.namespace().isEmpty() && VENDORS.stream().noneMatch(root.namespace()::contains)) {
      return null;
    }
    return name.equals("mapper") ? withoutSql(root) : root;
  }

  /** The input of a code generator, which no container reads. */
  private static boolean isTemplate(Path file, String text) {
    return file.toString().contains("${") || DIRECTIVE.matcher(text).lookingAt();
  }

  private static @Nullable String rootName(String text) {
    int start = Markup.nextStartTag(text, 0);
    if (start < 0) {
      return null;
    }
    int end = Markup.endOfName(text, start);
    String name = text.substring(start, end);
    return end == text.length() ? null : name.substring(name.indexOf(':') + 1);
  }

  private static XmlElement withoutSql(XmlElement mapper) {
    List<XmlElement> statements = new ArrayList<>();
    for (XmlElement child : mapper.children()) {
      String id = child.attribute("id");
      Map<String, String> attributes = id.isEmpty() ? Map.of() : Map.of("id", id);
      statements.add(
          new XmlElement(child.namespace(), child.name(), attributes, List.of(), "", child.site()));
    }
    return new XmlElement(
        mapper.namespace(),
        mapper.name(),
        mapper.attributes(),
        List.copyOf(statements),
        "",
        mapper.site());
  }
}
