package org.eventopt.internal.export;

import static org.eventopt.internal.export.Listing.number;
import static org.eventopt.internal.export.Listing.signed;

import java.io.IOException;
import java.io.Writer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;

/** The CPLEX LP format, with indicator rows. */
final class LpFormat {
  /** Some readers refuse long lines, so one is broken once it is past this column. */
  private static final int WIDTH = 100;

  private final Listing listing;
  private final Program program;
  private final Writer out;
  private int column;

  LpFormat(Listing listing, Writer out) {
    this.listing = listing;
    this.program = listing.program;
    this.out = out;
  }

  void write() throws IOException {
    for (String warning : listing.warnings(false)) {
      out.write("\\ " + warning + "\n");
    }
    out.write(listing.maximise ? "Maximize\n" : "Minimize\n");
    objective();
    out.write("Subject To\n");
    for (Listing.Line line : listing.lines) {
      row(line);
    }
    if (listing.lines.isEmpty()) {
      // GLPK needs a row.
      row(
          new Listing.Line(
              listing.names.of(Label.of("unused"), ""),
              Row.atMost(Term.ZERO, 0),
              Listing.Sense.AT_MOST,
              0,
              null));
    }
    out.write("Bounds\n");
    for (int j = 0; j < program.variableCount(); j++) {
      out.write(
          " "
              + number(program.lower(j))
              + " <= "
              + listing.variables.get(j)
              + " <= "
              + number(program.upper(j))
              + "\n");
    }
    section("Binaries", listing::isBinary);
    section("Generals", j -> program.isInteger(j) && !listing.isBinary(j));
    out.write("End\n");
  }

  private void objective() throws IOException {
    word("objective:");
    for (int j = 0; j < program.variableCount(); j++) {
      if (j == 0 || listing.cost(j) != 0) {
        summand(listing.cost(j), j);
      }
    }

    endLine();
  }

  private void row(Listing.Line line) throws IOException {
    word(line.name() + ":");
    Program.Indicator when = line.when();
    if (when != null) {
      word(listing.variables.get(when.variable()) + (when.value() ? " = 1 ->" : " = 0 ->"));
    }
    Row row = line.row();
    if (row.variables().length == 0) {
      summand(0, 0);
    }
    for (int k = 0; k < row.variables().length; k++) {
      summand(row.coefficients()[k], row.variables()[k]);
    }
    word(line.sense().symbol + " " + number(line.side()));
    endLine();
  }

  private void section(String title, IntPredicate member) throws IOException {
    int[] members = IntStream.range(0, program.variableCount()).filter(member).toArray();
    if (members.length > 0) {
      out.write(title + "\n");
      for (int j : members) {
        word(listing.variables.get(j));
      }
      endLine();
    }
  }

  private void summand(double coefficient, int variable) throws IOException {
    word(signed(coefficient) + " " + listing.variables.get(variable));
  }

  private void word(String text) throws IOException {
    if (column > WIDTH) {
      endLine();
      out.write("  ");
    }
    out.write(" " + text);
    column += text.length() + 1;
  }

  private void endLine() throws IOException {
    out.write("\n");
    column = 0;
  }
}
