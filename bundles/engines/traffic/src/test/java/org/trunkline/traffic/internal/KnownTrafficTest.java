package org.trunkline.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.traffic.internal.SimulatedRecords.Attempt;
import org.trunkline.traffic.internal.SimulatedRecords.Format;
import org.trunkline.traffic.internal.SimulatedRecords.Group;
import org.trunkline.traffic.internal.SimulatedRecords.Traffic;

/** Records of a simulated network give back what it was offered. */
class KnownTrafficTest {
    private static final String ZONE = "zone=Europe/Madrid";
    private static final double[] ERLANGS = {40, 25, 15};
    private static final Traffic CONGESTED = new Traffic(
            List.of(morning(10, 11, 38, ERLANGS[0]), morning(10, 12, 26, ERLANGS[1]), morning(11, 12, 60, ERLANGS[2])),
            28,
            0.08,
            0.1,
            0.6);
    private static final List<Attempt> ATTEMPTS = attempts(CONGESTED, 1);

    @TempDir
    Path folder;

    private static Group morning(int a, int b, int trunks, double erlangs) {
        return new Group(a, b, trunks, hour -> hour >= 9.5 && hour < 11.25 ? erlangs : 0);
    }

    private static List<Attempt> attempts(Traffic traffic, long seed) {
        List<Attempt> attempts = new ArrayList<>();
        SimulatedRecords.simulate(traffic, seed, attempts::add);
        return attempts;
    }

    private Path write(String name, Format format, List<Attempt> attempts) {
        return Records.write(folder.resolve(name), SimulatedRecords.text(format, attempts));
    }

    private static List<Attempt> only(Predicate<Attempt> kept) {
        return ATTEMPTS.stream().filter(kept).toList();
    }

    private static boolean holds(Measurement.Interval interval, double truth) {
        return interval.low() <= truth && truth <= interval.high();
    }

    private static List<Boolean> truthsHeld(Measurement measured) {
        List<Boolean> held = new ArrayList<>();
        for (int group = 0; group < ERLANGS.length; group++) {
            held.add(holds(measured.groups().get(group).loads().get(0).offered(), ERLANGS[group]));
        }
        held.add(holds(measured.holdingSeconds(), SimulatedRecords.HOLDING_SECONDS));
        held.add(holds(measured.variation().orElseThrow().common(), CONGESTED.common()));
        held.add(holds(measured.variation().orElseThrow().pair(), CONGESTED.pair()));
        held.add(holds(measured.retries().orElseThrow().probability(), CONGESTED.retry()));
        held.add(holds(measured.retries().orElseThrow().seconds(), SimulatedRecords.RETRY_SECONDS));
        return held;
    }

    @ParameterizedTest
    @EnumSource
    void eachFormatGivesBackLoadsBlockingVariationAndRetries(Format format) {
        Measurement measured = Records.measure(write("records", format, ATTEMPTS), ZONE, "hours=10:00");

        assertThat(truthsHeld(measured)).as("%s", TrafficSummary.of(measured)).containsOnly(true);
        for (int group = 0; group < ERLANGS.length; group++) {
            assertThat(measured.groups().get(group).loads().get(0).offered().value())
                    .isCloseTo(ERLANGS[group], within(0.08 * ERLANGS[group]));
        }
        assertThat(measured.rows().used()).isEqualTo(ATTEMPTS.size());
        assertThat(measured.groups().stream()
                        .mapToLong(Measurement.Group::refused)
                        .sum())
                .isEqualTo(only(Attempt::blocked).size());
        // Times cut to the second let a call seem to begin before the last on its trunk has ended.
        assertThat(measured.groups().get(0).peakCalls()).isBetween(38, 40);
        assertThat(measured.calendar().gaps()).isEmpty();
        assertThat(TrafficDocument.of(measured).toString() + measured).doesNotContainPattern("9991\\d{5}|Doe");
    }

    /** Give -Dmonths=400 for a closer look. */
    @Test
    void intervalsHoldTheTruthAboutAsOftenAsTheyClaim() {
        int months = Integer.getInteger("months", 6);
        int[] held = new int[8];
        for (int seed = 0; seed < months; seed++) {
            Path file = write("month.csv", Format.CSV, attempts(CONGESTED, 100 + seed));
            List<Boolean> each = truthsHeld(Records.measure(file, ZONE, "hours=10:00"));
            Arrays.setAll(held, figure -> held[figure] + (each.get(figure) ? 1 : 0));
        }
        System.out.println("Of " + months + " months: " + Arrays.toString(held));
        assertThat(Arrays.stream(held).sum()).isGreaterThan((int) (0.85 * held.length * months));
    }

    @Test
    void poissonTrafficShowsNoVariation() {
        Traffic steady = new Traffic(CONGESTED.groups(), 28, 0, 0, 0);
        Measurement measured =
                Records.measure(write("steady.csv", Format.CSV, attempts(steady, 2)), ZONE, "hours=10:00");

        assertThat(measured.variation().orElseThrow().common().low()).isZero();
        assertThat(measured.variation().orElseThrow().pair().low()).isZero();
        assertThat(measured.scenario().traffic().retry()).isEmpty();
    }

