package org.eventopt;

import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.internal.csv.CsvRequest;
import org.eventopt.internal.csv.SampleReader;
import org.eventopt.internal.csv.SampleWriter;
import org.eventopt.internal.io.AtomicFile;
import org.eventopt.internal.sampling.ColumnNames;
import org.eventopt.internal.sampling.Reshaping;
import org.eventopt.internal.sampling.SampleTable;
import org.eventopt.internal.sampling.SharedSecrets;
import org.eventopt.internal.sampling.Weights;
import org.jspecify.annotations.Nullable;

/**
 * Samples of an uncertain field: one row for each sample, one column for each value. Immutable.
 * Unless they are given weights, all rows are equally likely.
 */
public final class Samples implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * What {@link #csvColumns(Path, Set, String...)} may do to a file that it would otherwise refuse.
   */
  public enum CsvOption {
    /** Leaves out a row in which a named column is empty or holds a mark such as NaN or N/A. */
    DROP_INCOMPLETE_ROWS,
    /** Reads {@code 12%} as 0.12. */
    PERCENT_AS_SHARE,
    /** Reads {@code $1,200} as 1200. A column must keep to one currency. */
    IGNORE_CURRENCY
  }

  static {
    SharedSecrets.setSamplesAccess(
        new SharedSecrets.SamplesAccess() {
          @Override
          public Samples samples(SampleTable table) {
            return new Samples(table);
          }

          @Override
          public SampleTable table(Samples samples) {
            return samples.table;
          }
        });
  }

  private final SampleTable table;

  private Samples(SampleTable table) {
    this.table = table;
  }

  /** Copies the rows, which must be of one length and hold finite numbers. */
  public static Samples of(double[][] rows) {
    return new Samples(SampleTable.of(rows));
  }

  /**
   * Reads a file of up to 128 MB. Its encoding, delimiter and decimal mark are recognised, and a
   * title, a row of units, blank rows, totals, an index and columns of text or dates are passed
   * over. A column named {@code weight} or {@code probability} gives weights, and one named {@code
   * likelihood_ratio} gives ratios.
   *
   * @throws ModelException with the line and column of whatever is missing or ambiguous
   */
  public static Samples csv(Path file) {
    return csv(file, new String[0]);
  }

  /**
   * Reads a file that has exactly these columns of values, and puts them in this order. Without a
   * header, they are taken to be in this order already. A column named here is never taken for an
   * index or for weights.
   */
  public static Samples csv(Path file, String... columns) {
    return new Samples(SampleReader.read(file, CsvRequest.exactly(List.of(columns))));
  }

  /**
   * Reads a stream, such as a resource, as {@link #csv(Path, String...)} reads a file, and leaves
   * it open. Messages call it by the name.
   */
  public static Samples csv(InputStream in, String name, String... columns) {
    return new Samples(SampleReader.read(in, name, CsvRequest.exactly(List.of(columns))));
  }

  /**
   * Reads the named columns, in this order, whatever else the file holds. No other column gives
   * weights.
   */
  public static Samples csvColumns(Path file, String... names) {
    return csvColumns(file, Set.of(), names);
  }

  /**
   * The same as {@link #csvColumns(Path, String...)}, for a file with gaps, percentages or amounts
   * of money.
   */
  public static Samples csvColumns(Path file, Set<CsvOption> options, String... names) {
    return new Samples(SampleReader.read(file, CsvRequest.only(Arrays.asList(names), options)));
  }

  /** The columns of several sets side by side. They must have the same rows, in the same order. */
  public static Samples join(Samples first, Samples... more) {
    return new Samples(
        Reshaping.join(
            Stream.concat(Stream.of(first), Stream.of(more))
                .map(part -> Inputs.given("A part of the join", part).table)
                .toList()));
  }

  /** The number of samples, at least one. */
  public int count() {
    return table.count();
  }

  /** The number of values in a sample. */
  public int columns() {
    return table.columns();
  }

  /** A copy of one sample's values. */
  public double[] row(int sample) {
    return table.row(known(sample));
  }

  /** The names of the columns; empty if they have none. */
  public List<String> names() {
    return table.names();
  }

