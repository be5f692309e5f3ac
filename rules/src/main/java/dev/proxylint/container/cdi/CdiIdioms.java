package dev.proxylint.container.cdi;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Lifetime;
import dev.proxylint.container.StandardIdioms;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Type;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The code that Weld and OpenWebBeans accept. */
public class CdiIdioms extends StandardIdioms {
  public CdiIdioms(Containers containers) {
    super(containers);
  }

  /**
   * The bean's own client proxy. Outside a normal scope there is none: injection is a cycle, and an
   * {@code Instance} yields another object or, in Weld, one that is not intercepted.
   */
  @Override
  public @Nullable Handle self(Bean bean, JavaMethod wanted, List<Type> views) {
    String injector = injector(bean);
    if (injector == null || !bean.proxied() || bean.lifetime().span() == Lifetime.Span.CUSTOM) {
      return null;
    }
    for (Type view : views) {
      List<Tag> qualifiers = qualifiers(bean, view);
      if (qualifiers != null && (view.raw().isInView() || !qualifiers.isEmpty())) {
        return Handle.of(injector, qualifiers, view, null);
      }
    }
    return null;
  }

  @Override
  public @Nullable List<Tag> qualifiers(Bean wanted, Type as) {
    List<Tag> tags =
        wanted.proxied() && !isProxyable(as.raw()) ? null : super.qualifiers(wanted, as);
    return tags != null && tags.isEmpty() && mayHaveImplicitRival(wanted, as.raw()) ? null : tags;
  }

  /**
   * Where all classes are discovered, a plain one is a bean too. A working injection rules that
   * out.
   */
  private boolean mayHaveImplicitRival(Bean wanted, JavaClass as) {
    return as.isInView()
        && !containers.isInjectedByClass(as)
        && Stream.concat(Stream.of(as), containers.program().subtypes(as).stream())
            .filter(
                type ->
                    type.isConcrete() && (wanted.factory() != null || type != wanted.type().raw()))
            .filter(type -> !type.marks().has("jakarta.enterprise.inject.Vetoed"))
            .anyMatch(
                type ->
                    type.members().constructors().stream()
                        .anyMatch(each -> each.parameters().isEmpty()));
  }

  /** The first injection point of a type is what makes the container check this. */
  private boolean isProxyable(JavaClass type) {
    if (type.isInterface() || !type.hasKnownMembers()) {
      return true;
    }
    return !type.isFinal()
        && type.members().effective().stream()
            .noneMatch(method -> method.isFinal() && method.isVirtual())
        && (containers.isInjectedByClass(type)
            || type.members().constructors().stream()
                .anyMatch(each -> each.parameters().isEmpty() && !each.isPrivate()));
  }
}
