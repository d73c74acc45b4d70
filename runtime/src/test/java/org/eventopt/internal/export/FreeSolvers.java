package org.eventopt.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs CBC and GLPK on a file. Each gives the optimum, or NaN if it finds the program infeasible.
 */
final class FreeSolvers {
  private FreeSolvers() {}

  static double cbc(Path file, String... options) {
    Path result = file.resolveSibling("cbc.txt");
    List<String> command = new ArrayList<>(List.of("cbc", file.toString(), "-sec", "30"));
    command.addAll(List.of(options));
    command.addAll(List.of("-solve", "-solution", result.toString()));
    String first = run(command, result).lines().findFirst().orElse("");
    if (first.toLowerCase(Locale.ROOT).contains("infeasible")) {
      return Double.NaN;
    }
    assertThat(first).startsWith("Optimal");
    return Double.parseDouble(first.substring(first.lastIndexOf(' ') + 1));
  }

  static double glpk(Path file) {
    Path result = file.resolveSibling("glpk.txt");
    String text =
        run(
            List.of(
                "glpsol",
                file.toString().endsWith(".lp") ? "--lp" : "--freemps",
                file.toString(),
                "--tmlim",
                "30",
                "--nopresol",
                "-o",
                result.toString()),
            result);
    Matcher objective =
        Pattern.compile("Status: +(INTEGER )?OPTIMAL\\s+Objective: +\\S+ = (\\S+)").matcher(text);
    if (objective.find()) {
      return Double.parseDouble(objective.group(2));
    }
    assertThat(text).containsPattern("Status: .*(EMPTY|INFEASIBLE|UNDEFINED)");
    return Double.NaN;
  }

  private static String run(List<String> command, Path result) {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, command.get(0)))),
        command.get(0) + " is not on the PATH");
    try {
      Path log = result.resolveSibling("log.txt");
      Files.deleteIfExists(result);
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      try {
        assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
      } finally {
        process.destroyForcibly();
      }
      assertThat(result).as(Files.readString(log)).exists();
      assertThat(Files.readString(log)).doesNotContain("Bad image", "Invalid", "ERROR");
      return Files.readString(result);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
