package dev.proxylint.benchmark;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The measurements of one folder. */
final class Table {
  private static final String ROW = "| %-21s | %7s | %13s | %7s | %7s | %8s | %12s |\n";

  private final Map<Contender, List<Measurement>> runs = new EnumMap<>(Contender.class);

  void add(Contender contender, Measurement measurement) {
    runs.computeIfAbsent(contender, key -> new ArrayList<>()).add(measurement);
  }

  String markdown() {
    StringBuilder text = new StringBuilder();
    text.append(
        ROW.formatted("Process", "Wall s", "Range", "CPU s", "Peak MB", "Of floor", "Over JVM, s"));
    text.append(ROW.formatted("---", "--:", "--:", "--:", "--:", "--:", "--:"));
    double floor = median(Contender.FLOOR, Measurement::wallSeconds);
    double empty = median(Contender.JVM, Measurement::wallSeconds);
    for (Contender contender : runs.keySet()) {
      double[] walls = sorted(contender, Measurement::wallSeconds);
      double wall = median(contender, Measurement::wallSeconds);
      text.append(
          ROW.formatted(
              contender.title(),
              figure("%.2f", wall),
              figure("%.2f", walls[0]) + "-" + figure("%.2f", walls[walls.length - 1]),
              figure("%.2f", median(contender, Measurement::cpuSeconds)),
              figure("%.0f", median(contender, Measurement::peakMegabytes)),
              figure("%.2f", wall / floor),
              figure("%.2f", wall - empty)));
    }
    return text.toString();
  }

  private double median(Contender contender, ToDoubleFunction<Measurement> figure) {
    double[] values = sorted(contender, figure);
    int count = values.length;
    return count == 0 ? Double.NaN : (values[(count - 1) / 2] + values[count / 2]) / 2;
  }

  private double[] sorted(Contender contender, ToDoubleFunction<Measurement> figure) {
    return runs.getOrDefault(contender, List.of()).stream().mapToDouble(figure).sorted().toArray();
  }

  private static String figure(String format, double value) {
    return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, format, value);
  }
}
