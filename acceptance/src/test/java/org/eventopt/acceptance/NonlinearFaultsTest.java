package org.eventopt.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eventopt.acceptance.EveryMethod.nonconvexOptimum;
import static org.eventopt.acceptance.EveryMethod.optimum;
import static org.eventopt.acceptance.EveryMethod.upTo;

import java.time.Duration;
import org.eventopt.Solution;
import org.eventopt.Status;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Disjunction;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Variable;
import org.junit.jupiter.api.Test;

/** Nonlinear models that modelling tools get wrong. The values are worked out by hand. */
final class NonlinearFaultsTest {
  @Test
  void aFunctionMayBeUndefinedAtZero() {
    optimum(UndefinedModel.of(new Undefined()), Math.E);
  }

  @Test
  void aLocalOptimumIsNotCalledOptimal() {
    nonconvexOptimum(ConcaveModel.of(new Concave()), -9);
  }

  @Test
  void aRowThatIsOffImposesNoDomain() {
    optimum(DomainModel.of(new Domain()), -5);
  }

  @Test
  void aNegatedComparisonHoldsWhereJavaGivesNaN() {
    nonconvexOptimum(NotANumberModel.of(new NotANumber()), -5);
  }

  /**
   * Five equal stirred tanks with a recycle need the volume 3.06201 (Linan et al. 2020, in GDPlib).
   */
  @Test
  void aTraceInTheFeedDoesNotShrinkTheUnitOfAFactor() {
    Solution<?> solution = CascadeModel.of(new Cascade()).timeLimit(Duration.ofMinutes(2)).solve();
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(3.06201, within(2e-5));
  }

  @Test
  void aNonlinearRowInAnEvent() {
    optimum(RootModel.of(new Root()).xi(upTo(10)), 3);
  }
}

@Model
final class Undefined {
  @Variable(min = 1, max = 8)
  double x;

  @Disjunction
  boolean choice() {
    return Math.log(x) >= 1 || 4 / x <= 1;
  }

  @Minimize
  double cost() {
    return x;
  }
}

@Model
final class Concave {
  @Variable(min = 0, max = 4)
  double x;

  @Disjunction
  boolean choice() {
    return x <= 0.5 || x >= 2;
  }

  @Minimize
  double cost() {
    return -(x - 1) * (x - 1);
  }
}

@Model
final class Domain {
  @Variable(min = -5, max = 8)
  double x;

  @Disjunction
  boolean choice() {
    return x <= 0 || Math.log(x) >= 1;
  }

  @Minimize
  double cost() {
    return x;
  }
}

@Model
final class NotANumber {
  @Variable(min = -5, max = 8)
  double x;

  @Constraint
  boolean holds() {
    return !(Math.sqrt(x) >= 1);
  }

  @Minimize
  double cost() {
    return x;
  }
}

@Model
final class Root {
  @InfiniteParam @Sampled double xi;

  @Variable(min = 0, max = 10)
  double x;

  @Event(alpha = 0.9)
  boolean met() {
    return Math.sqrt(3 * x) * 3 >= xi;
  }

  @Minimize
  double cost() {
    return x;
  }
}

/** A + B gives 2 B. The feed is 1% B, the product 95%, and some of it returns to the first tank. */
@Model
final class Cascade {
  @Variable(min = 0, max = 10)
  double volume;

  @Variable(min = 0, max = 10)
  double recycle;

  @Variable(min = 0, max = 10)
  final double[] reactant = new double[5];

  @Variable(min = 0, max = 10)
  final double[] product = new double[5];

  @Variable(min = 0, max = 10)
  final double[] rate = new double[5];

  @Constraint
  boolean balanced() {
    double flow = 1 + recycle;
    for (int n = 0; n < rate.length; n++) {
      double reactantIn = n == 0 ? 0.99 + 0.05 * recycle : reactant[n - 1];
      double productIn = n == 0 ? 0.01 + 0.95 * recycle : product[n - 1];
      if (reactant[n] != reactantIn - rate[n] * volume
          || product[n] != productIn + rate[n] * volume
          || rate[n] * flow * flow != 2 * reactant[n] * product[n]) {
        return false;
      }
    }
    return product[rate.length - 1] == 0.95 * flow;
  }

  @Minimize
  double totalVolume() {
    return rate.length * volume;
  }
}
