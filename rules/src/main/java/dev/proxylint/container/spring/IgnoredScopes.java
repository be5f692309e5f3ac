package dev.proxylint.container.spring;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Defect;
import dev.proxylint.container.Platform;
import dev.proxylint.model.Code;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The scope annotations in one class that Spring does not honour. */
final class IgnoredScopes {
  private static final String WEB = "org.springframework.web.context.annotation.";
  private static final Map<String, String> FOREIGN_SCOPES =
      Map.of(
          "jakarta.enterprise.context.RequestScoped",
          WEB + "RequestScope",
          "jakarta.enterprise.context.SessionScoped",
          WEB + "SessionScope",
          "jakarta.enterprise.context.ConversationScoped",
          "",
          "jakarta.enterprise.context.Dependent",
          "",
          "jakarta.faces.view.ViewScoped",
          "",
          "jakarta.faces.bean.RequestScoped",
          WEB + "RequestScope",
          "jakarta.faces.bean.SessionScoped",
          WEB + "SessionScope",
          "jakarta.faces.bean.ViewScoped",
          "");

  private final Spring spring;
  private final JavaClass type;
  private final Setup setup;
  private final List<Bean> beans;
  private final List<Defect> defects = new ArrayList<>();

  IgnoredScopes(Spring spring, JavaClass type) {
    this.spring = spring;
    this.type = type;
    this.setup = spring.setup(type);
    this.beans = spring.beansOf(type);
  }

  List<Defect> scopes() {
    if (type.isAnnotation()) {
      return defects;
    }
    for (JavaMethod method : type.members().declared()) {
      Mark scope = Scopes.markIn(method.marks()).orElse(null);
      if (scope != null && method.marks().find(Definitions.BEAN).isEmpty()) {
        defects.add(
            new Defect(
                method,
                scope,
                scope.display() + " has no effect on " + method.display(),
                "a scope is part of a bean's definition, and this is no @Bean method",
                "put it on the class or @Bean method of the bean that should have it"));
      } else if (scope != null) {
        checkName(method, scope);
      }
    }
    Mark scope = Scopes.markIn(type.marks()).orElse(null);
    if (scope == null) {
      checkForeignScope();
    } else if (!checkPlace(scope)) {
      checkName(type, scope);
    }
    return defects;
  }

  /** Whether the class's scope is one that no definition reads. */
  private boolean checkPlace(Mark scope) {
    String name = Scopes.nameOf(scope);
    String message = scope.display() + " has no effect on " + type.display();
    if (!type.isConcrete()
        && beans.stream().noneMatch(bean -> bean.origin() == Bean.Origin.ANNOTATION)) {
      List<JavaClass> heirs =
          spring.program().subtypes(type).stream().filter(JavaClass::isConcrete).toList();
      if (!"singleton".equals(name)
          && heirs.stream()
              .anyMatch(
                  heir ->
                      spring.containers.beans(heir).stream()
                          .anyMatch(bean -> differs(bean, name)))) {
        defects.add(
            new Defect(
                type,
                scope,
                message,
                "scopes are not inherited, so the beans of its subclasses are singletons",
                "put it on each concrete class"));
      }
      return true;
    }
    if (!beans.isEmpty()
        && beans.stream()
            .allMatch(
                bean ->
                    bean.origin() == Bean.Origin.FACTORY_METHOD
                        || bean.origin() == Bean.Origin.XML)) {
      beans.stream()
          .filter(bean -> differs(bean, name))
          .findFirst()
          .ifPresent(
              bean ->
                  defects.add(
                      new Defect(
                          type,
                          scope,
                          message,
                          (bean.factory() == null ? "XML" : bean.factory().display())
                              + " defines the bean, and makes it "
                              + bean.lifetime().name(),
                          "set the scope where the bean is defined")));
      return true;
    }
    if (beans.isEmpty() && setup.isClosed() && !isRegisteredInCode()) {
      defects.add(
          new Defect(
              type,
              scope,
              message,
              "the class is no bean: nothing scans, imports or defines it",
              "add @Component, or remove the scope"));
    }
    return beans.isEmpty();
  }

