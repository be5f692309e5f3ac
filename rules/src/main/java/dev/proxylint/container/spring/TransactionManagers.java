package dev.proxylint.container.spring;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Injection;
import dev.proxylint.container.Platform;
import dev.proxylint.container.Qualifiers;
import dev.proxylint.model.Lazy;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.JavaClass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The transaction managers in the applications of a module. */
final class TransactionManagers {
  private final Spring spring;
  private final Platform platform;
  private final Lazy<List<Bean>> all = new Lazy<>(this::findAll);

  TransactionManagers(Spring spring, Platform platform) {
    this.spring = spring;
    this.platform = platform;
  }

  /** The name of the manager that a qualifier picks in a class; empty for the default one. */
  String chosenBy(String qualifier, JavaClass type) {
    String name = qualifier;
    if (name.isEmpty()) {
      // Since 6.2 a qualifier on the class picks the manager, if there is one of that name.
      name =
          type.marks()
              .find("org.springframework.beans.factory.annotation.Qualifier")
              .map(mark -> mark.value("value").symbol())
              .orElse("");
      if (name.isEmpty() || !spring.setup(type).version().atLeast(6, 2) || named(name) == null) {
        return "";
      }
    }
    Bean chosen = named(name);
    if (chosen == null) {
      return name.equals("transactionManager") ? "" : name;
    }
    return chosen == standard() ? "" : chosen.names().get(0);
  }

  /** Whether a manager is known to be JPA's, with no savepoints switched on. */
  boolean isPlainJpa(String name) {

    if (platform.uses(Word.CALLED, "setNestedTransactionAllowed")
        || spring.xml.hasProperty("nestedTransactionAllowed", platform)) {
      return false;
    }
    Bean manager = name.isEmpty() ? standard() : named(name);
    if (manager != null) {
      return manager.type().raw().simpleName().equals("JpaTransactionManager");
    }
    return name.isEmpty()
        && all.get().isEmpty()
        && spring.setup(platform.module().directory()).isBoot()
        && (platform.hasLibrary("org.springframework.boot:spring-boot-starter-data-jpa")
            || platform.uses(Word.MENTIONED, "JpaRepository"));
  }

  /** Whether a client is built on one named data source, and every manager on another. */
  boolean noneCovers(Injection client) {
    List<String> used = spring.containers.resolve(client).stream().map(this::sourceOf).toList();
    return used.size() == 1
        && !used.get(0).isEmpty()
        && !all.get().isEmpty()
        && all.get().stream()
            .map(this::sourceOf)
            .noneMatch(source -> source.isEmpty() || used.contains(source));
  }

  /** The qualifier of the data source that a bean is given; empty if it names none. */
  private String sourceOf(Bean bean) {
    return spring.containers.injections(bean).stream()
        .filter(point -> point.type().isA("javax.sql.DataSource"))
        .map(point -> Qualifiers.nameIn(point.marks()))
        .findFirst()
        .orElse("");
  }

  /** Whether one manager is defined, or none and no name asks for a second. */
  boolean isOnlyOne() {
    return all.get().size() == 1
        || (all.get().isEmpty() && !platform.uses(Word.ANNOTATION, "Qualifier"));
  }

  private @Nullable Bean standard() {
    List<Bean> managers = all.get();
    return managers.size() == 1
        ? managers.get(0)
        : managers.stream()
            .filter(spring.definitions::isPrimary)
            .findFirst()
            .orElse(named("transactionManager"));
  }

  private @Nullable Bean named(String name) {
    return all.get().stream()
        .filter(
            bean ->
                bean.names().contains(name)
                    || (!bean.names().isEmpty() && Qualifiers.nameIn(bean.marks()).equals(name)))
        .findFirst()
        .orElse(null);
  }

  private List<Bean> findAll() {
    return spring.definitions.defined().stream()
        .filter(
            bean ->
                bean.type().raw().ancestors().stream()
                    .anyMatch(each -> each.name().endsWith("TransactionManager")))
        .filter(bean -> platform.includes(bean.home()))
        .toList();
  }
}
