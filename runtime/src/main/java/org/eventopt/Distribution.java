package org.eventopt;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.eventopt.internal.sampling.Discrete;
import org.eventopt.internal.sampling.Draws;
import org.eventopt.internal.sampling.Law;
import org.eventopt.internal.sampling.Lognormal;
import org.eventopt.internal.sampling.Marginal;
import org.eventopt.internal.sampling.Normal;
import org.eventopt.internal.sampling.ProductLaw;
import org.eventopt.internal.sampling.Reshaping;
import org.eventopt.internal.sampling.SamplingDesign;
import org.eventopt.internal.sampling.SamplingScheme;
import org.eventopt.internal.sampling.SharedSecrets;
import org.eventopt.internal.sampling.Uniform;
import org.eventopt.internal.sampling.UserLaw;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of an uncertain field's values. Immutable. A seed gives the same samples on
 * every machine and JDK.
 */
public final class Distribution implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The user's own way to draw one sample. It may be called from several threads at once. */
  @FunctionalInterface
  public interface Sampler extends Serializable {
    /** Draws one sample, with no source of chance but the generator, and no memory of others. */
    double[] sample(RandomGenerator random);
  }

  /** The user's own likelihood ratio, for importance sampling. */
  @FunctionalInterface
  public interface LikelihoodRatio extends Serializable {
    /** The true density at the sample, over the density that it was drawn from. */
    double at(double[] sample);
  }

  static {
    SharedSecrets.setDistributionAccess(Distribution::marginal);
  }

  private final SamplingScheme scheme;

  /** Null unless this is a part of the scheme. */
  private final @Nullable Marginal part;

  private Distribution(Marginal part) {
    this.scheme = part.joint();
    this.part = part;
  }

  private Distribution(SamplingScheme scheme) {
    this.scheme = scheme;
    this.part = null;
  }

  private Distribution(Law law) {
    this(SamplingScheme.plain(law));
  }

  /** A multivariate normal. The covariance must be positive semidefinite, and may be singular. */
  public static Distribution normal(double[] mean, double[][] covariance) {
    return new Distribution(Normal.of(mean, covariance));
  }

  /** One normal value, from its mean and standard deviation. */
  public static Distribution normal(double mean, double deviation) {
    return new Distribution(Normal.of(mean, deviation));
  }

  /** Values whose logarithms are normal with this mean and covariance. */
  public static Distribution lognormal(double[] logMean, double[][] logCovariance) {
    return new Distribution(new Lognormal(Normal.of(logMean, logCovariance)));
  }

  /** One value whose logarithm is normal with this mean and standard deviation. */
  public static Distribution lognormal(double logMean, double logDeviation) {
    return new Distribution(new Lognormal(Normal.of(logMean, logDeviation)));
  }

  /** One value that is uniform between two bounds. */
  public static Distribution uniform(double min, double max) {
    return new Distribution(new Uniform(min, max));
  }

  /** One of the values, each with its relative weight. */
  public static Distribution discrete(double[] values, double[] weights) {
    double[][] rows =
        Arrays.stream(values).mapToObj(v -> new double[] {v}).toArray(double[][]::new);
    return resampling(Samples.of(rows).withWeights(weights));
  }

  /**
   * One whole row of the data, drawn with replacement and by its weight. Each uncertain field draws
   * on its own. To give several fields the same row, resample their {@linkplain Samples#join
   * joined} data, and {@link #split} the distribution.
   */
  public static Distribution resampling(Samples data) {
    return new Distribution(new Discrete(data.table()));
  }

  /**
   * The values of independent parts, side by side. Choose the way of sampling on the product, not
   * on its parts.
   */
  public static Distribution independent(Distribution... parts) {
    return new Distribution(
        ProductLaw.of(Arrays.stream(parts).map(p -> p.unsplit().asPart()).toList()));
  }

  /** The user's own sampler of this many values. */
  public static Distribution of(int dimension, Sampler sampler) {
    return new Distribution(new UserLaw(dimension, sampler));
  }

  /** The same distribution, drawn as a Latin hypercube. Validation still draws independently. */
  public Distribution latinHypercube() {
    return new Distribution(unsplit().with(SamplingDesign.LATIN_HYPERCUBE));
  }

  /**
   * The same distribution, drawn at Sobol points with a digital shift from the seed. It is most
   * even at counts that are powers of two. Validation still draws independently.
   */
  public Distribution sobol() {
    return new Distribution(unsplit().with(SamplingDesign.SOBOL));
  }

  /**
   * The same distribution, drawn from the proposal and weighted by likelihood ratios. Both need a
   * known density, and the proposal must reach every value that this one does. Validation still
   * draws from this one.
   */
  public Distribution importance(Distribution proposal) {
    return new Distribution(unsplit().from(proposal.unsplit(), null));
  }

  /** The same as {@link #importance(Distribution)}, for densities that only the user knows. */
  public Distribution importance(Distribution proposal, LikelihoodRatio ratio) {
    return new Distribution(
        unsplit().from(proposal.unsplit(), Objects.requireNonNull(ratio, "ratio")));
  }

  /**
   * Parts with so many columns each, in order. Uncertain fields that are given parts of one
   * distribution are drawn together, with the seed of the first of them, and so keep their
   * correlation.
   */
  public List<Distribution> split(int... widths) {
    int[] edges = Reshaping.edges(dimension(), widths);
    int first = marginal().from();
    return IntStream.range(0, widths.length)
        .mapToObj(
            p -> new Distribution(new Marginal(scheme, first + edges[p], first + edges[p + 1])))
        .toList();
  }

  /** The number of values in a sample. */
  public int dimension() {
    return marginal().dimension();
  }

  /** Draws samples, unclipped: those that a model's first uncertain field gets from this seed. */
  public Samples draw(int count, long seed) {
    return Draws.draw(this, count, seed, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private Marginal marginal() {
    return part == null ? Marginal.whole(scheme) : part;
  }

  private SamplingScheme unsplit() {
    return marginal().unsplit();
  }
}
