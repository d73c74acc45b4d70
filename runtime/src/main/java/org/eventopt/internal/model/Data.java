package org.eventopt.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eventopt.ModelException;
import org.eventopt.Samples;
import org.eventopt.internal.domain.Interpolation;
import org.eventopt.internal.numerics.Heap;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;

/** A walked root with its samples: what all the points of a frontier have in common. */
public final class Data {
  private final Instance instance;
  private final Schema schema;
  private final List<Samples> fields;
  private final double[] weights;
  private final boolean weighted;
  private final int[][] members;
  private final int[][][] groups;

  /** It has one in so many of the fields' rows. */
  private final int stride;

  /** Pairs the fields' samples row by row; their weights multiply as likelihood ratios. */
  public Data(Instance instance, List<Samples> fields) {
    this(instance, fields, 1);
  }

  private Data(Instance instance, List<Samples> fields, int stride) {
    this.stride = stride;
    this.instance = instance;
    this.schema = instance.schema();
    this.fields = fields;
    for (int f = 0; f < fields.size(); f++) {
      requireFit(f);
    }
    int count = fields.isEmpty() ? 1 : fields.get(0).count() / stride;
    weights = new double[count];
    Arrays.fill(weights, 1.0 / count);
    boolean any = false;
    for (Samples field : fields) {
      for (int k = 0; field.isWeighted() && k < count; k++) {
        weights[k] = any ? weights[k] * count * field.weight(k) : field.weight(k);
      }
      any |= field.isWeighted();
    }
    weighted = any;
    members =
        sort(
            schema.statements().size(),
            schema.groups().size(),
            s -> schema.statements().get(s).group());
    groups = new int[schema.events().size()][][];
    Arrays.setAll(
        groups,
        event -> {
          Schema.EventSpec spec = schema.events().get(event);
          int points = spec.throughout().size();
          return sort(
              schema.groups().size(),
              spec.cells().size(),
              g ->
                  schema.groups().get(g).event() == event
                      ? schema.groups().get(g).point() / points
                      : -1);
        });
  }

  /** The items of each bin, in their order. An item whose bin is negative is left out. */
  private static int[][] sort(int items, int bins, IntUnaryOperator bin) {
    int[][] sorted = new int[bins][];
    int[] counts = new int[bins];
    IntStream.range(0, items).map(bin).filter(b -> b >= 0).forEach(b -> counts[b]++);
    Arrays.setAll(sorted, b -> new int[counts[b]]);
    for (int item = items - 1; item >= 0; item--) {
      int b = bin.applyAsInt(item);
      if (b >= 0) {
        sorted[b][--counts[b]] = item;
      }
    }
    return sorted;
  }

  /** Takes or draws the samples that the settings name. */
  public static Data of(Instance instance, ProblemSettings settings) {
    List<Samples> fields = new ArrayList<>();
    for (Schema.Parameter parameter : instance.schema().parameters()) {
      int field = fields.size();
      Samples samples =
          settings.sources().get(field) instanceof Source.Given given
              ? given.samples()
              : new FieldDraws(instance.schema(), settings.sources(), field, settings.seed())
                  .training(Objects.requireNonNullElse(settings.sampleCount(), parameter.count()));
      fields.add(ColumnMatch.arrange(parameter, samples, List.of()));
    }
    Data data = new Data(instance, fields);
    if (!instance.schema().domains().isNone()) {
      instance.inspect(data.sample(0));
    }
    return data;
  }

  private void requireFit(int field) {
    Schema.Parameter parameter = schema.parameters().get(field);
    Samples samples = fields.get(field);
    List<String> columns = parameter.columns();
    if (samples.columns() != columns.size()) {
      throw new ModelException(
          "The source of '"
              + parameter.name()
              + "' has "
              + samples.columns()
              + " columns, but the model has "
              + columns.size()
              + " such values"
              + (columns.isEmpty() ? "" : ", starting with " + columns.get(0))
              + (schema.domains().series().stream()
                      .anyMatch(
                          curve ->
                              !columns.isEmpty() && columns.get(0).startsWith(curve.name() + "("))
                  ? ".\nA series has a column for each point of its mesh, with 3n - 2 under Scheme.RADAU. "
                  : ".\n")
              + "Give one column for each, in the order in which the root reaches them, or give the owners a @Label and the columns names.");
    }
    if (samples.count() != fields.get(0).count()) {
      throw new ModelException(
          "'"
              + parameter.name()
              + "' has "
              + samples.count()
              + " samples, but '"
              + schema.parameters().get(0).name()
              + "' has "
              + fields.get(0).count()
              + ".\nUncertain fields are paired row by row, so give them equal counts.");
    }
    if (parameter.type() != double.class && stride == 1) {
      requireWhole(parameter, samples);
    }
  }

