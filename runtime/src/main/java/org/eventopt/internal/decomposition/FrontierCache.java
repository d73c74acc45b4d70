package org.eventopt.internal.decomposition;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eventopt.Status;
import org.eventopt.internal.backend.Deadline;
import org.eventopt.internal.decomposition.scenario.Scenario;
import org.eventopt.internal.decomposition.scenario.ScenarioList;
import org.eventopt.internal.logic.BlockReader;
import org.eventopt.internal.model.Answer;
import org.eventopt.internal.model.Data;
import org.eventopt.internal.model.Requirement;
import org.jspecify.annotations.Nullable;

/**
 * What the frontiers on one set of samples share: the samples as scenarios, read once, and the
 * results so far. Every design that meets a stricter requirement meets a looser one. So the
 * stricter one's design serves the looser, and the looser one's proved bound holds for the
 * stricter. Threads may share it.
 */
public final class FrontierCache {

  record Result(Requirement requirement, Answer answer) {
    /** Whether it has a design that meets the other requirement, at no more than the loss. */
    boolean serves(Requirement other, double loss) {
      return requirement.implies(other) && answer.assignment() != null && answer.loss() <= loss;
    }
  }

  private final Data data;
  private final List<Result> results = new CopyOnWriteArrayList<>();

  private final boolean relaxes;
  private @Nullable FrontierCache relaxed;
  private @Nullable BlockReader blocks;
  private @Nullable ScenarioList list;

  public FrontierCache(Data data) {
    this(data, false);
  }

  private FrontierCache(Data data, boolean relaxes) {
    this.data = data;
    this.relaxes = relaxes;
  }

  /** The same samples without the constraints' choices. */
  synchronized FrontierCache relaxed() {
    relaxed = relaxed == null ? new FrontierCache(data, true) : relaxed;
    return relaxed;
  }

  synchronized BlockReader blocks() {
    if (blocks == null) {
      blocks = new BlockReader(data.instance());
    }
    return blocks;
  }

  /** Every sample, or null if one has no duals. */
  synchronized @Nullable List<Scenario> scenarios(Deadline deadline, int threads) {
    list = list == null ? new ScenarioList(data, blocks(), relaxes) : list;
    return list.read(deadline, threads);
  }

  void record(Requirement requirement, Answer answer) {
    results.add(new Result(requirement, answer));
  }

  /** The best bound that is known to hold under the requirement; infinite if that is infeasible. */
  double bound(Requirement requirement) {
    double bound = Double.NEGATIVE_INFINITY;
    for (Result result : results) {
      if (requirement.implies(result.requirement())) {
        boolean infeasible = result.answer().status() == Status.INFEASIBLE;
        bound = Math.max(bound, infeasible ? Double.POSITIVE_INFINITY : result.answer().bound());
      }
    }
    return bound;
  }

  /** The cheapest answer whose design is known to meet the requirement. */
  Optional<Answer> design(Requirement requirement) {
    return results.stream()
        .filter(result -> result.serves(requirement, Double.POSITIVE_INFINITY))
        .map(Result::answer)
        .min(Comparator.comparingDouble(Answer::loss));
  }
}
