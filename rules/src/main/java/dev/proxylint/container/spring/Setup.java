package dev.proxylint.container.spring;

import dev.proxylint.container.Platform;
import dev.proxylint.container.Version;
import dev.proxylint.model.Lazy;
import dev.proxylint.model.Word;
import dev.proxylint.model.XmlElement;
import dev.proxylint.resolve.Mark;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How Spring is set up for one module: its version, and what its applications switch on. */
final class Setup {
  private static final Pattern CONFIG_CLIENT =
      Pattern.compile("spring-cloud-.*config.*|nacos-config.*|apollo-client");

  private final Spring spring;
  private final Platform platform;
  private final Map<Feature, Switch> switches = new EnumMap<>(Feature.class);
  private final Map<Feature, Boolean> woven = new EnumMap<>(Feature.class);
  private final Map<String, Boolean> namedClasses = new HashMap<>();
  private final TransactionManagers managers;
  private final Lazy<Boolean> closed = new Lazy<>(this::findClosed);
  private final Lazy<Optional<Version>> boot;
  private final Lazy<Version> version;

  /** The annotations and XML elements that switch a feature on, and whether code does. */
  record Switch(List<Mark> marks, List<XmlElement> elements, boolean byHand) {
    boolean isPresent() {
      return byHand || !marks.isEmpty() || !elements.isEmpty();
    }

    /** Whether one of them has a setting, under its Java or its XML name. */
    boolean has(String attribute, String xmlAttribute, String value) {
      return marks.stream().anyMatch(mark -> mark.value(attribute).symbol().equalsIgnoreCase(value))
          || elements.stream()
              .anyMatch(element -> element.attribute(xmlAttribute).equalsIgnoreCase(value));
    }
  }

  Setup(Spring spring, Platform platform) {
    this.spring = spring;
    this.platform = platform;
    this.managers = new TransactionManagers(spring, platform);
    this.boot = new Lazy<>(() -> Releases.ofBoot(platform));
    this.version = new Lazy<>(() -> Releases.ofFramework(platform, boot.get().orElse(null)));
  }

  Platform platform() {
    return platform;
  }

  TransactionManagers managers() {
    return managers;
  }

  /** The version of Spring Framework. */
  Version version() {
    return version.get();
  }

  boolean isBoot() {
    return boot.get().isPresent();
  }

  /** Before 7, an attribute of a composed annotation overrides one of the same name. */
  boolean overridesByName() {
    return !version().atLeast(7, 0);
  }

  Switch switchOf(Feature feature) {
    Switch found = switches.get(feature);
    if (found == null) {
      List<Mark> marks =
          spring.enablersOf(feature).stream()
              .filter(platform::includes)
              .flatMap(type -> type.marks().find(feature.annotations()).stream())
              .filter(feature::isEnabledBy)
              .toList();
      List<XmlElement> elements = new ArrayList<>();
      feature.elements().forEach(name -> elements.addAll(spring.xml.elements(name, platform)));
      found = new Switch(marks, elements, feature.classes().stream().anyMatch(this::setsUp));
      switches.put(feature, found);
    }
    return found;
  }

  /** Whether code or XML names a class of Spring's. */
  boolean setsUp(String simpleName) {
    return namedClasses.computeIfAbsent(
        simpleName,
        name ->
            platform.uses(Word.MENTIONED, name)
                || !spring.xml.beansOfClass(name, platform).isEmpty());
  }

  /** The switch that is missing, if the feature is provably off; else empty. */
  String missing(Feature feature) {
    boolean byBoot =
        switch (feature) {
          case TRANSACTION, VALIDATION, ASPECTS -> true;
          case TIMED, COUNTED, OBSERVED ->
              platform.changes("management.observations.annotations.enabled", "false")
                  || platform.changes("micrometer.observations.annotations.enabled", "false");
          default -> false;
        };
    return (byBoot && isBoot())
            || switchOf(feature).isPresent()
            || isWoven(feature)
            || !closed.get()
        ? ""
        : feature.hint() + " to the application's configuration";
  }

  boolean isWoven(Feature feature) {
    return woven.computeIfAbsent(feature, this::findWoven);
  }

  /** Whether a proxy is known to be a subclass, even for a class with interfaces. */
  boolean forcesSubclasses() {
    return (isBoot() && !platform.changes("spring.aop.proxy-target-class", "true"))
        || Arrays.stream(Feature.values())
            .anyMatch(
                feature -> switchOf(feature).has("proxyTargetClass", "proxy-target-class", "true"));
  }