  private boolean isRegisteredInCode() {
    return Stream.of("register", "registerBean", "createBean", "registerBeanDefinition")
        .flatMap(name -> setup.platform().filesWith(Word.CALLED, name).stream())
        .anyMatch(file -> file.has(Word.MENTIONED, type.simpleName()));
  }

  private static boolean differs(Bean bean, @Nullable String name) {
    return name != null
        && !bean.lifetime().name().equals(name)
        && (bean.factory() != null
            || Scopes.markIn(bean.marks()).isEmpty()
            || bean.origin() == Bean.Origin.XML);
  }

  private void checkName(Element element, Mark scope) {
    String name = Scopes.nameOf(scope);
    for (Mark other : Scopes.allIn(element.marks())) {
      if (other.root() != scope.root()
          && !Objects.equals(Scopes.nameOf(other), name)
          && other.root().site().line() > 0
          && (other.root() == other || scope.root() != scope)) {
        defects.add(
            new Defect(
                element,
                other,
                element.display() + " has two scopes, and " + other.display() + " is ignored",
                "the bean's scope is " + name,
                "keep one"));
        return;
      }
    }
    if (name == null
        || !scope.is(Scopes.SCOPE)
        || Scopes.BUILT_IN.contains(name)
        || isRegistered(name)) {
      return;
    }
    String meant =
        Scopes.BUILT_IN.stream()
            .filter(known -> Spelling.isClose(known, name))
            .findFirst()
            .orElse(null);
    if (meant != null || (setup.isClosed() && !List.of("step", "job", "refresh").contains(name))) {
      defects.add(
          new Defect(
              element,
              scope,
              "no scope named \"" + name + "\" is registered",
              "the first use of the bean throws IllegalStateException",
              meant != null
                  ? "write \"" + meant + "\""
                  : "register it with a CustomScopeConfigurer"));
    }
  }

  private boolean isRegistered(String name) {
    Platform platform = setup.platform();
    for (String method : List.of("addScope", "registerScope", "setScopes")) {
      for (JavaSource file : platform.filesWith(Word.CALLED, method)) {
        for (Use use : spring.program().uses().named(method, file)) {
          List<Code> arguments = use.invocation().arguments();
          String given =
              arguments.size() == 2 ? use.body().constant(arguments.get(0)).string() : null;
          if (given == null || given.equals(name)) {
            return true;
          }
        }
      }
    }
    return spring.xml.beansOfClass("CustomScopeConfigurer", platform).stream()
        .map(bean -> bean.keys("scopes"))
        .anyMatch(keys -> keys.isEmpty() || keys.contains(name) || keys.contains(""));
  }

  private void checkForeignScope() {
    // JoinFaces and custom resolvers teach Spring the standard scopes.
    if (beans.stream().noneMatch(bean -> bean.origin() == Bean.Origin.ANNOTATION)
        || setup.platform().hasLibrary("org.joinfaces")
        || setup.setsUp("ScopeMetadataResolver")
        || setup.setsUp("Jsr330ScopeMetadataResolver")) {
      return;
    }
    type.marks()
        .find(FOREIGN_SCOPES.keySet())
        .ifPresent(
            mark -> {
              String replacement =
                  mark.type().keys().stream()
                      .map(key -> FOREIGN_SCOPES.getOrDefault(key, ""))
                      .collect(Collectors.joining());
              defects.add(
                  new Defect(
                      type,
                      mark,
                      "Spring ignores "
                          + mark.display()
                          + ", so "
                          + type.display()
                          + " is a singleton",
                      "all users and requests share one instance",
                      replacement.isEmpty() ? "use Spring's @Scope" : "use " + replacement,
                      mark.root() == mark ? replacement : ""));
            });
  }
}
