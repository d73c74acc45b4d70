package org.eventopt.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eventopt.ModelException;
import org.eventopt.Samples;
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
    members = new int[schema.groups().size()][];
    for (int g = 0; g < members.length; g++) {
      int group = g;
      members[g] =
          IntStream.range(0, schema.statements().size())
              .filter(s -> schema.statements().get(s).group() == group)
              .toArray();
    }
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
    return new Data(instance, fields);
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
              + ".\nGive one column for each, in the order in which the root reaches them, or give the owners a @Label and the columns names.");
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

  /** One in so many of the samples, which must weigh the same. */
  public Data every(int step) {
    return new Data(instance, fields, stride * step);
  }
}
