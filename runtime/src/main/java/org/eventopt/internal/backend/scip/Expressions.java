package org.eventopt.internal.backend.scip;

import static org.eventopt.internal.backend.scip.Scip.check;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.eventopt.internal.backend.Magnitudes;
import org.eventopt.internal.expression.TanhByExp;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.VariableBounds;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;

/** Builds SCIP's expression trees. A constraint copies its tree, so all are released at the end. */
final class Expressions implements AutoCloseable {
  private final long scip;
  private final long[] variables;
  private final VariableBounds box;
  private final long[] out = new long[1];
  private final List<Long> created = new ArrayList<>();
  private final IdentityHashMap<Atom, Long> atoms = new IdentityHashMap<>();

  Expressions(long scip, long[] variables, VariableBounds box) {
    this.box = box;
    this.scip = scip;
    this.variables = variables;
  }

  long of(Term term, Label label) {
    long[] children = new long[term.size()];
    double[] coefficients = new double[term.size()];
    for (int i = 0; i < children.length; i++) {
      Atom atom = term.atomAt(i);
      children[i] =
          atom == null
              ? keep(Scip.SCIPcreateExprVar(scip, out, variables[term.variableAt(i)], 0, 0))
              : of(atom, label);
      coefficients[i] = Magnitudes.checkCoefficient(term.coefficientAt(i), label);
    }
    double constant = Magnitudes.checkCoefficient(term.constant(), label);
    if (children.length == 1 && coefficients[0] == 1 && constant == 0) {
      return children[0];
    }
    return keep(
        Scip.SCIPcreateExprSum(scip, out, children.length, children, coefficients, constant, 0, 0));
  }

  private long of(Atom atom, Label label) {
    Long known = atoms.get(atom);
    if (known == null) {
      known =
          atom instanceof Atom.Tanh tanh
              ? of(TanhByExp.of(tanh.argument(), box), label)
              : keep(create(atom, label));
      atoms.put(atom, known);
    }
    return known;
  }

  private int create(Atom atom, Label label) {
    if (atom instanceof Atom.Product product) {
      long[] factors = {of(product.left(), label), of(product.right(), label)};
      return Scip.SCIPcreateExprProduct(scip, out, 2, factors, 1, 0, 0);
    } else if (atom instanceof Atom.Power power) {
      double exponent = Magnitudes.checkCoefficient(power.exponent(), label);
      return Scip.SCIPcreateExprPow(scip, out, of(power.base(), label), exponent, 0, 0);
    } else if (atom instanceof Atom.Exp exp) {
      return Scip.SCIPcreateExprExp(scip, out, of(exp.argument(), label), 0, 0);
    } else if (atom instanceof Atom.Log log) {
      return Scip.SCIPcreateExprLog(scip, out, of(log.argument(), label), 0, 0);
    } else if (atom instanceof Atom.Sin sin) {
      return Scip.SCIPcreateExprSin(scip, out, of(sin.argument(), label), 0, 0);
    } else if (atom instanceof Atom.Cos cos) {
      return Scip.SCIPcreateExprCos(scip, out, of(cos.argument(), label), 0, 0);
    } else if (atom instanceof Atom.Abs abs) {
      return Scip.SCIPcreateExprAbs(scip, out, of(abs.argument(), label), 0, 0);
    }
    throw new IllegalArgumentException(label + " holds logic, which a row cannot: " + atom);
  }

  private long keep(int creation) {
    check(creation);
    created.add(out[0]);
    return out[0];
  }

  @Override
  public void close() {
    for (int i = created.size() - 1; i >= 0; i--) {
      out[0] = created.get(i);
      check(Scip.SCIPreleaseExpr(scip, out));
    }
  }
}
