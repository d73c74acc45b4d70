package org.eventopt.internal.decomposition.master.ranges;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.eventopt.Status;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.backend.Lp;
import org.eventopt.internal.decomposition.master.FeasibilityCheck;
import org.eventopt.internal.decomposition.master.GreedyHeuristic;
import org.eventopt.internal.decomposition.master.HeuristicTurns;
import org.eventopt.internal.decomposition.master.Incumbent;
import org.eventopt.internal.decomposition.master.MasterContext;
import org.eventopt.internal.decomposition.scenario.SearchAborted;
import org.eventopt.internal.model.Assignment;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.numerics.Tolerances;
import org.eventopt.internal.program.Program;
import org.eventopt.internal.program.Row;

/**
 * Branch and bound on the design's own variables, for one event whose coefficients differ from
 * sample to sample. There a cut of one sample says little of the others. But the narrower the
 * ranges, the closer all samples' {@link SamplePrices} come to what they cost at one design.
 *
 * <p>Over integers the search ends. Over continuous variables it mostly raises the bound, and
 * leaves the proof to the other masters.
 */
public final class RangeSearch implements AutoCloseable {
  private static final int MOST_VARIABLES = 60;

  /** The dense rows may hold so many numbers. */
  private static final double MOST_COEFFICIENTS = 4e6;

  /** With more nodes waiting, times their variables, the search goes depth first. */
  private static final int MEMORY = 4_000_000;

  /** Even a variable on which all samples agree is split once it is far wider than the others. */
  private static final double LEAST_DISAGREEMENT = 0.02;

  /** A node that has been narrowed to this share of its size is priced again before any split. */
  private static final double SHRUNK = 0.8;

  private static final int REPORT_EVERY = 256;

