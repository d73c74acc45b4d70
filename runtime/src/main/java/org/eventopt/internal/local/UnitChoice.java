package org.eventopt.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.local.program.LogicProgram;
import org.eventopt.internal.local.program.Restrictions;
import org.eventopt.internal.local.search.Starts;
import org.eventopt.internal.local.search.Thoroughness;
import org.eventopt.internal.nlp.InUnits;
import org.eventopt.internal.nlp.LocalPoint;
import org.eventopt.internal.nlp.LocalSolver;

/**
 * Chooses the units in which the local solver works. The scaling makes a unit fine enough for the
 * least number that a variable meets. But an epidemic that starts at 1e-5 of the people is then a
 * million units at its peak, where the user's own units would have served.
 */
final class UnitChoice {
  /** Units that differ by no more than this suit the solver alike. */
  private static final double MODERATE = 256;

  private UnitChoice() {}

  /**
   * Tries the user's units for the variables with a range, then for all, then for none, and keeps
   * the first in which the program without choices converges.
   *
   * @param usersUnits the scaled size of each variable's own unit; NaN where it has none
   */
  static LocalSolver.Factory among(
      double[] usersUnits, LogicProgram program, LocalSolver.Factory solvers, Deadline deadline) {
    List<LocalSolver.Factory> options = options(usersUnits, program, solvers);
    return options.stream()
        .filter(option -> options.size() == 1 || converges(program, option, deadline))
        .findFirst()
        .orElse(options.get(0));
  }

  /** The first of those, for a start that needs no trial. */
  static LocalSolver.Factory first(
      double[] usersUnits, LogicProgram program, LocalSolver.Factory solvers) {
    return options(usersUnits, program, solvers).get(0);
  }

  private static List<LocalSolver.Factory> options(
      double[] usersUnits, LogicProgram program, LocalSolver.Factory solvers) {
    double[] ranged = new double[usersUnits.length];
    double[] all = new double[usersUnits.length];
    for (int v = 0; v < all.length; v++) {
      double range = program.variables().upper(v) - program.variables().lower(v);
      all[v] = usersUnits[v] > 1 ? Math.max(1, Math.min(usersUnits[v], range)) : 1;
      ranged[v] = Double.isFinite(range) ? all[v] : 1;
    }
    if (Arrays.stream(all).allMatch(unit -> unit <= MODERATE)) {
      return List.of(solvers);
    }
    List<LocalSolver.Factory> options = new ArrayList<>(List.of(InUnits.of(ranged, solvers)));
    if (!Arrays.equals(ranged, all)) {
      options.add(InUnits.of(all, solvers));
    }
    if (Arrays.stream(ranged).anyMatch(unit -> unit > 1)) {
      options.add(solvers);
    }
    return options;
  }

  private static boolean converges(
      LogicProgram program, LocalSolver.Factory solvers, Deadline deadline) {
    Restrictions trial = new Restrictions(program, solvers, Thoroughness.BRIEF.allowance(deadline));
    return new Starts(trial).relaxation(new double[0]).point().end() == LocalPoint.End.CONVERGED;
  }
}
