package org.eventopt.internal.csv;

import java.util.List;
import java.util.Set;
import org.eventopt.ModelException;
import org.eventopt.Samples;
import org.eventopt.internal.sampling.ColumnNames;

/**
 * What a caller wants of a file.
 *
 * @param names the columns of values; empty for all
 * @param ignoresOthers whether the file may have further columns of numbers
 */
public record CsvRequest(
    List<String> names, boolean ignoresOthers, Set<Samples.CsvOption> options) {
  public static CsvRequest exactly(List<String> names) {
    return new CsvRequest(names, false, Set.of());
  }

  public static CsvRequest only(List<String> names, Set<Samples.CsvOption> options) {
    if (names.isEmpty() || !ColumnNames.areDistinct(names)) {
      throw new ModelException(
          "The columns to read are " + names + ".\nName one or more, each once.");
    }
    return new CsvRequest(List.copyOf(names), true, Set.copyOf(options));
  }

  /** Whether the row has every name that was asked for, and there is one. */
  boolean isNamedBy(CsvRow row) {
    return !names.isEmpty()
        && row.keys().containsAll(names.stream().map(ColumnNames::key).toList());
  }
}
