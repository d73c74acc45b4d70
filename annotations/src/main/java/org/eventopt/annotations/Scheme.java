package org.eventopt.annotations;

/**
 * How derivatives and integrals are computed from the points of a domain. Below, d is the
 * derivative of x, and h the step from one point to the next. All but {@link #RADAU} integrate by
 * the trapezoid rule.
 */
public enum Scheme {
  /**
   * A step is h times d at its end. Of order 1, and stable at any step. At the first point, d is
   * free.
   */
  BACKWARD,

  /** A step is h times d at its start. Of order 1. At the last point, d is free. */
  FORWARD,

  /** A step is h times the mean of d at its two ends. Of order 2. */
  TRAPEZOID,

  /**
   * Radau IIA collocation, of order 5. It puts two more points into each step, so n points become
   * 3n - 2. At the first point d is free, and that point has no weight. It has no second
   * derivatives.
   */
  RADAU
}