  private static void requireWhole(Schema.Parameter parameter, Samples samples) {
    for (int k = 0; k < samples.count(); k++) {
      double[] row = samples.row(k);
      for (int c = 0; c < row.length; c++) {
        if (row[c]
            != (parameter.type() == int.class ? (double) (int) row[c] : (double) (long) row[c])) {
          throw new ModelException(
              "Sample "
                  + k
                  + " has "
                  + row[c]
                  + " for "
                  + parameter.columns().get(c)
                  + ", which is no "
                  + parameter.type()
                  + ".\nGive whole numbers that fit, or declare the field as a double.");
        }
      }
    }
  }

  public Instance instance() {
    return instance;
  }

  public Schema schema() {
    return schema;
  }

  public int count() {
    return weights.length;
  }

  public int designSize() {
    return schema.design().size();
  }

  public int recourseSize() {
    return schema.recourse().size();
  }

  public boolean isWeighted() {
    return weighted;
  }

  /** Each sample's probability. The array is shared. */
  public double[] weights() {
    return weights;
  }

  /** The statements of an event method. The array is shared. */
  public int[] members(int group) {
    return members[group];
  }

  /** The groups that all have to hold in one cell of an event. The array is shared. */
  public int[] groups(int event, int cell) {
    return groups[event][cell];
  }

  public boolean hasSampledObjective() {
    return schema.objective() != null && schema.objective().sampled();
  }

  /** The values of all uncertain fields in one sample. */
  public double[] sample(int k) {
    if (fields.size() == 1) {
      return fields.get(0).row(k * stride);
    }
    double[] all = new double[0];
    for (Samples field : fields) {
      double[] row = field.row(k * stride);
      all = Arrays.copyOf(all, all.length + row.length);
      System.arraycopy(row, 0, all, all.length - row.length, row.length);
    }
    return all;
  }

  /** The same samples for another view of the model. */
  public Data with(Instance other) {
    return new Data(other, fields, stride);
  }

  /** The same samples for the model on other meshes, onto which each series is carried. */
  public Data onMeshesOf(Instance other) {
    List<Samples> carried = new ArrayList<>();
    List<Schema.Parameter> wanted = other.schema().parameters();
    int width = wanted.stream().mapToInt(parameter -> parameter.columns().size()).sum();
    int first = 0;
    for (int f = 0; f < fields.size(); f++) {
      int from = first;
      int to = first + wanted.get(f).columns().size();
      first = to;
      if (other.schema().domains().series().stream()
          .noneMatch(curve -> curve.first() >= from && curve.first() < to)) {
        carried.add(fields.get(f));
        continue;
      }
      Heap.require(16.0 * count() * width, "The samples on the new points", "Use fewer points");
      double[][] rows = new double[count()][];
      for (int k = 0; k < rows.length; k++) {
        double[] all = new double[width];
        Interpolation.HELD.carry(
            schema.domains().series(),
            sample(k),
            other.schema().domains().series(),
            all,
            (then, now) -> now.first() >= from && now.first() < to);
        rows[k] = Arrays.copyOfRange(all, from, to);
      }
      Samples old = fields.get(f);
      carried.add(
          old.isWeighted()
              ? Samples.of(rows)
                  .withLikelihoodRatios(
                      IntStream.range(0, count())
                          .mapToDouble(k -> old.weight(k) * count())
                          .toArray())
              : Samples.of(rows));
    }
    return new Data(other, carried);
  }

  /** One in so many of the samples, which must weigh the same. */
  public Data every(int step) {
    return new Data(instance, fields, stride * step);
  }
}
