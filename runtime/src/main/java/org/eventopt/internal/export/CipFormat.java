package org.eventopt.internal.export;

import static org.eventopt.internal.export.Listing.number;
import static org.eventopt.internal.export.Listing.signed;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import org.eventopt.internal.expression.TanhByExp;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;

/** SCIP's own format, which holds nonlinear rows. An indicator there sets a row's slack to zero. */
final class CipFormat {
  private final Listing listing;
  private final Program program;
  private final Writer out;

  /** By the name of each indicator row: its slack. */
  private final Map<String, String> slacks = new HashMap<>();

  CipFormat(Listing listing, Writer out) {
    this.listing = listing;
    this.program = listing.program;
    this.out = out;
  }

  void write() throws IOException {
    out.write("STATISTICS\n  Problem name     : model\nOBJECTIVE\n");
    out.write("  Sense            : " + (listing.maximise ? "maximize\n" : "minimize\n"));
    out.write("  Offset           : " + signed(listing.offset()) + "\nVARIABLES\n");
    for (int j = 0; j < program.variableCount(); j++) {
      boolean binary = program.lower(j) >= 0 && program.upper(j) <= 1;
      String type = !program.isInteger(j) ? "continuous" : binary ? "binary" : "integer";
      declare(type, listing.variables.get(j), listing.cost(j), program.lower(j), program.upper(j));
    }
    for (Listing.Line line : listing.lines) {
      if (line.when() != null) {
        String slack = listing.names.of(Label.of(line.name()), "_slack");
        slacks.put(line.name(), slack);
        declare("continuous", slack, 0, 0, Double.POSITIVE_INFINITY);
      }
    }
    out.write("CONSTRAINTS\n");
    for (Listing.Line line : listing.lines) {
      row(line);
    }
    out.write("END\n");
  }

  private void declare(String type, String name, double cost, double lower, double upper)
      throws IOException {
    out.write("  [" + type + "] <" + name + ">: obj=" + number(cost));
    out.write(", original bounds=[" + number(lower) + "," + number(upper) + "]\n");
  }

  private void row(Listing.Line line) throws IOException {
    out.write((line.row().isLinear() ? "  [linear] <" : "  [nonlinear] <") + line.name() + ">: ");
    Program.Indicator when = line.when();
    if (when == null) {
      out.write(line.row().isLinear() && line.row().variables().length == 0 ? "0 " : "");
      term(line.row().body().merged(), line.row().isLinear() ? "" : "*");
      String symbol = line.sense() == Listing.Sense.EQUAL ? "==" : line.sense().symbol;
      out.write(symbol + " " + number(line.side()) + ";\n");
      return;
    }
    double sign = line.sense() == Listing.Sense.AT_MOST ? 1 : -1;
    String slack = "<" + slacks.get(line.name()) + ">";
    term(line.row().body().times(sign).merged(), "");
    out.write("-1" + slack + " <= " + number(sign * line.side()) + ";\n");
    out.write("  [indicator] <" + listing.names.of(Label.of(line.name()), "_if") + ">: ");
    out.write(variable(when.variable()) + (when.value() ? " = 1 -> " : " = 0 -> "));
    out.write(slack + " = 0 (<" + line.name() + ">);\n");
  }

  private void term(Term term, String times) throws IOException {

    for (int i = 0; i < term.size(); i++) {
      out.write(signed(term.coefficientAt(i)) + times);
      Atom atom = term.atomAt(i);
      if (atom == null) {
        out.write(variable(term.variableAt(i)));
      } else {
        atom(atom);
      }
      out.write(" ");
    }
    if (term.constant() != 0) {
      out.write(signed(term.constant()));
    }
  }

  private void atom(Atom atom) throws IOException {
    if (atom instanceof Atom.Product product) {
      call("", product.left());
      call("*", product.right());
    } else if (atom instanceof Atom.Power power) {
      call("", power.base());
      out.write("^(" + number(power.exponent()) + ")");
    } else if (atom instanceof Atom.Exp exp) {
      call("exp", exp.argument());
    } else if (atom instanceof Atom.Sin sin) {
      call("sin", sin.argument());
    } else if (atom instanceof Atom.Cos cos) {
      call("cos", cos.argument());
    } else if (atom instanceof Atom.Tanh tanh) {
      call("", TanhByExp.of(tanh.argument(), program));
    } else if (atom instanceof Atom.Abs abs) {
      call("abs", abs.argument());
    } else {
      call("log", ((Atom.Log) atom).argument());
    }
  }

  private void call(String function, Term argument) throws IOException {
    out.write(function + "(");
    term(argument, "*");
    out.write(")");
  }

  private String variable(int index) {
    return "<" + listing.variables.get(index) + ">";
  }
}
