package dev.proxylint.fix;

import dev.proxylint.api.Fix;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Idioms;
import dev.proxylint.container.Injection;
import dev.proxylint.container.Lifetime;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.Routine;
import dev.proxylint.model.TypeDecl;
import dev.proxylint.read.java.Tokens;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts a provider in place of a captured bean, and fetches the bean where it is used. */
final class ProviderUse {
  private final Fixes fixes;
  private final Application app;
  private final Injection point;
  private final Bean captured;
  private final JavaClass type;

  ProviderUse(Fixes fixes, Injection point, Bean captured) {
    this.fixes = fixes;
    this.app = fixes.app();
    this.point = point;
    this.captured = captured;
    this.type = point.holder().type().raw();
  }

  Optional<Fix> fix() {
    JavaField field = point.field();
    JavaMethod constructor = point.method();
    Idioms idioms = point.holder().container().idioms();
    String injector = idioms.injector(point.holder());
    Idioms.Provider provider = idioms.provider(point.holder());
    List<Bean> given = app.containers().resolve(point);
    if (field == null
        || injector == null
        || provider == null
        || given.size() != 1
        || !isPlain(field)) {
      return Optional.empty();
    }
    Patch patch = fixes.patch(type);
    FieldReads reads = FieldReads.of(fixes, field, constructor);
    if (reads == null || !canFetch(reads, given.get(0))) {
      return Optional.empty();
    }
    Tokens tokens = patch.tokens();
    String wrapper =
        patch.names().of(constructor == null ? provider.type() : provider.functional());
    if (constructor != null
        && !new ProviderConstructor(patch, point, constructor).rewrite(wrapper, injector)) {
      return Optional.empty();
    }
    int name = tokens.at(field.site());
    String written = tokens.text(tokens.startOfType(name - 1), name - 1);
    patch.wrapType(name, wrapper);
    String fetch = "." + provider.getter() + "()";
    for (JavaMethod method : reads.methods()) {
      if (given.get(0).lifetime().isPerHolder() && !reads.isReadOnce(method)) {
        fetchOnce(patch, method, reads.tokensIn(method), field.name(), written, fetch);
      } else {
        reads.tokensIn(method).forEach(read -> patch.after(read, fetch));
      }
    }
    return patch.titled("Fetch the " + point.type().raw().display() + " from a provider");
  }

  /** One bean, asked for by type and always there, in a field of the holder's own class. */
  private boolean isPlain(JavaField field) {
    Tokens tokens = fixes.layout(field.site().file()).tokens();
    int name = tokens.at(field.site());
    JavaMethod method = point.method();
    boolean byTypeAlone =
        Stream.concat(point.marks().direct().stream(), field.marks().direct().stream())
            .noneMatch(
                mark ->
                    mark.value("required").isFalse()
                        || mark.value("optional").isTrue()
                        || List.of("Resource", "EJB", "Nullable")
                            .contains(mark.written().simpleName()));
    // Nothing removes the stateful session beans that a provider hands out.
    return captured.lifetime().span() != Lifetime.Span.CLIENT
        && point.form() == Injection.Form.DIRECT
        && point.reference().isEmpty()
        && byTypeAlone
        && field.owner() == type
        && type.decl().kind() == TypeDecl.Kind.CLASS
        && app.program().subtypes(type).isEmpty()
        && field.type().equals(point.type())
        && !field.type().isPrimitive()
        && tokens.is(name + 1, ";")
        && !tokens.is(name - 1, ",")
        && (method == null || method.isConstructor());
  }

  private boolean canFetch(FieldReads reads, Bean given) {
    Timing timing = new Timing(app);
    for (JavaMethod method : reads.methods()) {
      for (Routine reader : reads.routinesIn(method)) {
        if (timing.mayRunOutsideService(reader)
            || (captured.lifetime().needsRequest() && timing.mayRunOutsideRequest(reader))) {
          return false;
        }
      }
    }
    return !given.lifetime().isPerHolder() || new CarriedState(app, reads, given).isAbsent();
  }

  /** A local variable of the field's name hides the field, so the rest of the method stays. */
  private static void fetchOnce(
      Patch patch, JavaMethod method, List<Integer> reads, String name, String type, String fetch) {
    Layout layout = patch.layout();
    int open = layout.opening(method.site());
    patch.insert(
        layout.after(open),
        layout.gapBefore(open + 1) + type + " " + name + " = this." + name + fetch + ";");
    for (int read : reads) {
      if (patch.tokens().is(read - 1, ".")) {
        patch.replace(read - 2, read, name);
      }
    }
  }
}
