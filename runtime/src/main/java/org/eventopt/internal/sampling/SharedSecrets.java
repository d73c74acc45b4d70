package org.eventopt.internal.sampling;

import java.util.Objects;
import org.eventopt.Distribution;
import org.eventopt.Samples;
import org.jspecify.annotations.Nullable;

/**
 * Gives the runtime the private parts of {@link Samples} and {@link Distribution}, which users must
 * not see. As in the JDK's class of this name, each registers an accessor when it is initialised.
 * So whoever holds an instance finds its accessor here.
 *
 * <p>This class must have no static initialiser. Those two wait for it, so if it waited for them,
 * two threads could deadlock.
 */
public final class SharedSecrets {
  /** Converts between samples and their table, without a copy. */
  public interface SamplesAccess {
    Samples samples(SampleTable table);

    SampleTable table(Samples samples);
  }

  /** Reads how a distribution is drawn. */
  public interface DistributionAccess {
    Marginal marginal(Distribution distribution);
  }

  private static volatile @Nullable SamplesAccess samplesAccess;
  private static volatile @Nullable DistributionAccess distributionAccess;

  private SharedSecrets() {}

  public static void setSamplesAccess(SamplesAccess access) {
    samplesAccess = access;
  }

  public static void setDistributionAccess(DistributionAccess access) {
    distributionAccess = access;
  }

  public static Samples samples(SampleTable table) {
    if (samplesAccess == null) {
      // These may be the program's first samples. Any call initialises their class.
      Samples.of(new double[][] {{0}});
    }
    return Objects.requireNonNull(samplesAccess).samples(table);
  }

  public static SampleTable table(Samples samples) {
    return Objects.requireNonNull(samplesAccess).table(samples);
  }

  public static Marginal marginal(Distribution distribution) {
    return Objects.requireNonNull(distributionAccess).marginal(distribution);
  }
}
