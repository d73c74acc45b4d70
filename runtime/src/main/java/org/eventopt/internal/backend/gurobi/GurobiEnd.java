package org.eventopt.internal.backend.gurobi;

import com.gurobi.gurobi.GRB;

/** What Gurobi's status at the end of a solve means for us. */
enum GurobiEnd {
  OPTIMAL,
  INFEASIBLE,
  /** Or infeasible, which the caller finds out. */
  UNBOUNDED,
  /** A limit was reached. The best point and the bound stand, if there are any. */
  STOPPED,
  /** The tolerances were missed. The point goes on to be checked, but the bound does not count. */
  UNPROVED,
  /** Numerical trouble, which calls for another try with more care. */
  TROUBLE;

  static GurobiEnd of(int status, boolean hasPoint, boolean retried) {
    return switch (status) {
      case GRB.Status.OPTIMAL -> OPTIMAL;
      case GRB.Status.INFEASIBLE, GRB.Status.CUTOFF -> INFEASIBLE;
      case GRB.Status.UNBOUNDED, GRB.Status.INF_OR_UNBD -> UNBOUNDED;
      case GRB.Status.SUBOPTIMAL -> hasPoint ? UNPROVED : TROUBLE;
      case GRB.Status.NUMERIC -> hasPoint && retried ? UNPROVED : TROUBLE;
      default -> STOPPED;
    };
  }
}
