package org.eventopt.internal.results;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eventopt.ModelException;
import org.eventopt.Status;
import org.eventopt.Validation;
import org.eventopt.internal.model.Approximation;
import org.eventopt.internal.model.Requirement;
import org.eventopt.internal.solve.Run;
import org.eventopt.internal.solve.VerifiedSolution;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One solve with its validations, by the event's name.
 *
 * @param seed null unless the builder set one
 * @param objectiveValidation the latest that has the objective, if there is one
 */
public record Entry(
    Run run,
    @Nullable Long seed,
    Map<String, Validation> validations,
    @Nullable Validation objectiveValidation) {
  public Schema schema() {
    return run.problem().data().schema();
  }

  public Requirement requirement() {
    return run.problem().requirement();
  }

  public Status status() {
    return run.answer().status();
  }

  public @Nullable Double objective() {
    VerifiedSolution verified = run.verified();
    return verified == null ? null : run.problem().sign() * verified.loss() + 0.0;
  }

  /** Null unless there is a finite one. */
  public @Nullable Double bound() {
    boolean exists =
        status() != Status.INFEASIBLE
            && status() != Status.UNBOUNDED
            && Double.isFinite(run.bound());
    return exists ? run.problem().sign() * run.bound() + 0.0 : null;
  }

  public @Nullable Double probability(int event) {
    VerifiedSolution verified = run.verified();
    return verified == null ? null : verified.probability(event);
  }

  public @Nullable Double value(int variable) {
    VerifiedSolution verified = run.verified();
    return verified == null ? null : verified.assignment().design()[variable] + 0.0;
  }

  /** Null unless at least one sample was judged. */
  public @Nullable Validation validation(int event) {
    Validation validation = validations.get(schema().events().get(event).name());
    return validation == null || validation.samples() == 0 ? null : validation;
  }

  /** The name of what stands in for its events, if anything does. */
  public String approximation() {
    return Approximation.title(run.problem().approximated().values());
  }

  public boolean isApproximation() {
    return !run.problem().approximated().isEmpty();
  }

  /** Whether the design was given, and only judged. */
  public boolean isEvaluation() {
    return run.problem().isEvaluation();
  }

  /** Null for an evaluation, of which none was asked. */
  public @Nullable Double alpha(int event) {
    return isEvaluation() ? null : requirement().alphas().get(event);
  }

  /** Those that are over no domain. */
  public List<Fields.Decision> decisions() {
    BitSet functions = schema().domains().design().places();
    return run.problem().data().instance().fields().decisions().stream()
        .filter(decision -> !functions.get(decision.variable()))
        .toList();
  }

  /** The numbers of the design's variables that are over no domain. */
  public IntStream plainVariables() {
    BitSet functions = schema().domains().design().places();
    return IntStream.range(0, schema().design().size()).filter(v -> !functions.get(v));
  }

  public @Nullable Object value(Fields.Decision decision) {
    VerifiedSolution verified = run.verified();
    return verified == null ? null : decision.valueIn(verified.assignment().design());
  }

  public Entry with(Validation validation, boolean hasObjective) {
    if (schema().events().stream().noneMatch(event -> event.name().equals(validation.event()))) {
      throw new ModelException(
          "The model has no event '"
              + validation.event()
              + "'.\nGive a validation of this solution.");
    }
    Map<String, Validation> more = new HashMap<>(validations);
    more.put(validation.event(), validation);
    return new Entry(
        run,
        seed,
        more,
        hasObjective && !Double.isNaN(validation.meanObjective())
            ? validation
            : objectiveValidation);
  }

  public void requireSameModel(Entry other) {
    if (!outline().equals(other.outline())) {
      throw new ModelException(
          "The solutions have different variables or events.\nMake one table for each model.");
    }
  }

  /** What the solutions of one model share, whatever their meshes are. */
  private List<Object> outline() {

    return List.of(
        plainVariables().mapToObj(schema().design()::get).toList(),
        schema().outline(),
        schema().events().stream().map(event -> List.of(event.name(), event.alpha())).toList(),
        schema().eventMethods());
  }
}