  /** Whether the samples have weights or likelihood ratios. */
  public boolean isWeighted() {
    return table.weights() != null;
  }

  /** The probability mass of a sample: 1/K among K samples without weights. */
  public double weight(int sample) {
    return table.mass(known(sample));
  }

  /** The first samples. Weights are normalised again, and ratios divided by the new count. */
  public Samples first(int count) {
    if (count < 1 || count > count()) {
      throw new ModelException(
          "The first "
              + count
              + " of "
              + count()
              + " samples were asked for.\nAsk for 1 to "
              + count()
              + ".");
    }
    return new Samples(table.slice(0, count));
  }

  /** The samples after the first so many. */
  public Samples skip(int count) {
    if (count < 0 || count >= count()) {
      throw new ModelException(
          count
              + " of "
              + count()
              + " samples were to be skipped.\nSkip 0 to "
              + (count() - 1)
              + ".");
    }
    return new Samples(table.slice(count, count()));
  }

  /** The samples in a random order, which for one seed is the same on every machine. */
  public Samples shuffled(long seed) {
    return new Samples(Reshaping.shuffled(table, seed));
  }

  /**
   * One sample of each so many rows, such as a day of 24 hours. It has the first column's values,
   * then the second's, and so on, named {@code load[0]}, {@code load[1]} and the like.
   *
   * @throws ModelException if rows are left over, or incomplete ones were dropped
   */
  public Samples windows(int length) {
    return new Samples(Reshaping.windows(table, length));
  }

  /**
   * As {@link #windows}, but without the windows that lack a row: a last one that is cut short, and
   * those from which an incomplete row was dropped.
   */
  public Samples completeWindows(int length) {
    return new Samples(Reshaping.completeWindows(table, length));
  }

  /**
   * Parts with so many columns each, in order. The first keeps the weights, since those of several
   * fields multiply.
   */
  public List<Samples> split(int... widths) {
    int[] edges = Reshaping.edges(columns(), widths);
    return IntStream.range(0, widths.length)
        .mapToObj(
            p -> new Samples((p == 0 ? table : table.unweighted()).columns(edges[p], edges[p + 1])))
        .toList();
  }

  /** The same samples with a name for each column. */
  public Samples named(String... names) {
    return new Samples(table.named(Arrays.asList(names)));
  }

  /**
   * The named columns, in the order given. Names match whatever their letter case, spaces and
   * underscores.
   */
  public Samples select(String... names) {
    return new Samples(
        table.select(ColumnNames.find(names(), Arrays.asList(names), "The samples")));
  }

  /** The same samples with relative weights, which are normalised to sum to 1. */
  public Samples withWeights(double... weights) {
    return new Samples(table.weighted(Weights.relative(weights)));
  }

  /**
   * The same samples as draws from an importance distribution. Each has the mass ratio / K; these
   * are not normalised, so that the weight of the failing samples is an unbiased estimate.
   */
  public Samples withLikelihoodRatios(double... ratios) {
    return new Samples(table.weighted(Weights.ratios(ratios)));
  }

  /** Writes a file that {@link #csv(Path)} reads back. A failed write leaves the old file whole. */
  public void writeCsv(Path file) {
    AtomicFile.write(file, out -> SampleWriter.csv(table, out));
  }

  /**
   * Writes a JSON object with the keys {@code names}, {@code rows} and {@code weights} (the masses,
   * or null). A failed write leaves the old file whole.
   */
  public void writeJson(Path file) {
    AtomicFile.write(file, out -> SampleWriter.json(table, out));
  }

  private int known(int sample) {
    if (sample < 0 || sample >= count()) {
      throw new ModelException(
          "There is no sample " + sample + ".\nGive an index from 0 to " + (count() - 1) + ".");
    }
    return sample;
  }

  /** Samples are equal if their values and masses are. Names do not count. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Samples samples && table.sameNumbers(samples.table);
  }

  @Override
  public int hashCode() {
    return 31 * count() + Arrays.hashCode(row(0));
  }

  @Override
  public String toString() {
    return count() + (isWeighted() ? " weighted" : "") + " samples of " + columns() + " values";
  }

  SampleTable table() {
    return table;
  }
}
