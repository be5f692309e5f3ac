package dev.proxylint.container;

import dev.proxylint.model.Code;
import dev.proxylint.model.JavaSource;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.resolve.Marks;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What factory methods make. */
public final class Products {
  private Products() {}

  /**
   * The class that a method builds with {@code new}, if there is just one; else what it declares.
   */
  public static Type typeOf(JavaMethod factory) {
    Set<Type> made = new LinkedHashSet<>();
    collect(factory, made, 0);
    Type only = made.size() == 1 ? made.iterator().next() : null;
    return only == null || only.raw() == factory.returnType().raw() ? factory.returnType() : only;
  }

  /** The methods that have one of these annotations, in the files that mention a name. */
  public static List<JavaMethod> annotated(
      Program program, List<JavaSource> files, Predicate<Marks> wanted) {
    List<JavaMethod> methods = new ArrayList<>();
    for (JavaClass type : program.classesIn(files)) {
      type.members().declared().stream()
          .filter(method -> wanted.test(method.marks()))
          .forEach(methods::add);
    }
    return methods;
  }

  private static void collect(JavaMethod method, Set<Type> made, int depth) {
    Body body = method.body();
    for (Code value : body.returned()) {
      for (Code origin : body.origins(value)) {
        JavaMethod helper =
            origin instanceof Code.Call call && call.target() == null
                ? body.callee(call).method()
                : null;
        if (origin instanceof Code.New creation) {
          made.add(method.scope().type(creation.type()));
        } else if (helper != null && helper.owner() == method.owner() && depth < 3) {
          collect(helper, made, depth + 1);
        } else if (!(origin instanceof Code.Literal)) {
          made.add(method.returnType());
        }
      }
    }
  }
}
