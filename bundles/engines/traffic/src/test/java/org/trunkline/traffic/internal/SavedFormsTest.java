package org.trunkline.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.Limits;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.model.Demand;

/** The same calls, saved in other ways, give the same loads or a fault that names the cause. */
class SavedFormsTest {
    private static final String[] OPTIONS = {"zone=Europe/Madrid", "hours=13:00"};
    private static final String PLAIN = "uuuu-MM-dd HH:mm:ss";
    private static final String HEADER = "start,end,caller,called\n";
    private static final String PARTIES = ",99910100001,99911100002\n";

    @TempDir
    Path folder;

    /** Six minutes from 13:05 on four working days, the last two in summer time, and two on the last. */
    private static String table(Function<ZonedDateTime, String> spelling) {
        StringBuilder table = new StringBuilder("start,end,caller,called,name\n");
        for (String time :
                List.of("03-02T13:05:07", "03-03T13:05:07", "03-30T13:05:07", "03-31T13:05:07", "03-31T13:30:07")) {
            ZonedDateTime start = LocalDateTime.parse("2026-" + time).atZone(SimulatedRecords.ZONE);
            table.append("\"%s\",\"%s\",99910100001,99911100002,Müller\n"
                    .formatted(spelling.apply(start), spelling.apply(start.plusMinutes(6))));
        }
        return table.toString();
    }

    private static String table(String pattern) {
        return table(DateTimeFormatter.ofPattern(pattern, Locale.US)::format);
    }

    private Path file(String text) {
        return Records.write(folder.resolve("records.csv"), text);
    }

