package org.eventopt.internal.gdp;

import java.util.ArrayList;
import java.util.List;
import org.eventopt.ModelException;
import org.eventopt.internal.logic.Node;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/**
 * The CVaR approximation of a conjunction (Nemirovski and Shapiro 2006). With h the largest
 * violation of its rows, {@code eta + E[max(h - eta, 0)] / (1 - alpha) <= 0} implies {@code P(h <=
 * 0) >= alpha}. The rows count in the units in which the user wrote them.
 */
public final class CvarRows implements EventRows {
  private final Problem problem;
  private final int event;
  private final Program program;
  private final String name;
  private final double alpha;
  private final Term threshold;
  private Term excess = Term.ZERO;

  CvarRows(Problem problem, int event, Program program) {
    this.problem = problem;
    this.event = event;
    this.program = program;
    this.name = problem.data().schema().events().get(event).name();
    this.alpha = problem.requirement().alphas().get(event);
    this.threshold =
        Term.variable(program.addContinuous(Double.NEGATIVE_INFINITY, 0, Label.of(name + " VaR")));
  }

  @Override
  public void add(int sample, Form.Site site) {
    for (int cell = 0; cell < problem.cells(event); cell++) {
      if (problem.cellWeight(event, cell) > 0) {
        add(sample, cell, site);
      }
    }
  }

  private void add(int sample, int cell, Form.Site site) {
    Data data = problem.data();
    site.writer().name(name);
    List<Node> groups = new ArrayList<>();
    for (int g : data.groups(event, cell)) {
      List<Node> members = new ArrayList<>();
      for (int s : data.members(g)) {
        Formula formula = data.instance().indicator().formula(s, site.sample());
        members.add(site.writer().lower(formula, false, site.root()));
      }
      groups.add(Node.atLeast(problem.requirement().counts().get(g), members));
    }
    Label label = site.writer().label();
    Term over = Term.variable(program.addContinuous(0, Double.POSITIVE_INFINITY, label));
    excess =
        excess.plus(
            data.weights()[sample] * problem.cellWeight(event, cell) / problem.cells(event), over);
    for (Row comparison : comparisons(Node.all(groups), name, sample)) {
      Row row = site.writer().place(comparison);
      program.addRow(Row.atMost(row.body().minus(threshold).minus(over), row.upper()), label);
      if (row.hasLower()) {
        program.addRow(Row.atLeast(row.body().plus(threshold).plus(over), row.lower()), label);
      }
    }
  }

  @Override
  public void close() {
    if (alpha > 0) {
      program.addRow(Row.atMost(excess.plus(1 - alpha, threshold), 0), Label.of(name + " CVaR"));
    }
  }

  /** The rows of an event in one sample. It throws if they are not a plain conjunction. */
  public static List<Row> comparisons(Node event, String name, int sample) {
    List<Row> rows = new ArrayList<>();
    for (Node part : event.conjuncts()) {
      if (!(part instanceof Node.Leaf leaf)) {
        throw new ModelException(
            "The event '"
                + name
                + "' is not a conjunction of comparisons in sample "
                + sample
                + ", so it has no CVaR approximation.\n"
                + "Solve it exactly, without approximateByCvar, or use approximateBySigVar, which takes any logic.");
      }
      rows.add(leaf.row());
    }
    return rows;
  }
}
