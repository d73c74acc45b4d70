package org.eventopt.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eventopt.Distribution;
import org.eventopt.ModelException;
import org.eventopt.TaskRunner;
import org.eventopt.internal.model.Approximation;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.ProblemSettings;
import org.eventopt.internal.sampling.Draws;
import org.eventopt.internal.sampling.SharedSecrets;
import org.eventopt.internal.solve.Run;
import org.eventopt.internal.solve.sweep.SweepSolver;
import org.eventopt.internal.tasks.ModelDefinition;
import org.eventopt.internal.tasks.SerializedModel;

/**
 * The bound of Luedtke and Ahmed (2008, theorem 4). A truly feasible design fails in at most p of K
 * samples with probability at least rho = P(Bin(K, 1 - alpha) <= p), and then that replication's
 * optimum is no worse than its cost. So the L-th best of M replications bounds the true optimum
 * with probability at least P(Bin(M, rho) >= L). A proved bound in place of an optimum only helps.
 *
 * @param bounds in the sense of the user's objective, the most optimistic first
 * @param rank the largest L that reaches the confidence
 */
public record OrderBound(List<Double> bounds, int rank) {
  /** Solves one set of samples, and gives the proved bound on the loss. */
  private record Replication(SerializedModel model) implements TaskRunner.Task<Double> {
    @Override
    public Double call() {
      ModelDefinition definition = model.definition();
      List<SweepSolver.Point> point =
          List.of(new SweepSolver.Point(definition.settings(), definition.options()));
      return SweepSolver.solve(
              definition.instance(), point, (unused, run) -> proved(run), bound -> {})
          .get(0);
    }

    private static double proved(Run run) {
      return switch (run.answer().status()) {
        case INFEASIBLE -> Double.POSITIVE_INFINITY;
        case UNBOUNDED -> Double.NEGATIVE_INFINITY;
        default -> run.bound();
      };
    }
  }

  /** Runs the replications, on seeds that are split from the model's. */
  public static OrderBound of(ModelDefinition definition, int replications, double confidence) {
    ProblemSettings settings = definition.settings();
    List<Distribution> sources =
        FreshSamplesTask.distributions(
            settings, "Give it a Distribution, such as Distribution.resampling(samples).");
    Problem problem = definition.problem();
    requireAssumptions(problem, sources);
    int count = problem.data().count();
    double rho =
        Binomial.atLeast(
            count - (long) problem.riskBudget(0), count, problem.requirement().alphas().get(0));
    int rank = rank(replications, rho, confidence);
    long seed =
        Objects.requireNonNullElse(
            settings.seed(), problem.data().schema().parameters().get(0).seed());
    List<TaskRunner.Task<Double>> tasks = new ArrayList<>();
    for (int i = 0; i < replications; i++) {
      tasks.add(
          new Replication(
              new SerializedModel(
                  definition.with(
                      settings.withSeed(Draws.split(seed, i)),
                      definition.options().withStart(null)))));
    }
    return new OrderBound(
        definition.runner().run(tasks).stream()
            .sorted()
            .map(loss -> problem.sign() * loss + 0.0)
            .toList(),
        rank);
  }

  static int rank(int replications, double rho, double confidence) {
    int rank = 0;
    while (Binomial.atLeast(rank + 1L, replications, rho) >= confidence) {
      rank++;
    }
    if (rank == 0) {
      throw new ModelException(
          replications
              + " replications cannot give a bound at the confidence "
              + confidence
              + ".\nRun at least "
              + (long) Math.ceil(Math.log1p(-confidence) / Math.log1p(-rho))
              + ".");
    }
    return rank;
  }

  private static void requireAssumptions(Problem problem, List<Distribution> sources) {
    if (sources.isEmpty()) {
      throw refusal("an uncertain field", "Call solve(), whose bound is exact for such a model");
    } else if (problem.eventCount() != 1) {
      throw refusal(
          "exactly one event, and the model has " + problem.eventCount(),
          "Join the event methods under one name, or only validate the design");
    } else if (problem.data().hasSampledObjective()) {
      throw refusal(
          "an objective that does not depend on the samples",
          "Keep recourse and uncertain fields out of it, or only validate the design");
    } else if (!problem.approximated().isEmpty()) {
      Approximation kind = problem.approximated().values().iterator().next();
      throw refusal(
          "the event itself, not its " + Approximation.title(List.of(kind)) + " approximation",
          "Leave out " + kind.setting());
    } else if (!sources.stream()
        .allMatch(source -> SharedSecrets.marginal(source).joint().isPlain())) {
      throw refusal(
          "independent samples of equal weight", "Leave out latinHypercube, sobol and importance");
    }
  }

  private static ModelException refusal(String need, String fix) {
    return new ModelException("The bound from replications needs " + need + ".\n" + fix + ".");
  }
}
