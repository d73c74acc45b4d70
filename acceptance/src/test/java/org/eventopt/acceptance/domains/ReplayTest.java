package org.eventopt.acceptance.domains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.eventopt.ModelException;
import org.eventopt.Results;
import org.eventopt.Status;
import org.eventopt.annotations.AtEnd;
import org.eventopt.annotations.Constraint;
import org.eventopt.annotations.Derivative;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Maximize;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Scheme;
import org.eventopt.annotations.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Replays, evaluations, starts, saved designs and files of functions. */
final class ReplayTest {
  private static final Duration LIMIT = Duration.ofSeconds(60);

  @TempDir Path folder;

  /**
   * A room that loses heat, and has to be warm at the end. With the heater held at u, it warms as u
   * (1 - exp(-t)).
   */
  @Model
  static final class Room {
    double insulation = 1;

    @InfiniteParam(min = 0, max = 2, points = 3)
    double t;

    @Variable(min = 0, max = 50)
    double boiler;

    @Variable(over = "t")
    double loss;

    @Variable(over = "t", min = 0, max = 50)
    double heater;

    @Variable(over = "t", min = 0, max = 99)
    double warmth;

    @Derivative(of = "warmth")
    double warming;

    @AtEnd(of = "warmth")
    double last;

    @Constraint
    boolean heats() {
      return warming == heater - loss && loss == warmth / insulation && (t > 0 || warmth == 0);
    }

    @Constraint
    boolean fits() {
      return heater <= boiler;
    }

    @Constraint
    boolean endsWarm() {
      return last >= 6;
    }

    @Event(alpha = 0)
    boolean mild() {
      return warmth <= 6.5;
    }

    @Minimize
    double cost() {
      return boiler;
    }
  }

  private final Room room = new Room();
  private final RoomModel model = RoomModel.of(room).timeLimit(LIMIT);

  /** Two backward steps reach 3u/4, so u is 8. In truth the room passes 6.5 at t = ln(16/3). */
  @Test
  void aReplayHoldsTheControlsAndComputesTheRest() {
    RoomSolution plan = model.solve();
    RoomSolution replay =
        model.points(RoomModel.T, 201).scheme(RoomModel.T, Scheme.RADAU).replay(plan);

    assertThat(plan.boiler()).isCloseTo(8, within(1e-6));
    assertThat(plan.probability(RoomModel.MILD)).isEqualTo(1);
    assertThat(replay.status()).isEqualTo(Status.OPTIMAL);
    assertThat(replay.last()).isCloseTo(-8 * Math.expm1(-2), within(1e-6));
    assertThat(replay.loss()).containsExactly(replay.warmth(), within(1e-9));
    assertThat(replay.probability(RoomModel.MILD)).isCloseTo(Math.log(16.0 / 3) / 2, within(3e-3));
  }

