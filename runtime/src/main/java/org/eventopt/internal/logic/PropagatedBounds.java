package org.eventopt.internal.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Problem;
import org.eventopt.internal.numerics.Heap;
import org.eventopt.internal.numerics.Tolerances;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of the declared variables, narrowed by {@link Propagation} through the constraints of
 * the design and of each sample. An event gives a design variable a bound in each sample where it
 * holds, and their {@linkplain Problem#quantile quantile} holds in any case. No feasible point is
 * lost.
 *
 * <p>Every M comes from these, so a program that uses them must impose them too.
 *
 * @param samples in the order of the samples that were asked for
 */
public record PropagatedBounds(Space design, List<Space> samples) {
  /** The bounds, or null if they prove the problem infeasible or the caller wants to stop. */
  public static @Nullable PropagatedBounds of(
      Problem problem, BlockReader reader, int[] samples, BooleanSupplier stop) {
    return of(
        problem, reader.design(), k -> reader.sample(problem.data().sample(k), k), samples, stop);
  }

  /** The same, for a caller who keeps the samples' blocks. */
  public static @Nullable PropagatedBounds of(
      Problem problem,
      Block designBlock,
      IntFunction<Block> blocks,
      int[] samples,
      BooleanSupplier stop) {
    Data data = problem.data();
    int designSize = data.designSize();
    Space design = designBlock.space().copy();
    boolean feasible =
        !design.isEmpty() && Propagation.narrow(design, designBlock.always(data.schema()));
    // Only the events may bound a variable, as in P(x <= xi) >= alpha. Through recourse they seldom
    // improve on a bound that is finite already.
    int[] open =
        IntStream.range(0, designSize)
            .filter(
                v ->
                    data.recourseSize() == 0
                        || Double.isInfinite(design.upper(v) - design.lower(v)))
            .toArray();
    List<Space> spaces = new ArrayList<>();
    List<List<Space>> ifHeld = new ArrayList<>();
    for (int k : samples) {
      if (stop.getAsBoolean()) {
        return null;
      }
      // Every sample is read even if an earlier one is infeasible, since bad data comes first.
      Block block = blocks.apply(k);
      if (spaces.isEmpty()) {
        double rows = block.statements().stream().mapToDouble(Node::size).sum();
        Heap.requireForProgram(
            rows * samples.length, (double) block.space().size() * samples.length, 0);
      }
      Space space = block.space().copy();
      space.adopt(design, designSize);
      feasible = feasible && Propagation.narrow(space, block.always(data.schema()));
      design.adopt(space, designSize);
      spaces.add(space.declaredOnly());
      ifHeld.add(feasible && open.length > 0 ? underEvents(problem, block, space) : List.of());
    }
    for (int e = 0; feasible && e < problem.eventCount(); e++) {
      for (int v : open) {
        feasible &= problem.isShare(e) || narrowByEvent(problem, e, design, v, samples, ifHeld);
      }
    }
    Space declared = designBlock.space();
    Slivers.widen(design, declared, 0, designSize);
    for (Space space : spaces) {
      space.adopt(design, designSize);
      Slivers.widen(space, declared, designSize, declared.declared());
    }
    return feasible ? new PropagatedBounds(design.declaredOnly(), spaces) : null;
  }

  /** For each event, the bounds where it holds; those of the sample if it cannot. */
  private static List<Space> underEvents(Problem problem, Block block, Space space) {
    List<Space> spaces = new ArrayList<>();
    for (int e = 0; e < problem.eventCount(); e++) {
      // A share says nothing of any one point.
      Space held = space.copy();
      Node node =
          Node.all(
              List.of(
                  problem.isShare(e) ? Node.TRUE : block.event(problem, e, 0),
                  block.always(problem.data().schema())));
      spaces.add((Propagation.narrow(held, node) ? held : space).declaredOnly());
    }
    return spaces;
  }

  private static boolean narrowByEvent(
      Problem problem, int event, Space design, int v, int[] samples, List<List<Space>> ifHeld) {
    double[] lowers = new double[problem.data().count()];
    Arrays.fill(lowers, Double.NEGATIVE_INFINITY);
    double[] negatedUppers = lowers.clone();
    for (int i = 0; i < samples.length; i++) {
      lowers[samples[i]] = ifHeld.get(i).get(event).lower(v);
      negatedUppers[samples[i]] = -ifHeld.get(i).get(event).upper(v);
    }
    double lower = design.lower(v);
    double upper = design.upper(v);
    double min = Math.max(lower, problem.quantile(event, lowers));
    double max = Math.min(upper, -problem.quantile(event, negatedUppers));
    design.setBounds(v, Math.min(min, upper), Math.max(Math.min(min, upper), max));
    return min <= max + Tolerances.LINEAR * Math.max(1, Math.abs(min));
  }
}
