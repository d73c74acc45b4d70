package org.eventopt.internal.decomposition.scenario;

import org.eventopt.spi.symbolic.Term;

/**
 * One sample as the decomposition holds it: the rows {@code B z + W y <= h} on the design z and the
 * recourse y. B and W are in the structure, which many samples may share.
 *
 * @param index its place in the data, or -1 for a fresh one
 * @param ownSides the sides that the layout does not hold for it
 * @param designLoss the part of its loss that does not depend on the recourse
 * @param leastCost the least cost of its recourse within the bounds alone
 */
@SuppressWarnings("ArrayRecordComponent")
public record Scenario(
    int index,
    RecourseStructure structure,
    SideLayout layout,
    double[] ownSides,
    Term designLoss,
    double leastCost) {

  /** h, the upper side of one of the structure's rows. */
  public double side(int row) {
    int place = layout.places()[row];
    return place < 0 ? layout.common()[row] : ownSides[place];
  }

  /**
   * About how many bytes it takes, with its recourse, and its structure if it is the first of that.
   */
  public double footprint() {
    double own = 150 + 8.0 * ownSides.length + 12.0 * structure.width() + 12.0 * designLoss.size();
    return own
        + (structure.members().size() == 1
            ? 16.0 * structure.space().size() + 100.0 * structure.rows().length
            : 0);
  }
}
