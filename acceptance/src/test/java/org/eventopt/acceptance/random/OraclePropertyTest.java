package org.eventopt.acceptance.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.Method;
import org.eventopt.acceptance.random.Comparison.Result;
import org.eventopt.acceptance.random.Generator.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded models give the oracle's answer in ordinary units, rescaled and shifted. */
final class OraclePropertyTest {
  private final List<String> findings = new ArrayList<>();
  private final Comparison comparison = new Comparison(Duration.ofSeconds(60), findings::add);

  /** The stage must have proved some of the answers, so that a fallback cannot hide its loss. */
  @ParameterizedTest
  @CsvSource({
    "LOGIC, 30, mixed-integer master",
    "DESIGN, 15, box search",
    "RECOURSE, 15, box search",
    "PRICED, 15, mixed-integer master"
  })
  void eachFamilyAgrees(Family family, int models, String stage) {
    IntStream.range(0, models).forEach(seed -> comparison.run(family, seed));
    assertThat(findings).isEmpty();
    assertThat(comparison.count(Result.OPTIMAL)).isGreaterThan(2 * models);
    assertThat(comparison.proofs(stage)).isGreaterThan(models / 2);
  }

  @ParameterizedTest
  @CsvSource({"RECOURSE", "PRICED"})
  void relaxedChoicesSettleSomeModelsAndHandOverOthers(Family family) {
    IntStream.range(100, 130)
        .forEach(seed -> comparison.run(family, seed, List.of(Method.DECOMPOSITION)));
    assertThat(findings).isEmpty();
    assertThat(comparison.stages)
        .containsKeys(
            "relaxed choices PROVED: the bound meets the best design",
            "relaxed choices HANDED_OVER: the choices matter");
  }

  @Test
  void fleetsAgree() {
    IntStream.range(0, 60).forEach(seed -> comparison.run(FleetCase::new, seed));
    assertThat(findings).isEmpty();
    assertThat(comparison.count(Result.OPTIMAL)).isGreaterThan(80);
    assertThat(comparison.proofs("mixed-integer master")).isGreaterThan(40);
    assertThat(comparison.proofs("BIG_M")).isPositive();
    assertThat(comparison.stages.keySet())
        .anyMatch(stage -> stage.startsWith("discarding"))
        .noneMatch(stage -> stage.startsWith("whole samples PROVED: the bound"));
  }

  @Test
  void uncertainCoefficientsAgree() {
    IntStream.range(0, 40).forEach(seed -> comparison.run(Packing::new, seed));
    assertThat(findings).isEmpty();
    assertThat(comparison.count(Result.OPTIMAL)).isGreaterThan(45);
    assertThat(comparison.proofs("range search")).isGreaterThan(30);
    assertThat(comparison.proofs("mixed-integer master"))
        .as("squares in the cost")
        .isGreaterThan(6);
    assertThat(comparison.stages.keySet()).noneMatch(stage -> stage.startsWith("solver"));
  }

  @Test
  void networksAgree() {
    IntStream.range(0, 40).forEach(seed -> comparison.run(Pipelines::new, seed));
    assertThat(findings).isEmpty();
    assertThat(comparison.count(Result.OPTIMAL)).isGreaterThan(40);
    assertThat(comparison.proofs("mixed-integer master")).isGreaterThan(20);
  }

  @Test
  void roundedAmountsAgree() {
    IntStream.range(0, 30).forEach(seed -> comparison.run(Lots::new, seed));
    assertThat(findings).isEmpty();
    assertThat(comparison.count(Result.OPTIMAL)).isGreaterThan(40);
  }

  @Test
  void fiftySamplesMayFail() {
    IntStream.range(0, 15)
        .forEach(seed -> comparison.run(Family.CROWD, seed, List.of(Method.AUTO)));
    assertThat(findings).isEmpty();
    assertThat(comparison.stages.keySet()).anyMatch(stage -> stage.startsWith("tangents"));
    assertThat(comparison.proofs("tangents") + comparison.proofs("box search"))
        .isGreaterThan(comparison.solves() / 2);
  }

  /** Models that rounding may leave without a proof, but never with a wrong one. */
  @ParameterizedTest(name = "{3}")
  @CsvSource({
    "DESIGN, 10863, HULL, rounding keeps a row of the only disjunct from the bounds",
    "DESIGN, 30246, BIG_M, one scaling finds an optimum and another no bound"
  })
  void borderlineModelsAreNotWrong(Family family, int seed, Method method, String reason) {
    comparison.run(family, seed, List.of(method));
    assertThat(comparison.count(Result.WRONG)).as(reason + ": " + findings).isZero();
    assertThat(comparison.count(Result.OPTIMAL)).isPositive();
  }

  /** Models that are hard for the reason given. */
  @ParameterizedTest(name = "{3}")
  @CsvSource({
    "PRICED, 3103, HULL, the solver's cuts from a huge M cut off the optimum",
    "RECOURSE, 4027, BRANCH_AND_BOUND, rounding keeps the rows of the only design apart",
    "RECOURSE, 1056, DECOMPOSITION, the design's last digits break a sample's constraint",
    "RECOURSE, 1007, DECOMPOSITION, the solver gives up on indicators over a wide bound",
    "DESIGN, 10421, BIG_M, the solver's presolve probes indicators over a wide bound",
    "PRICED, 10474, INDICATOR, the solver's presolve aggregates the slack of an indicator",
    "PRICED, 10694, INDICATOR, the solver loses the optimum beside rescaled indicators",
    "RECOURSE, 10197, BRANCH_AND_BOUND, rounding keeps the rows of the best disjunct apart",
    "RECOURSE, 20172, MULTIPLE_BIG_M, an exact M magnifies the rounding of another disjunct",
    "PRICED, 30021, BIG_M, the last digit of a shifted side cuts off the only design",
    "RECOURSE, 30613, HULL, the last digit of a side inside a maximum cuts off the optimum",
    "DESIGN, 30655, CUTTING_PLANES, the last digit of a side on an integer cuts off the optimum",
    "RECOURSE, 30633, HULL, a third search loses the point that the second has found",
    "PRICED, 30764, DECOMPOSITION, the solver calls an unbounded master optimal",
    "PRICED, 50333, HULL, both of the solver's searches lose the optimum beside a huge M",
    "PRICED, 60456, DECOMPOSITION, origins far from the design cancel the objective's digits",
    "PRICED, 61221, DECOMPOSITION, presolve rounds a relaxed binary with a huge M to zero",
    "PRICED, 61500, DECOMPOSITION, a wide bound would give the master a huge M",
    "RECOURSE, 70553, HULL, all of the solver's searches lose an optimum at a wide bound",
    "DESIGN, 21, BIG_M, only indicators bound the objective",
    "CROWD, 2106, AUTO, many samples may fail and there is no bound"
  })
  void hardModelsAgree(Family family, int seed, Method method, String reason) {
    comparison.run(family, seed, List.of(method));
    assertThat(findings).as(reason).isEmpty();
    assertThat(comparison.solves()).isPositive();
  }
}
