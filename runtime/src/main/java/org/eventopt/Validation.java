package org.eventopt;

import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import org.eventopt.internal.validation.Binomial;
import org.eventopt.internal.validation.Moments;
import org.eventopt.internal.validation.Tally;
import org.jspecify.annotations.Nullable;

/**
 * How a design did on samples that it was not trained on, with a Clopper-Pearson interval for the
 * true probability that some recourse makes the event hold.
 */
public final class Validation implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String event;
  private final Tally tally;
  private final double confidence;

  Validation(String event, Tally tally, double confidence) {
    this.event = event;
    this.tally = tally;
    this.confidence = confidence;
  }

  /** The event's name. */
  public String event() {
    return event;
  }

  /** The samples that were judged: fewer than were asked for only after an interrupt. */
  public long samples() {
    return tally.samples();
  }

  /** The samples in which some recourse meets the constraints and makes the event hold. */
  public long held() {
    return tally.held();
  }

  /** The samples in which no recourse meets the constraints. They count as failed. */
  public long infeasible() {
    return tally.infeasible();
  }

  /** The share of the samples that held; NaN if an interrupt came before the first. */
  public double probability() {
    return (double) held() / (double) samples();
  }

  /** The interval's lower end. */
  public double low() {
    return Binomial.lowerLimit(held(), samples(), (1 - confidence) / 2);
  }

  /** The interval's upper end. */
  public double high() {
    return 1 - Binomial.lowerLimit(samples() - held(), samples(), (1 - confidence) / 2);
  }

  /**
   * The mean of the objective over the samples, whatever measure was optimised. The {@link
   * #infeasible()} ones have no objective and are left out; it is NaN if that leaves none. It can
   * be worse than in training, which may skip a dear recourse in the samples that are allowed to
   * fail.
   *
   * @throws ModelException unless the validator was made {@link Validator#withObjective()}
   */
  public double meanObjective() {
    return objective().mean();
  }

  /** The lower end of Student's interval for the true mean, at {@link #confidence()}. */
  public double meanObjectiveLow() {
    return meanObjective() - objective().margin(confidence);
  }

  /** The upper end of that interval. */
  public double meanObjectiveHigh() {
    return meanObjective() + objective().margin(confidence);
  }

  /** The confidence of the two-sided interval, by default 0.95. */
  public double confidence() {
    return confidence;
  }

  /** The same counts, with an interval at another confidence. */
  public Validation atConfidence(double level) {
    return new Validation(event, tally, Inputs.confidence(level));
  }

  /** The counts of both, which must be of one design and event on independent samples. */
  public Validation plus(Validation other) {
    if (!event.equals(other.event)) {
      throw new ModelException(
          "Validations of '"
              + event
              + "' and '"
              + other.event
              + "' cannot be added.\nAdd those of one event.");
    }
    return new Validation(event, tally.plus(other.tally), confidence);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Validation that
        && event.equals(that.event)
        && tally.equals(that.tally)
        && confidence == that.confidence;
  }

  @Override
  public int hashCode() {
    return Objects.hash(event, tally, confidence);
  }

  @Override
  public String toString() {
    return String.format(
            Locale.ROOT,
            "%s holds in %d of %d samples (%d infeasible): %.5f in [%.5f, %.5f]",
            event,
            held(),
            samples(),
            infeasible(),
            probability(),
            low(),
            high())
        + (hasObjective()
            ? String.format(
                Locale.ROOT,
                "; mean objective %.6g in [%.6g, %.6g]%s",
                meanObjective(),
                meanObjectiveLow(),
                meanObjectiveHigh(),
                infeasible() > 0 ? ", without the infeasible samples" : "")
            : "");
  }

  boolean hasObjective() {
    return tally.objective() != null;
  }

  private Moments objective() {
    Moments objective = tally.objective();
    if (objective == null) {
      throw new ModelException(
          "This validation did not look at the objective.\nCall solution.validator(event).withObjective() first.");
    }
    return objective;
  }
}
