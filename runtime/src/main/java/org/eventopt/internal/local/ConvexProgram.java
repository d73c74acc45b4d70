package org.eventopt.internal.local;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.eventopt.Status;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.expression.Curvature;
import org.eventopt.internal.local.program.Candidate;
import org.eventopt.internal.local.program.ConvexBound;
import org.eventopt.internal.local.program.LogicProgram;
import org.eventopt.internal.local.program.Presolve;
import org.eventopt.internal.local.program.Restrictions;
import org.eventopt.internal.local.search.Starts;
import org.eventopt.internal.local.search.Thoroughness;
import org.eventopt.internal.nlp.LocalPoint;
import org.eventopt.internal.nlp.interior.InteriorPoint;
import org.eventopt.internal.polish.Gap;
import org.eventopt.internal.program.Program;
import org.jspecify.annotations.Nullable;

/** Solves a convex program by the local solver, whose multipliers then prove the optimum. */
public final class ConvexProgram {
  private ConvexProgram() {}

  /** Whether the program is nonlinear and convex, and has no integer to decide. */
  public static boolean is(Program program) {
    return !program.isLinear()
        && program.indicators().isEmpty()
        && IntStream.range(0, program.variableCount())
            .noneMatch(v -> program.isInteger(v) && program.lower(v) < program.upper(v))
        && program.rows().stream().allMatch(row -> Curvature.isConvex(row, program));
  }

  /** The proved optimum, whatever the request's cutoff; or null, which proves nothing. */
  public static @Nullable Outcome solve(Program program, Request request) {
    Presolve presolve = new Presolve(LogicProgram.of(program));
    Restrictions restrictions =
        new Restrictions(
            presolve.result(),
            InteriorPoint::new,
            Thoroughness.BRIEF.allowance(request.deadline()));
    Candidate found =
        restrictions.solve(
            new BitSet(),
            new BitSet(),
            new Starts(restrictions).given(new double[0]),
            LocalPoint.COLD);
    double loss = found.point().objective();
    double bound = ConvexBound.of(restrictions, found);
    return found.isFeasible() && Gap.closed(loss, bound, request.gap() / 2, program.offset())
        ? new Outcome(
            Status.OPTIMAL,
            presolve.restore(found.point().values()),
            loss,
            Math.min(loss, bound),
            0)
        : null;
  }
}
