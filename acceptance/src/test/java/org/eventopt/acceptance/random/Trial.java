package org.eventopt.acceptance.random;

import java.time.Duration;
import org.eventopt.Method;
import org.eventopt.Solution;

/** A seeded model in plain Java, with its optimum by brute force. */
interface Trial {
  /** In ordinary units; infinite if there is no design. */
  double optimum();

  /** What the model's objective makes of one ordinary unit. */
  double costUnit();

  Solution<?> solve(Method method, Duration limit);
}
