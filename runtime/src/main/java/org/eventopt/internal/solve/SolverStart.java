package org.eventopt.internal.solve;

import org.eventopt.Statistics.Stage.End;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.gdp.DeterministicEquivalent;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.StageLog;
import org.eventopt.internal.program.Program;

/** Hands a start to the solver, which needs values for the reformulation's own variables too. */
final class SolverStart {
  /**
   * With the design and the recourse fixed, presolve settles the rest. More time would be wasted.
   */
  private static final double SECONDS = 10;

  private SolverStart() {}

  static Request add(
      Request request,
      Program program,
      DeterministicEquivalent equivalent,
      Assignment start,
      Backend backend,
      StageLog stages) {
    Program fixed = program.copy();
    fix(fixed, 0, start.design());
    for (int k = 0; k < start.recourse().length; k++) {
      fix(fixed, equivalent.recourseStart(k), start.recourse()[k]);
    }
    Deadline until =
        request.deadline().within(Math.min(SECONDS, request.deadline().remainingSeconds() / 4));
    Outcome whole =
        backend.solve(
            fixed, Request.until(until).withGap(0.01).withEmphasis(Request.Emphasis.QUICK));
    if (!whole.hasPoint()) {
      stages.cutShort(
          WarmStart.STAGE,
          "the solver's tolerances reject it, so it is only kept in reserve",
          until);
      return request;
    }
    stages.add(WarmStart.STAGE, End.HANDED_OVER, "the solver begins from it");
    return request.withStart(whole.values());
  }

  private static void fix(Program program, int first, double[] values) {
    for (int i = 0; i < values.length; i++) {
      double value =
          Math.max(program.lower(first + i), Math.min(program.upper(first + i), values[i]));
      program.setBounds(first + i, value, value);
    }
  }
}
