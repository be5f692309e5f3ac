package dev.proxylint.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proxylint.api.RuleId;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** One version of SpotBugs with the packaged plugin. */
final class SpotBugs {
  /** A bug as SpotBugs' XML report has it. */
  record Bug(Element xml) {
    String type() {
      return xml.getAttribute("type");
    }

    /** The source path and line, such as {@code shop/app/Orders.java:15}. */
    String place() {
      Element line = child("SourceLine");
      return line.getAttribute("sourcepath") + ":" + line.getAttribute("start");
    }

    String message() {
      return child("LongMessage").getTextContent();
    }

    Element child(String name) {
      return elements(xml.getChildNodes())
          .filter(child -> child.getTagName().equals(name))
          .findFirst()
          .orElseThrow();
    }

    @Override
    public String toString() {
      return type() + " " + place();
    }
  }

  static final String REPORT = "spotbugs.xml";

  private static final Map<String, SpotBugs> VERSIONS = new HashMap<>();

  private final Host host;
  private boolean pluginLoaded;

  private SpotBugs(String version) {
    host = new Host(jars(version));
  }

  static List<String> versions() {
    return List.of(System.getProperty("hosts.spotbugs").split(","));
  }

  static SpotBugs of(String version) {
    return VERSIONS.computeIfAbsent(version, SpotBugs::new);
  }

  static String pattern(RuleId rule) {
    return "PROXYLINT_" + rule.name();
  }

  static List<Path> jars(String version) {
    return Maven.classpath("com.github.spotbugs:spotbugs:" + version);
  }

  /** Runs our detector and those for suppressions. The options end with what to analyse. */
  List<Bug> run(Folder project, List<Path> classpath, Object... options) {
    List<String> words = new ArrayList<>();
    // SpotBugs keeps its plugins in static fields, and refuses to load one twice.
    if (!pluginLoaded) {
      words.addAll(List.of("-pluginList", Checkout.jar("spotbugs-plugin").toString()));
      pluginLoaded = true;
    }
    words.add("-visitors");
    words.add("ProxyLintDetector,NoteSuppressedWarnings,UselessSuppressionDetector");
    words.addAll(List.of("-low", "-quiet", "-xml:withMessages=" + project.path(REPORT)));
    words.addAll(List.of("-auxclasspath", Folder.joined(classpath)));
    Stream.of(options).map(Object::toString).forEach(words::add);
    Function<List<String>, Integer> driver = host.driver("SpotBugsDriver");
    assertThat(host.call(() -> driver.apply(words))).as(() -> project.read(REPORT)).isZero();
    return report(project.path(REPORT), "BugInstance").map(Bug::new).toList();
  }

  static Stream<Element> report(Path file, String tag) {
    try {
      return elements(
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(file.toFile())
              .getElementsByTagName(tag));
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }

  private static Stream<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(Element.class::isInstance)
        .map(Element.class::cast);
  }
}
