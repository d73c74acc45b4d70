package org.eventopt.internal.sampling;

import java.io.Serializable;
import java.util.List;
import org.eventopt.ModelException;

/**
 * What a {@link Distribution} holds: some or all columns of a scheme. Those that were split from
 * one scheme share that object, and are drawn together.
 */
public record Marginal(SamplingScheme joint, int from, int to) implements Serializable {
  public static Marginal whole(SamplingScheme scheme) {
    return new Marginal(scheme, 0, scheme.target().dimension());
  }

  public int dimension() {
    return to - from;
  }

  public List<String> headings() {
    List<String> all = joint.target().headings();
    return all.isEmpty() ? all : all.subList(from, to);
  }

  /** The scheme, for a caller who would draw it apart from any other part. */
  public SamplingScheme unsplit() {
    if (!isWhole()) {
      throw new ModelException(
          "This distribution is a part from split(), and is only drawn together with the other parts.\nCall independent, latinHypercube, sobol and importance before split.");
    }
    return joint;
  }

  /** Whether both are parts of one distribution. A whole one that is given twice is drawn twice. */
  @SuppressWarnings("ReferenceEquality") // Equal schemes that were made apart are independent.
  boolean isDrawnWith(Marginal other) {
    return !isWhole() && !other.isWhole() && joint == other.joint;
  }

  SampleTable of(SampleTable draws) {
    return isWhole() ? draws : draws.columns(from, to);
  }

  private boolean isWhole() {
    return dimension() == joint.target().dimension();
  }
}
