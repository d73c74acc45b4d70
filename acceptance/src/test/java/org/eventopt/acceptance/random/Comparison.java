package org.eventopt.acceptance.random;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.Measure;
import org.eventopt.Method;
import org.eventopt.Samples;
import org.eventopt.Solution;
import org.eventopt.SolverException;
import org.eventopt.Statistics.Stage;
import org.eventopt.Status;
import org.eventopt.Validation;

/**
 * Solves random cases in each frame, and counts how the library's answers compare with the
 * oracle's.
 */
final class Comparison {
  enum Result {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    /** No proof, but nothing false: the time limit passed. */
    STOPPED,
    /** No proof, but nothing false: doubles could not settle the model. */
    UNSETTLED,
    WRONG
  }

  /** A case in one frame, and what its objective makes of an ordinary unit of loss. */
  record Framed(CaseModel builder, double unit) {
    static Framed of(Case model, Frame.Kind kind, long seed) {
      Written written = new Written(model, kind, seed);
      boolean sampled = model.risk() != Case.Risk.NONE;
      // An objective that is zero everywhere has no unit.
      double costUnit =
          model.costs().stream().allMatch(c -> c == 0) && !sampled ? 1 : written.costUnit;
      return new Framed(
          CaseModel.of(written, sampled, weighted(plain(model), model))
              .measure(measure(model.risk()))
              .threads(1),
          sampled ? -costUnit : costUnit);
    }
  }

  /** The oracle's optimum is met to this share, or absolutely, in ordinary units. */
  private static final double TOLERANCE = 1e-5;

  /** One in so many cases is solved again from a start. */
  private static final int STARTS_EVERY = 5;

  final Map<Result, Integer> results = new EnumMap<>(Result.class);

  /** How often each stage ended in each way. */
  final Map<String, Integer> stages = new TreeMap<>();

  private int models;

  /** The models that the oracle gave up on. */
  private int skipped;

  private final Duration limit;
  private final Consumer<String> findings;

  /** The consumer hears of each answer that is wrong or has no proof. */
  Comparison(Duration limit, Consumer<String> findings) {
    this.limit = limit;
    this.findings = findings;
  }

  int count(Result result) {
    return results.getOrDefault(result, 0);
  }

  int solves() {
    return results.values().stream().mapToInt(n -> n).sum();
  }

  /** How many proofs a stage has given. */
  int proofs(String stage) {
    return stages.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(stage + " " + Stage.End.PROVED))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  /** Takes in the counts of another. */
  Comparison add(Comparison other) {
    other.results.forEach((result, count) -> results.merge(result, count, Integer::sum));
    other.stages.forEach((stage, count) -> stages.merge(stage, count, Integer::sum));
    models += other.models;
    skipped += other.skipped;
    return this;
  }

  @Override
  public String toString() {
    return solves()
        + " solves of "
        + models
        + " models "
        + results
        + "; the oracle gave up on "
        + skipped;
  }

  /** The decomposition, and one other method that changes with the seed. */
  void run(Generator.Family family, long seed) {
    List<Method> others =
        Stream.of(Method.values()).filter(method -> method != Method.DECOMPOSITION).toList();
    // With 50 failures to choose, only the methods that SCIP searches end soon.
    Method other =
        family == Generator.Family.CROWD
            ? seed % 4 == 0 ? Method.BIG_M : Method.AUTO
            : others.get((int) (seed % others.size()));
    run(family, seed, List.of(Method.DECOMPOSITION, other));
  }

  void run(Generator.Family family, long seed, List<Method> methods) {
    Case model = Generator.draw(family, seed);
    List<Double> optima = new ArrayList<>();
    model
        .counts()
        .forEach(
            count ->
                model
                    .percents()
                    .forEach(percent -> optima.add(Oracle.optimum(model, count, percent))));
    if (optima.contains(Double.NaN)) {
      skipped++;
      return;
    }
    models++;
    Samples plain = plain(model);
    for (Frame.Kind kind : Frame.Kind.values()) {
      Framed framed = Framed.of(model, kind, seed);
      for (Method method : methods) {
        String name = family + " " + seed + " " + kind + " " + method;
        try {
          CaseModel builder =
              framed
                  .builder()
                  .method(method)
                  .twoSided(seed % 7 == 0 && !model.isCrowded())
                  .timeLimit(limit);
          List<CaseModel.Solved> solutions = sweep(builder, model);
          for (int i = 0; i < optima.size(); i++) {
            note(name, solutions.get(i), optima.get(i), framed.unit(), plain);
          }
          if (seed % STARTS_EVERY == 0) {
            restart(name, builder, model, solutions, optima, framed.unit());
          }
        } catch (RuntimeException e) {
          noteFault(name, optima, e);
        }
      }
    }
  }

  private static List<CaseModel.Solved> sweep(CaseModel builder, Case model) {
    return builder
        .sweep()
        .atleast(CaseModel.MEMBER, model.counts().stream().mapToInt(n -> n).toArray())
        .alphas(CaseModel.FIRST, model.percents().stream().mapToDouble(p -> p / 100.0).toArray())
        .solve();
  }

