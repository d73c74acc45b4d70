package org.eventopt.acceptance.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eventopt.EventKey;
import org.eventopt.ModelBuilder;
import org.eventopt.ModelException;
import org.eventopt.Results;
import org.eventopt.Solution;
import org.eventopt.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SmoothingTest {
  enum Kind {
    SIGVAR("SigVaR"),
    KERNEL("kernel");

    final String title;

    Kind(String title) {
      this.title = title;
    }

    <M extends ModelBuilder<M, S>, S extends Solution<M>> M of(M model, EventKey<M> event) {
      return (this == SIGVAR ? model.approximateBySigVar(event) : model.approximateByKernel(event))
          .timeLimit(Small.LIMIT);
    }
  }

  private static PlotModel plot() {
    return PlotModel.of(new Small.Plot())
        .need(Small.upTo(100))
        .alpha(PlotModel.COVERS, 0.81)
        .timeLimit(Small.LIMIT);
  }

  @Test
  void cvarCoversTheMeanOfTheWorstNeeds() {
    PlotSolution cautious = plot().approximateByCvar(PlotModel.COVERS).localOnly(true).solve();

    assertThat(cautious.objective()).isCloseTo(4 * Math.sqrt(91), within(1e-6));
    assertThat(cautious).asString().endsWith("(CVaR approximation)");
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aSmoothDesignMeetsTheEventNearTheOptimumAndIsLabelled(Kind kind, @TempDir Path folder)
      throws IOException {
    PlotSolution smooth = kind.of(plot(), PlotModel.COVERS).solve();

    assertThat(smooth.objective()).isBetween(36 - 1e-6, 1.01 * 36);
    assertThat(smooth.probability(PlotModel.COVERS)).isGreaterThanOrEqualTo(0.81);
    assertThat(smooth.status()).isEqualTo(Status.FEASIBLE);
    assertThat(smooth.isApproximation()).isTrue();
    assertThat(smooth).asString().endsWith("(" + kind.title + " approximation)");
    assertThat(Small.stages(smooth)).anyMatch(stage -> stage.endsWith("of smoothing"));
    Results.of(List.of(smooth)).writeReport(folder.resolve("page.html"), "Plot");
    assertThat(Files.readString(folder.resolve("page.html")))
        .contains(kind.title + " approximation")
        .doesNotContain("CVaR");
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void itTakesAnOrAndACount(Kind kind) {
    SourcesModel model =
        SourcesModel.of(new Small.Sources()).need(Small.upTo(100)).alpha(SourcesModel.MET, 0.81);

    SourcesSolution smooth = kind.of(model, SourcesModel.MET).solve();

    assertThat(smooth.objective()).isBetween(18 - 1e-6, 1.01 * 18);
    assertThat(smooth.probability(SourcesModel.MET)).isGreaterThanOrEqualTo(0.81);
    assertThatThrownBy(
            () ->
                model
                    .approximateByCvar(SourcesModel.MET)
                    .localOnly(true)
                    .timeLimit(Small.LIMIT)
                    .solve())
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("approximateBySigVar");
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void itNeedsNoDesignFromCvar(Kind kind) {
    // No plot covers the mean of the worst needs, and 9 of 10 need at most 9.
    PlotModel model =
        PlotModel.of(new Small.Plot())
            .need(Small.column(1, 2, 3, 4, 5, 6, 7, 8, 9, 1e5))
            .alpha(PlotModel.COVERS, 0.8);

    assertThat(kind.of(model, PlotModel.COVERS).solve().objective())
        .isBetween(4 * Math.sqrt(8) - 1e-6, 1.1 * 12);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void itTakesIntegersAndRecourse(Kind kind) {
    DrainageModel model =
        DrainageModel.of(new Small.Drainage()).rain(Small.column(2, 3.5, 4, 5, 5.5, 6, 8, 9));

    assertThat(kind.of(model, DrainageModel.DRY).solve().probability(DrainageModel.DRY))
        .isGreaterThanOrEqualTo(0.75);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void theEndsOfAlphaNeedNoSmoothing(Kind kind) {
    assertThat(
            kind.of(plot(), PlotModel.COVERS).frontier(PlotModel.COVERS, 1, 0).stream()
                .mapToDouble(Solution::objective)
                .toArray())
        .containsExactly(new double[] {40, 0}, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void thereIsNoSingleProgramToExport(Kind kind, @TempDir Path folder) {
    assertThatThrownBy(() -> kind.of(plot(), PlotModel.COVERS).export(folder.resolve("plot.cip")))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("several solves", "Leave out");
  }
}
