package org.eventopt.acceptance.random;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eventopt.Method;
import org.eventopt.Solution;
import org.eventopt.Status;

/**
 * Runs the local search on random models. Its claims must be true, and it counts how good its
 * designs are.
 */
final class LocalComparison {
  private static final double TOLERANCE = 2e-5;

  /**
   * Local solves of models that have a design; those that found one, and the best known; and
   * proofs.
   */
  int feasible, found, best, proved;

  final List<String> wrong = new ArrayList<>();
  private final Duration limit;

  LocalComparison(Duration limit) {
    this.limit = limit;
  }

  /** The linear models, whose optimum the oracle knows, in each frame. */
  void run(Generator.Family family, long seed) {
    Case model = Generator.draw(family, seed);
    int count = model.counts().get(0);
    int percent = model.percents().get(0);
    double optimum = Oracle.optimum(model, count, percent);
    for (Frame.Kind kind : Double.isNaN(optimum) ? new Frame.Kind[0] : Frame.Kind.values()) {
      Comparison.Framed framed = Comparison.Framed.of(model, kind, seed);
      String name = family + " " + seed + " " + kind;
      Solution<?> solution =
          solve(
              name,
              framed
                      .builder()
                      .atleast(CaseModel.MEMBER, count)
                      .alpha(CaseModel.FIRST, percent / 100.0)
                      .localOnly(true)
                      .timeLimit(limit)
                  ::solve);
      if (solution != null) {
        tally(name, solution, optimum, framed.unit());
        require(
            Comparison.judge(solution, optimum, framed.unit()) != Comparison.Result.WRONG,
            name,
            solution,
            optimum);
      }
    }
  }

  /**
   * A nonlinear model: locally, by both smooth approximations, and by a method that changes with
   * the seed.
   */
  void runCurves(long seed) {
    Curves curves = new Curves(seed);
    double known = curves.bestOnGrid();
    CurvesModel model = curves.model(limit);
    Method method =
        seed % 4 < 2
            ? Method.AUTO
            : List.of(Method.values()).get((int) (seed / 4 % Method.values().length));
    String name = "Curves " + seed;
    List<Solution<?>> solutions = new ArrayList<>();
    for (CurvesModel each :
        List.of(
            model.localOnly(true),
            model.method(method),
            seed % 3 == 0
                ? model.approximateByKernel(CurvesModel.FITS)
                : model.approximateBySigVar(CurvesModel.FITS))) {
      Solution<?> solution = solve(name, each::solve);
      if (solution == null) {
        return;
      }
      solutions.add(solution);
      known =
          solution.hasDesign() ? Math.min(known, solution.objective() / curves.costUnit) : known;
    }
    tally(name, solutions.get(0), known, curves.costUnit);
    for (Solution<?> solution : solutions) {
      boolean hasBound =
          solution.status() != Status.INFEASIBLE && solution.status() != Status.UNBOUNDED;
      double slack = TOLERANCE * Math.max(1, Math.abs(known));
      require(
          hasBound
              ? solution.bound() / curves.costUnit <= known + slack
              : solution.status() == Status.INFEASIBLE && Double.isInfinite(known),
          name + " " + solution.statistics().method(),
          solution,
          known);
    }
  }

  private Solution<?> solve(String name, Supplier<Solution<?>> solve) {
    try {
      return solve.get();
    } catch (RuntimeException e) {
      wrong.add(name + ": " + e);
      return null;
    }
  }

  private void tally(String name, Solution<?> solution, double known, double unit) {
    require(
        solution.status() != Status.INFEASIBLE && solution.status() != Status.UNBOUNDED,
        name,
        solution,
        known);
    if (Double.isFinite(known)) {
      feasible++;
      found += solution.hasDesign() ? 1 : 0;
      best +=
          solution.hasDesign()
                  && solution.objective() / unit <= known + 1e-3 * Math.max(1, Math.abs(known))
              ? 1
              : 0;
      proved += solution.status() == Status.OPTIMAL ? 1 : 0;
    }
  }

  private void require(boolean holds, String name, Solution<?> solution, double known) {
    if (!holds) {
      wrong.add(
          name
              + ": "
              + known
              + " is known, but "
              + solution
              + " "
              + solution.statistics().stages());
    }
  }

  @Override
  public String toString() {
    return "Of "
        + feasible
        + " models with a design, the local search found one for "
        + found
        + ", the best for "
        + best
        + ", and a proof for "
        + proved
        + ".";
  }
}
