package org.eventopt.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.eventopt.EventKey;
import org.eventopt.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReactorTrainTest {
  private static final Duration LIMIT = Duration.ofSeconds(60);
  private static final EventKey<ReactorTrainModel> EVENT = ReactorTrainModel.ON_SPECIFICATION;

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void onSmallVersionsTheLocalSearchIsWithinOnePercentOfTheProof(long seed) {
    ReactorTrainModel model = ReactorTrain.random(2, seed).count(10).timeLimit(LIMIT);
    ReactorTrainSolution exact = model.gap(0.005).solve();

    assertThat(exact.status()).isEqualTo(Status.OPTIMAL);
    assertThat(model.localOnly(true).solve().objective())
        .isBetween(exact.bound() - 1e-4, 1.01 * exact.bound());
  }

  @Test
  void theSearchAndBothSmoothApproximationsBeatCvar() {
    ReactorTrainModel model = ReactorTrain.random(2, 1).count(200).localOnly(true).timeLimit(LIMIT);
    double cautious = model.approximateByCvar(EVENT).solve().objective();

    for (ReactorTrainModel each :
        List.of(model, model.approximateBySigVar(EVENT), model.approximateByKernel(EVENT))) {
      ReactorTrainSolution solution = each.solve();
      assertThat(solution.probability(EVENT)).isBetween(0.9, 0.92);
      assertThat(solution.objective()).isLessThan(0.99 * cautious);
    }
  }
}
