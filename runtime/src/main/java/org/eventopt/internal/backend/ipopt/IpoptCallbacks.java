package org.eventopt.internal.backend.ipopt;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.eventopt.internal.ldl.Sparsity;
import org.eventopt.internal.nlp.Nlp;
import org.jspecify.annotations.Nullable;

/**
 * Answers Ipopt's questions about a program, for one solve. Ipopt sees only the rows that are on
 * and can move. An exception may not cross native code, so it ends the solve, and is thrown
 * afterwards.
 */
final class IpoptCallbacks {
  /** The program's number for each of Ipopt's rows, and for each entry of its Jacobian. */
  final int[] rows;

  final int[] entries;

  // Fields, so that the collector leaves them alone while Ipopt holds their addresses.
  final IpoptLibrary.Objective objective;
  final IpoptLibrary.Objective gradient;
  final IpoptLibrary.Rows values;
  final IpoptLibrary.Jacobian jacobian;
  final IpoptLibrary.Hessian hessian;
  final IpoptLibrary.Iteration iteration;

  private final Nlp nlp;
  private final double[] rowValues;
  private final double[] slopes;
  private final double[] rowSlopes;
  private double[] latest = {};
  private double cost;
  private boolean differentiated;
  private int iterations;
  private @Nullable RuntimeException fault;

  IpoptCallbacks(Nlp nlp, BooleanSupplier stop) {
    this.nlp = nlp;
    boolean[] movable = nlp.movableRows();
    Sparsity places = nlp.jacobian();
    rows = IntStream.range(0, nlp.rows()).filter(r -> movable[r]).toArray();
    entries = IntStream.range(0, places.size()).filter(e -> movable[places.rows()[e]]).toArray();
    rowValues = new double[nlp.rows()];
    slopes = new double[nlp.variables()];
    rowSlopes = new double[places.size()];
    objective =
        (n, x, isNew, result, data) ->
            guard(() -> evaluate(x) && write(result, new double[] {cost}));
    gradient =
        (n, x, isNew, result, data) -> guard(() -> differentiate(x) && write(result, slopes));
    values =
        (n, x, isNew, m, result, data) ->
            guard(() -> evaluate(x) && write(result, pick(rowValues, rows)));
    jacobian =
        (n, x, isNew, m, size, rowsOut, columnsOut, result, data) ->
            guard(
                () ->
                    result == null
                        ? writeJacobianPlaces(rowsOut, columnsOut)
                        : differentiate(x) && write(result, pick(rowSlopes, entries)));
    hessian =
        (n, x, isNew, weight, m, multipliers, areNew, size, rowsOut, columnsOut, result, data) ->
            guard(
                () ->
                    result == null
                        ? write(nlp.hessian(), rowsOut, columnsOut)
                        : differentiate(x)
                            && write(result, secondDerivatives(weight, multipliers)));
    iteration =
        (mode, count, f, primal, dual, mu, step, shift, dualShare, primalShare, trials, data) -> {
          iterations = count;
          return guard(() -> !stop.getAsBoolean());
        };
  }

  int iterations() {
    return iterations;
  }

  void rethrow() {
    if (fault != null) {
      throw fault;
    }
  }

  private int guard(BooleanSupplier answer) {
    try {
      return fault == null && answer.getAsBoolean() ? 1 : 0;
    } catch (RuntimeException e) {
      fault = e;
      return 0;
    }
  }

  private boolean evaluate(Pointer point) {
    double[] x = point.getDoubleArray(0, nlp.variables());
    if (!Arrays.equals(x, latest)) {
      latest = x;
      cost = nlp.evaluate(x, rowValues);
      differentiated = false;
    }
    return !Double.isNaN(cost);
  }

  private boolean differentiate(Pointer point) {
    differentiated = evaluate(point) && (differentiated || nlp.differentiate(slopes, rowSlopes));
    return differentiated;
  }

  private double[] secondDerivatives(double weight, Pointer multipliers) {
    double[] all = new double[nlp.rows()];
    double[] given = rows.length == 0 ? all : multipliers.getDoubleArray(0, rows.length);
    for (int i = 0; i < rows.length; i++) {
      all[rows[i]] = given[i];
    }
    double[] second = new double[nlp.hessian().size()];
    nlp.differentiateTwice(weight, all, second);
    return second;
  }

  private boolean writeJacobianPlaces(Pointer rowsOut, Pointer columnsOut) {
    Sparsity all = nlp.jacobian();
    return write(
        new Sparsity(
            Arrays.stream(entries).map(e -> Arrays.binarySearch(rows, all.rows()[e])).toArray(),
            Arrays.stream(entries).map(e -> all.columns()[e]).toArray()),
        rowsOut,
        columnsOut);
  }

  private static double[] pick(double[] all, int[] chosen) {
    double[] picked = new double[chosen.length];
    Arrays.setAll(picked, i -> all[chosen[i]]);
    return picked;
  }

  /** An empty array may have no address. */
  private static boolean write(Pointer target, double[] numbers) {
    if (numbers.length > 0) {
      target.write(0, numbers, 0, numbers.length);
    }
    return true;
  }

  private static boolean write(Sparsity places, Pointer rowsOut, Pointer columnsOut) {
    if (places.size() > 0) {
      rowsOut.write(0, places.rows(), 0, places.size());
      columnsOut.write(0, places.columns(), 0, places.size());
    }
    return true;
  }
}
