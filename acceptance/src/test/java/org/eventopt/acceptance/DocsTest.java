package org.eventopt.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eventopt.processor.EventOptProcessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every Java block in the docs compiles, and every link leads somewhere. */
final class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern CLASS =
      Pattern.compile("^public (?:final )?class (\\w+)", Pattern.MULTILINE);
  private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]+))?\\)");

  /** A run of statements sees the grid example. */
  private static final String FRAME =
      """
      import java.nio.file.*;
      import java.time.*;
      import java.util.*;
      import org.eventopt.*;
      import org.eventopt.example.grid.*;
      class Snippet { void run(Grid grid, GridModel model) throws Exception { %s } }
      """;

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")), docs)
          .filter(page -> page.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  /** The module that has Spark on its class path compiles that page. */
  @Test
  void snippetsCompile() throws IOException {
    int count = 0;
    for (Path page : pages()) {
      Matcher block = BLOCK.matcher(page.endsWith("spark.md") ? "" : Files.readString(page));
      for (; block.find(); count++) {
        compile(block.group(1), folder.resolve("snippet" + count));
      }
    }
    assertThat(count).isGreaterThan(10);
  }

  @Test
  void theTutorialRuns() throws Exception {
    Matcher block = BLOCK.matcher(Files.readString(ROOT.resolve("docs/tutorial.md")));
    assertThat(block.find()).isTrue();
    compile(block.group(1), folder);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      // It ends with assertions of its own.
      loader
          .loadClass("Relief")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    }
  }

  @Test
  void theEpidemicRuns() throws Exception {
    Matcher block = BLOCK.matcher(Files.readString(ROOT.resolve("docs/domains.md")));
    assertThat(block.find()).isTrue();
    compile(block.group(1), folder);

    assertThat(run("Epidemic")).contains("days; fails from {t=", "On a fine mesh it holds for 0.7");
    assertThat(Files.readString(folder.resolve("epidemic.html")))
        .contains("Red marks where manageable fails.");
  }

  /** The page's programs run as a reader would run them, each in a process of its own. */
  @Test
  void theWorkflowRuns() throws Exception {
    String page = Files.readString(ROOT.resolve("docs/workflow.md"));
    for (Matcher block = BLOCK.matcher(page); block.find(); ) {
      compile(block.group(1), folder);
    }
    assertThat(run("Meter")).isEmpty();
    assertThat(Files.readAllLines(folder.resolve("meter.csv"))).hasSize(2 + 365 * 24 + 1);
    String study = run("ColdStore");
    assertThat(study).containsPattern("status +evaluated +OPTIMAL").contains("Hour[17:00].load");
    assertThat(figures(study, "probability(withinLimit)"))
        .satisfies(
            share -> {
              assertThat(share.get(0)).isLessThan(0.9);
              assertThat(share.get(1)).isGreaterThanOrEqualTo(0.95);
            });
    assertThat(figures(study, "validatedObjective")).hasSize(2).allMatch(cost -> cost > 0);
    String loaded = run("ColdStore", "plan.json");
    for (String variable : List.of("ColdStore.panels", "ColdStore.battery")) {
      assertThat(figures(loaded, variable)).containsExactly(figures(study, variable).get(1));
    }
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("The optimised design", ":00].withinLimit()");
  }

  private static List<Double> figures(String table, String name) {
    String line = table.lines().filter(its -> its.startsWith(name + " ")).findFirst().orElseThrow();
    return Stream.of(line.substring(name.length()).strip().split(" +"))
        .map(Double::valueOf)
        .toList();
  }

  private String run(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                folder + File.pathSeparator + System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    Path out = folder.resolve("out.txt");
    Path errors = folder.resolve("errors.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(errors)).isZero();
    return Files.readString(out);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    Matcher link = LINK.matcher(BLOCK.matcher(Files.readString(page)).replaceAll(""));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(Files.readString(target).replace('-', ' '))
            .containsIgnoringCase("# " + link.group(2).replace('-', ' '));
      }
    }
  }

  private static void compile(String code, Path into) throws IOException {
    Matcher named = CLASS.matcher(code);
    boolean whole = named.find();
    Path source =
        Files.createDirectories(into).resolve((whole ? named.group(1) : "Snippet") + ".java");
    Files.writeString(source, whole ? code : FRAME.replace("%s", code));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-processor",
                EventOptProcessor.class.getName(),
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                into.toString(),
                source.toString());
    assertThat(status).as("%s%n%s", code, messages.toString(StandardCharsets.UTF_8)).isZero();
  }
}
