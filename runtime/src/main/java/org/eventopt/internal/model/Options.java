package org.eventopt.internal.model;

import java.io.Serializable;
import org.eventopt.Method;
import org.eventopt.Solver;
import org.eventopt.internal.numerics.Tolerances;
import org.jspecify.annotations.Nullable;

/** The settings that change how a problem is solved, and not its optimum. */
public record Options(
    Method method,
    boolean twoSided,
    double seconds,
    double gap,
    int threads,
    Solver solver,
    @Nullable Listener listener,
    @Nullable Start start,
    boolean localOnly,
    boolean ipopt)
    implements Serializable {

  public static final Options DEFAULT =
      new Options(
          Method.AUTO,
          false,
          Double.POSITIVE_INFINITY,
          Tolerances.DEFAULT_GAP,
          Runtime.getRuntime().availableProcessors(),
          Solver.AUTO,
          null,
          null,
          false,
          false);

  /** Hears of progress, in the sense of the user's objective. */
  public interface Listener {
    void progress(double objective, double bound, double seconds);
  }

  public Options withMethod(Method value) {
    return new Options(
        value, twoSided, seconds, gap, threads, solver, listener, start, localOnly, ipopt);
  }

  public Options withTwoSided(boolean value) {
    return new Options(
        method, value, seconds, gap, threads, solver, listener, start, localOnly, ipopt);
  }

  public Options withSeconds(double value) {
    return new Options(
        method, twoSided, value, gap, threads, solver, listener, start, localOnly, ipopt);
  }

  public Options withGap(double value) {
    return new Options(
        method, twoSided, seconds, value, threads, solver, listener, start, localOnly, ipopt);
  }

  public Options withThreads(int value) {
    return new Options(
        method, twoSided, seconds, gap, value, solver, listener, start, localOnly, ipopt);
  }

  public Options withSolver(Solver value) {
    return new Options(
        method, twoSided, seconds, gap, threads, value, listener, start, localOnly, ipopt);
  }

  public Options withListener(@Nullable Listener value) {
    return new Options(
        method, twoSided, seconds, gap, threads, solver, value, start, localOnly, ipopt);
  }

  public Options withStart(@Nullable Start value) {
    return new Options(
        method, twoSided, seconds, gap, threads, solver, listener, value, localOnly, ipopt);
  }

  public Options withLocalOnly(boolean value) {
    return new Options(
        method, twoSided, seconds, gap, threads, solver, listener, start, value, ipopt);
  }

  public Options withIpopt(boolean value) {
    return new Options(
        method, twoSided, seconds, gap, threads, solver, listener, start, localOnly, value);
  }
}
