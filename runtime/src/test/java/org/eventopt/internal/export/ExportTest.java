package org.eventopt.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.eventopt.ModelException;
import org.eventopt.Solver;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Outcome;
import org.eventopt.internal.backend.Request;
import org.eventopt.internal.backend.loading.Backends;
import org.eventopt.internal.backend.scip.ScipFiles;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.symbolic.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class ExportTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final List<String> AWKWARD =
      List.of(
          "a",
          "A",
          "a_2",
          "e1",
          "End",
          "st",
          "free",
          "inflow",
          "2nd",
          "größe",
          "负荷",
          "x >= 1\n",
          "objective",
          "RHS",
          "line[3].flow",
          "n".repeat(400),
          "");

  @TempDir Path folder;
  private final Program program = new Program();

  private Term real(String name, double min, double max) {
    return Term.variable(program.addContinuous(min, max, Label.of(name)));
  }

  private double readBack(Program source, boolean negated, String extension) {
    Path file = folder.resolve("model." + extension);
    Export.write(source, negated, file);
    return ScipFiles.optimum(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps", "cip"})
  void aMaximumReadsBackUnderAGermanLocale(String extension) throws IOException {
    Term x = real("line[3].flow", -INF, INF);
    Term n = Term.variable(program.addVariable(-3, INF, true, new Label("trucks", 7)));
    int open = program.addBinary(Label.of("open"));
    program.addRow(Row.of(x.plus(1.5, n), -20.25, 4.75), Label.of("range"));
    program.addIndicator(open, true, Row.atMost(x, 6.5), Label.of("wide"));
    program.addIndicator(open, false, Row.equalTo(x, 0.5), Label.of("narrow"));
    // The maximum of x + n - open / 4 + 1000.5 is at x = 6.25, n = -1, open = 1.
    program.setObjective(x.plus(n).plus(-0.25, Term.variable(open)).plus(1000.5).negate());
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(readBack(program, true, extension)).isCloseTo(1005.5, within(1e-6));
    } finally {
      Locale.setDefault(before);
    }
    assertThat(Files.readString(folder.resolve("model." + extension)))
        .contains("line_3_flow", "trucks_s7", "range_lo", "4.75")
        .containsIgnoringCase("max");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps", "cip"})
  void randomProgramsWithAwkwardNamesKeepTheirOptimum(String extension) {
    Random random = new Random(3);
    int solved = 0;
    for (int round = 0; round < 40; round++) {
      Program source = randomProgram(random, 3);
      Outcome expected =
          Backends.choose(Solver.SCIP).solve(source, Request.until(Deadline.after(30)));
      double optimum = readBack(source, false, extension);
      if (expected.hasPoint()) {
        solved++;
        assertThat(optimum).as("round %d", round).isCloseTo(expected.objective(), within(1e-4));
      } else {
        assertThat(optimum).as("round %d", round).isNaN();
      }
    }
    assertThat(solved).isBetween(10, 39);
  }

  /** The optimum is SCIP's on the program itself, which no file has carried. */
  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps"})
  void cbcAndGlpkFindTheSameOptimum(String extension) {
    Random random = new Random(4);
    Path file = folder.resolve("model." + extension);
    int solved = 0;
    for (int round = 0; round < 60; round++) {
      Program source = randomProgram(random, 5);
      source = round % 10 == 0 ? source.withoutRows() : source;
      source.setOffset(round % 3 == 0 ? 0 : 100 * random.nextGaussian());
      if (round % 4 == 0) {
        int free = source.addVariable(-INF, INF, random.nextBoolean(), Label.of("free"));
        source.setCost(free, 1);
        source.addRow(
            Row.atLeast(Term.variable(free).plus(Term.variable(1)), -7.5), Label.of("floor"));
      }
      boolean maximise = round % 2 == 1;
      Outcome expected =
          Backends.choose(Solver.SCIP).solve(source, Request.until(Deadline.after(30)));
      Export.write(source, maximise, file);
      List<Double> found =
          maximise && extension.equals("mps")
              ? List.of(FreeSolvers.cbc(file, "-max"))
              : List.of(FreeSolvers.cbc(file), FreeSolvers.glpk(file));
      solved += expected.hasPoint() ? 1 : 0;
      for (double optimum : found) {
        assertThat(optimum)
            .as("round %d of %s", round, found)
            .isCloseTo(
                expected.hasPoint() ? (maximise ? -1 : 1) * expected.objective() : Double.NaN,
                within(1e-4));
      }
    }
    assertThat(solved).isBetween(15, 59);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps"})
  void theFileSaysWhatCbcAndGlpkCannotRead(String extension) throws IOException {
    Term x = real("x", 0, 5);
    program.addIndicator(
        program.addBinary(Label.of("on")), true, Row.atMost(x, 1), Label.of("low"));
    program.setObjective(x.negate());
    assertThat(readBack(program, true, extension)).isCloseTo(5, within(1e-6));
    String text = Files.readString(folder.resolve("model." + extension));
    assertThat(text).contains("indicator constraints, which CBC and GLPK lack");
    assertThat(text.contains("CBC ignores OBJSENSE")).isEqualTo(extension.equals("mps"));
  }

  /** Of its five rows, so many always hold, and the others have indicators. */
  private static Program randomProgram(Random random, int plain) {
    Supplier<Label> labels = () -> Label.of(AWKWARD.get(random.nextInt(AWKWARD.size())));
    Program program = new Program();
    program.addVariable(random.nextInt(4) == 3 ? 1 : 0, 1, true, labels.get());
    for (int j = 1; j < 9; j++) {
      double lower = random.nextInt(5) - 4.5;
      program.addVariable(lower, lower + 1 + random.nextInt(8), random.nextBoolean(), labels.get());
      program.setCost(j, random.nextGaussian());
    }
    for (int i = 0; i < 5; i++) {
      Term sum = Term.ZERO;
      for (int k = random.nextInt(7); k > 0; k--) {
        sum = sum.plus(random.nextGaussian(), Term.variable(random.nextInt(9)));
      }
      double side = random.nextInt(4) - 2.5;
      Row row =
          Row.of(
              sum,
              random.nextBoolean() ? -INF : side,
              random.nextBoolean() ? INF : side + 2 * random.nextInt(3));
      if (i < plain) {
        program.addRow(row, labels.get());
      } else {
        program.addIndicator(0, random.nextBoolean(), row, labels.get());
      }
    }
    return program;
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps", "cip"})
  void anEmptyProgramKeepsItsConstant(String extension) {
    program.setOffset(-2.5e-7);
    assertThat(readBack(program, false, extension)).isCloseTo(-2.5e-7, within(1e-15));
  }

  @Test
  void onlyCipHoldsNonlinearRows() throws IOException {
    Term x = real("x", 1, 8);
    Term y = real("y", 1, 8);
    Term z = real("z", 0, 8);
    program.addRow(Row.atLeast(x.log(), 1), Label.of("growth"));
    program.addRow(Row.atMost(x.times(y.plus(1).pow(-1)).times(3), Math.E), Label.of("ratio"));
    program.addRow(Row.equalTo(z.negate().plus(2).exp().negate(), -1), Label.of("decay"));
    program.setObjective(x.plus(y).plus(z));
    assertThat(readBack(program, false, "cip")).isCloseTo(Math.E + 4, within(1e-4));
    Path old = Files.writeString(folder.resolve("old.lp"), "kept");
    assertThatThrownBy(() -> Export.write(program, false, old))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("growth", ".cip");
    assertThat(old).hasContent("kept");
  }

  @Test
  void anUnknownExtensionListsTheKnownOnes() {
    assertThatThrownBy(() -> Export.write(program, false, folder.resolve("model.txt")))
        .hasMessageContaining(".lp, .mps or .cip");
  }
}
