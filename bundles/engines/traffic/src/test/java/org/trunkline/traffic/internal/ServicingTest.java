package org.trunkline.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trunkline.api.usage.TrunkUsage.Action.AUGMENT;
import static org.trunkline.api.usage.TrunkUsage.Action.KEEP;
import static org.trunkline.api.usage.TrunkUsage.Action.REDUCE;
import static org.trunkline.traffic.internal.Usages.eachDay;
import static org.trunkline.traffic.internal.Usages.only;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trunkline.api.usage.TrunkUsage;

/** From counters to loads, trunks and advice. */
class ServicingTest {
    private static final String HEADER = "Group,Trunks,Peg Count,Overflow,Usage (CCS)\n";
    private static final String OVERLOADED = HEADER + "1,48,1200,290,1638\n";

    @TempDir
    Path folder;

    private TrunkUsage measure(String table, String... options) {
        return Usages.measure(Records.write(folder.resolve("counters.csv"), table), options);
    }

    private static String month(String cells) {
        return "Time," + HEADER + eachDay(20, day -> "10:00,1," + cells);
    }

    @Test
    void overflowTurnsCarriedIntoOffered() {
        TrunkUsage.Group group = only(measure(OVERLOADED));

        assertThat(group.load().carried()).isEqualTo(45.5);
        assertThat(group.load().offered().value()).isCloseTo(60, within(1e-6));
        assertThat(group.required()).isEqualTo(75);
        assertThat(group.advice().change()).isEqualTo(27);
        assertThat(only(measure(OVERLOADED, "module=24")).advice().change()).isEqualTo(48);
    }

    @Test
    void repeatedAttemptsAreNoFurtherLoad() {
        double refused = 290.0 / 1200;

        assertThat(only(measure(OVERLOADED, "retry=70%")).load())
                .isEqualTo(only(measure(OVERLOADED, "retry=0.7")).load());
        assertThat(only(measure(OVERLOADED, "retry=0.7")).load().offered().value())
                .isCloseTo(45.5 * (1 - 0.7 * refused) / (1 - refused), within(1e-6));
    }

    @Test
    void usageAloneIsInvertedWithAWideInterval() {
        TrunkUsage.Load load =
                only(measure("Group,Trunks,Usage (CCS)\n1,48,1638\n")).load();
        TrunkUsage.Load counted = only(measure(OVERLOADED)).load();

        assertThat(load.offered().value()).isCloseTo(61.0, within(0.05));
        assertThat(load.offered().high() - load.offered().low())
                .isGreaterThan(
                        1.5 * (counted.offered().high() - counted.offered().low()));
    }

    @Test
    void aSaturatedGroupWithoutOverflowHasOnlyALeastLoad() {
        TrunkUsage usage = measure("Group,Trunks,Usage (erlangs)\n1,48,47.5\n");

        assertThat(only(usage).load().atLeast()).isTrue();
        assertThat(only(usage).advice().reason()).startsWith("At least");
        assertThat(usage.warnings()).anyMatch(warning -> warning.contains("at least the load shown"));
    }

    @Test
    void growthGivesTheMonthInWhichAGroupRunsOut() {
        TrunkUsage.Group group =
                only(measure("Date," + HEADER + "2026-03-02,1,72,1100,0,1980\n", "growth=12%", "variation=0"));
        TrunkUsage.Exhaustion full = group.forecast().orElseThrow().exhaustion().orElseThrow();

        assertThat(group.capacity()).isCloseTo(57.96, within(0.005));
        assertThat(full.monthsLeft()).isCloseTo(5.5, within(0.06));
        assertThat(full.month()).isEqualTo(YearMonth.of(2026, 8));
    }

    @Test
    void aTrendCountsOnlyWhereChanceDoesNotExplainIt() {
        TrunkUsage usage = measure(SimulatedCounters.alone(
                List.of(new SimulatedCounters.Group("1", 72, 30, 0.5), new SimulatedCounters.Group("2", 72, 30, 0)),
                LocalDate.of(2026, 1, 5),
                130,
                0.05,
                1));

        assertThat(Usages.group(usage, "1").forecast().orElseThrow().growth()).isCloseTo(0.5, within(0.15));
        assertThat(Usages.group(usage, "2").forecast()).isEmpty();
    }

    @Test
    void simulatedMonthsGiveTheirLoadAndVariationBack() {
        List<TrunkUsage.Group> months = IntStream.range(0, 20)
                .mapToObj(seed -> only(measure(SimulatedCounters.alone(
                        List.of(new SimulatedCounters.Group("1", 48, 60, 0)),
                        LocalDate.of(2026, 3, 2),
                        21,
                        0.1,
                        seed))))
                .toList();

        assertThat(months)
                .filteredOn(month -> month.load().offered().low() > 60
                        || month.load().offered().high() < 60)
                .hasSizeLessThanOrEqualTo(2);
        assertThat(months.stream()
                                .mapToDouble(month -> month.load().variation())
                                .sum()
                        / 20)
                .isCloseTo(0.1, within(0.015));
        // Without variation, 75 would do.
        assertThat(months.stream().mapToInt(TrunkUsage.Group::required).sum() / 20.0)
                .isCloseTo(79, withinPercentage(2));
    }

    @Test
    void aSmallGroupIsNotAugmentedForOneBadHour() {
        TrunkUsage.Group group = only(measure(HEADER + "1,10,100,4,170\n"));

        assertThat(group.required()).isGreaterThan(10);
        assertThat(group.advice().action()).isEqualTo(KEEP);
        assertThat(only(measure(month("10,120,6,205"))).advice().action()).isEqualTo(AUGMENT);
    }

    @Test
    void refusalsOnAHalfEmptyGroupPointToAFault() {
        assertThat(only(measure(month("48,1000,600,720"))).advice().reason()).contains("trunks that do not work");
        assertThat(only(measure(OVERLOADED)).advice().reason()).doesNotContain("do not work");
    }

    @Test
    void thresholdsAreOptions() {
        String idle = month("96,600,0,1080");
        TrunkUsage usage = measure(idle);

        assertThat(only(usage).advice().action()).isEqualTo(REDUCE);
        assertThat(96 + only(usage).advice().change())
                .isGreaterThanOrEqualTo(only(usage).required());
        assertThat(usage.explanation()).contains("intact network alone");
        assertThat(only(measure(idle, "reduce-below=40%")).advice().action()).isEqualTo(KEEP);
        assertThat(only(measure(idle, "augment-above=25%")).advice().change()).isEqualTo(24);
    }

    @Test
    void aHighUsageGroupIsJudgedByItsOccupancy() {
        assertThat(only(measure(month("48,1200,290,1638,high-usage").replaceFirst("\n", ",Kind\n")))
                        .advice()
                        .action())
                .isEqualTo(KEEP);
        assertThat(only(measure(month("48,600,0,1080,high-usage").replaceFirst("\n", ",Kind\n")))
                        .advice()
                        .action())
                .isEqualTo(REDUCE);
    }

    @Test
    void aGroupThatRefusesMoreThanRandomCallsMeetIsSizedForThat() {
        TrunkUsage.Group peaked = only(measure(month("40,600,30,1026")));

        assertThat(peaked.load().peakedness()).isGreaterThan(1.5);
        assertThat(peaked.required())
                .isGreaterThan(only(measure(month("48,600,0,1080"))).required());
    }
}
