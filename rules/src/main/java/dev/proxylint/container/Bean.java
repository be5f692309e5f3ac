package dev.proxylint.container;

import dev.proxylint.model.Site;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Marks;
import dev.proxylint.resolve.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One definition of a bean.
 *
 * @param names its name first, then its aliases; none where the container needs no name
 * @param type the class of its instances, as nearly as that is known
 * @param proxied whether holders get a proxy that finds the current instance on each call
 * @param lazy whether it is made only when it is first needed
 * @param marks its qualifiers, among the other annotations of its definition
 * @param factory the method that makes it, or null if the container constructs it
 */
public record Bean(
    Container container,
    Origin origin,
    List<String> names,
    Type type,
    Lifetime lifetime,
    boolean proxied,
    boolean lazy,
    Marks marks,
    @Nullable JavaMethod factory,
    Site site) {
  /** What defines it. */
  public enum Origin {
    ANNOTATION,
    FACTORY_METHOD,
    /** An object whose job is to make this one; it is advised, but not injected. */
    FACTORY_OBJECT,
    XML,
    /** Code that binds it, imports it or builds a proxy for it. */
    CODE,
    /** Nothing in view, but it has annotations that only make sense on a bean. */
    PRESUMED,
    /** A test class: injected, never proxied. */
    TEST
  }

  /** A bean that the container constructs from its class. */
  public static Bean of(
      Container container, Origin origin, JavaClass type, Lifetime lifetime, boolean proxied) {
    return new Bean(
        container,
        origin,
        List.of(),
        type.thisType(),
        lifetime,
        proxied,
        true,
        type.marks(),
        null,
        type.site());
  }

  /** A bean that is known by the return type of the method that makes it, and has no name. */
  public static Bean madeBy(
      Container container, JavaMethod factory, Lifetime lifetime, boolean proxied) {
    return new Bean(
        container,
        Origin.FACTORY_METHOD,
        List.of(),
        factory.returnType(),
        lifetime,
        proxied,
        true,
        factory.marks(),
        factory,
        factory.site());
  }

  /** How a message calls it. */
  public String display() {
    return type.raw().display();
  }

  /** The class whose code or module says in which application it lives. */
  public JavaClass home() {
    return factory != null ? factory.owner() : type.raw();
  }
}
