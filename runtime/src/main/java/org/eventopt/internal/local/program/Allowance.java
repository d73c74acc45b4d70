package org.eventopt.internal.local.program;

import org.eventopt.internal.backend.Deadline;

/**
 * What a search may spend beyond its first design. It counts work and not time, so that the result
 * does not depend on the machine: each iteration costs the size of its program.
 */
public final class Allowance {
  private final Deadline deadline;
  private final double least;
  private final double multiple;
  private double first;
  private double spent;
  private int solves;

  /** It allows so much work, or so many times that of its first solves if that is more. */
  public Allowance(Deadline deadline, double least, double multiple) {
    this.deadline = deadline;
    this.least = least;
    this.multiple = multiple;
  }

  public Deadline deadline() {
    return deadline;
  }

  /** Whether there is time left, and less than this share of the work has been done. */
  public boolean isBelow(double share) {
    return !deadline.passed() && spent < share * Math.max(least, multiple * first);
  }

  /**
   * Whether restarts that have done so much work are within this share. On a large program one or
   * two are.
   */
  public boolean allowsRestart(double work, double share) {
    return work < share * Math.max(least, multiple * first / 4);
  }

  public double spent() {
    return spent;
  }

  /** The local solves so far. */
  public int solves() {
    return solves;
  }

  void spend(double work) {
    first = solves++ < 2 ? Math.max(first, work) : first;
    spent += work;
  }
}
