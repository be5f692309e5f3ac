package dev.proxylint.resolve;

import dev.proxylint.model.Annotation;
import dev.proxylint.model.Code;
import dev.proxylint.model.Site;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One use of an annotation, on a declaration or on another annotation that is used there. */
public final class Mark {
  private static final String ALIAS_FOR = "org.springframework.core.annotation.AliasFor";

  private final Annotation written;
  private final String simpleName;
  private final Scope scope;
  private final @Nullable Mark carrier;
  private final boolean byConvention;
  private @Nullable JavaClass type;

  Mark(Annotation written, Scope scope, @Nullable Mark carrier) {
    this(written, scope, carrier, false);
  }

  private Mark(Annotation written, Scope scope, @Nullable Mark carrier, boolean byConvention) {
    this.written = written;
    this.simpleName = written.simpleName();
    this.scope = scope;
    this.carrier = carrier;
    this.byConvention = byConvention;
  }

  public Annotation written() {
    return written;
  }

  public JavaClass type() {
    if (type == null) {
      type = scope.classNamed(written.name());
    }
    return type;
  }

  public boolean is(String key) {
    return key.endsWith(simpleName) && type().is(key);
  }

  /** The annotation that stands on the declaration: this one, or the one composed of it. */
  public Mark root() {
    return carrier == null ? this : carrier.root();
  }

  public Site site() {
    return root().written.site();
  }

  /** How a message calls it. */
  public String display() {
    return "@" + root().written.simpleName();
  }

  /** This use, where a composed annotation also overrides attributes by having their names. */
  public Mark withConventions(boolean enabled) {
    return enabled && carrier != null
        ? new Mark(written, scope, carrier.withConventions(true), true)
        : this;
  }

  /** The value of an attribute, given under each of its names. A library's default is absent. */
  public Value value(String... names) {
    for (String name : names) {
      Value override = overridden(type(), name);
      if (override.isSet()) {
        return override;
      }
    }
    Value found = new Value(Code.NOTHING, scope);
    for (String name : names) {
      Code code = written.values().get(name);
      found = code != null && !found.isSet() ? new Value(code, scope) : found;
    }
    return found;
  }

  /** The annotation with its values, for telling two uses apart. */
  public String text() {
    StringBuilder text = new StringBuilder(type().name());
    written
        .values()
        .forEach(
            (key, code) ->
                text.append(' ').append(key).append('=').append(new Value(code, scope).text()));
    return text.toString();
  }

  /** The project's annotations are gone at run time unless they ask to stay. */
  public boolean isVisibleAtRunTime() {
    return !type().isInView()
        || type()
            .marks()
            .direct("java.lang.annotation.Retention")
            .filter(retention -> retention.value("value").symbol().equals("RUNTIME"))
            .isPresent();
  }

  /** What a composed annotation above this one says of an attribute of a meta-annotation. */
  private Value overridden(JavaClass target, String name) {
    if (carrier == null) {
      return new Value(Code.NOTHING, scope);
    }
    Value found = carrier.overridden(target, name);
    for (JavaMethod attribute : carrier.type().members().declared()) {
      if (!found.isSet() && overrides(attribute, target, name)) {
        found = carrier.value(attribute.name());
        found =
            found.isPresent()
                ? found
                : new Value(attribute.decl().body().get(), attribute.owner().scope());
      }
    }
    return found;
  }

  private boolean overrides(JavaMethod attribute, JavaClass target, String name) {
    Optional<Mark> alias = attribute.marks().direct(ALIAS_FOR);
    if (alias.isEmpty()) {
      return byConvention && attribute.name().equals(name) && !name.equals("value");
    }
    String aliased = alias.get().value("attribute", "value").string();
    return alias.get().value("annotation").classes().stream().anyMatch(target::isSame)
        && name.equals(aliased == null || aliased.isEmpty() ? attribute.name() : aliased);
  }
}
