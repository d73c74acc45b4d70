package org.eventopt.internal.decomposition.cut;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.model.Ranking;

/**
 * Some of a cut's samples with their right-hand sides, in the samples' order. Nobody writes to it.
 *
 * @param level no sample that is left out has a larger right-hand side
 */
@SuppressWarnings("ArrayRecordComponent")
public record Tail(List<Scenario> scenarios, double[] rhsValues, double level) {

  static Tail whole(List<Scenario> scenarios, double[] rhsValues) {
    return new Tail(scenarios, rhsValues, Double.NEGATIVE_INFINITY);
  }

  /** So many of those with the largest right-hand sides, and at least one. */
  Tail largest(int count) {
    double least = Ranking.nthLargest(rhsValues, count);
    int room = count - (int) Arrays.stream(rhsValues).filter(rhs -> rhs > least).count();
    IntStream.Builder kept = IntStream.builder();
    for (int i = 0; i < rhsValues.length; i++) {
      if (rhsValues[i] > least || (rhsValues[i] == least && room-- > 0)) {
        kept.add(i);
      }
    }
    int[] places = kept.build().toArray();
    return new Tail(
        Arrays.stream(places).mapToObj(scenarios::get).toList(),
        Arrays.stream(places).mapToDouble(i -> rhsValues[i]).toArray(),
        least);
  }
}
