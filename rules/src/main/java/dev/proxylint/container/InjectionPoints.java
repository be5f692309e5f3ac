package dev.proxylint.container;

import dev.proxylint.model.Code;
import dev.proxylint.model.Site;
import dev.proxylint.model.Variable;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Marks;
import dev.proxylint.resolve.Type;
import dev.proxylint.resolve.Uses;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the injection points of a bean, the way that all containers have in common. */
public final class InjectionPoints {
  private static final List<String> PROVIDERS =
      List.of(
          "jakarta.inject.Provider",
          "org.springframework.beans.factory.ObjectFactory",
          "io.micronaut.context.BeanProvider");

  private InjectionPoints() {}

  /** The parameters of its factory or constructor, then its annotated fields and methods. */
  public static List<Injection> of(Bean bean, boolean soleConstructorCounts) {
    Wiring wiring = bean.container().wiring();
    JavaClass type = bean.type().raw();
    JavaMethod maker =
        bean.factory() != null
            ? bean.factory()
            : constructorOf(type, wiring, soleConstructorCounts);
    List<Injection> points = new ArrayList<>(maker == null ? List.of() : parameters(bean, maker));
    if (bean.factory() == null
        || (bean.origin() == Bean.Origin.FACTORY_METHOD && wiring.managesProducts())) {
      points.addAll(members(bean));
    }
    return points;
  }

  /** Its annotated fields and methods. */
  public static List<Injection> members(Bean bean) {
    Wiring wiring = bean.container().wiring();
    JavaClass type = bean.type().raw();
    List<Injection> points = new ArrayList<>();
    if (type.isInView()) {
      for (JavaField field : type.members().instanceFields()) {
        if (wiring.injects(field.marks())) {
          Type wanted = field.type().with(bean.type().as(field.owner()).bindings());
          points.add(
              point(bean, field.site(), wanted, field.name(), field.marks(), field, null, null));
        }
      }
      for (JavaMethod method : type.members().effective()) {
        if (!method.isStatic()
            && method.hasCode()
            && wiring.injects(method.marks())
            && wiring.productOf(method) == null) {
          points.addAll(parameters(bean, method));
        }
      }
    }
    return points;
  }

  public static List<Injection> parameters(Bean bean, JavaMethod method) {
    List<Injection> points = new ArrayList<>();
    for (int i = 0; i < method.parameters().size(); i++) {
      Variable parameter = method.parameters().get(i);
      Type wanted = method.parameterTypes().get(i).with(bean.type().as(method.owner()).bindings());
      boolean isSetter =
          !method.isConstructor() && method != bean.factory() && parameter.annotations().isEmpty();
      Marks marks = isSetter ? method.marks() : method.marks(parameter);
      JavaField kept = keptIn(method, parameter, 0);
      points.add(
          point(bean, parameter.site(), wanted, parameter.name(), marks, kept, method, parameter));
    }
    return points;
  }

  /** A request for a bean by type, as a look-up makes it. */
  public static Injection byType(Bean holder, Type type, Site site) {
    return point(holder, site, type, "", Marks.NONE, null, null, null);
  }

  /**
   * The field in which a parameter ends up: at once, or through a constructor that it is given to.
   */
  public static @Nullable JavaField keptIn(JavaMethod method, Variable parameter, int depth) {
    Body body = method.body();
    for (Code.Local read : body.readsOf(parameter)) {
      for (Code use : body.destinations(read)) {
        JavaField field = keptIn(body, use, depth);
        if (field != null) {
          return field;
        }
      }
    }
    return null;
  }

  /** The field in which a value ends up. */
  public static @Nullable JavaField keptIn(Body body, Code value, int depth) {
    Code parent = body.parent(value);
    if (parent instanceof Code.Assign assign) {
      return body.field(assign.target());
    }
    int index = body.argumentIndex(value);
    if (index < 0 || depth > 4 || !(parent instanceof Code.Invocation call)) {
      return null;
    }
    if (Uses.nameOf(call).equals("requireNonNull") || Uses.nameOf(call).equals("checkNotNull")) {
      return keptIn(body, call, depth + 1);
    }
    JavaMethod callee = body.callee(call).method();
    boolean stores = callee != null && (callee.isConstructor() || callee.name().startsWith("set"));
    return callee != null && stores && callee.hasCode() && index < callee.parameters().size()
        ? keptIn(callee, callee.parameters().get(index), depth + 1)
        : null;
  }

  private static @Nullable JavaMethod constructorOf(JavaClass type, Wiring wiring, boolean sole) {
    List<JavaMethod> constructors = type.isInView() ? type.members().constructors() : List.of();
    for (JavaMethod constructor : constructors) {
      if (wiring.injects(constructor.marks())) {
        return constructor;
      }
    }
    return sole && constructors.size() == 1 ? constructors.get(0) : null;
  }

  private static Injection point(
      Bean holder,
      Site site,
      Type declared,
      String name,
      Marks marks,
      @Nullable JavaField field,
      @Nullable JavaMethod method,
      @Nullable Variable parameter) {
    Type type = declared.raw().is("java.util.Optional") ? declared.argument(0) : declared;
    Injection.Form form = Injection.Form.DIRECT;
    if (PROVIDERS.stream().anyMatch(type::isA) && !type.raw().isInView()) {
      form = Injection.Form.PROVIDER;
      type = type.argument(0);
    } else if (type.dimensions() > 0
        || (type.isA("java.util.Collection") && !type.raw().isInView())) {
      form = Injection.Form.COLLECTION;
      type = type.element();
    } else if (type.raw().is("java.util.Map")) {
      form = Injection.Form.COLLECTION;
      type = type.argument(1);
    }
    return new Injection(holder, site, type, form, name, "", marks, field, method, parameter);
  }
}
