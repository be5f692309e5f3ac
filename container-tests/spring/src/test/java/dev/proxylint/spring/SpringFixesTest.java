package dev.proxylint.spring;

import dev.proxylint.harness.FixProofs;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Fixed code, in Spring. */
class SpringFixesTest {
  @TestFactory
  Stream<DynamicTest> fixedCodeDoesWhatItsAnnotationsSay() throws IOException {
    return FixProofs.in(
        new SpringFramework(),
        "self-calls.txt",
        "bean-methods.txt",
        "providers.txt",
        "annotations.txt",
        "layout.txt");
  }

  @TestFactory
  Stream<DynamicTest> alsoUnderBoot() throws IOException {
    return FixProofs.in(new SpringBoot(), "boot.txt");
  }
}
