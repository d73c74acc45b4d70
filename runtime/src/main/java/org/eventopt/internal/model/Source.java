package org.eventopt.internal.model;

import java.util.List;
import org.eventopt.Distribution;
import org.eventopt.Samples;
import org.eventopt.internal.sampling.SharedSecrets;

/** Where an uncertain field's values come from. */
public sealed interface Source {
  /** The names by which its columns are matched; empty if it has none. */
  List<String> headings();

  /** Samples that are used as they are. */
  record Given(Samples samples) implements Source {
    @Override
    public List<String> headings() {
      return SharedSecrets.table(samples).headings();
    }
  }

  /** A distribution to draw from. */
  record Drawn(Distribution distribution) implements Source {
    @Override
    public List<String> headings() {
      return SharedSecrets.marginal(distribution).headings();
    }
  }
}
