package org.eventopt.spi;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eventopt.Distribution;
import org.eventopt.ModelException;
import org.eventopt.Samples;
import org.eventopt.internal.backend.loading.Backends;
import org.eventopt.internal.model.Options;
import org.eventopt.internal.model.ProblemSettings;
import org.eventopt.internal.model.Source;
import org.eventopt.internal.model.Start;
import org.eventopt.internal.solve.DesignEvaluation;
import org.eventopt.internal.solve.Run;
import org.eventopt.internal.solve.sweep.RemoteSweep;
import org.eventopt.internal.solve.sweep.SweepSolver;
import org.eventopt.internal.tasks.ModelDefinition;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.MeshSettings;
import org.jspecify.annotations.Nullable;

/**
 * What a builder holds: how to walk the root and wrap a result, and the settings so far. Generated
 * code calls {@link #of} and {@link #source}; the rest is for the runtime.
 */
@SuppressWarnings("exports")
public final class Plan<S> {
  /** The version of this package, which generated code must match. */
  public static final int VERSION = 4;

  /** A walked root, and how its results become solutions. */
  private record Walked<S>(Instance instance, Function<Result, S> solution) {}

  private final Function<MeshSettings, Walked<S>> walk;
  private final ModelDefinition definition;

  private Plan(Function<MeshSettings, Walked<S>> walk, ModelDefinition definition) {
    this.walk = walk;
    this.definition = definition;
  }

  public static <I extends Instance, S> Plan<S> of(
      int version, Supplier<I> walk, BiFunction<I, Result, S> solution) {
    return over(version, meshes -> walk.get(), solution);
  }

  /** The same for a model with domains. */
  public static <I extends Instance, S> Plan<S> over(
      int version, Function<MeshSettings, I> walk, BiFunction<I, Result, S> solution) {
    if (version != VERSION) {
      throw otherVersion(version);
    }
    return new Plan<>(
        meshes -> {
          I instance = walk.apply(meshes);
          return new Walked<>(instance.transcribed(), result -> solution.apply(instance, result));
        },
        new ModelDefinition(
            walk.andThen(Instance::transcribed), ProblemSettings.DEFAULT, Options.DEFAULT, null));
  }

  static ModelException otherVersion(int version) {
    return new ModelException(
        "This model was generated for version "
            + version
            + " of EventOpt's generated code, but the runtime has version "
            + VERSION
            + ".\nGive eventopt-processor and eventopt-runtime the same version, and rebuild from"
            + " clean.");
  }

  /** Gives the next uncertain field its samples. */
  public Plan<S> source(Samples samples) {
    return withSource(new Source.Given(present(samples)));
  }

  /** Gives the next uncertain field its distribution. */
  public Plan<S> source(Distribution distribution) {
    return withSource(new Source.Drawn(present(distribution)));
  }

  private static <T> T present(@Nullable T source) {
    if (source == null) {
      throw new ModelException(
          "The source of an uncertain field is null.\nGive it Samples or a Distribution.");
    }
    return source;
  }

  private Plan<S> withSource(Source source) {
    return with(definition.with(definition.settings().withSource(source), definition.options()));
  }

  public ModelDefinition definition() {
    return definition;
  }

  /** The same generated classes, with other settings. */
  public Plan<S> with(ModelDefinition changed) {
    return new Plan<>(walk, changed);
  }

  /** Walks the root once, and solves the points. */
  public List<S> solve(List<SweepSolver.Point> asked, Consumer<? super S> onSolved) {
    Backends.preload();
    Walked<S> walked = walk.apply(definition.settings().meshes());
    // A task in another process has other objects, so a start is read from the fields here.
    Start start = definition.options().start();
    Start values = start == null ? null : start.in(walked.instance());
    List<SweepSolver.Point> points =
        asked.stream().map(point -> point.with(point.options().withStart(values))).toList();
    BiFunction<SweepSolver.Point, Run, S> solution =
        (point, run) ->
            walked
                .solution()
                .apply(new Result(definition.with(point.settings(), point.options()), run));
    if (definition.target() == null) {
      return SweepSolver.solve(walked.instance(), points, solution, onSolved);
    }
    List<Run> runs = RemoteSweep.solve(definition, walked.instance(), points);
    List<S> solutions =
        IntStream.range(0, runs.size())
            .mapToObj(i -> solution.apply(points.get(i), runs.get(i)))
            .toList();
    solutions.forEach(onSolved);
    return solutions;
  }

  /**
   * Walks the root, and judges the design of an earlier run, or without one that which the root
   * holds.
   */
  public S evaluate(@Nullable Run earlier) {
    Backends.preload();
    Walked<S> walked = walk.apply(definition.settings().meshes());
    Run run =
        earlier == null
            ? DesignEvaluation.run(walked.instance(), definition.settings(), definition.options())
            : DesignEvaluation.replay(
                earlier, walked.instance(), definition.settings(), definition.options());
    return walked.solution().apply(new Result(definition, run));
  }
}
