package org.eventopt.internal.nlp;

import static org.assertj.core.api.Assertions.assertThat;

import org.eventopt.SolverException;
import org.eventopt.internal.backend.ipopt.Ipopt;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;

final class IpoptTest extends LocalSolverConformance {
  /** Where CI has installed Ipopt, a library that does not load is a failure. */
  @BeforeAll
  static void needsIpopt() {
    try {
      Ipopt.load();
    } catch (SolverException missing) {
      assertThat(System.getenv("EVENTOPT_TEST_IPOPT")).as(missing.getMessage()).isNull();
      Assumptions.abort(missing.getMessage());
    }
  }

  @Override
  LocalSolver open(Nlp nlp) {
    return Ipopt.load().open(nlp);
  }

  @Override
  boolean mayRunOut(ClassicalProblem problem) {
    return problem.name().endsWith("misses a circle");
  }
}
