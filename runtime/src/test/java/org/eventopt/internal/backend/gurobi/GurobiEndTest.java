package org.eventopt.internal.backend.gurobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.gurobi.gurobi.GRB;
import org.eventopt.SolverException;
import org.junit.jupiter.api.Test;

final class GurobiEndTest {
  /** Stands for the class GRB of the release before 12. */
  public static final class Eleven {
    public static final int VERSION_MAJOR = 11;

    private Eleven() {}
  }

  @Test
  void aSuboptimalSolveKeepsItsPoint() {
    assertThat(GurobiEnd.of(GRB.Status.SUBOPTIMAL, true, false)).isEqualTo(GurobiEnd.UNPROVED);
  }

  @Test
  void numericalTroubleGetsASecondTry() {
    assertThat(GurobiEnd.of(GRB.Status.NUMERIC, true, false)).isEqualTo(GurobiEnd.TROUBLE);
    assertThat(GurobiEnd.of(GRB.Status.NUMERIC, true, true)).isEqualTo(GurobiEnd.UNPROVED);
    assertThat(GurobiEnd.of(GRB.Status.NUMERIC, false, true)).isEqualTo(GurobiEnd.TROUBLE);
  }

  @Test
  void version11IsRefusedAndIsNoMatterOfLicences() throws ReflectiveOperationException {
    OptionalGurobi.requireVersion(GRB.class);
    assertThatThrownBy(() -> OptionalGurobi.requireVersion(Eleven.class))
        .hasMessageContainingAll("Gurobi 11", "12 or later")
        .matches(fault -> !new OptionalGurobi().isUnlicensed((SolverException) fault));
  }
}
