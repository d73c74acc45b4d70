package org.eventopt.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eventopt.internal.expression.Evaluation;
import org.eventopt.internal.expression.Tangent;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.ldl.SparseLdl;
import org.eventopt.internal.ldl.Sparsity;
import org.eventopt.internal.numerics.IntList;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Solves as many equations as there are unknowns, by Newton's method with halved steps. A kink
 * counts as the piece that is active.
 */
final class Newton {
  private static final int ITERATIONS = 60;
  private static final int HALVINGS = 30;

  private final List<Term> terms;
  private final int[] unknowns;
  private final double[] values;
  private final Map<Integer, Integer> columns = new HashMap<>();

  /** For each equation, the entry of each of its unknowns. */
  private final List<Map<Integer, Integer>> entries = new ArrayList<>();

  private final Sparsity sparsity;
  private @Nullable SparseLdl ldl;

  /** It works on the values in place. */
  Newton(List<Term> terms, int[] unknowns, double[] values) {
    this.terms = terms;
    this.unknowns = unknowns;
    this.values = values;

    // The factorisation is for symmetric matrices, so it gets [I J'; J 0].
    IntList rows = new IntList();
    IntList places = new IntList();
    for (int j = 0; j < unknowns.length; j++) {
      columns.put(unknowns[j], j);
      rows.add(j);
      places.add(j);
    }
    for (Term term : terms) {
      Map<Integer, Integer> own = new HashMap<>();
      for (int v : Terms.variables(term)) {
        Integer column = columns.get(v);
        if (column != null) {
          own.put(v, rows.size());
          rows.add(unknowns.length + entries.size());
          places.add(column);
        }
      }
      entries.add(own);
    }
    sparsity = new Sparsity(rows.toArray(), places.toArray());
  }

  /** Whether it has found a solution. */
  boolean solve() {
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      if (holdsTo(Tolerances.ROUNDING)) {
        return true;
      }
      double[] scales = new double[terms.size()];
      double[] step = step(scales);
      if (step == null || !advance(step, scales)) {
        break;
      }
    }
    return holdsTo(Tolerances.SIMPLEX);
  }

  private boolean holdsTo(double share) {
    Evaluation at = exactly();
    double largest = terms.stream().mapToDouble(at::size).max().orElse(0);
    return terms.stream()
            .allMatch(
                term ->
                    Math.abs(at.value(term))
                        <= share * Math.max(at.size(term), Tolerances.CHECK * largest)
                            + Double.MIN_NORMAL)
        && Double.isFinite(largest);
  }

  /**
   * The step, or null if the equations are singular here. Each gets the scale that makes its
   * largest slope 1.
   */
  private double @Nullable [] step(double[] scales) {
    int size = unknowns.length;
    Evaluation at = exactly();
    double[] matrix = new double[sparsity.size()];
    double[] side = new double[2 * size];
    Arrays.fill(matrix, 0, size, Tolerances.CHECK);
    for (int e = 0; e < size; e++) {
      Term tangent = Tangent.at(piece(terms.get(e), at), v -> values[v]);
      double largest = 0;
      for (int i = 0; i < tangent.size(); i++) {
        Integer entry = entries.get(e).get(tangent.variableAt(i));
        if (entry != null) {
          matrix[entry] = tangent.coefficientAt(i);
          largest = Math.max(largest, Math.abs(matrix[entry]));
        }
      }
      if (!(largest > 0 && Double.isFinite(largest))) {
        return null;
      }
      scales[e] = 1 / largest;
      for (int entry : entries.get(e).values()) {
        matrix[entry] *= scales[e];
      }
      side[size + e] = -scales[e] * at.value(terms.get(e));
    }
    if (size == 1) {
      return new double[] {side[1] / matrix[1]};
    }
    SparseLdl factors = ldl != null ? ldl : new SparseLdl(2 * size, sparsity);
    ldl = factors;
    if (factors.factorise(matrix, () -> false) == SparseLdl.SINGULAR) {
      return null;
    }
    factors.solve(side);
    return side;
  }

  private boolean advance(double[] step, double[] scales) {
    double before = merit(scales);
    double[] from = Arrays.stream(unknowns).mapToDouble(v -> values[v]).toArray();
    for (int halving = 0; halving <= HALVINGS; halving++) {
      double share = halving == HALVINGS ? 0 : Math.scalb(1.0, -halving);
      for (int j = 0; j < from.length; j++) {
        values[unknowns[j]] = share == 0 ? from[j] : from[j] + share * step[j];
      }
      if (merit(scales) < before) {
        return true;
      }
    }
    return false;
  }

  private double merit(double[] scales) {
    Evaluation at = exactly();
    return IntStream.range(0, scales.length)
        .mapToDouble(e -> Math.abs(scales[e] * at.value(terms.get(e))))
        .sum();
  }

  private Evaluation exactly() {
    return new Evaluation(values, term -> 0);
  }

  /**
   * The smooth term that equals the given one around the values, with all but the unknowns as
   * numbers.
   */
  private Term piece(Term term, Evaluation at) {
    Term sum = Term.of(term.constant());
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      int v = term.variableAt(i);
      sum =
          sum.plus(
              term.coefficientAt(i),
              atom != null
                  ? piece(atom, at)
                  : columns.containsKey(v) ? Term.variable(v) : Term.of(values[v]));
    }
    return sum.merged();
  }

  private Term piece(Atom atom, Evaluation at) {
    if (Terms.isWhole(atom)) {
      return Term.of(at.value(Term.of(atom)));
    } else if (atom instanceof Atom.Conditional conditional) {
      return piece(
          at.holds(conditional.condition()) ? conditional.then() : conditional.otherwise(), at);
    } else if (atom instanceof Atom.Abs abs) {
      return piece(abs.argument(), at).times(at.value(abs.argument()) < 0 ? -1 : 1);
    } else if (atom instanceof Atom.Max) {
      return piece(
          Collections.max(Terms.arguments(atom), Comparator.comparingDouble(at::value)), at);
    }
    return Terms.rebuild(
        atom, Terms.arguments(atom).stream().map(argument -> piece(argument, at)).toList());
  }
}
