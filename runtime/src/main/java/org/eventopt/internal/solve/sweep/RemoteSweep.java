package org.eventopt.internal.solve.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eventopt.ModelException;
import org.eventopt.Solver;
import org.eventopt.TaskRunner;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Options;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.ProblemSettings;
import org.eventopt.internal.scaling.Scaling;
import org.eventopt.internal.solve.Run;
import org.eventopt.internal.solve.VerifiedSolution;
import org.eventopt.internal.tasks.ModelDefinition;
import org.eventopt.internal.tasks.SerializedModel;
import org.eventopt.spi.form.Instance;

/**
 * Solves a sweep on a task runner, one frontier in each task, since its points share cuts. What
 * comes back is checked again here, against this process's own objects and samples.
 */
public final class RemoteSweep {
  private record Solved(Scaling scaling, Answer answer, Solver solver, double seconds)
      implements Serializable {}

  private record Frontier(SerializedModel model, List<Map<Integer, Double>> levels)
      implements TaskRunner.Task<List<Solved>> {
    @Override
    public List<Solved> call() {
      ModelDefinition definition = model.definition();
      List<SweepSolver.Point> points = new ArrayList<>();
      for (Map<Integer, Double> alphas : levels) {
        ProblemSettings settings = definition.settings();
        for (Map.Entry<Integer, Double> alpha : alphas.entrySet()) {
          settings = settings.withAlpha(alpha.getKey(), alpha.getValue());
        }
        points.add(new SweepSolver.Point(settings, definition.options()));
      }
      return SweepSolver.solve(
          definition.instance(),
          points,
          (point, run) -> new Solved(run.scaling(), run.answer(), run.solver(), run.seconds()),
          solved -> {});
    }
  }

  private RemoteSweep() {}

  /** The runs, in the order of the points. */
  public static List<Run> solve(
      ModelDefinition definition, Instance instance, List<SweepSolver.Point> points) {
    List<List<Integer>> frontiers = SweepSolver.frontiers(points);
    List<TaskRunner.Task<List<Solved>>> tasks = new ArrayList<>();
    for (List<Integer> frontier : frontiers) {
      SweepSolver.Point first = points.get(frontier.get(0));
      tasks.add(
          new Frontier(
              new SerializedModel(definition.with(first.settings(), first.options())),
              frontier.stream().map(i -> points.get(i).settings().alphas()).toList()));
    }
    List<List<Solved>> results = definition.runner().run(tasks);
    Map<Optional<Long>, Data> samples = new HashMap<>();
    Run[] runs = new Run[points.size()];
    for (int f = 0; f < frontiers.size(); f++) {
      for (int i = 0; i < frontiers.get(f).size(); i++) {
        int index = frontiers.get(f).get(i);
        ProblemSettings settings = points.get(index).settings();
        Data data =
            samples.computeIfAbsent(
                Optional.ofNullable(settings.seed()), unused -> Data.of(instance, settings));
        runs[index] =
            verified(
                Problem.of(data, settings), points.get(index).options(), results.get(f).get(i));
      }
    }
    return List.of(runs);
  }

  private static Run verified(Problem problem, Options options, Solved solved) {
    Answer answer = solved.answer();
    Assignment assignment = answer.assignment();
    VerifiedSolution verified = null;
    if (assignment != null) {
      Data data = problem.data();
      if (assignment.design().length != data.designSize()
          || assignment.recourse().length != data.count()
          || assignment.recourse()[0].length != data.recourseSize()
          || !solved.scaling().fits(data.schema())) {
        throw differs();
      }
      verified = new VerifiedSolution(problem, solved.scaling(), assignment, false, 1);
      if (!verified.agreesWith(answer, solved.scaling().lossUnit())) {
        throw differs();
      }
    }
    return new Run(
        problem, options, solved.scaling(), answer, verified, solved.solver(), solved.seconds());
  }

  private static ModelException differs() {
    return new ModelException(
        "A task solved another model than this process has.\nMake the factory give the same objects and samples everywhere.");
  }
}
