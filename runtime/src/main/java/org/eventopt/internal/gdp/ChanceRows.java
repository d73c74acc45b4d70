package org.eventopt.internal.gdp;

import java.util.ArrayList;
import java.util.List;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Term;

/**
 * An event over the samples, as in eq. 7 of the paper. For each sample k it writes a binary W_k
 * that implies the event's logic, and in the end {@code sum of weight_k (1 - W_k) <= risk budget}.
 * A sample in which the event fails must have W_k = 0, and any other may have W_k = 1. So the rows
 * have a solution exactly where the failures fit the budget. A share of points has such a binary
 * for each cell that is light enough to fail.
 */
final class ChanceRows implements EventRows {
  private final Problem problem;
  private final int event;
  private final Program program;
  private final Form form;
  private final boolean twoSided;
  private final String name;
  private Term failed = Term.ZERO;

  ChanceRows(Problem problem, int event, Program program, Form form, boolean twoSided) {
    this.problem = problem;
    this.event = event;
    this.program = program;
    this.form = form;
    this.twoSided = twoSided;
    this.name = problem.data().schema().events().get(event).name();
  }

  @Override
  public void add(int sample, Form.Site site) {
    for (int cell = 0; cell < problem.cells(event); cell++) {
      double weight = problem.weight(sample) * problem.cellWeight(event, cell);
      if (!twoSided
          && problem.isShare(event)
          && weight > problem.riskBudget(event) + Tolerances.WEIGHT) {
        require(problem, event, cell, form, site, site.root());
      } else {
        int holds = twoSided ? decide(cell, site) : binary(problem, event, cell, form, site);
        failed = failed.plus(weight, Term.of(1).minus(Term.variable(holds)));
      }
    }
  }

  /** A new binary that implies the event's logic in a cell. */
  static int binary(Problem problem, int event, int cell, Form form, Form.Site site) {
    site.writer().name(problem.data().schema().events().get(event).name());
    Disjunct on = site.writer().disjunct();
    require(problem, event, cell, form, site, on);
    site.root().addChild(new Disjunction(List.of(on), false));
    return on.binary();
  }

  @Override
  public void close() {
    program.addRow(Row.atMost(failed, problem.riskBudget(event)), Label.of(name + " alpha"));
  }

  /** Makes the event's logic hold where the disjunct is chosen. */
  static void require(
      Problem problem, int event, int cell, Form form, Form.Site site, Disjunct on) {
    Schema schema = problem.data().schema();
    for (int g : problem.data().groups(event, cell)) {
      int required = problem.requirement().counts().get(g);
      int[] members = problem.data().members(g);
      if (required == 0) {
        continue;
      }
      Choice choice = required == members.length ? null : site.writer().choose(on, required);
      for (int s : members) {
        site.writer().name(schema.statements().get(s).name());
        form.write(s, site, choice == null ? on : choice.next());
      }
      if (choice != null) {
        site.writer().name(schema.groups().get(g).name());
        choice.close();
      }
    }
  }

  private int decide(int cell, Form.Site site) {
    Schema schema = problem.data().schema();
    TwoSided logic = new TwoSided(site.writer(), site.root());
    List<Integer> groups = new ArrayList<>();
    for (int g : problem.data().groups(event, cell)) {
      List<Integer> members = new ArrayList<>();
      for (int s : problem.data().members(g)) {
        site.writer().name(schema.statements().get(s).name());
        members.add(form.decide(s, site));
      }
      site.writer().name(schema.groups().get(g).name());
      groups.add(logic.countReaches(problem.requirement().counts().get(g), members));
    }
    site.writer().name(name);
    return logic.countReaches(groups.size(), groups);
  }
}
