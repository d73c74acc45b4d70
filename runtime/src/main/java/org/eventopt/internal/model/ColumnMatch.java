package org.eventopt.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.ModelException;
import org.eventopt.Samples;
import org.eventopt.internal.sampling.ColumnNames;
import org.eventopt.internal.sampling.Reshaping;
import org.eventopt.internal.sampling.SampleTable;
import org.eventopt.internal.sampling.SharedSecrets;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Decides which column of a source goes to which value of an uncertain field: by the owners'
 * labels, else by the names that the training samples had, and else by position.
 */
public final class ColumnMatch {
  private static final int REPEATED = -1;

  private ColumnMatch() {}

  /** The samples with the field's columns, in its order. */
  public static Samples arrange(Schema.Parameter field, Samples samples, List<String> trained) {
    SampleTable table = SharedSecrets.table(samples);
    int[] places = places(field, table.headings(), trained);
    return places == null ? samples : SharedSecrets.samples(table.select(places));
  }

  /**
   * For each of the field's values, the place of its column among the headings; null to go by
   * position.
   *
   * @param trained the headings of the field's training samples, if these are other samples
   */
  public static int @Nullable [] places(
      Schema.Parameter field, List<String> headings, List<String> trained) {
    int[] places =
        isByLabel(field, headings) ? byLabel(field, headings) : byName(headings, trained);
    if (places == null && field.hashedBy() != null) {
      throw new ModelException(
          "The columns of '"
              + field.name()
              + "' would follow the hash order of "
              + field.hashedBy()
              + ".\nUse a List, a LinkedHashMap or a sorted collection there, or give the owners a @Label and the columns names.");
    }
    return places;
  }

  /** The place of each wanted name, or null unless each stands exactly once in both lists. */
  public static int @Nullable [] byName(List<String> headings, List<String> wanted) {
    if (wanted.isEmpty() || !ColumnNames.areDistinct(wanted)) {
      return null;
    }
    Map<String, Integer> known = index(headings);
    int[] places =
        wanted.stream()
            .mapToInt(name -> known.getOrDefault(ColumnNames.key(name), REPEATED))
            .toArray();
    return Arrays.stream(places).allMatch(place -> place >= 0) ? places : null;
  }

  /**
   * Names that mention no label leave two cases to the position: the elements of arrays or the
   * points of domains, and the steps of one series, whose order is that of time.
   */
  private static boolean isByLabel(Schema.Parameter field, List<String> headings) {
    if (field.labels().isEmpty() || headings.stream().allMatch(String::isEmpty)) {
      return false;
    }
    Map<String, Integer> known = index(headings);
    if (field.labels().stream()
        .anyMatch(label -> !label.isEmpty() && known.containsKey(ColumnNames.key(label)))) {
      return true;
    }
    boolean arrays =
        IntStream.range(0, field.labels().size())
            .anyMatch(
                c ->
                    Stream.of("[1]", ")")
                        .anyMatch(
                            end ->
                                field.labels().get(c).endsWith(end)
                                    && field.columns().get(c).endsWith(end)));
    return !arrays && !Reshaping.areSteps(headings);
  }

  private static int[] byLabel(Schema.Parameter field, List<String> headings) {
    Map<String, Integer> known = index(headings);
    Map<Integer, String> taken = new HashMap<>();
    int[] places = new int[field.columns().size()];
    for (int c = 0; c < places.length; c++) {
      String label = field.labels().get(c);
      String value = field.columns().get(c);
      Integer place = known.get(ColumnNames.key(label));
      String source = "The source of '" + field.name() + "' has ";
      if (label.isEmpty()) {
        throw new ModelException(
            source
                + "named columns, but the owner of "
                + value
                + " has no label, though others have.\nPut @Label on the class that declares the field.");
      } else if (place == null) {
        throw new ModelException(
            source
                + "no column '"
                + label
                + "' for "
                + value
                + ". Its columns are "
                + ColumnNames.some(headings)
                + ".\nMake the labels and the names agree; samples.named(...) gives the columns new names.");
      } else if (place == REPEATED) {
        throw new ModelException(
            source + "the column '" + label + "' twice.\nKeep one for " + value + ".");
      } else if (taken.containsKey(place)) {
        throw new ModelException(
            source
                + "one column '"
                + headings.get(place)
                + "' for both "
                + taken.get(place)
                + " and "
                + value
                + ".\nGive them labels that differ in more than letter case, spaces and underscores.");
      }
      taken.put(place, value);
      places[c] = place;
    }
    return places;
  }

  private static Map<String, Integer> index(List<String> headings) {
    Map<String, Integer> places = new HashMap<>();
    for (int c = 0; c < headings.size(); c++) {
      places.merge(ColumnNames.key(headings.get(c)), c, (first, second) -> REPEATED);
    }
    return places;
  }
}
