package org.eventopt.acceptance.workflow;

import java.util.List;
import java.util.Random;
import org.eventopt.Distribution;
import org.eventopt.Samples;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Recourse;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Variable;

/**
 * Whole crews and hired hands serve three sites, with choices in the recourse and two events that
 * compete for it.
 */
@Model
final class Crews {
  static final class Site {
    @Recourse(min = 0, max = 2)
    int sent;

    @InfiniteParam @Sampled int need;
    double wage;

    @Event(name = "covered", alpha = 0.5, atleast = 2)
    boolean covered() {
      return sent >= need;
    }
  }

  final List<Site> sites = List.of(new Site(), new Site(), new Site());

  @Variable(min = 0, max = 6)
  int staff;

  @Recourse boolean hired;

  @Recourse(min = 0, max = 1)
  int home;

  @Constraint
  boolean available() {
    return sites.stream().mapToInt(site -> site.sent).sum() + home <= staff + (hired ? 1 : 0);
  }

  @Event(alpha = 0.5)
  boolean manned() {
    return home == 1;
  }

  @Minimize
  double cost() {
    return 2 * staff
        + (hired ? 2.5 : 0)
        + 0.7 * home
        + sites.stream().mapToDouble(site -> site.wage * site.sent).sum();
  }

  /**
   * By trying every recourse on the methods above: the most events that hold in the sample, and the
   * least cost of that.
   */
  double[] best(double[] sample) {
    double[] best = {-1, 0};
    for (int code = 0; code < 27 * 4; code++) {
      for (int s = 0, digits = code; s < 3; s++, digits /= 3) {
        sites.get(s).sent = digits % 3;
        sites.get(s).need = (int) sample[s];
      }
      hired = code / 27 % 2 == 1;
      home = code / 54;
      int events = (sites.stream().filter(Site::covered).count() >= 2 ? 1 : 0) + (manned() ? 1 : 0);
      if (available() && (events > best[0] || (events == best[0] && cost() < best[1]))) {
        best = new double[] {events, cost()};
      }
    }
    return best;
  }

  static Samples needs(int count, long seed) {
    Distribution need = Distribution.discrete(new double[] {0, 1, 2, 3}, new double[] {1, 3, 3, 1});
    return Distribution.independent(need, need, need).draw(count, seed);
  }

  static Crews random(Random random) {
    Crews crews = new Crews();
    crews.staff = random.nextInt(5);
    crews.sites.forEach(site -> site.wage = random.nextInt(9) / 4.0 - 0.5);
    return crews;
  }
}
