package dev.proxylint.container.spring;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Containers;
import dev.proxylint.container.Idioms;
import dev.proxylint.container.InjectionPoints;
import dev.proxylint.container.Lifetime;
import dev.proxylint.resolve.Element;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Type;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The code that Spring accepts. */
final class SpringIdioms implements Idioms {
  private static final String FACTORY = "org.springframework.beans.factory.";
  private static final String AUTOWIRED = FACTORY + "annotation.Autowired";
  private static final Provider PROVIDER =
      new Provider(FACTORY + "ObjectProvider", FACTORY + "ObjectFactory", "getObject");

  private final Spring spring;
  private final Containers containers;

  SpringIdioms(Spring spring) {
    this.spring = spring;
    this.containers = spring.containers;
  }

  /** A provider, because Boot refuses a plain self field since 2.6, and so does an async bean. */
  @Override
  public @Nullable Handle self(Bean bean, JavaMethod wanted, List<Type> views) {
    String injector = injector(bean);
    Provider provider = provider(bean);
    // In any other scope the provider may answer with another instance.
    if (injector == null
        || provider == null
        || bean.lifetime().span() != Lifetime.Span.APPLICATION) {
      return null;
    }
    for (Type view : views) {
      List<Tag> qualifiers = isOffered(bean, view) ? distinguish(bean, view) : null;
      if (qualifiers != null) {
        return Handle.of(injector, qualifiers, view, provider);
      }
    }
    return null;
  }

  @Override
  public @Nullable String injector(Bean holder) {
    // XML alone does not switch annotations on; one that is there already shows that they are.
    boolean injected =
        switch (holder.origin()) {
          case ANNOTATION, FACTORY_METHOD -> true;
          case XML, CODE -> !InjectionPoints.members(holder).isEmpty();
          default -> false;
        };
    boolean madeBeforeInjection =
        Stream.of("BeanPostProcessor", "BeanFactoryPostProcessor")
            .anyMatch(name -> holder.type().isA(FACTORY + "config." + name));
    return injected && !madeBeforeInjection ? AUTOWIRED : null;
  }

  @Override
  public @Nullable Provider provider(Bean holder) {
    return spring.setup(holder.home()).version().atLeast(4, 3) ? PROVIDER : null;
  }

  @Override
  public @Nullable List<Tag> qualifiers(Bean wanted, Type as) {
    // Such a bean is never injected, or is not what its type would ask for.
    boolean doubtful =
        wanted
                .marks()
                .find(Definitions.BEAN)
                .filter(mark -> mark.value("autowireCandidate").isFalse())
                .isPresent()
            || as.isA(FACTORY + "FactoryBean")
            || as.raw().simpleName().endsWith("FactoryBean");
    return doubtful || !isOffered(wanted, as) ? null : distinguish(wanted, as);
  }

  @Override
  public boolean callsDuringSetUp(JavaClass type, JavaMethod method) {
    return (method.name().startsWith("set")
            && type.ancestors().stream().anyMatch(each -> each.simpleName().endsWith("Aware")))
        || (method.name().equals("getObjectType") && type.isA(FACTORY + "FactoryBean"));
  }

  @Override
  public boolean isConditional(Element definition) {
    return definition.marks().merged().stream()
        .map(mark -> mark.written().simpleName())
        .anyMatch(name -> name.startsWith("Conditional") || name.equals("Profile"));
  }

  /** Whether a look-up by this type finds the bean, whatever proxy stands in for it. */
  private boolean isOffered(Bean bean, Type view) {
    JavaMethod factory = bean.factory();
    JavaClass type = bean.type().raw();
    if (factory != null && !factory.returnType().raw().isA(view.raw())) {
      return false;
    }
    if (view.raw().isInterface() || !containers.isAdvised(type)) {
      return true;
    }
    // The proxy for @Async alone follows @EnableAsync, not the application's other settings.
    boolean mayUseInterfaces =
        !spring.proxyTypes.hasSynchronousAdvice(type)
            && type.ancestors().stream().anyMatch(ProxyTypes::countsAsInterface);
    return !mayUseInterfaces && spring.proxyTypes.isSubclassed(type);
  }

  /** A library may bring more beans of its own types, so those always go by name. */
  private @Nullable List<Tag> distinguish(Bean bean, Type view) {
    if (view.raw().isInView()
        && containers.assignableTo(view, containers.platform(bean.home())).stream()
            .allMatch(other -> other.site().equals(bean.site()))
        && bean.marks()
            .find(Definitions.BEAN)
            .filter(mark -> mark.value("defaultCandidate").isFalse())
            .isEmpty()) {
      return List.of();
    }
    boolean nameInView =
        bean.marks().merged().stream()
            .filter(
                mark ->
                    mark.is(Definitions.BEAN)
                        || mark.type().packageName().equals("org.springframework.stereotype"))
            .flatMap(mark -> mark.value("value", "name").elements().stream())
            .allMatch(name -> name.string() != null);
    return bean.names().isEmpty() || !nameInView
        ? null
        : List.of(new Tag(FACTORY + "annotation.Qualifier", bean.names().get(0)));
  }
}
