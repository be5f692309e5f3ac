package dev.proxylint.openejb;

import dev.proxylint.harness.FixProofs;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Fixed code, in OpenEjb. */
class OpenEjbFixesTest {
  @TestFactory
  Stream<DynamicTest> fixedCodeDoesWhatItsAnnotationsSay() throws IOException {
    return FixProofs.in(new OpenEjb(), "ejb.txt");
  }
}
