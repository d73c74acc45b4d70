package org.eventopt.internal.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eventopt.internal.expression.RandomTerms;
import org.eventopt.internal.program.Row;
import org.eventopt.spi.form.Domains;
import org.eventopt.spi.form.Schema;
import org.eventopt.spi.symbolic.Term;
import org.junit.jupiter.api.Test;

/** Propagated bounds keep every point of a grid at which the logic holds. */
final class PropagationTest {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  /** A node, and the same condition without the library. */
  private record Condition(Node node, Predicate<double[]> java) {}

  @Test
  void noPointThatHoldsIsCutOff() {
    int narrowed = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed * 31L);
      RandomTerms terms = new RandomTerms(seed);
      Condition condition = draw(random, terms, 2);
      double wide = random.nextBoolean() ? OPEN : 2e8;
      Space before =
          space(
              IntStream.range(0, RandomTerms.SIZE)
                  .mapToObj(
                      v ->
                          new Schema.Variable(
                              "x",
                              Math.max(-wide, terms.lower(v)),
                              Math.min(wide, terms.upper(v)),
                              random.nextInt(4) == 0,
                              0))
                  .toList());
      Space space = before.copy();
      boolean possible = Propagation.narrow(space, condition.node());
      narrowed += possible && !space.sameAs(before) ? 1 : 0;
      for (double[] point : terms.grid()) {
        boolean whole =
            IntStream.range(0, point.length)
                .noneMatch(v -> space.isInteger(v) && point[v] != Math.rint(point[v]));
        if (whole && condition.java().test(point)) {
          assertThat(
                  possible
                      && IntStream.range(0, point.length)
                          .allMatch(
                              v ->
                                  point[v] >= space.lower(v) - 1e-12
                                      && point[v] <= space.upper(v) + 1e-12))
              .as("seed %d at %s", seed, Arrays.toString(point))
              .isTrue();
        }
      }
    }
    assertThat(narrowed).isGreaterThan(200);
  }

  @Test
  void aWideBoundCostsNoDigits() {
    Space space = space(List.of(new Schema.Variable("x", 0, 2e15, false, 0)));
    assertThat(
            Propagation.narrow(
                space, new Node.Leaf(Row.atMost(Term.variable(0).negate(), -5000.1))))
        .isTrue();
    assertThat(space.lower(0)).isEqualTo(5000.1);
  }

  private static Space space(List<Schema.Variable> design) {
    return new Space(
        new Schema(
            design,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            null,
            Domains.NONE));
  }

  private static Condition draw(Random random, RandomTerms terms, int depth) {
    if (depth > 0) {
      List<Condition> parts =
          Stream.generate(() -> draw(random, terms, random.nextInt(depth))).limit(3).toList();
      int required = 1 + random.nextInt(3);
      return new Condition(
          Node.atLeast(required, parts.stream().map(Condition::node).toList()),
          p -> parts.stream().filter(part -> part.java().test(p)).count() >= required);
    }
    RandomTerms.Function a = terms.next(0, true);
    RandomTerms.Function b = terms.next(random.nextInt(4) / 3, true);
    Term sum = a.term().plus(b.term());
    return random.nextInt(5) == 0
        ? new Condition(new Node.Leaf(Row.equalTo(sum, 0)), p -> a.at(p) + b.at(p) == 0)
        : new Condition(new Node.Leaf(Row.atMost(sum, 0)), p -> a.at(p) + b.at(p) <= 0);
  }
}
