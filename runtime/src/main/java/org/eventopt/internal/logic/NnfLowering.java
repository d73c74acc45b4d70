package org.eventopt.internal.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.eventopt.internal.expression.Terms;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Turns the formulas of one method into {@link Node}s, which are in negation normal form: De
 * Morgan's laws push each negation down to a comparison, and "not at least n of m" becomes "at
 * least m - n + 1 of the negations". Each comparison then goes to {@link Piecewise}.
 *
 * <p>A large formula that is met twice gets a literal of its own that implies it, so that the
 * result stays linear in the size of the source. One direction is enough, since a node only ever
 * has to be true.
 */
final class NnfLowering {
  static final int MAX_DEPTH = 400;

  /** A node of at most so many rows is repeated rather than named. */
  private static final int SMALL = 12;

  private final Space space;
  private @Nullable Piecewise piecewise;
  private final List<Node> definitions = new ArrayList<>();
  private final IdentityHashMap<Formula, @Nullable Node[]> seen = new IdentityHashMap<>(4);
  private int depth;

  NnfLowering(Space space) {
    this.space = space;
  }

  /** Most methods are plain rows, and are lowered once for each sample, so it is made late. */
  private Piecewise piecewise() {
    piecewise = piecewise == null ? new Piecewise(this, space) : piecewise;
    return piecewise;
  }

  /**
   * What must hold always, whether or not the lowered formulas do. It restricts no declared
   * variable.
   */
  Node definitions() {
    return Node.all(definitions);
  }

  void define(Node definition) {
    definitions.add(definition);
  }

  /** A linear term that is at least the given one wherever {@code rows} hold. */
  Term upperEstimate(Term term, List<Node> rows) {
    return piecewise().epigraph(term.merged(), rows);
  }

  /**
   * The node for a formula, or for its negation.
   *
   * @param always whether the node will hold unconditionally
   */
  Node lower(Formula formula, boolean wanted, boolean always) {
    if (formula instanceof Formula.Not not) {
      return lower(not.operand(), !wanted, always);
    } else if (formula instanceof Formula.Constant constant) {
      return constant.value() == wanted ? Node.TRUE : Node.FALSE;
    } else if (formula instanceof Formula.Flag flag) {
      return new Node.Literal(flag.variable(), wanted);
    } else if (formula instanceof Formula.Comparison comparison && comparison.term().isLinear()) {
      return comparison(comparison, wanted, always);
    }
    @Nullable Node[] nodes = seen.computeIfAbsent(formula, unused -> new Node[2]);
    int side = wanted ? 1 : 0;
    Node known = nodes[side];
    if (known != null) {
      Node repeated = again(known);
      nodes[side] = repeated;
      return repeated;
    }
    descend();
    Node node =
        formula instanceof Formula.Comparison comparison
            ? comparison(comparison, wanted, always)
            : compound(formula, wanted, always);
    ascend();
    nodes[side] = always ? Node.TRUE : node;
    return node;
  }

  /**
   * A node for the second use of one: itself if it is small, and else a literal that implies it.
   */
  Node again(Node node) {
    if (node.size() <= SMALL) {
      return node;
    }
    int name = space.addBinary();
    define(Node.any(List.of(new Node.Literal(name, false), node)));
    return new Node.Literal(name, true);
  }

  void descend() {
    if (++depth > MAX_DEPTH) {
      throw UnusableFormula.tooDeep(MAX_DEPTH);
    }
  }

  void ascend() {
    depth--;
  }

  private Node comparison(Formula.Comparison comparison, boolean wanted, boolean always) {
    Term term = comparison.term();
    if (wanted) {
      return term.isLinear() && Terms.isFinite(term)
          ? Piecewise.row(term, comparison.relation(), space)
          : piecewise().compare(term, comparison.relation(), always);
    }
    List<Node> ways = term.isLinear() ? new ArrayList<>(2) : piecewise().undefined(term);
    boolean sure = always && ways.isEmpty() && comparison.relation() != Formula.Relation.EQUAL;
    Formula.Relation reversed =
        comparison.relation() == Formula.Relation.BELOW
            ? Formula.Relation.AT_MOST
            : Formula.Relation.BELOW;
    ways.add(piecewise().compare(term.negate().merged(), reversed, sure));
    if (comparison.relation() == Formula.Relation.EQUAL) {
      ways.add(piecewise().compare(term, Formula.Relation.BELOW, false));
    }
    return Node.any(ways);
  }

  private Node compound(Formula formula, boolean wanted, boolean always) {
    List<Formula> operands;
    int count;
    if (formula instanceof Formula.AtLeast atLeast) {
      operands = atLeast.operands();
      count = atLeast.count();
    } else {
      operands = chain(formula);
      count = formula instanceof Formula.And ? operands.size() : 1;
    }
    // Fewer than n of m hold exactly when at least m - n + 1 do not.
    int required = wanted ? count : operands.size() - count + 1;
    List<Node> children = new ArrayList<>(operands.size());
    for (Formula operand : operands) {
      children.add(lower(operand, wanted, always && required == operands.size()));
    }
    return Node.atLeast(required, children);
  }

  /** The operands of a run of ANDs, or of ORs, which a loop can make very long. */
  private List<Formula> chain(Formula head) {
    List<Formula> operands = new ArrayList<>();
    Set<Formula> visited = Collections.newSetFromMap(new IdentityHashMap<>(4));
    Deque<Formula> open = new ArrayDeque<>(4);
    open.push(head);
    while (!open.isEmpty()) {
      Formula formula = open.pop();
      if (!visited.add(formula)) {
        continue;
      }
      if (head instanceof Formula.And && formula instanceof Formula.And and) {
        open.push(and.right());
        open.push(and.left());
      } else if (head instanceof Formula.Or && formula instanceof Formula.Or or) {
        open.push(or.right());
        open.push(or.left());
      } else {
        operands.add(formula);
      }
    }
    return operands;
  }
}
