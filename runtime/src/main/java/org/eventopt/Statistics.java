package org.eventopt;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.eventopt.internal.model.SolveCounters;
import org.eventopt.internal.model.StageLog;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.solve.Run;

/** What ran, and how much work it did. */
public final class Statistics {
  private final Run run;

  Statistics(Run run) {
    this.run = run;
  }

  /** The method that gave the answer, which is never {@link Method#AUTO}. */
  public Method method() {
    return run.answer().method();
  }

  /** The solver that ran, which is never {@link Solver#AUTO}. */
  public Solver solver() {
    return run.solver();
  }

  /** The time for building, solving and checking. */
  public Duration elapsed() {
    return duration(run.seconds());
  }

  /**
   * The distance from the objective to the bound, as a share of the objective: 0.02 for a cost of
   * 100 with a bound of 98. It is infinite without a design or a bound, and at most the builder's
   * gap, or 1e-7, for an optimal design.
   */
  public double gap() {
    double gap = run.standing().gap();
    // Near an objective of zero, a proof rests on an absolute tolerance, of which a share says
    // nothing.
    return run.answer().status() == Status.OPTIMAL
            && gap > Math.max(run.options().gap(), Tolerances.LEAST_GAP)
        ? 0
        : gap;
  }

  /** The rows of the last program that the method gave the solver, indicator rows included. */
  public int rows() {
    return counters().rows();
  }

  /** The variables of that program. */
  public int variables() {
    return counters().variables();
  }

  /** The binary and integer variables of that program. */
  public int binaries() {
    return counters().binaries();
  }

  /** The cuts and linearisations that the method derived, not counting the solver's own. */
  public int cuts() {
    return counters().cuts();
  }

  /** The nodes of the search trees. */
  public long nodes() {
    return counters().nodes();
  }

  /** The rounds of the method's own loop. */
  public int iterations() {
    return counters().iterations();
  }

  /**
   * The bound from the method's relaxation before any branching, where the method solves one. For a
   * plain reformulation, see {@link ModelBuilder#relaxation()}.
   */
  public OptionalDouble rootBound() {
    return finite(run.problem().sign() * counters().rootBound());
  }

  /**
   * The stages that ran, in the order in which they ended, and why each did. Where one stage could
   * not settle the model and another took over, both are here.
   */
  public List<Stage> stages() {
    return counters().stages().entries().stream().map(Stage::new).toList();
  }

  /** One part of a solve, such as a method or one of the decomposition's searches. */
  public static final class Stage {
    /** How a stage ended. */
    public enum End {
      /** It proved the design optimal, or the model infeasible or unbounded. */
      PROVED,
      /** It did its part, and left the rest to the next stage. */
      HANDED_OVER,
      /** The time limit, an interrupt or another method's proof ended it. */
      STOPPED,
      /** It could not settle the model. */
      FAILED
    }

    private final StageLog.Entry entry;

    private Stage(StageLog.Entry entry) {
      this.entry = entry;
    }

    /**
     * What ran, such as {@code BIG_M} or {@code box search}. Later releases may have other stages.
     */
    public String name() {
      return entry.name();
    }

    /** How it ended. */
    public End end() {
      return entry.end();
    }

    /** Why it ended, in words for people. */
    public String reason() {
      return entry.reason();
    }

    @Override
    public String toString() {
      return name() + " " + end() + ": " + reason();
    }
  }

  private SolveCounters counters() {
    return run.answer().counters();
  }

  static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
  }

  static Duration duration(double seconds) {
    return Duration.ofNanos((long) (seconds * 1e9));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s on %s in %.3f s: %d rows, %d binaries, %d cuts, %d nodes, %d iterations",
        method(),
        solver(),
        run.seconds(),
        rows(),
        binaries(),
        cuts(),
        nodes(),
        iterations());
  }
}
