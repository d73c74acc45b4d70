package org.eventopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReshapingTest {
  private static final Samples HOURS =
      Samples.of(new double[][] {{1, 10}, {2, 20}, {3, 30}, {4, 40}}).named("load", "sun");

  @Test
  void aWindowHasOneColumnAfterTheOther() {
    Samples days = HOURS.windows(2);
    assertThat(days).isEqualTo(Samples.of(new double[][] {{1, 2, 10, 20}, {3, 4, 30, 40}}));
    assertThat(days.names()).containsExactly("load[0]", "load[1]", "sun[0]", "sun[1]");
    assertThat(days.split(2, 2))
        .containsExactly(HOURS.select("load").windows(2), HOURS.select("sun").windows(2));
  }

  @Test
  void aRemainderIsRefusedUnlessItIsDropped() {
    assertThatThrownBy(() -> HOURS.windows(3))
        .hasMessageContainingAll("1 are left over", "completeWindows(3)");
    assertThat(HOURS.completeWindows(3))
        .isEqualTo(Samples.of(new double[][] {{1, 2, 3, 10, 20, 30}}));
    assertThatThrownBy(() -> HOURS.completeWindows(5)).hasMessageContaining("no complete window");
    assertThatThrownBy(() -> HOURS.windows(0)).hasMessageContaining("1 or more");
    assertThatThrownBy(() -> HOURS.withWeights(1, 1, 1, 2).windows(2))
        .hasMessageContaining("weights");
  }

  @Test
  void aJoinKeepsNamesAndWeights() {
    Samples weighted = HOURS.withWeights(1, 2, 3, 4);
    Samples joined = Samples.join(HOURS.select("load"), weighted.select("sun"));
    assertThat(joined).isEqualTo(weighted);
    assertThat(joined.names()).containsExactly("load", "sun");
    assertThat(Samples.join(HOURS, HOURS).names()).isEmpty();
    assertThatThrownBy(() -> Samples.join(HOURS, HOURS.first(3)))
        .hasMessageContaining("4 and 3 rows");
    assertThatThrownBy(() -> Samples.join(weighted, HOURS.withWeights(4, 3, 2, 1)))
        .hasMessageContaining("different weights");
  }

  @Test
  void aShuffleKeepsEachRowWithItsWeight() {
    Samples all =
        Samples.of(
                IntStream.rangeClosed(1, 100)
                    .mapToObj(k -> new double[] {k})
                    .toArray(double[][]::new))
            .withWeights(IntStream.rangeClosed(1, 100).asDoubleStream().toArray());
    Samples shuffled = all.shuffled(1);
    assertThat(shuffled).isEqualTo(all.shuffled(1)).isNotEqualTo(all).isNotEqualTo(all.shuffled(2));
    assertThat(IntStream.range(0, 100).map(k -> (int) shuffled.row(k)[0]).sorted())
        .containsExactlyElementsOf(IntStream.rangeClosed(1, 100).boxed().toList());
    IntStream.range(0, 100)
        .forEach(k -> assertThat(shuffled.weight(k)).isEqualTo(shuffled.row(k)[0] / 5050));
    assertThat(HOURS.skip(3)).isEqualTo(Samples.of(new double[][] {{4, 40}}));
    assertThatThrownBy(() -> HOURS.skip(4)).hasMessageContaining("Skip 0 to 3");
  }

  @Test
  void thePartsOfADistributionAreItsColumns() {
    Distribution whole = Distribution.resampling(HOURS.windows(2));
    List<Distribution> parts = whole.split(1, 3);
    assertThat(Samples.join(parts.get(0).draw(50, 3), parts.get(1).split(2, 1).get(0).draw(50, 3)))
        .isEqualTo(whole.draw(50, 3).split(3, 1).get(0));
    assertThat(whole.draw(5, 1).names()).isEmpty();
    assertThatThrownBy(() -> whole.split(2, 3)).hasMessageContaining("add up to 4");
    assertThatThrownBy(() -> parts.get(0).sobol()).hasMessageContaining("before split");
  }
}
