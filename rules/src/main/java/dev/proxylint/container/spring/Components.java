package dev.proxylint.container.spring;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Lifetime;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Lazy;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Marks;
import dev.proxylint.resolve.Program;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The beans that are defined by their own class: scanned, imported, or run as a test. */
final class Components {
  static final String COMPONENT = "org.springframework.stereotype.Component";

  private static final String IMPORT = "org.springframework.context.annotation.Import";

  private final Spring spring;
  private final Program program;
  private final Lazy<Map<String, List<JavaClass>>> byName = new Lazy<>(this::findComponents);

  Components(Spring spring) {
    this.spring = spring;
    this.program = spring.program();
  }

  boolean isComponent(JavaClass type) {
    Marks marks = type.marks();
    boolean marked =
        marks.find(COMPONENT).isPresent()
            || (marks.has("jakarta.inject.Named")
                && !spring.setup(type).sharesStandardAnnotations());
    return marked
        && (type.isConcrete()
            || (!type.isInterface()
                && type.members().declared().stream()
                    .anyMatch(method -> method.marks().has(SpringWiring.LOOKUP))));
  }

  /** The components of a name, in any module. */
  List<JavaClass> named(String name) {
    return byName.get().getOrDefault(name, List.of());
  }

  List<JavaClass> imported() {
    return program.classesIn(program.filesWith(Word.ANNOTATION, "Import")).stream()
        .flatMap(type -> importsOf(type).stream())
        .toList();
  }

  boolean isImported(JavaClass type) {
    List<JavaSource> files = program.filesWith(Word.ANNOTATION, "Import");
    files.removeIf(file -> !file.has(Word.MENTIONED, type.simpleName()));
    return program.classesIn(files).stream().anyMatch(other -> importsOf(other).contains(type));
  }

  Bean bean(JavaClass type, Bean.Origin origin) {
    Marks marks = type.marks();
    Setup setup = spring.setup(type);
    Lifetime lifetime =
        origin == Bean.Origin.TEST
            ? new Lifetime(Lifetime.Span.DEPENDENT, "test")
            : Scopes.lifetime(marks);
    if (setup.setsUp("Jsr330ScopeMetadataResolver")
        && Scopes.markIn(marks).isEmpty()
        && !marks.has("jakarta.inject.Singleton")) {
      lifetime = Scopes.lifetime("prototype");
    }
    boolean proxied = Scopes.isProxied(marks, () -> scansWithProxies(setup));
    return new Bean(
        spring,
        origin,
        List.of(nameOf(type)),
        type.thisType(),
        lifetime,
        proxied,
        Definitions.isLazy(marks),
        marks,
        null,
        type.site());
  }

  static boolean isTest(JavaClass type) {
    return type.lineage().stream()
            .anyMatch(
                each ->
                    each.isInView()
                        && (each.source().has(Word.PACKAGE, "org.junit")
                            || each.source().has(Word.PACKAGE, "org.testng")))
        && type.members().effective().stream()
            .anyMatch(
                method ->
                    method.marks().direct().stream()
                        .anyMatch(mark -> mark.written().simpleName().endsWith("Test")));
  }

  static String nameOf(JavaClass type) {
    for (Mark mark : type.marks().direct()) {
      boolean names =
          mark.is(COMPONENT)
              || mark.is("jakarta.inject.Named")
              || mark.type().marks().find(COMPONENT).isPresent();
      String given = names ? mark.value("value").string() : null;
      if (given != null && !given.isEmpty()) {
        return given;
      }
    }
    String name = type.simpleName();
    return name.length() > 1 && Character.isUpperCase(name.charAt(1))
        ? name
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  private Map<String, List<JavaClass>> findComponents() {
    List<String> stereotypes = List.of("Component", "Service", "Repository", "Controller", "Named");
    return program.classesIn(program.filesAnnotated(stereotypes)).stream()
        .filter(this::isComponent)
        .collect(Collectors.groupingBy(Components::nameOf));
  }

  private boolean scansWithProxies(Setup setup) {
    return Stream.concat(
            setup.switchOf(Feature.ROOT).marks().stream()
                .map(mark -> mark.value("scopedProxy").symbol()),
            spring.xml.elements("context/component-scan", setup.platform()).stream()
                .map(scan -> scan.attribute("scoped-proxy")))
        .anyMatch(
            mode -> !mode.isEmpty() && !mode.equalsIgnoreCase("NO") && !mode.equals("DEFAULT"));
  }

  private static List<JavaClass> importsOf(JavaClass type) {
    return type.marks().direct(IMPORT).map(mark -> mark.value("value").classes()).orElse(List.of());
  }
}
