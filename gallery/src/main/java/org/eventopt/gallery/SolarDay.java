package org.eventopt.gallery;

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
import org.eventopt.Samples;
import org.eventopt.annotations.Variable;
/**
 * {@link SolarBattery} over a domain of time: the cabin's use is covered all day, on most days. Powers are in kW, and each holds for the hour that ends at its point.
 */
@Model
public final class SolarDay {
  @InfiniteParam(min = 0, max = 24, points = 25)
  double t;

  @Variable(min = 0, max = 50) double panels;
  @Variable(min = 0, max = 80) double battery;

  @Recourse(over = "t", min = 0, max = 80)
  double charged, drawn, stored;

  @Derivative(of = "stored") double gain;
  @AtStart(of = "stored") double first;
  @AtEnd(of = "stored") double last;

  @InfiniteParam @Sampled(count = 365) double clearness;
  @InfiniteParam(over = "t") @Sampled(count = 365, min = 0) double use;

  SolarDay() {}

  /** The model for these days. The use has a column for each hour's end, after one for midnight. */
  public static SolarDayModel on(Samples clearness, Samples use) {
    return SolarDayModel.of(new SolarDay()).clearness(clearness).use(use);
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
