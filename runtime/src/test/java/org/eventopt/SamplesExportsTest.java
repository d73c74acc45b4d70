package org.eventopt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as other systems export them: with dates, notes, units and totals. */
class SamplesExportsTest {
  private static final Samples CLEAN =
      Samples.of(new double[][] {{10.5, 2}, {20, 4.25}, {31, 0}, {7, 1200}});
  private static final String HEADER = "date,load,sun\n";
  private static final String ROWS =
      "2024-01-01,10.5,2\n2024-01-02,20,4.25\n2024-01-03,31,0\n2024-01-04,7,1200\n";
  private static final String FILE = HEADER + ROWS;
  private static final String DAYS = HEADER + "Mon,10.5,2\nTue,20,4.25\nWed,31,0\nThu,7,1200\n";
  private static final String WIDE =
      "n,time,site,sun,weight,load,note\n1,2024-01-01 00:00,Köln,2,70,10.5,ok\n2,2024-01-01 01:00,Köln,4.25,71,20,\n3,2024-01-01 02:00,Köln,0,72,31,\"meter 7, total failure\"\n4,2024-01-01 03:00,Köln,1200,73,7,average\n";

  @TempDir Path folder;

  private Path file(String text) {
    return file(text, StandardCharsets.UTF_8);
  }

