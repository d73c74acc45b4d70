package org.eventopt.internal.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.eventopt.Distribution;
import org.eventopt.ModelException;
import org.eventopt.Samples;
import org.eventopt.TaskRunner;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.FieldDraws;
import org.eventopt.internal.model.ProblemSettings;
import org.eventopt.internal.model.Source;
import org.eventopt.internal.sampling.Draws;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The task that draws a range of a stream where it runs, and judges it block by block.
 *
 * @param truth empty for the model's own distributions
 * @param seed null for the model's own
 */
public record FreshSamplesTask(
    DesignUnderTest subject,
    List<Distribution> truth,
    @Nullable Long seed,
    int round,
    long from,
    long to)
    implements TaskRunner.Task<Tally> {

  /** Judges the stream's first samples. */
  public static Tally judge(
      DesignUnderTest subject,
      List<Distribution> truth,
      @Nullable Long seed,
      int round,
      long count,
      TaskRunner runner) {
    // One sample shows a wrong source before any task is sent.
    Data unused =
        new Data(
            subject.problem().data().instance(),
            new FreshSamplesTask(subject, truth, seed, round, 0, 1).draw(0));
    List<TaskRunner.Task<Tally>> tasks = new ArrayList<>();
    long share = DesignUnderTest.share(count, runner);
    for (long from = 0; from < count; from += share) {
      tasks.add(
          new FreshSamplesTask(subject, truth, seed, round, from, Math.min(count, from + share)));
    }
    return Tally.sum(runner.run(tasks));
  }

  /** The distribution of each uncertain field, for a caller who has to draw from them. */
  public static List<Distribution> distributions(ProblemSettings settings, String fix) {
    List<Distribution> distributions = new ArrayList<>();
    for (Source source : settings.sources()) {
      if (!(source instanceof Source.Drawn drawn)) {
        throw new ModelException(
            "The model was given fixed samples, so it has no distribution to draw new ones from.\n"
                + fix);
      }
      distributions.add(drawn.distribution());
    }
    return distributions;
  }

  @Override
  public Tally call() {
    return subject.judge(
        LongStream.iterate(from, at -> at < to, at -> at + Draws.BLOCK)
            .mapToObj(this::draw)
            .iterator());
  }

  private List<Samples> draw(long start) {
    ProblemSettings settings = subject.settings();
    Schema schema = subject.problem().data().schema();
    List<Distribution> sources =
        truth.isEmpty()
            ? distributions(
                settings,
                "Call validator(event).from(distribution).fresh(count), or validator(event).on(heldOut).")
            : truth;
    DesignUnderTest.requireFields(schema, sources.size());
    List<Source> drawn = sources.stream().<Source>map(Source.Drawn::new).toList();
    int count = (int) Math.min(Draws.BLOCK, to - start);
    List<Samples> fields = new ArrayList<>();
    for (int f = 0; f < drawn.size(); f++) {
      fields.add(
          new FieldDraws(schema, drawn, f, seed != null ? seed : settings.seed())
              .fresh(round, start, count));
    }
    return new NewColumns(schema, settings.sources()).arrange(fields);
  }
}
