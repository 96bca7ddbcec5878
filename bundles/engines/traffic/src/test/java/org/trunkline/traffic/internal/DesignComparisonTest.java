package org.trunkline.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.usage.DesignedUsage;
import org.trunkline.api.usage.TrunkUsage;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;

/** Counters of a simulated hierarchy, against its design. Several of its groups stand by, and carry next to nothing. */
class DesignComparisonTest {
    private static final Path EXAMPLES = Path.of("../../../examples");
    private static final Scenario SCENARIO = Usages.scenario(EXAMPLES.resolve("regional-operator.json"));
    private static final Design DESIGN = Usages.design(EXAMPLES.resolve("usage/design.json"), SCENARIO);

    @TempDir
    Path folder;

    private static String month(ToDoubleFunction<Demand> factor, long seed) {
        return SimulatedCounters.network(SCENARIO, DESIGN, factor, 21, 0.04, seed);
    }

    private TrunkUsage compare(String counters, String... options) {
        return Usages.compare(Records.write(folder.resolve("counters.csv"), counters), SCENARIO, DESIGN, options);
    }

    @Test
    void withNothingChangedAtMostOneMonthInTwentyRaisesAnAlarm() {
        List<TrunkUsage> months = IntStream.range(0, 20)
                .mapToObj(seed -> compare(month(any -> 1, seed)))
                .toList();

        assertThat(months)
                .filteredOn(month -> !month.headline().equals("The loads are as designed")
                        || month.designed().orElseThrow().corrected().isPresent())
                .hasSizeLessThanOrEqualTo(1);
        assertThat(months)
                .allMatch(month -> month.groups(TrunkUsage.Action.REDUCE).isEmpty());
        assertThat(months.get(0).designed().orElseThrow().inseparable()).isNotEmpty();
    }

    @Test
    void aFourfoldDemandKeepsItsHoursAndIsNotCalledCovered() {
        Pair raised = new Pair("Hull", "Carrier");

        TrunkUsage usage = compare(month(demand -> demand.pair().equals(raised) ? 4 : 1, 1), "failures=none");

        assertThat(usage.warnings()).anyMatch(warning -> warning.contains("day at 10:00, evening at 19:00"));
        assertThat(usage.designed().orElseThrow().remedy()).isEqualTo(DesignedUsage.Remedy.OPEN);
        assertThat(Usages.group(usage, "HUL-S").advice().action()).isEqualTo(TrunkUsage.Action.AUGMENT);
    }

    @Test
    void theSummaryUsesTheCountersIdsAndNamesTheIntactNetwork() {
        Path inventory = Records.write(folder.resolve("inventory.csv"), "Group,A End,Z End\n717,Bradford,Leeds-T\n");
        Path counters =
                Records.write(folder.resolve("march.csv"), month(any -> 2, 1).replace("BRA-L", "717"));

        TrunkUsage usage = Usages.compare(List.of(counters, inventory), SCENARIO, DESIGN, "failures=none");

        assertThat(String.join("\n", UsageWords.summary(usage)))
                .contains("717 (BRA-L)", "by estimate: the intact network.")
                .doesNotContain("normal");
    }

    @ParameterizedTest
    @CsvSource({"Hull, Carrier, HUL-S NNI-LS", "York, Carrier, YOR-L NNI-LL", "Bradford, Hull, BRA-L HUL-L"})
    void aRaisedDemandIsFoundWithItsGroups(String a, String b, String groups) {
        Pair raised = new Pair(a, b);

        DesignedUsage found = compare(month(demand -> demand.pair().equals(raised) ? 1.3 : 1, 1))
                .designed()
                .orElseThrow();

        assertThat(found.differing()).contains(groups.split(" ")).doesNotContain("BRA-HUD", "HUD-L", "DON-L");
        assertThat(found.demands())
                .filteredOn(DesignedUsage.DemandLoad::changed)
                .hasSize(2)
                .allSatisfy(demand -> {
                    assertThat(demand.pair()).isEqualTo(raised);
                    assertThat(1.3 * demand.designed())
                            .isBetween(
                                    demand.erlangs().orElseThrow().low(),
                                    demand.erlangs().orElseThrow().high());
                });
        assertThat(found.uncovered()).isNotEmpty().allMatch(state -> state.blocking() > state.target());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 1.15})
    void aChangeInAllDemandsIsSpreadOverAll(double factor) {
        DesignedUsage found = compare(month(any -> factor, 1)).designed().orElseThrow();

        assertThat(found.demands())
                .allSatisfy(demand -> assertThat(demand.erlangs().orElseThrow().value() / demand.designed())
                        .isCloseTo(factor, within(0.04)));
        assertThat(found.uncovered().isEmpty()).isEqualTo(factor < 1);
    }

    @Test
    void aGroupThatRefusesCallsWithTrunksToSpareIsNamed() {
        String faulty = month(any -> 1, 1).replaceAll("(DON-L,\\d+,\\d+),\\d+", "$1,16");

        TrunkUsage usage = compare(faulty);

        assertThat(usage.designed().orElseThrow().differing()).containsExactly("DON-L");
        assertThat(Usages.group(usage, "DON-L").advice().reason()).contains("look for faults");
        assertThat(usage.explanation()).contains("only once");
    }

    @Test
    void trunksThatAreGoneUncoverFailuresThoughTheIntactNetworkIsFine() {
        TrunkUsage usage = compare(month(any -> 1, 1).replaceAll("BRA-S,\\d+", "BRA-S,20"));

        assertThat(usage.designed().orElseThrow().corrected()).isEmpty();
        assertThat(usage.designed().orElseThrow().uncovered())
                .extracting(DesignedUsage.Uncovered::failure)
                .contains("switch:Leeds-T")
                .doesNotContain("normal");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void officeHoursAreNotHeldToTheEveningsLoads(int hours) {
        String counters = IntStream.range(0, hours)
                .mapToObj(hour ->
                        month(any -> 1, hour).replaceAll(".*,19:00.*\n", "").replace("10:00", 10 + hour + ":00"))
                .collect(Collectors.joining());

        TrunkUsage usage = compare(counters);

        assertThat(usage.designed().orElseThrow().differing()).isEmpty();
        assertThat(usage.warnings()).anyMatch(warning -> warning.matches("The counters have no hour .*: evening."));
    }

    @Test
    void withoutThePeriodsHoursEachGroupsBusyHourServes() {
        String counters = month(demand -> demand.pair().equals(new Pair("York", "Hull")) ? 1.3 : 1, 1);
        String nights = counters.replaceAll("(?m)^(Date|.*,19:00).*\n", "")
                .replaceAll(",10:00,([^,]+,\\d+).*", ",03:00,$1,2,0,3");

        assertThat(compare(counters + nights).designed().orElseThrow().differing())
                .containsExactly("YOR-HUL");
        assertThat(compare(counters + nights, "hours=10:00;19:00")
                        .designed()
                        .orElseThrow()
                        .groups())
                .hasSize(2 * DESIGN.groups().size());
    }
}
