package org.trunkline.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trunkline.traffic.internal.Records.figures;
import static org.trunkline.traffic.internal.Records.rows;
import static org.trunkline.traffic.internal.Records.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trunkline.api.BadInputException;
import org.trunkline.api.traffic.Measurement;

/** Figures that the records cannot bear out come with which way they are wrong, and by how much. */
class SenseChecksTest {
    private static final String HEADER = "start,duration,caller,called\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) {
        return Records.write(folder.resolve(name), text);
    }

    private static Measurement measure(List<Path> files, String... options) {
        return Records.measure(Optional.empty(), files, options);
    }

    @Test
    void callsOfOneExactLongLengthAreNamedWithTheLoadWithoutThem() {
        String usual = HEADER + rows(10, "2026-03-02 10:#:07,360,2#,555#\n");
        Path file = file("calls", usual + rows(3, "2026-03-02 09:#:11,7200,3#,556#\n"));

        assertThat(warnings(Records.measureAlone(file, "hours=10:00")))
                .contains("3 calls of exactly 7,200 s, from 2026-03-02 09:00:11, 2026-03-02 09:01:11")
                .contains("4.000 erlangs with them, and 1.000 without", "--longest-call 7199s");
        assertThat(figures(Records.measureAlone(file, "longest-call=7199s"))).startsWith("3600 s");
        assertThat(warnings(Records.measureAlone(file("varied", usual + rows(60, "2026-03-02 09:#:11,72#,3#,556#\n")))))
                .doesNotContain("exactly");
    }

    @Test
    void aTimerThatRunsFromTheAnswerAndARestartAreFoundToo() {
        String usual = HEADER + rows(10, "2026-03-02 10:#:07,360,2#,555#\n");
        String timer =
                "2026-03-02 09:00:11,7204,31,561\n2026-03-02 09:10:11,7215,32,562\n2026-03-02 09:20:11,7229,33,563\n";

        assertThat(warnings(Records.measureAlone(file("timer", usual + timer), "hours=10:00")))
                .contains("3 calls of 7,204 to 7,229 s", "4.000 erlangs with them, and 1.000 without");
        assertThat(warnings(Records.measureAlone(
                        file("restart", usual + "2026-03-02 09:00:11,40000,31,561\n"), "hours=10:00")))
                .contains("1 call of 40,000 s", "2.000 erlangs with them, and 1.000 without");
    }

    @Test
    void durationsInWholeMinutesAreToldOf() {
        assertThat(warnings(Records.measureAlone(file("bill", "start,minutes\n" + rows(10, "2026-03-02 10:#:07,3\n")))))
                .contains("whole minutes", "too high by about 20%");
    }

    @Test
    void aCopyWithOtherNumbersIsToldOf() {
        String calls = HEADER + rows(12, "2026-06-02 08:#:07,1#,2#,555#\n");
        String copy = calls.replace(",555", ",0555");

        assertThat(warnings(measure(List.of(file("a", calls), file("b", copy)))))
                .contains("12 calls of a begin and end as calls of b do,", "100.0% too many");
        assertThat(warnings(measure(List.of(file("a", calls), file("b", copy.replace(" 08:", " 09:"))))))
                .contains("just 1 hour later");
        assertThat(warnings(measure(List.of(file("a", calls), file("b", calls)))))
                .doesNotContain("begin and end as");
    }

    @Test
    void aFileThatMatchesAnotherButForWholeHoursIsRefusedUntilItsZoneIsGiven() {
        Path gmt = file("gmt.csv", HEADER + rows(12, "2026-06-02 08:#:07,1#,2#,555#\n"));
        Path local = file("local.csv", HEADER + rows(12, "2026-06-02T10:#:09+02:00,1#,2#,555#\n"));
        List<Path> both = List.of(local, gmt);

        assertThatThrownBy(() -> measure(both, "zone=Europe/Amsterdam"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "12 calls of gmt.csv are also in local.csv, 2 hours later",
                        "100.0% too many",
                        "--records-zone 'gmt.csv=UTC'");
        assertThat(measure(both, "zone=Europe/Amsterdam", "records-zone=gmt.csv=UTC")
                        .rows()
                        .used())
                .isEqualTo(12);
        assertThat(warnings(measure(both, "zone=Europe/Amsterdam", "records-zone=gmt.csv=Europe/London")))
                .contains("1 hour", "different clocks");
    }

    @Test
    void aShiftedCopyWithoutNumbersIsFoundToo() {
        String calls = "start,duration\n" + rows(12, "2026-06-02 08:#:07,1#\n");

        assertThatThrownBy(() -> measure(List.of(file("a", calls), file("b", calls.replace(" 08:", " 13:")))))
                .hasMessageContaining("5 hours");
    }

    @Test
    void aTestCallOnEachHourIsNoShift() {
        String hour = HEADER + "2026-06-02 H:00:00,30,200,555\n" + rows(10, "2026-06-02 H:#:07,1#,2H#,555#\n");

        assertThat(measure(List.of(file("a", hour.replace("H", "10")), file("b", hour.replace("H", "11"))))
                        .rows()
                        .used())
                .isEqualTo(22);
    }

    @Test
    void asterisksIdsShowThatOneFileIsInGmt() {
        Path file = file(
                "Master.csv",
                rows(
                        12,
                        ",2#,555#,in,,SIP/a-000000#,SIP/b-000001#,Dial,,2026-03-02 10:00:#,,2026-03-02 10:01:#,60,0,ANSWERED,BILLING,17724456#.#,\n"));

        assertThat(warnings(Records.measureAlone(file, "zone=Europe/Madrid", "hours=10:00")))
                .contains("60 minutes too early", "--records-zone 'Master.csv=UTC'");
        assertThat(warnings(Records.measureAlone(file))).doesNotContain("GMT");
    }

    @Test
    void timesToTheMinuteGiveARangeForThePeak() {
        String calls = HEADER + rows(5, "2026-03-02 10:#,20,21#,555\n2026-03-02 10:#,20,22#,555\n");

        assertThat(warnings(Records.measureAlone(file("calls", calls)))).contains("peak of 2 calls", "from 1 to 4");
        assertThat(warnings(Records.measureAlone(file("zeros", calls.replace(",20,", ":00,20,")))))
                .contains("from 1 to 4");
        assertThat(warnings(Records.measureAlone(file("fine", calls.replace(",20,", ":07,20,")))))
                .doesNotContain("peak");
    }

    @Test
    void aHighLoadUnderTheMeanPeakIsToldOf() {
        Path file = file("calls", HEADER + "2026-03-02 10:00:00,360,201,555\n2026-03-03 10:00:00,1080,201,555\n");

        assertThat(warnings(Records.measureAlone(file, "load=high")))
                .contains("high load, 0.100 erlangs, is 50.0% under the mean daily peak of 0.200", "2 working days");
    }

    @Test
    void noResultShowsTheFoldersOfTheRecords() throws IOException {
        String calls = HEADER + rows(12, "2026-03-02 10:#:07,60,2#,555#\n") + "yesterday,60,1,2\n";
        Files.createDirectories(folder.resolve("north"));
        Files.createDirectories(folder.resolve("south"));
        Measurement measured =
                measure(List.of(file("north/calls.csv", calls), file("south/calls.csv", calls), file("x.csv", HEADER)));

        assertThat(measured.rows().files())
                .extracting(source -> source.name().replace('\\', '/'))
                .containsExactly("north/calls.csv", "south/calls.csv", "x.csv");
        assertThat(TrafficDocument.of(measured).toString())
                .contains("calls.csv:14")
                .doesNotContain(String.valueOf(folder.getFileName()));
    }
}