  private Path file(String text, Charset charset) {
    try {
      return Files.writeString(folder.resolve("export.csv"), text, charset);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text as Unix, Windows and spreadsheets of two countries save it. */
  private List<Supplier<Path>> savings(String text) {
    String windows = text.replace("\n", "\r\n");
    return List.of(
        () -> file(text),
        () -> file("\uFEFF" + windows),
        () -> file(windows.replace(',', ';').replace('.', ','), StandardCharsets.UTF_16),
        () -> file(windows.replace(',', '\t'), StandardCharsets.UTF_16LE),
        () -> file("Meter export\n\n" + text));
  }

  static Stream<String> exports() {
    return Stream.of(
        FILE,
        FILE.replaceAll("(?m)^([^,]+),(.*)$", "$2,$1"),
        FILE.replaceAll("(?m)^([^,]+),([^,]+),(.*)$", "$2,$1,$3"),
        FILE.replace("\n", ",north\n").replace("sun,north", "sun,site"),
        FILE.replaceAll("2024-01-0(\\d)", "$1 Jan 2024"),
        HEADER + ",kW,W/m2\n" + ROWS,
        HEADER + "yyyy-mm-dd,kW,kW\n" + ROWS,
        HEADER + "[-],[crates],[lux]\n" + ROWS,
        "load,sun\nMW,%\n" + ROWS.replaceAll("(?m)^[^,]+,", ""),
        FILE + "Total,68.5,1206.25\n",
        FILE + "\nGRAND TOTAL:,69,1206\n",
        FILE + "Total,,1206.25\n",
        FILE + "Summe,68.5,1206.25\nMittelwert,17.125,301.56\nMax,31,1200\n",
        FILE + "Average,17.1,301.6\n",
        FILE + "All four,68.5,1206.25\n",
        FILE + ",68.5,1206.25\n",
        FILE + "2024,68.5,1206.25\n",
        FILE.replace("4.25\n", "4.25\nSubtotal,30.5,6.25\n")
            + "Subtotal,38,1200\nTotal,68.5,1206.25\n",
        HEADER + "Total,68.5,1206.25\n" + ROWS,
        DAYS + "Week,68.5,1206.25\n",
        DAYS + "Total demand,68.5,1206.25\n",
        HEADER + "calm,10.5,2\nwindy,20,4.25\nTotal outage,31,0\nstorm,7,1200\n",
        (DAYS + "Total,68.5,1206.25\n").replaceAll("(?m)^([^,]+),(.*)$", "$2,$1"),
        "t,load,sun\n1,10.5,2\n2,20,4.25\n3,31,0\n4,7,1200\nTotal,68.5,1206.25\n",
        "id,load,sun\n1,10.5,2\n2,20,4.25\n3,31,0\n4,7,1200\n,68.5,1206.25\n");
  }

  @ParameterizedTest
  @MethodSource("exports")
  void everyExportEqualsTheCleanFile(String text) {
    for (Supplier<Path> saved : savings(text)) {
      Samples samples = Samples.csv(saved.get());
      assertThat(samples).isEqualTo(CLEAN);
      assertThat(samples.names()).containsExactly("load", "sun");
      assertThat(Samples.csv(saved.get(), "load", "sun")).isEqualTo(CLEAN);
      assertThat(Samples.csvColumns(saved.get(), "load", "sun")).isEqualTo(CLEAN);
    }
  }

  @Test
  void namedColumnsAreReadWhateverElseIsThere() {
    for (Supplier<Path> saved : savings(WIDE)) {
      assertThat(Samples.csvColumns(saved.get(), "Load", "sun")).isEqualTo(CLEAN);
    }
    assertThat(Samples.csvColumns(file("date,101,102\n" + ROWS), "101", "102")).isEqualTo(CLEAN);
    assertThat(Samples.csv(file("date,101,102\n" + ROWS)).names()).containsExactly("101", "102");
    assertThatThrownBy(() -> Samples.csvColumns(file(WIDE), "load", "wind"))
        .hasMessageContainingAll("no column 'wind'", "'sun'");
    assertThatThrownBy(() -> Samples.csvColumns(file(WIDE.replace("weight", "LOAD")), "load"))
        .hasMessageContaining("stands twice");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(
            "case,a\nlow,80\nMean,100\nhigh,130\n",
            "line 3, column 1: the row is labelled 'Mean'",
            "another label"),
        Arguments.of(
            FILE.replace("2024-01-03", "Total so far"), "labelled 'Total so far'", "not the sums"),
        Arguments.of(
            "site,a\nash,1\nelm,2\noak,3\nfir,4\nyew,5\nwood,15\n",
            "'wood', holds the sums",
            "move it up"),
        Arguments.of(
            "date,a\n2024-01-01,5%\n2024-01-02,7.5%\n",
            "line 2, column 2: '5%' is a percentage", "PERCENT_AS_SHARE"),
        Arguments.of("a,b\n1,\"$1,200\"\n2,$3\n", "'$1,200' has the currency $", "IGNORE_CURRENCY"),
        Arguments.of("a;b\n1;12,50 €\n2;3,00 €\n", "has the currency €", "IGNORE_CURRENCY"),
        Arguments.of("a,b\nUSD 4,1\nUSD 5,2\n", "has the currency USD", "IGNORE_CURRENCY"),
        Arguments.of("a,b\n1,5 kW\n2,6 kW\n", "'5 kW' is not a number", "csvColumns"),
        Arguments.of(
            "a,b\n" + "1,offline\n".repeat(200) + "2,6\n",
            "line 202, column 2: '6' is a number",
            "csvColumns"),
        Arguments.of(
            FILE.replace("20,", ","),
            "line 3, column 2: the cell is empty",
            "DROP_INCOMPLETE_ROWS"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aFaultNamesItsCauseAndWhatHelps(String text, String cause, String fix) {
    assertThatThrownBy(() -> Samples.csv(file(text)))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll(cause, fix);
  }

  @Test
  void aLastRowThatHappensToBeTheSumStays() {
    Samples rising = Samples.of(new double[][] {{1, 10}, {2, 20}, {3, 30}});
    for (String labels :
        List.of("s1 s2 s3", "Mon Tue Wed", "low mid high", "2024-01 2024-02 2024-03")) {
      assertThat(
              Samples.csv(
                  file(
                      "k,a,b\n%s,1,10\n%s,2,20\n%s,3,30\n"
                          .formatted((Object[]) labels.split(" ")))))
          .isEqualTo(rising);
    }
    Path written = folder.resolve("written.csv");
    rising.named("total", "mean").writeCsv(written);
    assertThat(Samples.csv(written)).isEqualTo(rising);
    assertThat(Samples.csvColumns(written, "total", "mean")).isEqualTo(rising);
  }

  @Test
  void aColumnThatAlwaysSaysTotalIsACategory() {
    assertThat(Samples.csv(file("kind,load,sun\n" + ROWS.replaceAll("(?m)^[^,]+", "Total"))))
        .isEqualTo(CLEAN);
  }

  @Test
  void symbolsAreReadOnRequest() {
    Set<Samples.CsvOption> symbols =
        Set.of(Samples.CsvOption.PERCENT_AS_SHARE, Samples.CsvOption.IGNORE_CURRENCY);
    assertThat(
            Samples.csvColumns(
                file("a,b\n7.3%,\"$1,200.50\"\n-2 %,($4)\n0,-$1\n"), symbols, "a", "b"))
        .isEqualTo(Samples.of(new double[][] {{0.073, 1200.5}, {-0.02, -4}, {0, -1}}));
    assertThatThrownBy(() -> Samples.csvColumns(file("a\n$1\n€2\n"), symbols, "a"))
        .hasMessageContaining("'€2' does not fit");
    assertThatThrownBy(() -> Samples.csvColumns(file("a\n5%\n7\n"), symbols, "a"))
        .hasMessageContaining("'7' does not fit");
  }

  @Test
  void aDroppedRowCostsItsWindowAndShiftsNoOther() {
    Path gaps = file("t,a,b\n0,,x\n1,1,x\n2,2,\n3,3,x\n4,4,x\n5,NaN,x\n6,6,x\n7,7,x\n8,8,x\n");
    Samples rows = Samples.csvColumns(gaps, Set.of(Samples.CsvOption.DROP_INCOMPLETE_ROWS), "a");
    assertThat(rows.count()).isEqualTo(7);
    assertThat(rows.completeWindows(2)).isEqualTo(Samples.of(new double[][] {{2, 3}, {6, 7}}));
    assertThatThrownBy(() -> rows.windows(7)).hasMessageContaining("completeWindows(7)");
    assertThatThrownBy(() -> Samples.join(rows, Samples.csvColumns(gaps, "t").first(7)))
        .hasMessageContaining("no longer belong together");
    assertThatThrownBy(() -> Samples.csvColumns(gaps, "a"))
        .hasMessageContaining("line 2, column 2: the cell is empty");
  }
}
