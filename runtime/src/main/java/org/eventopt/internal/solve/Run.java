package org.eventopt.internal.solve;

import java.util.List;
import org.eventopt.ModelException;
import org.eventopt.Solver;
import org.eventopt.Status;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Options;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.StageLog;
import org.eventopt.internal.model.Standing;
import org.eventopt.internal.scaling.Scaling;
import org.jspecify.annotations.Nullable;

/**
 * One finished solve.
 *
 * @param scaling that under which the answer was found; the answer itself is in the user's units
 * @param verified null unless the answer has a design
 */
public record Run(
    Problem problem,
    Options options,
    Scaling scaling,
    Answer answer,
    @Nullable VerifiedSolution verified,
    Solver solver,
    double seconds) {

  /** The checked design, for a caller who needs one. */
  public VerifiedSolution design() {
    if (verified == null) {
      throw missing("design");
    }
    return verified;
  }

  /** The proved bound on the loss, for a caller who needs one. */
  public double bound() {
    if (answer.status() == Status.INFEASIBLE || answer.status() == Status.UNBOUNDED) {
      throw missing("bound");
    }
    return verified == null ? answer.bound() : Math.min(answer.bound(), verified.loss());
  }

  public Standing standing() {
    return new Standing(
        verified == null ? Double.NaN : problem.sign() * verified.loss(),
        problem.sign() * (verified == null ? answer.bound() : bound()));
  }

  /** Why an evaluation found the design infeasible; empty for any other run. */
  public String objection() {
    List<StageLog.Entry> stages = answer.counters().stages().entries();
    return problem.isEvaluation() && answer.status() == Status.INFEASIBLE
        ? stages.get(stages.size() - 1).reason()
        : "";
  }

  private ModelException missing(String what) {
    if (!objection().isEmpty()) {
      return new ModelException(
          "There is no "
              + what
              + ": the evaluated design is INFEASIBLE, since "
              + objection()
              + ".\nChange the fields, or move what may fail from a @Constraint into an @Event.");
    }
    String fix =
        switch (answer.status()) {
          case INFEASIBLE -> "Call diagnose() on the builder to see which methods conflict.";
          case UNBOUNDED -> "Give the variables in the objective a min and a max.";
          default ->
              problem.isEvaluation()
                  ? "See statistics().stages() for the reason."
                  : "Allow more time, and ask hasDesign() before you read values.";
        };
    return new ModelException(
        "There is no " + what + ": the status is " + answer.status() + ".\n" + fix);
  }
}
