package dev.proxylint.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proxylint.api.Request;
import dev.proxylint.api.RuleId;
import dev.proxylint.config.Configuration;
import dev.proxylint.container.Advice;
import dev.proxylint.container.Choice;
import dev.proxylint.container.Containers;
import dev.proxylint.container.spring.Spring;
import dev.proxylint.flow.Application;
import dev.proxylint.flow.CallSite;
import dev.proxylint.flow.SelfCall;
import dev.proxylint.model.Project;
import dev.proxylint.model.Site;
import dev.proxylint.read.classes.ClassPath;
import dev.proxylint.resolve.JavaClass;
import dev.proxylint.resolve.LibraryCalls;
import dev.proxylint.resolve.Program;
import dev.proxylint.rule.Findings;
import dev.proxylint.rule.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A rule that fails is reported with its file, and loses no other finding. */
class AnalysisTest {
  private static final String BEAN =
      """
      import org.springframework.transaction.annotation.*;
      @org.springframework.stereotype.Service public class %s {
        public void place() { audit(); }
        @Transactional(propagation = Propagation.REQUIRES_NEW) public void audit() {}
      }
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeBeans() throws IOException {
    for (String name : List.of("A", "B", "C")) {
      Files.writeString(folder.resolve(name + ".java"), BEAN.formatted(name));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"class", "call", "self-call"})
  void aFailureNamesRuleAndFile(String kind) throws IOException {
    assertOnlyOneFileIsLost(
        kind,
        () -> {
          throw new IllegalStateException("broken");
        },
        "broken");
  }

  @Test
  void soDoesEndlessRecursion() throws IOException {
    assertOnlyOneFileIsLost("class", AnalysisTest::recurse, "StackOverflowError");
  }

  @Test
  void cancellingIsNoFailure() {
    Runnable cancel =
        () -> {
          throw new CancellationException();
        };

    assertThatThrownBy(() -> run(new OnClass(cancel))).isInstanceOf(CancellationException.class);
  }

  private void assertOnlyOneFileIsLost(String kind, Runnable fault, String cause)
      throws IOException {
    Analysis analysis =
        run(
            switch (kind) {
              case "class" -> new OnClass(fault);
              case "call" -> new OnCall(fault);
              default -> new OnSelfCall(fault);
            });

    assertThat(analysis.failures())
        .singleElement()
        .asString()
        .contains(folder.resolve("B.java").toString(), "ScopeMismatch", cause);
    assertThat(analysis.drafts())
        .extracting(draft -> draft.rule().id() + " " + draft.site().file().getFileName())
        .containsExactlyInAnyOrder(
            "ScopeMismatch A.java",
            "ScopeMismatch C.java",
            "SelfInvokedTransaction A.java",
            "SelfInvokedTransaction B.java",
            "SelfInvokedTransaction C.java");
  }

  private Analysis run(Rule first) throws IOException {
    Request request = Request.of(List.of(folder));
    Workspace workspace = new Workspace();
    Project project = workspace.project(request);
    var sources = workspace.sources(project, request, new Texts(project, request));
    try (ClassPath classes = new ClassPath(List.of(), problem -> {})) {
      Program program =
          new Program(
              project, sources, classes, new LibraryCalls(Configuration.DEFAULT.calls()), () -> {});
      Application app =
          new Application(
              new Containers(
                  program,
                  module -> Choice.NONE,
                  Configuration.DEFAULT.advice(),
                  List.of(Spring::new)));
      Analysis analysis =
          new Analysis(app, new Subjects(app, program.sources(), true, false), request);
      analysis.run(Stream.concat(Stream.of(first), Analysis.allRules().stream()).toList());
      return analysis;
    }
  }

  @SuppressWarnings("InfiniteRecursion")
  private static void recurse() {
    recurse();
  }

  /** Reports whatever it is shown, but fails in B.java. */
  private interface Faulty {
    Runnable fault();

    default void report(Site site, Findings findings) {
      if (site.file().endsWith("B.java")) {
        fault().run();
      }
      findings.at(site, "seen");
    }
  }

  private record OnClass(RuleId id, Runnable fault) implements Rule.OnClass, Faulty {
    OnClass(Runnable fault) {
      this(RuleId.SCOPE_MISMATCH, fault);
    }

    @Override
    public void check(Application app, JavaClass type, Findings findings) {
      report(type.decl().site(), findings);
    }
  }

  private record OnCall(RuleId id, Runnable fault) implements Rule.OnCall, Faulty {
    OnCall(Runnable fault) {
      this(RuleId.SCOPE_MISMATCH, fault);
    }

    @Override
    public Set<String> names(Application app) {
      return Set.of("audit");
    }

    @Override
    public void check(Application app, CallSite call, Findings findings) {
      report(call.site(), findings);
    }
  }

  private record OnSelfCall(RuleId id, Advice.Kind kind, Runnable fault)
      implements Rule.OnSelfCall, Faulty {
    OnSelfCall(Runnable fault) {
      this(RuleId.SCOPE_MISMATCH, Advice.Kind.TRANSACTION, fault);
    }

    @Override
    public void check(Application app, SelfCall call, Findings findings) {
      report(call.site(), findings);
    }
  }
}
