package org.eventopt;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eventopt.annotations.Scheme;
import org.eventopt.internal.designfile.DesignFile;
import org.eventopt.internal.export.Export;
import org.eventopt.internal.model.Approximation;
import org.eventopt.internal.model.Options;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.ProblemSettings;
import org.eventopt.internal.model.Source;
import org.eventopt.internal.model.Start;
import org.eventopt.internal.results.Description;
import org.eventopt.internal.solve.FullModel;
import org.eventopt.internal.solve.Run;
import org.eventopt.internal.solve.diagnosis.ConflictSearch;
import org.eventopt.internal.tasks.ExecutionTarget;
import org.eventopt.internal.tasks.ModelDefinition;
import org.eventopt.internal.validation.DesignUnderTest;
import org.eventopt.internal.validation.FreshSamplesTask;
import org.eventopt.internal.validation.OrderBound;
import org.eventopt.spi.Plan;
import org.eventopt.spi.form.Instance;

/**
 * The settings that every generated builder has. A builder is immutable: each setting returns a new
 * one. The user's objects are read anew at each solve, and only {@link #applyDesign} writes to
 * them.
 *
 * @param <M> the generated builder
 * @param <S> the generated solution
 */
public abstract class ModelBuilder<M extends ModelBuilder<M, S>, S extends Solution<M>> {
  private final Plan<S> plan;

  /** For generated code. */
  protected ModelBuilder(Plan<S> plan) {
    this.plan = plan;
  }

  /** For generated code: the same model with other settings. */
  protected abstract M with(Plan<S> plan);

  /** For generated code. */
  protected static <M> EventKey<M> event(int index, String name) {
    return new EventKey<>(index, name);
  }

  /** For generated code. */
  protected static <M> EventMethod<M> eventMethod(int group, String name) {
    return new EventMethod<>(group, name);
  }

  /** For generated code. */
  protected static <M> DomainKey<M> domain(int index, String name, double min, double max) {
    return new DomainKey<>(index, name, min, max);
  }

  /** Gives a domain these points, which ascend and include both of its ends. */
  public final M points(DomainKey<M> domain, double[] points) {
    return ask(
        settings().withMeshes(settings().meshes().withPoints(domain.index(), domain.mesh(points))));
  }

  /** Gives a domain so many equally spaced points, with both of its ends. */
  public final M points(DomainKey<M> domain, int count) {
    Inputs.atLeast("The number of points of '" + domain + "'", count, 2);
    return ask(settings().withMeshes(settings().meshes().withCount(domain.index(), count)));
  }

  /** Sets how derivatives and integrals over a domain are computed. */
  public final M scheme(DomainKey<M> domain, Scheme scheme) {
    return ask(
        settings()
            .withMeshes(
                settings()
                    .meshes()
                    .withScheme(domain.index(), Inputs.given("The scheme", scheme))));
  }

  /** Sets the probability, in [0, 1], with which the event must hold. */
  public final M alpha(EventKey<M> event, double alpha) {
    Inputs.probability("The alpha of '" + event + "'", alpha);
    return ask(settings().withAlpha(event.index(), alpha));
  }

  /** Sets how many instances the method must hold for together. */
  public final M atleast(EventMethod<M> method, int count) {
    Inputs.atLeast("The atleast of " + method, count, 0);
    return ask(settings().withCount(method.index(), count));
  }

  /** Sets how many samples are drawn from each distribution, in place of the annotation's count. */
  public final M count(int count) {
    return ask(settings().withSampleCount(Inputs.atLeast("The count of samples", count, 1)));
  }

  /** Sets the seed of the draws, in place of the annotation's. */
  public final M seed(long seed) {
    return ask(settings().withSeed(seed));
  }

  /** Sets how an objective that depends on the samples is summed up. The default is the mean. */
  public final M measure(Measure measure) {
    return ask(settings().withMeasure(Inputs.given("The measure", measure)));
  }

  /**
   * Replaces a conjunctive event by its CVaR approximation, which needs no binaries. Its design
   * satisfies the event, but may cost more than the optimum; the solution is labelled.
   */
  public final M approximateByCvar(EventKey<M> event) {
    return ask(settings().withApproximation(event.index(), Approximation.CVAR));
  }

  /**
   * Replaces an event, with any logic, by a smooth function that is made steeper in rounds
   * (SigVaR). A local search solves it. Its design satisfies the event, and as a rule costs less
   * than CVaR's; the solution is labelled.
   */
  public final M approximateBySigVar(EventKey<M> event) {
    return ask(settings().withApproximation(event.index(), Approximation.SIGVAR));
  }

