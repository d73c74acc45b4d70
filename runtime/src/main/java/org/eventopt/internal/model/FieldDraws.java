package org.eventopt.internal.model;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eventopt.Distribution;
import org.eventopt.Samples;
import org.eventopt.internal.sampling.Draws;
import org.eventopt.internal.sampling.SampleTable;
import org.eventopt.internal.sampling.SharedSecrets;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/** Draws the samples of one uncertain field, as its annotation and its type ask. */
public final class FieldDraws {
  private final Schema.Parameter field;
  private final Distribution distribution;

  /** The field whose stream it takes: its own, or the first that is drawn together with it. */
  private final int stream;

  private final boolean leads;
  private final long seed;

  /**
   * The seed, if there is one, stands in for the annotation's. The field's source must be a
   * distribution.
   */
  public FieldDraws(Schema schema, List<Source> sources, int index, @Nullable Long seed) {
    field = schema.parameters().get(index);
    Distribution own = ((Source.Drawn) sources.get(index)).distribution();
    distribution = own;
    stream =
        IntStream.range(0, index)
            .filter(
                f ->
                    sources.get(f) instanceof Source.Drawn other
                        && Draws.areJoint(other.distribution(), own))
            .findFirst()
            .orElse(index);
    leads = stream == index;
    this.seed = Objects.requireNonNullElse(seed, schema.parameters().get(stream).seed());
  }

  /** The training samples. The weights of a joint draw count once, with its first field. */
  Samples training(int count) {
    SampleTable table = typed(Draws.draw(distribution, count, seed, stream, min(), max()));
    return SharedSecrets.samples(leads ? table : table.unweighted());
  }

  /** A range of a round's fresh samples. */
  public Samples fresh(int round, long from, int count) {
    return SharedSecrets.samples(
        typed(Draws.fresh(distribution, seed, round, stream, from, count, min(), max())));
  }

  private SampleTable typed(Samples drawn) {
    return isWhole() ? SharedSecrets.table(drawn).rounded() : SharedSecrets.table(drawn);
  }

  private double min() {
    return isWhole() ? Math.ceil(field.min()) : field.min();
  }

  private double max() {
    return isWhole() ? Math.floor(field.max()) : field.max();
  }

  private boolean isWhole() {
    return field.type() != double.class;
  }
}
