package org.eventopt.acceptance.domains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eventopt.Failure;
import org.eventopt.Method;
import org.eventopt.Samples;
import org.eventopt.annotations.AtEnd;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Derivative;
import org.eventopt.annotations.Disjunction;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Integral;
import org.eventopt.annotations.Label;
import org.eventopt.annotations.Maximize;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Recourse;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Scheme;
import org.eventopt.annotations.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Entities, arrays, enums, series and several domains, with values that are worked out by hand. */
final class ShapesTest {
  private static final Duration LIMIT = Duration.ofSeconds(60);

  enum Gear {
    OFF,
    LOW,
    HIGH
  }

  abstract static class Store {
    @Variable(over = "hour", min = 0, max = 100)
    private double stock;

    double inStock() {
      return stock;
    }
  }

  static final class Silo extends Store {
    @Label final String name;
    private final Mill mill;
    private final double wanted;

    @Variable(over = "hour")
    Gear gear;

    @Derivative(of = "stock", name = "filling")
    private double rate;

    @AtEnd(of = "stock")
    double closing;

    @AtEnd(of = "gear")
    Gear lastGear;

    @Integral(of = "power")
    double energy;

    Silo(String name, Mill mill, double wanted) {
      this.name = name;
      this.mill = mill;
      this.wanted = wanted;
    }

    @SuppressWarnings("UnusedMethod") // The integral names it.
    private int power() {
      return switch (gear) {
        case OFF -> 0;
        case LOW -> 1;
        case HIGH -> 3;
      };
    }

    @Disjunction
    boolean fills() {
      return (gear == Gear.OFF && rate == 0)
          || (gear == Gear.LOW && rate == 1)
          || (gear == Gear.HIGH && rate == 2);
    }

    @Constraint
    boolean startsEmpty() {
      return mill.clock.time > 0 || inStock() == 0;
    }

    @Constraint
    boolean endsFull() {
      return closing >= wanted;
    }
  }

  static final class Clock {
    @InfiniteParam(name = "hour", min = 0, max = 3, points = 4)
    double time;
  }

  @Model
  static final class Mill {
    final Clock clock = new Clock();
    final List<Silo> silos = List.of(new Silo("oats", this, 3), new Silo("rye", this, 6));

    @Minimize
    double energy() {
      return silos.stream().mapToDouble(silo -> silo.energy).sum();
    }
  }

  /**
   * Oats take the high gear in the last hour, which weighs a half, and the low one in another: 1.5
   * + 1. Rye needs three high ones.
   */
  @ParameterizedTest
  @EnumSource(names = {"AUTO", "BIG_M", "HULL", "INDICATOR", "DECOMPOSITION", "BRANCH_AND_BOUND"})
  void entitiesChooseAtEachPoint(Method method) {
    Mill mill = new Mill();
    MillSolution solution = MillModel.of(mill).method(method).timeLimit(LIMIT).solve();
    Silo rye = mill.silos.get(1);

    assertThat(solution.objective()).isCloseTo(2.5 + 7.5, within(1e-6));
    assertThat(solution.hour()).containsExactly(0, 1, 2, 3);
    assertThat(solution.gear(rye)).containsExactly(Gear.OFF, Gear.HIGH, Gear.HIGH, Gear.HIGH);
    assertThat(solution.fills(rye)).containsExactly(0, 2, 2, 2);
    assertThat(solution.filling(rye)).containsExactly(new double[] {0, 2, 2, 2}, within(1e-6));
    assertThat(solution.lastGear(rye)).isEqualTo(Gear.HIGH);
    assertThat(solution.energy(rye)).isCloseTo(7.5, within(1e-9));

    MillSolution finer =
        MillModel.of(mill).points(MillModel.HOUR, 7).timeLimit(LIMIT).replay(solution);
    assertThat(finer.stock(rye)).containsExactly(new double[] {0, 1, 2, 3, 4, 5, 6}, within(1e-9));
    solution.apply();
    assertThat(rye.gear).isNull();
  }

  /** Two species that grow at the rates 1 and 2, in any unit. */
  @Model
  static final class Species {
    final double unit;

    @InfiniteParam(min = 0, max = 1, points = 3, scheme = Scheme.FORWARD)
    double t;

    @Variable(over = "t")
    final double[] count = new double[2];

    @Derivative(of = "count")
    double[] growth;

    @AtEnd(of = "count")
    double[] last;

    @Integral(of = "count")
    double[] area;

    Species(double unit) {
      this.unit = unit;
    }

