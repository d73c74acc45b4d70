package org.eventopt.acceptance.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eventopt.acceptance.workflow.Given.column;
import static org.eventopt.acceptance.workflow.Given.stages;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eventopt.Method;
import org.eventopt.Progress;
import org.eventopt.Results;
import org.eventopt.Status;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Recourse;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Variable;
import org.eventopt.internal.model.Standing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StartTest {
  /** One unit serves one of two wishes in a sample, so each needs a sample of its own. */
  @Model
  static final class Rivals {
    @Variable(min = 0, max = 5)
    double units = 1;

    @Recourse(min = 0)
    double left, right;
    @InfiniteParam @Sampled double wish;

    @Constraint
    boolean shared() {
      return left + right <= units;
    }

    @Event(alpha = 0.5)
    boolean first() {
      return left >= wish;
    }

    @Event(alpha = 0.5)
    boolean second() {
      return right >= wish;
    }

    @Minimize
    double cost() {
      return units;
    }
  }

  /** At 5, the orders 2 and 6 suffice, and the 3 hours for 8 are skipped. */
  @ParameterizedTest
  @EnumSource(Method.class)
  void aFeasibleStartSurvivesALimitOfZeroAndHidesNoOptimum(Method method) {
    WorkshopModel model = Workshop.at(5).method(method).startFromFields();
    WorkshopSolution kept = model.timeLimit(Duration.ZERO).solve();
    assertThat(kept.status()).isEqualTo(Status.FEASIBLE);
    assertThat(kept.capacity()).isEqualTo(5);
    assertThat(kept.objective()).isCloseTo(5.75, within(1e-9));
    WorkshopSolution best = model.solve();
    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.objective()).isCloseTo(5, within(1e-6));
    assertThat(model.startFrom(best).timeLimit(Duration.ZERO).solve().objective())
        .isEqualTo(best.objective());
  }

  @Test
  void theSearchesBeginFromIt() {
    assertThat(stages(Workshop.at(5).startFromFields().method(Method.DECOMPOSITION).solve()))
        .contains("start HANDED_OVER: the masters begin from it");
    assertThat(stages(Workshop.at(5).startFromFields().method(Method.HULL).solve()))
        .contains("start HANDED_OVER: the solver begins from it");
  }

  @Test
  void anInfeasibleStartIsIgnoredWithItsReason() {
    WorkshopSolution best = Workshop.at(1).startFromFields().solve();
    assertThat(best.objective()).isCloseTo(5, within(1e-6));
    assertThat(stages(best).get(0))
        .contains("start FAILED", "'delivered' has a probability of only 0.25");
    assertThat(Workshop.at(16).startFromFields().timeLimit(Duration.ZERO).solve().status())
        .isEqualTo(Status.NO_SOLUTION);
  }

  /** Last week's capacity of 2 meets this week's 1 and 3, with one hour. */
  @Test
  void lastWeeksPlanGetsThisWeeksRecourse() {
    WorkshopSolution lastWeek = Workshop.at(0).solve();
    List<WorkshopSolution> points =
        WorkshopModel.of(new Workshop())
            .orders(column(1, 3, 9))
            .startFrom(lastWeek)
            .timeLimit(Duration.ZERO)
            .frontier(WorkshopModel.DELIVERED, 0.3, 0.6, 1);
    assertThat(points.get(0).objective()).isCloseTo(2, within(1e-6));
    assertThat(points.get(1).objective()).isCloseTo(3, within(1e-6));
    assertThat(points.get(2).hasDesign()).isFalse();
  }

  @Test
  void eventsThatCompeteShareTheSamples() {
    assertThat(
            RivalsModel.of(new Rivals())
                .wish(column(1, 1))
                .startFromFields()
                .timeLimit(Duration.ZERO)
                .solve()
                .objective())
        .isEqualTo(1);
  }

  @Test
  void neitherAMeasureNorAnApproximationLosesIt() {
    WorkshopModel hurried = Workshop.at(5).startFromFields().timeLimit(Duration.ZERO);
    assertThat(hurried.measure((losses, weights) -> weights).solve().capacity()).isEqualTo(5);
    assertThat(hurried.approximateByCvar(WorkshopModel.DELIVERED).solve().capacity()).isEqualTo(5);
  }

  @Test
  void anUnprovedSolutionShowsItsBoundAndGap() {
    List<Progress> told = new ArrayList<>();
    WorkshopSolution best = Workshop.at(0).listener(told::add).solve();
    assertThat(best.statistics().gap()).isBetween(0.0, 1e-6);
    assertThat(best.toString()).doesNotContain("gap");
    assertThat(told.get(told.size() - 1).toString())
        .containsPattern("s: objective .*, bound .*, gap ");
    WorkshopSolution kept = Workshop.at(5).startFromFields().timeLimit(Duration.ZERO).solve();
    assertThat(kept.statistics().gap()).isInfinite();
    assertThat(kept).hasToString("FEASIBLE, objective 5.75, no bound, gap unknown");
    assertThat(new Standing(-100, -102).proof()).isEqualTo("bound -102.0, gap 2.00%");
  }

  @Test
  void progressGoesToTheLogger() {
    List<String> lines = Collections.synchronizedList(new ArrayList<>());
    Logger logger = Logger.getLogger("org.eventopt");
    logger.setLevel(Level.FINE);
    logger.setFilter(record -> !lines.add(record.getLevel() + " " + record.getMessage()));
    try {
      Workshop.at(0).solve();
    } finally {
      logger.setLevel(null);
      logger.setFilter(null);
    }
    assertThat(lines)
        .allMatch(line -> line.startsWith("FINE "))
        .anyMatch(line -> line.contains("objective"))
        .anyMatch(line -> line.contains("PROVED"));
  }

  @Test
  void resultsPrintAsATable() {
    assertThat(Results.of(List.of(Workshop.at(5).evaluate(), Workshop.at(0).solve())))
        .hasToString(
            """
        status                  evaluated  OPTIMAL
        objective                       8        5
        bound                           -        5
        alpha(delivered)                -      0.5
        probability(delivered)       0.75      0.5
        Workshop.capacity               5        2
        """);
  }
}
