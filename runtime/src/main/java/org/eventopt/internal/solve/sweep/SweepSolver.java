package org.eventopt.internal.solve.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.loading.Backends;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Options;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.ProblemSettings;
import org.eventopt.internal.model.Workers;
import org.eventopt.internal.solve.Run;
import org.eventopt.internal.solve.Solve;
import org.eventopt.internal.solve.Workspace;
import org.eventopt.spi.form.Instance;

/**
 * Solves the points of a sweep. Those that differ only in their alphas form a frontier, which one
 * thread solves from its highest alpha down; the threads take the frontiers in turn.
 */
public final class SweepSolver<S> {
  /** The settings of one solve. */
  public record Point(ProblemSettings settings, Options options) {
    public Point with(ProblemSettings value) {
      return new Point(value, options);
    }

    public Point with(Options value) {
      return new Point(settings, value);
    }
  }

  /** The samples of one seed, and what one method has learnt about them. */
  private record Shared(Data data, Workspace.Shared scaled) {}

  private final Instance instance;
  private final List<Point> points;
  private final BiFunction<Point, Run, S> solution;
  private final Consumer<? super S> onSolved;
  private final Supplier<Backend> backend;
  private final Deadline whole = Deadline.after(Double.POSITIVE_INFINITY);
  private final Map<List<Object>, Shared> shared = new HashMap<>();
  private final Map<Integer, S> solved = new TreeMap<>();

  private SweepSolver(
      Instance instance,
      List<Point> points,
      BiFunction<Point, Run, S> solution,
      Consumer<? super S> onSolved) {
    this.instance = instance;
    this.points = points;
    this.solution = solution;
    this.onSolved = onSolved;
    backend = Backends.once(points.get(0).options().solver());
  }

  /** The solutions, in the order of the points, which have the same sources and sample count. */
  public static <S> List<S> solve(
      Instance instance,
      List<Point> points,
      BiFunction<Point, Run, S> solution,
      Consumer<? super S> onSolved) {
    return points.isEmpty()
        ? List.of()
        : new SweepSolver<>(instance, points, solution, onSolved).run();
  }

  /** The indexes of the points, grouped into frontiers. */
  public static List<List<Integer>> frontiers(List<Point> points) {
    Map<List<Object>, List<Integer>> frontiers = new LinkedHashMap<>();
    for (int i = 0; i < points.size(); i++) {
      ProblemSettings settings = points.get(i).settings();
      List<Object> key =
          List.of(
              Optional.ofNullable(settings.seed()),
              settings.counts(),
              points.get(i).options().method());
      frontiers.computeIfAbsent(key, unused -> new ArrayList<>()).add(i);
    }
    Comparator<Integer> byLevel =
        Comparator.comparingDouble(i -> -sum(points.get(i).settings().alphas().values()));
    frontiers.values().forEach(frontier -> frontier.sort(byLevel));
    List<List<Integer>> ordered = new ArrayList<>(frontiers.values());
    // The strictest atleast counts go first, since their designs serve all the others.
    ordered.sort(
        Comparator.comparingDouble(f -> -sum(points.get(f.get(0)).settings().counts().values())));
    return ordered;
  }

  private static double sum(Collection<? extends Number> numbers) {
    return numbers.stream().mapToDouble(Number::doubleValue).sum();
  }

  private List<S> run() {
    Options options = points.get(0).options();
    List<List<Integer>> frontiers = frontiers(points);
    int workers = Math.min(options.threads(), frontiers.size());
    Workers.run(
        workers,
        frontiers.size(),
        whole::cancel,
        f -> frontier(frontiers.get(f), Math.max(1, options.threads() / workers)));
    return List.copyOf(solved.values());
  }

  private void frontier(List<Integer> indexes, int threads) {
    // Drawing and surveying the samples counts towards the first point's time.
    Deadline deadline = whole.within(points.get(indexes.get(0)).options().seconds());
    Shared its = shared(points.get(indexes.get(0)));

    try (Workspace workspace = new Workspace(its.scaled())) {
      for (int index : indexes) {
        Point point = points.get(index);
        Options options = point.options().withThreads(threads);
        Problem problem = Problem.of(its.data(), point.settings());
        Run run = new Solve(options, backend, deadline, workspace).run(problem);
        record(index, solution.apply(point, run));
        deadline = whole.within(options.seconds());
      }
    }
  }

  private synchronized Shared shared(Point point) {
    ProblemSettings settings = point.settings();
    return shared.computeIfAbsent(
        List.of(Optional.ofNullable(settings.seed()), point.options().method()),
        unused -> {
          Data data = Data.of(instance, settings);
          return new Shared(data, Workspace.Shared.of(Problem.of(data, settings)));
        });
  }

  private synchronized void record(int index, S result) {
    solved.put(index, result);
    onSolved.accept(result);
  }
}
