package dev.proxylint.container.spring;

import dev.proxylint.container.AdviceAnnotations;
import dev.proxylint.container.AdviceTable;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Injection;
import dev.proxylint.container.InjectionPoints;
import dev.proxylint.container.Lifetime;
import dev.proxylint.container.Obstacle;
import dev.proxylint.container.Wiring;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Marks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How Spring injects. */
final class SpringWiring implements Wiring {
  static final String LOOKUP = "org.springframework.beans.factory.annotation.Lookup";
  static final String CONFIGURATION = "org.springframework.context.annotation.Configuration";

  private static final List<String> INJECTING =
      List.of(
          "org.springframework.beans.factory.annotation.Autowired",
          "jakarta.inject.Inject",
          Candidates.RESOURCE,
          "jakarta.persistence.PersistenceContext");

  private final Spring spring;
  private final Definitions definitions;
  private final Candidates candidates;

  SpringWiring(Spring spring) {
    this.spring = spring;
    this.definitions = spring.definitions;
    this.candidates = new Candidates(spring);
  }

  /** Whether Spring subclasses a configuration class to intercept its {@code @Bean} methods. */
  static boolean isFullConfiguration(JavaClass type) {
    return type.marks()
        .find(CONFIGURATION)
        .filter(
            mark ->
                !mark.value("proxyBeanMethods").isFalse()
                    && !mark.root().value("proxyBeanMethods").isFalse())
        .filter(
            mark ->
                type.marks()
                    .find("org.springframework.boot.autoconfigure.AutoConfiguration")
                    .isEmpty())
        .isPresent();
  }

  @Override
  public List<Bean> beans(JavaClass type) {
    return definitions.of(type);
  }

  @Override
  public @Nullable Bean presumed(JavaClass type) {
    AdviceTable table = spring.containers.adviceTable();
    List<Element> declarations = new ArrayList<>();
    // The advice of a class that is a bean itself says nothing about its subclasses.
    List<JavaClass> otherBeans =
        type.lineage().stream()
            .filter(
                base -> base != type && base.isConcrete() && spring.components.isComponent(base))
            .toList();
    for (JavaClass ancestor : type.ancestors()) {
      if (!ancestor.name().startsWith("java.")
          && otherBeans.stream().noneMatch(bean -> bean.isA(ancestor))) {
        declarations.add(ancestor);
        declarations.addAll(ancestor.members().declared());
      }
    }
    return AdviceAnnotations.on(table, Spring.SECTION, declarations).isEmpty()
        ? null
        : spring.components.bean(type, Bean.Origin.PRESUMED);
  }

  @Override
  public Collection<JavaClass> definedElsewhere() {
    List<JavaClass> classes = definitions.otherClasses();
    definitions.defined().forEach(bean -> classes.add(bean.type().raw()));
    classes.addAll(spring.advisors.proxiedInCode());
    return classes;
  }

  @Override
  public @Nullable Bean productOf(JavaMethod method) {
    return definitions.productOf(method);
  }

  @Override
  public boolean interceptsFactory(JavaClass type, JavaMethod factory) {
    // A base class with no subclass in view may well get a full configuration as one.
    return !factory.isStatic() && (isFullConfiguration(type) || !type.isConcrete());
  }

  @Override
  public boolean managesProducts() {
    return true;
  }

  @Override
  public boolean injectsOnCreation(JavaClass type) {
    return type.lineage().stream()
        .anyMatch(
            each ->
                each.marks()
                        .find("org.springframework.beans.factory.annotation.Configurable")
                        .isPresent()
                    || each.simpleName().equals("SpringBeanAutowiringSupport"));
  }

  @Override
  public boolean injects(Marks marks) {
    return !marks.direct().isEmpty() && marks.find(INJECTING).isPresent();
  }

