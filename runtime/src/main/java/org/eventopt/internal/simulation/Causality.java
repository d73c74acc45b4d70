package org.eventopt.internal.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eventopt.internal.expression.Terms;
import org.eventopt.internal.numerics.IntList;
import org.eventopt.spi.form.Domains;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Atom;
import org.eventopt.spi.symbolic.Term;

/**
 * Decides which equation gives which variable its value. Whatever gets none is held.
 *
 * <p>A <em>state</em> is a curve whose derivative stands in an equation of the user's. The states
 * take those equations, and then the conditions on states alone from the first point on; a
 * condition that is left over is only checked. The other equations go to the other curves: first to
 * a variable that they hold linearly, then to one without bounds, and then to the one that was
 * declared last.
 */
final class Causality {
  private final List<Equation> equations;
  private final Unknowns unknowns;
  private final int[][] variables;
  private final boolean[] dynamic;

  /** For each state, in how many equations it changes. */
  private final IdentityHashMap<Domains.Curve, Integer> states = new IdentityHashMap<>();

  Causality(List<Equation> equations, Unknowns unknowns) {
    this.equations = equations;
    this.unknowns = unknowns;
    variables = new int[equations.size()][];
    dynamic = new boolean[equations.size()];
    for (int e = 0; e < variables.length; e++) {
      Equation equation = equations.get(e);
      variables[e] =
          Terms.variables(equation.term()).stream()
              .mapToInt(Integer::intValue)
              .filter(unknowns::contains)
              .toArray();
      List<Domains.Curve> changing = unknowns.changing(variables[e]);
      Schema.Statement.Kind kind = equation.statement().kind();
      dynamic[e] =
          kind == Schema.Statement.Kind.DEFINITION
              || (kind == Schema.Statement.Kind.DIFFERENTIAL && !changing.isEmpty());
      if (dynamic[e] && kind == Schema.Statement.Kind.DIFFERENTIAL) {
        changing.stream().distinct().forEach(curve -> states.merge(curve, 1, Integer::sum));
      } else if (!dynamic[e]
          && (!changing.isEmpty()
              || (equation.statement().point().grid().isNone()
                  && Arrays.stream(variables[e]).anyMatch(unknowns::isAuxiliary)))) {
        // A cycle, or a total: it says something of the whole curve, and gives no point its value.
        variables[e] = new int[0];
      }
    }
  }

  boolean isDynamic(int equation) {
    return dynamic[equation];
  }

  /** For each equation the variable that it gives, or -1. */
  int[] outputs() {
    IntPredicate leads = v -> unknowns.isAuxiliary(v) || states.containsKey(unknowns.curve(v));
    IntPredicate ofStates = e -> dynamic[e] || Arrays.stream(variables[e]).allMatch(leads);

    // A control that is constant in stretches changes in fewer equations than the state it drives.
    Comparator<Integer> latest =
        Comparator.<Integer, Boolean>comparing(v -> !unknowns.isAuxiliary(v))
            .thenComparing(v -> -states.getOrDefault(unknowns.curve(v), 0))
            .thenComparing(v -> -unknowns.point(v));

    int[][] leaders = new int[variables.length][];
    Arrays.setAll(leaders, e -> sorted(Arrays.stream(variables[e]).filter(leads), latest));
    int[] earliest =
        Arrays.stream(variables)
            .mapToInt(its -> Arrays.stream(its).map(unknowns::point).min().orElse(0))
            .toArray();
    int[] order =
        sorted(
            IntStream.range(0, variables.length).filter(ofStates),
            Comparator.<Integer, Boolean>comparing(e -> !dynamic[e])
                .thenComparing(e -> earliest[e]));
    BitSet used = new BitSet();
    Arrays.stream(Matching.of(order, e -> leaders[e], variables.length, unknowns.end()))
        .filter(e -> e >= 0)
        .forEach(used::set);

    // Where equations are too few, it is the first point that stays as it was.
    int[] outputs = assign(used::get, sorted(unknowns.all().filter(leads), latest));
    BitSet curved = new BitSet();
    IntStream.range(0, variables.length)
        .filter(ofStates.negate())
        .mapToObj(e -> equations.get(e).term())
        .forEach(
            term -> {
              for (int i = 0; i < term.size(); i++) {
                Atom atom = term.atomAt(i);
                if (atom != null) {
                  Terms.variables(Term.of(atom)).forEach(curved::set);
                }
              }
            });
    Comparator<Integer> following =
        Comparator.<Integer, Boolean>comparing(curved::get)
            .thenComparing(unknowns::bounds)
            .thenComparing(v -> -v);
    int[] others =
        assign(ofStates.negate(), sorted(unknowns.all().filter(leads.negate()), following));
    Arrays.setAll(outputs, e -> Math.max(outputs[e], others[e]));
    return outputs;
  }

  private int[] assign(IntPredicate available, int[] order) {
    IntList[] lists = new IntList[unknowns.end()];
    Arrays.setAll(lists, v -> new IntList());
    IntStream.range(0, variables.length)
        .filter(available)
        .forEach(e -> Arrays.stream(variables[e]).forEach(v -> lists[v].add(e)));
    int[][] standsIn = Arrays.stream(lists).map(IntList::toArray).toArray(int[][]::new);
    return Matching.of(order, v -> standsIn[v], unknowns.end(), variables.length);
  }

  private static int[] sorted(IntStream items, Comparator<Integer> order) {
    return items.boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }
}
