package org.eventopt.internal.decomposition.master;

import org.eventopt.internal.backend.Deadline;

/** Gives a heuristic a share of a long search's time. A short search never runs it. */
public final class HeuristicTurns {
  private static final double FIRST_SECONDS = 0.7;

  /** After a turn, the search has so many times as long. */
  private static final double PAUSE = 1;

  private final Deadline clock;
  private double due;

  public HeuristicTurns(Deadline clock) {
    this.clock = clock;
    due = clock.elapsedSeconds() + FIRST_SECONDS;
  }

  /** Runs the heuristic if it is due. */
  public void offer(Runnable heuristic) {
    double start = clock.elapsedSeconds();
    if (start >= due) {
      heuristic.run();
      due = clock.elapsedSeconds() + PAUSE * (clock.elapsedSeconds() - start);
    }
  }
}
