package org.eventopt.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MomentsTest {
  /** The usual table of Student's t. */
  @ParameterizedTest
  @CsvSource({"0.95,1,12.706", "0.95,4,2.776", "0.99,10,3.169", "0.9,30,1.697", "0.95,1e7,1.960"})
  void quantilesAreThoseOfTheTable(double confidence, double degrees, double expected) {
    assertThat(Moments.quantile(confidence, degrees)).isCloseTo(expected, within(6e-4));
  }

  /** 1 to 5 have the variance 2.5, however far from zero they lie. */
  @Test
  void aLargeOffsetCostsNoDigit() {
    Moments moments =
        Moments.NONE
            .plus(1e15 + 1)
            .plus(1e15 + 2)
            .plus(Moments.NONE.plus(1e15 + 3).plus(1e15 + 4).plus(1e15 + 5));
    assertThat(moments.mean()).isEqualTo(1e15 + 3);
    assertThat(moments.margin(0.95)).isCloseTo(2.776 * Math.sqrt(2.5 / 5), within(1e-3));
  }
}
