package org.eventopt.acceptance.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.eventopt.acceptance.workflow.Given.LIMIT;
import static org.eventopt.acceptance.workflow.Given.column;
import static org.eventopt.acceptance.workflow.Given.row;
import static org.eventopt.acceptance.workflow.Given.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eventopt.Distribution;
import org.eventopt.Results;
import org.eventopt.Samples;
import org.eventopt.Solution;
import org.eventopt.Validator;
import org.eventopt.annotations.Event;
import org.eventopt.annotations.InfiniteParam;
import org.eventopt.annotations.Label;
import org.eventopt.annotations.Minimize;
import org.eventopt.annotations.Model;
import org.eventopt.annotations.Sampled;
import org.eventopt.annotations.Variable;
import org.junit.jupiter.api.Test;

/**
 * Each column reaches its own object. Every sample must hold, so a store stocks its column's
 * maximum.
 */
class LabelsTest {
  private static final Samples DEMAND =
      rows(row(30, 1, 10, 99), row(31, 2, 11, 99)).named("York", "ayr", "Hull", "other");

  static class Store {
    @Label
    @SuppressWarnings("UnusedVariable") // The walk reads it.
    private final String town;

    @Variable(min = 0, max = 100)
    double stock;

    @InfiniteParam
    @Sampled(count = 50)
    double demand;

    Store(String town) {
      this.town = town;
    }

    @Event(name = "served", alpha = 1)
    boolean enough() {
      return stock >= demand;
    }
  }

  static final class Outlet extends Store {
    Outlet(String town) {
      super(town);
    }

    @Label
    String code() {
      return "No. 7";
    }
  }

  @Model
  static final class Chain {
    final Map<String, Store> stores;

    Chain(Map<String, Store> stores, String... towns) {
      this.stores = stores;
      Stream.of(towns).forEach(town -> stores.put("store " + stores.size(), new Store(town)));
    }

