package org.eventopt.internal.nlp;

import java.util.ArrayList;
import java.util.List;
import org.eventopt.internal.expression.Elementary;
import org.eventopt.internal.expression.Terms;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;

/**
 * Gives each argument with many variables a variable of its own. The square of a sum of a thousand
 * would have half a million second derivatives; with {@code t = sum} it has one, and one long row.
 */
final class Lifting {
  private static final int WIDE = 60;

  /**
   * A new variable, which stands for a term on earlier ones.
   *
   * @param floor where the domain of the function around it ends
   */
  record Lifted(Term term, double floor) {}

  final List<Lifted> lifted = new ArrayList<>();
  private final int firstVariable;

  Lifting(int firstVariable) {
    this.firstVariable = firstVariable;
  }

  /** The same number, with no wide argument. */
  Term narrow(Term term) {
    if (term.isLinear() || !hasWideArgument(term)) {
      return term;
    }
    Term sum = Term.of(term.constant());
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      sum =
          sum.plus(
              term.coefficientAt(i),
              atom == null ? Term.variable(term.variableAt(i)) : narrow(atom));
    }
    return sum.merged();
  }

  private Term narrow(Atom atom) {
    List<Term> arguments = new ArrayList<>(2);
    for (Term operand : atom.operands()) {
      Term argument = narrow(operand);
      if (Terms.variables(argument).size() > WIDE) {
        boolean positive = atom instanceof Atom.Log || Elementary.exponent(atom) % 1 != 0;
        lifted.add(new Lifted(argument, positive ? 0 : Double.NEGATIVE_INFINITY));
        argument = Term.variable(firstVariable + lifted.size() - 1);
      }
      arguments.add(argument);
    }
    return Terms.rebuild(atom, arguments);
  }

  private static boolean hasWideArgument(Term term) {
    for (int i = 0; i < term.size(); i++) {
      Atom atom = term.atomAt(i);
      if (atom != null
          && occurrences(atom) > WIDE
          && Terms.variables(Term.of(atom)).size() > WIDE) {
        return true;
      }
    }
    return false;
  }

  private static int occurrences(Atom atom) {
    int count = 0;
    for (Term argument : atom.operands()) {
      for (int i = 0; i < argument.size(); i++) {
        Atom inner = argument.atomAt(i);
        count += inner == null ? 1 : occurrences(inner);
      }
    }
    return count;
  }
}
