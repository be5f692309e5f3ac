package dev.proxylint.container;

import dev.proxylint.model.Site;
import dev.proxylint.model.Variable;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Marks;
import dev.proxylint.resolve.Type;
import org.jspecify.annotations.Nullable;

/**
 * A place where the container hands one bean to another.
 *
 * @param type the type of the wanted bean, without its collection or provider
 * @param name the name of the field or parameter
 * @param reference the name of the wanted bean, where it is asked for by name; or empty
 * @param field where the value is kept, if it is
 * @param method the constructor, setter or factory method that takes it as a parameter
 */
public record Injection(
    Bean holder,
    Site site,
    Type type,
    Form form,
    String name,
    String reference,
    Marks marks,
    @Nullable JavaField field,
    @Nullable JavaMethod method,
    @Nullable Variable parameter) {
  /** How the bean arrives. */
  public enum Form {
    DIRECT,
    /** With all others of its type. */
    COLLECTION,
    /** Fetched on each request to a provider. */
    PROVIDER,
    /** Behind a proxy that fetches it on each call. */
    LAZY
  }

  /** Whether the holder gets the instance itself, once. */
  public boolean isEager() {
    return form == Form.DIRECT || form == Form.COLLECTION;
  }

  /** Whether the holder cannot exist before it has the value. */
  public boolean precedesHolder() {
    return method != null && (method.isConstructor() || method == holder.factory());
  }

  public Injection withForm(Form newForm) {
    return new Injection(
        holder, site, type, newForm, name, reference, marks, field, method, parameter);
  }

  /** The same point, wired by name at another place. */
  public Injection byName(String bean, Site at) {
    return new Injection(holder, at, type, form, name, bean, marks, field, method, parameter);
  }
}
