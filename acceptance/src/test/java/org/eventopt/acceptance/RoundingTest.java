package org.eventopt.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eventopt.acceptance.EveryMethod.column;
import static org.eventopt.acceptance.EveryMethod.optimum;

import java.time.Duration;
import org.eventopt.Distribution;
import org.eventopt.Method;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rounding, whole numbers and infinite limits, solved by every method. */
class RoundingTest {
  @Model
  static final class Trucks {
    final double payload;

    @Variable(min = 0)
    double shipped;

    @InfiniteParam @Sampled double need;

    Trucks(double payload) {
      this.payload = payload;
    }

    @Constraint
    boolean possible() {
      return shipped <= 10 * payload;
    }

    @Event(alpha = 0.75)
    boolean enough() {
      return shipped >= need * payload;
    }

    @Minimize
    double cost() {
      return 10 * (int) Math.ceil(shipped / payload) - shipped / payload;
    }
  }

  @Model
  static final class Pallets {
    @Variable(min = 0, max = 100)
    int ordered;

    @Recourse(min = 0, max = 100)
    int sold;

    @InfiniteParam
    @Sampled(count = 20, min = 0.5)
    int demand;

    @Constraint
    boolean possible() {
      return sold <= ordered && sold <= demand;
    }

    @Event(alpha = 0.5)
    boolean served() {
      return sold / 6 >= demand / 6;
    }

    @Maximize
    double profit() {
      return sold - 7 * ((ordered + 11) / 12) - 0.01 * ordered;
    }
  }

  @Model
  static final class Clock {
    static final long HOUR = 3_600_000;

    @Variable(min = 1_790_000_000_000.0, max = 1_790_086_400_000.0)
    long start;

    @Constraint
    boolean onTheHour() {
      return start % HOUR == 0;
    }

    @Minimize
    long delay() {
      return start - 1_790_000_000_000L;
    }
  }

  @Model
  static final class Signs {
    @Variable(min = -9, max = 9)
    int n;

    @Variable(min = -5, max = 5)
    double x;

    @Constraint
    boolean towardsZero() {
      return n / 4 == -1 && n % 4 != -3;
    }

    @Constraint
    boolean halfUpward() {
      return Math.round(x) == -2;
    }

    @Minimize
    double sum() {
      return n + x;
    }
  }

  @Model
  static final class Limits {
    final double[] most = {4, Double.POSITIVE_INFINITY};
    double least;

    @Variable(min = 0, max = 9)
    final double[] x = new double[2];

    @Constraint
    boolean within() {
      return x[0] <= most[0] && x[1] <= most[1];
    }

    @Constraint
    boolean above() {
      return x[0] >= least;
    }

    @Maximize
    double gain() {
      return x[0] + x[1] - 3 * Math.max(0, x[1] - most[1]);
    }
  }

  /** 2.3 payloads take three trucks, which may as well be full. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.1, 1e-6, 24_000, 7e8})
  void aCeilingCountsTrucksInAnyUnit(double payload) {
    optimum(TrucksModel.of(new Trucks(payload)).need(column(0.5, 2, 2.3, 7)), 27);
  }

  /**
   * Each pallet of 12 costs 7. The first sells 5 + 3 * 12 in the four samples, and the second only
   * 1 + 2 * 12 more.
   */
  @Test
  void integerDivisionInTheRecourseAndTheCost() {
    optimum(PalletsModel.of(new Pallets()).demand(column(5, 13, 25, 30)), 41 / 4.0 - 7.12);
  }

  @Model
  static final class Haulage {
    @Variable(min = 0, max = 2000)
    double stock;

    @Recourse(min = 0)
    double sold;

    @InfiniteParam @Sampled double demand;

    @Constraint
    boolean possible() {
      return sold <= stock && sold <= demand;
    }

    @Maximize
    double profit() {
      return sold - 0.1 * stock - 8 * Math.ceil(stock / 20);
    }
  }

  /**
   * A truck of 20 costs 10 with its load, and pays while over half of the demands from 1 to 400
   * take all of it.
   */
  @Test
  void aRoundedDesignIsOneIntegerForAllSamples() {
    Haulage haulage = new Haulage();
    HaulageModel model =
        HaulageModel.of(haulage).demand(EveryMethod.upTo(400)).timeLimit(Duration.ofMinutes(1));
    HaulageSolution best = model.solve();
    assertThat(best.objective()).isCloseTo((200 * 201 / 2.0 + 200 * 200) / 400 - 100, within(1e-6));
    assertThat(best.statistics().method()).isEqualTo(Method.DECOMPOSITION);
    assertThat(best.statistics().binaries()).isEqualTo(1);
    best.apply();
    HaulageSolution again = model.evaluate();
    assertThat(again.objective()).isCloseTo(best.objective(), within(1e-6));
    assertThat(again.statistics().stages().toString()).contains("by LPs alone");
  }

  @Test
  void anUncertainIntTakesOnlyWholeNumbers() {
    assertThatThrownBy(() -> PalletsModel.of(new Pallets()).demand(column(5, 2.5)).solve())
        .hasMessageContaining("Sample 1 has 2.5 for Pallets.demand, which is no int");
    Pallets full = new Pallets();
    full.ordered = 12;
    assertThat(PalletsModel.of(full).demand(Distribution.uniform(6.6, 7.4)).evaluate().sold(3))
        .isEqualTo(7);
    assertThat(PalletsModel.of(full).demand(Distribution.uniform(-3, 0)).evaluate().sold(3))
        .isEqualTo(1);
  }

  /** 1,790,000,000,000 is 800,000 past an hour. */
  @Test
  void aLongFarFromZeroHasARemainder() {
    optimum(ClockModel.of(new Clock()), 2_800_000);
  }

  @Test
  void negativeValuesRoundAsInJava() {
    optimum(SignsModel.of(new Signs()), -6 - 2.5);
  }

  @Test
  void anInfiniteLimitIsNone() {
    Limits limits = new Limits();
    optimum(LimitsModel.of(limits), 13);
    limits.least = Double.POSITIVE_INFINITY;
    assertThatThrownBy(() -> LimitsModel.of(limits).solve())
        .hasMessageContainingAll("Limits.above()", "Limits.least");
  }
}
