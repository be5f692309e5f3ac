package dev.proxylint.container;

import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Marks;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How a container makes beans and hands them to each other. */
public interface Wiring {
  /** What a container does about beans that are stored with a session. */
  enum Passivation {
    /** It refuses a bean that cannot be serialized. */
    CHECKED,
    /** It does not look, but the session may be stored. */
    UNCHECKED,
    /** Sessions are never stored. */
    NEVER
  }

  /** The beans whose instances are of exactly this class. */
  List<Bean> beans(JavaClass type);

  /** A bean for a class that nothing in view defines, but that is written to be one. */
  default @Nullable Bean presumed(JavaClass type) {
    return null;
  }

  /** The classes that it makes beans of, or proxies for, without an annotation of their own. */
  Collection<JavaClass> definedElsewhere();

  /** The bean that a method makes, if it is a factory method. */
  @Nullable Bean productOf(JavaMethod method);

  /** Whether a call of a factory method on an instance of this class yields the managed bean. */
  default boolean interceptsFactory(JavaClass type, JavaMethod factory) {
    return false;
  }

  /** Whether the object that a factory method returns is injected and advised. */
  default boolean managesProducts() {
    return false;
  }

  /** Whether configuration outside the code has a method make a managed bean. */
  default boolean isNamedAsFactory(JavaMethod method) {
    return false;
  }

  /** Whether objects of a class are injected even if they are made with {@code new}. */
  default boolean injectsOnCreation(JavaClass type) {
    return false;
  }

  /** Whether these annotations make it fill a field or call a method. */
  boolean injects(Marks marks);

  /** Whether these annotations make it fill a field with a setting. */
  default boolean configures(Marks marks) {
    return false;
  }

  /** The values that configuration outside the code gives a property of a bean. */
  default List<String> property(Bean bean, String name) {
    return List.of();
  }

  List<Injection> injections(Bean bean);

  /** The beans that an injection point gets; none if that cannot be told. */
  List<Bean> resolve(Injection point);

  /** The beans of a name, for a look-up from this class. */
  default List<Bean> named(String name, JavaClass from) {
    return List.of();
  }

  /** The methods of a class that it implements as a look-up, with the bean that each fetches. */
  default Map<JavaMethod, Bean> lookupMethods(JavaClass type) {
    return Map.of();
  }

  /** Why a bean cannot have itself injected at this point, or null if it can. */
  @Nullable Obstacle refusesSelf(Injection point);

  /** Whether a field of a library type holds a proxy for the current request. */
  default boolean isRequestState(Injection point) {
    return false;
  }

  /** Whether the application hands the request on to other threads. */
  default boolean carriesRequest(JavaClass type) {
    return false;
  }

  Passivation passivation();

  /** Whether the instances of a bean with a passivating scope are serialized as they are. */
  default boolean storesWithSession(Bean bean) {
    return passivation() != Passivation.NEVER;
  }

  /** The classes of the interceptors that are stored with a bean. */
  default List<JavaClass> storedWith(Bean bean) {
    return List.of();
  }

  /** Whether holders get a reference that can be stored, whatever the bean's class. */
  default boolean hasSerializableReference(Bean bean) {
    return false;
  }
}
