package org.eventopt.internal.backend.gurobi;

import static org.eventopt.internal.backend.gurobi.GurobiModel.available;
import static org.eventopt.internal.backend.gurobi.GurobiModel.finite;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBConstr;
import com.gurobi.gurobi.GRBException;
import com.gurobi.gurobi.GRBLinExpr;
import com.gurobi.gurobi.GRBModel;
import com.gurobi.gurobi.GRBVar;
import java.util.Arrays;
import java.util.Optional;
import org.eventopt.Status;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Lp;
import org.eventopt.internal.backend.LpData;
import org.eventopt.internal.backend.Simplex;
import org.eventopt.internal.numerics.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * Gurobi's simplex method. Its rows have one side, so each is written {@code a x - s = 0} with the
 * two sides as the bounds of s. The row's dual is then the reduced cost of s, as {@link Lp} signs
 * it.
 */
final class GurobiSimplex implements Simplex {
  private final GurobiModel gurobi = GurobiModel.open();
  private final GRBModel model = gurobi.model;
  private final LpData data;
  private final GRBVar[] variables;
  private GRBVar[] activities = new GRBVar[0];
  private GRBConstr[] rows = new GRBConstr[0];

  private GurobiSimplex(LpData data) {
    this.data = data;
    this.variables = new GRBVar[data.costs.length];
  }

  static GurobiSimplex load(LpData data, int variant) {
    GurobiSimplex simplex = new GurobiSimplex(data);
    try {
      simplex.gurobi.use(() -> simplex.configure(variant));
      simplex.addRows(0);
      return simplex;
    } catch (RuntimeException e) {
      simplex.close();
      throw e;
    }
  }

  private void configure(int variant) throws GRBException {
    model.set(GRB.IntParam.Threads, 1);
    model.set(GRB.IntParam.Presolve, 0);
    model.set(GRB.IntParam.InfUnbdInfo, 1);
    model.set(GRB.IntParam.Method, variant < 2 ? GRB.METHOD_DUAL : GRB.METHOD_PRIMAL);
    model.set(GRB.IntParam.NumericFocus, variant);
    model.set(GRB.DoubleParam.FeasibilityTol, Tolerances.LINEAR);
    model.set(GRB.DoubleParam.OptimalityTol, Tolerances.LINEAR);
    for (int j = 0; j < variables.length; j++) {
      variables[j] = continuous(data.lower[j], data.upper[j], data.costs[j]);
    }
  }

  private GRBVar continuous(double lower, double upper, double cost) throws GRBException {
    return model.addVar(finite(lower), finite(upper), cost, GRB.CONTINUOUS, "");
  }

  @Override
  public void addRows(int first) {
    activities = Arrays.copyOf(activities, data.left.length);
    rows = Arrays.copyOf(rows, data.left.length);
    gurobi.use(
        () -> {
          for (int i = first; i < rows.length; i++) {
            activities[i] = continuous(data.left[i], data.right[i], 0);
            GRBLinExpr body = GurobiProblem.linear(data.rows.get(i), variables);
            body.addTerm(-1, activities[i]);
            rows[i] = model.addConstr(body, GRB.EQUAL, 0, "");
          }
          model.update();
        });
  }

  @Override
  public void updateSides(int[] changed, int count) {
    gurobi.use(() -> bound(activities, data.left, data.right, changed, count));
  }

  @Override
  public void updateBounds(int[] changed, int count) {
    gurobi.use(() -> bound(variables, data.lower, data.upper, changed, count));
  }

  private static void bound(GRBVar[] all, double[] lower, double[] upper, int[] changed, int count)
      throws GRBException {
    for (int k = 0; k < count; k++) {
      all[changed[k]].set(GRB.DoubleAttr.LB, finite(lower[changed[k]]));
      all[changed[k]].set(GRB.DoubleAttr.UB, finite(upper[changed[k]]));
    }
  }

  @Override
  public void setCosts(double[] costs) {
    if (costs.length > 0) {
      gurobi.use(() -> model.set(GRB.DoubleAttr.Obj, variables, costs));
    }
  }

  @Override
  public void setCoefficient(int row, int variable, double value) {
    gurobi.use(() -> model.chgCoeff(rows[row], variables[variable], value));
  }

  @Override
  public @Nullable Status solve(Deadline deadline) {
    return gurobi.ask(() -> Optional.ofNullable(optimize(deadline))).orElse(null);
  }

  private @Nullable Status optimize(Deadline deadline) throws GRBException {
    // Slices of time let a long solve heed an interrupt, without a thread for each short one.
    int status;
    do {
      status = gurobi.optimize(deadline.within(1));
    } while (status == GRB.Status.TIME_LIMIT && !deadline.passed());
    return switch (status) {
      case GRB.Status.OPTIMAL -> Status.OPTIMAL;
      case GRB.Status.INFEASIBLE -> Status.INFEASIBLE;
      case GRB.Status.UNBOUNDED, GRB.Status.INF_OR_UNBD -> Status.UNBOUNDED;
      case GRB.Status.TIME_LIMIT -> Status.NO_SOLUTION;
      default -> null;
    };
  }

  @Override
  public boolean readOptimum(double[] values, double[] duals) {
    return read(
        () -> {
          for (int j = 0; j < values.length; j++) {
            values[j] = variables[j].get(GRB.DoubleAttr.X);
          }
          readRows(GRB.DoubleAttr.Pi, 1, duals);
        });
  }

  /** Gurobi's multipliers are positive at an upper side. */
  @Override
  public boolean readRay(double[] ray) {
    return read(() -> readRows(GRB.DoubleAttr.FarkasDual, -1, ray));
  }

  private boolean read(GurobiModel.Calls reads) {
    return gurobi.ask(() -> available(reads));
  }

  private void readRows(GRB.DoubleAttr attribute, double sign, double[] target)
      throws GRBException {
    for (int i = 0; i < target.length; i++) {
      target[i] = sign * rows[i].get(attribute);
    }
  }

  @Override
  public void close() {
    gurobi.close();
  }
}
