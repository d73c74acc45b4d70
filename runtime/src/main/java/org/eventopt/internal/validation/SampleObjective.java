package org.eventopt.internal.validation;

import java.util.Arrays;
import org.eventopt.ModelException;
import org.eventopt.Status;
import org.eventopt.internal.decomposition.RecoursePolicy;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.sampling.ColumnNames;
import org.eventopt.internal.scaling.ScaledCheck;
import org.eventopt.internal.scaling.Scaling;
import org.eventopt.spi.form.Schema;

/**
 * What the user's objective method returns in a new sample, at a fixed design and the policy's
 * recourse.
 */
final class SampleObjective {
  private final Schema schema;
  private final Scaling scaling;
  private final RecoursePolicy policy;
  private final ScaledCheck check;
  private final double[] values;

  SampleObjective(Problem problem, Scaling scaling, double[] design, RecoursePolicy policy) {
    this.scaling = scaling;
    this.policy = policy;
    schema = problem.data().schema();
    check =
        new ScaledCheck(
            problem.data().instance(), scaling, new Assignment(design, new double[0][]));
    values = Arrays.copyOf(design, design.length + schema.recourse().size());
  }

  /** NaN if the sample has no recourse, or the search for one was interrupted. */
  double in(double[] sample) {
    Schema.Objective objective = schema.objective();
    if (objective == null) {
      return 0;
    }
    if (objective.sampled() && !schema.recourse().isEmpty()) {
      RecoursePolicy.Recourse best = policy.best(sample);
      double[] recourse = best.values();
      if (best.status() == Status.UNBOUNDED) {
        throw unusable(objective, "has no bound", sample);
      } else if (recourse == null) {
        return Double.NaN;
      }
      System.arraycopy(
          scaling.restoreRecourse(recourse, schema),
          0,
          values,
          schema.design().size(),
          recourse.length);
    }
    double value = check.objective(values, objective.sampled() ? sample : new double[0]);
    if (!Double.isFinite(value)) {
      throw unusable(objective, "is " + value, sample);
    }
    return value;
  }

  private static ModelException unusable(Schema.Objective objective, String how, double[] sample) {
    return new ModelException(
        objective.name()
            + " "
            + how
            + " in the new sample "
            + ColumnNames.some(Arrays.stream(sample).mapToObj(Double::toString).toList())
            + ".\nBound the variables in the objective, or clip the draws with the min and max of @Sampled.");
  }
}
