package org.eventopt.internal.backend.gurobi;

import com.gurobi.gurobi.GRB;
import java.util.ArrayList;
import java.util.List;
import org.eventopt.internal.backend.Magnitudes;
import org.eventopt.internal.program.Label;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;

/** A term as Gurobi's three arrays: the nodes in prefix order, each with its parent's position. */
final class ExpressionTree {
  private record Node(int opcode, double data, int parent) {}

  private final List<Node> nodes = new ArrayList<>();
  private final Label label;

  ExpressionTree(Term term, Label label) {
    this.label = label;
    add(term, -1);
  }

  int[] opcodes() {
    return nodes.stream().mapToInt(Node::opcode).toArray();
  }

  double[] data() {
    return nodes.stream().mapToDouble(Node::data).toArray();
  }

  int[] parents() {
    return nodes.stream().mapToInt(Node::parent).toArray();
  }

  private void add(Term term, int parent) {
    boolean constant = term.constant() != 0 || term.isConstant();
    int sum = term.size() + (constant ? 1 : 0) > 1 ? operator(GRB.OPCODE_PLUS, parent) : parent;
    for (int i = 0; i < term.size(); i++) {
      int product = sum;
      if (term.coefficientAt(i) != 1) {
        product = operator(GRB.OPCODE_MULTIPLY, sum);
        constant(term.coefficientAt(i), product);
      }
      Atom atom = term.atomAt(i);
      if (atom == null) {
        nodes.add(new Node(GRB.OPCODE_VARIABLE, term.variableAt(i), product));
      } else {
        add(atom, product);
      }
    }
    if (constant) {
      constant(term.constant(), sum);
    }
  }

  private void add(Atom atom, int parent) {
    if (atom instanceof Atom.Product product) {
      int node = operator(GRB.OPCODE_MULTIPLY, parent);
      add(product.left(), node);
      add(product.right(), node);
    } else if (atom instanceof Atom.Power power) {
      power(power.base(), power.exponent(), parent);
    } else if (atom instanceof Atom.Exp exp) {
      add(exp.argument(), operator(GRB.OPCODE_EXP, parent));
    } else if (atom instanceof Atom.Sin sin) {
      add(sin.argument(), operator(GRB.OPCODE_SIN, parent));
    } else if (atom instanceof Atom.Cos cos) {
      add(cos.argument(), operator(GRB.OPCODE_COS, parent));
    } else if (atom instanceof Atom.Tanh tanh) {
      // tanh u = 2 logistic(2 u) - 1.
      int sum = operator(GRB.OPCODE_PLUS, parent);
      int product = operator(GRB.OPCODE_MULTIPLY, sum);
      constant(2, product);
      add(tanh.argument().times(2), operator(GRB.OPCODE_LOGISTIC, product));
      constant(-1, sum);
    } else {
      add(((Atom.Log) atom).argument(), operator(GRB.OPCODE_LOG, parent));
    }
  }

  private void power(Term base, double exponent, int parent) {
    if (exponent < 0) {
      int quotient = operator(GRB.OPCODE_DIVIDE, parent);
      constant(1, quotient);
      power(base, -exponent, quotient);
    } else if (exponent == 1) {
      add(base, parent);
    } else if (exponent == 2 || exponent == 0.5) {
      add(base, operator(exponent == 2 ? GRB.OPCODE_SQUARE : GRB.OPCODE_SQRT, parent));
    } else {
      int node = operator(GRB.OPCODE_POW, parent);
      add(base, node);
      constant(exponent, node);
    }
  }

  private int operator(int opcode, int parent) {
    nodes.add(new Node(opcode, -1, parent));
    return nodes.size() - 1;
  }

  private void constant(double value, int parent) {
    nodes.add(new Node(GRB.OPCODE_CONSTANT, Magnitudes.checkCoefficient(value, label), parent));
  }
}
