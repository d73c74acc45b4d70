package org.eventopt.internal.decomposition.scenario;

import java.util.Arrays;

/**
 * Which rows' sides differ from sample to sample. Most do not, such as a capacity, so those are
 * kept once. Nobody writes to the arrays.
 *
 * @param places for each row, the place of its side among a sample's own; -1 if it is common
 * @param count how many sides a sample has of its own
 */
@SuppressWarnings("ArrayRecordComponent")
public record SideLayout(double[] common, int[] places, int count) {
  static final SideLayout NO_ROWS = new SideLayout(new double[0], new int[0], 0);

  /** This layout if it can hold the sides, and otherwise one that can. */
  SideLayout holding(double[] sides) {
    if (sides.length != common.length) {
      int[] none = new int[sides.length];
      Arrays.fill(none, -1);
      return new SideLayout(sides, none, 0);
    }
    int[] wider = places;
    int size = count;
    for (int r = 0; r < sides.length; r++) {
      if (places[r] < 0 && sides[r] != common[r]) {
        wider = size == count ? places.clone() : wider;
        wider[r] = size++;
      }
    }
    return size == count ? this : new SideLayout(common, wider, size);
  }

  double[] own(double[] sides) {
    double[] own = new double[count];
    for (int r = 0; r < sides.length; r++) {
      if (places[r] >= 0) {
        own[places[r]] = sides[r];
      }
    }
    return own;
  }
}
