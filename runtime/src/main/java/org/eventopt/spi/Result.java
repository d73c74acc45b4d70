package org.eventopt.spi;

import org.eventopt.ModelException;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.solve.Run;
import org.eventopt.internal.tasks.ModelDefinition;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.walk.Slots;

/** The values of a solve, by their numbers in the {@link Schema}. Integers are rounded. */
@SuppressWarnings("exports")
public final class Result {
  private final ModelDefinition definition;
  private final Run run;

  Result(ModelDefinition definition, Run run) {
    this.definition = definition;
    this.run = run;
  }

  public double design(int variable) {
    return run.design().assignment().design()[variable];
  }

  public double recourse(int variable, int sample) {
    Assignment assignment = run.design().assignment();
    return assignment.recourse()[known(sample)][variable - assignment.design().length];
  }

  /** What the check read from a disjunction. The sample is ignored if it depends on none. */
  public Object branch(int reading, int sample) {
    boolean sampled = run.problem().data().schema().readings().get(reading).sampled();
    return run.design().branch(reading, sampled ? known(sample) : 0);
  }

  /**
   * What the check read at each point, from the reading at the first on. The type is that of one.
   */
  public Object readings(Class<?> type, int first, int sample) {
    Grid grid = run.problem().data().schema().readings().get(first).point().grid();
    return grid.array(
        type,
        point -> {
          Object value = branch(first + point, sample);
          return value instanceof int[] branches ? branches.clone() : value;
        });
  }

  /** An owner's field over its domains, in a sample or in none for -1. */
  public Object function(Slots<?, ?> field, Object owner, int sample) {
    int designSize = run.design().assignment().design().length;
    return field.function(
        v -> v < designSize ? design(v) : recourse(v, sample),
        sample < 0 ? new double[0] : run.problem().data().sample(sample),
        owner);
  }

  /** For the runtime. */
  public Run run() {
    return run;
  }

  /** For the runtime: the model with the settings of this solve. */
  public ModelDefinition definition() {
    return definition;
  }

  /** The sample, if there is such a one. */
  public int known(int sample) {
    int count = run.problem().data().count();
    if (sample < 0 || sample >= count) {
      throw new ModelException(
          "There is no sample " + sample + ".\nGive an index from 0 to " + (count - 1) + ".");
    }
    return sample;
  }
}
