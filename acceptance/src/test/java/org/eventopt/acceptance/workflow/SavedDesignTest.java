package org.eventopt.acceptance.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eventopt.acceptance.workflow.Given.LIMIT;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eventopt.ModelException;
import org.eventopt.annotations.Label;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The file of version 1 was made from the documented format, without our own writer. */
class SavedDesignTest {
  static final class Tank {
    @Label final String name;

    @Variable(min = 0, max = 5)
    double litres = 4;

    @Variable boolean lid;

    Tank(String name) {
      this.name = name;
    }
  }

  @Model
  static final class Yard {
    enum Paint {
      RED,
      GREEN
    }

    final List<Tank> tanks;
    @Variable Paint paint = Paint.RED;

    @Variable(min = 0)
    long bolts = 1;

    @Variable(min = -5, max = 5)
    final int[] posts = {1, 1};

    Yard(String... names) {
      tanks = Stream.of(names).map(Tank::new).toList();
    }

    List<Object> values() {
      return List.of(
          paint,
          bolts,
          posts[0],
          posts[1],
          tanks.stream().map(tank -> tank.litres + " " + tank.lid).toList());
    }
  }

  private static final String SOUTH = "Süd \"2\"";
  private static final List<Object> SAVED =
      List.of(Yard.Paint.GREEN, 5_000_000_000L, -3, 2, List.of("1.0E-7 false", "0.1 true"));

  @TempDir Path folder;

  private static String version1() throws IOException {
    try (InputStream in = SavedDesignTest.class.getResourceAsStream("design-v1.json")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  private List<Object> applied(String text, Charset charset) throws IOException {
    Yard yard = new Yard("north", SOUTH);
    YardModel.of(yard).applyDesign(Files.writeString(folder.resolve("design.json"), text, charset));
    return yard.values();
  }

  private void assertRefused(Yard yard, String text, String... causes) throws IOException {
    Path file = Files.writeString(folder.resolve("design.json"), text);
    List<Object> before = yard.values();
    assertThatThrownBy(() -> YardModel.of(yard).applyDesign(file))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll(causes);
    assertThat(yard.values()).isEqualTo(before);
  }

  @Test
  void version1OpensHoweverAnEditorHasSavedIt() throws IOException {
    String text = version1();
    assertThat(applied(text, StandardCharsets.UTF_8)).isEqualTo(SAVED);
    assertThat(applied("\uFEFF" + text.replace("\n", "\r\n"), StandardCharsets.UTF_8))
        .isEqualTo(SAVED);
    assertThat(applied(text, StandardCharsets.UTF_16)).isEqualTo(SAVED);
    assertThat(applied(text, Charset.forName("windows-1252"))).isEqualTo(SAVED);
    assertThat(
            applied(
                text.replaceAll("\n *", "").replace("1e-07", "0.00000010").replace("ü", "\\u00fc"),
                StandardCharsets.UTF_8))
        .isEqualTo(SAVED);
  }

  @Test
  void whatIsWrittenIsThatFormat() throws IOException {
    Yard yard = new Yard(SOUTH, "north");
    YardModel.of(yard).applyDesign(Files.writeString(folder.resolve("old.json"), version1()));
    Path file = folder.resolve("new.json");
    YardModel.of(yard).timeLimit(LIMIT).evaluate().writeDesign(file);
    String written = Files.readString(file);
    assertThat(written.replace("1.0E-7", "1e-07").replace(",\n", "\n").lines())
        .containsExactlyInAnyOrderElementsOf(version1().replace(",\n", "\n").lines().toList());
    assertThat(applied(written, StandardCharsets.UTF_8)).isEqualTo(SAVED);
  }

  @Test
  void aFileThatIsCutAnywhereChangesNothing() throws IOException {
    String text = version1().strip();
    for (int length = 0; length < text.length(); length++) {
      assertRefused(
          new Yard("north", SOUTH), text.substring(0, length), length == 0 ? "empty" : "cut short");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "0.1,|0.2,|edited",
        "0.1,|7,|.litres is 7, but must be in [0.0, 5.0]",
        "0.1,|null,|must be a number",
        "0.1,|NaN,|not valid JSON at line 6",
        "-3|-2.5|Yard.posts[0] is -2.5, but must be a whole number",
        "true|1|must be true or false",
        "GREEN|BLUE|must be one of [RED, GREEN]",
        "\"Yard.bolts\"|\"Yard.paint\"|\"Yard.paint\" twice",
        "\"version\": 1|\"version\": 2|format version 2",
        "\"model\": \"Yard\"|\"model\": \"Farm\"|for the model \"Farm\"",
        "\"checksum\"|\"sum\"|no key \"sum\"",
        "eventopt-design|results|not a saved design"
      })
  void anEditedFileChangesNothing(String before, String after, String cause) throws IOException {
    assertRefused(new Yard("north", SOUTH), version1().replace(before, after), cause);
  }

  @Test
  void otherObjectsAreNamed() throws IOException {
    assertRefused(
        new Yard("west", SOUTH),
        version1(),
        "the file lacks Tank[west].litres",
        "the model has no Tank[north].lid");
    assertThatThrownBy(() -> YardModel.of(new Yard()).applyDesign(folder.resolve("none.json")))
        .hasMessageContaining("no such file");
  }
}
