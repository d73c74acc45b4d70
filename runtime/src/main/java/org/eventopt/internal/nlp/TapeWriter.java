package org.eventopt.internal.nlp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eventopt.internal.expression.Elementary;
import org.eventopt.internal.numerics.DoubleList;
import org.eventopt.internal.numerics.IntList;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/** Collects the arrays of a {@link Tape}, whose fields say what each holds. */
final class TapeWriter {
  /** A function of the sum left, or without one the product of left and right. */
  record AtomKey(@Nullable Elementary function, double exponent, int left, int right) {
    /** The default would give neighbouring pairs the same code. */
    @Override
    public int hashCode() {
      return (left * SPREAD + right) * SPREAD + Double.hashCode(exponent);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof AtomKey key
          && left == key.left
          && right == key.right
          && function == key.function
          && exponent == key.exponent;
    }
  }

  /**
   * A sum's constant, and each summand's part and coefficient. An atom's part is its number's
   * complement.
   */
  private static final class SumKey {
    final double constant;
    final int[] parts;
    final double[] coefficients;

    SumKey(double constant, int size) {
      this.constant = constant;
      parts = new int[size];
      coefficients = new double[size];
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof SumKey key
          && Double.compare(constant, key.constant) == 0
          && Arrays.equals(parts, key.parts)
          && Arrays.equals(coefficients, key.coefficients);
    }

    @Override
    public int hashCode() {
      return (Arrays.hashCode(parts) * SPREAD + Arrays.hashCode(coefficients)) * SPREAD
          + Double.hashCode(constant);
    }
  }

  private static final int SPREAD = 0x9E3779B1;

  final DoubleList constant = new DoubleList();
  final IntList slotStart = new IntList();
  final IntList useStart = new IntList();
  final IntList atomStart = new IntList();
  final IntList variable = new IntList();
  final DoubleList linear = new DoubleList();
  final IntList used = new IntList();
  final DoubleList coefficient = new DoubleList();
  final IntList targets = new IntList();
  final IntList targetStart = new IntList();
  final List<AtomKey> atoms = new ArrayList<>();

  private final Map<SumKey, Integer> knownSums = new HashMap<>();
  private final Map<AtomKey, Integer> knownAtoms = new HashMap<>();

  /** Each variable's latest slot. */
  private final int[] latest;

  TapeWriter(int variables) {
    latest = new int[variables];
    Arrays.fill(latest, -1);
    slotStart.add(0);
    useStart.add(0);
    atomStart.add(0);
  }

  /** Writes a term, and returns its sum. */
  int root(Term term) {
    return write(key(term, 1));
  }

  private int argument(Term term, double unit) {
    return knownSums.computeIfAbsent(key(term, unit), this::write);
  }

  /** Writes the atoms of a term, which is divided by the unit. */
  private SumKey key(Term term, double unit) {
    SumKey key = new SumKey(term.constant() / unit + 0.0, term.size());
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      key.coefficients[i] = term.coefficientAt(i) / unit;
      if (atom instanceof Atom.Product product) {
        // A sample's number goes outside, so that the samples share the product.
        double one = factorOf(product.left());
        double other = factorOf(product.right());
        key.coefficients[i] *= one * other;
        key.parts[i] =
            ~atom(
                new AtomKey(
                    null, 0, argument(product.left(), one), argument(product.right(), other)));
      } else if (atom != null) {
        int argument = argument(atom.operands().get(0), 1);
        key.parts[i] =
            ~atom(new AtomKey(Elementary.of(atom), Elementary.exponent(atom), argument, argument));
      } else {
        key.parts[i] = term.variableAt(i);
      }
    }
    return key;
  }

  private static double factorOf(Term term) {
    return term.size() == 1 && term.constant() == 0 ? term.coefficientAt(0) : 1;
  }

  private int atom(AtomKey key) {
    return knownAtoms.computeIfAbsent(
        key,
        unused -> {
          atoms.add(key);
          return atoms.size() - 1;
        });
  }

  private int write(SumKey sum) {
    int first = variable.size();
    for (int i = 0; i < sum.parts.length; i++) {
      if (sum.parts[i] >= 0) {
        int slot = slot(sum.parts[i], first);
        linear.set(slot, linear.get(slot) + sum.coefficients[i]);
        continue;
      }
      AtomKey atom = atoms.get(~sum.parts[i]);
      used.add(~sum.parts[i]);
      coefficient.add(sum.coefficients[i]);
      targetStart.add(targets.size());
      adopt(atom.left(), first);
      if (atom.function() == null) {
        adopt(atom.right(), first);
      }
    }
    constant.add(sum.constant);
    slotStart.add(variable.size());
    useStart.add(used.size());
    atomStart.add(atoms.size());
    return constant.size() - 1;
  }

  private void adopt(int argument, int first) {
    for (int p = slotStart.get(argument); p < slotStart.get(argument + 1); p++) {
      targets.add(slot(variable.get(p), first));
    }
  }

  private int slot(int v, int first) {
    if (latest[v] < first) {
      latest[v] = variable.size();
      variable.add(v);
      linear.add(0);
    }
    return latest[v];
  }
}
