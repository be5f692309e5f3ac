package dev.proxylint.rule.scope;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Bean;
import dev.proxylint.container.Container;
import dev.proxylint.container.Lifetime;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Lookups;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Site;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Program;
import dev.proxylint.resolve.Use;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A look-up passes constructor arguments to a singleton, which drops them. */
final class ArgumentsToSingleton implements Rule.OnClass {
  private static final List<String> FETCHING = List.of("getBean", "getObject");

  @Override
  public RuleId id() {
    return RuleId.ARGUMENTS_TO_SINGLETON;
  }

  @Override
  public List<JavaSource> alsoIn(Program program) {
    return program.filesWith(Word.CALLED, "getBean");
  }

  @Override
  public void check(Application app, JavaClass type, Findings findings) {
    for (String name : FETCHING) {
      for (Use use :
          type.source().has(Word.CALLED, name) && type.outer() == null
              ? app.program().uses().named(name, type.source())
              : List.<Use>of()) {
        for (CallSite call : app.graph().sitesOf(use)) {
          Bean bean =
              Lookups.constructorArguments(call).isEmpty() ? null : Lookups.beanOf(app, call);
          check(bean, call.site(), findings);
        }
      }
    }
    Container container = app.containers().of(type);
    if (container != null) {
      container
          .wiring()
          .lookupMethods(type)
          .forEach(
              (method, bean) ->
                  check(method.parameters().isEmpty() ? null : bean, method.site(), findings));
    }
  }

  private static void check(@Nullable Bean bean, Site site, Findings findings) {
    if (bean != null
        && bean.lifetime().equals(Lifetime.SINGLETON)
        && bean.origin() != Bean.Origin.PRESUMED) {
      findings
          .at(site, bean.display() + " is a singleton, so these arguments are dropped")
          .because(bean.site(), "declared here with no other scope")
          .note(
              bean.lazy()
                  ? "the first caller's arguments make the bean, and all later callers get that one"
                  : "every caller gets the instance that was made at start-up")
          .advise("make it a prototype, or build it in a factory");
    }
  }
}
