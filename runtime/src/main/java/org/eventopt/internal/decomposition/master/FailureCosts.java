package org.eventopt.internal.decomposition.master;

import org.eventopt.internal.decomposition.cut.Cut;
import org.eventopt.internal.decomposition.cut.SortedRhs;
import org.eventopt.internal.numerics.Tolerances;

/**
 * A bound that depends on which samples fail: the loss is at least {@code bound} plus their costs.
 * To lower a cut below a threshold, that sample and all above it must fail. Where their costs pass
 * the cutoff, the threshold is a floor for every design that is still worth finding.
 *
 * @param costs one for each sample, none negative
 */
@SuppressWarnings("ArrayRecordComponent")
public record FailureCosts(double bound, double[] costs) {
  /** Says nothing. */
  public static final FailureCosts NONE = new FailureCosts(Double.NEGATIVE_INFINITY, new double[0]);

  /** An activity that the cut reaches in every design below the cutoff. There is one event. */
  public double floor(MasterContext context, Cut cut, double cutoff) {
    double floor = context.floor(cut);
    double room = cutoff - bound + Tolerances.LEAST_GAP * Math.max(1, Math.abs(cutoff));
    SortedRhs sorted = context.pool().sortedRhs(cut);
    for (int rank = 0;
        room < Double.POSITIVE_INFINITY
            && cut.events() == 1
            && rank < sorted.size()
            && sorted.rhs(rank) > floor;
        rank++) {
      room -= costs[sorted.scenario(rank).index()];
      if (room < 0) {
        return sorted.rhs(rank);
      }
    }
    return floor;
  }
}
