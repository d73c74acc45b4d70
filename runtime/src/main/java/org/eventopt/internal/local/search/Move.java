package org.eventopt.internal.local.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A change of one group's selection.
 *
 * @param name the same for moves that are alike, so that one which has failed is not tried at once
 *     again
 * @param promise moves with more are tried first
 */
@SuppressWarnings("ArrayRecordComponent")
record Move(List<Integer> name, double promise, int[] enforced, int[] waived) {
  BitSet applyTo(BitSet selection) {
    BitSet changed = (BitSet) selection.clone();
    Arrays.stream(enforced).forEach(changed::clear);
    Arrays.stream(waived).forEach(changed::set);
    return changed;
  }

  /** Whether it shifts a run, which is tried before all else. */
  boolean isSlide() {
    return promise == Double.POSITIVE_INFINITY;
  }
}
