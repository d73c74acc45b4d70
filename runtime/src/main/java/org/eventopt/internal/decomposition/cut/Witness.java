package org.eventopt.internal.decomposition.cut;

import java.util.BitSet;

/** A recourse with which a sample held, and the guards that it had off. It often serves again. */
@SuppressWarnings("ArrayRecordComponent")
public record Witness(double[] recourse, BitSet off) {
  /** Shared by all that have no guard off. Nobody writes to it. */
  public static final BitSet NONE_OFF = BitSet.valueOf(new long[0]);
}
