package org.eventopt.acceptance.trust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eventopt.Distribution;
import org.eventopt.Method;
import org.eventopt.Results;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens the report in Chromium, and reads the page as its scripts have left it. */
class ReportTest {
  @TempDir Path folder;

  @Test
  void everyFigureIsDrawn() throws IOException, InterruptedException {
    List<BandSolution> solutions =
        BandModel.of(new Band())
            .value(Distribution.uniform(0, 1))
            .sweep()
            .methods(Method.BIG_M, Method.HULL)
            .alphas(BandModel.BELOW, 0.9, 1)
            .alphas(BandModel.ABOVE, 0.7, 0.8, 0.9)
            .solve();
    Results results = Results.of(solutions);
    for (BandSolution solution : solutions) {
      results = results.with(solution, solution.validate(BandModel.ABOVE, 500));
    }
    String page = render(results, "Bands");
    assertThat(chart(page, "frontiers"))
        .contains(
            "<svg", ">α of above<", ">Band.width()<", "stroke=\"#0072b2\"", "stroke=\"#d55e00\"");
    assertThat(chart(page, "validated")).contains(">promised α<", "fill=\"#d55e00\"");
    assertThat(chart(page, "times")).contains(">0.9, big-m<", ">1, hull<");
    assertThat(chart(page, "profiles")).contains(">big-m<", ">hull<");
    assertThat(page)
        .contains("12 of 12 points proved optimal", "<span>α of below</span><button", "Band.high");
    assertThat(page.split("<tr>", -1)).hasSize(1 + 1 + 12);
  }

  @Test
  void namesStayText() throws IOException, InterruptedException {
    PumpSolution solution =
        PumpModel.of(new Pump())
            .need(ValidationTest.column(0.5))
            .leak(ValidationTest.column(0))
            .solve();
    String page = render(Results.of(List.of(solution, solution)), "</title><b>$1 {{table}}");
    assertThat(chart(page, "frontiers"))
        .contains("α of quiet&lt;/script&gt;&lt;img src=x&gt;{{data}}x");
    assertThat(chart(page, "validated")).contains("No design has been validated.");
    assertThat(page)
        .contains("<h1>&lt;/title&gt;&lt;b&gt;$1 {{table}}</h1>")
        .doesNotContain("<img src=x", "<b>$1");
  }

  @Test
  void aSingleSolutionShowsItsDesignCostsAndFailures() throws IOException, InterruptedException {
    Pump pump = new Pump();
    pump.size = 0.45;
    PumpSolution today =
        PumpModel.of(pump)
            .need(ValidationTest.column(0.1, 0.5, 0.2, 0.7))
            .leak(ValidationTest.column(0, 0, 0, 0))
            .evaluate();
    String page = render(Results.of(List.of(today)), "Today");
    assertThat(page)
        .contains(
            "The evaluated design",
            ">Pump.size</td><td class=\"number\">0.45<",
            "Least 0.55 · median 0.65",
            "greatest 1.15",
            ">Pump.quiet()</td><td class=\"number\">2</td><td class=\"text wraps\">1, 3<")
        .doesNotContain("Frontiers by logic");
    assertThat(
            page.substring(
                page.indexOf("<div id=\"spread0\""), page.indexOf("<div id=\"failures0\"")))
        .contains("<svg", "fill=\"#0072b2\"", ">an event fails<");
    assertThat(page.substring(page.indexOf("<div id=\"failures0\""), page.indexOf("<footer")))
        .contains("<svg", ">Pump.quiet()</text>");
  }

  /** A front that moves along a line, and must stay behind 1.5. */
  @Model
  static final class Front {
    @InfiniteParam(name = "time", min = 0, max = 2, points = 5)
    double t;

    @InfiniteParam(min = 0, max = 1, points = 3)
    double x;

    @Variable(over = "time")
    double place;

    @Variable(over = {"time", "x"})
    double heat;

    @Constraint
    boolean moves() {
      return place == t && heat == t * x;
    }

    @Event(alpha = 0.5)
    boolean behind() {
      return place <= 1.5;
    }

    @Event(alpha = 0.5)
    boolean cool() {
      return heat <= 1.25;
    }
  }

  @Test
  void functionsArePlottedWithWhereTheirEventFails() throws IOException, InterruptedException {
    String page =
        render(
            Results.of(
                List.of(FrontModel.of(new Front()).timeLimit(Duration.ofSeconds(60)).solve())),
            "Front");
    int map = page.indexOf("<svg class=\"heat\"");

    assertThat(page).contains("\"stretches\":[[1.75,2.0,1.0]]");
    assertThat(page.substring(page.indexOf("<div id=\"line0\""), map))
        .contains("stroke=\"#0072b2\"", "fill=\"#d55e00\"", ">time<");
    assertThat(page.substring(map, page.indexOf("<footer")).split("<circle", -1)).hasSize(1 + 2);
  }

  private static String chart(String page, String id) {
    int start = page.indexOf("<div id=\"" + id + "\"");
    return page.substring(start, page.indexOf("<figcaption>", start));
  }

  private String render(Results results, String title) throws IOException, InterruptedException {
    Path file = folder.resolve("report.html");
    results.writeReport(file, title);
    assertThat(Files.readString(file))
        .contains("default-src 'none'")
        .doesNotContain("<script src", "<link");
    Optional<Path> browser =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .map(dir -> Path.of(dir, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(browser.isPresent(), "chromium is not on the PATH");
    List<String> command =
        new ArrayList<>(
            List.of(
                browser.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--enable-logging=stderr",
                "--window-size=1300,1200",
                "--user-data-dir=" + folder.resolve("profile")));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.addAll(List.of("--dump-dom", file.toUri().toString()));
    Path page = folder.resolve("page.html");
    Path log = folder.resolve("log.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(page.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readString(log)).as("errors of the page").doesNotContain(":CONSOLE");
    return Files.readString(page);
  }
}
