package org.eventopt.internal.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eventopt.Measure;
import org.eventopt.spi.form.MeshSettings;
import org.jspecify.annotations.Nullable;

/**
 * The settings that change which problem is solved.
 *
 * @param alphas by event, where they override the annotation
 * @param counts the atleast by event method, where it overrides the annotation
 * @param approximated by event, what stands in for it
 */
public record ProblemSettings(
    List<Source> sources,
    @Nullable Integer sampleCount,
    @Nullable Long seed,
    Map<Integer, Double> alphas,
    Map<Integer, Integer> counts,
    Measure measure,
    Map<Integer, Approximation> approximated,
    MeshSettings meshes)
    implements Serializable {

  public static final ProblemSettings DEFAULT =
      new ProblemSettings(
          List.of(), null, null, Map.of(), Map.of(), new Cvar(0), Map.of(), MeshSettings.NONE);

  public ProblemSettings withSource(Source source) {
    List<Source> more = new ArrayList<>(sources);
    more.add(source);
    return withSources(more);
  }

  public ProblemSettings withSources(List<Source> value) {
    return new ProblemSettings(
        value, sampleCount, seed, alphas, counts, measure, approximated, meshes);
  }

  public ProblemSettings withSampleCount(int value) {
    return new ProblemSettings(sources, value, seed, alphas, counts, measure, approximated, meshes);
  }

  public ProblemSettings withSeed(long value) {
    return new ProblemSettings(
        sources, sampleCount, value, alphas, counts, measure, approximated, meshes);
  }

  public ProblemSettings withAlpha(int event, double alpha) {
    return new ProblemSettings(
        sources,
        sampleCount,
        seed,
        put(alphas, event, alpha),
        counts,
        measure,
        approximated,
        meshes);
  }

  public ProblemSettings withCount(int group, int count) {
    return new ProblemSettings(
        sources,
        sampleCount,
        seed,
        alphas,
        put(counts, group, count),
        measure,
        approximated,
        meshes);
  }

  public ProblemSettings withMeasure(Measure value) {
    return new ProblemSettings(
        sources, sampleCount, seed, alphas, counts, value, approximated, meshes);
  }

  public ProblemSettings withApproximation(int event, Approximation kind) {
    return new ProblemSettings(
        sources,
        sampleCount,
        seed,
        alphas,
        counts,
        measure,
        put(approximated, event, kind),
        meshes);
  }

  public ProblemSettings withMeshes(MeshSettings value) {
    return new ProblemSettings(
        sources, sampleCount, seed, alphas, counts, measure, approximated, value);
  }

  private static <V> Map<Integer, V> put(Map<Integer, V> map, int key, V value) {
    Map<Integer, V> copy = new HashMap<>(map);
    copy.put(key, value);
    return copy;
  }
}