  private final MasterContext context;
  private final Incumbent incumbent;
  private final Program design;
  private final SampleRows rows;
  private final SamplePrices prices;
  private final boolean isFinite;
  private final Lp lp;
  private final HeuristicTurns turns;
  private final PriorityQueue<DesignRanges> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(DesignRanges::bound));
  private final Deque<DesignRanges> diving = new ArrayDeque<>();

  public RangeSearch(MasterContext context, Incumbent incumbent) {
    this.context = context;
    this.incumbent = incumbent;
    design = context.design();
    rows = new SampleRows(context);
    prices = new SamplePrices(context, rows);
    isFinite =
        IntStream.range(0, rows.influence.length)
            .allMatch(j -> design.isInteger(j) || rows.influence[j] == 0);
    turns = new HeuristicTurns(context.deadline(), 4);
    diving.push(new DesignRanges(design));
    lp = context.backend().lp(design);
  }

  public static boolean suits(MasterContext context) {
    Data data = context.problem().data();
    Program design = context.design();
    return context.problem().eventCount() == 1
        && !data.hasSampledObjective()
        && !context.hasOneStructure()
        && data.designSize() > 0
        && data.designSize() <= MOST_VARIABLES
        && design.isLinear()
        && design.indicators().isEmpty()
        && IntStream.range(0, data.designSize())
            .allMatch(j -> Math.max(-design.lower(j), design.upper(j)) <= Tolerances.SWITCHED_M)
        && context.scenarios().stream().allMatch(s -> SampleRows.holds(context, s.structure()))
        && context.scenarios().stream().mapToDouble(s -> s.structure().rows().length).sum()
                * data.designSize()
            <= MOST_COEFFICIENTS;
  }

  /** Whether it branches on integers alone, and so ends. */
  public boolean isFinite() {
    return isFinite;
  }

  /**
   * Searches until the gap is closed or so many seconds have passed, and may then be run again.
   *
   * @return false if this search cannot settle the problem
   */
  public boolean run(double seconds) {
    Deadline turn = context.deadline().within(seconds);
    try {
      while (!(diving.isEmpty() && waiting.isEmpty()) && !incumbent.isProved() && !turn.passed()) {
        if (diving.isEmpty()) {
          diving.push(waiting.remove());
        }
        if (!visit(diving.element())) {
          return false;
        }
        context.counters().addNodes(1);
        if (context.counters().nodes() % REPORT_EVERY == 0) {
          incumbent.prove(bound());
          incumbent.report();
        }
      }
      SearchAborted.ifPassed(context.deadline());
      return true;
    } finally {
      incumbent.prove(bound());
    }
  }

  private double bound() {
    double bound = waiting.isEmpty() ? Double.POSITIVE_INFINITY : waiting.element().bound();
    for (DesignRanges node : diving) {
      bound = Math.min(bound, node.bound());
    }
    return Math.min(bound, incumbent.cutoff());
  }

  @Override
  public void close() {
    lp.close();
  }

  /** Drops, narrows or splits the node; false if it can do none of these. */
  private boolean visit(DesignRanges node) {
    Status status =
        node.isEmpty() || node.bound() >= incumbent.cutoff() ? Status.INFEASIBLE : relax(node);
    if (status == Status.INFEASIBLE) {
      diving.pop();
      return true;
    } else if (status != Status.OPTIMAL) {
      return false;
    }
    double[] point = lp.values();
    Arrays.setAll(point, j -> Math.max(node.lower[j], Math.min(node.upper[j], point[j])));
    double optimum = lp.objective();
    double room = incumbent.cutoff() - optimum;
    node.raiseBound(optimum);
    if (room <= 0) {
      return true;
    } else if (prices.fits(point)) {
      return settle(node, point);
    }
    node.raiseBound(optimum + prices.surcharge(node, point, reducedCosts(node, point)));
    if (node.bound() >= incumbent.cutoff()) {
      return true;
    }
    double before = size(node);
    prices.narrow(node, room);
    if (node.isEmpty() || size(node) < SHRUNK * before) {
      return true;
    }
    int variable = branchingVariable(node, room);
    if (variable >= 0) {
      turns.offer(() -> GreedyHeuristic.improve(context, incumbent, centre(node)));
      double middle = (node.lower[variable] + node.upper[variable]) / 2;
      branch(node, variable, middle, point[variable] > middle);
    }
    return variable >= 0;
  }

  private Status relax(DesignRanges node) {
    for (int j = 0; j < node.lower.length; j++) {
      lp.setBounds(j, node.lower[j], node.upper[j]);
    }
    return lp.solve(context.deadline());
  }

  /** The optimum meets the event, so it is the node's best design if its integers are whole. */
  private boolean settle(DesignRanges node, double[] point) {
    for (int j = 0; j < point.length; j++) {
      if (design.isInteger(j) && Math.abs(point[j] - Math.rint(point[j])) > Tolerances.CANCELLED) {
        branch(node, j, point[j], Math.rint(point[j]) > point[j]);
        return true;
      }
    }
    double[] values = Arrays.copyOf(point, rows.influence.length);
    Assignment accepted = new FeasibilityCheck(context, values, k -> new BitSet()).accepted();
    if (accepted != null) {
      incumbent.offer(accepted, design.objectiveAt(point));
      diving.pop();
    }
    return accepted != null;
  }

  /** Only those that agree with the end at which the variable stands; any other is rounding. */
  private double[] reducedCosts(DesignRanges node, double[] point) {
    double[] reduced = IntStream.range(0, point.length).mapToDouble(design::cost).toArray();
    double[] duals = lp.duals();
    for (int r = 0; r < duals.length; r++) {
      Row row = design.rows().get(r);
      for (int i = 0; i < row.variables().length; i++) {
        reduced[row.variables()[i]] -= duals[r] * row.coefficients()[i];
      }
    }
    for (int j = 0; j < reduced.length; j++) {
      reduced[j] = point[j] == (reduced[j] > 0 ? node.lower[j] : node.upper[j]) ? reduced[j] : 0;
    }
    return reduced;
  }

  private double size(DesignRanges node) {
    return IntStream.range(0, rows.influence.length)
        .mapToDouble(j -> rows.influence[j] * node.width(j))
        .sum();
  }

  private double[] centre(DesignRanges node) {
    return IntStream.range(0, rows.influence.length)
        .mapToDouble(j -> (node.lower[j] + node.upper[j]) / 2)
        .toArray();
  }

  private int branchingVariable(DesignRanges node, double room) {
    int best = -1;
    double most = 0;
    for (int j = 0; j < rows.influence.length; j++) {
      double score =
          rows.influence[j] * node.width(j) * (LEAST_DISAGREEMENT + prices.disagreement(j, room));
      if (score > most && node.width(j) > Tolerances.CHECK) {
        most = score;
        best = j;
      }
    }
    return best;
  }

  /** Over integers the search dives, since that soon leads to designs. */
  private void branch(DesignRanges node, int variable, double value, boolean aboveFirst) {
    DesignRanges above = node.split(variable, value);
    diving.pop();
    boolean hasRoom = waiting.size() < MEMORY / node.lower.length;
    DesignRanges later = aboveFirst ? node : above;
    if (hasRoom) {
      waiting.add(later);
    } else {
      diving.push(later);
    }
    DesignRanges next = aboveFirst ? above : node;
    if (hasRoom && !isFinite) {
      waiting.add(next);
    } else {
      diving.push(next);
    }
  }
}
