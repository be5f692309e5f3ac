package dev.proxylint.spring;

import static dev.proxylint.api.RuleId.SELF_INVOKED_ASYNC;
import static dev.proxylint.api.RuleId.SELF_INVOKED_TRANSACTION;
import static dev.proxylint.harness.Outcome.gives;
import static dev.proxylint.harness.Outcome.refused;
import static dev.proxylint.harness.Scenario.rowsAfterFailedOrder;

import dev.proxylint.api.RuleId;
import dev.proxylint.harness.PageProofs;
import dev.proxylint.harness.Program;
import dev.proxylint.harness.Scenario;
import org.junit.jupiter.api.Test;

/** What the rule pages say that Spring Boot does otherwise than the bare framework. */
class SpringBootTest {
  private static final String SELF_FIELD =
      """
      @org.springframework.stereotype.Service
      class Orders {
        @org.springframework.beans.factory.annotation.Autowired Orders self;
      }
      """;

  @Test
  void onlyBootRefusesAPlainSelfField() throws Exception {
    Scenario selfIsInjected = app -> app.field("Orders", "self") == app.bean("Orders");
    try (Program program = Program.compile(SELF_FIELD)) {
      gives(true).check(new SpringFramework(), program, selfIsInjected);
      refused("BeanCurrentlyInCreationException").check(new SpringBoot(), program, selfIsInjected);
    }
  }

  @Test
  void transactionsNeedNoSwitch() throws Exception {
    try (Program program = goodExample(SELF_INVOKED_TRANSACTION)) {
      gives(1).check(new SpringBoot(), program, rowsAfterFailedOrder("audit"));
    }
  }

  @Test
  void asyncNeedsItsSwitch() throws Exception {
    try (Program program = goodExample(SELF_INVOKED_ASYNC)) {
      gives(true)
          .check(new SpringBoot(), program, app -> app.runsOnCallersThread("Signups", "register"));
    }
  }

  private static Program goodExample(RuleId rule) {
    return Program.compile(PageProofs.example(rule, "Good").orElseThrow());
  }
}
