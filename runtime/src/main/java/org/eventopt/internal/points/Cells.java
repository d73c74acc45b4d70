package org.eventopt.internal.points;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.internal.expression.Occurrences;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.numerics.IntList;
import org.eventopt.spi.form.Domains;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a model's variables and statements by the cell of its events to which they belong, if they
 * belong to one.
 */
final class Cells {
  static final int NONE = -1;

  private final Data data;
  private final Schema schema;
  private final Grid grid;
  private final int[] cellOf;

  /** For each cell, and first for none, its variables and its statements in their order. */
  private final List<IntList> variables;

  private final List<IntList> statements;

  private Cells(Data data, Grid grid) {
    this.data = data;
    this.grid = grid;
    schema = data.schema();
    cellOf = new int[data.designSize() + data.recourseSize()];
    Arrays.fill(cellOf, NONE);
    variables = Stream.generate(IntList::new).limit(grid.size() + 1L).toList();
    statements = Stream.generate(IntList::new).limit(grid.size() + 1L).toList();
  }

  /**
   * Null unless all events are shares of the same points, and nothing but the design ties one of
   * those to another.
   */
  static @Nullable Cells of(Data data) {
    Schema schema = data.schema();
    Domains domains = schema.domains();
    List<Grid> grids = schema.events().stream().map(Schema.EventSpec::cells).distinct().toList();
    if (grids.size() != 1
        || grids.get(0).isNone()
        || !domains.design().auxiliaries().isEmpty()
        || !domains.recourse().auxiliaries().isEmpty()
        || grids.get(0).meshes().stream().anyMatch(mesh -> mesh.weight(0) == 0)) {
      return null;
    }
    Cells cells = new Cells(data, grids.get(0));
    return cells.sort()
            && IntStream.range(0, data.count()).allMatch(k -> cells.areApart(data.sample(k)))
        ? cells
        : null;
  }

  Grid grid() {
    return grid;
  }

  int[] variables(int cell) {
    return variables.get(cell + 1).toArray();
  }

  int[] statements(int cell) {
    return statements.get(cell + 1).toArray();
  }

  /** The objective as a sum of a part for no cell and one for each; null if a summand reads two. */
  Term @Nullable [] split(Term objective) {
    Term[] parts = new Term[grid.size() + 1];
    Arrays.fill(parts, Term.ZERO);
    parts[0] = Term.of(objective.constant());
    for (int i = 0; i < objective.size(); i++) {
      Atom atom = objective.atomAt(i);
      Term summand = atom == null ? Term.variable(objective.variableAt(i)) : Term.of(atom);
      int[] read = cellsIn(Occurrences.in(summand)).toArray();
      if (read.length > 1) {
        return null;
      }
      int part = read.length == 0 ? 0 : read[0] + 1;
      parts[part] = parts[part].plus(objective.coefficientAt(i), summand);
    }
    return Arrays.stream(parts).map(Term::merged).toArray(Term[]::new);
  }

  /** With several samples, a function of the design ties them together at each point. */
  private boolean sort() {
    for (Domains.Curve curve : schema.domains().design().curves()) {
      if (!Collections.disjoint(curve.grid().meshes(), grid.meshes())
          && (data.count() > 1 || !place(curve, 0))) {
        return false;
      }
    }
    schema.domains().recourse().curves().forEach(curve -> place(curve, data.designSize()));
    IntStream.range(0, cellOf.length).forEach(v -> variables.get(cellOf[v] + 1).add(v));
    IntStream.range(0, schema.statements().size())
        .forEach(s -> statements.get(cellOf(schema.statements().get(s).point()) + 1).add(s));
    return IntStream.range(data.designSize(), cellOf.length).allMatch(v -> cellOf[v] != NONE);
  }

  private boolean place(Domains.Curve curve, int start) {
    for (int point = 0; point < curve.grid().size(); point++) {
      Arrays.fill(
          cellOf,
          start + curve.place(point),
          start + curve.place(point) + curve.width(),
          cellOf(curve.grid().point(point)));
    }
    return cellOf[start + curve.first()] != NONE;
  }

  private int cellOf(Grid.Point point) {
    return point.grid().meshes().containsAll(grid.meshes()) ? point.on(grid) : NONE;
  }

  private boolean areApart(double[] sample) {
    Instance.IndicatorForm form = data.instance().indicator();
    return variables.get(1).size() == 0
        || (IntStream.range(0, schema.statements().size())
                .allMatch(
                    s ->
                        cellsIn(Occurrences.in(form.formula(s, sample)))
                            .allMatch(cell -> cell == cellOf(schema.statements().get(s).point())))
            && split(form.objective(sample).merged()) != null);
  }

  private IntStream cellsIn(Occurrences occurrences) {
    return occurrences.variables().stream()
        .mapToInt(v -> cellOf[v])
        .filter(cell -> cell != NONE)
        .distinct();
  }
}
