package org.eventopt.internal.local.program;

import java.util.BitSet;
import org.eventopt.internal.nlp.LocalPoint;
import org.jspecify.annotations.Nullable;

/**
 * A selection, and where the local solver has ended under it. Nobody changes the sets.
 *
 * @param fixed the integer variables that were held at their values
 */
public record Candidate(BitSet waived, BitSet fixed, LocalPoint point) {
  public boolean isFeasible() {
    return point.isFeasible();
  }

  /** Those of a point that is not feasible speak of its violation, and make no warm start. */
  public double[] multipliersToStartFrom() {
    return isFeasible() ? point.multipliers() : LocalPoint.COLD;
  }

  public boolean beats(@Nullable Candidate other) {
    return other == null || point.beats(other.point);
  }

  /** This one, unless the other beats it. */
  public Candidate or(@Nullable Candidate other) {
    return other != null && other.beats(this) ? other : this;
  }
}
