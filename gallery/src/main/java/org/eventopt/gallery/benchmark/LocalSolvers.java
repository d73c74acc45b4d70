package org.eventopt.gallery.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eventopt.SolverException;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.ipopt.Ipopt;
import org.eventopt.internal.nlp.LocalPoint;
import org.eventopt.internal.nlp.LocalSolver;
import org.eventopt.internal.nlp.SmoothProgram;
import org.eventopt.internal.nlp.interior.InteriorPoint;

/** Times our local solver beside Ipopt, on the same derivatives and from the same start. */
final class LocalSolvers {
  private static final int[] SIZES = {1_000, 10_000, 100_000};
  private static final double LIMIT = 120;
  private static final int ITERATIONS = 3000;

  /** A solve is repeated up to five times within so many seconds. */
  private static final double REPEAT_FOR = 3;

  /** The solver's analysis of the sparsity is timed, and writing the derivatives is not. */
  record Timed(LocalPoint point, double seconds) {
    static Timed of(LocalSolver.Factory solver, LargeNlp.Draft draft) {
      SmoothProgram program = draft.compile();
      Deadline repeats = Deadline.after(REPEAT_FOR);
      Timed best = once(solver, program, draft.start());
      for (int run = 1; run < 5 && !repeats.passed(); run++) {
        Timed next = once(solver, program, draft.start());
        best = next.seconds < best.seconds ? next : best;
      }
      return best;
    }

    static Timed once(LocalSolver.Factory solver, SmoothProgram program, double[] start) {
      Deadline deadline = Deadline.after(LIMIT);
      LocalPoint point =
          solver
              .open(program)
              .solve(program.complete(start), LocalPoint.COLD, ITERATIONS, deadline::passed);
      return new Timed(point, deadline.elapsedSeconds());
    }

    boolean solved() {
      return point.end() == LocalPoint.End.CONVERGED;
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%.3f s, %d iterations, %s",
          seconds,
          point.iterations(),
          solved() ? String.format(Locale.ROOT, "%.7g", point.objective()) : point.end());
    }
  }

  private LocalSolvers() {}

  static void compare(Scoreboard board) {
    LocalSolver.Factory ipopt;
    try {
      ipopt = Ipopt.load();
    } catch (SolverException e) {
      board.add(
          "our local solver beside Ipopt",
          "at most 1.5x",
          false,
          "%s",
          String.valueOf(e.getMessage()).replace('\n', ' '));
      return;
    }
    List<Timed> ours = new ArrayList<>();
    List<Timed> theirs = new ArrayList<>();
    for (LargeNlp problem : LargeNlp.values()) {
      String name = problem.name().toLowerCase(Locale.ROOT);
      for (int size : SIZES) {
        LargeNlp.Draft draft = problem.draft(size);
        ours.add(Timed.of(InteriorPoint::new, draft));
        theirs.add(Timed.of(ipopt, draft));
        board.note(
            String.format(Locale.ROOT, "%s, %,d variables", name, size),
            ours.get(ours.size() - 1) + "; Ipopt " + theirs.get(theirs.size() - 1));
      }
      if (problem.banded) {
        growth(board, name, ours.subList(ours.size() - SIZES.length, ours.size()));
      }
    }
    long solved = ours.stream().filter(Timed::solved).count();
    long byIpopt = theirs.stream().filter(Timed::solved).count();
    board.add(
        "programs solved",
        "as many as Ipopt",
        solved >= byIpopt,
        "%d of %d; Ipopt %d",
        solved,
        ours.size(),
        byIpopt);
    double ratio =
        Math.exp(
            IntStream.range(0, ours.size())
                .filter(i -> ours.get(i).solved() && theirs.get(i).solved())
                .mapToDouble(i -> Math.log(ours.get(i).seconds() / theirs.get(i).seconds()))
                .average()
                .orElse(Double.NaN));
    board.add(
        "our time over Ipopt's, geometric mean where both solve",
        "at most 1.5x",
        ratio <= 1.5,
        "%.2fx",
        ratio);
  }

  private static void growth(Scoreboard board, String name, List<Timed> runs) {
    double first = runs.get(1).seconds() / runs.get(0).seconds();
    double second = runs.get(2).seconds() / runs.get(1).seconds();
    board.add(
        name + ", each tenfold size",
        "at most 15x",
        runs.stream().allMatch(Timed::solved) && Math.max(first, second) <= 15,
        "%.1fx, then %.1fx",
        first,
        second);
  }
}
