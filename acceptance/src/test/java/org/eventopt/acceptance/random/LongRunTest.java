package org.eventopt.acceptance.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.acceptance.random.Comparison.Result;
import org.eventopt.acceptance.random.Generator.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * The generators of {@link OraclePropertyTest} on all cores, for {@code -Dminutes=M} from {@code
 * -Dseed=S} on. It prints each answer that is wrong or has no proof, and then the counts.
 */
@EnabledIfSystemProperty(named = "minutes", matches = ".+")
final class LongRunTest {
  /** The local search runs for a further part of the time, one in so many. */
  private static final int LOCAL_SHARE = 2;

  /** Crowded models take longest, so only every so many seeds have one. */
  private static final int CROWD_EVERY = 5;

  @Test
  void noAnswerIsWrong() {
    long end =
        System.nanoTime() + (long) (60e9 * Double.parseDouble(System.getProperty("minutes")));
    long first = Long.getLong("seed", 0);
    AtomicLong next = new AtomicLong(first);
    Comparison all =
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
            .parallel()
            .mapToObj(thread -> compare(next, end))
            .reduce(Comparison::add)
            .orElseThrow();
    all.stages.forEach((stage, count) -> System.out.println(count + " times " + stage));
    System.out.println("Seeds " + first + " to " + (next.get() - 1) + ": " + all);
    assertThat(all.count(Result.WRONG)).isZero();
    assertThat(all.count(Result.UNSETTLED)).isLessThan(all.solves() / 100 + 1);
  }

  @Test
  void noLocalClaimIsWrong() {
    long end =
        System.nanoTime()
            + (long) (60e9 * Double.parseDouble(System.getProperty("minutes")) / LOCAL_SHARE);
    LocalComparison linear = new LocalComparison(Duration.ofSeconds(2));
    LocalComparison curved = new LocalComparison(Duration.ofSeconds(2));
    long seed = Long.getLong("seed", 0);
    for (; System.nanoTime() - end < 0; seed++) {
      linear.run(
          List.of(Family.DESIGN, Family.RECOURSE, Family.PRICED).get((int) (seed % 3)), seed);
      curved.runCurves(seed);
    }
    System.out.println(
        "Seeds up to " + (seed - 1) + ", linear: " + linear + " Nonlinear: " + curved);
    assertThat(Stream.concat(linear.wrong.stream(), curved.wrong.stream())).isEmpty();
  }

  private static Comparison compare(AtomicLong next, long end) {
    Comparison comparison = new Comparison(Duration.ofSeconds(2), System.out::println);
    while (System.nanoTime() - end < 0) {
      long seed = next.getAndIncrement();
      Stream.of(Family.values())
          .filter(family -> family != Family.CROWD || seed % CROWD_EVERY == 0)
          .forEach(family -> comparison.run(family, seed));
      comparison.run(FleetCase::new, seed);
      comparison.run(Packing::new, seed);
      comparison.run(Pipelines::new, seed);
      comparison.run(Lots::new, seed);
    }
    return comparison;
  }
}
