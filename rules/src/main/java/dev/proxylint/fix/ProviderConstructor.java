package dev.proxylint.fix;

import dev.proxylint.container.Injection;
import dev.proxylint.model.Code;
import dev.proxylint.model.Variable;
import dev.proxylint.read.java.Tokens;
import dev.proxylint.resolve.Body;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaMethod;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Lets a constructor take a provider. Tests and other code that is not in view may call it, so its
 * old signature stays, in a second constructor that hands on a lambda.
 */
final class ProviderConstructor {
  private final Patch patch;
  private final Tokens tokens;
  private final Injection point;
  private final JavaMethod constructor;

  ProviderConstructor(Patch patch, Injection point, JavaMethod constructor) {
    this.patch = patch;
    this.tokens = patch.tokens();
    this.point = point;
    this.constructor = constructor;
  }

  /** Says whether it could. */
  boolean rewrite(String wrapper, String injector) {
    Variable parameter = point.parameter();
    if (parameter == null || !isRewritable(parameter)) {
      return false;
    }
    int name = tokens.at(parameter.site());
    patch.wrapType(name, wrapper);
    Layout layout = patch.layout();
    int first = tokens.first(constructor.decl().extent());
    if (!point.holder().container().wiring().injects(constructor.marks())) {
      patch.before(first, "@" + patch.names().of(injector) + layout.gapBefore(first));
    }
    patch.insert(layout.after(tokens.last(constructor.decl().extent())), oldSignature(parameter));
    return true;
  }

  private boolean isRewritable(Variable parameter) {
    if (constructor.isImplicit()
        || constructor.decl().varargs()
        || !constructor.decl().typeParameters().isEmpty()) {
      return false;
    }
    Body body = constructor.body();
    List<Code.Local> reads = body.readsOf(parameter);
    JavaClass wanted = point.type().raw();
    // A lambda would fit both constructors if the bean's type is a functional interface.
    boolean mayBeFunctional =
        wanted.hasKnownMembers()
            ? wanted.isInterface()
                && wanted.members().effective().stream()
                    .filter(JavaMethod::isAbstract)
                    .allMatch(each -> each.parameters().isEmpty())
                && wanted.members().effective().stream().filter(JavaMethod::isAbstract).count() == 1
            : !wanted.isInView() || wanted.isInterface();
    return !mayBeFunctional
        && constructor.scope().type(parameter.type()).equals(point.type())
        && reads.size() == 1
        && body.parent(reads.get(0)) instanceof Code.Assign assign
        && body.field(assign.target()) == point.field()
        && constructor.parameters().stream()
            .noneMatch(each -> tokens.is(tokens.at(each.site()) + 1, "["));
  }

  private String oldSignature(Variable wrapped) {
    Layout layout = patch.layout();
    JavaClass owner = constructor.owner();
    String newLine = "\n" + layout.memberIndent(owner);
    String access = Modifier.toString(constructor.modifiers());
    int close = tokens.closing(tokens.at(constructor.site()) + 1);
    int open = layout.opening(constructor.site());
    String declared =
        constructor.parameters().stream()
            .map(this::withoutAnnotations)
            .collect(Collectors.joining(", "));
    String passed =
        constructor.parameters().stream()
            .map(each -> (each == wrapped ? "() -> " : "") + each.name())
            .collect(Collectors.joining(", "));
    return "\n"
        + newLine
        + (access.isEmpty() ? "" : access + " ")
        + owner.simpleName()
        + "("
        + declared
        + ") "
        + (open > close + 1 ? tokens.text(close + 1, open - 1) + " " : "")
        + "{"
        + newLine
        + layout.step(owner)
        + "this("
        + passed
        + ");"
        + newLine
        + "}";
  }

  private String withoutAnnotations(Variable parameter) {
    int name = tokens.at(parameter.site());
    int last = name - 1;
    while (tokens.is(last, "]")) {
      last -= 2;
    }
    return tokens.text(tokens.startOfType(last), name);
  }
}
