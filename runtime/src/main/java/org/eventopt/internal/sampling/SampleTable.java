package org.eventopt.internal.sampling;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.ModelException;
import org.jspecify.annotations.Nullable;

/** The numbers behind {@link org.eventopt.Samples}, row after row in one array. */
public final class SampleTable implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The most numbers in one set of samples: 400 MB. */
  public static final int MAX_VALUES = 50_000_000;

  private final double[] values;
  private final int count;
  private final int columns;
  private final String[] names;
  private final @Nullable Weights weights;
  private final boolean namesHidden;

  /** For each row, how many were dropped from the file just before it; null if none was. */
  private final int @Nullable [] gaps;

  /** Takes the array over, without a copy. */
  public SampleTable(double[] values, int count, List<String> names, @Nullable Weights weights) {
    this(values, count, names, false, weights, null);
  }

  SampleTable(
      double[] values,
      int count,
      List<String> names,
      boolean namesHidden,
      @Nullable Weights weights,
      int @Nullable [] gaps) {
    this.values = values;
    this.count = count;
    this.columns = values.length / count;
    this.names = names.toArray(String[]::new);
    this.namesHidden = namesHidden;
    this.weights = weights;
    this.gaps = gaps == null || Arrays.stream(gaps).allMatch(gap -> gap == 0) ? null : gaps;
  }

  /** A checked copy of the rows. */
  public static SampleTable of(double @Nullable [] @Nullable [] rows) {
    if (rows == null || rows.length == 0) {
      throw new ModelException("There are no samples.\nGive at least one row.");
    }
    int columns = rows[0] == null ? 0 : rows[0].length;
    double[] values = allocate(rows.length, columns);
    for (int k = 0; k < rows.length; k++) {
      double[] row = rows[k];
      if (row == null || row.length != columns) {
        throw new ModelException(
            "Sample "
                + k
                + (row == null
                    ? " is null"
                    : " has " + row.length + " columns, but sample 0 has " + columns)
                + ".\nGive every sample the same columns.");
      }
      for (int c = 0; c < columns; c++) {
        if (!Double.isFinite(row[c])) {
          throw new ModelException(
              "Sample "
                  + k
                  + " has "
                  + row[c]
                  + " in column "
                  + c
                  + ".\nGive finite numbers only.");
        }
        values[k * columns + c] = row[c] + 0.0;
      }
    }
    return new SampleTable(values, rows.length, List.of(), null);
  }

  static double[] allocate(int count, int columns) {
    if ((long) count * Math.max(1, columns) > MAX_VALUES) {
      throw new ModelException(
          count
              + " samples of "
              + columns
              + " values are more than the limit of "
              + MAX_VALUES
              + " numbers.\nUse fewer samples; validation can stream any number.");
    }
    return new double[count * columns];
  }

  public int count() {
    return count;
  }

  public int columns() {
    return columns;
  }

  public List<String> names() {
    return namesHidden ? List.of() : headings();
  }

  /**
   * The names by which columns are matched. Draws and joins keep those of their sources here even
   * where they show none, so some may be empty or repeated.
   */
  public List<String> headings() {
    return List.of(names);
  }

  int @Nullable [] gaps() {
    return gaps;
  }

  /** The same rows, with the number that were dropped before each. */
  public SampleTable withGaps(int[] dropped) {
    return new SampleTable(values, count, headings(), namesHidden, weights, dropped);
  }

  public @Nullable Weights weights() {
    return weights;
  }

  public double mass(int sample) {
    return weights == null ? 1.0 / count : weights.mass(sample);
  }

  public double[] row(int sample) {
    return Arrays.copyOfRange(values, sample * columns, (sample + 1) * columns);
  }

  void copyRow(int sample, double[] into, int at) {
    System.arraycopy(values, sample * columns, into, at, columns);
  }

  public SampleTable slice(int from, int to) {
    return new SampleTable(
        Arrays.copyOfRange(values, from * columns, to * columns),
        to - from,
        headings(),
        namesHidden,
        weights == null ? null : weights.slice(from, to),
        gaps == null ? null : Arrays.copyOfRange(gaps, from, to));
  }

  public SampleTable named(List<String> given) {
    if (given.size() != columns || !ColumnNames.areDistinct(given)) {
      throw new ModelException(
          "The names "
              + given
              + " do not fit "
              + columns
              + " columns.\nGive each column a name of its own.");
    }
    return new SampleTable(values, count, given, false, weights, gaps);
  }

  public SampleTable select(int[] chosen) {
    double[] picked = allocate(count, chosen.length);
    for (int k = 0; k < count; k++) {
      for (int c = 0; c < chosen.length; c++) {
        picked[k * chosen.length + c] = values[k * columns + chosen[c]];
      }
    }
    List<String> kept =
        names.length == 0 ? List.of() : Arrays.stream(chosen).mapToObj(c -> names[c]).toList();
    return new SampleTable(picked, count, kept, namesHidden, weights, gaps);
  }

  /** The columns from one up to another. */
  public SampleTable columns(int from, int to) {
    return select(IntStream.range(from, to).toArray());
  }

  public SampleTable unweighted() {
    return new SampleTable(values, count, headings(), namesHidden, null, gaps);
  }

  /** The same table, with each number rounded to the nearest whole one. */
  public SampleTable rounded() {
    return new SampleTable(
        Arrays.stream(values).map(value -> Math.rint(value) + 0.0).toArray(),
        count,
        headings(),
        namesHidden,
        weights,
        gaps);
  }

  public SampleTable weighted(Weights given) {
    if (given.count() != count) {
      throw new ModelException(
          "There are " + given.count() + " weights for " + count + " samples.\nGive one for each.");
    }
    return new SampleTable(values, count, headings(), namesHidden, given, gaps);
  }

  public boolean sameNumbers(SampleTable other) {
    return count == other.count
        && Arrays.equals(values, other.values)
        && IntStream.range(0, count).allMatch(k -> mass(k) == other.mass(k));
  }
}
