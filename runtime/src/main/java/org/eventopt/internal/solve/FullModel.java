package org.eventopt.internal.solve;

import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eventopt.Method;
import org.eventopt.ModelException;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.backend.loading.Backends;
import org.eventopt.internal.gdp.DeterministicEquivalent;
import org.eventopt.internal.gdp.Form;
import org.eventopt.internal.gdp.Gdp;
import org.eventopt.internal.logic.BlockReader;
import org.eventopt.internal.logic.PropagatedBounds;
import org.eventopt.internal.logic.Space;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Cvar;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Options;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.SolveCounters;
import org.eventopt.internal.polish.PolishingSolver;
import org.eventopt.internal.polish.QuadraticSolver;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.scaling.Scaler;
import org.eventopt.internal.scaling.Scaling;
import org.eventopt.internal.search.branchandbound.BranchAndBound;
import org.eventopt.internal.search.cuttingplanes.BasicSteps;
import org.eventopt.internal.search.cuttingplanes.CuttingPlanes;
import org.eventopt.internal.search.outerapproximation.IntegerCuts;
import org.eventopt.internal.search.outerapproximation.OuterApproximation;
import org.eventopt.internal.search.relaxation.HullBound;
import org.eventopt.internal.search.relaxation.NonlinearRow;
import org.eventopt.internal.transform.BigM;
import org.eventopt.internal.transform.BigMSink;
import org.eventopt.internal.transform.HullSink;
import org.eventopt.internal.transform.Indicator;
import org.eventopt.internal.transform.MultipleBigM;
import org.eventopt.internal.transform.SwitchedBigM;
import org.eventopt.spi.form.Instance;
import org.jspecify.annotations.Nullable;

/** The methods that hold every sample in one model: the reformulations and the searches. */
public final class FullModel {
  /** A written model; without a GDP if the bounds prove it infeasible, or time ran out. */
  private record Written(DeterministicEquivalent equivalent, @Nullable Gdp gdp) {}

  private FullModel() {}

  /** Solves by any method but DECOMPOSITION. AUTO stands for big-M with the design's switches. */
  static Answer solve(
      Problem problem,
      Method asked,
      boolean twoSided,
      @Nullable Assignment start,
      Backend backend,
      Request request,
      SolveCounters counters) {
    Deadline deadline = request.deadline();
    Method method = asked == Method.AUTO ? Method.BIG_M : asked;
    Written written = write(problem, asked, twoSided, deadline);
    Gdp gdp = written.gdp();
    if (gdp == null || deadline.passed()) {
      Status status = deadline.passed() ? Status.NO_SOLUTION : Status.INFEASIBLE;
      return Answer.empty(method, status, Double.NEGATIVE_INFINITY, counters);
    }
    Outcome outcome =
        search(
            gdp,
            asked,
            backend,
            request,
            counters,
            program ->
                start == null
                    ? request
                    : SolverStart.add(
                        request,
                        program.get(),
                        written.equivalent(),
                        start,
                        backend,
                        counters.stages()));
    if (!outcome.hasPoint()) {
      return Answer.empty(method, outcome.status(), outcome.bound(), counters);
    }
    double[][] recourse = new double[problem.data().count()][];
    Arrays.setAll(recourse, k -> written.equivalent().recourse(outcome.values(), k));
    Assignment assignment = new Assignment(written.equivalent().design(outcome.values()), recourse);
    return new Answer(
        method, outcome.status(), assignment, outcome.objective(), outcome.bound(), counters);
  }

  /** The method that differs most from big-M; null if no row depends on a choice. */
  static @Nullable Method rival(Problem problem, Deadline deadline) {
    Gdp gdp = write(problem, Method.INDICATOR, false, deadline).gdp();
    if (gdp == null || gdp.root().children().isEmpty()) {
      return null;
    }
    return NonlinearRow.in(gdp).isEmpty() ? Method.INDICATOR : Method.BRANCH_AND_BOUND;
  }

  /** A search's values start with those of the GDP's own variables. */
  private static Outcome search(
      Gdp gdp,
      Method method,
      Backend backend,
      Request request,
      SolveCounters counters,
      Function<Supplier<Program>, Request> started) {
    return switch (method) {
      case CUTTING_PLANES -> CuttingPlanes.solve(gdp, backend, request, counters);
      case BASIC_STEPS -> BasicSteps.solve(gdp, backend, request, counters);
      case BRANCH_AND_BOUND ->
          BranchAndBound.solve(gdp, backend, started.apply(() -> BigM.of(gdp)), counters);
      case LOA ->
          OuterApproximation.solve(gdp, backend, started.apply(() -> BigM.of(gdp)), counters);
      case RIC -> IntegerCuts.solve(gdp, backend, started.apply(() -> BigM.of(gdp)), counters);
      case DECOMPOSITION -> throw new IllegalArgumentException(method + " has no full model.");
      case AUTO, BIG_M, MULTIPLE_BIG_M, HULL, INDICATOR -> {
        Program program =
            method == Method.AUTO
                ? gdp.program()
                : reformulate(gdp, method, () -> backend, request.deadline());
        counters.noteSize(program);
        Outcome outcome =
            method == Method.AUTO
                ? QuadraticSolver.solve(backend, program, started.apply(() -> program))
                : PolishingSolver.solve(backend, program, started.apply(() -> program));
        counters.addNodes(outcome.nodes());
        yield outcome;
      }
    };
  }

