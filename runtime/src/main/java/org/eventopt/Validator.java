package org.eventopt;

import java.io.Serializable;
import java.util.List;
import org.eventopt.internal.solve.Run;
import org.eventopt.internal.tasks.ModelDefinition;
import org.eventopt.internal.validation.DesignUnderTest;
import org.eventopt.internal.validation.FreshSamplesTask;
import org.eventopt.internal.validation.HeldOutTask;
import org.eventopt.internal.validation.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Tries one design on new samples. Immutable. It is serializable if the model came from {@link
 * TaskRunner#model}, and a copy in another process runs on the calling thread.
 */
public final class Validator implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final double CONFIDENCE = 0.95;

  private final DesignUnderTest subject;
  private final String event;
  private final transient @Nullable TaskRunner runner;
  private final List<Distribution> truth;
  private final @Nullable Long seed;

  Validator(ModelDefinition definition, Run run, EventKey<?> event) {
    this(
        new DesignUnderTest(definition, run, event.index()),
        event.name(),
        definition.runner(),
        List.of(),
        null);
  }

  private Validator(
      DesignUnderTest subject,
      String event,
      @Nullable TaskRunner runner,
      List<Distribution> truth,
      @Nullable Long seed) {
    this.subject = subject;
    this.event = event;
    this.runner = runner;
    this.truth = truth;
    this.seed = seed;
  }

  /** Draws from these, one for each uncertain field, in place of the model's own sources. */
  public Validator from(Distribution... distributions) {
    return new Validator(subject, event, runner, List.of(distributions), seed);
  }

  /**
   * Also finds the objective in each sample, for {@link Validation#meanObjective()}. The recourse
   * is that of {@link ModelBuilder#evaluate()}: it makes as many events hold as it can, and is the
   * cheapest that does.
   */
  public Validator withObjective() {
    return new Validator(subject.withObjective(), event, runner, truth, seed);
  }

  /** Draws with this seed, in place of the model's. No seed gives the training samples again. */
  public Validator seed(long value) {
    return new Validator(subject, event, runner, truth, value);
  }

  /**
   * Judges this many fresh, independent samples, clipped as the annotation says, in constant
   * memory. The result does not depend on how the work is split. An interrupt stops it early.
   */
  public Validation fresh(long count) {
    return fresh(count, 0);
  }

  /**
   * Judges held-out samples without weights: one set for each uncertain field, paired by row, or
   * one set with the columns of each field in turn. Columns are matched by label, or by the names
   * that they had in training, and otherwise by position.
   */
  public Validation on(Samples... samples) {
    return new Validation(
        event, HeldOutTask.judge(subject, List.of(samples), runner()), CONFIDENCE);
  }

  /** Each round has samples of its own. */
  Validation fresh(long count, int round) {
    Tally tally =
        FreshSamplesTask.judge(
            subject, truth, seed, round, Inputs.validationCount(count), runner());
    return new Validation(event, tally, CONFIDENCE);
  }

  private TaskRunner runner() {
    return runner == null ? TaskRunner.local(1) : runner;
  }
}
