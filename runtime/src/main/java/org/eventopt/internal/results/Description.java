package org.eventopt.internal.results;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.internal.io.TextTable;
import org.eventopt.internal.model.ColumnMatch;
import org.eventopt.internal.model.Options;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.program.Label;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.solve.FullModel;
import org.eventopt.internal.tasks.ModelDefinition;
import org.eventopt.spi.form.Schema;

/**
 * What a model is made of: where each column of its samples goes, and what each method adds to the
 * full model.
 */
public final class Description {
  /** A method's rows and binaries in the design, and then in a sample. */
  private static final int FIGURES = 4;

  private final Problem problem;
  private final Schema schema;
  private final StringBuilder text = new StringBuilder();

  private Description(Problem problem) {
    this.problem = problem;
    schema = problem.data().schema();
  }

  public static String of(ModelDefinition definition) {
    Description description = new Description(definition.problem());
    description.summary();
    for (int f = 0; f < description.schema.parameters().size(); f++) {
      description.columns(
          description.schema.parameters().get(f),
          definition.settings().sources().get(f).headings());
    }
    description.sizes(definition.options());
    return description.text.toString();
  }

  private void summary() {
    text.append(problem.data().instance().fields().rootName())
        .append(": design variables ")
        .append(schema.design().size())
        .append(", recourse variables in each sample ")
        .append(schema.recourse().size())
        .append(", samples ")
        .append(problem.data().count())
        .append('\n');
    schema
        .domains()
        .meshes()
        .forEach(
            mesh ->
                text.append(
                    "The domain '"
                        + mesh.name()
                        + "' has "
                        + mesh.size()
                        + " points, under "
                        + mesh.scheme()
                        + "\n"));
  }

  private void columns(Schema.Parameter field, List<String> headings) {
    int[] places = ColumnMatch.places(field, headings, List.of());
    text.append("\nThe columns of '")
        .append(field.name())
        .append(places == null ? "', by position:\n" : "', by label:\n");
    TextTable table = new TextTable(3);
    table.add(List.of("column", "name", "goes to"));
    BitSet used = new BitSet();
    for (int c = 0; c < field.columns().size(); c++) {
      int place = places == null ? c : places[c];
      used.set(place);
      table.add(
          List.of(
              place + 1, headings.isEmpty() ? "" : headings.get(place), field.columns().get(c)));
    }
    for (int c = used.nextClearBit(0); c < headings.size(); c = used.nextClearBit(c + 1)) {
      table.add(List.of(c + 1, headings.get(c), "(passed over)"));
    }
    text.append(table);
  }

  private void sizes(Options options) {
    Program program = FullModel.firstSample(problem, options);
    Map<String, String> methods = new HashMap<>();
    Map<String, int[]> sizes = new LinkedHashMap<>();
    for (Schema.Statement statement : schema.statements()) {
      methods.put(statement.name(), method(statement.call()));
      sizes.putIfAbsent(method(statement.call()), new int[FIGURES]);
    }
    for (int g = 0; g < schema.groups().size(); g++) {
      int[] members = problem.data().members(g);
      if (members.length > 0) {
        methods.put(
            schema.groups().get(g).name(), method(schema.statements().get(members[0]).call()));
      }
    }
    Schema.Objective objective = schema.objective();
    if (objective != null) {
      methods.put(objective.name(), objective.name());
      sizes.put(objective.name(), new int[FIGURES]);
    }
    schema.variables().forEach(variable -> methods.put(variable.name(), "(declared variables)"));
    Function<Label, int[]> size =
        label -> sizes.computeIfAbsent(owner(label.text(), methods), unused -> new int[FIGURES]);
    Stream.concat(
            IntStream.range(0, program.rows().size()).mapToObj(program::rowLabel),
            program.indicators().stream().map(Program.Indicator::label))
        .forEach(label -> size.apply(label)[label.sample() < 0 ? 0 : 2]++);
    IntStream.range(0, program.variableCount())
        .filter(program::isInteger)
        .mapToObj(program::variableLabel)
        .forEach(label -> size.apply(label)[label.sample() < 0 ? 1 : 3]++);
    TextTable table = new TextTable(1);
    table.add(
        List.of("method", "design rows", "design binaries", "sample rows", "sample binaries"));
    sizes.forEach((method, its) -> table.add(List.of(method, its[0], its[1], its[2], its[3])));
    text.append("\nThe size by ")
        .append(FullModel.reformulation(options))
        .append(", over all owners of a method; other integers count as binaries:\n")
        .append(table);
  }

  /** The hull's copies are labelled "variable in method". */
  private static String owner(String label, Map<String, String> methods) {
    String method = methods.get(label);
    for (int at = label.indexOf(" in ");
        method == null && at >= 0;
        at = label.indexOf(" in ", at + 1)) {
      method = methods.get(label.substring(at + " in ".length()));
    }
    return method != null ? method : "(events, enums and measure)";
  }

  /** {@code Line[3].withinCapacity()} gives {@code Line.withinCapacity()}. */
  private static String method(String call) {
    return call.split("[.\\[]", 2)[0] + call.substring(call.lastIndexOf('.'));
  }
}
