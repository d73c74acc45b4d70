package org.eventopt.acceptance.local;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.Samples;
import org.eventopt.Solution;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Logic;
import org.eventopt.annotations.Maximize;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Recourse;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Variable;

/** Small models whose optima are worked out by hand. */
final class Small {
  static final Duration LIMIT = Duration.ofSeconds(60);

  private Small() {}

  /**
   * From 0 the descent ends at x = 0.96, and the optimum is at the other root of 4 x^3 - 4 x + 0.3.
   */
  @Model
  static final class Wells {
    @Variable(min = -2, max = 2)
    double x;

    double floor = -9;

    @Constraint
    boolean high() {
      return x * x * x >= floor;
    }

    @Minimize
    double depth() {
      return Math.pow(x * x - 1, 2) + 0.3 * x - 0.4 * Math.tanh(8 * x) * Math.exp(-30 * x * x);
    }
  }

  /** The point of the unit disc that is nearest to (3, 4) is 4 away. */
  @Model
  static final class Disc {
    @Variable double x, y;

    @Constraint
    boolean inside() {
      return x * x + y * y <= 1;
    }

    @Minimize
    double distance() {
      return (x - 3) * (x - 3) + (y - 4) * (y - 4);
    }
  }

  /** It grows without end, but ever more slowly. */
  @Model
  static final class Endless {
    @Variable(min = 1)
    double x;

    @Maximize
    double gain() {
      return Math.log(x);
    }
  }

  /**
   * The least x y that covers a need is that need, and x + 4 y is then least at 4 times its root.
   */
  @Model
  static final class Plot {
    @Variable(min = 0, max = 50)
    double x, y;
    @InfiniteParam @Sampled double need;

    @Event(alpha = 0.8)
    boolean covers() {
      return x * y >= need;
    }

    @Minimize
    double fence() {
      return x + 4 * y;
    }
  }

  /** A need is met by the store, or by two of three sources of which the third is dear. */
  @Model
  static final class Sources {
    @Variable(min = 0, max = 200)
    double store;

    @Variable(min = 0, max = 20)
    final double[] size = new double[3];

    @InfiniteParam @Sampled double need;

    @Event(alpha = 0.8)
    boolean met() {
      return store >= need
          || Logic.atleast(
              2, size[0] * size[0] >= need, size[1] * size[1] >= need, size[2] * size[2] >= need);
    }

    @Minimize
    double cost() {
      return 5 * store + size[0] + size[1] + 3 * size[2];
    }
  }

  /** Crews and a grade of pump, and in each sample a flow that costs. */
  @Model
  static final class Drainage {
    enum Grade {
      LIGHT(0),
      PLAIN(1),
      HEAVY(2);

      final int stages;

      Grade(int stages) {
        this.stages = stages;
      }
    }

    @Variable Grade grade;

    @Variable(min = 0, max = 6)
    int crews;

    @Variable boolean hired;

    @Recourse(min = 0, max = 4)
    double effort;

    @InfiniteParam @Sampled double rain;

    @Constraint
    boolean staffed() {
      return hired || crews <= 1;
    }

    @Event(alpha = 0.75)
    boolean dry() {
      return (1 + grade.stages) * Math.sqrt(effort) + crews >= rain;
    }

    @Minimize
    double cost() {
      return 2.1 * grade.stages + 1.3 * crews + (hired ? 1 : 0) + 0.2 * effort * effort;
    }
  }

  static Samples column(double... values) {
    return Samples.of(
        Arrays.stream(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new));
  }

  static Samples upTo(int last) {
    return column(IntStream.rangeClosed(1, last).asDoubleStream().toArray());
  }

  static List<String> stages(Solution<?> solution) {
    return solution.statistics().stages().stream().map(Object::toString).toList();
  }
}
