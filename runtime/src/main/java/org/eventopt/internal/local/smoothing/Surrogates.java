package org.eventopt.internal.local.smoothing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.eventopt.internal.local.program.LogicProgram;
import org.eventopt.internal.logic.Node;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;

/**
 * Replaces events by rows. Each sample gets a variable that is at least some increasing function of
 * its violation h, and a row limits their weighted sum. Every comparison {@code h <= 0} of the
 * sample's logic becomes {@code function(h) <= variable}, and the logic stays. So an AND has a row
 * for each comparison, and an OR or a count chooses its rows like any other.
 */
public final class Surrogates {
  private static final Label LABEL = Label.of("an approximation");

  private final LogicProgram source;
  private final Program variables;
  private final Program box;
  private final List<Node> always = new ArrayList<>();
  private final List<LogicProgram.Event> events;

  public Surrogates(LogicProgram source) {
    this.source = source;
    variables = source.variables().copy();
    box = source.box().copy();
    always.add(source.always());
    events = new ArrayList<>(source.events());
  }

  /** The new variables follow the source's, in the order of the calls. */
  public LogicProgram program() {
    return new LogicProgram(
        variables, box, source.objective(), Node.all(always), List.copyOf(events));
  }

  /**
   * {@code eta + E[max(h - eta, 0)] / risk <= 0} for some eta, where the risk is 1 - alpha
   * (Nemirovski and Shapiro 2006).
   */
  public void byCvar(LogicProgram.Event event, double risk) {
    Term threshold = variable(Double.NEGATIVE_INFINITY, 0);
    double share = risk * event.samples().size();
    replace(
        event,
        h -> h.minus(threshold),
        h -> h.minus(threshold),
        (sum, lost) -> Row.atMost(sum.plus(Math.max(0, share - lost), threshold), 0));
  }

  /**
   * The sum of a function that is about 0 well below zero and about 1 above it is at most the
   * budget. A false literal counts 1.
   */
  void byStep(LogicProgram.Event event, UnaryOperator<Term> step) {
    replace(
        event,
        step,
        UnaryOperator.identity(),
        (sum, lost) -> Row.atMost(sum, event.budget() - lost));
  }

  /** The limit is given the weighted sum, and the weight of the samples that can never hold. */
  private void replace(
      LogicProgram.Event event,
      UnaryOperator<Term> ofRow,
      UnaryOperator<Term> ofLiteral,
      BiFunction<Term, Double, Row> limit) {
    events.removeIf(other -> other.index() == event.index());
    Term sum = Term.ZERO;
    double lost = 0;
    for (int k = 0; k < event.samples().size(); k++) {
      Node sample = event.samples().get(k);
      lost += sample.isFalse() ? event.weights()[k] : 0;
      if (sample.isFalse() || sample.isTrue() || event.weights()[k] == 0) {
        continue;
      }
      Term above = variable(0, Double.POSITIVE_INFINITY);
      sum = sum.plus(event.weights()[k], above);
      always.add(
          LogicProgram.mapLeaves(
              sample,
              leaf -> {
                UnaryOperator<Term> function = leaf instanceof Node.Literal ? ofLiteral : ofRow;
                return Node.all(
                    violations(LogicProgram.row(leaf)).stream()
                        .<Node>map(
                            h -> new Node.Leaf(Row.atMost(function.apply(h).minus(above), 0)))
                        .toList());
              }));
    }
    always.add(new Node.Leaf(limit.apply(sum, lost)));
  }

  /** One for each side. */
  private static List<Term> violations(Row row) {
    Term above = row.body().minus(row.upper()).merged();
    return row.hasLower()
        ? List.of(above, row.body().negate().plus(row.lower()).merged())
        : List.of(above);
  }

  private Term variable(double min, double max) {
    box.addContinuous(min, max, LABEL);
    return Term.variable(variables.addContinuous(min, max, LABEL));
  }
}
