package org.eventopt.internal.decomposition.scenario;

import java.util.ArrayList;
import java.util.List;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.logic.BlockReader;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Workers;
import org.eventopt.internal.numerics.Heap;
import org.jspecify.annotations.Nullable;

/** Reads all samples as scenarios. A reading that runs out of time can be taken up again. */
public final class ScenarioList {
  /** One thread reads so many. They show any fault of the model, and how large a sample is. */
  private static final int FIRST_SAMPLES = 32;

  /** From so many samples on, their size is known well enough to refuse them. */
  private static final int JUDGED_SAMPLES = 256;

  /** A thread takes samples with about so many rows and variables at a time. */
  private static final int BATCH = 100_000;

  private final Data data;
  private final BlockReader blocks;
  private final List<ScenarioReader> readers = new ArrayList<>();
  private final List<Scenario> scenarios = new ArrayList<>();
  private boolean hasDuals = true;
  private double bytes;

  public ScenarioList(Data data, BlockReader blocks, boolean relaxes) {
    this.data = data;
    this.blocks = blocks;
    readers.add(new ScenarioReader(data, relaxes));
  }

  /** Every sample, or null if one has no duals. */
  public @Nullable List<Scenario> read(Deadline deadline, int threads) {
    while (hasDuals && scenarios.size() < data.count()) {
      int left = data.count() - scenarios.size();
      if (scenarios.size() < FIRST_SAMPLES) {
        readMore(1, 1, deadline);
      } else {
        int batch = 1 + BATCH / (1 + scenarios.get(0).structure().size());
        int team = Math.max(1, Math.min(threads, data.count() / batch));
        readMore(Math.min(left, team * batch), team, deadline);
      }
    }
    return hasDuals ? scenarios : null;
  }

  private void readMore(int count, int threads, Deadline deadline) {
    while (readers.size() < threads) {
      readers.add(readers.get(0).fork());
    }
    int first = scenarios.size();
    @Nullable Scenario[] read = new Scenario[count];
    Workers.share(
        threads,
        count,
        (thread, from, to) -> {
          for (int k = first + from; k < first + to; k++) {
            SearchAborted.ifPassed(deadline);
            read[k - first] = readers.get(thread).read(blocks.sample(data.sample(k), k), k);
          }
        });
    for (Scenario scenario : read) {
      if (scenario == null) {
        hasDuals = false;
        return;
      }
      add(scenario);
    }
  }

  private void add(Scenario scenario) {
    scenarios.add(scenario);
    scenario.structure().addMember(scenario);
    bytes += scenario.footprint();
    if (scenarios.size() == JUDGED_SAMPLES) {
      Heap.require(
          bytes / JUDGED_SAMPLES * data.count(), "The " + data.count() + " samples", "Use fewer");
    }
  }
}
