package org.eventopt.internal.decomposition.master.relaxation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.decomposition.RandomEvent;
import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.master.CutSelector;
import org.eventopt.internal.decomposition.master.FailureCosts;
import org.eventopt.internal.decomposition.master.Incumbent;
import org.eventopt.internal.model.Assignment;
import org.junit.jupiter.api.Test;

/** No bound or floor excludes a design of a grid that brute force accepts. */
final class RelaxationsTest {
  @Test
  void theChoiceOfFailuresIsTheCheapestOfAllSubsets() {
    for (int seed = 0; seed < 100; seed++) {
      try (RandomEvent event = new RandomEvent(seed, 9, false, false)) {
        event.context.pool().open(event.samples.length);
        double[] prices = event.random.ints(RandomEvent.ROWS, 0, 4).asDoubleStream().toArray();
        double weightPrice = 3 * event.random.nextDouble();
        FailureChoice.Choice choice =
            new FailureChoice(event.context, event.cuts)
                .choose(prices, weightPrice, event.context.deadline());
        for (long subset = 0; subset < 1 << event.samples.length; subset++) {
          BitSet failed = BitSet.valueOf(new long[] {subset});
          double extra = failed.stream().mapToDouble(k -> choice.extraCosts()[k]).sum();
          assertThat(cost(event, failed, prices, weightPrice))
              .isGreaterThan(choice.leastCost() + extra - 1e-9);
        }
        assertThat(cost(event, choice.failed(), prices, weightPrice))
            .isCloseTo(choice.leastCost(), within(1e-9));
      }
    }
  }

  @Test
  void theMixingRelaxationLosesNoDesignBelowTheCutoff() {
    int raisedFloors = 0;
    int bounded = 0;
    for (int seed = 0; seed < 200; seed++) {
      try (RandomEvent event = new RandomEvent(seed, 40, false, false);
          CutSelector selector = new CutSelector(event.context)) {
        List<double[]> accepted = event.grid().stream().filter(event::accepts).toList();
        if (accepted.isEmpty()) {
          continue;
        }
        Incumbent incumbent = new Incumbent(Request.until(event.context.deadline()), 0);
        selector.seed();
        double[] start = accepted.get(event.random.nextInt(accepted.size()));
        incumbent.offer(
            new Assignment(start, new double[event.samples.length][0]), event.cost(start));
        FailureCosts costs =
            MixingRelaxation.run(event.context, incumbent, selector, event.context.deadline());
        assertThat(incumbent.bound()).as("seed %d", seed).isLessThan(event.leastCost() + 1e-7);
        bounded += incumbent.bound() > event.leastCost() - 1 ? 1 : 0;
        double cutoff = event.leastCost() + 0.6;
        for (Cut cut : event.context.pool().active()) {
          double floor = costs.floor(event.context, cut, cutoff);
          raisedFloors += floor > event.context.floor(cut) ? 1 : 0;
          assertThat(accepted)
              .filteredOn(design -> event.cost(design) < cutoff)
              .allMatch(design -> cut.direction().linearValue(design) > floor - 1e-7);
        }
      }
    }
    assertThat(bounded).isGreaterThan(50);
    assertThat(raisedFloors).isGreaterThan(3);
  }

  @Test
  void blendedCutsExcludeNoDesign() {
    int raised = 0;
    for (int seed = 0; seed < 150; seed++) {
      try (RandomEvent event = new RandomEvent(seed, 40, false, true)) {
        if (event.required < RandomEvent.ROWS) {
          Incumbent incumbent = new Incumbent(Request.until(event.context.deadline()), 0);
          BlendedCuts.run(event.context, incumbent, event.context.deadline());
          assertThat(incumbent.bound())
              .as("seed %d", seed)
              .isLessThanOrEqualTo(event.leastCost() + 1e-7);
          raised += incumbent.bound() > 1e-6 ? 1 : 0;
        }
      }
    }
    assertThat(raised).as("models with a bound above that of the ranges").isGreaterThan(5);
  }

  private static double cost(
      RandomEvent event, BitSet failed, double[] prices, double weightPrice) {
    double sum = weightPrice * failed.stream().mapToDouble(event.context.problem()::weight).sum();
    for (int r = 0; r < prices.length; r++) {
      double floor = event.context.floor(event.cuts.get(r));
      double height = 0;
      for (int k = failed.nextClearBit(0);
          k < event.samples.length;
          k = failed.nextClearBit(k + 1)) {
        height = Math.max(height, event.samples[k][r] - floor);
      }
      sum += prices[r] * height;
    }
    return sum;
  }
}
