package org.eventopt.internal.domain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Mesh;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * The values of one field from point to point. A slot is one scalar of one owner. Where the cursor
 * has the variables' values, every term is a constant.
 */
public interface Profile {
  Term at(int slot, Cursor cursor);

  /** A domain's own field. */
  static Profile coordinate(Mesh mesh) {
    return (slot, cursor) -> Term.of(mesh.point(cursor.index(mesh)));
  }

  /** The function gives the number of the variable for a slot and a point. */
  static Profile variables(Grid grid, IntBinaryOperator number) {
    return (slot, cursor) -> cursor.variable(number.applyAsInt(slot, cursor.on(grid)));
  }

  /** The function gives the sample's column for a slot and a point. */
  static Profile columns(Grid grid, IntBinaryOperator column) {
    return (slot, cursor) -> Term.of(cursor.sample()[column.applyAsInt(slot, cursor.on(grid))]);
  }

  /** A method, whose calls are numbered from the first on. */
  static Profile method(int first) {
    return (slot, cursor) -> cursor.integrand(first + slot);
  }

  /** The same values under other slots. */
  default Profile renumbered(IntUnaryOperator own) {
    return (slot, cursor) -> at(own.applyAsInt(slot), cursor);
  }

  default Profile fixedAt(Mesh mesh, int index) {
    return (slot, cursor) -> cursor.at(mesh, index, this, slot);
  }

  /** A point without weight is left out, so its value need not exist. */
  default Profile integral(Mesh mesh) {
    return (slot, cursor) -> {
      Term sum = Term.ZERO;
      for (int k = 0; k < mesh.size(); k++) {
        sum = mesh.weight(k) == 0 ? sum : sum.plus(mesh.weight(k), cursor.at(mesh, k, this, slot));
      }
      return sum.merged();
    };
  }

  /**
   * The differences of the values where the scheme has some, and otherwise a variable.
   *
   * @param number gives the variable for a slot and a point of the grid, or -1 if there is none
   */
  default Profile derivative(Grid grid, Mesh mesh, int order, IntBinaryOperator number) {
    return (slot, cursor) -> {
      Mesh.Stencil stencil = mesh.derivative(order, cursor.index(mesh));
      int variable =
          stencil != null && cursor.indexOfVariable(mesh) == cursor.index(mesh)
              ? -1
              : number.applyAsInt(
                  slot,
                  grid.number(
                      each ->
                          each.number() == mesh.number()
                              ? cursor.indexOfVariable(mesh)
                              : cursor.index(each)));
      if (variable >= 0 || stencil == null) {
        return variable >= 0 ? cursor.variable(variable) : Term.ZERO;
      }

      // The weights sum to zero, and subtracting first keeps the digits of large values.
      Term here = at(slot, cursor);
      Term sum = Term.ZERO;
      for (int j = 0; j < stencil.weights().length; j++) {
        if (stencil.first() + j != cursor.index(mesh)) {
          sum =
              sum.plus(
                  stencil.weights()[j],
                  cursor.at(mesh, stencil.first() + j, this, slot).minus(here));
        }
      }
      return sum.merged();
    };
  }

  /** The step that ends at the cursor's point, per unit of the domain. */
  default Profile step(Mesh mesh) {
    return (slot, cursor) -> {
      int k = cursor.index(mesh);
      return at(slot, cursor)
          .minus(cursor.at(mesh, k - 1, this, slot))
          .dividedBy(mesh.point(k) - mesh.point(k - 1));
    };
  }

  /** The mean of the values at the two ends of that step. */
  default Profile meanOfStep(Mesh mesh) {
    return (slot, cursor) ->
        at(slot, cursor).plus(cursor.at(mesh, cursor.index(mesh) - 1, this, slot)).times(0.5);
  }

  /**
   * Computes each value once for as long as the sample stays the same. It must depend on no
   * variable.
   */
  @SuppressWarnings("ThreadLocalUsage") // Each profile has values of its own.
  default Profile remembered(Grid grid) {
    ThreadLocal<Map.@Nullable Entry<double[], Map<List<Integer>, Term>>> latest =
        new ThreadLocal<>();
    return (slot, cursor) -> {
      Map.Entry<double[], Map<List<Integer>, Term>> known = latest.get();
      if (known == null || !Arrays.equals(known.getKey(), cursor.sample())) {
        known = Map.entry(cursor.sample(), new HashMap<>());
        latest.set(known);
      }
      return known
          .getValue()
          .computeIfAbsent(List.of(slot, cursor.on(grid)), unused -> at(slot, cursor));
    };
  }
}