  @Override
  public List<Injection> injections(Bean bean) {
    XmlBean xml = definitions.xmlOf(bean);
    boolean byHand = xml != null && !xml.constructorArguments().isEmpty();
    List<Injection> points =
        new ArrayList<>(byHand ? InjectionPoints.members(bean) : InjectionPoints.of(bean, true));
    points.replaceAll(
        point -> isLazy(point) && point.isEager() ? point.withForm(Injection.Form.LAZY) : point);
    if (xml != null && bean.type().raw().isInView()) {
      points.addAll(XmlWiring.of(bean, xml));
    }
    return points;
  }

  @Override
  public List<Bean> resolve(Injection point) {
    return configures(point.marks()) ? List.of() : candidates.resolve(point);
  }

  @Override
  public List<Bean> named(String name, JavaClass from) {
    return candidates.named(name, spring.containers.platform(from));
  }

  @Override
  public Map<JavaMethod, Bean> lookupMethods(JavaClass type) {
    Map<JavaMethod, Bean> found = new LinkedHashMap<>();
    for (JavaMethod method : type.members().effective()) {
      Mark mark = method.marks().direct(LOOKUP).orElse(null);
      if (mark != null) {
        Injection point =
            InjectionPoints.byType(
                spring.containers.beans(type).get(0), method.returnType(), method.site());
        resolve(point.byName(mark.value("value").symbol(), method.site()))
            .forEach(bean -> found.put(method, bean));
      }
    }
    return found;
  }

  @Override
  public @Nullable Obstacle refusesSelf(Injection point) {
    Bean bean = point.holder();
    if (!point.isEager() || bean.proxied()) {
      return null;
    }
    String failure = "creating the bean fails with BeanCurrentlyInCreationException";
    String remedy =
        "inject an ObjectProvider<"
            + point.type().raw().display()
            + "> instead, or mark the injection point @Lazy";
    if (point.precedesHolder()) {
      boolean lostLazy = point.field() != null && point.field().marks().has(Definitions.LAZY);
      return Obstacle.refused(
          lostLazy
              ? "Lombok does not copy @Lazy from the field to the constructor"
              : "its constructor needs the finished bean",
          failure,
          remedy);
    }
    if (bean.lifetime().span() != Lifetime.Span.APPLICATION) {
      return bean.lifetime().span() == Lifetime.Span.DEPENDENT
          ? null
          : Obstacle.refused("only singletons can be part of a cycle", failure, remedy);
    }
    JavaClass type = bean.type().raw();
    if (spring.setup(type).refusesCycles()) {
      return Obstacle.refused(
          "Spring Boot refuses circular references since 2.6",
          "the application does not start",
          remedy);
    }
    return spring.containers.hasAdvice(
            type,
            advice ->
                advice.needsProxy()
                    && AnnotatedAdvice.featureOf(advice).filter(Feature::proxiesLate).isPresent())
        ? Obstacle.refused(
            "its asynchronous, validating or retrying proxy is made after the field has been filled",
            failure,
            remedy)
        : null;
  }

  @Override
  public boolean isRequestState(Injection point) {
    return point.form() == Injection.Form.DIRECT && Requests.isState(point.type());
  }

  @Override
  public boolean carriesRequest(JavaClass type) {
    return Requests.areCarried(spring, type);
  }

  @Override
  public Passivation passivation() {
    return Passivation.UNCHECKED;
  }

  @Override
  public boolean isNamedAsFactory(JavaMethod method) {
    return spring.xml.beans().stream()
        .anyMatch(bean -> bean.attribute("factory-method").equals(method.name()));
  }

  @Override
  public boolean configures(Marks marks) {
    return marks.has("org.springframework.beans.factory.annotation.Value");
  }

  @Override
  public List<String> property(Bean bean, String name) {
    XmlBean xml = definitions.xmlOf(bean);
    return xml == null ? List.of() : xml.values(name);
  }

  private static boolean isLazy(Injection point) {
    JavaMethod method = point.method();
    boolean onMethod =
        method != null && method != point.holder().factory() && Definitions.isLazy(method.marks());
    return onMethod || Definitions.isLazy(point.marks());
  }
}
