package org.eventopt.gallery;

import java.util.List;
import java.util.stream.Stream;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Variable;

/**
 * Stirred tanks in series turn a feed into a product, which decays to waste. Heat speeds up both
 * reactions, the second more, and neither's rate is known well. Size and heat the tanks so that
 * most batches are on specification. Neither the cost nor the event is convex.
 */
@Model
public final class ReactorTrain {
  final List<Tank> tanks;

  /** The rates of the two reactions, as multiples of their nominal ones. */
  @InfiniteParam
  @Sampled(count = 1000, min = 0.1)
  final double[] activity = new double[2];

  ReactorTrain(int count) {
    tanks = Stream.generate(Tank::new).limit(count).toList();
  }

  /** An instance whose activities are drawn from this seed. */
  public static ReactorTrainModel random(int tanks, long seed) {
    return ReactorTrainModel.of(new ReactorTrain(tanks))
        .activity(Correlated.normal(new double[] {1, 1}, 0.2, 0.3))
        .seed(seed);
  }

  @Event(alpha = 0.9)
  boolean onSpecification() {
    double feed = 1;
    double product = 0;
    for (Tank tank : tanks) {
      double converting = activity[0] * tank.hours * tank.speedUp(8);
      double decaying = 0.02 * activity[1] * tank.hours * tank.speedUp(14);
      feed = feed / (1 + converting);
      product = (product + converting * feed) / (1 + decaying);
    }
    return product >= 0.65 && 1 - feed - product <= 0.12;
  }

  @Minimize
  double cost() {
    return tanks.stream().mapToDouble(Tank::cost).sum();
  }

  /** A tank, whose size is the time that the flow spends in it. */
  public static final class Tank {
    @Variable(min = 0.1, max = 10)
    double hours;

    @Variable(min = 300, max = 400)
    double kelvins;

    /** Arrhenius's law, for an activation energy in units of the gas constant times 300 K. */
    double speedUp(double energy) {
      return Math.exp(energy * (1 - 300 / kelvins));
    }

    double cost() {
      return 10 * Math.pow(hours, 0.6) + 0.05 * (kelvins - 300);
    }
  }
}
