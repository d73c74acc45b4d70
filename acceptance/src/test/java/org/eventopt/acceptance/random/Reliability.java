package org.eventopt.acceptance.random;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eventopt.Samples;

/** A seeded alpha and weights, with the arithmetic of a risk budget in whole numbers. */
final class Reliability {
  private final int percent;
  private final int[] masses;

  Reliability(SplittableRandom random, int samples) {
    percent = 10 * random.nextInt(5, 11);
    masses = random.ints(samples, 1, random.nextInt(3) == 0 ? 6 : 2).toArray();
  }

  double alpha() {
    return percent / 100.0;
  }

  /** The rows, times a unit, with these weights. */
  Samples samples(int[][] rows, double unit) {
    Samples plain =
        Samples.of(
            Arrays.stream(rows)
                .map(row -> Arrays.stream(row).mapToDouble(x -> unit * x).toArray())
                .toArray(double[][]::new));
    return Arrays.stream(masses).allMatch(mass -> mass == 1)
        ? plain
        : plain.withWeights(Arrays.stream(masses).asDoubleStream().toArray());
  }

  boolean isKept(IntPredicate holds) {
    return 100 * IntStream.range(0, masses.length).filter(holds).map(k -> masses[k]).sum()
        >= percent * Arrays.stream(masses).sum();
  }
}