  /**
   * One point's design starts all points. It suits some and not others, and must change no optimum.
   */
  private void restart(
      String name,
      CaseModel builder,
      Case model,
      List<CaseModel.Solved> solutions,
      List<Double> optima,
      double unit) {
    int from =
        IntStream.range(0, optima.size())
            .map(i -> (i + optima.size() / 2) % optima.size())
            .filter(i -> solutions.get(i).hasDesign())
            .findFirst()
            .orElse(-1);
    if (from < 0) {
      return;
    }
    CaseModel started = builder.startFrom(solutions.get(from));
    List<CaseModel.Solved> again = sweep(started, model);
    List<CaseModel.Solved> hurried = sweep(started.timeLimit(Duration.ZERO), model);
    for (int i = 0; i < optima.size(); i++) {
      record(
          name + " from a start",
          again.get(i),
          judge(again.get(i), optima.get(i), unit),
          optima.get(i),
          unit,
          "");
      boolean lost =
          i == from && solutions.get(i).status() == Status.OPTIMAL && !hurried.get(i).hasDesign();
      if (lost || judge(hurried.get(i), optima.get(i), unit) == Result.WRONG) {
        record(
            name + " from a start, without time",
            hurried.get(i),
            Result.WRONG,
            optima.get(i),
            unit,
            "");
      }
    }
  }

  /** Under the two methods that rewrite a model, and search it in ways of their own. */
  void run(LongFunction<Trial> kind, long seed) {
    Trial trial = kind.apply(seed);
    double optimum = trial.optimum();
    models++;
    for (Method method : List.of(Method.AUTO, Method.DECOMPOSITION)) {
      String name = trial.getClass().getSimpleName() + " " + seed + " " + method;
      try {
        Solution<?> solution = trial.solve(method, limit);
        record(
            name,
            solution,
            judge(solution, optimum, trial.costUnit()),
            optimum,
            trial.costUnit(),
            "");
      } catch (RuntimeException e) {
        noteFault(name, List.of(optimum), e);
      }
    }
  }

  private void noteFault(String name, List<Double> optima, RuntimeException e) {
    Result result = e instanceof SolverException ? Result.UNSETTLED : Result.WRONG;
    results.merge(result, optima.size(), Integer::sum);
    findings.accept(
        result
            + " "
            + name
            + ": expected "
            + optima
            + ", but "
            + e.toString().lines().findFirst().orElseThrow());
  }

  private void note(
      String name, CaseModel.Solved solution, double optimum, double unit, Samples samples) {
    Result result = judge(solution, optimum, unit);
    String remark = "";
    if (solution.hasDesign() && samples.count() > 1) {
      Validation own = solution.validator(CaseModel.FIRST).on(samples);
      if (own.infeasible() > 0
          || own.held() < samples.count() - solution.failures(CaseModel.FIRST).size()) {
        result = Result.WRONG;
        remark = ", and on its own samples " + own;
      }
    }
    record(name, solution, result, optimum, unit, remark);
  }

  private void record(
      String name,
      Solution<?> solution,
      Result result,
      double optimum,
      double unit,
      String remark) {
    String found =
        solution.status()
            + (solution.hasDesign()
                ? " " + solution.objective() / unit + " with bound " + solution.bound() / unit
                : "")
            + remark;
    results.merge(result, 1, Integer::sum);
    solution
        .statistics()
        .stages()
        .forEach(stage -> stages.merge(stage.toString(), 1, Integer::sum));
    if (result.compareTo(Result.STOPPED) >= 0) {
      findings.accept(
          result
              + " "
              + name
              + ": expected "
              + optimum
              + ", but "
              + found
              + " "
              + solution.statistics().stages());
    }
  }

  static Result judge(Solution<?> solution, double optimum, double unit) {
    Status status = solution.status();
    if (status == Status.INFEASIBLE) {
      return optimum == Double.POSITIVE_INFINITY ? Result.INFEASIBLE : Result.WRONG;
    }
    if (status == Status.UNBOUNDED) {
      return optimum == Double.NEGATIVE_INFINITY ? Result.UNBOUNDED : Result.WRONG;
    }
    double slack = Double.isFinite(optimum) ? TOLERANCE * Math.max(1, Math.abs(optimum)) : 0;
    double loss = solution.hasDesign() ? solution.objective() / unit : Double.POSITIVE_INFINITY;
    double bound = solution.bound() / unit;
    if (!(bound <= optimum + slack && loss >= optimum - slack)) {
      return Result.WRONG;
    }
    if (status == Status.OPTIMAL) {
      return loss - bound <= slack ? Result.OPTIMAL : Result.WRONG;
    }
    return solution.statistics().stages().stream()
            .anyMatch(stage -> stage.end() == Stage.End.STOPPED)
        ? Result.STOPPED
        : Result.UNSETTLED;
  }

  private static Samples plain(Case model) {
    return Samples.of(
        model.samples().stream()
            .map(row -> row.stream().mapToDouble(x -> x).toArray())
            .toArray(double[][]::new));
  }

  private static Samples weighted(Samples plain, Case model) {
    double[] tenths = model.masses().stream().mapToDouble(mass -> mass / 10.0).toArray();
    return switch (model.weighting()) {
      case EQUAL -> plain;
      case WEIGHTS -> plain.withWeights(tenths);
      case RATIOS -> plain.withLikelihoodRatios(tenths);
    };
  }

  private static Measure measure(Case.Risk risk) {
    if (risk != Case.Risk.HALF_WORST) {
      return Measure.cvar(risk.percent / 100.0);
    }
    return (losses, weights) -> {
      double[] worst = Measure.worstCase().worstWeights(losses, weights);
      Arrays.setAll(worst, k -> (worst[k] + weights[k]) / 2);
      return worst;
    };
  }
}
