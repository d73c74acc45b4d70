package org.eventopt.internal.backend.loading;

import static org.assertj.core.api.Assertions.assertThat;

import org.eventopt.Solver;
import org.eventopt.SolverException;
import org.eventopt.internal.backend.Backend;
import org.eventopt.internal.backend.OptionalBackend;
import org.junit.jupiter.api.Test;

final class BackendsTest {
  @Test
  void autoTakesGurobiExactlyWhenItIsLicensed() {
    Solver expected = Solver.GUROBI;
    try {
      Backends.choose(Solver.GUROBI);
    } catch (SolverException e) {
      assertThat(e).hasMessageContainingAll("Gurobi failed with error", "Solver.SCIP");
      expected = Solver.SCIP;
    }
    assertThat(Backends.choose(Solver.AUTO).solver()).isEqualTo(expected);
    assertThat(Backends.choose(Solver.SCIP).solver()).isEqualTo(Solver.SCIP);
  }

  @Test
  void aSolverThatCannotStartIsPassedOverWithItsReason() {
    SolverException fault = new SolverException("The token server is down.");
    OptionalBackend broken =
        new OptionalBackend() {
          @Override
          public Solver solver() {
            return Solver.GUROBI;
          }

          @Override
          public Backend load() {
            throw fault;
          }

          @Override
          public boolean isUnlicensed(SolverException e) {
            return false;
          }
        };
    Backend backend = Backends.preferring(broken);
    assertThat(backend.solver()).isEqualTo(Solver.SCIP);
    assertThat(backend.passedOver()).isSameAs(fault);
  }
}
