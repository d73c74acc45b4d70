package org.eventopt.internal.backend;

import java.util.List;
import org.eventopt.internal.program.Row;
import org.jspecify.annotations.Nullable;

/**
 * How to solve one program.
 *
 * @param gap relative, on the objective without its constant
 * @param start a value for each variable, which the solver may ignore
 * @param cutoff only solutions whose objective is below this matter: with none, the program counts
 *     as infeasible
 * @param listener told the best objective and bound, at most a few times a second
 */
@SuppressWarnings("ArrayRecordComponent")
public record Request(
    Deadline deadline,
    double gap,
    int threads,
    Emphasis emphasis,
    double @Nullable [] start,
    double cutoff,
    @Nullable LazyRows lazyRows,
    @Nullable Listener listener) {

  /** Which settings of the solver suit the program. */
  public enum Emphasis {
    /** The solver's defaults, but for fewer rounds of cuts on a small program. */
    GENERAL,
    /** One of many small, tight programs: little time on presolve, cuts and heuristics. */
    QUICK,
    /** A tight program that needs a few good branchings: no cuts or heuristics at all. */
    BRANCHING,
    /** A search for a good point, not for a proof: as QUICK, but without cuts. */
    DIVING,
    /** A second opinion: no presolve, and another path through the search. */
    CAUTIOUS
  }

  /** Rows that are too many to list. */
  public interface LazyRows {
    /** Linear rows, valid everywhere, that the candidate violates; none to accept it. */
    List<Row> violatedBy(double[] candidate);
  }

  /** Hears of progress. An exception stops the solve, and is rethrown from it. */
  public interface Listener {
    void progress(double objective, double bound);
  }

  /** A request for the exact optimum, on one thread. */
  public static Request until(Deadline deadline) {
    return new Request(
        deadline, 0, 1, Emphasis.GENERAL, null, Double.POSITIVE_INFINITY, null, null);
  }

  public Request withDeadline(Deadline value) {
    return new Request(value, gap, threads, emphasis, start, cutoff, lazyRows, listener);
  }

  public Request withGap(double value) {
    return new Request(deadline, value, threads, emphasis, start, cutoff, lazyRows, listener);
  }

  public Request withThreads(int value) {
    return new Request(deadline, gap, value, emphasis, start, cutoff, lazyRows, listener);
  }

  public Request withEmphasis(Emphasis value) {
    return new Request(deadline, gap, threads, value, start, cutoff, lazyRows, listener);
  }

  public Request withStart(double @Nullable [] value) {
    return new Request(deadline, gap, threads, emphasis, value, cutoff, lazyRows, listener);
  }

  public Request withCutoff(double value) {
    return new Request(deadline, gap, threads, emphasis, start, value, lazyRows, listener);
  }

  public Request withLazyRows(@Nullable LazyRows value) {
    return new Request(deadline, gap, threads, emphasis, start, cutoff, value, listener);
  }

  public Request withListener(@Nullable Listener value) {
    return new Request(deadline, gap, threads, emphasis, start, cutoff, lazyRows, value);
  }
}
