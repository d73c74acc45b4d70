package org.eventopt.internal.sampling;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.eventopt.Distribution;
import org.eventopt.ModelException;
import org.eventopt.Samples;

/**
 * Draws samples in blocks, each from a generator of its own that depends on the seed, the purpose,
 * the field and the block's number. So any part of a stream can be drawn alone, anywhere.
 */
public final class Draws {
  /** The samples in a block. A range that starts inside one draws that block's start in vain. */
  public static final int BLOCK = 256;

  private static final int TRAINING = 0;

  private Draws() {}

  /** The training samples of one field, clipped. */
  public static Samples draw(
      Distribution distribution, int count, long seed, int stream, double min, double max) {
    if (count < 1) {
      throw new ModelException("The count of samples is " + count + ".\nGive 1 or more.");
    }
    Marginal marginal = SharedSecrets.marginal(distribution);
    SamplingScheme scheme = marginal.joint();
    Law law = scheme.drawn();
    int columns = law.dimension();
    double[] values;
    if (scheme.design() == SamplingDesign.INDEPENDENT) {
      values = independent(law, seed, TRAINING, stream, 0, count);
    } else {
      values = SampleTable.allocate(count, columns);
      RandomGenerator points =
          scheme.design().points(count, law.inputs(), new Substream(seed, TRAINING, stream, -1));
      for (int k = 0; k < count; k++) {
        law.draw(points, values, k * columns);
      }
    }
    // The ratios belong to the draws, so they come before the clipping.
    Weights weights = null;
    Distribution.LikelihoodRatio ratio = scheme.ratio();
    if (ratio != null) {
      double[] ratios = new double[count];
      Arrays.setAll(
          ratios, k -> ratio.at(Arrays.copyOfRange(values, k * columns, (k + 1) * columns)));
      weights = Weights.ratios(ratios);
    }
    return SharedSecrets.samples(
        marginal.of(
            new SampleTable(
                clip(values, min, max), count, scheme.target().headings(), true, weights, null)));
  }

  /**
   * A range of independent draws of the true law, clipped.
   *
   * @param round zero or more; each round is a stream of its own, and none is training's
   */
  public static Samples fresh(
      Distribution distribution,
      long seed,
      int round,
      int stream,
      long from,
      int count,
      double min,
      double max) {
    Marginal marginal = SharedSecrets.marginal(distribution);
    Law law = marginal.joint().target();
    double[] values = independent(law, seed, TRAINING + 1 + round, stream, from, count);
    return SharedSecrets.samples(
        marginal.of(
            new SampleTable(clip(values, min, max), count, law.headings(), true, null, null)));
  }

  /** Whether both are parts of one distribution, and so must come from one stream. */
  public static boolean areJoint(Distribution one, Distribution other) {
    return SharedSecrets.marginal(one).isDrawnWith(SharedSecrets.marginal(other));
  }

  /** The seed of one of several independent sets of samples. */
  public static long split(long seed, int index) {
    return Substream.mix(Substream.mix(seed) + index);
  }

  private static double[] independent(
      Law law, long seed, int purpose, int stream, long from, int count) {
    int columns = law.dimension();
    double[] values = SampleTable.allocate(count, columns);
    for (long block = from / BLOCK; block * BLOCK < from + count; block++) {
      Substream substream = new Substream(seed, purpose, stream, block);
      for (long k = block * BLOCK; k < Math.min((block + 1) * BLOCK, from + count); k++) {
        law.draw(substream, values, (int) Math.max(0, k - from) * columns);
      }
    }
    return values;
  }

  private static double[] clip(double[] values, double min, double max) {
    if (!(min <= max)) {
      throw new ModelException(
          "Samples are to be clipped to ["
              + min
              + ", "
              + max
              + "].\nGive a min that is at most the max.");
    }
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(min, Math.min(max, values[i])) + 0.0;
      if (!Double.isFinite(values[i])) {
        throw new ModelException(
            "A distribution gave the value "
                + values[i]
                + ".\nCheck its parameters, so that every draw is finite.");
      }
    }
    return values;
  }
}
