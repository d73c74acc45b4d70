package org.eventopt.internal.nlp;

import java.util.BitSet;
import java.util.List;
import org.eventopt.internal.expression.Elementary;
import org.eventopt.internal.ldl.Sparsity;
import org.eventopt.internal.numerics.IntList;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Smooth terms as one graph in arrays, for {@link Derivatives}. A <em>sum</em> is a constant,
 * multiples of variables, and multiples of atoms, whose arguments are earlier sums. Parts that are
 * alike are stored once, within a term and across terms, so what all samples share is computed
 * once. A sum has a <em>slot</em> for each variable that occurs anywhere in it. Each array of
 * starts ends with the total.
 */
final class Tape {
  /** The sum that is each term. */
  final int[] root;

  final double[] constant;
  final int[] slotStart;
  final int[] useStart;

  /** The atoms that each sum is the first to need. */
  final int[] atomStart;

  final int[] variable;
  final double[] linear;

  /** For each use of an atom in a sum: the atom, and its coefficient. */
  final int[] used;

  final double[] coefficient;

  /** For each use in turn, the sum's slot for each slot of the atom's arguments. */
  final int[] targets;

  final int[] targetStart;

  /** For each atom: its function, or null for a product of the sums left and right. */
  final @Nullable Elementary[] function;

  final double[] exponent;
  final int[] left;
  final int[] right;

  /** Where each atom's second derivatives start in {@link #hessianPlace}. */
  final int[] pairStart;

  final int[] hessianPlace;
  final Sparsity hessian;

  /** The variables under a function that is not defined everywhere. */
  final BitSet underPartial = new BitSet();

  Tape(List<Term> terms, int variables) {
    TapeWriter writer = new TapeWriter(variables);
    root = terms.stream().mapToInt(writer::root).toArray();
    constant = writer.constant.toArray();
    slotStart = writer.slotStart.toArray();
    useStart = writer.useStart.toArray();
    atomStart = writer.atomStart.toArray();
    variable = writer.variable.toArray();
    linear = writer.linear.toArray();
    used = writer.used.toArray();
    coefficient = writer.coefficient.toArray();
    targets = writer.targets.toArray();
    targetStart = writer.targetStart.toArray();
    function = writer.atoms.stream().map(TapeWriter.AtomKey::function).toArray(Elementary[]::new);
    exponent = writer.atoms.stream().mapToDouble(TapeWriter.AtomKey::exponent).toArray();
    left = writer.atoms.stream().mapToInt(TapeWriter.AtomKey::left).toArray();
    right = writer.atoms.stream().mapToInt(TapeWriter.AtomKey::right).toArray();
    pairStart = new int[left.length];
    Sparsity pairs = pairs();
    hessianPlace = new int[pairs.size()];
    hessian = pairs.merged(variables, hessianPlace);
  }

  /**
   * A product pairs each slot of one factor with each of the other; a function, those of its
   * argument.
   */
  private Sparsity pairs() {
    IntList rows = new IntList();
    IntList columns = new IntList();
    for (int a = 0; a < left.length; a++) {
      pairStart[a] = rows.size();
      Elementary its = function[a];
      for (int p = slotStart[left[a]]; p < slotStart[left[a] + 1]; p++) {
        if (its != null && its.isPartial(exponent[a])) {
          underPartial.set(variable[p]);
        }
        int end = its == null ? slotStart[right[a] + 1] : p + 1;
        for (int q = slotStart[right[a]]; q < end; q++) {
          rows.add(Math.max(variable[p], variable[q]));
          columns.add(Math.min(variable[p], variable[q]));
        }
      }
    }
    return new Sparsity(rows.toArray(), columns.toArray());
  }
}
