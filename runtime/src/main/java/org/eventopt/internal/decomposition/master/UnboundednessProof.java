package org.eventopt.internal.decomposition.master;

import java.util.BitSet;
import java.util.function.IntFunction;
import org.eventopt.Status;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.decomposition.scenario.GuardTree;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.polish.PolishingSolver;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;

/**
 * Proves a problem unbounded. The failures and waivers of one design that meets the requirement are
 * fixed, and the rows that then hold are written for every sample. That program restricts the
 * problem, so if it is unbounded, the problem is.
 */
public final class UnboundednessProof {
  private static final Label LABEL = Label.of("recession");

  private UnboundednessProof() {}

  /**
   * Tells the incumbent if the problem is unbounded, and says whether it is.
   *
   * @param off the guards that are off in each sample, within the risk budgets
   */
  public static boolean prove(MasterContext context, Incumbent incumbent, IntFunction<BitSet> off) {
    Program program = context.design().copy();
    int[] costs = context.writeObjective(program);
    for (Scenario scenario : context.scenarios()) {
      SearchAborted.ifPassed(context.deadline());
      RecourseStructure structure = scenario.structure();
      int shift = program.variableCount() - structure.designSize();
      Term cost = Term.ZERO;
      for (int v = structure.designSize(); v < structure.space().size(); v++) {
        int column =
            program.addVariable(
                structure.space().lower(v),
                structure.space().upper(v),
                structure.space().isInteger(v),
                LABEL);
        cost = cost.plus(structure.cost()[v - structure.designSize()], Term.variable(column));
      }
      if (structure.hasCost()) {
        program.addRow(Row.atMost(cost.minus(Term.variable(costs[scenario.index()])), 0), LABEL);
      }
      GuardTree guardTree = context.separator().guardTree(structure);
      BitSet itsOff = off.apply(scenario.index());
      for (int r = 0; r < structure.rows().length; r++) {
        if (guardTree.isOn(guardTree.guardOfRow()[r], itsOff)) {
          double side = scenario.side(r);
          Row row =
              structure.rows()[r].withSides(
                  structure.isEquation(r) ? side : Double.NEGATIVE_INFINITY, side);
          program.addRow(
              Terms.renumber(row, v -> v < structure.designSize() ? v : v + shift), LABEL);
        }
      }
    }
    Request request = Request.until(context.deadline()).withGap(1);
    boolean unbounded =
        PolishingSolver.solve(context.backend(), program, request).status() == Status.UNBOUNDED;
    if (unbounded) {
      incumbent.proveUnbounded();
    }
    return unbounded;
  }
}
