package dev.proxylint.rule;

import dev.proxylint.api.RuleId;
import dev.proxylint.container.Advice;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.SelfCall;
import dev.proxylint.model.JavaSource;
import dev.proxylint.model.Word;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.Program;
import java.util.List;
import java.util.Set;

/** One rule. It asks the application questions and words what it finds. */
public sealed interface Rule {
  RuleId id();

  /** A rule about classes and what runs on their instances. */
  non-sealed interface OnClass extends Rule {
    void check(Application app, JavaClass type, Findings findings);

    /** Files that matter to it even if they hold no bean. */
    default List<JavaSource> alsoIn(Program program) {
      return List.of();
    }
  }

  /** A rule about calls and creations, in any class. */
  non-sealed interface OnCall extends Rule {
    /** The names of all methods and classes whose invocation it may report. */
    Set<String> names(Application app);

    /** How a file uses those names. */
    default Word word() {
      return Word.CALLED;
    }

    void check(Application app, CallSite call, Findings findings);
  }

  /** A rule about calls on {@code this} that skip one kind of advice. */
  non-sealed interface OnSelfCall extends Rule {
    Advice.Kind kind();

    void check(Application app, SelfCall call, Findings findings);
  }
}
