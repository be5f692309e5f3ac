package dev.proxylint.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.jspecify.annotations.Nullable;

/** What must come of running a program in a container. */
@FunctionalInterface
public interface Outcome {
  void check(Container container, Program program, Scenario scenario) throws Exception;

  /** The container starts, and the scenario observes this. */
  static Outcome gives(@Nullable Object expected) {
    return (container, program, scenario) -> {
      try (Application application = container.start(program)) {
        assertThat(scenario.run(application)).isEqualTo(expected);
      }
    };
  }

  /** The container starts, and the scenario throws. The text is sought in the stack trace. */
  static Outcome fails(String cause) {
    return (container, program, scenario) -> {
      try (Application application = container.start(program)) {
        assertThatThrownBy(() -> scenario.run(application)).hasStackTraceContaining(cause);
      }
    };
  }

  /** The container does not start. The text is sought in the stack trace. */
  static Outcome refused(String cause) {
    return (container, program, scenario) ->
        assertThatThrownBy(() -> container.start(program).close()).hasStackTraceContaining(cause);
  }
}
