package org.eventopt.internal.decomposition;

import java.util.BitSet;
import org.eventopt.Status;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.gdp.DeterministicEquivalent;
import org.eventopt.internal.logic.Space;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.polish.PolishingSolver;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.internal.transform.BigMSink;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * One sample at a fixed design as a program of its own, in which the given events must hold. It
 * serves any recourse.
 */
final class SampleProgram {
  private final Program program = new Program();
  private final DeterministicEquivalent equivalent;
  private final DeterministicEquivalent.Single written;

  SampleProgram(Problem problem, double[] design, double[] sample, BitSet events) {
    this(problem, design, sample, events, new BitSet());
  }

  /** The open events hold for as large a share as they can. */
  SampleProgram(Problem problem, double[] design, double[] sample, BitSet events, BitSet open) {
    Space space = new Space(problem.data().schema());
    for (int v = 0; v < design.length; v++) {
      space.setBounds(v, design[v], design[v]);
    }
    equivalent =
        new DeterministicEquivalent(
            problem, program, new BigMSink(problem.data().instance(), program), false);
    written = equivalent.single(space, sample, events, open);
  }

  /** Null if none is found in time. Each row may be missed by the slack. */
  double @Nullable [] anyRecourse(double slack, Backend backend, Deadline deadline) {
    Outcome outcome = solve(program.loosened(slack), backend, deadline);
    return outcome.hasPoint() ? equivalent.recourse(outcome.values(), 0) : null;
  }

  RecoursePolicy.Recourse cheapest(double slack, Backend backend, Deadline deadline) {
    Program priced = program.loosened(slack);
    if (!written.held().isConstant()) {
      // In cells, so that the solver's gap is far below what one weighs.
      Term held = written.held().times(written.held().size()).merged();
      priced.setObjective(held.negate());
      Outcome most = solve(priced, backend, deadline);
      if (most.status() != Status.OPTIMAL) {
        return recourse(most);
      }
      priced.addRow(
          Row.atLeast(held, -most.objective() - Tolerances.CHECK), Label.of("the events' shares"));
    }
    priced.setObjective(written.loss());
    return recourse(solve(priced, backend, deadline));
  }

  private RecoursePolicy.Recourse recourse(Outcome outcome) {
    return new RecoursePolicy.Recourse(
        outcome.status(),
        outcome.hasPoint() ? equivalent.recourse(outcome.values(), 0) : null,
        outcome.objective());
  }

  private static Outcome solve(Program program, Backend backend, Deadline deadline) {
    return PolishingSolver.solve(
        backend, program, Request.until(deadline).withEmphasis(Request.Emphasis.QUICK));
  }
}
