package dev.proxylint.container.spring;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Lifetime;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Products;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Lazy;
import dev.proxylint.model.Word;
import dev.proxylint.model.XmlElement;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Marks;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds Spring's beans: components, {@code @Bean} methods, factory beans, imports and XML. */
final class Definitions {
  static final String BEAN = "org.springframework.context.annotation.Bean";
  static final String COMPONENT = "org.springframework.stereotype.Component";
  static final String LAZY = "org.springframework.context.annotation.Lazy";
  static final String FACTORY_BEAN = "org.springframework.beans.factory.FactoryBean";

  private static final String IMPORT = "org.springframework.context.annotation.Import";

  private final Spring spring;
  private final Program program;
  private final Lazy<List<JavaSource>> factoryFiles;
  private final Map<JavaMethod, Optional<Bean>> products = new HashMap<>();
  private final Map<XmlElement, Bean> byElement = new IdentityHashMap<>();
  private final Map<Bean, XmlBean> xmlOf = new IdentityHashMap<>();
  private final Map<JavaClass, List<Bean>> byClass = new HashMap<>();
  private final Lazy<Map<String, List<JavaClass>>> components = new Lazy<>(this::findComponents);
  private final Lazy<List<Bean>> all = new Lazy<>(this::findAllDefined);

  Definitions(Spring spring) {
    this.spring = spring;
    this.program = spring.program();
    this.factoryFiles = new Lazy<>(() -> program.filesAnnotated(List.of("Bean")));
  }

  /** The beans of exactly this class. */
  List<Bean> of(JavaClass type) {
    List<Bean> found = byClass.get(type);
    if (found == null) {
      found = find(type);
      byClass.put(type, found);
    }
    return found;
  }

  /** All beans that factory methods and XML define, those of library classes too. */
  List<Bean> defined() {
    return all.get();
  }

  /** The classes that factory beans make, and those that are imported. */
  List<JavaClass> otherClasses() {
    List<JavaClass> found = new ArrayList<>();
    for (JavaClass factory : program.subtypes(program.library(FACTORY_BEAN))) {
      Stream.ofNullable(objectOf(factory)).forEach(bean -> found.add(bean.type().raw()));
    }
    program
        .classesIn(program.filesWith(Word.ANNOTATION, "Import"))
        .forEach(type -> found.addAll(importsOf(type)));
    return found;
  }

  List<JavaMethod> factoryMethods(Predicate<JavaSource> wanted) {
    List<JavaSource> files = factoryFiles.get().stream().filter(wanted).toList();
    return Products.annotated(program, files, marks -> marks.find(BEAN).isPresent());
  }

  @Nullable Bean productOf(JavaMethod method) {
    return products
        .computeIfAbsent(method, key -> key.marks().find(BEAN).map(mark -> product(key, mark)))
        .orElse(null);
  }

  @Nullable XmlBean xmlOf(Bean bean) {
    return xmlOf.get(bean);
  }

  /** The beans of a name in the applications of a module. */
  List<Bean> named(String name, Platform platform) {
    List<Bean> found = new ArrayList<>();
    for (Bean bean : defined()) {
      XmlBean xml = xmlOf(bean);
      if (bean.names().contains(name)
          && (xml != null
              ? platform.deployment().contains(xml.file().module())
              : platform.includes(bean.home()))) {
        found.add(bean);
      }
    }
    if (found.isEmpty() && !name.isEmpty()) {
      components.get().getOrDefault(name, List.of()).stream()
          .filter(platform::includes)
          .map(this::of)
          .forEach(found::addAll);
    }
    return found;
  }

