package org.eventopt.acceptance.domains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.eventopt.Diagnosis;
import org.eventopt.ModelBuilder;
import org.eventopt.ModelException;
import org.eventopt.annotations.AtEnd;
import org.eventopt.annotations.AtStart;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Derivative;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Integral;
import org.eventopt.annotations.Maximize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Scheme;
import org.eventopt.annotations.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is wrong with a mesh or a model, and can only be known when it runs. */
final class RefusalsTest {
  private static final Duration LIMIT = Duration.ofSeconds(60);

  private final ClimbModel climb = ClimbModel.of(new Textbook.Climb()).timeLimit(LIMIT);

  @Test
  void aBadMeshIsRefusedAtOnce() {
    Map<String, double[]> meshes =
        Map.of(
            "not sorted: 0.2 at index 2", new double[] {0, 0.5, 0.2, 1},
            "0.5 repeated", new double[] {0, 0.5, 0.5, 1},
            "too short", new double[] {0},
            "NaN at index 1", new double[] {0, Double.NaN, 1},
            "runs from 0.0 to 0.9", new double[] {0, 0.9});
    meshes.forEach(
        (cause, points) ->
            assertThatThrownBy(() -> climb.points(ClimbModel.T, points))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(cause));
    assertThatThrownBy(() -> climb.points(ClimbModel.T, 1)).isInstanceOf(ModelException.class);
  }

  @Model
  static final class Cube {
    @InfiniteParam(min = 0, max = 1, points = 5000)
    double x, y, z;

    @Variable(over = {"x", "y", "z"})
    double heat;
  }

  @Test
  void aMeshThatWouldNotFitIsRefused() {
    for (ModelBuilder<?, ?> model :
        List.of(
            climb.points(ClimbModel.T, Integer.MAX_VALUE),
            CubeModel.of(new Cube()).timeLimit(LIMIT))) {
      assertThatThrownBy(model::solve)
          .isInstanceOf(ModelException.class)
          .hasMessageContainingAll("heap", "fewer points");
    }
  }

  @Test
  void aSecondDerivativeNeedsDifferences() {
    SagModel model = SagModel.of(new Textbook.Sag()).timeLimit(LIMIT);
    assertThatThrownBy(model.scheme(SagModel.X, Scheme.RADAU)::solve)
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("Sag.bend", "RADAU");
    assertThatThrownBy(model.points(SagModel.X, 2)::solve)
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("at least 3");
  }

  enum Fault {
    NONE,
    CONDITION,
    END_VALUE,
    COST
  }

  @Model
  static final class Ramp {
    final Fault fault;

    @InfiniteParam(min = 0, max = 1, points = 5)
    double t;

    @Variable(over = "t", min = 0, max = 9)
    double x;

    @Derivative(of = "x")
    double dx;

    @AtStart(of = "dx")
    double firstSlope;

    @AtEnd(of = "x")
    double last;

    @Integral(of = "dx")
    double rise;

    Ramp(Fault fault) {
      this.fault = fault;
    }

    @Constraint
    boolean isGentle() {
      return Math.abs(dx) <= 2 && (t > 0 || (x == 0 && (fault != Fault.CONDITION || dx == 0)));
    }

    @Constraint
    boolean startsFlat() {
      return fault != Fault.END_VALUE || firstSlope == 0;
    }

    @Maximize
    double height() {
      return fault == Fault.COST ? rise : last;
    }
  }

  /** From a slope of 0, the first of four steps gains half as much as the others. */
  @ParameterizedTest
  @CsvSource({
    "CONDITION, Ramp.isGentle(), 1.75",
    "END_VALUE, Ramp.startsFlat(), 1.75",
    "COST, Ramp.height(), 2"
  })
  void whatRestsOnAFreeDerivativeIsRefused(Fault fault, String method, double byTrapezoid) {
    RampModel model = RampModel.of(new Ramp(fault)).timeLimit(LIMIT);

    assertThatThrownBy(model::solve)
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll(method, "Ramp.dx(t=0)", "TRAPEZOID");
    assertThat(model.scheme(RampModel.T, Scheme.TRAPEZOID).solve().objective())
        .isCloseTo(byTrapezoid, within(1e-6));
  }

  @Test
  void aLimitAtEveryPointMayLoseItsEdge() {
    assertThat(RampModel.of(new Ramp(Fault.NONE)).timeLimit(LIMIT).solve().objective())
        .isCloseTo(2, within(1e-6));
  }

  static final class Watch {
    @InfiniteParam(min = 0, max = 1)
    double t;
  }

  @Model
  static final class Watches {
    final List<Watch> watches = List.of(new Watch(), new Watch());
  }

  @Test
  void aDomainHasOneOwner() {
    assertThatThrownBy(WatchesModel.of(new Watches()).timeLimit(LIMIT)::solve)
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("'t' has 2 owners");
  }

  @Test
  void aShareOfPointsCannotBeValidated() {
    ClimbModel small = climb.points(ClimbModel.T, 11);
    ClimbSolution solution = small.solve();
    for (Runnable call :
        List.<Runnable>of(
            () -> solution.validate(ClimbModel.HIGH, 100),
            () -> small.certify(ClimbModel.HIGH, 0.9, 100),
            () -> small.replicate(ClimbModel.HIGH, 5, 0.9, 100))) {
      assertThatThrownBy(call::run)
          .isInstanceOf(ModelException.class)
          .hasMessageContainingAll("share of the points", "throughout");
    }
  }

  @Test
  void aSeriesNeedsAColumnForEachPoint() {
    assertThatThrownBy(
            new Reservoir(0).overTime().points(OverTimeModel.T, 9).timeLimit(LIMIT)::solve)
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("9 such values", "a column for each point");
  }

  /** Only the first point, which weighs 0.05, has to fail. */
  @Test
  void aDiagnosisNamesThePoints() {
    Diagnosis<ClimbModel> diagnosis =
        climb.points(ClimbModel.T, 11).alpha(ClimbModel.HIGH, 1).diagnose();

    assertThat(diagnosis.toString()).contains("Climb.moves() at t=0", "Climb.high() at t=0");
    assertThat(diagnosis.highestAlpha(ClimbModel.HIGH)).hasValueCloseTo(0.95, within(1e-6));
  }
}