  @Test
  void aReplayThatBreaksAConstraintSaysWhichAndKeepsItsValues() {
    RoomSolution plan = model.solve();
    room.insulation = 0.5;
    RoomSolution replay = model.replay(plan);

    assertThat(replay.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(replay.hasDesign()).isFalse();
    assertThat(replay.toString()).contains("Room.endsWarm() returns false");
    assertThat(replay.warmth()).containsExactly(new double[] {0, 8.0 / 3, 32.0 / 9}, within(1e-6));
  }

  /** From rest, as far as a limit on the acceleration allows. */
  @Model
  static final class Cart {
    @InfiniteParam(min = 0, max = 2, points = 3, scheme = Scheme.TRAPEZOID)
    double t;

    @Variable(over = "t")
    double speed, place;

    @Derivative(of = "speed")
    double push;

    @Derivative(of = "place")
    double pace;

    @AtEnd(of = "place")
    double last;

    @Constraint
    boolean rolls() {
      return pace == speed && Math.abs(push) <= 1 && (t > 0 || (place == 0 && speed == 0));
    }

    @Maximize
    double distance() {
      return last;
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BACKWARD", "TRAPEZOID"})
  void aControlWithADerivativeIsHeldWithoutSteps(Scheme scheme) {
    CartModel cart = CartModel.of(new Cart()).timeLimit(LIMIT);
    CartSolution replay =
        cart.points(CartModel.T, 5)
            .scheme(CartModel.T, Scheme.RADAU)
            .replay(cart.scheme(CartModel.T, scheme).solve());

    assertThat(replay.status()).isEqualTo(Status.OPTIMAL);
    assertThat(replay.speed()).containsExactly(replay.t(), within(1e-6));
    assertThat(replay.last()).isCloseTo(2, within(1e-6));
  }

  /** A valve that may move only on the hour, and a colony whose first size is a decision. */
  @Model
  static final class Culture {
    @InfiniteParam(min = 0, max = 2, points = 3)
    double t;

    @Variable(over = "t", min = 0, max = 1)
    double valve;

    @Variable(over = "t", min = 0, max = 9)
    double level;

    @Variable(over = "t", min = 0, max = 1)
    double colony;

    @Derivative(of = "valve")
    double turning;

    @Derivative(of = "level")
    double rise;

    @Derivative(of = "colony")
    double growth;

    @Constraint
    boolean fills() {
      return rise == valve && (t > 0 || level == 0) && (t == Math.rint(t) || turning == 0);
    }

    @Constraint
    boolean grows() {
      return growth == 0.05 * colony;
    }
  }

  @Test
  void aControlThatIsConstantInStretchesStaysAControl() {
    Culture culture = new Culture();
    culture.valve = 1;

    assertThat(
            CultureModel.of(culture).points(CultureModel.T, 5).timeLimit(LIMIT).evaluate().level())
        .containsExactly(new double[] {0, 0.5, 1, 1.5, 2}, within(1e-9));
  }

  /** A colony that stood still would miss its equation by only 5e-7. */
  @Test
  void aSmallStateIsJudgedAgainstItsOwnSize() {
    Culture culture = new Culture();
    culture.colony = 1e-5;

    assertThat(CultureModel.of(culture).timeLimit(LIMIT).evaluate().colony())
        .containsExactly(new double[] {1e-5, 1e-5 / 0.95, 1e-5 / 0.95 / 0.95}, within(1e-12));
  }

  @Test
  void aFieldsValueIsAConstantControl() {
    room.boiler = 12;
    room.heater = 12;

    assertThat(model.evaluate().warmth()).containsExactly(new double[] {0, 6, 9}, within(1e-9));
    assertThat(model.startFromFields().timeLimit(Duration.ZERO).solve().objective()).isEqualTo(12);
  }

  @Test
  void aSavedDesignKeepsItsFunctionsUntilAFieldIsSet() {
    Path file = folder.resolve("plan.json");
    model.solve().writeDesign(file);
    Room other = new Room();
    RoomModel.of(other).applyDesign(file);

    assertThat(other.boiler).isCloseTo(8, within(1e-6));
    assertThat(other.heater).isZero();
    RoomModel again = RoomModel.of(other).timeLimit(LIMIT);
    assertThat(again.evaluate().warmth()).containsExactly(new double[] {0, 4, 6}, within(1e-6));
    assertThat(again.startFromFields().timeLimit(Duration.ZERO).solve().objective())
        .isCloseTo(8, within(1e-6));
    other.heater = 2;
    assertThat(again.evaluate().warmth()).containsExactly(new double[] {0, 1, 1.5}, within(1e-6));
    assertThatThrownBy(() -> again.points(RoomModel.T, 5).applyDesign(file))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("the file lacks Room.loss(t=0.5)");
  }

  /** On the finer mesh the same heater makes the room warmer, so the start is feasible there. */
  @Test
  void aStartIsCarriedToAnotherMesh() {
    RoomSolution started =
        model.points(RoomModel.T, 9).startFrom(model.solve()).timeLimit(Duration.ZERO).solve();

    assertThat(started.boiler()).isCloseTo(8, within(1e-6));
    assertThat(started.last()).isCloseTo(8 * (1 - Math.pow(0.8, 8)), within(1e-6));
  }

  @Test
  void aFineMeshBeginsAtACoarserOne() {
    RegulatorSolution solution =
        RegulatorModel.of(new Textbook.Regulator())
            .points(RegulatorModel.T, 2001)
            .scheme(RegulatorModel.T, Scheme.TRAPEZOID)
            .timeLimit(LIMIT)
            .solve();

    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isCloseTo(Math.tanh(1), within(1e-6));
    assertThat(solution.statistics().stages().toString())
        .contains("coarser mesh", "the local search begins at its design");
  }

  @Test
  void theFunctionsOfSeveralMeshesGoIntoOneFile() throws IOException {
    room.boiler = 12;
    room.heater = 12;
    Results results =
        Results.of(List.of(model.evaluate(), model.points(RoomModel.T, 2).evaluate()));
    results.writeFunctionsCsv(folder.resolve("functions.csv"));

    assertThat(Files.readAllLines(folder.resolve("functions.csv")))
        .map(
            line ->
                Pattern.compile("\\d+\\.\\d+")
                    .matcher(line)
                    .replaceAll(number -> Float.valueOf(number.group()).toString()))
        .containsExactly(
            "solution,sample,t,Room.loss,Room.heater,Room.warmth,holds(mild)",
            "1,,0.0,0.0,12.0,0.0,true",
            "1,,1.0,6.0,12.0,6.0,true",
            "1,,2.0,9.0,12.0,9.0,false",
            "2,,0.0,0.0,12.0,0.0,true",
            "2,,2.0,8.0,12.0,8.0,false");
    assertThat(results.columns()).containsKey("Room.boiler");
    assertThat(results.toString()).contains("Room.boiler").doesNotContain("Room.heater");
  }
}
