package org.eventopt.acceptance.domains;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.Samples;
import org.eventopt.annotations.AtEnd;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Derivative;
import org.eventopt.annotations.Disjunction;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Integral;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Recourse;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Scheme;
import org.eventopt.annotations.Variable;

/**
 * A random linear model over time, and the same model as a user would transcribe it in plain
 * arrays.
 */
final class Reservoir {
  final Scheme scheme;
  final double[] ends;
  final double[] times;
  final double[][] demands;
  final double[] chances;
  final double leak;
  final double start;
  final double leastFlow;
  final double top;
  final double[] levels;
  final double[] prices;
  final double shareAlpha;
  final double allDayAlpha;
  final int atleast;

  Reservoir(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    scheme = List.of(Scheme.values()).get((int) (seed % 4));
    int inner = random.nextInt(scheme == Scheme.RADAU ? 2 : 4);
    ends =
        DoubleStream.concat(
                DoubleStream.of(0, 3),
                random.ints(1, 12).distinct().limit(inner).mapToDouble(k -> k / 4.0))
            .sorted()
            .toArray();
    times =
        scheme != Scheme.RADAU
            ? ends
            : IntStream.range(0, 3 * ends.length - 2)
                .mapToDouble(
                    k ->
                        k % 3 == 0
                            ? ends[k / 3]
                            : ends[k / 3]
                                + (ends[k / 3 + 1] - ends[k / 3])
                                    * (4 + (k % 3 == 1 ? -1 : 1) * Math.sqrt(6))
                                    / 10)
                .toArray();
    demands =
        Stream.generate(() -> random.doubles(times.length, -1, 2).toArray())
            .limit(random.nextInt(1, 4))
            .toArray(double[][]::new);
    double[] odds =
        random.nextBoolean()
            ? random.doubles(demands.length, 1, 3).toArray()
            : DoubleStream.generate(() -> 1).limit(demands.length).toArray();
    chances = Arrays.stream(odds).map(each -> each / Arrays.stream(odds).sum()).toArray();
    leak = random.nextDouble(0, 0.3);
    start = random.nextDouble(1, 4);
    leastFlow = random.nextDouble(0, 1.5);
    top = random.nextDouble(3, 6);
    levels = random.doubles(2, 1, 5).toArray();
    prices = random.doubles(4, 0.1, 2).toArray();
    shareAlpha = random.nextInt(6) == 0 ? 1 : random.nextDouble(0.2, 0.95);
    allDayAlpha = random.nextInt(3) == 0 ? 1 : random.nextDouble(0.2, 0.95);
    atleast = random.nextInt(1, 3);
  }

  OverTimeModel overTime() {
    return OverTimeModel.of(new OverTime(this))
        .demand(Samples.of(demands).withWeights(chances))
        .points(OverTimeModel.T, ends)
        .scheme(OverTimeModel.T, scheme)
        .alpha(OverTimeModel.FULL, shareAlpha)
        .alpha(OverTimeModel.SAFE, allDayAlpha)
        .atleast(OverTimeModel.GAUGE_FULL, atleast);
  }

  InArraysModel inArrays() {
    return InArraysModel.of(new InArrays(this));
  }

  /** Radau IIA's matrix, whose last row has the weights. */
  static double radau(int row, int column) {
    double root = Math.sqrt(6);
    return new double[][] {
          {(88 - 7 * root) / 360, (296 - 169 * root) / 1800, (-2 + 3 * root) / 225},
          {(296 + 169 * root) / 1800, (88 + 7 * root) / 360, (-2 - 3 * root) / 225},
          {(16 - root) / 36, (16 + root) / 36, 1.0 / 9}
        }
        [row][column];
  }

  double weight(int k) {
    if (scheme == Scheme.RADAU) {
      return k == 0 ? 0 : (ends[(k + 2) / 3] - ends[(k - 1) / 3]) * radau(2, (k - 1) % 3);
    }
    return (times[Math.min(k + 1, times.length - 1)] - times[Math.max(k - 1, 0)]) / 2;
  }

  static final class Gauge {
    final OverTime of;
    final int number;

    Gauge(OverTime of, int number) {
      this.of = of;
      this.number = number;
    }

    @Event(name = "full", alpha = 0.5, atleast = 1)
    boolean full() {
      return of.level + number * of.flow >= of.data.levels[number];
    }
  }

  @Model
  static final class OverTime {
    final Reservoir data;
    final List<Gauge> gauges = List.of(new Gauge(this, 0), new Gauge(this, 1));

    @InfiniteParam(min = 0, max = 3)
    double t;

