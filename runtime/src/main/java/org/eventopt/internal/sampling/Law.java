package org.eventopt.internal.sampling;

import java.io.Serializable;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A probability law, as a map that takes a uniform point of the unit cube to a sample with that
 * law. If the cube has a fixed dimension, the same map serves every {@link SamplingDesign}.
 */
public sealed interface Law extends Serializable
    permits Normal, Lognormal, Uniform, Discrete, ProductLaw, UserLaw {
  /** The value of {@link #inputs} for a law that takes as many numbers as it likes. */
  int UNKNOWN = -1;

  /** The logarithm of a density, at the values that start at an index. */
  interface Density extends Serializable {
    double log(double[] values, int at);
  }

  int dimension();

  /** The headings of the data that it resamples, with "" for other columns; or none. */
  default List<String> headings() {
    return List.of();
  }

  /** How many uniform numbers one sample takes. */
  int inputs();

  /** Writes one sample. The generator's {@code nextDouble} lies strictly between 0 and 1. */
  void draw(RandomGenerator random, double[] into, int at);

  /** The density, or the mass of a discrete law; null if there is none that we know. */
  @Nullable Density density();
}
