package dev.proxylint.rule.proxy;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Container;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.Creation;
import dev.proxylint.model.Code;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.JavaField;
import dev.proxylint.resolve.JavaMethod;
import dev.proxylint.rule.Draft;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** {@code new} on a class that depends on advice or on injection into its fields. */
final class UnmanagedInstance implements Rule.OnCall {
  @Override
  public RuleId id() {
    return RuleId.UNMANAGED_INSTANCE;
  }

  @Override
  public Set<String> names(Application app) {
    return app.candidates().stream().map(JavaClass::simpleName).collect(Collectors.toSet());
  }

  @Override
  public Word word() {
    return Word.CREATED;
  }

  @Override
  public void check(Application app, CallSite call, Findings findings) {
    if (!(call.invocation() instanceof Code.New creation)
        || !call.callee().receiver().raw().isInView()) {
      return;
    }
    JavaClass type = call.callee().receiver().raw();
    JavaMethod constructor = call.callee().method();
    // A constructor that the caller cannot see belongs to another version of the class.
    if (constructor != null
        && constructor.isPackagePrivate()
        && !type.packageName().equals(call.routine().top().method().owner().packageName())) {
      return;
    }
    for (Container container : app.containers().around(type)) {
      if (container.wiring().injectsOnCreation(type)) {
        return;
      }
      Creation made = new Creation(app, call, type, container);
      JavaField empty = made.emptyField();
      Advice lost = empty == null ? made.lostAdvice() : null;
      if (empty != null || lost != null) {
        String name = container.wording().name();
        Draft finding =
            findings
                .at(
                    creation.site(),
                    "this "
                        + type.display()
                        + (empty != null
                            ? " will have `" + empty.name() + "` null"
                            : " will run without " + Objects.requireNonNull(lost).name()))
                .label("made with `new`, so " + name + " neither injects nor intercepts it")
                .advise(
                    "have "
                        + name
                        + " make it: inject the "
                        + type.display()
                        + ", or "
                        + container.wording().provider().replace("%s", type.display()));
        finding.because(
            empty != null ? empty.site() : Objects.requireNonNull(lost).site(),
            empty != null ? "only the container fills this" : "only the container applies this");
        return;
      }
    }
  }
}
