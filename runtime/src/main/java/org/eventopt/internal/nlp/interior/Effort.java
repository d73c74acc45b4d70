package org.eventopt.internal.nlp.interior;

import java.util.function.BooleanSupplier;

/** The iterations and the time that one solve has left. */
final class Effort {
  private final int limit;
  private final BooleanSupplier stop;
  private int spent;

  Effort(int limit, BooleanSupplier stop) {
    this.limit = limit;
    this.stop = stop;
  }

  boolean remains() {
    return spent < limit && !isOver();
  }

  /** Counts one more iteration. */
  void spend() {
    spent++;
  }

  /** Whether the caller wants to stop. */
  boolean isOver() {
    return stop.getAsBoolean();
  }

  int spent() {
    return spent;
  }
}
