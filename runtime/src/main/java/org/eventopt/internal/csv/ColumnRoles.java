package org.eventopt.internal.csv;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.internal.sampling.ColumnNames;

/**
 * What each column of a file is for.
 *
 * @param values the columns that hold a sample's values, in the order of the result
 * @param texts the columns that were left out only because they begin with text
 * @param weight the column of weights, or {@link #NONE}
 * @param ratios whether those are likelihood ratios
 */
record ColumnRoles(
    List<Integer> values, List<String> names, List<Integer> texts, int weight, boolean ratios) {
  static final int NONE = -1;

  private static final Set<String> WEIGHTS = Set.of("weight", "weights", "probability");
  private static final String RATIO = "likelihoodratio";

  static ColumnRoles of(FileHead head, CsvRequest request) {
    return request.ignoresOthers()
        ? only(Objects.requireNonNull(head.header()), request.names())
        : all(head.typical(), request.names());
  }

  /** The columns that are read: the values, and the weight. */
  List<Integer> numbers() {
    return weight == NONE ? values : Stream.concat(values.stream(), Stream.of(weight)).toList();
  }

  private static ColumnRoles only(CsvRow header, List<String> wanted) {
    Set<String> asked = wanted.stream().map(ColumnNames::key).collect(Collectors.toSet());
    List<Integer> columns =
        IntStream.range(0, header.width())
            .filter(c -> asked.contains(ColumnNames.key(CsvWriter.unguarded(header.cell(c)))))
            .boxed()
            .toList();
    return named(header, columns, List.of(), asked).inOrder(header, wanted);
  }

  /** If names are wanted, the file must have exactly those columns of values. */
  private static ColumnRoles all(FileHead head, List<String> wanted) {
    CsvRow header = head.header();
    Set<String> asked = new HashSet<>();
    for (String name : wanted) {
      asked.add(ColumnNames.key(name));
    }
    boolean indexed =
        (header == null || !asked.contains(ColumnNames.key(header.cell(0))))
            && IndexColumn.isPresent(head, wanted.size());
    List<Integer> values = new ArrayList<>();
    List<Integer> texts = new ArrayList<>();
    for (int c = indexed ? 1 : 0; c < head.width(); c++) {
      String key = header == null ? "" : ColumnNames.key(header.cell(c));
      if (!asked.contains(key) && !isWeight(key) && TextCells.isText(head.rows(), c)) {
        if (wanted.isEmpty()) {
          texts.add(c);
        }
      } else if (holdsValues(head, c, asked)) {
        values.add(c);
      }
    }
    if (values.isEmpty()) {
      throw head.rows().get(0).error(0, "no column holds values", "Give a column of numbers");
    } else if (header == null) {
      if (!wanted.isEmpty() && values.size() != wanted.size()) {
        throw head.rows()
            .get(0)
            .error(
                Math.min(values.size(), wanted.size()),
                "there are " + values.size() + " columns of values, not " + wanted.size(),
                "Give the columns " + ColumnNames.some(wanted));
      }
      return new ColumnRoles(values, wanted, texts, NONE, false);
    }
    if (indexed
        && wanted.isEmpty()
        && values.size() == 1
        && !header.cell(0).isEmpty()
        && isWeight(ColumnNames.key(header.cell(values.get(0))))) {
      throw header.error(
          0,
          "the columns are ambiguous: an index and values, or values and weights",
          "Call the column of values 'value'");
    }
    ColumnRoles roles = named(header, values, texts, asked);
    return wanted.isEmpty() ? roles : roles.inOrder(header, wanted);
  }

  /**
   * A spacer has neither a name nor a cell. Where the wanted names are known, another column
   * without a number is a note.
   */
  private static boolean holdsValues(FileHead head, int column, Set<String> asked) {
    String key = head.header() == null ? "" : ColumnNames.key(head.header().cell(column));
    boolean wanted = asked.isEmpty() || asked.contains(key) || isWeight(key);
    for (CsvRow row : head.rows()) {
      if (Numeral.isNumber(row.cell(column)) || (key.isEmpty() && !row.cell(column).isEmpty())) {
        return true;
      }
    }
    return wanted && !key.isEmpty();
  }

  private static boolean isWeight(String key) {
    return WEIGHTS.contains(key) || key.equals(RATIO);
  }

  private static ColumnRoles named(
      CsvRow header, List<Integer> columns, List<Integer> texts, Set<String> asked) {
    List<Integer> values = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    int weight = NONE;
    for (int c : columns) {
      String key = ColumnNames.key(header.cell(c));
      if (key.isEmpty() || !seen.add(key)) {
        throw header.error(
            c,
            key.isEmpty()
                ? "the column has no name"
                : "the name " + header.quoted(c) + " stands twice",
            "Give each column a name of its own");
      } else if (columns.size() == 1 || asked.contains(key) || !isWeight(key)) {
        values.add(c);
        names.add(CsvWriter.unguarded(header.cell(c)));
      } else if (weight != NONE) {
        throw header.error(
            c, "this is a second column of weights", "Keep one, and rename or remove the other");
      } else {
        weight = c;
      }
    }
    return new ColumnRoles(
        values,
        names,
        texts,
        weight,
        weight != NONE && ColumnNames.key(header.cell(weight)).equals(RATIO));
  }

  private ColumnRoles inOrder(CsvRow header, List<String> wanted) {
    List<Integer> ordered = new ArrayList<>();
    for (int place : ColumnNames.find(names, wanted, header.file() + ", line " + header.line())) {
      ordered.add(values.get(place));
    }
    Set<Integer> taken = new HashSet<>(ordered);
    for (int c : values) {
      if (!taken.contains(c)) {
        throw header.error(
            c,
            "the column " + header.quoted(c) + " is not expected",
            "Give only the columns "
                + ColumnNames.some(wanted)
                + ", or call Samples.csvColumns, which passes over the others");
      }
    }
    return new ColumnRoles(ordered, wanted, texts, weight, ratios);
  }
}
