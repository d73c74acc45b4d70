package org.eventopt.gallery.benchmark;

import java.time.Duration;
import java.util.Locale;
import org.eventopt.EventKey;
import org.eventopt.Status;
import org.eventopt.gallery.ReactorTrain;
import org.eventopt.gallery.ReactorTrainModel;
import org.eventopt.gallery.ReactorTrainSolution;

/**
 * The local search beside the approximations of a nonconvex event, and beside proofs on small
 * versions.
 */
final class Approximations {
  private static final EventKey<ReactorTrainModel> EVENT = ReactorTrainModel.ON_SPECIFICATION;
  private static final Duration LIMIT = Duration.ofSeconds(60);
  private static final long FRESH = 100_000;

  private Approximations() {}

  static void compare(Scoreboard board) {
    ReactorTrainModel model = ReactorTrain.random(3, 1).localOnly(true).timeLimit(LIMIT);
    // The first solve also compiles the code.
    model.count(200).approximateBySigVar(EVENT).solve();
    note(board, "local search", model);
    note(board, "CVaR", model.approximateByCvar(EVENT));
    note(board, "SigVaR", model.approximateBySigVar(EVENT));
    note(board, "kernel smoothing", model.approximateByKernel(EVENT));
    double worst = 0;
    int proved = 0;
    for (int seed = 1; seed <= 10; seed++) {
      ReactorTrainModel small =
          ReactorTrain.random(2, seed).count(seed <= 7 ? 10 : 20).timeLimit(LIMIT);
      ReactorTrainSolution exact = small.gap(2e-3).solve();
      if (exact.status() == Status.OPTIMAL) {
        proved++;
        worst = Math.max(worst, small.localOnly(true).solve().objective() / exact.bound() - 1);
      }
    }
    board.add(
        "the local search on small reactor trains",
        "within 1%",
        proved > 0 && worst <= 0.01,
        "at most %.2f%% above the bound, on the %d of 10 that were proved",
        100 * worst,
        proved);
  }

  private static void note(Scoreboard board, String name, ReactorTrainModel model) {
    ReactorTrainSolution solution = model.solve();
    board.note(
        "reactor train, 1,000 samples: " + name,
        String.format(
            Locale.ROOT,
            "cost %.3f, probability %.3f, on fresh samples %.3f, %.1f s",
            solution.objective(),
            solution.probability(EVENT),
            solution.validate(EVENT, FRESH).probability(),
            solution.statistics().elapsed().toMillis() / 1e3));
  }
}