    @Minimize
    double cost() {
      return stores.values().stream().mapToDouble(store -> store.stock).sum();
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // A variable must be an array to live in a record.
  record Meter(
      @Label int id,
      @InfiniteParam @Sampled double[] use,
      @Variable(min = 0, max = 100) double[] limit) {
    Meter(int id) {
      this(id, new double[2], new double[2]);
    }

    @Event(name = "within", alpha = 1)
    boolean within() {
      return use[0] <= limit[0] && use[1] <= limit[1];
    }
  }

  @Model
  static final class Street {
    final List<Meter> meters = List.of(new Meter(7), new Meter(9));

    @Minimize
    double cost() {
      return meters.stream().mapToDouble(meter -> meter.limit[0] + meter.limit[1]).sum();
    }
  }

  @Model
  static final class Plain {
    @Variable(min = 0, max = 100)
    final double[] size = new double[3];

    @InfiniteParam
    @Sampled(count = 300)
    final double[] first = new double[2];

    @InfiniteParam
    @Sampled(count = 300, seed = 5)
    double second;

    @Event(alpha = 1)
    boolean fits() {
      return size[0] >= first[0] && size[1] >= first[1] && size[2] >= second - first[1];
    }

    @Minimize
    double cost() {
      return size[0] + size[1] + size[2];
    }
  }

  private static ChainModel.DemandSource chain(String... towns) {
    return ChainModel.of(new Chain(new TreeMap<>(), towns));
  }

  private static List<Object> design(Solution<?> solution) {
    List<Object> row = Results.of(List.of(solution)).rows().get(0);
    return row.subList(row.size() - 3, row.size());
  }

  @Test
  void columnsGoToTheOwnersWithTheirNames() {
    ChainSolution solution = chain("Ayr", "Hull", "York").demand(DEMAND).timeLimit(LIMIT).solve();
    assertThat(design(solution)).containsExactly(2.0, 11.0, 31.0);
    assertThat(Results.of(List.of(solution)).columns()).containsKey("Store[Hull].stock");
    Samples heldOut = rows(row(11, 31, 2), row(12, 0, 0)).named("Hull", "York", "Ayr");
    assertThat(solution.validator(ChainModel.SERVED).on(heldOut).held()).isEqualTo(1);
    assertThat(
            chain("Ayr", "Hull")
                .demand(DEMAND)
                .evaluate()
                .failures(ChainModel.SERVED)
                .get(0)
                .methods())
        .containsExactly("Store[Ayr].enough()", "Store[Hull].enough()");
  }

  @Test
  void resampledColumnsKeepTheirNames() {
    Distribution history = Distribution.resampling(DEMAND);
    ChainSolution solution = chain("Ayr", "Hull", "York").demand(history).timeLimit(LIMIT).solve();
    assertThat(design(solution)).containsExactly(2.0, 11.0, 31.0);
    assertThat(solution.validate(ChainModel.SERVED, 500).held()).isEqualTo(500);
    assertThat(
            design(
                chain("Ayr", "Hull", "York").demand(history.draw(50, 1)).timeLimit(LIMIT).solve()))
        .containsExactly(2.0, 11.0, 31.0);
  }

  @Test
  void withoutNamesTheyGoByPosition() {
    assertThat(
            design(
                chain("Ayr", "Hull", "York").demand(rows(row(3, 1, 2))).timeLimit(LIMIT).solve()))
        .containsExactly(3.0, 1.0, 2.0);
    assertThat(
            design(
                chain("Ayr", "Hull", "York")
                    .demand(column(3, 1, 2).named("load").windows(3))
                    .timeLimit(LIMIT)
                    .solve()))
        .containsExactly(3.0, 1.0, 2.0);
  }

  @Test
  void aHashMapNeedsNames() {
    ChainModel.DemandSource hashed =
        ChainModel.of(new Chain(new HashMap<>(), "Ayr", "Hull", "York"));
    assertThat(hashed.demand(DEMAND).timeLimit(LIMIT).solve().objective()).isEqualTo(44);
    assertThatThrownBy(() -> hashed.demand(rows(row(3, 1, 2))).solve())
        .hasMessageContaining("hash order of Chain.stores");
  }

  @Test
  void whatIsMissingOrRepeatedIsNamed() {
    assertThatThrownBy(() -> chain("Ayr", "Leeds").demand(DEMAND).solve())
        .hasMessageContaining("no column 'Leeds' for Store[Leeds].demand");
    assertThatThrownBy(() -> chain("Ayr", "Ayr").demand(DEMAND).solve())
        .hasMessageContaining("Two objects are called Store[Ayr]");
    assertThatThrownBy(() -> chain("Ayr", "AYR").demand(DEMAND).solve())
        .hasMessageContaining("for both Store[Ayr].demand and Store[AYR].demand");
    assertThatThrownBy(() -> chain("Ayr").demand(Samples.join(DEMAND, DEMAND)).solve())
        .hasMessageContaining("'Ayr' twice");
    assertThatThrownBy(() -> chain("Ayr", null).demand(DEMAND).solve())
        .hasMessageContaining("Store[1].town is null");
  }

  @Test
  void aSubclassMayHaveItsOwnLabel() {
    ChainSolution solution =
        ChainModel.of(new Chain(new TreeMap<>(Map.of("a", new Outlet("Ayr")))))
            .demand(column(4).named("no. 7"))
            .timeLimit(LIMIT)
            .solve();
    assertThat(Results.of(List.of(solution)).columns()).containsKey("Outlet[No. 7].stock");
  }

  @Test
  void theWindowsOfLabelledOwnersGoToTheirArrays() {
    Street street = new Street();
    StreetSolution solution =
        StreetModel.of(street)
            .use(rows(row(1, 10), row(2, 20)).named("9", "7").windows(2))
            .timeLimit(LIMIT)
            .solve();
    assertThat(solution.limit(street.meters.get(0))).containsExactly(10, 20);
  }

  @Test
  void heldOutColumnsAreMatchedWithoutLabels() {
    Samples all = rows(row(1, 20, 23)).named("a", "b", "c");
    Validator validator =
        PlainModel.of(new Plain())
            .first(all.select("a", "b"))
            .second(all.select("c"))
            .timeLimit(LIMIT)
            .solve()
            .validator(PlainModel.FITS);
    assertThat(validator.on(all.select("b", "a"), all.select("c")).held()).isEqualTo(1);
    assertThat(validator.on(all.select("c"), all.select("b", "a")).held()).isEqualTo(1);
    assertThat(validator.on(all.select("c", "b", "a")).held()).isEqualTo(1);
    assertThat(
            validator
                .from(
                    Distribution.resampling(all.select("b", "a")),
                    Distribution.resampling(column(23)))
                .fresh(10)
                .held())
        .isEqualTo(10);
    assertThat(validator.on(rows(row(20, 1, 23)).named("x", "y", "z")).held()).isZero();
  }

  /** In each row the last column is 3 above the one before it, and across rows up to 43. */
  @Test
  void splitPartsAreDrawnTogether() {
    Samples first = rows(row(0, 10), row(0, 30), row(0, 50));
    Samples second = column(13, 33, 53);
    List<Distribution> parts = Distribution.resampling(Samples.join(first, second)).split(2, 1);
    PlainSolution together =
        PlainModel.of(new Plain())
            .first(parts.get(0))
            .second(parts.get(1))
            .timeLimit(LIMIT)
            .solve();
    assertThat(together.size()[2]).isEqualTo(3);
    assertThat(together.validate(PlainModel.FITS, 1000).held()).isEqualTo(1000);
    assertThat(
            PlainModel.of(new Plain())
                .first(Distribution.resampling(first))
                .second(Distribution.resampling(second))
                .timeLimit(LIMIT)
                .solve()
                .size()[2])
        .isEqualTo(43);
  }

  /** One row holds a store's stock where the event does, which takes one binary. */
  @Test
  void theDescriptionShowsColumnsAndSizes() {
    String text =
        chain("Ayr", "Hull", "York").demand(DEMAND).alpha(ChainModel.SERVED, 0.5).describe();
    assertThat(text)
        .containsPattern("2 +ayr +Store\\[Ayr].demand")
        .containsPattern("4 +other +\\(passed over\\)")
        .containsPattern("Store.enough\\(\\) +0 +0 +3 +0\n")
        .containsPattern("measure\\) +1 +0 +0 +1\n");
  }
}
