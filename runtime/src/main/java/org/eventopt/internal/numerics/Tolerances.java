package org.eventopt.internal.numerics;

/**
 * Every tolerance, margin and limit on size that a result depends on. All are in scaled units, in
 * which a model's quantities lie between about 1 and a few thousand.
 *
 * <p>The first seven form a ladder. Each stage accepts what the one before it may return, and a
 * strict comparison is kept by more than any stage forgives.
 */
public final class Tolerances {
  /** A row holds to this in an LP that is solved on its own. Smaller differences count as none. */
  public static final double SIMPLEX = 1e-9;

  /** Rows and integrality hold to this in a linear mixed-integer program. */
  public static final double LINEAR = 1e-8;

  /** The same for a program with nonlinear rows. */
  public static final double NONLINEAR = 1e-7;

  /** The decomposition takes a row or a cut to hold within this. */
  public static final double CUT = 2e-7;

  /** A point of a program with nonlinear rows is taken as it is if it meets them to this. */
  public static final double FIXED_POINT = 3e-7;

  /** The check takes two sides that differ by no more than this to be equal. */
  public static final double CHECK = 1e-6;

  /** A strict comparison holds by this much. */
  public static final double MARGIN = 1e-5;

  /** Or by this share of its side, if that is more: a solver's tolerance is relative there. */
  public static final double MARGIN_SHARE = 1e-7;

  /** The least argument of a logarithm or divisor that may otherwise reach zero. */
  public static final double DOMAIN_FLOOR = 1e-6;

  /** A value this close to a whole number is that number. */
  public static final double WHOLE = 1e-6;

  /** An LP's answer is verified to this share of its terms. */
  public static final double CERTIFICATE = 1e-7;

  /** The same, once no setting of the solver has reached {@link #CERTIFICATE}. */
  public static final double LENIENT_CERTIFICATE = 1e-6;

  /** The relative gap of a solve that names none. */
  public static final double DEFAULT_GAP = 1e-6;

  /** No relative gap is taken to be smaller. */
  public static final double LEAST_GAP = 1e-7;

  /** A bound this close to the objective proves it, whatever the relative gap. */
  public static final double GAP_FLOOR = 1e-6;

  /** Two computations of one objective may differ by this much, or by this share of it. */
  public static final double AGREEMENT = 1e-5;

  /** The share of a sum's terms that rounding may add to it. */
  public static final double ROUNDING = 1e-14;

  /** A coefficient below this share of those beside it is what cancellation has left of zero. */
  public static final double CANCELLED = 1e-13;

  /** The same for a multiplier, which has been through an LP. */
  public static final double DUAL_NOISE = 1e-10;

  /** The share by which a sum of the samples' weights may exceed what is allowed. */
  public static final double WEIGHT_SHARE = 1e-12;

  /** The same for the weights of points, which are differences of rounded coordinates. */
  public static final double POINT_SHARE = 1e-10;

  /**
   * A comparison that reads a derivative holds to this share of its own terms, if that is less than
   * {@link #CHECK}; but to no less than {@link #LINEAR}.
   */
  public static final double DIFFERENTIAL = 1e-4;

  /** A search takes two sums of weights this close to be equal. A sample weighs 1 on average. */
  public static final double WEIGHT = 1e-9;

  /** The same in the check, which must accept what a solver's tolerance let through. */
  public static final double CHECKED_WEIGHT = 1e-7;

  /** Above this, M times the solver's tolerance is no longer small. */
  public static final double LARGEST_M = 1e7;

  /** A larger M on a switch of the design would stand in every cut. */
  public static final double SWITCHED_M = 1e5;

  /** Beyond this size, rounding exceeds what the check forgives, so a bound is of no use. */
  public static final double WIDE = 1e9;

  /** From here on, solvers take a number for infinite. */
  public static final double INFINITE = 1e20;

  private Tolerances() {}
}
