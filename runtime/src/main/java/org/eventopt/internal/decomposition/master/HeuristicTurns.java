package org.eventopt.internal.decomposition.master;

import org.eventopt.internal.backend.Deadline;

/** Gives a heuristic a share of a long search's time. A short search never runs it. */
public final class HeuristicTurns {
  private static final double FIRST_SECONDS = 0.7;

  private final double pause;

  private final Deadline clock;
  private double due;

  /** After each turn, the search goes on for that turn's time, times the pause. */
  public HeuristicTurns(Deadline clock, double pause) {
    this.pause = pause;
    this.clock = clock;
    due = clock.elapsedSeconds() + FIRST_SECONDS;
  }

  /** Runs the heuristic if it is due. */
  public void offer(Runnable heuristic) {
    double start = clock.elapsedSeconds();
    if (start >= due) {
      heuristic.run();
      due = clock.elapsedSeconds() + pause * (clock.elapsedSeconds() - start);
    }
  }
}
