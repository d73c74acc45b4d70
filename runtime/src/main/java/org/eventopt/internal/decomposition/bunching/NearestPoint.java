package org.eventopt.internal.decomposition.bunching;

import java.util.Arrays;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.numerics.Tolerances;

/**
 * Moves a point until it meets {@code A x = 0} and its bounds, by the dual simplex method with long
 * steps. The cost is the distance that the variables outside the basis have moved. So any basis is
 * optimal at the start, wherever the point is, and a point that nearly serves needs few pivots. A
 * solver's LP cannot do that, since it starts with each such variable at a bound.
 */
final class NearestPoint {
  private static final double PIVOT = 1e-7;

  /** No move is free, so that ties do not make the method cycle or favour a tiny pivot. */
  private static final double LEAST_PRICE = 1e-5;

  final double[] point;
  final double[] lower;
  final double[] upper;

  private final SparseVectors rows;
  private final SparseVectors columns;
  private final Basis basis;

  /** For each variable outside the basis, the reduced cost of moving it up, and down. */
  private final double[] upPrices;

  private final double[] downPrices;

  /** For each place of the basis, Devex's estimate of the squared length of its inverse's row. */
  private final double[] norms;

  private final double[] rates;
  private final int[] touched;
  private final int[] candidates;
  private final double[] ratios;
  private final double[] change;
  private final double[] result;

  /** The last variables are the rows' slacks. */
  NearestPoint(SparseVectors rows, int width) {
    this.rows = rows;
    columns = rows.transposed(width);
    basis = new Basis(columns, rows.count());
    point = new double[width];
    lower = new double[width];
    upper = new double[width];
    upPrices = new double[width];
    downPrices = new double[width];
    rates = new double[width];
    touched = new int[rows.entries()];
    candidates = new int[rows.entries()];
    ratios = new double[width];
    norms = new double[rows.count()];
    change = new double[rows.count()];
    result = new double[rows.count()];
  }

  /** Forgets the basis and the point, in which rounding has built up. */
  void reset() {
    basis.reset();
    Arrays.fill(point, 0);
  }

  /** Whether it has come within the bounds. */
  boolean move(Deadline deadline) {
    for (int j = 0; j < point.length; j++) {
      if (!basis.holds(j)) {
        point[j] = Math.max(lower[j], Math.min(upper[j], point[j]));
      }
      columns.addTo(change, point[j], j);
      upPrices[j] = 1 + ((j * 0x9E3779B9) >>> 22) / 2048.0;
      downPrices[j] = upPrices[j];
    }
    absorb();
    Arrays.fill(norms, 1);
    for (int step = 1; step < 10 * norms.length + 20; step++) {
      int place = worstPlace();
      if (place < 0) {
        return true;
      } else if (!pivot(place) || (step % 256 == 0 && deadline.passed())) {
        return false;
      }
    }
    return false;
  }

  private int worstPlace() {
    int worst = -1;
    double most = 0;
    for (int place = 0; place < norms.length; place++) {
      int j = basis.columnAt(place);
      double miss = Math.max(lower[j] - point[j], point[j] - upper[j]);
      if (miss > Tolerances.SIMPLEX && miss * miss > most * norms[place]) {
        most = miss * miss / norms[place];
        worst = place;
      }
    }
    return worst;
  }

  /** Brings a basic variable to its bound. False if the others cannot move so far. */
  private boolean pivot(int place) {
    int leaving = basis.columnAt(place);
    double target = point[leaving] < lower[leaving] ? lower[leaving] : upper[leaving];
    int count = findRates(place, Math.signum(target - point[leaving]));
    int entering = longStep(count, Math.abs(target - point[leaving]));
    double price = entering < 0 ? 0 : ratios[entering];
    for (int i = 0; i < count; i++) {
      int j = touched[i];
      upPrices[j] = Math.max(LEAST_PRICE, upPrices[j] - price * rates[j]);
      downPrices[j] = Math.max(LEAST_PRICE, downPrices[j] + price * rates[j]);
      rates[j] = 0;
    }
    if (entering < 0) {
      Arrays.fill(change, 0);
      return false;
    }
    upPrices[leaving] = Math.max(LEAST_PRICE, price);
    downPrices[leaving] = upPrices[leaving];
    columns.addTo(change, 1, entering);
    basis.express(change, result);
    double step = (point[leaving] - target) / result[place];
    double norm = norms[place] / (result[place] * result[place]);
    for (int i = 0; i < result.length; i++) {
      if (result[i] != 0) {
        point[basis.columnAt(i)] -= step * result[i];
        norms[i] = Math.max(norms[i], norm * result[i] * result[i]);
      }
    }
    norms[place] = Math.max(1, norm);
    point[entering] += step;
    point[leaving] = target;
    if (Math.abs(result[place]) > PIVOT / 2 && basis.exchange(place, entering, result)) {
      return true;
    }
    reset();
    return false;
  }

  /** How much a rise of each variable outside the basis helps. It lists those, and counts them. */
  private int findRates(int place, double sign) {
    basis.inverseRow(place, result);
    int count = 0;
    for (int r = 0; r < result.length; r++) {
      if (Math.abs(result[r]) > Tolerances.CANCELLED) {
        for (int e = rows.start(r); e < rows.start(r + 1); e++) {
          int j = rows.index(e);
          if (!basis.holds(j) && lower[j] < upper[j]) {
            if (rates[j] == 0) {
              touched[count++] = j;
            }
            double rate = rates[j] - sign * result[r] * rows.value(e);
            // A rate that cancels must not get its variable listed twice.
            rates[j] = rate == 0 ? Double.MIN_NORMAL : rate;
          }
        }
      }
    }
    return count;
  }

  /**
   * Moves the cheapest helpers to their bounds, and returns the first that has room for the rest of
   * the miss; or -1.
   */
  private int longStep(int count, double miss) {
    int size = 0;
    for (int i = 0; i < count; i++) {
      int j = touched[i];
      if (Math.abs(rates[j]) > PIVOT && room(j) != 0) {
        ratios[j] = (rates[j] > 0 ? upPrices[j] : downPrices[j]) / Math.abs(rates[j]);
        candidates[size++] = j;
      }
    }
    double left = miss;
    for (int taken = 0; taken < size; taken++) {
      int cheapest = taken;
      for (int i = taken + 1; i < size; i++) {
        cheapest = ratios[candidates[i]] < ratios[candidates[cheapest]] ? i : cheapest;
      }
      int entering = candidates[cheapest];
      candidates[cheapest] = candidates[taken];
      candidates[taken] = entering;
      left -= room(entering) * rates[entering];
      if (left <= Tolerances.SIMPLEX) {
        flip(taken);
        return entering;
      }
    }
    return -1;
  }

  private void flip(int count) {
    for (int i = 0; i < count; i++) {
      int j = candidates[i];
      columns.addTo(change, room(j), j);
      point[j] = rates[j] > 0 ? upper[j] : lower[j];
      // The way back now starts at the bound, so its price is what the step will leave of this one.
      if (rates[j] > 0) {
        downPrices[j] = -upPrices[j];
      } else {
        upPrices[j] = -downPrices[j];
      }
    }
    if (count > 0) {
      absorb();
    }
  }

  /** The move to the bound on the side that helps. */
  private double room(int j) {
    return (rates[j] > 0 ? upper[j] : lower[j]) - point[j];
  }

  /** Lets the basic variables make up for the change in the rows. */
  private void absorb() {
    basis.express(change, result);
    for (int place = 0; place < result.length; place++) {
      point[basis.columnAt(place)] -= result[place];
    }
  }
}
