package org.eventopt.internal.solve;

import java.util.Arrays;
import org.eventopt.Method;
import org.eventopt.ModelException;
import org.eventopt.Statistics.Stage.End;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.loading.Backends;
import org.eventopt.internal.decomposition.RecoursePolicy;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Options;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.model.ProblemSettings;
import org.eventopt.internal.model.SolveCounters;
import org.eventopt.internal.model.Start;
import org.eventopt.internal.scaling.Scaler;
import org.eventopt.internal.scaling.Scaling;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.Instance;

/** Judges the design that the user's objects hold, on the training samples. */
public final class DesignEvaluation {
  private DesignEvaluation() {}

  public static Run run(Instance instance, ProblemSettings settings, Options options) {
    Deadline deadline = Deadline.after(options.seconds());
    double[] design = present(instance);
    return judge(Data.of(instance, settings), design, settings, options, deadline);
  }

  /** Judges the design of an earlier run on its own samples, and on the instance's meshes. */
  public static Run replay(
      Run earlier, Instance instance, ProblemSettings settings, Options options) {
    Deadline deadline = Deadline.after(options.seconds());
    Data data = earlier.problem().data();
    if (!data.schema().outline().equals(instance.schema().outline())) {
      throw new ModelException(
          "The solution to replay has other variables than this model.\nReplay it on the same objects, or on ones with the same labels and sizes.");
    }
    double[] design =
        Start.Named.of(data.schema(), earlier.design().assignment()).designFor(instance.schema());
    Data carried = data.onMeshesOf(instance);
    instance.inspect(carried.sample(0));
    return judge(carried, design, settings, options, deadline);
  }

  private static Run judge(
      Data data, double[] given, ProblemSettings settings, Options options, Deadline deadline) {
    Problem problem = Problem.of(data, settings).asEvaluation();
    Scaling scaling = new Scaler(problem).first();
    SolveCounters counters = new SolveCounters();
    Backend backend = new LoggedBackend(Backends.choose(options.solver()), counters.stages());
    States states = States.follow(problem, scaling, given);
    FixedDesign fixed =
        new FixedDesign(problem, scaling, states.design(), backend, options.threads());
    String failure = states.failure();
    FixedDesign.Completion found =
        failure != null
            ? new FixedDesign.Completion(Status.NO_SOLUTION, null, failure)
            : fixed.complete(RecoursePolicy::best, deadline, deadline);

    // Over a domain, the user wants to see how the design breaks a constraint.
    boolean broken =
        found.status() == Status.INFEASIBLE
            && !data.schema().domains().isNone()
            && FixedDesign.objection(problem, scaling, states.design()) != null;
    Assignment assignment =
        broken
            ? fixed.recourse(RecoursePolicy::best, deadline, deadline).assignment()
            : found.assignment();
    Status status = found.status();
    counters
        .stages()
        .add(
            "evaluation",
            status == Status.NO_SOLUTION
                ? End.STOPPED
                : status == Status.FEASIBLE ? End.FAILED : End.PROVED,
            found.reason());
    VerifiedSolution verified =
        assignment == null
            ? null
            : broken
                ? VerifiedSolution.ofBrokenDesign(problem, scaling, assignment, options.threads())
                : new VerifiedSolution(problem, scaling, assignment, false, options.threads());
    double loss = verified == null ? Double.POSITIVE_INFINITY : verified.loss();
    double bound =
        status == Status.OPTIMAL || status == Status.INFEASIBLE ? loss : Double.NEGATIVE_INFINITY;
    return new Run(
        problem,
        options,
        scaling,
        new Answer(Method.DECOMPOSITION, status, assignment, loss, bound, counters),
        verified,
        backend.solver(),
        deadline.elapsedSeconds());
  }

  private static double[] present(Instance instance) {
    double[] design = Arrays.copyOf(instance.fields().values(), instance.schema().design().size());
    for (Fields.Decision decision : instance.fields().decisions()) {
      int v = decision.variable();
      boolean isNull =
          decision.type().isEnum()
              && Arrays.stream(design, v, v + decision.constants().size()).sum() == 0;
      if (isNull || !Double.isFinite(design[v])) {
        throw new ModelException(
            decision.name()
                + " is "
                + (isNull ? "null" : design[v])
                + ", so there is no design to evaluate.\nGive every @Variable field a value.");
      }
    }
    return design;
  }
}