    @Constraint
    boolean grows() {
      return IntStream.range(0, growth.length)
          .allMatch(j -> growth[j] == (j + 1) * count[j] && (t > 0 || count[j] == unit));
    }

    @Maximize
    double total() {
      return Arrays.stream(last).sum();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-9, 1e9})
  void anArrayHasThePointsFirst(double unit) {
    SpeciesSolution solution = SpeciesModel.of(new Species(unit)).timeLimit(LIMIT).solve();

    assertThat(solution.objective() / unit).isCloseTo(2.25 + 4, within(1e-9));
    assertThat(solution.count()).hasDimensions(3, 2);
    assertThat(solution.count()[1])
        .containsExactly(new double[] {1.5 * unit, 2 * unit}, within(1e-9 * unit));
    assertThat(solution.area()[1] / unit).isCloseTo(0.25 + 1 + 1, within(1e-9));
  }

  static final class Bed {
    @Label final String name;
    final Farm farm;

    @InfiniteParam(over = {"t", "x"})
    @Sampled
    double need;

    @Integral(of = "need", over = "x")
    double needNow;

    @Recourse(
        over = {"x", "t"},
        min = 0)
    double water;

    @Integral(of = "water")
    double used;

    Bed(String name, Farm farm) {
      this.name = name;
      this.farm = farm;
    }

    @Constraint
    boolean isServed() {
      return water == need;
    }

    @Event(name = "moist", throughout = "x")
    boolean gets() {
      return water <= farm.pipe;
    }
  }

  @Model
  static final class Farm {
    final List<Bed> beds = List.of(new Bed("north", this), new Bed("south", this));

    @InfiniteParam(min = 0, max = 2, points = 3)
    double t;

    @InfiniteParam(min = 0, max = 1, points = 2)
    double x;

    @Variable(min = 0, max = 99)
    double pipe;

    @Event(name = "moist", alpha = 0.75)
    boolean isLarge() {
      return pipe >= 1;
    }

    @Minimize
    double cost() {
      return pipe;
    }
  }

  /**
   * The times weigh 1/4, 1/2 and 1/4 of each sample's half. The peaks by time are 9, 4, 7 and then
   * 2, 8, 3.
   */
  @Test
  void aShareSpansSamplesAndTheDomainsThatAreNotThroughout() {
    Farm farm = new Farm();
    Samples needs =
        Samples.of(
            new double[][] {
              {9, 1, 1, 4, 1, 1, 1, 1, 2, 1, 1, 7}, {1, 2, 1, 1, 3, 1, 1, 1, 8, 1, 1, 1}
            });
    FarmModel model = FarmModel.of(farm).need(needs).timeLimit(LIMIT);
    List<FarmSolution> frontier = model.frontier(FarmModel.MOIST, 1, 0.875, 0.75, 0.625, 0.5);
    assertThat(frontier.stream().mapToDouble(FarmSolution::pipe).toArray())
        .containsExactly(new double[] {9, 8, 8, 7, 4}, within(1e-6));

    FarmSolution solution = frontier.get(3);
    assertThat(solution.water(farm.beds.get(0), 0)[1])
        .containsExactly(new double[] {1, 4, 1}, within(1e-6));
    assertThat(solution.needNow(farm.beds.get(0), 0)).containsExactly(5, 2.5, 1);
    assertThat(solution.used(farm.beds.get(0), 0)).isCloseTo(2.5 + 2.5 + 0.5, within(1e-6));
    assertThat(solution.failures(FarmModel.MOIST))
        .map(Failure::toString)
        .containsExactly(
            "sample 0 at t=0.0, x=0.0: Bed[north].gets()",
            "sample 1 at t=1.0, x=0.0: Bed[south].gets()");
    assertThat(solution.failures(FarmModel.MOIST).get(1).point())
        .isEqualTo(Map.of("t", 1.0, "x", 0.0));
    assertThat(model.atleast(FarmModel.BED_GETS, 1).alpha(FarmModel.MOIST, 1).solve().pipe())
        .isCloseTo(1, within(1e-6));
    assertThat(model.describe())
        .contains("Bed[south].need(t=2, x=1)", "The domain 't' has 3 points");

    farm.pipe = 4;
    assertThat(model.evaluate().probability(FarmModel.MOIST)).isEqualTo(0.5);
    assertThat(
            model.approximateByCvar(FarmModel.MOIST).alpha(FarmModel.MOIST, 0.625).solve().pipe())
        .isCloseTo((9 + 2 * 8) / 3.0, within(1e-6));
  }
}
