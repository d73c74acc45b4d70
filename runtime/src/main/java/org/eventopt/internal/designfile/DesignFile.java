package org.eventopt.internal.designfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eventopt.ModelException;
import org.eventopt.internal.io.AtomicFile;
import org.eventopt.internal.io.Json;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.spi.form.Fields;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.jspecify.annotations.Nullable;

/** Saves a design, and reads one for a model that it must fit in full. */
public final class DesignFile {
  static final String FIX = "Give a file just as solution.writeDesign wrote it for this model";

  /** A message lists so many misfits. */
  private static final int SHOWN = 10;

  private DesignFile() {}

  public static void write(Fields fields, double[] design, Path file) {
    Map<String, Object> values = new LinkedHashMap<>();
    fields.decisions().forEach(decision -> values.put(decision.name(), decision.valueIn(design)));
    String json = new SavedDesign(fields.rootName(), values).json();
    AtomicFile.write(file, out -> out.write(json));
  }

  /** The design's variables, by their numbers in the instance. */
  public static double[] read(Path file, Instance instance) {
    DesignParser.Parsed parsed = DesignParser.parse(file);
    SavedDesign saved = parsed.design();
    Fields fields = instance.fields();
    double[] design = new double[instance.schema().design().size()];
    List<String> misfits = new ArrayList<>();
    Set<String> left = new LinkedHashSet<>(saved.values().keySet());
    for (Fields.Decision decision : fields.decisions()) {
      left.remove(decision.name());
      Object value = saved.values().get(decision.name());
      String wanted =
          value == null
              ? null
              : place(value, decision, instance.schema().design().get(decision.variable()), design);
      if (value == null || wanted != null) {
        misfits.add(
            value == null
                ? "the file lacks " + decision.name()
                : decision.name() + " is " + show(value) + ", but must be " + wanted);
      }
    }
    // Of a renamed object, the message should show both names, however many variables it has.
    List<String> strangers =
        left.stream().map(name -> "the model has no " + name.replaceAll("\\p{Cc}", "?")).toList();
    List<String> causes = new ArrayList<>();
    if (!saved.model().equals(fields.rootName())) {
      causes.add(
          "it is for the model "
              + Json.of(saved.model())
              + ", and this is "
              + Json.of(fields.rootName()));
    }
    causes.addAll(first(misfits));
    causes.addAll(first(strangers));
    if (!saved.checksum().equals(parsed.checksum())) {
      causes.add(
          "it has been edited or damaged, since its checksum "
              + (parsed.checksum() == null ? "is missing" : "does not match"));
    }
    if (!causes.isEmpty()) {
      throw refusal(file, String.join("; ", causes));
    }
    return design;
  }

  static ModelException refusal(Path file, String cause) {
    return new ModelException(
        "The design " + file + " was not applied: " + cause + ".\n" + FIX + ".");
  }

  static String show(Object value) {
    if (value instanceof Double number && number == (double) number.longValue()) {
      return Long.toString(number.longValue());
    }
    return value instanceof String ? Json.of(value) : value.toString();
  }

  private static List<String> first(List<String> causes) {
    return causes.size() <= SHOWN
        ? causes
        : Stream.concat(
                causes.stream().limit(SHOWN), Stream.of((causes.size() - SHOWN) + " more such"))
            .toList();
  }

  /** Puts the value into the design and returns null, or returns what it should have been. */
  private static @Nullable String place(
      Object value, Fields.Decision decision, Schema.Variable variable, double[] design) {
    Class<?> type = decision.type();
    if (type.isEnum()) {
      int constant = value instanceof String name ? decision.constants().indexOf(name) : -1;
      design[decision.variable() + Math.max(0, constant)] = 1;
      return constant >= 0 ? null : "one of " + decision.constants();
    } else if (type == boolean.class) {
      design[decision.variable()] = value.equals(true) ? 1 : 0;
      return value instanceof Boolean ? null : "true or false";
    }
    if (!(value instanceof Double number) || !Double.isFinite(number)) {
      return "a number";
    }
    design[decision.variable()] = number;
    if (type != double.class
        && number
            != (type == int.class ? (double) number.intValue() : (double) number.longValue())) {
      return "a whole number that fits " + (type == int.class ? "an int" : "a long");
    }
    return number >= variable.min() - Tolerances.CHECK
            && number <= variable.max() + Tolerances.CHECK
        ? null
        : "in [" + variable.min() + ", " + variable.max() + "]";
  }
}
