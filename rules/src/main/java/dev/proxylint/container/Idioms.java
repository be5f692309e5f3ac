package dev.proxylint.container;

import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Mark;
import dev.proxylint.resolve.Type;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The code that a container accepts, for fixes to write. A null answer means no fix. */
public interface Idioms {

  /** An annotation by its qualified name, with a string for its value unless that is empty. */
  record Tag(String annotation, String value) {
    public static Tag of(String annotation) {
      return new Tag(annotation, "");
    }
  }

  /**
   * A type that fetches a bean on each request.
   *
   * @param functional it or a supertype, whichever a lambda can implement
   */
  record Provider(String type, String functional, String getter) {}

  /**
   * An injected field through which code reaches a bean.
   *
   * @param view the type as which the bean is seen
   * @param source the class of the field, unless the route is direct
   * @param getter the method of that class that yields the bean
   */
  record Handle(List<Tag> tags, Type view, Route route, String source, String getter) {
    /** How the field leads to the bean. */
    public enum Route {
      DIRECT,
      /** The view is the type argument of the field. */
      PROVIDER,
      /** The view's class is the argument of the getter. */
      CONTEXT
    }

    /** A field that is filled with the bean, or with a provider of it if one is given. */
    public static Handle of(
        String injector, List<Tag> qualifiers, Type view, @Nullable Provider provider) {
      List<Tag> tags = Stream.concat(Stream.of(Tag.of(injector)), qualifiers.stream()).toList();
      return provider == null
          ? new Handle(tags, view, Route.DIRECT, "", "")
          : new Handle(tags, view, Route.PROVIDER, provider.type(), provider.getter());
    }
  }

  /**
   * How an instance of a bean reaches its own proxy.
   *
   * @param views the types that have the wanted method: the class, then interfaces
   */
  default @Nullable Handle self(Bean bean, JavaMethod wanted, List<Type> views) {
    return null;
  }

  /** The annotation that has a field or constructor of this bean injected. */
  @Nullable String injector(Bean holder);

  @Nullable Provider provider(Bean holder);

  /** What an injection point of a type needs in order to get this bean and no other. */
  @Nullable List<Tag> qualifiers(Bean wanted, Type as);

  /** Whether a factory method, or a class with some, may be left out of the application. */
  boolean isConditional(Element definition);

  /** Whether each call through the proxy may be served by another instance. */
  default boolean isPooled(Bean bean) {
    return false;
  }

  /** Whether it calls a method, other than by its annotations, while it sets a bean up. */
  default boolean callsDuringSetUp(JavaClass type, JavaMethod method) {
    return false;
  }

  /** The exceptions that stop rolling back once a transaction annotation names others. */
  default List<String> defaultRollback(Mark transactional) {
    return List.of();
  }
}
