package dev.proxylint.container.spring;

import dev.proxylint.model.Lazy;
import dev.proxylint.model.XmlElement;
import dev.proxylint.model.XmlFile;
import dev.proxylint.resolve.Graphs;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element of Spring XML; most often a {@code <bean>}, with what it has from its parents. */
final class XmlBean {
  private final SpringXml xml;
  private final XmlFile file;
  private final XmlElement element;
  private final Lazy<List<XmlElement>> lineage = new Lazy<>(this::findLineage);
  private final Lazy<List<XmlElement>> properties = new Lazy<>(() -> settings("property", "p:"));

  XmlBean(SpringXml xml, XmlFile file, XmlElement element) {
    this.xml = xml;
    this.file = file;
    this.element = element;
  }

  XmlFile file() {
    return file;
  }

  XmlElement element() {
    return element;
  }

  List<String> names() {
    String aliases = element.name().equals("bean") ? element.attribute("name") : "";
    List<String> names =
        Table.words((element.attribute("id") + " " + aliases).replace(',', ' ').replace(';', ' '));
    for (XmlElement alias : names.isEmpty() ? List.<XmlElement>of() : xml.aliasesIn(file)) {
      if (names.contains(alias.attribute("name"))) {
        names.add(alias.attribute("alias"));
      }
    }
    return names;
  }

  /** Whether it stands right in a {@code <beans>}, which may be nested for a profile. */
  boolean isTopLevel() {
    return standsIn(file.root());
  }

  boolean isAbstract() {
    return element.attribute("abstract").equals("true");
  }

  /** The file's default holds only for a bean that does not say itself. */
  boolean isLazy() {
    String own = attribute("lazy-init");
    return own.equals("true")
        || (!own.equals("false") && file.root().attribute("default-lazy-init").equals("true"));
  }

  String className() {
    return attribute("class").replace('$', '.');
  }

  /** The class of its instances; null if a factory method decides that. */
  @Nullable JavaClass type() {
    return className().isEmpty() || !attribute("factory-method").isEmpty()
        ? null
        : xml.program().named(className(), file.module(), file.path());
  }

  /** Its own or inherited attribute, or empty. */
  String attribute(String name) {
    return lineage.get().stream()
        .map(each -> each.attribute(name))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** The name of its init or destroy method, which the file may give for all its beans. */
  String callback(String phase) {
    String own = attribute(phase + "-method");
    return own.isEmpty() ? file.root().attribute("default-" + phase + "-method") : own;
  }

  /** Its own and inherited properties, those in the {@code p:} namespace too. */
  List<XmlElement> properties() {
    return properties.get();
  }

  List<XmlElement> constructorArguments() {
    return settings("constructor-arg", "c:");
  }

  @Nullable XmlElement property(String name) {
    return properties().stream()
        .filter(each -> each.attribute("name").equals(name))
        .findFirst()
        .orElse(null);
  }

  /** The texts in a property: its value, or those in its list. */
  List<String> values(String property) {
    XmlElement found = property(property);
    List<String> values = new ArrayList<>();
    for (XmlElement part : found == null ? List.<XmlElement>of() : found.descendants()) {
      String text =
          part.name().equals("idref") ? referenceIn(part) : part.attribute("value") + part.text();
      if (!text.isEmpty()) {
        values.add(text);
      }
    }
    return values;
  }

  /** The keys of the map in a property. */
  List<String> keys(String property) {
    return Stream.ofNullable(property(property))
        .flatMap(found -> found.descendants().stream())
        .filter(part -> part.name().equals("entry"))
        .map(entry -> entry.attribute("key"))
        .toList();
  }

  /** The names of the beans that a property refers to, looking into lists. */
  List<String> references(String property) {
    XmlElement found = property(property);
    List<String> names = new ArrayList<>();
    for (XmlElement part : found == null ? List.<XmlElement>of() : found.descendants()) {
      String name = referenceIn(part);
      XmlBean list = find(name);
      if (list != null && list.element.name().equals("list")) {
        list.element.children().forEach(item -> names.add(referenceIn(item)));
      } else {
        names.add(name);
      }
    }
    names.removeIf(String::isEmpty);
    return names;
  }

  /** The beans that are defined inside a property. */
  List<XmlBean> inner(String property) {
    XmlElement found = property(property);
    List<XmlBean> beans = new ArrayList<>();
    for (XmlElement child : found == null ? List.<XmlElement>of() : found.children()) {
      (child.name().equals("bean") ? List.of(child) : child.children("bean"))
          .forEach(bean -> beans.add(new XmlBean(xml, file, bean)));
    }
    return beans;
  }

  /** The XML beans in a property, whether defined there or referred to. */
  List<XmlBean> beans(String property) {
    List<XmlBean> beans = inner(property);
    references(property).stream().map(this::find).filter(Objects::nonNull).forEach(beans::add);
    return beans;
  }

  @Nullable XmlBean find(String name) {
    return xml.named(name, file);
  }

  /** The bean that an element refers to by its own attributes, or empty. */
  static String referenceIn(XmlElement element) {
    return element.name().endsWith("ref")
        ? element.attribute("bean") + element.attribute("local")
        : element.attribute("ref") + element.attribute("value-ref");
  }

  private boolean standsIn(XmlElement beans) {
    return beans.children().stream()
        .anyMatch(child -> child == element || (child.name().equals("beans") && standsIn(child)));
  }

  private List<XmlElement> settings(String tag, String prefix) {
    List<XmlElement> found = new ArrayList<>();
    for (XmlElement each : lineage.get()) {
      found.addAll(each.children(tag));
      new TreeMap<>(each.attributes())
          .forEach(
              (key, value) -> {
                if (key.startsWith(prefix)) {
                  boolean refers = key.endsWith("-ref");
                  String name =
                      key.substring(prefix.length(), key.length() - (refers ? "-ref".length() : 0));
                  Map<String, String> attributes =
                      Map.of("name", name, refers ? "ref" : "value", value);
                  found.add(new XmlElement("", tag, attributes, List.of(), "", each.site()));
                }
              });
    }
    return found;
  }

  private List<XmlElement> findLineage() {
    return Graphs.reachable(
            List.of(this),
            bean -> Stream.ofNullable(bean.find(bean.element.attribute("parent"))).toList())
        .stream()
        .map(XmlBean::element)
        .toList();
  }
}
