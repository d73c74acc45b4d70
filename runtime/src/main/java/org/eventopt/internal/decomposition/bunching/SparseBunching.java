package org.eventopt.internal.decomposition.bunching;

import java.util.Arrays;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.decomposition.scenario.RecourseStructure;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Row;
import org.jspecify.annotations.Nullable;

/**
 * {@link Bunching} for a wide recourse without costs. It starts from the recourse that the sample
 * had at another design, or else from the previous sample's, and takes a {@link NearestPoint}. A
 * row with one recourse variable, such as a line's limit, is only a bound here. Each point is
 * tested against every row.
 */
public final class SparseBunching {
  private final RecourseStructure structure;

  /** The recourse part of each row. */
  private final SparseVectors rows = new SparseVectors();

  /** For each row with several recourse variables, its slack; for any other, -1. */
  private final int[] slacks;

  private final NearestPoint search;

  public SparseBunching(RecourseStructure structure) {
    this.structure = structure;
    slacks = new int[structure.rows().length];
    SparseVectors equations = new SparseVectors();
    for (int r = 0; r < slacks.length; r++) {
      Row row = structure.rows()[r];
      for (int i = 0; i < row.variables().length; i++) {
        if (row.variables()[i] >= structure.designSize() && row.coefficients()[i] != 0) {
          rows.put(row.variables()[i] - structure.designSize(), row.coefficients()[i]);
        }
      }
      rows.finish();
      slacks[r] = rows.entries() - rows.start(r) > 1 ? structure.width() + equations.count() : -1;
      if (slacks[r] >= 0) {
        for (int e = rows.start(r); e < rows.entries(); e++) {
          equations.put(rows.index(e), rows.value(e));
        }
        equations.put(slacks[r], -1);
        equations.finish();
      }
    }
    search = new NearestPoint(equations, structure.width() + equations.count());
  }

  public boolean serves(RecourseStructure other) {
    return structure.sameRecourse(other);
  }

  /** A recourse within these sides of the rows, or null if none was found. */
  public double @Nullable [] find(
      double[] lower, double[] upper, double @Nullable [] start, Deadline deadline) {
    if (!setBounds(lower, upper)) {
      return null;
    }
    if (start != null) {
      System.arraycopy(start, 0, search.point, 0, start.length);
      for (int r = 0; r < slacks.length; r++) {
        if (slacks[r] >= 0) {
          search.point[slacks[r]] = rows.dot(r, start);
        }
      }
    }
    if (!search.move(deadline)) {
      return null;
    }
    double[] found = new double[structure.width()];
    Arrays.setAll(
        found, j -> Math.max(search.lower[j], Math.min(search.upper[j], search.point[j])) + 0.0);
    for (int r = 0; r < slacks.length; r++) {
      double activity = rows.dot(r, found);
      if (!(Math.max(lower[r] - activity, activity - upper[r]) <= Tolerances.LINEAR)) {
        search.reset();
        return null;
      }
    }
    return found;
  }

  /** False if the rows that are bounds already conflict. */
  private boolean setBounds(double[] lower, double[] upper) {
    for (int j = 0; j < structure.width(); j++) {
      search.lower[j] = structure.space().lower(structure.designSize() + j);
      search.upper[j] = structure.space().upper(structure.designSize() + j);
    }
    for (int r = 0; r < slacks.length; r++) {
      int entry = rows.start(r);
      if (slacks[r] >= 0) {
        search.lower[slacks[r]] = lower[r];
        search.upper[slacks[r]] = upper[r];
      } else if (entry == rows.start(r + 1)
          ? Math.max(lower[r], -upper[r]) > Tolerances.LINEAR
          : !narrow(rows.index(entry), rows.value(entry), lower[r], upper[r])) {
        return false;
      }
    }
    return true;
  }

  private boolean narrow(int j, double coefficient, double lower, double upper) {
    double from = (coefficient > 0 ? lower : upper) / coefficient;
    double to = (coefficient > 0 ? upper : lower) / coefficient;
    boolean fits =
        Math.max(from - search.upper[j], search.lower[j] - to) * Math.abs(coefficient)
            <= Tolerances.SIMPLEX;
    search.lower[j] = Math.min(search.upper[j], Math.max(search.lower[j], from));
    search.upper[j] = Math.max(search.lower[j], Math.min(search.upper[j], to));
    return fits;
  }
}
