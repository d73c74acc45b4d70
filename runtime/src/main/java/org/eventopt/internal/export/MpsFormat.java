package org.eventopt.internal.export;

import static org.eventopt.internal.export.Listing.number;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;

/** Free-format MPS, with the usual extensions for the objective's sense and for indicators. */
final class MpsFormat {
  private record Entry(String row, double value) {}

  private final Listing listing;
  private final Program program;
  private final Writer out;

  MpsFormat(Listing listing, Writer out) {
    this.listing = listing;
    this.program = listing.program;
    this.out = out;
  }

  void write() throws IOException {
    for (String warning : listing.warnings(true)) {
      out.write("* " + warning + "\n");
    }
    // Without the word FREE, CBC reads some short lines by their columns.
    out.write("NAME model FREE\n" + (listing.maximise ? "OBJSENSE\n    MAX\n" : "") + "ROWS\n");
    fields("N", "objective");
    for (Listing.Line line : listing.lines) {
      fields(line.sense().letter, line.name());
    }
    columns();
    sides();
    out.write("BOUNDS\n");
    for (int j = 0; j < program.variableCount(); j++) {
      bounds(j, listing.variables.get(j));
    }
    indicators();
    out.write("ENDATA\n");
  }

  private void columns() throws IOException {
    List<List<Entry>> columns = new ArrayList<>();
    listing.variables.forEach(name -> columns.add(new ArrayList<>()));
    for (Listing.Line line : listing.lines) {
      Row row = line.row();
      for (int k = 0; k < row.variables().length; k++) {
        columns.get(row.variables()[k]).add(new Entry(line.name(), row.coefficients()[k]));
      }
    }
    out.write("COLUMNS\n");
    for (int j = 0; j < columns.size(); j++) {
      boolean integer = program.isInteger(j);
      if (integer && (j == 0 || !program.isInteger(j - 1))) {
        fields("", "MARKER", "'MARKER'", "'INTORG'");
      }
      // A variable exists only through an entry, so one that is in no row shows its cost of 0.
      if (listing.cost(j) != 0 || columns.get(j).isEmpty()) {
        fields("", listing.variables.get(j), "objective", number(listing.cost(j)));
      }
      for (Entry entry : columns.get(j)) {
        fields("", listing.variables.get(j), entry.row(), number(entry.value()));
      }
      if (integer && !program.isInteger(j + 1)) {
        fields("", "MARKER", "'MARKER'", "'INTEND'");
      }
    }
  }

  private void sides() throws IOException {
    out.write("RHS\n");

    for (Listing.Line line : listing.lines) {
      if (line.side() != 0) {
        fields("", "RHS", line.name(), number(line.side()));
      }
    }
  }

  /** Readers differ in their default bounds, so both are always written. */
  private void bounds(int variable, String name) throws IOException {
    double lower = program.lower(variable);
    double upper = program.upper(variable);
    if (listing.isBinary(variable)) {
      fields("BV", "BOUND", name);
    } else if (lower == upper) {
      fields("FX", "BOUND", name, number(lower));
    } else if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      fields("FR", "BOUND", name);
    } else {
      bound(lower, "LO", "MI", name);
      bound(upper, "UP", "PL", name);
    }
  }

  private void bound(double value, String finite, String infinite, String name) throws IOException {
    if (Double.isInfinite(value)) {
      fields(infinite, "BOUND", name);
    } else {
      fields(finite, "BOUND", name, number(value));
    }
  }

  private void indicators() throws IOException {
    String title = "INDICATORS\n";
    for (Listing.Line line : listing.lines) {
      Program.Indicator when = line.when();
      if (when != null) {
        out.write(title);
        title = "";
        fields("IF", line.name(), listing.variables.get(when.variable()), when.value() ? "1" : "0");
      }
    }
  }

  private void fields(String kind, String... rest) throws IOException {
    out.write(" " + kind + " ".repeat(3 - kind.length()) + String.join("  ", rest) + "\n");
  }
}
