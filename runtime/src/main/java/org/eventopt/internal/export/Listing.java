package org.eventopt.internal.export;

import java.util.ArrayList;
import java.util.List;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.jspecify.annotations.Nullable;

/** A program as the formats want it: named, in the user's sense, and with one side to a row. */
final class Listing {
  /** How a row's body relates to its side. */
  enum Sense {
    AT_MOST("<=", "L"),
    AT_LEAST(">=", "G"),
    EQUAL("=", "E");

    final String symbol;
    final String letter;

    Sense(String symbol, String letter) {
      this.symbol = symbol;
      this.letter = letter;
    }
  }

  /** One side of a row, which holds always or under the indicator's condition. */
  record Line(String name, Row row, Sense sense, double side, Program.@Nullable Indicator when) {}

  final Program program;
  final boolean maximise;
  final ExportNames names = new ExportNames();
  final List<String> variables = new ArrayList<>();
  final List<Line> lines = new ArrayList<>();

  /**
   * Readers of LP and MPS disagree about a constant in the objective, so there it is the cost of a
   * column that is fixed at 1.
   */
  Listing(Program original, boolean maximise, boolean constantAsColumn) {
    this.program = original.withoutRows();
    this.maximise = maximise;
    if (constantAsColumn && program.offset() != 0) {
      program.setCost(program.addContinuous(1, 1, Label.of("constant")), program.offset());
      program.setOffset(0);
    }
    if (program.variableCount() == 0) {
      // A row without variables is written as zero times some variable.
      program.addContinuous(0, 0, Label.of("unused"));
    }
    for (int j = 0; j < program.variableCount(); j++) {
      variables.add(names.of(program.variableLabel(j), ""));
      if (program.isInteger(j)) {
        program.setBounds(
            j,
            Math.ceil(program.lower(j) - Tolerances.LINEAR),
            Math.floor(program.upper(j) + Tolerances.LINEAR));
      }
    }
    List<Row> rows = original.rows();
    for (int i = 0; i < rows.size(); i++) {
      add(rows.get(i), original.rowLabel(i), null);
    }
    original.indicators().forEach(when -> add(when.row(), when.label(), when));
  }

  private void add(Row row, Label label, Program.@Nullable Indicator when) {
    if (row.lower() == row.upper() && when == null) {
      lines.add(new Line(names.of(label, ""), row, Sense.EQUAL, row.upper(), null));
      return;
    }
    boolean both = row.hasLower() && row.hasUpper();
    if (row.hasLower()) {
      lines.add(
          new Line(names.of(label, both ? "_lo" : ""), row, Sense.AT_LEAST, row.lower(), when));
    }
    if (row.hasUpper()) {
      lines.add(
          new Line(names.of(label, both ? "_hi" : ""), row, Sense.AT_MOST, row.upper(), when));
    }
  }

  /** What a user of the free solvers must know of this file, as lines of a comment. */
  List<String> warnings(boolean mps) {
    List<String> warnings = new ArrayList<>();
    if (mps && maximise) {
      warnings.add("The objective is maximised. CBC ignores OBJSENSE, so give it -max.");
      warnings.add("GLPK refuses OBJSENSE, so export an .lp file for it.");
    }
    if (lines.stream().anyMatch(line -> line.when() != null)) {
      warnings.add("This file has indicator constraints, which CBC and GLPK lack.");
      warnings.add("For those, bound the variables and export by BIG_M.");
    }
    return warnings;
  }

  double cost(int variable) {
    return maximise ? -program.cost(variable) : program.cost(variable);
  }

  double offset() {
    return maximise ? -program.offset() : program.offset();
  }

  boolean isBinary(int variable) {
    return program.isInteger(variable)
        && program.lower(variable) == 0
        && program.upper(variable) == 1;
  }

  /** Text that reads back as exactly this number, whatever the locale. */
  static String number(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "+inf" : "-inf";
    }
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value).replace('E', 'e');
  }

  /** The number with its sign, as a summand. */
  static String signed(double value) {
    return (value < 0 ? "-" : "+") + number(Math.abs(value));
  }
}
