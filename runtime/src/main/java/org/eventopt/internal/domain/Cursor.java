package org.eventopt.internal.domain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.eventopt.ModelException;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Mesh;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * The point at which a thread runs generated code. That code names a field and its owner alone, so
 * the field's {@link Profile} asks here for the rest.
 */
public final class Cursor {
  private static final ThreadLocal<@Nullable Cursor> CURRENT = new ThreadLocal<>();

  private final double[] sample;
  private final @Nullable IntToDoubleFunction values;
  private final IntFunction<Object> integrands;
  private int[] indexes = new int[2];
  private @Nullable Map<Object, Object> kept;
  private @Nullable Mesh probed;
  private int edge;

  /**
   * @param values those of the variables; null to build symbols
   * @param integrands runs a method that a derived field names
   */
  public Cursor(
      Grid.Point point,
      double[] sample,
      @Nullable IntToDoubleFunction values,
      IntFunction<Object> integrands) {
    this.sample = sample;
    this.values = values;
    this.integrands = integrands;
    moveTo(point);
  }

  public static Cursor current() {
    Cursor cursor = CURRENT.get();
    if (cursor == null) {
      throw new ModelException(
          "A method reads a field over a domain from another thread, which has no point.\nLeave out parallel(), or read the field into a local first.");
    }
    return cursor;
  }

  /** Runs code with this as the thread's cursor. */
  public <T> T run(Supplier<T> code) {
    Cursor outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return code.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** The number of its point on a grid. */
  public int on(Grid grid) {
    return grid.meshes().size() == 1 ? index(grid.meshes().get(0)) : grid.number(this::index);
  }

  /** Makes a value once for each key and point of the grid. */
  public Object once(Object key, Grid grid, Supplier<Object> maker) {
    Map<Object, Object> known = kept == null ? new HashMap<>() : kept;
    kept = known;
    List<Object> where = List.of(key, on(grid));
    Object value = known.get(where);
    if (value == null) {
      value = maker.get();
      known.put(where, value);
    }
    return value;
  }

  int index(Mesh mesh) {
    return mesh.number() < indexes.length ? indexes[mesh.number()] : 0;
  }

  /** What the profile gives at another point of one domain. */
  Term at(Mesh mesh, int index, Profile profile, int slot) {
    int before = index(mesh);
    move(mesh, index);
    Term value = profile.at(slot, this);
    move(mesh, before);
    return value;
  }

  /**
   * Moves off an edge of a domain, while the derivatives that are free there keep their variables.
   */
  Cursor probe(Mesh mesh) {
    probed = mesh;
    edge = index(mesh);
    move(mesh, edge == 0 ? 1 : edge - 1);
    return this;
  }

  /** The index at which a derivative along the mesh looks for its variable. */
  int indexOfVariable(Mesh mesh) {
    return probed != null && mesh.number() == probed.number() ? edge : index(mesh);
  }

  Term variable(int number) {
    return values == null ? Term.variable(number) : Term.of(values.applyAsDouble(number));
  }

  /** The array is shared. */
  double[] sample() {
    return sample;
  }

  Term integrand(int call) {
    Object value = integrands.apply(call);
    if (value instanceof Formula formula) {
      return formula.choose(Term.of(1), Term.ZERO);
    } else if (value instanceof Boolean holds) {
      return Term.of(holds ? 1 : 0);
    }
    return value instanceof Term term ? term : Term.of(((Number) value).doubleValue());
  }

  private void moveTo(Grid.Point point) {
    List<Mesh> meshes = point.grid().meshes();
    for (int d = 0; d < meshes.size(); d++) {
      move(meshes.get(d), meshes.size() == 1 ? point.number() : point.index(meshes.get(d)));
    }
  }

  private void move(Mesh mesh, int index) {
    indexes = mesh.number() < indexes.length ? indexes : Arrays.copyOf(indexes, mesh.number() + 1);
    indexes[mesh.number()] = index;
  }
}
