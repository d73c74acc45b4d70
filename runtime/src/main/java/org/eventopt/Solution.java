package org.eventopt;

import java.nio.file.Path;
import java.util.List;
import org.eventopt.internal.designfile.DesignFile;
import org.eventopt.internal.model.Approximation;
import org.eventopt.internal.solve.Run;
import org.eventopt.internal.tasks.ModelDefinition;
import org.eventopt.spi.Result;
import org.eventopt.spi.form.Schema;

/**
 * The result of a solve. The generated subclass adds an accessor for each variable and disjunction.
 * Every design has passed a check against the user's own methods. Asking for a value that does not
 * exist throws {@link ModelException}.
 *
 * @param <M> the generated builder
 */
public abstract class Solution<M> {
  private final ModelDefinition definition;
  private final Run run;

  /** For generated code. */
  protected Solution(Result result) {
    this.definition = result.definition();
    this.run = result.run();
  }

  /** Writes the decisions into the user's objects. Nothing else writes to them. */
  public abstract void apply();

  /** How the solve ended. */
  public final Status status() {
    return run.answer().status();
  }

  /** Whether there are values to ask for: the status is OPTIMAL or FEASIBLE. */
  public final boolean hasDesign() {
    return run.verified() != null && status() != Status.INFEASIBLE;
  }

  /** The objective at the design; zero if the model has none. */
  public final double objective() {
    return run.problem().sign() * run.design().loss() + 0.0;
  }

  /**
   * A proved bound on the optimum, from below if it is minimised. It is infinite where a solve
   * stopped before it had one, and does not exist for an infeasible or unbounded model.
   */
  public final double bound() {
    return run.problem().sign() * run.bound() + 0.0;
  }

  /**
   * One minus the weight of the samples, and of the points of domains, at which the event fails at
   * the reported recourse.
   */
  public final double probability(EventKey<M> event) {
    return run.design().probability(event.index());
  }

  /** The samples in which the event fails at the reported recourse, and why. */
  public final List<Failure> failures(EventKey<M> event) {
    Schema schema = run.problem().data().schema();
    return run.design().failures(event.index()).stream()
        .map(
            miss ->
                new Failure(miss.sample(), miss.methods(schema))
                    .at(miss.point(schema).coordinates()))
        .toList();
  }

  /** Tries the design on this many fresh samples of the model's distributions. */
  public final Validation validate(EventKey<M> event, long count) {
    return validator(event).fresh(count);
  }

  /** Prepares to try the design on held-out samples, another distribution or another seed. */
  public final Validator validator(EventKey<M> event) {
    return new Validator(definition, run, event);
  }

  /** The alpha that was asked of the event. */
  public final double alpha(EventKey<M> event) {
    return run.problem().requirement().alphas().get(event.index());
  }

  /** How many instances the method was asked to hold for. */
  public final int atleast(EventMethod<M> method) {
    return run.problem().requirement().counts().get(method.index());
  }

  /** The number of samples; one for a model without uncertainty. */
  public final int sampleCount() {
    return run.problem().data().count();
  }

  /**
   * Whether an event was replaced by CVaR, SigVaR or kernel smoothing. Status and bound then speak
   * of the approximation: its design satisfies the event, but a cheaper one may exist.
   */
  public final boolean isApproximation() {
    return !run.problem().approximated().isEmpty();
  }

  /** What ran, and how much work it did. */
  public final Statistics statistics() {
    return new Statistics(run);
  }

  /**
   * Saves the design as JSON, for {@link ModelBuilder#applyDesign}. A failed write leaves the old
   * file whole.
   */
  public final void writeDesign(Path file) {
    DesignFile.write(
        run.problem().data().instance().fields(),
        run.design().assignment().design(),
        Inputs.given("The file", file));
  }

  /** The internals, for the other classes of this package. */
  final Run internalRun() {
    return run;
  }

  final ModelDefinition internalDefinition() {
    return definition;
  }

  @Override
  public String toString() {
    return status()
        + (hasDesign() ? ", objective " + objective() : "")
        + (run.answer().isProved() || (!hasDesign() && !Double.isFinite(run.bound()))
            ? ""
            : ", " + run.standing().proof())
        + (run.problem().isEvaluation()
            ? " (evaluation of a fixed design"
                + (run.objection().isEmpty() ? "" : ": " + run.objection())
                + ")"
            : "")
        + (isApproximation()
            ? " (" + Approximation.title(run.problem().approximated().values()) + " approximation)"
            : "");
  }
}
