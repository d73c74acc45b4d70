package org.eventopt.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.ModelException;
import org.eventopt.SolverException;
import org.eventopt.Statistics.Stage.End;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.domain.Interpolation;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Cvar;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Options;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.StageLog;
import org.eventopt.spi.form.Domains;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Mesh;
import org.eventopt.spi.form.MeshSettings;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Searches a model on fewer points first. From far away, a local solver needs ever more iterations
 * as the mesh gets finer, but from the optimum of a coarser one only a few.
 */
final class CoarseMesh {
  static final String STAGE = "coarser mesh";

  /** A domain of up to so many steps stays as it is. */
  private static final int FINE = 400;

  /** Any other keeps at least so many, and at least one in so many. */
  private static final int LEAST = 150;

  private static final int RATIO = 8;

  private CoarseMesh() {}

  /**
   * That optimum on the problem's own points, in the user's units, with NaN for what it does not
   * give; or null.
   */
  static @Nullable Assignment optimum(
      Problem problem, Options options, Backend backend, Deadline deadline, StageLog stages) {
    Data data = problem.data();
    List<Mesh> meshes = data.schema().domains().meshes();
    if (problem.isSmoothed()
        || !(problem.measure() instanceof Cvar)
        || meshes.stream().allMatch(mesh -> mesh.ends().length <= FINE + 1)) {
      return null;
    }
    try {
      Instance instance = data.instance().on(coarser(meshes));
      if (instance == null) {
        return null;
      }
      Problem coarse = problem.onMeshesOf(instance);
      try (Workspace workspace = new Workspace(Workspace.Shared.of(coarse))) {
        Run run =
            new Solve(
                    options.withLocalOnly(true).withListener(null),
                    () -> backend,
                    deadline.within(deadline.remainingSeconds() / 2),
                    workspace)
                .run(coarse);
        stages.add(
            STAGE,
            run.verified() == null ? End.FAILED : End.HANDED_OVER,
            run.verified() == null
                ? "it has given no design"
                : "the local search begins at its design");
        return run.verified() == null
            ? null
            : refined(run.design().assignment(), instance.schema(), data.schema());
      }
    } catch (ModelException | SolverException e) {
      // The user's methods may rely on the points that they were given.
      stages.fail(STAGE, e);
      return null;
    }
  }

  private static MeshSettings coarser(List<Mesh> meshes) {
    MeshSettings settings = MeshSettings.NONE;
    for (Mesh mesh : meshes) {
      double[] ends = mesh.ends();
      int steps = ends.length - 1;
      int kept = steps <= FINE ? steps : Math.max(LEAST, steps / RATIO);
      double[] points =
          IntStream.rangeClosed(0, kept)
              .mapToDouble(k -> ends[(int) ((long) k * steps / kept)])
              .toArray();
      settings =
          settings.withPoints(mesh.number(), points).withScheme(mesh.number(), mesh.scheme());
    }
    return settings;
  }

  private static Assignment refined(Assignment found, Schema coarse, Schema fine) {
    return new Assignment(
        refined(
            found.design(),
            coarse.domains().design(),
            fine.domains().design(),
            fine.design().size()),
        Arrays.stream(found.recourse())
            .map(
                values ->
                    refined(
                        values,
                        coarse.domains().recourse(),
                        fine.domains().recourse(),
                        fine.recourse().size()))
            .toArray(double[][]::new));
  }

  /** What is over no domain stands in the same order on both. */
  private static double[] refined(
      double[] values, Domains.Stage coarse, Domains.Stage fine, int size) {
    double[] refined = new double[size];
    Arrays.fill(refined, Double.NaN);
    BitSet from = coarse.places();
    BitSet to = fine.places();
    for (int i = from.nextClearBit(0), j = to.nextClearBit(0);
        j < size;
        i = from.nextClearBit(i + 1), j = to.nextClearBit(j + 1)) {
      refined[j] = values[i];
    }
    Interpolation.SMOOTH.carry(
        coarse.curves(), values, fine.curves(), refined, (then, now) -> true);
    return refined;
  }
}
