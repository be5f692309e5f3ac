package dev.proxylint.weld;

import dev.proxylint.harness.FixProofs;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Fixed code, in Weld. */
class WeldFixesTest {
  @TestFactory
  Stream<DynamicTest> fixedCodeDoesWhatItsAnnotationsSay() throws IOException {
    return FixProofs.in(new WeldSe(), "cdi.txt");
  }
}
