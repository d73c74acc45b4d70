package org.eventopt.internal.decomposition.cut;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.eventopt.internal.decomposition.scenario.CommonRecourse;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.model.Ranking;
import org.eventopt.internal.program.Row;
import org.jspecify.annotations.Nullable;

/**
 * What the points of one frontier learn about their samples: every cut, which of them the masters
 * hold, and each sample's last recourse. A cut speaks of single samples, so nothing here depends on
 * alpha. Each master derives its floors and mixing rows from the cuts anew.
 */
public final class CutPool {
  /** An optimality cut, which bounds the recourse cost of one sample. */
  public record CostCut(DualCut cut, Scenario scenario) {}

  /**
   * "The cost variable of this sample's group, less the cost of the common recourse, plus the row's
   * body, reaches its lower side."
   */
  public record GroupCut(int sample, Row row) {}

  private final List<GroupCut> groupCuts = new ArrayList<>();
  private final List<Cut> known = new ArrayList<>();
  private final Map<Cut, Map<Integer, Scenario>> active = new LinkedHashMap<>();
  private final List<CostCut> costCuts = new ArrayList<>();
  private final Map<Cut, SortedRhs> sortedRhs = new ConcurrentHashMap<>();
  private final BitSet links = new BitSet();
  private @Nullable CommonRecourse common;
  private int seeds;
  private int[] order = {};
  private @Nullable Witness[] witnesses = {};

  /** Makes room for so many samples, and says whether this is the pool's first use. */
  public boolean open(int samples) {
    if (order.length > 0) {
      return false;
    }
    order = IntStream.range(0, samples).toArray();
    witnesses = new Witness[samples];
    return true;
  }

  /** Adds a cut that was found before any design was tried. */
  public void addSeed(Cut cut, boolean isActive) {
    seeds++;
    known.add(cut);
    if (isActive) {
      active.put(cut, new LinkedHashMap<>());
    }
  }

  public int seeds() {
    return seeds;
  }

  public void add(Cut cut) {
    known.add(cut);
  }

  /** Drops a cut that is not active, in favour of one that implies it. */
  public void replace(Cut weaker, Cut stronger) {
    known.remove(weaker);
    known.add(stronger);
  }

  /** Every feasibility cut. A sample is tested against these before any LP. */
  public List<Cut> known() {
    return Collections.unmodifiableList(known);
  }

  /** Gives the masters a cut for a sample, and says whether that changes them. */
  public boolean activate(Cut cut, Scenario scenario) {
    boolean fresh = !active.containsKey(cut);
    Map<Integer, Scenario> samples = active.computeIfAbsent(cut, unused -> new LinkedHashMap<>());
    return (!cut.isPlain() && samples.put(scenario.index(), scenario) == null) || fresh;
  }

  /** The cuts that the masters hold, oldest first. */
  public Set<Cut> active() {
    return Collections.unmodifiableSet(active.keySet());
  }

  /** The samples whose waivers the mixed-integer master decides for an active cut. */
  public Collection<Scenario> samplesOf(Cut cut) {
    return Collections.unmodifiableCollection(active.getOrDefault(cut, Map.of()).values());
  }

  public void addCostCut(DualCut cut, Scenario scenario) {
    costCuts.add(new CostCut(cut, scenario));
  }

  public List<CostCut> costCuts() {
    return Collections.unmodifiableList(costCuts);
  }

  public void addGroupCut(GroupCut cut) {
    groupCuts.add(cut);
  }

  /** What the group cuts leave out. */
  public CommonRecourse commonRecourse(List<Scenario> scenarios) {
    common = common == null ? new CommonRecourse(scenarios) : common;
    return common;
  }

  public List<GroupCut> groupCuts() {
    return Collections.unmodifiableList(groupCuts);
  }

  /** Whether a relaxation has broken the average sample's link at this place. */
  public boolean needsLink(int place) {
    return links.get(place);
  }

  public void needLink(int place) {
    links.set(place);
  }

  /** Threads may ask for different cuts at once. */
  public SortedRhs sortedRhs(Cut cut) {
    return sortedRhs.computeIfAbsent(cut, SortedRhs::new);
  }

  /** The sample that is tried at this rank. The hardest come first, where that is known. */
  public int sampleAt(int rank) {
    return order[rank];
  }

  /** Orders the samples by a score each, the largest first. */
  public void orderBy(double[] scores) {
    order = Ranking.descending(scores);
  }

  /** The last recourse with which all of a sample's events held, or null. */
  public @Nullable Witness witness(int sample) {
    return witnesses[sample];
  }

  public void keep(int sample, Witness witness) {
    witnesses[sample] = witness;
  }
}
