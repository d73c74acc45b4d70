package org.eventopt.internal.local.search;

import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.local.program.Allowance;

/**
 * How much a search tries.
 *
 * @param work the least that its {@link Allowance} allows; a billion take about a second
 * @param multiple or so many times the work of its first solves
 * @param restarts the most seeded restarts
 * @param masterSeconds the time for each master; with none, one runs only for want of a design
 */
public record Thoroughness(double work, double multiple, int restarts, double masterSeconds) {
  /** For a search that gives the answer. */
  public static final Thoroughness FULL = new Thoroughness(3e9, 20, 24, 3);

  /** For one that AUTO's exact method follows. */
  public static final Thoroughness FIRST = new Thoroughness(3e8, 10, 3, 1.5);

  /**
   * For the CVaR approximation from which smoothing starts, whose choices the rounds seldom undo.
   */
  public static final Thoroughness BEFORE_SMOOTHING = new Thoroughness(1e9, 10, 24, 1.5);

  /** For one that only gives a start to the method that the user has named. */
  public static final Thoroughness BRIEF = new Thoroughness(3e7, 10, 1, 0);

  public Allowance allowance(Deadline deadline) {
    return new Allowance(deadline, work, multiple);
  }
}