  private static Program reformulate(
      Gdp gdp, Method method, Supplier<Backend> backend, Deadline deadline) {
    return switch (method) {
      case BIG_M, HULL -> gdp.program();
      case INDICATOR -> Indicator.of(gdp);
      case MULTIPLE_BIG_M ->
          MultipleBigM.of(gdp, backend.get(), deadline.within(deadline.remainingSeconds() / 2));
      case AUTO, DECOMPOSITION, CUTTING_PLANES, BASIC_STEPS, BRANCH_AND_BOUND, LOA, RIC ->
          BigM.of(gdp);
    };
  }

  /** The whole model, by the {@link #reformulation} of the options. */
  public static Program program(Problem problem, Options options) {
    Method method = reformulation(options);
    return reformulate(whole(problem, method, options.twoSided()), method, options);
  }

  /** The same for the design and the first sample alone, with the mean as the measure. */
  public static Program firstSample(Problem problem, Options options) {
    Method method = reformulation(options);
    return reformulate(
        part(problem.with(new Cvar(0)), method, options.twoSided(), new int[] {0}),
        method,
        options);
  }

  public static Program reformulate(Gdp gdp, Method method, Options options) {
    return reformulate(
        gdp, method, () -> Backends.choose(options.solver()), Deadline.after(options.seconds()));
  }

  /** Writes the model even where the bounds prove it infeasible. */
  private static Gdp whole(Problem problem, Method method, boolean twoSided) {
    if (problem.isSmoothed()) {
      throw new ModelException(
          "SigVaR and kernel smoothing are found by several solves, so there is no single program for them.\nLeave out approximateBySigVar and approximateByKernel here.");
    }
    if (problem.data().hasSampledObjective() && !(problem.measure() instanceof Cvar)) {
      throw new ModelException(
          "A measure of your own is found by several solves, so there is no single program for it."
              + "\nUse Measure.mean(), Measure.cvar(level) or Measure.worstCase() here.");
    }
    return part(problem, method, twoSided, IntStream.range(0, problem.data().count()).toArray());
  }

  private static Gdp part(Problem problem, Method method, boolean twoSided, int[] samples) {
    Data data = problem.data();
    PropagatedBounds bounds =
        PropagatedBounds.of(problem, new BlockReader(data.instance()), samples, () -> false);
    if (bounds == null) {
      Space declared = new Space(data.schema());
      bounds = new PropagatedBounds(declared, Collections.nCopies(samples.length, declared));
    }
    return Objects.requireNonNull(
        equivalent(problem, method, twoSided).write(bounds, samples, () -> false));
  }

  /** The size and the root bound of that reformulation. */
  public static Run relaxation(Problem original, Options options) {
    Deadline deadline = Deadline.after(options.seconds());
    Scaling scaling = new Scaler(original).first();
    Problem problem = original.with(scaling.scale(original.data()));
    Program program = program(problem, options);
    SolveCounters counters = new SolveCounters();
    counters.noteSize(program);
    Backend backend = new LoggedBackend(Backends.choose(options.solver()), counters.stages());
    if (options.method() == Method.HULL && !program.isLinear()) {
      counters.noteRootBound(
          HullBound.of(whole(problem, Method.INDICATOR, options.twoSided()), backend, deadline));
    } else if (!deadline.passed()) {
      counters.noteRootBound(
          backend.solve(program.relaxed(), Request.until(deadline).withGap(options.gap())).bound());
    }
    Answer answer =
        Answer.empty(reformulation(options), Status.NO_SOLUTION, counters.rootBound(), counters);
    return new Run(
        original,
        options,
        scaling,
        scaling.restore(answer, original.data().schema()),
        null,
        backend.solver(),
        deadline.elapsedSeconds());
  }

  /** The reformulation that the options name, or else big-M. */
  public static Method reformulation(Options options) {
    return switch (options.method()) {
      case BIG_M, MULTIPLE_BIG_M, HULL, INDICATOR -> options.method();
      case AUTO, DECOMPOSITION, CUTTING_PLANES, BASIC_STEPS, BRANCH_AND_BOUND, LOA, RIC ->
          Method.BIG_M;
    };
  }

  private static Written write(
      Problem problem, Method method, boolean twoSided, Deadline deadline) {
    Data data = problem.data();
    int[] samples = IntStream.range(0, data.count()).toArray();
    PropagatedBounds bounds =
        PropagatedBounds.of(problem, new BlockReader(data.instance()), samples, deadline::passed);
    DeterministicEquivalent equivalent = equivalent(problem, method, twoSided);
    return new Written(
        equivalent, bounds == null ? null : equivalent.write(bounds, samples, deadline::passed));
  }

  /** Big-M and hull run their generated code; every other method reads the indicator form. */
  public static DeterministicEquivalent equivalent(
      Problem problem, Method method, boolean twoSided) {
    Instance instance = problem.data().instance();
    Program program = new Program();
    Form form =
        switch (method) {
          case BIG_M -> new BigMSink(instance, program);
          case HULL -> new HullSink(instance, program);
          case AUTO -> SwitchedBigM.of(problem.data(), program);
          case MULTIPLE_BIG_M,
              INDICATOR,
              DECOMPOSITION,
              CUTTING_PLANES,
              BASIC_STEPS,
              BRANCH_AND_BOUND,
              LOA,
              RIC ->
              new Form.Tree(instance);
        };
    return new DeterministicEquivalent(problem, program, form, twoSided);
  }
}
