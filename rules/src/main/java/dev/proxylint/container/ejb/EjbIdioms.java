package dev.proxylint.container.ejb;

import dev.proxylint.container.Bean;
import dev.proxylint.container.Containers;
import dev.proxylint.container.cdi.CdiIdioms;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The code that an EJB container accepts. */
final class EjbIdioms extends CdiIdioms {
  EjbIdioms(Containers containers) {
    super(containers);
  }

  /** A stateful bean must not be entered twice, and a message-driven one has no business view. */
  @Override
  public @Nullable Handle self(Bean bean, JavaMethod wanted, List<Type> views) {
    JavaClass type = bean.type().raw();
    if (!wanted.isPublic() || !(has(type, "Stateless") || has(type, "Singleton"))) {
      return null;
    }
    // A class literal has no type arguments, so a generic view would make the call unchecked.
    return views.stream()
        .filter(view -> view.arguments().isEmpty() && isLocalView(type, view.raw()))
        .findFirst()
        .map(
            view ->
                new Handle(
                    List.of(Tag.of(standard(bean, "annotation.Resource"))),
                    view,
                    Handle.Route.CONTEXT,
                    standard(bean, "ejb.SessionContext"),
                    "getBusinessObject"))
        .orElse(null);
  }

  @Override
  public boolean isPooled(Bean bean) {
    return has(bean.type().raw(), "Stateless");
  }

  /** A remote view would copy the arguments. */
  private static boolean isLocalView(JavaClass type, JavaClass view) {
    List<JavaClass> implemented =
        type.supertypes().stream()
            .skip(type.superclass() == null ? 0 : 1)
            .map(Type::raw)
            .filter(each -> !each.is("java.io.Serializable") && !each.is("java.io.Externalizable"))
            .filter(each -> each.keys().stream().noneMatch(key -> key.startsWith(Ejb.PACKAGE)))
            .toList();
    boolean designated =
        has(type, "Remote")
            || has(type, "Local")
            || type.marks().has("jakarta.jws.WebService")
            || implemented.stream().anyMatch(each -> has(each, "Local") || has(each, "Remote"));
    if (view == type) {
      return has(type, "LocalBean") || (implemented.isEmpty() && !designated);
    }
    List<JavaClass> listed =
        type.marks()
            .direct(Ejb.PACKAGE + "Local")
            .map(mark -> mark.value("value").classes())
            .orElse(List.of());
    if (listed.contains(view) || (implemented.contains(view) && has(view, "Local"))) {
      return true;
    }
    return implemented.contains(view)
        && view.isInView()
        && !has(view, "Remote")
        && (has(type, "Local") ? listed.isEmpty() : !designated && !has(type, "LocalBean"));
  }

  private static boolean has(JavaClass type, String annotation) {
    return type.marks().has(Ejb.PACKAGE + annotation);
  }
}