  @Nullable Bean of(XmlBean xml) {
    JavaClass type = xml.type();
    if (type == null || xml.isAbstract()) {
      return null;
    }
    return byElement.computeIfAbsent(xml.element(), element -> fromXml(xml, type));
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

  private List<Bean> find(JavaClass type) {
    List<Bean> found = new ArrayList<>(1);
    String simpleName = type.simpleName();
    for (XmlBean xml : spring.xml.beansOfClass(simpleName)) {
      if (xml.type() == type) {
        Stream.ofNullable(of(xml)).forEach(found::add);
      }
    }
    for (JavaMethod method : factoryMethods(file -> file.has(Word.MENTIONED, simpleName))) {
      // Only a method that returns a supertype can make the class, and only that needs its body.
      Bean product = type.isA(method.returnType().raw()) ? productOf(method) : null;
      if (product != null && product.type().raw() == type) {
        found.add(product);
      }
    }
    for (JavaClass factory : program.subtypes(program.library(FACTORY_BEAN))) {
      Bean object = factory.source().has(Word.MENTIONED, simpleName) ? objectOf(factory) : null;
      if (object != null && object.type().raw() == type) {
        found.add(object);
      }
    }
    // A definition of the same name replaces the scanned one.
    if (isComponent(type)
        && found.stream().noneMatch(bean -> bean.names().contains(nameOf(type)))) {
      found.add(0, component(type, Bean.Origin.ANNOTATION));
    } else if (found.isEmpty()
        && type.isConcrete()
        && (isImported(type) || spring.advisors.isProxiedInCode(type))) {
      found.add(component(type, Bean.Origin.CODE));
    } else if (found.isEmpty() && isTest(type)) {
      found.add(component(type, Bean.Origin.TEST));
    }
    return found;
  }

  private Map<String, List<JavaClass>> findComponents() {
    List<String> stereotypes = List.of("Component", "Service", "Repository", "Controller", "Named");
    return program.classesIn(program.filesAnnotated(stereotypes)).stream()
        .filter(this::isComponent)
        .collect(Collectors.groupingBy(type -> nameOf(type)));
  }

  private List<Bean> findAllDefined() {
    return Stream.concat(
            factoryMethods(file -> true).stream().map(this::productOf),
            spring.xml.beans().stream().map(this::of))
        .filter(Objects::nonNull)
        .toList();
  }

  Bean component(JavaClass type, Bean.Origin origin) {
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
        isLazy(marks),
        marks,
        null,
        type.site());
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

  private Bean product(JavaMethod method, Mark mark) {
    List<String> given = mark.value("value", "name").symbols();
    Marks marks = method.marks();
    return new Bean(
        spring,
        Bean.Origin.FACTORY_METHOD,
        given.isEmpty() ? List.of(method.name()) : given,
        Products.typeOf(method),
        Scopes.lifetime(method),
        Scopes.isProxied(marks, () -> false),
        isLazy(marks) || isLazy(method.owner().marks()),
        marks,
        method,
        method.site());
  }

  /** What a {@code FactoryBean} makes. */
  private @Nullable Bean objectOf(JavaClass factory) {
    JavaMethod maker =
        Stream.of("getObject", "createInstance")
            .flatMap(name -> factory.members().named(name).stream())
            .filter(JavaMethod::hasCode)
            .findFirst()
            .orElse(null);
    if (maker == null || !factory.isConcrete()) {
      return null;
    }
    boolean perUse =
        factory.members().named("isSingleton").stream()
            .flatMap(method -> method.body().returned().stream().map(method.body()::constant))
            .anyMatch(Value::isFalse);
    Lifetime lifetime = Scopes.lifetime(perUse ? "prototype" : "singleton");
    return new Bean(
        spring,
        Bean.Origin.FACTORY_OBJECT,
        List.of(nameOf(factory)),
        Products.typeOf(maker),
        lifetime,
        false,
        true,
        factory.marks(),
        maker,
        maker.site());
  }

  private Bean fromXml(XmlBean xml, JavaClass type) {
    String scope =
        xml.attribute("singleton").equals("false") ? "prototype" : xml.attribute("scope");
    // An inner bean belongs to the one around it.
    boolean isInner =
        xml.names().isEmpty()
            && xml.file().root().children().stream().noneMatch(child -> child == xml.element());
    Bean bean =
        new Bean(
            spring,
            Bean.Origin.XML,
            xml.names(),
            type.thisType(),
            Scopes.lifetime(isInner ? "inner" : scope),
            !xml.element().children("scoped-proxy").isEmpty(),
            xml.attribute("lazy-init").equals("true")
                || xml.file().root().attribute("default-lazy-init").equals("true"),
            type.marks(),
            null,
            xml.element().site());
    xmlOf.put(bean, xml);
    return bean;
  }

  private boolean isImported(JavaClass type) {
    List<JavaSource> files = program.filesWith(Word.ANNOTATION, "Import");
    files.removeIf(file -> !file.has(Word.MENTIONED, type.simpleName()));
    return program.classesIn(files).stream().anyMatch(other -> importsOf(other).contains(type));
  }

  private static List<JavaClass> importsOf(JavaClass type) {
    return type.marks().direct(IMPORT).map(mark -> mark.value("value").classes()).orElse(List.of());
  }

  private static boolean isTest(JavaClass type) {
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

  private static boolean isLazy(Marks marks) {
    return marks.find(LAZY).filter(mark -> !mark.value("value").isFalse()).isPresent();
  }

  private static String nameOf(JavaClass type) {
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
}
