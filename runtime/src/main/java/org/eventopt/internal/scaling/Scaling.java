package org.eventopt.internal.scaling;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.internal.logic.Space;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Data;
import org.eventopt.spi.form.Schema;

/**
 * A change of origins and units under which a model's numbers suit a solver. Every method and every
 * tolerance works on the scaled model. The scaled loss is the user's, divided by {@link #lossUnit}.
 */
public final class Scaling implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Axes axes;
  private final double lossUnit;
  private final RowUnits rowUnits;
  private final boolean hasFloors;

  Scaling(Axes axes, double lossUnit, RowUnits rowUnits, boolean hasFloors) {
    this.hasFloors = hasFloors;
    this.axes = axes;
    this.lossUnit = lossUnit;
    this.rowUnits = rowUnits;
  }

  /** The same samples, with the scaled model. */
  public Data scale(Data data) {
    Schema schema = axes.scale(data.schema());
    Space space = new Space(schema);
    return data.with(
        new RewrittenInstance(
            data.instance(),
            schema,
            statement -> substitution(space, statement),
            1 / lossUnit,
            List.of()));
  }

  /**
   * The scaled model for a design that is fixed, at which its rounded values are numbers and need
   * no integer variable.
   */
  public Data scaleAt(Data data, double[] design) {
    Data scaled = scale(data);
    return hasFloors ? SharedFloors.fixed(scaled, scale(design)) : scaled;
  }

  /** The rounded values that all samples of the scaled model have in common. */
  public SharedFloors sharedFloors(Data scaled) {
    return hasFloors ? SharedFloors.of(scaled) : SharedFloors.none(scaled);
  }

  /**
   * For one formula of a statement, or of the objective after the last. The space is that of the
   * scaled variables.
   */
  Substitution substitution(Space space, int statement) {
    return new Substitution(axes, space, rowUnits.shared()[statement]);
  }

  /** The values of the first so many variables, such as a design, in scaled units. */
  public double[] scale(double[] design) {
    double[] scaled = new double[design.length];
    Arrays.setAll(scaled, v -> axes.toScaled(v, design[v]));
    return scaled;
  }

  /** An assignment in scaled units. */
  public Assignment scale(Assignment assignment) {
    int first = assignment.design().length;
    double[][] recourse = new double[assignment.recourse().length][];
    Arrays.setAll(
        recourse,
        k ->
            IntStream.range(0, assignment.recourse()[k].length)
                .mapToDouble(j -> axes.toScaled(first + j, assignment.recourse()[k][j]))
                .toArray());
    return new Assignment(scale(assignment.design()), recourse);
  }

  /** For each variable of the user's model, the scaled size of the user's own unit. */
  public Assignment usersUnits(Data data) {
    double[] sizes = Arrays.stream(axes.units()).map(unit -> 1 / unit).toArray();
    double[][] recourse = new double[data.count()][];
    Arrays.fill(recourse, Arrays.copyOfRange(sizes, data.designSize(), sizes.length));
    return new Assignment(Arrays.copyOf(sizes, data.designSize()), recourse);
  }

  /** One sample's scaled recourse, in the units of the user's schema. */
  public double[] restoreRecourse(double[] scaled, Schema schema) {
    return restore(scaled, schema.recourse(), schema.design().size());
  }

  /** An answer to the scaled model, in the units of the user's schema. */
  public Answer restore(Answer answer, Schema schema) {
    Assignment assignment = answer.assignment();
    if (assignment != null && !axes.isPlain()) {
      double[][] scaled = assignment.recourse();
      double[][] recourse = new double[scaled.length][];
      Arrays.setAll(recourse, k -> restoreRecourse(scaled[k], schema));
      assignment = new Assignment(restore(assignment.design(), schema.design(), 0), recourse);
    }
    answer.counters().noteRootBound(answer.counters().rootBound() * lossUnit);
    return new Answer(
        answer.method(),
        answer.status(),
        assignment,
        answer.loss() * lossUnit,
        answer.bound() * lossUnit,
        answer.counters());
  }

  /** What one scaled unit of the loss is in the user's units. */
  public double lossUnit() {
    return lossUnit;
  }

  /** Whether it leaves the variables and the loss as the user wrote them. */
  public boolean isIdentity() {
    return lossUnit == 1 && axes.isPlain();
  }

  /** Whether the other gives the same scaled model. */
  public boolean sameAs(Scaling other) {
    return lossUnit == other.lossUnit && axes.sameAs(other.axes);
  }

  /** Whether it was made for a model with as many methods as this. */
  public boolean fits(Schema schema) {
    return rowUnits.shared().length == schema.statements().size() + 1;
  }

  Axes axes() {
    return axes;
  }

  RowUnits rowUnits() {
    return rowUnits;
  }

  private double[] restore(double[] scaled, List<Schema.Variable> variables, int first) {
    double[] values = new double[scaled.length];
    for (int i = 0; i < values.length; i++) {
      Schema.Variable variable = variables.get(i);
      values[i] =
          Math.max(variable.min(), Math.min(variable.max(), axes.toUser(first + i, scaled[i])))
              + 0.0;
    }
    return values;
  }
}
