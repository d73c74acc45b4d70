package org.eventopt.internal.backend.scip;

import static org.eventopt.internal.backend.scip.Scip.NO_NAME;
import static org.eventopt.internal.backend.scip.Scip.check;

import java.util.Arrays;
import java.util.List;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;

/** A {@link Program} loaded into SCIP. The problem holds the only reference to each part. */
final class ScipProblem {
  final long[] variables;
  private final long scip;
  private final long[] out = new long[1];

  ScipProblem(ScipInstance instance, Program program) {
    scip = instance.pointer;
    variables = new long[program.variableCount()];
    check(Scip.SCIPcreateProbBasic(scip, NO_NAME));
    for (int j = 0; j < variables.length; j++) {
      variables[j] = addVariable(program, j);
    }
    try (Expressions expressions = new Expressions(scip, variables, program)) {
      List<Row> rows = program.rows();
      for (int i = 0; i < rows.size(); i++) {
        Row row = rows.get(i);
        if (row.isLinear()) {
          addLinear(row);
        } else if (row.hasLower() || row.hasUpper()) {
          long body = expressions.of(row.body(), program.rowLabel(i));
          add(
              Scip.SCIPcreateConsBasicNonlinear(
                  scip, out, NO_NAME, body, finite(row.lower()), finite(row.upper())));
        }
      }
    }
    for (Program.Indicator indicator : program.indicators()) {
      if (program.lower(indicator.variable()) < 0
          || program.upper(indicator.variable()) > 1
          || !program.isInteger(indicator.variable())
          || !indicator.row().isLinear()) {
        throw new IllegalArgumentException(indicator.label() + " needs a binary and a linear row.");
      }
      addIndicator(indicator, 1, indicator.row().upper());
      addIndicator(indicator, -1, -indicator.row().lower());
    }
  }

  private long addVariable(Program program, int j) {
    double lower = finite(program.lower(j));
    double upper = finite(program.upper(j));
    int type = Scip.CONTINUOUS;
    if (program.isInteger(j)) {
      lower = Math.ceil(lower - Tolerances.LINEAR);
      upper = Math.floor(upper + Tolerances.LINEAR);
      type = lower >= 0 && upper <= 1 ? Scip.BINARY : Scip.INTEGER;
    }
    check(Scip.SCIPcreateVarBasic(scip, out, NO_NAME, lower, upper, program.cost(j), type));
    long variable = out[0];
    check(Scip.SCIPaddVar(scip, variable));
    check(Scip.SCIPreleaseVar(scip, out));
    return variable;
  }

  /** Adds a row, before the solve or during it. */
  void addLinear(Row row) {
    double upper = finite(row.upper());
    double lower = Math.min(finite(row.lower()), upper);
    add(
        Scip.SCIPcreateConsBasicLinear(
            scip,
            out,
            NO_NAME,
            row.variables().length,
            handles(row),
            row.coefficients(),
            lower,
            upper));
  }

  /** Adds {@code sign * row <= limit} under the indicator's condition. */
  private void addIndicator(Program.Indicator indicator, double sign, double limit) {
    Row row = indicator.row();
    if (limit >= Tolerances.INFINITE
        || (row.variables().length == 0 && limit >= -Tolerances.LINEAR)) {
      return;
    }
    if (row.variables().length == 0 || limit <= -Tolerances.INFINITE) {
      addLinear(Row.equalTo(Term.variable(indicator.variable()), indicator.value() ? 0 : 1));
      return;
    }
    long binary = variables[indicator.variable()];
    if (!indicator.value()) {
      check(Scip.SCIPgetNegatedVar(scip, binary, out));
      binary = out[0];
    }
    double[] coefficients = Arrays.stream(row.coefficients()).map(a -> sign * a).toArray();
    add(
        Scip.SCIPcreateConsBasicIndicator(
            scip, out, NO_NAME, binary, coefficients.length, handles(row), coefficients, limit));
  }

  /** Adds the one constraint through which a handler of ours takes part. */
  void addHandled(long handler) {
    add(Scip.SCIPcreateCons(scip, out, NO_NAME, handler, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0));
  }

  private void add(int creation) {
    check(creation);
    check(Scip.SCIPaddCons(scip, out[0]));
    check(Scip.SCIPreleaseCons(scip, out));
  }

  /** The values in a solution, or in the current relaxation if that is the null pointer. */
  double[] values(long solution) {
    double[] values = new double[variables.length];
    check(Scip.SCIPgetSolVals(scip, solution, values.length, variables, values));
    return values;
  }

  private long[] handles(Row row) {
    long[] handles = new long[row.variables().length];
    for (int k = 0; k < handles.length; k++) {
      handles[k] = variables[row.variables()[k]];
    }
    return handles;
  }

  private static double finite(double limit) {
    return Math.max(-Tolerances.INFINITE, Math.min(Tolerances.INFINITE, limit));
  }
}
