package dev.proxylint.container.spring;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Container;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Defect;
import dev.proxylint.container.Idioms;
import dev.proxylint.container.Interception;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Wiring;
import dev.proxylint.container.Wording;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Program;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The Spring container. */
public final class Spring implements Container {
  static final String SECTION = "spring";

  private static final Wording WORDING =
      new Wording(
          "Spring",
          "Spring's proxy",
          "call it through an injected ObjectProvider<%s>",
          "ObjectProvider<%s>",
          "set proxyMode = TARGET_CLASS on its scope",
          "ScopeNotActiveException",
          "the commit throws UnexpectedRollbackException, and nothing is saved");
  private static final List<String> PACKAGES =
      List.of(
          "stereotype",
          "context",
          "beans",
          "boot",
          "transaction",
          "aop",
          "scheduling",
          "cache",
          "retry",
          "resilience",
          "security",
          "validation",
          "web");

  final Containers containers;
  final SpringXml xml;
  final Components components;
  final Definitions definitions;
  final Advisors advisors;
  final ProxyTypes proxyTypes;
  private final Wiring wiring;
  private final Interception interception;
  private final Map<JavaClass, List<JavaClass>> searchOrders = new HashMap<>();
  private final Map<Path, Setup> setups = new HashMap<>();
  private final Map<Feature, List<JavaClass>> enablers = new EnumMap<>(Feature.class);

  public Spring(Containers containers) {
    this.containers = containers;
    this.xml = new SpringXml(containers.program());
    this.components = new Components(this);
    this.definitions = new Definitions(this);
    this.advisors = new Advisors(this);
    this.proxyTypes = new ProxyTypes(this);
    this.wiring = new SpringWiring(this);
    this.interception = new SpringProxies(this);
  }

  @Override
  public Wording wording() {
    return WORDING;
  }

  @Override
  public Set<String> vocabulary() {
    return containers
        .adviceTable()
        .vocabulary(
            SECTION,
            "Component",
            "Service",
            "Repository",
            "Controller",
            "RestController",
            "ControllerAdvice",
            "RestControllerAdvice",
            "Configuration",
            "AutoConfiguration",
            "SpringBootApplication",
            "SpringBootConfiguration",
            "TestConfiguration",
            "Named",
            "Bean",
            "Scope",
            "RequestScope",
            "SessionScope",
            "ApplicationScope",
            "Autowired",
            "Inject",
            "Resource",
            "Value",
            "Validated",
            "PersistenceContext",
            "Aspect");
  }

  @Override
  public boolean runs(Platform module) {
    if (!module.choice().name().isEmpty()) {
      return module.choice().name().startsWith("spring");
    }
    // Quarkus and Micronaut accept Spring's annotations, but give them their own meaning.
    if ((module.hasLibrary("io.quarkus") || module.hasLibrary("io.micronaut"))
        && !module.hasLibrary("org.springframework")) {
      return false;
    }
    return module.hasLibrary("org.springframework.boot:")
        || module.hasLibrary("org.springframework:spring-context")
        || PACKAGES.stream().anyMatch(name -> module.imports("org.springframework." + name))
        || module.xmlFiles().stream().anyMatch(SpringXml::isSpring);
  }

  @Override
  public Wiring wiring() {
    return wiring;
  }

  @Override
  public Interception interception() {
    return interception;
  }

  @Override
  public Idioms idioms() {
    return new SpringIdioms(this);
  }

  @Override
  public List<Defect> ineffectiveScopes(JavaClass type) {
    return new IgnoredScopes(this, type).scopes();
  }

  @Override
  public List<Defect> foreignTransactions(JavaClass type) {
    return new IgnoredTransactions(this, type).transactions();
  }

  @Override
  public String describe(Platform module) {
    return setup(module.module().directory()).toString();
  }

  /** The classes in which Spring looks for the annotations of a class, in its order. */
  List<JavaClass> searchOrder(JavaClass type) {
    return searchOrders.computeIfAbsent(type, JavaClass::interfacesFirst);
  }

  /** The beans of a class; none if another container has it. */
  List<Bean> beansOf(JavaClass type) {
    return containers.of(type) == this ? containers.beans(type) : List.of();
  }

  Program program() {
    return containers.program();
  }

  Setup setup(JavaClass type) {
    return setup(type.source().file().module());
  }

  Setup setup(Path module) {
    return setups.computeIfAbsent(module, key -> new Setup(this, containers.platform(key)));
  }

  /** The classes, in any module, that carry the annotation that switches a feature on. */
  List<JavaClass> enablersOf(Feature feature) {
    return enablers.computeIfAbsent(
        feature,
        key ->
            program().classesIn(program().filesAnnotated(key.simpleNames())).stream()
                .filter(
                    type ->
                        !type.isAnnotation() && type.marks().find(key.annotations()).isPresent())
                .toList());
  }
}
