package org.eventopt.internal.validation;

import java.io.Serializable;
import java.util.List;
import org.eventopt.ModelException;
import org.jspecify.annotations.Nullable;

/**
 * How many samples were judged, how many held, and how many had no recourse at all.
 *
 * @param objective its values in the samples that had a recourse; null unless it was asked for
 */
public record Tally(long samples, long held, long infeasible, @Nullable Moments objective)
    implements Serializable {
  public Tally plus(Tally other) {
    if ((objective == null) != (other.objective == null)) {
      throw new ModelException(
          "Only one of the validations has the objective, so they cannot be added.\nMake both with withObjective(), or neither.");
    }
    return new Tally(
        samples + other.samples,
        held + other.held,
        infeasible + other.infeasible,
        objective == null || other.objective == null ? null : objective.plus(other.objective));
  }

  static Tally sum(List<Tally> parts) {
    return parts.stream().reduce(Tally::plus).orElseThrow();
  }
}
