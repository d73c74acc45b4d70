package org.eventopt.internal.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;

/** Finds all that a formula or a term holds, in its conditions too. */
public final class Occurrences {
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
  private final Deque<Object> open = new ArrayDeque<>();
  private final Set<Integer> variables = new TreeSet<>();
  private final List<Formula.Comparison> comparisons = new ArrayList<>();

  private Occurrences(Object start) {
    for (open.push(start); !open.isEmpty(); ) {
      Object part = open.pop();
      if (seen.add(part)) {
        visit(part);
      }
    }
  }

  public static Occurrences in(Formula formula) {
    return new Occurrences(formula);
  }

  public static Occurrences in(Term term) {
    return new Occurrences(term);
  }

  /** In ascending order. */
  public Set<Integer> variables() {
    return variables;
  }

  public List<Formula.Comparison> comparisons() {
    return comparisons;
  }

  private void visit(Object part) {
    if (part instanceof Term term) {
      for (int i = 0; i < term.size(); i++) {
        Atom atom = term.atomAt(i);
        if (atom == null) {
          variables.add(term.variableAt(i));
        } else {
          open.push(atom);
        }
      }
    } else if (part instanceof Atom atom) {
      open.addAll(atom.operands());
      if (atom instanceof Atom.Truth truth) {
        open.push(truth.condition());
      } else if (atom instanceof Atom.Conditional conditional) {
        open.push(conditional.condition());
      }
    } else if (part instanceof Formula.Comparison comparison) {
      comparisons.add(comparison);
      open.push(comparison.term());
    } else if (part instanceof Formula.Flag flag) {
      variables.add(flag.variable());
    } else {
      open.addAll(Formulas.operands((Formula) part));
    }
  }
}
