package org.eventopt.acceptance.local;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Logic;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Variable;

/**
 * The epidemic of Ovalle, Mazzadi, Laird, Grossmann and Pulsipher (2025), by backward differences
 * on their 111 points. Infections may exceed the limit at so many of the points.
 */
@Model
final class Outbreak {
  static final class Day {
    final double step;
    final Day before;

    @Variable(min = 0, max = 1)
    double susceptible, exposed, infected;

    @Variable(min = 0, max = 0.8)
    double isolation;

    Day(double step, Day before) {
      this.step = step;
      this.before = before;
    }

    @Constraint
    boolean spreads() {
      if (before == null) {
        return susceptible == 1 - 1e-5 && exposed == 1e-5 && infected == 0;
      }
      double caught = 0.727 * (1 - isolation) * susceptible * infected;
      return susceptible - before.susceptible == -step * caught
          && exposed - before.exposed == step * (caught - 0.3 * exposed)
          && infected - before.infected == step * (0.3 * exposed - 0.303 * infected);
    }
  }

  final List<Day> days = new ArrayList<>();
  final int excused;

  Outbreak(int excused) {
    this.excused = excused;
    double[] times =
        DoubleStream.concat(
                IntStream.rangeClosed(0, 100).mapToDouble(k -> 2 * k),
                DoubleStream.of(0.001, 0.002, 0.004, 0.008, 0.02, 0.04, 0.08, 0.2, 0.4, 0.8))
            .sorted()
            .toArray();
    days.add(new Day(0, null));
    for (int k = 1; k < times.length; k++) {
      days.add(new Day(times[k] - times[k - 1], days.get(k - 1)));
    }
  }

  @Constraint
  boolean manageable() {
    return Logic.atmost(excused, days, day -> day.infected > 0.02);
  }

  @Minimize
  double effort() {
    return days.stream()
        .skip(1)
        .mapToDouble(day -> day.step * (day.isolation + day.before.isolation) / 2)
        .sum();
  }
}
