package org.eventopt;

import java.time.Duration;
import java.util.OptionalDouble;
import org.eventopt.internal.model.Standing;

/** Where a running solve or sweep stands. */
public final class Progress {
  private final OptionalDouble objective;
  private final OptionalDouble bound;
  private final Duration elapsed;
  private final Standing standing;

  Progress(double objective, double bound, double seconds) {
    this.objective = Statistics.finite(objective);
    this.bound = Statistics.finite(bound);
    this.elapsed = Statistics.duration(seconds);
    this.standing = new Standing(objective, bound);
  }

  /** The objective of the best design so far, if there is one. */
  public OptionalDouble objective() {
    return objective;
  }

  /** The best proved bound so far, if there is one. */
  public OptionalDouble bound() {
    return bound;
  }

  /** The time since this solve began. */
  public Duration elapsed() {
    return elapsed;
  }

  @Override
  public String toString() {
    return standing.after(elapsed.toNanos() * 1e-9);
  }
}
