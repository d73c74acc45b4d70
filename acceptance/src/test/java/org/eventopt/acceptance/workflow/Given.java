package org.eventopt.acceptance.workflow;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.eventopt.Samples;
import org.eventopt.Solution;

/** Samples and limits that the tests of this package share. */
final class Given {
  static final Duration LIMIT = Duration.ofMinutes(1);

  private Given() {}

  static Samples column(double... values) {
    return Samples.of(
        Arrays.stream(values).mapToObj(v -> new double[] {v}).toArray(double[][]::new));
  }

  static Samples rows(double[]... rows) {
    return Samples.of(rows);
  }

  static double[] row(double... values) {
    return values;
  }

  static List<String> stages(Solution<?> solution) {
    return solution.statistics().stages().stream().map(Object::toString).toList();
  }
}
