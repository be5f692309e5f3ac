package dev.proxylint.guice;

import dev.proxylint.harness.FixProofs;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Fixed code, in Guice. */
class GuiceFixesTest {
  @TestFactory
  Stream<DynamicTest> fixedCodeDoesWhatItsAnnotationsSay() throws IOException {
    return FixProofs.in(new GuiceInjector(), "guice.txt");
  }
}