  /**
   * Replaces an event, with any logic, by a limit on a smoothed quantile of its violation. A local
   * search solves it. Its design satisfies the event; the solution is labelled.
   */
  public final M approximateByKernel(EventKey<M> event) {
    return ask(settings().withApproximation(event.index(), Approximation.KERNEL));
  }

  /**
   * Whether to return the best design that a local search finds, with no search for a proof. It
   * suits large nonlinear models. The status is FEASIBLE or NO_SOLUTION, or OPTIMAL where a proof
   * has come by the way, as for a convex model. The method plays no part.
   */
  public final M localOnly(boolean localOnly) {
    return use(options().withLocalOnly(localOnly));
  }

  /**
   * Whether the local search uses Ipopt, which must be installed, in place of EventOpt's own
   * solver.
   */
  public final M useIpopt(boolean useIpopt) {
    return use(options().withIpopt(useIpopt));
  }

  /** Sets the solution method. The default is {@link Method#AUTO}. */
  public final M method(Method method) {
    return use(options().withMethod(Inputs.given("The method", method)));
  }

  /** Whether the full model has both branches of every comparison, as in the paper. */
  public final M twoSided(boolean twoSided) {
    return use(options().withTwoSided(twoSided));
  }

  /** Stops each solve after this time, with the best design so far. The default is no limit. */
  public final M timeLimit(Duration limit) {
    if (Inputs.given("The time limit", limit).isNegative()) {
      throw new ModelException("The time limit " + limit + " is negative.\nGive zero or more.");
    }
    return use(options().withSeconds(limit.getSeconds() + limit.getNano() * 1e-9));
  }

  /**
   * Sets the relative gap within which a design counts as optimal. The default is 1e-6. For an
   * objective near zero, a difference of 1e-6 in scaled units is enough.
   */
  public final M gap(double gap) {
    if (!(gap >= 0 && gap < Double.POSITIVE_INFINITY)) {
      throw new ModelException("The gap is " + gap + ".\nGive zero or more, such as 0.01 for 1%.");
    }
    return use(options().withGap(gap));
  }

  /** Sets the most threads to use. The default is one for each core. */
  public final M threads(int threads) {
    return use(options().withThreads(Inputs.atLeast("The number of threads", threads, 1)));
  }

  /** Sets the solver. The default is {@link Solver#AUTO}. */
  public final M solver(Solver solver) {
    return use(options().withSolver(Inputs.given("The solver", solver)));
  }

  /**
   * Tells the listener of each solve's progress, one call at a time but from any thread. An
   * exception from it ends the solve, which rethrows it.
   */
  public final M listener(Consumer<Progress> listener) {
    Inputs.given("The listener", listener);
    return use(
        options()
            .withListener(
                (objective, bound, seconds) ->
                    listener.accept(new Progress(objective, bound, seconds))));
  }

  /**
   * Begins each solve from the design of an earlier solution, whose variables are matched by name.
   * If that design is feasible, the solve returns it or a better one, even at a time limit of zero.
   * Otherwise it is ignored, and the stage {@code start} says why.
   */
  public final M startFrom(S solution) {
    Run run = Inputs.given("The solution to start from", solution).internalRun();
    return use(
        options()
            .withStart(Start.Named.of(run.problem().data().schema(), run.design().assignment())));
  }

  /**
   * As {@link #startFrom}, with the values that the {@code @Variable} fields hold at each solve.
   */
  public final M startFromFields() {
    return use(options().withStart(new Start.FromFields()));
  }

  /**
   * Judges the design that the {@code @Variable} fields hold now, whatever the events' alphas. In
   * each sample, the recourse makes as many events hold as it can, and is the cheapest that does.
   * The status is OPTIMAL, which here speaks of the recourse alone; or INFEASIBLE if the design
   * breaks a bound or a constraint.
   */
  public final S evaluate() {
    return plan.evaluate(null);
  }

  /**
   * Judges a solution on this builder's points, as {@link #evaluate()} would, and on the samples
   * that it was solved for. Its controls are held, and the functions that the model's equations
   * determine are computed anew. If that breaks a constraint, the status is INFEASIBLE, but the
   * values are there all the same.
   */
  public final S replay(S solution) {
    return plan.evaluate(Inputs.given("The solution to replay", solution).internalRun());
  }

