package dev.proxylint.benchmark;

import java.io.IOException;
import java.util.Map;
import java.util.Random;

/** One bean whose methods form a chain as long as the class, with calls across it and cycles. */
final class LargeClass {
  private static final int METHODS_PER_BUG = 500;

  private LargeClass() {}

  /** Returns how many self-invoked transactions it planted. */
  static int write(Output output, int methods) throws IOException {
    Random random = new Random(1);
    StringBuilder members = new StringBuilder();
    int bugs = 0;
    for (int i = 0; i < methods; i++) {
      boolean planted = i % METHODS_PER_BUG == 0;
      bugs += planted ? 1 : 0;
      members.append(
          """

            %s void step%s(int depth) {
              jdbc.update("update ledger set depth = ? where step = %s", depth);
              if (depth > 0) {
                step%s(depth - 1);
              } else if (depth < -1) {
                step%s(depth / 2);
              }
          %s  }
          """
              .formatted(
                  i % 4 == 0 ? "@Transactional\n  public" : "private",
                  i,
                  i,
                  (i + 1) % methods,
                  random.nextInt(methods),
                  planted ? "    audit();\n" : ""));
    }
    output.fill("large-class", Map.of("members", members.toString()));
    return bugs;
  }
}
