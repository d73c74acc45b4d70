package org.eventopt.internal.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eventopt.Samples;
import org.eventopt.internal.model.ColumnMatch;
import org.eventopt.internal.model.Source;
import org.eventopt.internal.sampling.Reshaping;
import org.eventopt.internal.sampling.SampleTable;
import org.eventopt.internal.sampling.SharedSecrets;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/** Gives each uncertain field its columns of new samples, as it had them in training. */
record NewColumns(Schema schema, List<Source> training) {
  /** One set for each field, from as many sets or from one that has all their columns. */
  List<Samples> arrange(List<Samples> given) {
    List<Samples> named = schema.parameters().size() > 1 ? byName(given) : null;
    if (named != null) {
      return named;
    }
    int[] widths = schema.parameters().stream().mapToInt(field -> field.columns().size()).toArray();
    boolean wide =
        given.size() == 1
            && widths.length > 1
            && IntStream.of(widths).sum() == given.get(0).columns();
    List<Samples> sets = wide ? split(given.get(0), widths) : given;
    DesignUnderTest.requireFields(schema, sets.size());
    return IntStream.range(0, sets.size())
        .mapToObj(f -> ColumnMatch.arrange(schema.parameters().get(f), sets.get(f), trained(f)))
        .toList();
  }

  /** The fields' columns wherever they stand; null unless each has a name that no other has. */
  private @Nullable List<Samples> byName(List<Samples> given) {
    List<String> wanted = new ArrayList<>();
    int[] widths = new int[schema.parameters().size()];
    for (int f = 0; f < widths.length; f++) {
      widths[f] = schema.parameters().get(f).columns().size();
      List<String> names = trained(f).isEmpty() ? schema.parameters().get(f).labels() : trained(f);
      if (names.size() != widths[f]) {
        return null;
      }
      wanted.addAll(names);
    }
    if (given.isEmpty()
        || given.stream()
            .anyMatch(set -> set.count() != given.get(0).count() || set.isWeighted())) {
      return null;
    }
    SampleTable all =
        Reshaping.join(
            given.stream().map(set -> SharedSecrets.table(set).withGaps(new int[0])).toList());
    int[] places = ColumnMatch.byName(all.headings(), wanted);
    return places == null ? null : split(SharedSecrets.samples(all.select(places)), widths);
  }

  /** The headings of the columns that a field was trained on, in the field's order. */
  private List<String> trained(int field) {
    List<String> headings = training.get(field).headings();
    int[] places = ColumnMatch.places(schema.parameters().get(field), headings, List.of());
    return places == null ? headings : Arrays.stream(places).mapToObj(headings::get).toList();
  }

  private static List<Samples> split(Samples wide, int[] widths) {
    List<Samples> fields = new ArrayList<>();
    for (int f = 0, from = 0; f < widths.length; from += widths[f++]) {
      fields.add(SharedSecrets.samples(SharedSecrets.table(wide).columns(from, from + widths[f])));
    }
    return fields;
  }
}