    @Test
    void aCallInTheRecordsOfBothItsSwitchesCountsOnce() {
        Measurement once = Records.measure(write("all.csv", Format.CSV, ATTEMPTS), ZONE);
        List<Path> files = new ArrayList<>();
        List<Format> formats = List.of(Format.ASTERISK, Format.CUCM, Format.FREESWITCH);
        for (int place = 0; place < formats.size(); place++) {
            String prefix = "9991" + place;
            files.add(write(
                    prefix,
                    formats.get(place),
                    only(call -> call.caller().startsWith(prefix)
                            || (call.called().startsWith(prefix) && !call.blocked()))));
        }
        Measurement twice = Records.measure(Optional.of(Records.NETWORK), files, ZONE);

        assertThat(twice.rows().used()).isEqualTo(ATTEMPTS.size());
        assertSameDemands(twice, once);
    }

    @Test
    void theOrderOfRowsDoesNotMatter() {
        List<Attempt> shuffled = new ArrayList<>(ATTEMPTS);
        Collections.shuffle(shuffled, new Random(1));

        assertSameDemands(
                Records.measure(write("shuffled", Format.CUCM, shuffled), ZONE),
                Records.measure(write("sorted", Format.CUCM, ATTEMPTS), ZONE));
    }

    private static void assertSameDemands(Measurement measured, Measurement expected) {
        assertThat(measured.scenario().demands())
                .usingRecursiveComparison()
                .withComparatorForType((one, other) -> Math.abs(one - other) < 0.01 ? 0 : 1, Double.class)
                .isEqualTo(expected.scenario().demands());
    }

    private static boolean isIn(Attempt call, String from, String to) {
        return call.start()
                        >= LocalDateTime.parse(from)
                                .atZone(SimulatedRecords.ZONE)
                                .toEpochSecond()
                && call.start()
                        < LocalDateTime.parse(to).atZone(SimulatedRecords.ZONE).toEpochSecond();
    }

    @Test
    void gapsAreNotQuietHours() {
        List<Attempt> kept = only(call -> !isIn(call, "2026-03-18T00:00", "2026-03-19T00:00")
                && !isIn(call, "2026-03-24T10:20", "2026-03-24T10:40")
                && !(isIn(call, "2026-04-01T00:00", "2026-04-03T00:00")
                        && (call.caller().startsWith("99912") || call.called().startsWith("99912"))));
        Measurement measured = Records.measure(write("gaps.csv", Format.CSV, kept), ZONE, "hours=10:00");

        assertThat(measured.calendar().gaps())
                .extracting(gap -> gap.switchId().orElse("all") + " " + gap.from())
                .containsExactly("all 2026-03-18T00:00", "all 2026-03-24T10:15", "C 2026-03-31T11:15");
        assertThat(measured.groups())
                .extracting(group -> group.loads().get(0).days())
                .containsExactly(18, 16, 16);
        assertThat(truthsHeld(measured)).containsOnly(true);
    }

    @Test
    void periodsCoverEachPairsPeak() {
        Traffic shifted = new Traffic(
                List.of(
                        new Group(10, 11, 99, hour -> hour >= 10 && hour < 11 ? 40 : 2),
                        new Group(10, 12, 99, hour -> hour >= 10 && hour < 11 ? 20 : 2),
                        new Group(11, 12, 99, hour -> hour >= 20 && hour < 21 ? 15 : 2)),
                7,
                0,
                0,
                0);
        Measurement measured = Records.measure(write("shifted.csv", Format.CSV, attempts(shifted, 3)), ZONE);

        assertThat(measured.scenario().periods()).containsExactly("10:00", "20:00");
        assertThat(measured.scenario().periodHours())
                .extracting(hours -> hours.from() + "-" + hours.to())
                .containsExactly("03:30-15:30", "15:30-03:30");
    }

    @Test
    void numbersThatStandForSwitchboardsShowNeitherRetriesNorDuplicates() {
        List<Attempt> shared = ATTEMPTS.stream()
                .map(call -> new Attempt(
                        call.serial(),
                        call.caller().substring(0, 5) + "000000",
                        call.called().substring(0, 5) + "000000",
                        call.start(),
                        call.answer(),
                        call.end(),
                        call.blocked()))
                .toList();
        Path file = write("shared", Format.CUCM, shared);
        Measurement measured = Records.measure(file, ZONE, "hours=10:00");

        assertThat(measured.retries()).isEmpty();
        assertThat(measured.warnings()).anyMatch(warning -> warning.contains("--retry"));
        assertThat(measured.rows().mergedDuplicates()).isLessThan(10);
        assertThat(Records.measure(file, ZONE, "hours=10:00", "retry=0.6")
                        .groups()
                        .get(0)
                        .loads()
                        .get(0))
                .matches(load -> holds(load.offered(), ERLANGS[0]));
    }

    @Test
    void recordsOfHalfAnHourAreOnePeriod() {
        Traffic steady = new Traffic(List.of(morning(10, 11, 400, 400)), 1, 0, 0, 0.6);
        List<Attempt> attempts = attempts(steady, 4).stream()
                .filter(call -> isIn(call, "2026-03-16T10:20", "2026-03-16T10:50"))
                .toList();
        Measurement measured = Records.measure(write("short.log", Format.KAMAILIO, attempts));

        assertThat(measured.scenario().periods()).containsExactly("measured");
        assertThat(measured.periods().get(0).load().offered().value()).isCloseTo(400, within(20.0));
    }
}
