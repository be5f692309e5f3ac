package dev.proxylint.container.guice;

import dev.proxylint.container.Lifetime;
import dev.proxylint.model.Code;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Site;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.Scope;
import dev.proxylint.resolve.Use;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One {@code bind(..)} statement.
 *
 * @param qualifier what {@code annotatedWith} names: an annotation's simple name, or a name
 * @param target the class that Guice constructs; null for a provider or an instance
 * @param scope null if the statement gives none
 */
record Binding(
    JavaClass key,
    String qualifier,
    @Nullable JavaClass target,
    @Nullable Lifetime scope,
    boolean eager,
    JavaClass module,
    Site site) {
  /** The bindings in all modules in view. */
  static List<Binding> allIn(Program program) {
    List<Binding> found = new ArrayList<>();
    for (JavaSource file : program.filesWith(Word.CALLED, "bind")) {
      for (Use use :
          file.has(Word.PACKAGE, "com.google.inject")
              ? program.uses().named("bind", file)
              : List.<Use>of()) {
        List<Code> arguments = use.invocation().arguments();
        JavaClass key = arguments.size() == 1 ? classIn(use.body(), arguments.get(0)) : null;
        if (key != null) {
          found.add(read(use, key));
        }
      }
    }
    return found;
  }

  private static Binding read(Use use, JavaClass key) {
    Body body = use.body();
    String qualifier = "";
    JavaClass target = key;
    Lifetime scope = null;
    boolean eager = false;
    for (Code at = use.invocation();
        body.parent(at) instanceof Code.Call next && next.target() == at;
        at = next) {
      Code argument = next.arguments().isEmpty() ? Code.NOTHING : next.arguments().get(0);
      switch (next.name()) {
        case "annotatedWith" -> qualifier = qualifierIn(body, argument);
        case "to" -> target = classIn(body, argument);
        case "in" -> scope = GuiceScopes.named(body.constant(argument));
        case "asEagerSingleton", "toInstance" -> {
          scope = Lifetime.SINGLETON;
          eager = true;
          target = next.name().equals("toInstance") ? null : target;
        }
        default -> target = null;
      }
    }
    return new Binding(key, qualifier, target, scope, eager, use.owner(), use.invocation().site());
  }

  private static String qualifierIn(Body body, Code argument) {
    JavaClass annotation = classIn(body, argument);
    if (annotation != null) {
      return annotation.simpleName();
    }
    String name =
        argument instanceof Code.Call named && named.arguments().size() == 1
            ? body.constant(named.arguments().get(0)).symbol()
            : "";
    return name.isEmpty() ? "?" : name;
  }

  /** The class in {@code X.class} or {@code new TypeLiteral<X>() {}}. */
  private static @Nullable JavaClass classIn(Body body, Code argument) {
    Scope scope = body.method().scope();
    if (argument instanceof Code.New literal && literal.type().simpleName().equals("TypeLiteral")) {
      return scope.type(literal.type()).argument(0).raw();
    }
    return argument instanceof Code.ClassLiteral literal ? scope.type(literal.type()).raw() : null;
  }
}
