package org.eventopt.gallery.benchmark;

import java.time.Duration;
import java.util.stream.Stream;
import org.eventopt.EventKey;
import org.eventopt.ModelBuilder;
import org.eventopt.Solution;
import org.eventopt.Status;
import org.eventopt.gallery.Epidemic;
import org.eventopt.gallery.EpidemicModel;
import org.eventopt.gallery.HeatedPlate;
import org.eventopt.gallery.HeatedPlateModel;
import org.eventopt.gallery.SolarDay;

/**
 * The models over time and space, beside SigVaR, a coarser mesh, and plain arrays. Each time is the
 * least of several runs in one JVM.
 */
final class OverDomains {
  private static final Duration LIMIT = Duration.ofMinutes(5);

  /** The best known cost at each level. */
  private static final double[][] EPIDEMIC = {{0.85, 10.5070}, {0.9, 18.3499}, {0.95, 26.7508}};

  private static final double[][] PLATE = {
    {0.85, 0.839554}, {0.9, 0.839992}, {0.95, 0.842789}, {0.99, 0.864863}
  };

  private record Timed(Solution<?> solution, double seconds) {
    Timed or(Timed other) {
      return other.seconds < seconds ? other : this;
    }
  }

  private OverDomains() {}

  static void compare(Scoreboard board) {
    levels(board, "epidemic", Epidemic.published(), EpidemicModel.MANAGEABLE, EPIDEMIC, 3);
    levels(board, "plate", HeatedPlate.published(), HeatedPlateModel.COOL_ENOUGH, PLATE, 2);
    for (double alpha : new double[] {1, 0.85}) {
      Timed proof = least(3, HeatedPlate.published().alpha(HeatedPlateModel.COOL_ENOUGH, alpha));
      board.add(
          "plate, alpha " + alpha + ", default settings",
          "proved optimal",
          proof.solution().status() == Status.OPTIMAL,
          "%.6f in %.2f s",
          proof.solution().objective(),
          proof.seconds());
    }

    EpidemicModel hard = Epidemic.published().alpha(EpidemicModel.MANAGEABLE, 1).localOnly(true);
    Timed coarse = least(3, hard.points(EpidemicModel.T, 1_001));
    Timed fine = least(2, hard.points(EpidemicModel.T, 10_001));
    double growth = fine.seconds() / coarse.seconds();
    board.add(
        "epidemic, alpha 1, 1,001 to 10,001 points",
        "at most 15x",
        fine.solution().hasDesign() && growth <= 15,
        "%.2f s to %.2f s: %.1fx",
        coarse.seconds(),
        fine.seconds(),
        growth);

    SolarDay.Twins twins = SolarDay.random(365, 1);
    Timed arrays = least(1, twins.inArrays());
    Timed domain = least(1, twins.overTime());
    for (int run = 0; run < 25; run++) {
      arrays = arrays.or(least(1, twins.inArrays()));
      domain = domain.or(least(1, twins.overTime()));
    }
    board.add(
        "solar and battery, 365 days",
        "no slower than arrays",
        domain.solution().status() == Status.OPTIMAL && domain.seconds() <= arrays.seconds(),
        "%.3f s; in arrays %.3f s: %.2fx",
        domain.seconds(),
        arrays.seconds(),
        domain.seconds() / arrays.seconds());
  }

  private static <M extends ModelBuilder<M, S>, S extends Solution<M>> void levels(
      Scoreboard board, String name, M model, EventKey<M> event, double[][] levels, int runs) {
    for (double[] level : levels) {
      M asked = model.alpha(event, level[0]).localOnly(true);
      Timed smooth = least(runs, asked.approximateBySigVar(event));
      Timed exact = least(runs, asked);
      double cost = exact.solution().objective();
      board.add(
          name + ", alpha " + level[0],
          "within 0.1% of " + level[1] + "; faster than SigVaR, and no dearer",
          cost <= 1.001 * level[1]
              && cost <= smooth.solution().objective()
              && exact.seconds() < smooth.seconds(),
          "%.6f in %.2f s; SigVaR %.6f in %.2f s: %.2fx",
          cost,
          exact.seconds(),
          smooth.solution().objective(),
          smooth.seconds(),
          exact.seconds() / smooth.seconds());
    }
  }

  private static Timed least(int runs, ModelBuilder<?, ?> model) {
    return Stream.generate(
            () -> {
              long start = System.nanoTime();
              Solution<?> solution = model.timeLimit(LIMIT).solve();
              return new Timed(solution, (System.nanoTime() - start) / 1e9);
            })
        .limit(runs)
        .reduce(Timed::or)
        .orElseThrow();
  }
}