  /** Whether Boot has been told to proxy a class by its interfaces. */
  boolean prefersInterfaces() {
    return platform.changes("spring.aop.proxy-target-class", "true") && !forcesSubclasses();
  }

  /** Boot proxies every repository to translate its exceptions, once a data starter is there. */
  boolean subclassesRepositories() {
    return Stream.of("data-jpa", "data-jdbc", "jdbc")
            .anyMatch(name -> platform.hasLibrary(Releases.BOOT + ":spring-boot-starter-" + name))
        && !platform.changes("spring.aop.proxy-target-class", "true")
        && !platform.changes("spring.dao.exceptiontranslation.enabled", "true")
        && !platform.changes("spring.persistence.exceptiontranslation.enabled", "true")
        && !setsUp("PersistenceExceptionTranslationPostProcessor");
  }

  /** Whether a class with interfaces is known to get a proxy that has only those. */
  boolean usesInterfaceProxies(Feature feature) {
    Switch found = switchOf(feature);
    return !isBoot()
        && !forcesSubclasses()
        && (!found.marks().isEmpty() || !found.elements().isEmpty())
        && !platform.uses(Word.CALLED, "setProxyTargetClass");
  }

  /** Before 6.0, and with XML in any version, only public methods are looked at. */
  boolean isPublicOnly(Feature feature) {
    if (feature != Feature.TRANSACTION && feature != Feature.CACHE) {
      return false;
    }
    Switch found = switchOf(feature);
    return !version().atLeast(6, 0)
        || (!found.elements().isEmpty() && found.marks().isEmpty() && !isBoot());
  }

  /** Whether it is certain that no application of this module exposes its proxies. */
  boolean hidesProxies() {
    return switchOf(Feature.ROOT).isPresent()
        && !switchOf(Feature.ASPECTS).has("exposeProxy", "expose-proxy", "true")
        && !platform.uses(Word.CALLED, "setExposeProxy")
        && !platform.uses(Word.CALLED, "forceAutoProxyCreatorToExposeProxy")
        && !spring.xml.hasProperty("exposeProxy", platform)
        && closed.get();
  }

  /** Boot refuses circular references since 2.6. */
  boolean refusesCycles() {
    return boot.get().filter(found -> found.atLeast(2, 6)).isPresent()
        && switchOf(Feature.ROOT).isPresent()
        && !platform.changes("spring.main.allow-circular-references", "false")
        && !hasRemoteSettings()
        && !platform.uses(Word.CALLED, "setAllowCircularReferences")
        && !platform.uses(Word.CALLED, "allowCircularReferences");
  }

  /** Whether a CDI container or Guice is there too, to which {@code @Named} classes may belong. */
  boolean sharesStandardAnnotations() {
    return platform.imports("com.google.inject")
        || platform.xmlFiles().stream()
            .anyMatch(file -> file.root().name().equals("beans") && !SpringXml.isSpring(file))
        || (platform.importsStandard("enterprise") && !switchOf(Feature.ROOT).isPresent());
  }

  /** Whether nothing out of view can configure the module's applications. */
  boolean isClosed() {
    return closed.get();
  }

  @Override
  public String toString() {
    return "Spring " + version() + boot.get().map(found -> " with Boot " + found).orElse("");
  }

  /** Settings that come from a configuration server are not in view. */
  private boolean hasRemoteSettings() {
    return platform
        .builds()
        .flatMap(build -> build.libraries().stream())
        .anyMatch(library -> CONFIG_CLIENT.matcher(library.artifact()).matches());
  }

  private boolean findWoven(Feature feature) {
    if (platform.choice().weaving() || switchOf(feature).has("mode", "mode", "aspectj")) {
      return true;
    }
    return switch (feature) {
      case ASPECTS, TIMED, COUNTED, OBSERVED -> hasWeaver();
      case TRANSACTION ->
          compilesWithAspects() && platform.hasLibrary("org.springframework:spring-aspects");
      default -> false;
    };
  }

  private boolean hasWeaver() {
    return compilesWithAspects()
        || switchOf(Feature.WEAVING).isPresent()
        || platform.xmlFiles().stream().anyMatch(file -> file.root().name().equals("aspectj"));
  }

  private boolean compilesWithAspects() {
    return platform.module().platforms().stream()
        .anyMatch(
            plugin ->
                plugin.artifact().equals("aspectj-maven-plugin")
                    || plugin.artifact().startsWith("io.freefair.aspectj"));
  }

  private boolean findClosed() {
    return switchOf(Feature.ROOT).isPresent() && OutsideInfluence.isAbsent(spring, platform);
  }
}
