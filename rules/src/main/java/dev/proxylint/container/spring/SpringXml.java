package dev.proxylint.container.spring;

import dev.proxylint.container.Platform;
import dev.proxylint.model.XmlElement;
import dev.proxylint.model.XmlFile;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The Spring XML files of a project. */
final class SpringXml {
  private static final String SCHEMA = "springframework.org/schema/";
  private static final Pattern SEPARATOR = Pattern.compile("[,\\s]+");

  private final Program program;
  private final Map<XmlFile, List<XmlElement>> aliases = new IdentityHashMap<>();
  private final List<XmlBean> beans = new ArrayList<>();
  private final Map<String, List<XmlBean>> byName = new HashMap<>();
  private final Map<String, List<XmlBean>> byClass = new HashMap<>();
  private final Map<String, List<XmlBean>> byElement = new HashMap<>();

  SpringXml(Program program) {
    this.program = program;
    for (XmlFile file : program.project().xmlFiles()) {
      if (isSpring(file)) {
        file.root().descendants().forEach(element -> index(new XmlBean(this, file, element)));
      }
    }
    for (XmlBean bean : beans) {
      String name = bean.className();
      byClass
          .computeIfAbsent(name.substring(name.lastIndexOf('.') + 1), key -> new ArrayList<>())
          .add(bean);
    }
  }

  static boolean isSpring(XmlFile file) {
    XmlElement root = file.root();
    return root.name().equals("beans")
        && (root.namespace().contains(SCHEMA)
            || (root.namespace().isEmpty() && !root.children("bean").isEmpty()));
  }

  /** The items of a text in which commas or white space separate them. */
  static List<String> list(String text) {
    return Table.words(SEPARATOR.matcher(text).replaceAll(" "));
  }

  Program program() {
    return program;
  }

  List<XmlElement> aliasesIn(XmlFile file) {
    return aliases.computeIfAbsent(file, key -> key.root().children("alias"));
  }

  List<XmlBean> beans() {
    return beans;
  }

  /** The elements such as {@code tx/advice} in the applications of a module. */
  List<XmlElement> elements(String name, Platform platform) {
    return within(declared(name), platform).stream().map(XmlBean::element).toList();
  }

  /** The elements such as {@code tx/advice}, in any module. */
  List<XmlBean> declared(String name) {
    return byElement.getOrDefault(name, List.of());
  }

  List<XmlBean> beansOfClass(String simpleName) {
    return byClass.getOrDefault(simpleName, List.of());
  }

  List<XmlBean> beansOfClass(String simpleName, Platform platform) {
    return within(beansOfClass(simpleName), platform);
  }

  boolean hasProperty(String name, Platform platform) {
    return within(beans, platform).stream().anyMatch(bean -> bean.property(name) != null);
  }

  /**
   * The element with an id or name: in the same file if there is one, else in the same application.
   */
  @Nullable XmlBean named(String name, XmlFile from) {
    XmlBean found = null;
    for (XmlBean bean : byName.getOrDefault(name, List.of())) {
      if (bean.file() == from) {
        return bean;
      }
      if (found == null
          && program.modules().deployedWith(from.module()).contains(bean.file().module())) {
        found = bean;
      }
    }
    return found;
  }

  private void index(XmlBean bean) {
    XmlElement element = bean.element();
    String namespace = element.namespace().substring(element.namespace().lastIndexOf('/') + 1);
    byElement.computeIfAbsent(namespace + "/" + element.name(), key -> new ArrayList<>()).add(bean);
    if (element.name().equals("bean")) {
      beans.add(bean);
    }
    bean.names().forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>(1)).add(bean));
  }

  private static List<XmlBean> within(List<XmlBean> all, Platform platform) {
    return all.stream()
        .filter(bean -> platform.deployment().contains(bean.file().module()))
        .toList();
  }
}
