package org.eventopt.acceptance.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eventopt.acceptance.workflow.Given.LIMIT;
import static org.eventopt.acceptance.workflow.Given.column;
import static org.eventopt.acceptance.workflow.Given.stages;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eventopt.Distribution;
import org.eventopt.Measure;
import org.eventopt.Samples;
import org.eventopt.Status;
import org.eventopt.Validation;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Maximize;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Recourse;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Variable;
import org.junit.jupiter.api.Test;

class EvaluationTest {
  /** Either of two heaters may warm the room. */
  @Model
  static final class Heating {
    enum Fuel {
      GAS,
      OIL
    }

    @Variable Fuel fuel;

    @Variable(min = 0, max = 10)
    double size;

    @Recourse(min = 0, max = 10)
    double own, rented;
    @InfiniteParam @Sampled double cold;

    @Constraint
    boolean fits() {
      return own <= size;
    }

    @Event(alpha = 0.9)
    boolean warm() {
      return own >= cold || rented >= cold - 2;
    }

    @Maximize
    double saving() {
      return 100 - 2 * own - 3 * rented - (fuel == Fuel.OIL ? 1 : 0);
    }
  }

  @Model
  static final class Shelf {
    @Variable(min = 0, max = 9)
    double stock;

    @InfiniteParam @Sampled double demand;

    @Event(alpha = 1)
    boolean enough() {
      return stock >= demand;
    }

    @Minimize
    double waste() {
      return Math.pow(stock - demand, 2);
    }
  }

  /** Orders of 6 and 8 take 1 and 3 hours, and 12 cannot be met. */
  @Test
  void theRecourseServesWhatItCanAtLeastCost() {
    WorkshopSolution today = Workshop.at(5).alpha(WorkshopModel.DELIVERED, 1).evaluate();
    assertThat(today.status()).isEqualTo(Status.OPTIMAL);
    assertThat(today.capacity()).isEqualTo(5);
    assertThat(today.probability(WorkshopModel.DELIVERED)).isEqualTo(0.75);
    assertThat(today.objective()).isCloseTo(5 + 3 * (1 + 3) / 4.0, within(1e-9));
    assertThat(today.failures(WorkshopModel.DELIVERED))
        .singleElement()
        .hasToString("sample 3: Workshop.delivered()");
    assertThat(today.toString()).contains("evaluation");
    assertThat(stages(today)).singleElement().asString().contains("by LPs alone");
    assertThat(Workshop.at(5).measure(Measure.worstCase()).evaluate().objective())
        .isCloseTo(14, within(1e-9));
  }

  @Test
  void anInfeasibleDesignSaysWhy() {
    assertThat(Workshop.at(16).evaluate().toString())
        .contains("INFEASIBLE", "Workshop.affordable() returns false");
    assertThatThrownBy(() -> Workshop.at(-1).evaluate().objective())
        .hasMessageContaining("Workshop.capacity is -1.0, outside [0.0, 20.0]");
    assertThat(WorkshopModel.of(new Workshop()).orders(column(1, 35, 2)).evaluate().toString())
        .contains("no recourse meets the constraints in sample 1");
    assertThatThrownBy(() -> Workshop.at(Double.NaN).evaluate())
        .hasMessageContaining("Workshop.capacity is NaN");
    assertThatThrownBy(() -> HeatingModel.of(new Heating()).cold(column(1)).evaluate())
        .hasMessageContaining("Heating.fuel is null");
    assertThat(Workshop.at(5).timeLimit(Duration.ZERO).evaluate().status())
        .isEqualTo(Status.NO_SOLUTION);
  }

  /**
   * The two ways cost 2 c and 3 (c - 2): for 3, 7 and 9 that is 3, 14, and 21 since the own heater
   * is too small.
   */
  @Test
  void theCheapestAlternativeIsTaken() {
    Heating heating = new Heating();
    heating.fuel = Heating.Fuel.OIL;
    heating.size = 8;
    HeatingSolution today =
        HeatingModel.of(heating).cold(column(3, 7, 9, 13)).timeLimit(LIMIT).evaluate();
    assertThat(today.objective()).isCloseTo(99 - (3 + 14 + 21) / 4.0, within(1e-9));
    assertThat(stages(today).toString()).contains("by LPs alone");
  }