    @InfiniteParam(over = "t")
    @Sampled
    double demand;

    @Variable(min = 0, max = 5)
    double pump;

    @Variable(over = "t")
    boolean on;

    @Recourse(over = "t", min = -5, max = 5)
    double flow;

    @Recourse(over = "t", min = 0, max = 10)
    double level;

    @Derivative(of = "level")
    double rise;

    @Integral(of = "running")
    double bill;

    @Integral(of = "on")
    double hours;

    @Integral(of = "level")
    double held;

    @AtEnd(of = "level")
    double last;

    OverTime(Reservoir data) {
      this.data = data;
    }

    double running() {
      return data.prices[1] * (1 + t) * Math.abs(flow);
    }

    @Constraint
    boolean balances() {
      return rise == flow - demand - data.leak * level && (t > 0 || level == data.start);
    }

    @Disjunction
    boolean runs() {
      return (on && flow >= data.leastFlow && flow <= pump) || (!on && flow <= 0);
    }

    @Constraint
    boolean staysEven() {
      return level <= held / 3 + 2;
    }

    @Event(alpha = 0.5, throughout = "t")
    boolean safe() {
      return level <= data.top || flow <= -1;
    }

    @Minimize
    double cost() {
      return data.prices[0] * pump + bill + data.prices[2] * hours - data.prices[3] * last;
    }
  }

  @Model
  static final class InArrays {
    final Reservoir data;

    @Variable(min = 0, max = 5)
    double pump;

    @Variable final boolean[] on;

    @Variable(min = -5, max = 5)
    final double[][] flow;

    @Variable(min = 0, max = 10)
    final double[][] level;

    InArrays(Reservoir data) {
      this.data = data;
      on = new boolean[data.times.length];
      flow = new double[data.demands.length][on.length];
      level = new double[data.demands.length][on.length];
    }

    double rise(int s, int k) {
      return flow[s][k] - data.demands[s][k] - data.leak * level[s][k];
    }

    boolean steps(int s, int k) {
      if (data.scheme == Scheme.RADAU) {
        int first = (k - 1) / 3 * 3;
        double sum = 0;
        for (int j = 0; j < 3; j++) {
          sum += radau(k - first - 1, j) * rise(s, first + 1 + j);
        }
        return level[s][k] == level[s][first] + (data.times[first + 3] - data.times[first]) * sum;
      }
      double late = data.scheme == Scheme.BACKWARD ? 1 : data.scheme == Scheme.FORWARD ? 0 : 0.5;
      return level[s][k]
          == level[s][k - 1]
              + (data.times[k] - data.times[k - 1])
                  * (late * rise(s, k) + (1 - late) * rise(s, k - 1));
    }

    boolean holds(int s, int k) {
      double held =
          IntStream.range(0, on.length).mapToDouble(j -> data.weight(j) * level[s][j]).sum();
      return (k == 0 ? level[s][0] == data.start : steps(s, k))
          && ((on[k] && flow[s][k] >= data.leastFlow && flow[s][k] <= pump)
              || (!on[k] && flow[s][k] <= 0))
          && level[s][k] <= held / 3 + 2;
    }

    @Constraint
    boolean always() {
      return IntStream.range(0, flow.length)
          .allMatch(s -> IntStream.range(0, on.length).allMatch(k -> holds(s, k)));
    }

    @Constraint
    boolean events() {
      double full = 0;
      double safe = 0;
      for (int s = 0; s < flow.length; s++) {
        boolean allDay = true;
        for (int k = 0; k < on.length; k++) {
          boolean first = level[s][k] >= data.levels[0];
          boolean second = level[s][k] + flow[s][k] >= data.levels[1];
          full +=
              (data.atleast == 1 ? first || second : first && second)
                  ? data.chances[s] * data.weight(k) / 3
                  : 0;
          allDay &= level[s][k] <= data.top || flow[s][k] <= -1;
        }
        safe += allDay ? data.chances[s] : 0;
      }
      return full >= data.shareAlpha - 1e-9 && safe >= data.allDayAlpha - 1e-9;
    }

    @Minimize
    double cost() {
      double cost = data.prices[0] * pump;
      for (int k = 0; k < on.length; k++) {
        cost += on[k] ? data.prices[2] * data.weight(k) : 0;
        for (int s = 0; s < flow.length; s++) {
          cost +=
              data.chances[s]
                  * (data.prices[1] * data.weight(k) * (1 + data.times[k]) * Math.abs(flow[s][k])
                      - (k == on.length - 1 ? data.prices[3] * level[s][k] : 0));
        }
      }
      return cost;
    }
  }
}
