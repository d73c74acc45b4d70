package org.eventopt.gallery;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Variable;

/**
 * Stirred tanks in series convert a feed, on catalysts whose activities are not known well. Heat
 * speeds up the reaction, and a side reaction more. Size and heat the tanks so that most batches
 * are on specification. Neither the cost nor the event is convex.
 */
@Model
public final class ReactorTrain {
  final List<Tank> tanks;

  ReactorTrain(int count) {
    tanks = Stream.generate(Tank::new).limit(count).toList();
  }

  /** An instance whose activities are drawn from this seed. */
  public static ReactorTrainModel random(int tanks, long seed) {
    double[] nominal = new double[tanks];
    Arrays.fill(nominal, 1);
    return ReactorTrainModel.of(new ReactorTrain(tanks))
        .activity(Correlated.normal(nominal, 0.2, 0.3))
        .seed(seed);
  }

  @Event(alpha = 0.9)
  boolean onSpecification() {
    double dilution = 1;
    double byProduct = 0;
    for (Tank tank : tanks) {
      dilution *= 1 + tank.activity * tank.hours * tank.speedUp;
      byProduct += 0.005 * tank.activity * tank.hours * Math.pow(tank.speedUp, 2);
    }
    // The feed that is left is one part in the dilution.
    return dilution >= 10 && byProduct <= 0.1;
  }

  @Minimize
  double cost() {
    return tanks.stream().mapToDouble(Tank::cost).sum();
  }

  /** A tank, whose size is the time that the flow spends in it. */
  public static final class Tank {
    @Variable(min = 0.1, max = 10)
    double hours;

    /** How many times faster heating makes the reaction. */
    @Variable(min = 1, max = 5)
    double speedUp;

    @InfiniteParam
    @Sampled(count = 1000, min = 0.1)
    double activity;

    double cost() {
      return 10 * Math.pow(hours, 0.6) + 2 * Math.log(speedUp);
    }
  }
}