  @Test
  void weightsCountWithoutAnyRecourse() {
    Shelf shelf = new Shelf();
    shelf.stock = 3;
    ShelfSolution today =
        ShelfModel.of(shelf).demand(column(1, 3, 6).withWeights(2, 1, 1)).evaluate();
    assertThat(today.probability(ShelfModel.ENOUGH)).isEqualTo(0.75);
    assertThat(today.objective()).isEqualTo(4.25);
    assertThat(today.validator(ShelfModel.ENOUGH).withObjective().on(column(0, 4)).meanObjective())
        .isEqualTo(5);
    assertThat(
            ShelfModel.of(shelf)
                .demand(column(6, 7).withLikelihoodRatios(2, 3))
                .evaluate()
                .probability(ShelfModel.ENOUGH))
        .isZero();
  }

  @Test
  void evaluationAndValidationAgreeWithBruteForce() {
    Random random = new Random(1);
    for (int round = 0; round < 8; round++) {
      Crews crews = Crews.random(random);
      Samples needs = Crews.needs(12, round);
      List<double[]> best = IntStream.range(0, 12).mapToObj(k -> crews.best(needs.row(k))).toList();
      double cost = best.stream().mapToDouble(its -> its[1]).sum() / 12;
      CrewsSolution today = CrewsModel.of(crews).need(needs).timeLimit(LIMIT).evaluate();
      assertThat(today.objective()).isCloseTo(cost, within(1e-6));
      assertThat(
              12 * (today.probability(CrewsModel.COVERED) + today.probability(CrewsModel.MANNED)))
          .isCloseTo(best.stream().mapToDouble(its -> its[0]).sum(), within(1e-9));
      assertThat(today.validator(CrewsModel.MANNED).withObjective().on(needs).meanObjective())
          .isCloseTo(cost, within(1e-6));
    }
  }

  /**
   * Training meets 2 and 6 for 5 + 3 / 4 at a capacity of 5, or for 2 + 12 / 4 = 5 at 2, and skips
   * the rest. At 2, the policy can serve no more than that.
   */
  @Test
  void theCostOnNewSamplesHasAnInterval() {
    WorkshopSolution plan = Workshop.at(0).solve();
    assertThat(plan.objective()).isCloseTo(5, within(1e-6));
    // The costs are 2, 5, 8 and 2, with the variance 8.25; the last sample has no recourse.
    Validation found =
        plan.validator(WorkshopModel.DELIVERED).withObjective().on(column(1, 3, 4, 9, 40));
    assertThat(List.of(found.held(), found.infeasible())).containsExactly(3L, 1L);
    assertThat(found.meanObjective()).isCloseTo(4.25, within(1e-6));
    assertThat(found.meanObjectiveHigh() - 4.25)
        .isCloseTo(3.182 * Math.sqrt(8.25 / 4), within(1e-3))
        .isCloseTo(4.25 - found.meanObjectiveLow(), within(1e-6));
    assertThat(found.toString()).contains("mean objective 4.25", "without the infeasible");
    Validation plain = plan.validator(WorkshopModel.DELIVERED).on(column(1));
    assertThatThrownBy(plain::meanObjective).hasMessageContaining("withObjective()");
    assertThatThrownBy(() -> plain.plus(found)).hasMessageContaining("withObjective()");
  }

  /**
   * With orders uniform on [0, 10], a capacity of 2 needs 0 to 4 hours in 40% of them: 2 + 0.4 * 3
   * * 2.
   */
  @Test
  void freshSamplesFindTheTrueMean() {
    Validation found =
        Workshop.at(2)
            .evaluate()
            .validator(WorkshopModel.DELIVERED)
            .from(Distribution.uniform(0, 10))
            .withObjective()
            .seed(3)
            .fresh(20_000)
            .atConfidence(0.999);
    assertThat(4.4).isBetween(found.meanObjectiveLow(), found.meanObjectiveHigh());
    assertThat(found.meanObjectiveHigh() - found.meanObjectiveLow()).isLessThan(0.2);
  }
}
