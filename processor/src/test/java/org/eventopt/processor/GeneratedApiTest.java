package org.eventopt.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.eventopt.ModelException;
import org.eventopt.spi.form.Grid;
import org.eventopt.spi.form.Instance;
import org.eventopt.spi.form.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The generated builder and solution, used from the models under {@code solved}. */
class GeneratedApiTest {
  private static final Build BUILD = Build.of(Build.folder("solved")).clean();

  @Test
  void theSolutionGivesValuesAndBranchesAndOnlyApplyWrites() {
    // The starts are 3, 0 and 1; the crews cost 1 + 2.
    assertThat(Reflect.call(BUILD.type("shop.Shop"), "solve"))
        .hasToString(
            "[7, [1, 1, 0], [2, 1, 1, 1, 2, -1], [FAST, true, [[1], [0, 2]]], [0.0, 3, FAST, true, 2]]");
  }

  @Test
  void columnsFollowTheWalkBreadthFirstAndOnceForEachObject() {
    assertThat(Reflect.call(BUILD.create("shop.Town"), "breadthFirst")).isEqualTo(List.of(1L, 3L));
  }

  @Test
  void theLengthOfAnUncertainArrayIsNotUncertain() {
    Instance town = (Instance) BUILD.create("shop.TownInstance", BUILD.create("shop.Town"));
    assertThat(town.schema().statements())
        .startsWith(
            new Schema.Statement(
                "Town.sized()", -1, false, false, Schema.Statement.Kind.PLAIN, Grid.Point.NOWHERE),
            new Schema.Statement(
                "District[0].served()",
                -1,
                true,
                true,
                Schema.Statement.Kind.PLAIN,
                Grid.Point.NOWHERE));
  }

  @Test
  void aChoiceIsNumberedInWhateverWayItIsWritten() {
    assertThat(Reflect.call(BUILD.type("shop.Ways"), "solve"))
        .hasToString("[2, 1, 1, 2, 1, 1, 1, 1, 2, [2, 0], [1, 0], [0, 1]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nullEntity     | District[0].parts holds a null entity, at position 0
          nullArray      | District[0].stock is null
          sharedArray    | held twice, by Town.other and District[0].stock
          hashOrder      | The columns of 'demand' would follow the hash order of Town.districts
          notANumber     | District[0].rate
          unseenEntity   | shop.Town$Stray has model annotations
          unseenFunction | overrides Tariff.of()
          unseenOverride | overrides District.need()
          throwing       | Town.cost() threw java.lang.NullPointerException
          stranger       | District.stock was asked of an object that is not part of the model
          nullRoot       | The root of the model is null
          """)
  void badDataIsNamedWithAFix(String mistake, String message) {
    assertThatThrownBy(() -> Reflect.call(BUILD.create("shop.Town"), mistake))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll(message, "\n");
  }
}
