package org.eventopt.gallery;

import java.util.Random;
import java.util.stream.IntStream;
import org.eventopt.Distribution;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Recourse;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Variable;

/**
 * A cabin off the grid: buy the cheapest panels and battery that cover its use through most days.
 * The battery ends each day as it began, and cannot charge and discharge at once.
 */
@Model
public final class SolarBattery {
  static final double EFFICIENCY = 0.9;

  /** What the panels give in each period of a clear day, for each kW of their size. */
  final double[] clearSky;

  @Variable(min = 0, max = 50)
  double panels;

  @Variable(min = 0, max = 80)
  double battery;

  /** The energy that goes into the battery, comes out of it, and is left in it. */
  @Recourse(min = 0, max = 80)
  final double[] charged, drawn, stored;

  @InfiniteParam
  @Sampled(count = 365)
  double clearness;

  @InfiniteParam
  @Sampled(count = 365, min = 0)
  final double[] use;

  SolarBattery(int periods) {
    clearSky =
        IntStream.range(0, periods)
            .mapToDouble(
                p -> Math.max(0, -StrictMath.cos(2 * Math.PI * (p + 0.5) / periods)) * 18 / periods)
            .toArray();
    charged = new double[periods];
    drawn = new double[periods];
    stored = new double[periods];
    use = new double[periods];
  }

  public static SolarBatteryModel random(int periods, long seed) {
    double[] mean = new Random(seed).doubles(periods, 4.0 / periods, 12.0 / periods).toArray();
    return SolarBatteryModel.of(new SolarBattery(periods))
        .clearness(Distribution.uniform(0.15, 1))
        .use(Correlated.normal(mean, 0.3, 0.3))
        .seed(seed);
  }

  @Constraint
  boolean keepsEnergy() {
    return IntStream.range(0, use.length)
        .allMatch(
            p ->
                stored[p] <= battery
                    && stored[p]
                        == stored[Math.floorMod(p - 1, use.length)]
                            + EFFICIENCY * charged[p]
                            - drawn[p]);
  }

  @Constraint
  boolean oneDirection() {
    return IntStream.range(0, use.length).noneMatch(p -> charged[p] > 0 && drawn[p] > 0);
  }

  @Event(alpha = 0.95)
  boolean covered() {
    return IntStream.range(0, use.length)
        .allMatch(p -> clearness * clearSky[p] * panels + drawn[p] >= use[p] + charged[p]);
  }

  @Minimize
  double price() {
    return 900 * panels + 450 * battery;
  }
}