    private static void assertSameLoad(Path file, String... options) {
        assertThat(Records.measure(file, options).scenario().demands())
                .extracting(Demand::erlangs)
                .containsExactly(List.of(0.125));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                PLAIN,
                "uuuu-MM-dd'T'HH:mm:ss.SSSSSSxxx",
                "uuuu-MM-dd HH:mm:ss xx",
                "uuuu/M/d H:mm",
                "dd.MM.uu HH:mm:ss",
                "d.M.uuuu HH.mm.ss",
                "dd/MM/uuuu HH:mm:ss",
                "M/d/uuuu h:mm:ss a",
                "dd-MMM-uu HH:mm:ss",
                "EEE MMM d HH:mm:ss uuuu",
                "MMMM d, uuuu h:mm:ss\u202Fa",
                "uuuuMMddHHmmss",
                "uuuuMMdd'T'HHmmss",
                "uuuu年M月d日 HH:mm:ss"
            })
    void dateSpellings(String pattern) {
        assertSameLoad(file(table(pattern)), OPTIONS);
    }

    @Test
    void timesAsNumbers() {
        assertSameLoad(file(table(time -> String.valueOf(time.toEpochSecond()))), OPTIONS);
        assertSameLoad(file(table(time -> time.toEpochSecond() + "000")), OPTIONS);
        assertSameLoad(
                file(table(time -> String.valueOf(
                        25_569 + (time.toEpochSecond() + time.getOffset().getTotalSeconds()) / 86_400.0))),
                OPTIONS);
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ".", " ", "'", "\u202F"})
    void thousandsSeparatorsInTimesAndNumbers(String mark) {
        Function<Long, String> grouped =
                number -> String.format(Locale.ROOT, "%,d", number).replace(",", mark);
        assertSameLoad(
                file(table(time -> grouped.apply(time.toEpochSecond()))
                        .replace("99910100001", '"' + grouped.apply(99910100001L) + '"')),
                OPTIONS);
    }

    private Measurement durations(String heading, String... durations) {
        StringBuilder table = new StringBuilder("start;" + heading + ";caller;called\n");
        for (int i = 0; i < durations.length; i++) {
            table.append("2026-03-02 1%d:00:00;%s;99910100001;99911100002\n".formatted(i, durations[i]));
        }
        return Records.measure(file(table.toString()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration    | 60      | 1 200   | 1260
            duration    | 60,5    | 1.200,5 | 1261
            duration    | 60.5    | 1,200.5 | 1261
            duration    | 60.5    | 1.500   | 62
            duration    | 12.500  | 1.500   | 14
            duration    | 1200    | 1,500   | 1201.5
            duration    | 6,0E+01 | 1.2e3   | 1260
            duration_ms | 900     | 120,100 | 121
            duration_ms | 900.000 | 120100  | 121
            """)
    void theOtherDurationsShowWhatAMarkMeans(String heading, String one, String other, double seconds) {
        assertThat(durations(heading, one, other).groups().get(0).heldSeconds()).isEqualTo(seconds);
    }

    @Test
    void doubtfulThousandsSeparatorsAreNamed() {
        assertThatThrownBy(() -> durations("duration", "60", "1,200"))
                .hasMessageContainingAll("records.csv:3", "\"9,999\"", "thousands separator");
        assertThat(durations("duration", "1,800", "1,200").warnings()).anyMatch(each -> each.contains("thousands"));
        assertThatThrownBy(() -> Records.measure(file("start,duration\n1,772,445,600,60\n")))
                .hasMessageContaining("thousands separators split a number");
    }

    @Test
    void whatASpreadsheetRoundedIsNamed() {
        assertThatThrownBy(() -> Records.measure(file(table(PLAIN).replace("99910100001", "9.99101E+10"))))
                .hasMessageContaining("a spreadsheet drops digits");
        assertThatThrownBy(() -> Records.measure(file(table(time -> "1.77E+09"))))
                .hasMessageContaining("scientific notation");
    }

    @Test
    void recordsThatAreCutOffWithinAMinuteAreTooShort() {
        StringBuilder table = new StringBuilder("start,duration,caller,called\n");
        for (int call = 10; call < 50; call++) {
            table.append("2026-03-02 00:00:%d,180,999101000%d,99911100002\n".formatted(call, call));
        }
        assertThatThrownBy(() -> Records.measure(file(table.toString()))).hasMessageContaining("a whole hour or more");
    }

    @Test
    void aLogInColour() {
        String line =
                "\u001B[32mopensips[7]: ACC: call ended: created=1772445600;call_start_time=1772445600;duration=60;"
                        + "method=INVITE;call_id=c;code=200;src_user=99910100001;dst_user=99911100002\u001B[0m\n";
        assertThat(Records.measure(file(line)).groups().get(0).heldSeconds()).isEqualTo(60);
    }

    @Test
    void theEndOfACallShowsThatItsDurationIsGrouped() {
        String row = "x,99910100001,99911100002,c,2026-03-02 10:00:00,,2026-03-02 10:20:00,\"1,200\",0,NO_ANSWER,a,\n";
        assertThat(Records.measure(file(row)).groups().get(0).heldSeconds()).isEqualTo(1200);
    }

    @Test
    void offsetsInTheRecordsGiveTheClock() {
        assertSameLoad(file(table("uuuu-MM-dd'T'HH:mm:ssxxx")), "hours=13:00");
    }

    @Test
    void aFileMayBeOnAnotherClock() {
        Path file = file(table(time -> time.toInstant().toString().replace("Z", "")));
        assertSameLoad(file, "zone=Europe/Madrid", "hours=13:00", "records-zone=rec*=UTC");
        assertThatThrownBy(() -> Records.measure(file, OPTIONS)).hasMessageContaining("--zone");
    }

    @Test
    void callsThroughAChangeOfTheClocksKeepTheirLength() {
        Measurement measured = Records.measure(
                file(HEADER + "2026-03-29 01:59:00,2026-03-29 03:01:00" + PARTIES
                        + "2026-10-25 01:00:00,2026-10-25 01:59:00" + PARTIES
                        + "2026-10-25 02:20:00,2026-10-25 02:21:00" + PARTIES
                        + "2026-10-25 02:45:00,2026-10-25 02:46:00" + PARTIES
                        + "2026-10-25 02:59:00,2026-10-25 02:01:00" + PARTIES),
                "zone=Europe/Madrid");

        assertThat(measured.groups().get(0).heldSeconds()).isEqualTo(60 * (2 + 59 + 1 + 1 + 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-32", "windows-1252", "x-UTF-16LE-BOM"})
    void encodings(String name) throws IOException {
        assertSameLoad(Files.writeString(folder.resolve("encoded"), table(PLAIN), Charset.forName(name)), OPTIONS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252 Zürich", "windows-1251 Москва"})
    void aTrunkIsFoundByItsNameInACodePage(String form) throws IOException {
        String trunk = form.substring(form.indexOf(' ') + 1);
        Path file = Files.writeString(
                folder.resolve("encoded"),
                "start,duration,trunk\n" + Records.rows(20, "2026-03-16 10:#:00,30," + trunk + "\n"),
                Charset.forName(form.substring(0, form.indexOf(' '))));

        assertThat(Records.figures(Records.measureAlone(file, "trunk=" + trunk)))
                .isEqualTo(Records.figures(600, 0, 1));
    }

    @Test
    void separatorsLineEndsAndTitles() {
        for (String separator : List.of(";", "\t", "|", " , ")) {
            assertSameLoad(file(table(PLAIN).replace(",", separator)), OPTIONS);
        }
        assertSameLoad(file(table(PLAIN).replace("\n", "\r")), OPTIONS);
        assertSameLoad(
                file("\uFEFFsep=,\r\nCalls of March\r\n,,,\r\n" + table(PLAIN).replace("\n", "\r\n\r\n")), OPTIONS);
        assertSameLoad(
                file(table(PLAIN)
                        .replace("Müller", "\"two\nlines, \"\"quoted\"\"\"")
                        .strip()),
                OPTIONS);
    }

    @Test
    void gzipInSeveralMembersOrCutShort() throws IOException {
        Path file = folder.resolve("records.gz");
        for (String line : table(PLAIN).lines().toList()) {
            try (OutputStream out = new GZIPOutputStream(
                    Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND))) {
                out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
            }
        }
        assertSameLoad(file, OPTIONS);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 12));
        assertThatThrownBy(() -> Records.measure(file)).hasMessageContaining("cut short");
    }

    @Test
    void aDamagedRowCostsOnlyItself() {
        String damaged = table(PLAIN).replaceFirst("\n", "\n\"2026-03-02 13:0\n2026-02-30 13:00:00,99910100001\n");
        assertSameLoad(file(damaged), OPTIONS);
        assertThat(Records.measure(file(damaged), OPTIONS).warnings().get(0))
                .contains("2 rows", "records.csv:2", "quote");
    }

    @Test
    void doubtfulDatesAreRefused() {
        Path file = file(HEADER + "02/03/2026 13:00:00,02/03/2026 13:07:30" + PARTIES);
        assertThatThrownBy(() -> Records.measure(file)).hasMessageContaining("--dates dmy");
        assertThat(Records.measure(file, "dates=mdy").calendar().days().get(0).date())
                .hasToString("2026-02-03");

        Path other =
                Records.write(folder.resolve("other"), HEADER + "13/03/2026 13:00:00,13/03/2026 13:07:30" + PARTIES);
        assertThat(Records.measure(Optional.of(Records.NETWORK), List.of(file, other))
                        .calendar()
                        .days()
                        .get(0)
                        .date())
                .hasToString("2026-03-02");
        assertThatThrownBy(() -> Records.measure(file(table(PLAIN + " 'CST'")))).hasMessageContaining("zone's name");
    }

    @Test
    void aFaultShowsTheFormOfACellAndNotItsContent() {
        assertThatThrownBy(() -> Records.measure(file(table(PLAIN)), "columns=start=name"))
                .hasMessageContaining("records.csv:2")
                .hasMessageContaining("\"xxxxxx\"");
    }

    @Test
    void rowsPastALimitAreRefused() {
        assertThatThrownBy(() -> Records.measure(file(table(PLAIN) + "x".repeat(Limits.RECORD_LINE_BYTES + 1))))
                .hasMessageContaining("records.csv:7")
                .hasMessageContaining("65,536 bytes");
        assertThatThrownBy(() -> Records.measure(file(table(PLAIN) + "x,".repeat(Limits.RECORD_CELLS))))
                .hasMessageContaining("1,000 cells");
    }
}
