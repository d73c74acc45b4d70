package org.eventopt.internal.backend.scip;

import static org.eventopt.internal.backend.scip.Scip.check;

import org.eventopt.internal.backend.Request;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;

/** SCIP's parameters for a request. */
final class ScipParameters {
  /** How often a program is solved before numerical trouble is reported. */
  static final int ATTEMPTS = 3;

  /**
   * Below so many rows, SCIP's default rounds of cuts can take many times as long as the search.
   */
  private static final int SMALL = 1000;

  /** Beside a constant of this size, rounding comes near the tolerance. */
  private static final double FAR_SQUARE = Tolerances.SIMPLEX / Tolerances.ROUNDING;

  private ScipParameters() {}

  /** After a failed attempt, takes another path through the search, with easier LPs. */
  static void vary(ScipInstance scip, Program program, int attempt) {
    if (attempt > 0) {
      scip.setInt("randomization/randomseedshift", attempt);
      scip.setInt("lp/scaling", 2);
      scip.setBoolean("constraints/nonlinear/tightenlpfeastol", false);
    }
    if (attempt > 0 && !program.indicators().isEmpty()) {
      // Presolve now and then fails on the slack of an indicator row.
      scip.setInt("presolving/maxrounds", 0);
    }
    if (attempt > 1) {
      check(Scip.SCIPsetSeparating(scip.pointer, Scip.SETTING_FAST, 1));
      scip.setReal(
          "numerics/feastol", 5 * (program.isLinear() ? Tolerances.LINEAR : Tolerances.NONLINEAR));
    }
  }

  static void apply(ScipInstance scip, Program program, Request request) {
    if (request.emphasis() == Request.Emphasis.CAUTIOUS) {
      check(Scip.SCIPsetPresolving(scip.pointer, Scip.SETTING_OFF, 1));
      check(Scip.SCIPsetSeparating(scip.pointer, Scip.SETTING_OFF, 1));
      scip.setInt("randomization/randomseedshift", ATTEMPTS);
    } else if (request.emphasis() != Request.Emphasis.GENERAL) {
      int effort =
          request.emphasis() == Request.Emphasis.BRANCHING ? Scip.SETTING_OFF : Scip.SETTING_FAST;
      check(Scip.SCIPsetPresolving(scip.pointer, Scip.SETTING_FAST, 1));
      check(Scip.SCIPsetHeuristics(scip.pointer, effort, 1));
      check(Scip.SCIPsetSeparating(scip.pointer, effort, 1));
      if (request.emphasis() != Request.Emphasis.BRANCHING) {
        // Trying branches out takes most of the time on a master with dense cuts.
        scip.setInt("branching/pscost/priority", 100_000);
      }
      if (request.emphasis() == Request.Emphasis.DIVING) {
        check(Scip.SCIPsetSeparating(scip.pointer, Scip.SETTING_OFF, 1));
      }
    } else if (program.rows().size() < SMALL) {
      check(Scip.SCIPsetSeparating(scip.pointer, Scip.SETTING_FAST, 1));
    }
    scip.setBoolean("misc/usevartable", false);
    scip.setBoolean("misc/useconstable", false);
    scip.setInt("misc/usesymmetry", 0);
    scip.setReal("limits/gap", request.gap());
    scip.setReal("numerics/feastol", Tolerances.LINEAR);
    if (!program.isLinear()) {
      // Expanding the square of x - c for a large c would cancel most of its digits, and
      // expanding that of a sum would hide that it is convex.
      if (program.rows().stream().anyMatch(ScipParameters::keepsSquare)) {
        scip.setInt("expr/pow/expandmaxexponent", 1);
      }
      // Cuts approach a nonlinear row without end, so a gap below the tolerance would never close.
      scip.setReal("numerics/feastol", Tolerances.NONLINEAR);
      scip.setReal("limits/gap", Math.max(request.gap(), Tolerances.LINEAR));
      scip.setReal("limits/absgap", Tolerances.LINEAR);
    }
    // In SCIP 10.0.0 these reductions can cut off the optimum, above all beside indicator rows.
    scip.setBoolean("misc/allowstrongdualreds", false);
    scip.setBoolean("constraints/indicator/dualreductions", false);
    if (request.lazyRows() != null) {
      // These reductions assume that SCIP has seen every row.
      scip.setInt("constraints/components/maxprerounds", 0);
      scip.setInt("constraints/components/propfreq", -1);
    }
  }

  private static boolean keepsSquare(Row row) {
    return row.nonlinear() != null && keepsSquare(row.nonlinear());
  }

  private static boolean keepsSquare(Term term) {
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      if ((atom instanceof Atom.Power power
              && (power.base().size() > 1
                  || Math.abs(term.coefficientAt(i))
                          * power.base().constant()
                          * power.base().constant()
                      > FAR_SQUARE))
          || (atom != null
              && Terms.arguments(atom).stream().anyMatch(ScipParameters::keepsSquare))) {
        return true;
      }
    }
    return false;
  }
}