  /**
   * Writes a design that {@link Solution#writeDesign} has saved into the {@code @Variable} fields.
   *
   * @throws ModelException if the file is damaged or does not fit the model; nothing has changed
   *     then
   */
  public final void applyDesign(Path file) {
    Instance instance = definition().instance();
    double[] design = DesignFile.read(Inputs.given("The file", file), instance);
    instance.fields().apply(variable -> design[variable]);
  }

  /**
   * Text for people: which column of the samples goes to which object, and how many rows and
   * binaries each method adds to the full model, for the design and for the first sample.
   */
  public final String describe() {
    return Description.of(definition());
  }

  /** Solves the model. An interrupt stops it like a time limit, and the flag stays set. */
  public final S solve() {
    return sweep().solve().get(0);
  }

  /** Solves the model at each alpha of an event, sharing the work; the order is that given. */
  public final List<S> frontier(EventKey<M> event, double... alphas) {
    return sweep().alphas(event, alphas).solve();
  }

  /** Starts a study over several alphas, counts, seeds or methods. */
  public final Sweep<M, S> sweep() {
    return new Sweep<>(plan);
  }

  /**
   * Looks for a design whose true probability reaches the event's alpha, at this confidence. It
   * raises the training alpha up to seven times, and confirms each design on this many fresh
   * samples.
   */
  public final Certification<S> certify(EventKey<M> event, double confidence, long samples) {
    Inputs.validationCount(samples);
    DesignUnderTest.requireIndependent(definition().instance().schema(), event.index());
    FreshSamplesTask.distributions(
        settings(), "Give certify held-out samples in place of a count.");
    return Certification.search(
        this, event, confidence, (design, round) -> design.fresh(samples, round));
  }

  /**
   * The same, confirming on held-out samples: one set for each uncertain field, drawn independently
   * of those that the model trains on.
   */
  public final Certification<S> certify(EventKey<M> event, double confidence, Samples... heldOut) {
    DesignUnderTest.requireIndependent(definition().instance().schema(), event.index());
    if (Arrays.stream(heldOut)
        .anyMatch(set -> settings().sources().contains(new Source.Given(set)))) {
      throw new ModelException(
          "The held-out samples are the training samples.\nKeep a part of the data out of training.");
    }
    return Certification.search(this, event, confidence, (design, round) -> design.on(heldOut));
  }

  /**
   * Bounds the true optimum from both sides, each at this confidence: by solving this many
   * independent sets of samples, and by {@link #certify(EventKey, double, long)}. The model must
   * have one event, independent draws, and an objective that does not depend on them.
   */
  public final Replications<S> replicate(
      EventKey<M> event, int replications, double confidence, long samples) {
    Inputs.atLeast("The number of replications", replications, 1);
    Inputs.validationCount(samples);
    DesignUnderTest.requireIndependent(definition().instance().schema(), event.index());
    return new Replications<>(
        OrderBound.of(definition(), replications, Inputs.confidence(confidence)),
        certify(event, confidence, samples));
  }

  /** Finds out why the model is infeasible. It takes several solves, within one time limit. */
  public final Diagnosis<M> diagnose() {
    return new Diagnosis<>(ConflictSearch.run(definition().problem(), options()));
  }

  /**
   * Solves only the continuous relaxation of the chosen reformulation (big-M, unless the method is
   * hull, multiple big-M or indicator), and gives its size and root bound.
   */
  public final Statistics relaxation() {
    return new Statistics(FullModel.relaxation(definition().problem(), options()));
  }

  /**
   * Writes that same reformulation as LP, MPS or CIP, by the file's extension. A failed write
   * leaves the old file whole.
   */
  public final void export(Path file) {
    Problem problem = definition().problem();
    Export.write(FullModel.program(problem, options()), problem.sign() < 0, file);
  }

  /** The internals, for the other classes of this package. */
  final ModelDefinition definition() {
    return plan.definition();
  }

  /** The same model, with its tasks on the runner. */
  final M on(TaskRunner runner, TaskRunner.Task<ModelDefinition> factory) {
    return with(
        plan.with(definition().at(new ExecutionTarget(runner, factory, settings().measure()))));
  }

  private ProblemSettings settings() {
    return definition().settings();
  }

  private Options options() {
    return definition().options();
  }

  private M ask(ProblemSettings settings) {
    return with(plan.with(definition().with(settings, options())));
  }

  private M use(Options options) {
    return with(plan.with(definition().with(settings(), options)));
  }
}
