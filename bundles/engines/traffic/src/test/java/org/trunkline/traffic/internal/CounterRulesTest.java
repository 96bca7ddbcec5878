package org.trunkline.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.trunkline.traffic.internal.Usages.eachDay;
import static org.trunkline.traffic.internal.Usages.group;
import static org.trunkline.traffic.internal.Usages.leftOut;
import static org.trunkline.traffic.internal.Usages.only;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.usage.TrunkUsage;

/** Counters as they come. Most groups here carry 20 erlangs and refuse a fifth of their attempts, and so are offered 25. */
class CounterRulesTest {
    private static final String HEADER = "Time,Group,Trunks,Peg Count,Overflow,Usage (CCS)\n";
    private static final String BOTH_ENDS = "Time,Group,From,To,Trunks,Peg Count,Overflow,Usage (CCS)\n";

    @TempDir
    Path folder;

    private TrunkUsage measure(String table, String... options) {
        return Usages.measure(Records.write(folder.resolve("counters.csv"), table), options);
    }

    private static void assertOffered25(TrunkUsage.Group group) {
        assertThat(group.load().carried()).isCloseTo(20, within(1e-6));
        assertThat(group.load().offered().value()).isCloseTo(25, within(1e-6));
    }

    /** From a Monday's midnight on. */
    private static String hourly(int hours, IntFunction<String> cells) {
        return IntStream.range(0, hours)
                .mapToObj(hour -> LocalDateTime.of(2026, 3, 2, 0, 0).plusHours(hour) + "," + cells.apply(hour) + "\n")
                .collect(Collectors.joining());
    }

    private static String totals(long hours, long limit) {
        return "1,24," + 500 * hours % limit + "," + 100 * hours % limit + "," + 720 * hours % limit;
    }

    @ParameterizedTest
    @ValueSource(longs = {10_000, 1L << 16, 1L << 32})
    void runningTotalsWrapAround(long limit) {
        TrunkUsage usage = measure(HEADER + hourly(72, hour -> totals(limit / 720 - 10 + hour, limit)));

        assertOffered25(only(usage));
        assertThat(leftOut(usage)).containsOnly(entry("a running total with no reading one interval before", 1L));
    }

    @Test
    void aResetLeavesOutOneInterval() {
        TrunkUsage usage = measure(HEADER + hourly(72, hour -> totals(hour < 30 ? 300 + hour : hour - 30, 1L << 32)));

        assertOffered25(only(usage));
        assertThat(leftOut(usage)).containsEntry("the first reading after a reset", 1L);
    }

    @Test
    void aMissingReadingDoesNotDoubleTheNextInterval() {
        String rows = hourly(72, hour -> totals(hour, 1L << 32)).replaceFirst("2026-03-03T10:00.*\n", "");

        assertOffered25(only(measure(HEADER + rows)));
    }

    @Test
    void anIdleGroupAmongRunningTotalsCarriesNothing() {
        TrunkUsage usage =
                measure(HEADER + hourly(72, hour -> totals(hour, 1L << 32)) + hourly(72, hour -> "2,24,400,0,700"));

        assertThat(group(usage, "2").load().carried()).isZero();
    }

    @Test
    void totalsThatNeverPassTheCapacityAreKnownByTheirRise() {
        TrunkUsage usage = measure(HEADER + hourly(72, hour -> "1,240," + 20 * hour + ",0," + 36 * hour));

        assertThat(only(usage).load().carried()).isCloseTo(1, within(1e-6));
    }

    @Test
    void aLoadThatGrowsEveryDayIsNoRunningTotal() {
        TrunkUsage usage = measure(HEADER + eachDay(100, day -> "10:00,1,48,500,0," + (720 + day)));

        assertThat(leftOut(usage)).isEmpty();
        assertThat(only(usage).load().carried()).isBetween(22.0, 23.0);
    }

