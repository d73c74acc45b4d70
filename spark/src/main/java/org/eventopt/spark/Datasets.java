package org.eventopt.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.eventopt.ModelException;
import org.eventopt.Results;
import org.eventopt.Samples;
import org.eventopt.Validation;
import org.eventopt.Validator;

/** Samples from a Dataset, and results as one. */
public final class Datasets {
  /** The numbers that an executor holds at once while it validates. */
  private static final int BATCH = 1 << 20;

  private static final Map<Class<?>, DataType> TYPES =
      Map.of(
          String.class,
          DataTypes.StringType,
          Double.class,
          DataTypes.DoubleType,
          Long.class,
          DataTypes.LongType,
          Boolean.class,
          DataTypes.BooleanType);

  private Datasets() {}

  /** Collects the named numeric columns on the driver, in the Dataset's order, to train on. */
  public static Samples samples(Dataset<Row> data, String... columns) {
    return Samples.of(
            select(data, columns).collectAsList().stream()
                .map(row -> values(row, columns))
                .toArray(double[][]::new))
        .named(columns);
  }

  /**
   * Judges every row where it lies, without collecting any. The columns are those of each uncertain
   * field in turn, and the validator's model must have come from {@link SparkTasks#model}.
   */
  public static Validation validate(Validator validator, Dataset<Row> data, String... columns) {
    SerializedValue<Validator> sent = SerializedValue.of(validator);
    return SparkTasks.collect(
            select(data, columns).javaRDD().mapPartitions(rows -> judge(sent, rows, columns)))
        .stream()
        .reduce(Validation::plus)
        .orElseThrow(
            () -> new ModelException("The Dataset has no rows.\nGive at least one sample."));
  }

  /** The table of results, with its columns and their types. */
  public static Dataset<Row> of(SparkSession session, Results results) {
    List<StructField> fields = new ArrayList<>();
    results
        .columns()
        .forEach(
            (name, type) ->
                fields.add(
                    DataTypes.createStructField(
                        name, Objects.requireNonNull(TYPES.get(type)), true)));
    return session.createDataFrame(
        results.rows().stream().map(row -> RowFactory.create(row.toArray())).toList(),
        DataTypes.createStructType(fields));
  }

  private static Iterator<SerializedValue<Validation>> judge(
      SerializedValue<Validator> sent, Iterator<Row> rows, String[] columns) {
    if (!rows.hasNext()) {
      return Collections.emptyIterator();
    }
    Validator validator = sent.open();
    return List.of(
            SerializedValue.attempt(
                () -> {
                  Validation sum = validator.on(batch(rows, columns));
                  while (rows.hasNext()) {
                    sum = sum.plus(validator.on(batch(rows, columns)));
                  }
                  return sum;
                }))
        .iterator();
  }

  private static Samples batch(Iterator<Row> rows, String[] columns) {
    List<double[]> batch = new ArrayList<>();
    while (rows.hasNext() && batch.size() * columns.length < BATCH) {
      batch.add(values(rows.next(), columns));
    }
    Samples samples = Samples.of(batch.toArray(double[][]::new));
    return Set.copyOf(Arrays.asList(columns)).size() == columns.length
        ? samples.named(columns)
        : samples;
  }

  private static Dataset<Row> select(Dataset<Row> data, String[] names) {
    StructType schema = data.schema();
    if (names.length == 0) {
      throw new ModelException(
          "No column of the Dataset was named.\nName those that hold a sample, in the model's order.");
    }
    for (String name : names) {
      if (Arrays.stream(schema.fields())
          .noneMatch(f -> f.name().equalsIgnoreCase(name) && f.dataType() instanceof NumericType)) {
        throw new ModelException(
            "The Dataset has no numeric column '"
                + name
                + "': it is "
                + schema.simpleString()
                + ".\nName a column of numbers, or cast this one.");
      }
    }
    return data.select(
        Arrays.stream(names)
            .map(
                name ->
                    functions.col("`" + name.replace("`", "``") + "`").cast(DataTypes.DoubleType))
            .toArray(Column[]::new));
  }

  private static double[] values(Row row, String[] columns) {
    double[] values = new double[columns.length];
    for (int c = 0; c < values.length; c++) {
      if (row.isNullAt(c) || !Double.isFinite(row.getDouble(c))) {
        throw new ModelException(
            "The column '"
                + columns[c]
                + "' holds "
                + row.get(c)
                + ".\nFill or drop such rows first, with na().");
      }
      values[c] = row.getDouble(c);
    }
    return values;
  }
}
