package org.eventopt.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eventopt.internal.expression.Evaluation;
import org.eventopt.internal.expression.Occurrences;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Formula;
import org.eventopt.spi.symbolic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Solves a model's equations for the variables that {@link Causality} gives them, a block at a
 * time. For an initial-value problem the blocks are the steps in time, and each starts from the one
 * before.
 */
public final class Simulation {
  /** Which branches hold can depend on the result, so it is computed anew up to so many times. */
  private static final int ROUNDS = 50;

  /** No scheme has more. */
  private static final int POINTS_OF_A_STEP = 3;

  /**
   * How a run has ended.
   *
   * @param failure why the equations were not solved, or null
   * @param isForced whether they leave no variable of the stage to choose
   */
  public record Outcome(@Nullable String failure, boolean isForced) {}

  private final Instance instance;
  private final Schema schema;
  private final boolean sampled;
  private final Unknowns unknowns;

  private Simulation(Instance instance, boolean sampled) {
    this.instance = instance;
    this.sampled = sampled;
    schema = instance.schema();
    unknowns =
        sampled
            ? new Unknowns(schema, schema.domains().recourse(), schema.design().size())
            : new Unknowns(schema, schema.domains().design(), 0);
  }

  public static Simulation ofDesign(Instance instance) {
    return new Simulation(instance, false);
  }

  public static Simulation ofRecourse(Instance instance) {
    return new Simulation(instance, true);
  }

  /** Computes in place, from values that serve as a guess. */
  public Outcome run(double[] values, double[] sample) {
    Map<Integer, Formula> formulas = new LinkedHashMap<>();
    for (int s = 0; s < schema.statements().size(); s++) {
      if (schema.statements().get(s).sampled() == sampled) {
        formulas.put(s, instance.indicator().formula(s, sample));
      }
    }
    List<Equation> equations = equations(formulas, values);
    for (int round = 1; ; round++) {
      Outcome outcome = solve(equations, values, sampled ? read(formulas.values(), sample) : null);
      List<Equation> next =
          equations.stream().anyMatch(Equation::chosen)
                  && outcome.failure() == null
                  && round < ROUNDS
              ? equations(formulas, values)
              : equations;
      if (next.equals(equations)) {
        return outcome;
      }
      equations = next;
    }
  }

  private List<Equation> equations(Map<Integer, Formula> formulas, double[] values) {
    List<Equation> equations = new ArrayList<>();
    Evaluation at = new Evaluation(values, term -> 0);
    formulas.forEach(
        (s, formula) -> {
          if (schema.statements().get(s).group() == Schema.Statement.ALWAYS) {
            Equation.collect(formula, schema.statements().get(s), at, equations);
          }
        });
    return equations;
  }

  /** The recourse variables that anything reads. */
  private BitSet read(Collection<Formula> formulas, double[] sample) {
    BitSet read = new BitSet();
    formulas.forEach(formula -> Occurrences.in(formula).variables().forEach(read::set));
    Occurrences.in(instance.indicator().objective(sample)).variables().forEach(read::set);
    read.clear(0, schema.design().size());
    return read;
  }

  /**
   * The open variables are those that must be computed for the outcome to be forced; null if nobody
   * asks.
   */
  private Outcome solve(List<Equation> equations, double[] values, @Nullable BitSet open) {
    Causality causality = new Causality(equations, unknowns);
    int[] outputs = causality.outputs();
    int[] givenBy = new int[unknowns.end()];
    Arrays.fill(givenBy, -1);
    IntStream.range(0, outputs.length)
        .filter(e -> outputs[e] >= 0)
        .forEach(e -> givenBy[outputs[e]] = e);
    if (open != null
        && open.stream().anyMatch(v -> givenBy[v] < 0 || equations.get(givenBy[v]).chosen())) {
      return new Outcome(null, false);
    }
    int[] @Nullable [] needs = new int[outputs.length][];
    Arrays.setAll(
        needs,
        e ->
            outputs[e] < 0
                ? null
                : Occurrences.in(equations.get(e).term()).variables().stream()
                    .mapToInt(v -> givenBy[v])
                    .filter(other -> other >= 0)
                    .toArray());

    boolean unique = true;
    BitSet solved = new BitSet();
    for (int[] block : Blocks.of(needs)) {
      int[] own = Arrays.stream(block).map(e -> outputs[e]).toArray();
      List<Term> terms = Arrays.stream(block).mapToObj(e -> equations.get(e).term()).toList();
      if (!solve(new Newton(terms, own, values), own, values, solved)) {
        return new Outcome(
            "no solution was found for the equations of "
                + equations.get(block[0]).statement().name(),
            false);
      }
      Arrays.stream(own).forEach(solved::set);

      // A step in time has one solution near the last. Any other nonlinear equation may have
      // several.
      unique &=
          Arrays.stream(block).anyMatch(causality::isDynamic)
              || terms.stream().allMatch(term -> isLinearIn(term, own));
    }
    return new Outcome(null, open != null && unique);
  }

  /**
   * Tries the point before, then the guess, and then a point beside that, where no slope is zero.
   */
  private boolean solve(Newton newton, int[] own, double[] values, BitSet solved) {
    double[] guess = Arrays.stream(own).mapToDouble(v -> values[v]).toArray();
    for (int attempt = 0; attempt < 3; attempt++) {
      for (int j = 0; j < own.length; j++) {
        int before = unknowns.before(own[j]);
        for (int back = 1; back < POINTS_OF_A_STEP && before >= 0 && !solved.get(before); back++) {
          before = unknowns.before(before);
        }
        values[own[j]] =
            attempt == 0 && before >= 0 && solved.get(before)
                ? values[before]
                : guess[j] + (attempt == 2 ? 1 : 0);
      }
      if (newton.solve()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLinearIn(Term term, int[] own) {
    return IntStream.range(0, term.size())
        .mapToObj(term::atomAt)
        .filter(Objects::nonNull)
        .noneMatch(
            atom ->
                Arrays.stream(own).anyMatch(Occurrences.in(Term.of(atom)).variables()::contains));
  }
}