    @Test
    void theUserMaySayThatCountsAreTotals() {
        String table = HEADER + "2026-03-02 10:00,1,48,0,0,0\n2026-03-02 11:00,1,48,500,100,720\n"
                + "2026-03-02 12:00,1,48,1000,200,1440\n";

        assertOffered25(only(measure(table, "running-totals=true")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            24,500,100,-3,yes   | a negative or impossible count, as after a reset
            24,4294967290,0,5,1 | a negative or impossible count, as after a reset
            24,50,100,72,yes    | more overflow than attempts
            24,500,100,7200,yes | more usage than the trunks can carry
            24,50,0,72,false    | interval that the switch marks as invalid
            24,500,100,n/a,yes  | no usage
            24,500,1OO,720,yes  | a number that cannot be read
            """)
    void anUnsoundRowIsLeftOutForItsReason(String cells, String reason) {
        TrunkUsage usage = measure(HEADER.replace("\n", ",Valid\n")
                + eachDay(6, day -> "10:00,1," + (day == 2 ? cells : "24,500,100,720,true")));

        assertOffered25(only(usage));
        assertThat(only(usage).load().days()).isEqualTo(5);
        assertThat(leftOut(usage)).containsOnly(entry(reason, 1L));
    }

    @Test
    void anHourThatLacksAQuarterIsNotTakenForAQuietOne() {
        String quarters = IntStream.of(0, 15, 30, 45)
                .mapToObj(minute -> eachDay(5, day -> "10:%02d,1,24,125,25,180".formatted(minute)))
                .collect(Collectors.joining());

        TrunkUsage.Group group = only(measure(HEADER + quarters.replaceFirst("2026-03-04 10:30.*\n", "")));

        assertOffered25(group);
        assertThat(group.load().days()).isEqualTo(4);
    }

    @Test
    void theZerosOfACollectorThatWasDownAreNoLoad() {
        assertOffered25(only(
                measure(HEADER + eachDay(6, day -> day == 3 ? "10:00,1,24,0,0,0" : "10:00,1,24,500,100,720"))));
    }

    @Test
    void aWrongUnitIsRefusedWhetherItGivesTooMuchOrTooLittle() {
        assertThatThrownBy(() -> measure(HEADER + eachDay(5, day -> "10:00,1,24,500,100,72000")))
                .hasMessageContainingAll("more than the trunks can carry", "--usage-unit");
        assertThatThrownBy(() -> measure(HEADER.replace(" (CCS)", "") + eachDay(5, day -> "10:00,1,24,500,100,20")))
                .hasMessageContainingAll("makes calls last 5 s", "--usage-unit");
    }

    @Test
    void trunksOutOfServiceDoNotCount() {
        TrunkUsage.Group group = only(
                measure(HEADER.replace("\n", ",Out of service\n") + eachDay(5, day -> "10:00,1,48,500,100,720,24")));

        assertThat(group.trunks()).isEqualTo(24);
        assertThat(group.advice().action()).isEqualTo(TrunkUsage.Action.AUGMENT);
        assertThat(group.advice().change()).isZero();
        assertThat(group.advice().reason()).contains("Restore the 24 out of service, which is enough");
    }

    @Test
    void aGroupThatWasAugmentedIsJudgedAtItsPresentSize() {
        TrunkUsage.Group group = only(
                measure(HEADER + eachDay(20, day -> day < 12 ? "10:00,1,24,500,100,720" : "10:00,1,48,500,0,900")));

        assertThat(group.load().offered().value()).isCloseTo(25, within(1e-6));
        assertThat(group.trunks()).isEqualTo(48);
        assertThat(group.advice().action()).isEqualTo(TrunkUsage.Action.KEEP);
        assertThat(group.notes()).anyMatch(note -> note.contains("from 24 trunks to 48"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,B,A", "77,B,A", "1,A,B"})
    void bothEndsCountTheUsageOnceAndAddTheirRefusals(String otherEnd) {
        TrunkUsage usage = measure(BOTH_ENDS
                + eachDay(5, day -> "10:00,1,A,B,24,300,70,718")
                + eachDay(5, day -> "10:00," + otherEnd + ",24,200,30,722"));

        assertOffered25(only(usage));
    }

    @Test
    void twoGroupsBetweenTheSameSwitchesStayTwo() {
        TrunkUsage usage = measure(BOTH_ENDS
                + eachDay(5, day -> "10:00,1,A,B,24,500,100,720")
                + eachDay(5, day -> "10:00,2,B,A,24,200,0,360"));

        assertOffered25(group(usage, "1"));
        assertThat(group(usage, "2").load().carried()).isEqualTo(10);
    }

    @Test
    void switchesThatUseOneNumberHaveAGroupEach() {
        TrunkUsage usage = measure(BOTH_ENDS
                + eachDay(5, day -> "10:00,1,A,T,24,500,100,720")
                + eachDay(5, day -> "10:00,1,B,T,24,500,100,720"));

        assertThat(usage.groups()).extracting(TrunkUsage.Group::id).containsExactly("A/1", "B/1");
    }

    @Test
    void rowsThatComeTwiceCountOnce() {
        TrunkUsage usage =
                measure(HEADER + eachDay(5, day -> "10:00,1,24,500,100,720").repeat(2));

        assertOffered25(only(usage));
        assertThat(leftOut(usage)).containsOnly(entry("a copy of another row", 5L));
    }

    @Test
    void theBusyHourStaysOnTheLocalClockWhenSummerTimeBegins() {
        // Europe's clocks go forward after the twentieth of these days, and 10:00 in Madrid is then 08:00 UTC.
        String rows = IntStream.of(8, 9, 10)
                .mapToObj(hour -> eachDay(
                        25,
                        day -> "%02d:00:00Z,1,24,%s"
                                .formatted(hour, hour == (day < 20 ? 9 : 8) ? "500,100,720" : "200,0,360")))
                .collect(Collectors.joining());

        TrunkUsage.Group group = only(measure(HEADER + rows, "zone=Europe/Madrid"));

        assertOffered25(group);
        assertThat(group.load().busyHour()).contains(LocalTime.of(10, 0));
    }

    @Test
    void theHourThatIsRepeatedInAutumnIsNotAddedUp() {
        String rows = IntStream.of(0, 1, 2, 3, 4, 5)
                .mapToObj(hour -> "2026-10-25 0" + hour + ":00,1,24,500,100,720\n"
                        + (hour == 2 ? "2026-10-25 02:00,1,24,400,50,700\n" : ""))
                .collect(Collectors.joining());

        TrunkUsage usage = measure(HEADER + rows, "days=all");

        assertOffered25(only(usage));
        assertThat(leftOut(usage)).containsOnly(entry("the hour that is repeated when summer time ends", 1L));
    }

    @Test
    void aRowForEachMonthCountsWhateverItsWeekday() {
        TrunkUsage usage = measure(HEADER.replace("Time", "Date")
                + "2026-01-01,1,24,500,100,720\n2026-02-01,1,24,500,100,720\n2026-03-01,1,24,500,100,720\n");

        assertOffered25(only(usage));
        assertThat(leftOut(usage)).isEmpty();
    }

    @Test
    void aMonthStandsForItsMiddle() {
        TrunkUsage.Group group = only(measure(HEADER.replace("Time", "Month") + "2026-03,1,24,500,100,720\n"));

        assertThat(group.history().get(0).date()).contains(LocalDate.of(2026, 3, 15));
    }

    @Test
    void aRowForEachDirectionIsNotTakenForTwoEnds() {
        assertThatThrownBy(() -> measure("Group,Direction,Trunks,Usage (CCS)\n1,out,48,700\n1,in,48,720\n"))
                .hasMessageContaining("rows for each direction");
    }

    @Test
    void aChangeOfSizeOnTheLastWeekendCounts() {
        String month = HEADER + eachDay(20, day -> "10:00,1,120,500,0,900") + "2026-03-28 10:00,1,40,50,0,90\n";

        assertThat(only(measure(month)).trunks()).isEqualTo(40);
        assertThat(only(measure(month)).advice().action()).isEqualTo(TrunkUsage.Action.KEEP);
        assertThat(only(measure(month, "to=2026-03-27")).trunks()).isEqualTo(120);
    }

    @Test
    void trunksOutOfServiceAreThoseOfTheLastDaysAtThePresentSize() {
        TrunkUsage usage = measure(HEADER.replace("\n", ",Out of service\n")
                + eachDay(20, day -> "10:00,failed,48,400,0,720," + (day < 18 ? 0 : 24))
                + eachDay(20, day -> "10:00,mended,48,400,0,720," + (day < 18 ? 24 : 0))
                + eachDay(20, day -> day < 19 ? "10:00,removed,72,400,0,720,24" : "10:00,removed,48,400,0,720,0")
                + eachDay(20, day -> day < 15 ? "10:00,dead,48,400,0,720,0" : "10:00,dead,48,0,0,0,48"));

        assertThat(group(usage, "failed").trunks()).isEqualTo(24);
        assertThat(group(usage, "mended").trunks()).isEqualTo(48);
        assertThat(group(usage, "removed").trunks()).isEqualTo(48);
        assertThat(group(usage, "dead").trunks()).isZero();
        assertThat(usage.warnings()).anyMatch(warning -> warning.endsWith("see whether they still work: dead."));
    }

    @Test
    void oneStrayLastRowChangesNoAdvice() {
        String month = HEADER + eachDay(20, day -> "10:00,1,40,500,0,900");
        TrunkUsage mistyped = measure(month + "2062-03-27 10:00,1,40,50,0,90\n");

        assertThat(only(mistyped).advice().action()).isEqualTo(TrunkUsage.Action.KEEP);
        assertThat(mistyped.warnings()).anyMatch(warning -> warning.contains("1 (2062-03-27)"));
        assertThat(only(measure(month + "2026-03-28 10:00,1,0,0,0,0\n")).trunks())
                .isEqualTo(40);
    }

    @Test
    void quietDaysAskForNoTrunks() {
        TrunkUsage usage = measure(HEADER
                + eachDay(20, day -> "10:00,holidays,100,1600,0," + (day == 7 || day == 8 ? 400 : 2880))
                + eachDay(20, day -> day < 14 ? "10:00,new,100,0,0,0" : "10:00,new,100,1600,0,2880"));

        assertThat(usage.groups()).allSatisfy(group -> {
            assertThat(group.load().carried()).isCloseTo(80, within(1e-6));
            assertThat(group.required()).isBetween(96, 97);
        });
        assertThat(group(usage, "holidays").notes()).anyMatch(note -> note.contains("2026-03-11, 2026-03-12"));
    }

    @Test
    void theLowDaysOfAnErraticGroupStayIn() {
        TrunkUsage usage = measure(HEADER + eachDay(20, day -> "10:00,1,100,500,0," + 360 * (1 + day % 5)));

        assertThat(only(usage).load().days()).isEqualTo(20);
    }

    @Test
    void aDayThatAsksForManyTrunksIsNamed() {
        TrunkUsage usage =
                measure(HEADER + eachDay(20, day -> day == 7 ? "10:00,1,48,3000,2060,1700" : "10:00,1,48,600,0,1080"));

        assertThat(usage.warnings()).anyMatch(warning -> warning.contains("usual load: 1 (2026-03-11)"));
    }

    @Test
    void weekendsAndHolidaysAreLeftOut() {
        TrunkUsage usage = measure(
                HEADER + eachDay(6, day -> day == 2 ? "10:00,1,24,50,0,90" : "10:00,1,24,500,100,720")
                        + "2026-03-07 10:00,1,24,50,0,90\n",
                "holidays=2026-03-04");

        assertOffered25(only(usage));
        assertThat(leftOut(usage)).containsOnly(entry("not a working day", 2L));
    }
}
