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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds Spring's beans: components, {@code @Bean} methods, factory beans, imports and XML. */
final class Definitions {
  static final String BEAN = "org.springframework.context.annotation.Bean";

  static final String LAZY = "org.springframework.context.annotation.Lazy";

  private static final String FACTORY_BEAN = "org.springframework.beans.factory.FactoryBean";

  private final Spring spring;
  private final Program program;
  private final Components components;
  private final Lazy<List<JavaSource>> factoryFiles;
  private final Map<JavaMethod, Optional<Bean>> products = new HashMap<>();
  private final Map<XmlElement, Bean> byElement = new IdentityHashMap<>();
  private final Map<Bean, XmlBean> xmlOf = new IdentityHashMap<>();
  private final Map<JavaClass, List<Bean>> byClass = new HashMap<>();

  private final Lazy<List<Bean>> all = new Lazy<>(this::findAllDefined);

  Definitions(Spring spring) {
    this.spring = spring;
    this.program = spring.program();
    this.components = spring.components;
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
    found.addAll(components.imported());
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

  boolean isPrimary(Bean bean) {
    XmlBean xml = xmlOf(bean);
    return xml != null
        ? xml.attribute("primary").equals("true")
        : bean.marks().find("org.springframework.context.annotation.Primary").isPresent();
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
      components.named(name).stream()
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
    if (components.isComponent(type)
        && found.stream().noneMatch(bean -> bean.names().contains(Components.nameOf(type)))) {
      found.add(0, components.bean(type, Bean.Origin.ANNOTATION));
    } else if (found.isEmpty()
        && type.isConcrete()
        && (components.isImported(type) || spring.advisors.isProxiedInCode(type))) {
      found.add(components.bean(type, Bean.Origin.CODE));
    } else if (found.isEmpty() && Components.isTest(type)) {
      found.add(components.bean(type, Bean.Origin.TEST));
    }
    return found;
  }

  private List<Bean> findAllDefined() {
    return Stream.concat(
            factoryMethods(file -> true).stream().map(this::productOf),
            spring.xml.beans().stream().map(this::of))
        .filter(Objects::nonNull)
        .toList();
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
        isLazy(marks.find(LAZY).isPresent() ? marks : method.owner().marks()),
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
        List.of(Components.nameOf(factory)),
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
    boolean isInner = xml.names().isEmpty() && !xml.isTopLevel();
    Bean bean =
        new Bean(
            spring,
            Bean.Origin.XML,
            xml.names(),
            type.thisType(),
            Scopes.lifetime(isInner ? "inner" : scope),
            !xml.element().children("scoped-proxy").isEmpty(),
            xml.isLazy(),
            type.marks(),
            null,
            xml.element().site());
    xmlOf.put(bean, xml);
    return bean;
  }

  static boolean isLazy(Marks marks) {
    return marks.find(LAZY).filter(mark -> !mark.value("value").isFalse()).isPresent();
  }
}
