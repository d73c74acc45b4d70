package org.eventopt.acceptance.domains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eventopt.Method;
import org.eventopt.Samples;
import org.eventopt.Status;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Integral;
import org.eventopt.annotations.Maximize;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Recourse;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Points that do not depend on each other are solved as weighted samples. */
final class UncoupledPointsTest {
  private static final Duration LIMIT = Duration.ofSeconds(30);

  @Model
  static final class Feeder {
    final double[] loads = new Random(1).doubles(8761, 10, 90).toArray();

    @InfiniteParam(min = 0, max = 8760, points = 8761)
    double hour;

    @Variable double rating;

    @Event(alpha = 0.95)
    boolean carries() {
      return loads[(int) hour] <= rating;
    }

    @Minimize
    double cost() {
      return rating;
    }
  }

  /** Neither end is among the highest loads, so exactly 438 hours may fail. */
  @Test
  void aYearOfHoursGivesItsQuantile() {
    Feeder feeder = new Feeder();
    double expected = Arrays.stream(feeder.loads).sorted().toArray()[8760 - 438];
    FeederSolution solution = FeederModel.of(feeder).timeLimit(LIMIT).solve();

    assertThat(Math.max(feeder.loads[0], feeder.loads[8760])).isLessThan(expected);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.rating()).isCloseTo(expected, within(1e-6));
    assertThat(solution.statistics().method()).isEqualTo(Method.DECOMPOSITION);
  }

  static final class Unit {
    final Dispatch plant;
    final double price;

    @Variable(min = 0, max = 9)
    double size;

    @Recourse(over = "t", min = 0, max = 9)
    double output;

    @Integral(of = "output")
    double energy;

    Unit(Dispatch plant, double price) {
      this.plant = plant;
      this.price = price;
    }

    @Constraint
    boolean runs() {
      return output <= size && (output == 0 || output >= price);
    }

    @Event(name = "served", atleast = 1)
    boolean hasReserve() {
      return size - output >= 0.2 * plant.t;
    }
  }

  @Model
  static final class Dispatch {
    final List<Unit> units;
    boolean coupled;
    double limit;

    @InfiniteParam(min = 0, max = 4)
    double t;

    @InfiniteParam(over = "t")
    @Sampled
    double load;

    @InfiniteParam @Sampled double tax;

    Dispatch(Random random) {
      units = List.of(new Unit(this, random.nextDouble()), new Unit(this, 2 * random.nextDouble()));
    }

    @Event(name = "served", alpha = 0.5)
    boolean served() {
      return units.get(0).output + units.get(1).output >= load;
    }

    @Constraint
    boolean isPermitted() {
      return units.get(0).size <= 9 - tax && (!coupled || units.get(0).energy <= limit);
    }

    @Minimize
    double cost() {
      return units.stream()
          .mapToDouble(unit -> (3 - unit.price) * unit.size + tax * unit.price * unit.energy)
          .sum();
    }
  }

  /** Big-M sees the points as points, and has been compared with plain arrays. */
  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
  void theDecompositionAgreesWithTheFullModel(long seed) {
    Random random = new Random(31 * seed);
    Dispatch plant = new Dispatch(random);
    plant.coupled = seed % 4 == 3;
    plant.limit = 5;
    int count = 1 + (int) (seed % 3);
    double[] points =
        DoubleStream.concat(DoubleStream.of(0, 4), random.doubles(3, 0, 4)).sorted().toArray();
    DispatchModel model =
        DispatchModel.of(plant)
            .load(
                Samples.of(
                    Stream.generate(() -> random.doubles(5, 0, 8).toArray())
                        .limit(count)
                        .toArray(double[][]::new)))
            .tax(
                Samples.of(
                        Stream.generate(() -> random.doubles(1, 0, 2).toArray())
                            .limit(count)
                            .toArray(double[][]::new))
                    .withWeights(random.doubles(count, 1, 2).toArray()))
            .points(DispatchModel.T, points)
            .alpha(DispatchModel.SERVED, 0.4 + 0.6 * random.nextDouble())
            .atleast(DispatchModel.UNIT_HAS_RESERVE, 1 + (int) (seed % 2))
            .timeLimit(LIMIT);
    DispatchSolution solution = model.method(Method.DECOMPOSITION).solve();

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective())
        .isCloseTo(model.method(Method.BIG_M).solve().objective(), within(1e-4));
    assertThat(solution.statistics().stages().toString())
        .contains(plant.coupled ? "depend on each other" : "points as samples");
  }

  @Model
  static final class Tracker {
    @InfiniteParam(min = 0, max = 4, points = 5)
    double t;

    @Variable(min = 0, max = 9)
    double size;

    @Variable(over = "t", min = 0, max = 9)
    double output;

    @Integral(of = "output")
    double energy;

    @Constraint
    boolean fits() {
      return output <= size;
    }

    @Event(alpha = 0.625)
    boolean follows() {
      return output >= t;
    }

    @Maximize
    double profit() {
      return -size - energy;
    }
  }

  /** The last two points weigh exactly 0.375. The others need the outputs 0, 1 and 2. */
  @Test
  void withoutUncertaintyAFunctionOfTheDesignIsEachPointsRecourse() {
    TrackerSolution solution =
        TrackerModel.of(new Tracker()).method(Method.DECOMPOSITION).timeLimit(LIMIT).solve();

    assertThat(solution.objective()).isCloseTo(-5, within(1e-6));
    assertThat(solution.output()).containsExactly(new double[] {0, 1, 2, 0, 0}, within(1e-6));
    assertThat(solution.statistics().stages().toString()).contains("points as samples");
  }
}
