package org.eventopt.gallery;

import java.util.Arrays;
import java.util.Random;
import org.eventopt.Samples;
import org.eventopt.annotations.AtEnd;
import org.eventopt.annotations.AtStart;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Derivative;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Recourse;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Variable;

/**
 * {@link SolarBattery} over a domain of time: the cabin's use is covered all day, on most days.
 * Powers are in kW, and each holds for the hour that ends at its point.
 */
@Model
public final class SolarDay {
  @InfiniteParam(min = 0, max = 24, points = 25)
  double t;

  @Variable(min = 0, max = 50)
  double panels;

  @Variable(min = 0, max = 80)
  double battery;

  @Recourse(over = "t", min = 0, max = 80)
  double charged, drawn, stored;

  @Derivative(of = "stored")
  double gain;

  @AtStart(of = "stored")
  double first;

  @AtEnd(of = "stored")
  double last;

  @InfiniteParam
  @Sampled(count = 365)
  double clearness;

  @InfiniteParam(over = "t")
  @Sampled(count = 365, min = 0)
  double use;

  SolarDay() {}

  /** The same days for this model and for the one in arrays. */
  public record Twins(SolarDayModel overTime, SolarBatteryModel inArrays) {}

  /**
   * So many days, drawn from the seed. The series has a first column for midnight, which plays no
   * part.
   */
  public static Twins random(int days, long seed) {
    Random random = new Random(seed);
    double[] usual = random.doubles(24, 4.0 / 24, 12.0 / 24).toArray();
    double[][] clearness = new double[days][];
    double[][] use = new double[days][25];
    for (int day = 0; day < days; day++) {
      clearness[day] = new double[] {0.15 + 0.85 * random.nextDouble()};
      double mood = 0.15 * random.nextGaussian();
      Arrays.setAll(
          use[day],
          hour ->
              hour == 0
                  ? 0
                  : usual[hour - 1] * Math.max(0, 1 + mood + 0.25 * random.nextGaussian()));
    }
    Samples sky = Samples.of(clearness);
    return new Twins(
        SolarDayModel.of(new SolarDay()).clearness(sky).use(Samples.of(use)),
        SolarBatteryModel.of(new SolarBattery(24))
            .clearness(sky)
            .use(Samples.of(use).split(1, 24).get(1)));
  }

  @Constraint
  boolean keepsEnergy() {
    return t == 0 || (stored <= battery && gain == SolarBattery.EFFICIENCY * charged - drawn);
  }

  @Constraint
  boolean endsAsItBegan() {
    return first == last;
  }

  @Constraint
  boolean oneDirection() {
    return t == 0 || !(charged > 0 && drawn > 0);
  }

  @Event(alpha = 0.95, throughout = "t")
  boolean covered() {
    double clearSky = Math.max(0, -StrictMath.cos(2 * Math.PI * (t - 0.5) / 24)) * 18 / 24;
    return t == 0 || clearness * clearSky * panels + drawn >= use + charged;
  }

  @Minimize
  double price() {
    return 900 * panels + 450 * battery;
  }
}
