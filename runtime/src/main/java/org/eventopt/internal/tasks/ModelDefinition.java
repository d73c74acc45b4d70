package org.eventopt.internal.tasks;

import java.util.function.Function;
import org.eventopt.TaskRunner;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Options;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.ProblemSettings;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.MeshSettings;
import org.jspecify.annotations.Nullable;

/**
 * A model as a builder states it, without the generated solution: all that a task needs.
 *
 * @param walk reads the user's objects anew at each call
 * @param target where the tasks run; null for this process
 */
public record ModelDefinition(
    Function<MeshSettings, Instance> walk,
    ProblemSettings settings,
    Options options,
    @Nullable ExecutionTarget target) {
  public ModelDefinition with(ProblemSettings newSettings, Options newOptions) {
    return new ModelDefinition(walk, newSettings, newOptions, target);
  }

  public ModelDefinition at(@Nullable ExecutionTarget newTarget) {
    return new ModelDefinition(walk, settings, options, newTarget);
  }

  /** Walks the root. */
  public Instance instance() {
    return walk.apply(settings.meshes());
  }

  /** Walks the root and draws the samples. */
  public Problem problem() {
    return Problem.of(Data.of(instance(), settings), settings);
  }

  /** The target's runner, or else local threads. */
  public TaskRunner runner() {
    return target == null ? new LocalThreads(options.threads()) : target.runner();
  }
}
