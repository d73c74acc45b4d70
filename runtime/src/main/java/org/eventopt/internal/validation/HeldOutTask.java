package org.eventopt.internal.validation;

import java.util.ArrayList;
import java.util.List;
import org.eventopt.ModelException;
import org.eventopt.Samples;
import org.eventopt.TaskRunner;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.sampling.SharedSecrets;

/** The task that judges some of the user's own samples. */
public record HeldOutTask(DesignUnderTest subject, List<Samples> fields)
    implements TaskRunner.Task<Tally> {
  /** Judges all of them. */
  public static Tally judge(DesignUnderTest subject, List<Samples> given, TaskRunner runner) {
    Data training = subject.problem().data();
    List<Samples> fields =
        new NewColumns(training.schema(), subject.settings().sources()).arrange(given);
    Data all = new Data(training.instance(), fields);
    if (all.isWeighted()) {
      throw new ModelException(
          "The held-out samples have weights, but a Clopper-Pearson interval counts equal draws."
              + "\nGive samples without weights, or draw from Distribution.resampling(samples).");
    }
    List<TaskRunner.Task<Tally>> tasks = new ArrayList<>();
    int share = (int) DesignUnderTest.share(all.count(), runner);
    for (int from = 0; from < all.count(); from += share) {
      List<Samples> part = new ArrayList<>();
      for (Samples field : fields) {
        part.add(
            SharedSecrets.samples(
                SharedSecrets.table(field).slice(from, Math.min(all.count(), from + share))));
      }
      tasks.add(new HeldOutTask(subject, part));
    }
    return Tally.sum(runner.run(tasks));
  }

  @Override
  public Tally call() {
    return subject.judge(List.of(fields).iterator());
  }
}
