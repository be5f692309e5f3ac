package dev.proxylint.benchmark;

import java.io.IOException;
import java.util.Map;
import java.util.Random;

/**
 * One Spring Boot application of many Maven modules, each of many features. As in real code, the
 * features share their method names and base classes, and each service calls two others.
 */
final class SpringProject {
  private static final int FEATURES_PER_MODULE = 100;
  private static final int FEATURES_PER_BUG = 25;

  private final Output output;
  private final Random random = new Random(1);

  SpringProject(Output output) {
    this.output = output;
  }

  /** Returns how many self-invoked transactions it planted. */
  int write(int lines) throws IOException {
    int features = 0;
    int bugs = 0;
    while (features < 3 || output.javaLines() < lines) {
      boolean planted = features % FEATURES_PER_BUG == 0;
      feature(features++, planted);
      bugs += planted ? 1 : 0;
    }
    StringBuilder modules = new StringBuilder();
    for (int module = 0; module <= moduleOf(features - 1); module++) {
      modules.append("<module>part").append(module).append("</module>");
      output.fill("module", Map.of("module", "part" + module, "uses", below(module)));
    }
    output.fill("module", Map.of("module", "app", "uses", below(moduleOf(features - 1) + 1)));
    output.fill("application", Map.of("modules", modules.toString()));
    return bugs;
  }

  private void feature(int number, boolean planted) throws IOException {
    // The neighbour is usually close by, and the second service is anywhere below.
    int near = number == 0 ? 1 : number - 1 - random.nextInt(Math.min(number, 10));
    int far = number == 0 ? 2 : random.nextInt(number);
    output.fill(
        "feature",
        Map.of(
            "module", "part" + moduleOf(number),
            "n", String.valueOf(number),
            "near", String.valueOf(near),
            "far", String.valueOf(far),
            "auditor", planted ? "this" : "self.getObject()"));
  }

  private static int moduleOf(int feature) {
    return feature / FEATURES_PER_MODULE;
  }

  private static String below(int module) {
    return module == 0 ? "common" : "part" + (module - 1);
  }
}
