package org.trunkline.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trunkline.traffic.internal.Records.figures;
import static org.trunkline.traffic.internal.Records.rows;
import static org.trunkline.traffic.internal.Records.warnings;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.traffic.Measurement;

/** A value is understood as its system means it, or else it is counted and named. */
class RecordValuesTest {
    private static final String ANSWERED = "2026-03-02 10:00:00,60,201,5550001,ANSWERED\n";
    private static final String HEADER = "start,duration,caller,called,outcome\n";

    @TempDir
    Path folder;

    private Measurement measure(String text, String... options) {
        return Records.measureAlone(Records.write(folder.resolve("records"), text), options);
    }

    /** What became of one attempt beside a call that was answered. */
    private static String fate(Measurement measured) {
        String warnings = warnings(measured);
        if (measured.groups().get(0).refused() == 1) {
            return warnings.contains("congestion or a fault") ? "doubtful" : "congestion";
        }
        return warnings.contains("not understood")
                ? "named"
                : warnings.contains("cause is unknown") ? "unknown" : "held";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SWITCH_CONGESTION [42]             | congestion
            Congestion (503)                   | congestion
            34 - No circuit/channel available  | congestion
            No circuit/channel available       | congestion
            Q.850;cause=44                     | congestion
            SWITCH_CONGESTION#42               | congestion
            AST_CAUSE_CONGESTION               | congestion
            480 (Q.850: 34)                    | congestion
            Failed - congestion                | congestion
            Failed - no idea                   | named
            486/17                             | held
            Q.850 47                           | congestion
            34.0                               | congestion
            SIP/2.0 503 No Circuit Available   | congestion
            403 Concurrent call limit exceeded | congestion
            503 Service Unavailable            | doubtful
            500                                | doubtful
            sip502                             | doubtful
            GATEWAY_DOWN                       | doubtful
            Temporary failure: 41              | doubtful
            FAILED (486)                       | held
            403 Forbidden                      | held
            NORMAL_CLEARING [16]               | held
            INCOMPATIBLE_DESTINATION           | held
            NO_LINE_FREE                       | named
            809                                | named
            NULL                               | unknown
            """)
    void outcomes(String outcome, String fate) {
        assertThat(fate(measure(HEADER + ANSWERED + "2026-03-02 10:00:10,0,202,5550002," + outcome + "\n")))
                .isEqualTo(fate);
    }

    @ParameterizedTest
    @CsvSource({
        "129, congestion",
        "46, congestion",
        "1409286185, doubtful",
        "16777257, held",
        "1090519081, held",
        "Out of bandwidth, congestion",
        "Overloaded, named"
    })
    void cucmCauses(String cause, String fate) {
        assertThat(fate(measure("""
                        cdrRecordType,dateTimeOrigination,dateTimeConnect,dateTimeDisconnect,destCause_value
                        1,1772445600,1772445605,1772445660,16
                        1,1772445610,NULL,0,""" + cause))).isEqualTo(fate);
    }

    @Test
    void unknownOutcomesAreCountedNamedAndCanBeExplained() {
        String table = HEADER + ANSWERED + rows(3, "2026-03-02 10:00:#,0,2#,5550002,Gassenbesetzt\n");

        assertThat(warnings(measure(table))).contains("3 rows is not understood: \"Gassenbesetzt\" (3)", "up to 75.0%");
        assertThat(figures(measure(table, "outcomes=gassenbesetzt=congestion")))
                .isEqualTo("60 s, 3 refused, 1 at once");
        assertThatThrownBy(() -> measure(table, "outcomes=gassenbesetzt=full"))
                .hasMessageContaining("congestion-or-fault");
    }

    @Test
    void namesAndNumbersInThePlaceOfOutcomesAreNotQuoted() {
        String table =
                "start,duration,name,number\n2026-03-02 10:00:00,60,Jo Doe,4711\n2026-03-02 10:05:00,60,Al Roe,4711\n";

        assertThat(warnings(measure(table, "columns=outcome=name")))
                .contains("xx xxx")
                .doesNotContain("Doe");
        assertThat(warnings(measure(table, "columns=outcome=number")))
                .contains("9999")
                .doesNotContain("4711");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Final SIP code", "Q.850 termination reason"})
    void theColumnOfOutcomesIsFoundOrItsLackIsTold(String heading) {
        String table =
                "Invite time,Start time,End time,Success,Billing status," + heading + ",Final SIP Phrase\n" + """
                2026-03-02T10:00:00Z,2026-03-02T10:00:15Z,2026-03-02T10:01:15Z,Yes,paid,200,OK
                2026-03-02T10:00:30Z,2026-03-02T10:00:30Z,,No,free,503,All trunks busy
                """;

        assertThat(figures(measure(table))).isEqualTo("75 s, 1 refused, 1 at once");
        assertThat(fate(measure(table))).isEqualTo("congestion");
        assertThat(warnings(measure("start,duration,x\n2026-03-02 10:00:00,60,200\n2026-03-02 10:00:30,0,503\n")))
                .contains("No column is known to give the outcome", "1 of 2 attempts were not answered");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0001-01-01T00:00:00Z",
                "1970-01-01 01:00:00",
                "0000-00-00 00:00:00",
                "30/12/1899 00:00",
                "1/1/70 0:00",
                "9999-12-31 23:59:59",
                "Thu Jan 1 00:00:00 1970",
                "-62135596800",
                "0",
                "0.000",
                "25569",
                "NULL",
                "\\N",
                "None",
                "n/a",
                "(blank)",
                "--:--:--",
                "2000-01-01 00:00:00",
                "-"
            })
    void aTimeThatWasNeverSetIsNoAnswerAndNoEnd(String unset) {
        assertThat(figures(measure(
                        "start,answer,end,cause\n2026-03-02 10:00:00,2026-03-02 10:00:05,2026-03-02 10:01:00,41\n"
                                + "2026-03-02 10:00:10," + unset + "," + unset + ",34\n")))
                .isEqualTo("60 s, 1 refused, 1 at once");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NULL",
                "\\N",
                "0",
                "-",
                "n/a",
                "NA",
                "(blank)",
                "<none>",
                "1.77E+09",
                "00000000-0000-0000-0000-000000000000"
            })
    void aPlaceholderJoinsNoCalls(String id) {
        assertThat(figures(measure("calldate,src,dst,channel,dstchannel,duration,disposition,uniqueid,linkedid\n"
                        + rows(
                                3,
                                "2026-03-02 10:#:00,2#,555#,SIP/a-000000#,SIP/b-000001#,90,ANSWERED," + id + "," + id
                                        + "\n"))))
                .isEqualTo("270 s, 0 refused, 2 at once");
        assertThat(figures(measure("start,duration,caller,called,call_id\n"
                        + rows(3, "2026-03-02 10:#:00,90,2#,555#," + id + "\n"))))
                .isEqualTo("270 s, 0 refused, 2 at once");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0:00", "00:00:00", "2000-01-01", "1980-01-06T01:00:00Z", "12/30/99 0:00", "4294967295"})
    void aTimeOnAnotherDayIsNoAnswer(String unset) {
        assertThat(figures(measure("start,answer,duration,cause\n2026-03-02 09:59:55,2026-03-02 10:00:00,60,41\n"
                        + "2026-03-02 10:00:10," + unset + ",3,34\n")))
                .isEqualTo("60 s, 1 refused, 1 at once");
    }

    @Test
    void anAnswerAtTheEndIsNoneAndOneInAnotherFormStillCounts() {
        assertThat(figures(measure("""
                        start,answer,end,cause
                        2026-03-02 10:00:00,10:00:05,2026-03-02 10:01:00,41
                        2026-03-02 10:00:10,2026-03-02 10:00:12,2026-03-02 10:00:12,34
                        2026-03-02 10:02:00,yes,2026-03-02 10:02:10,41
                        """))).isEqualTo("70 s, 1 refused, 1 at once");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ANSWERED | NO ANSWER  | 34  | congestion
            ANSWERED | missed     | 503 | doubtful
            ANSWERED | FAILED     | 42  | congestion
            ANSWERED | FAILED     | 17  | held
            ANSWERED | FAILED     | 0   | doubtful
            ANSWERED | CONGESTION | 16  | congestion
            ANSWERED | BUSY       | 16  | held
            billed   | free       | 34  | congestion
            """)
    void aCauseBesideTheOutcomeSaysMore(String answered, String outcome, String cause, String fate) {
        String rows =
                "2026-03-02 10:00:00,60,201,5550001,%1$s,16%4$s\n2026-03-02 10:00:10,0,202,5550002,%2$s,%3$s%4$s\n";

        assertThat(fate(measure("start,duration,caller,called,status,Release code\n"
                        + rows.formatted(answered, outcome, cause, ""))))
                .isEqualTo(fate);
        assertThat(fate(measure("calldate,duration,src,dst,disposition,hangupcause,dstchannel\n"
                        + rows.formatted(answered, outcome, cause, ",SIP/b-00000001"))))
                .isEqualTo(fate);
    }

    @ParameterizedTest
    @CsvSource({"0, held", "2, doubtful", "4, held", "16, congestion"})
    void asterisksNumbersAreNoCauses(int disposition, String fate) {
        assertThat(fate(measure("calldate,duration,src,dst,dstchannel,disposition\n"
                        + "2026-03-02 10:00:00,60,201,5550001,SIP/b-00000001,8\n"
                        + "2026-03-02 10:00:10,0,202,5550002,SIP/b-00000002," + disposition + "\n")))
                .isEqualTo(fate);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration_msec          | 90000
            mduration              | 90000
            Duration in ms (total) | 90000
            DurationMs             | 90000
            billusec               | 90000000
            Duration (100 ms)      | 900
            Duration (1/10 s)      | 900
            Tenths of minutes      | 15
            Dauer (Min.)           | 1.5
            Duration (hours)       | 0.025
            duration (days)        | 1.0416667E-03
            Duration (min:sec)     | 1:30
            Status duration (s)    | 90
            """)
    void aHeadingGivesTheUnitOfDurations(String heading, String length) {
        assertThat(figures(
                        measure("start," + heading + "\n2026-03-02 10:00:00," + length + "\n", "columns=duration=2")))
                .isEqualTo("90 s, 0 refused, 1 at once");
    }

    @Test
    void durationsThatAreNoSecondsAreNotTakenForThem() {
        assertThat(figures(measure("start,Duration (hh:mm)\n2026-03-02 10:00:00,0:02\n", "columns=duration=2")))
                .isEqualTo("120 s, 0 refused, 1 at once");
        assertThatThrownBy(() -> measure("start,duration\n" + rows(3, "2026-03-02 10:#:00,0.00104\n")))
                .hasMessageContaining("spreadsheet's days");
    }

    @Test
    void hexadecimalCausesAreReadOrNamed() {
        String table = HEADER + "2026-03-02 10:00:00,30,201,5550001,%1$s10\n2026-03-02 10:00:10,0,202,5550002,%1$s2A\n"
                + "2026-03-02 10:01:00,30,203,5550003,%1$s10\n";

        assertThat(figures(measure(table.formatted("0x")))).isEqualTo("60 s, 1 refused, 1 at once");
        assertThat(warnings(measure(table.formatted("")))).contains("hexadecimal", "1 row is not understood");
        assertThat(figures(measure(table.formatted(""), "outcomes=10=answered,2A=congestion")))
                .isEqualTo("60 s, 1 refused, 1 at once");
    }

    @Test
    void anIdThatManyStrangersShareIsAPlaceholderToo() {
        Measurement measured =
                measure("start,duration,caller,called,call_id\n" + rows(6, "2026-03-02 10:#:00,90,2#,555#,later\n"));

        assertThat(figures(measured)).isEqualTo("540 s, 0 refused, 2 at once");
        assertThat(warnings(measured)).contains("6 rows share their id");
        assertThat(figures(measure("start,duration,call_id\n" + rows(6, "2026-03-02 10:#:00,90,1\n"))))
                .isEqualTo("540 s, 0 refused, 2 at once");
    }

    @Test
    void aFaultAfterTheAnswerIsNoRefusal() {
        String row = ",20%d,5550,default,,sofia/internal/201@h,sofia/external/5550,bridge,,2026-03-02 10:0%1$d:00,%s,"
                + "2026-03-02 10:0%1$d:%s,%3$s,0,NORMAL_TEMPORARY_FAILURE,,5f0e7c1a-%1$d,\n";

        assertThat(figures(measure(row.formatted(1, "2026-03-02 10:01:02", "20") + row.formatted(2, "", "00"))))
                .isEqualTo("20 s, 1 refused, 1 at once");
        assertThat(figures(measure(HEADER + "2026-03-02 10:00:00,200,201,5550001,41\n")))
                .isEqualTo("200 s, 0 refused, 1 at once");
        assertThat(figures(measure("start,duration,billsec,cause\n2026-03-02 10:00:00,20,15,41\n")))
                .isEqualTo("20 s, 0 refused, 1 at once");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration,status,reason      | 60,answered,      | 0,rejected,congestion
            duration,status,End reason  | 60,Answered,Normal | 0,Missed,All trunks busy
            duration,status,Term code   | 60,OK,200         | 0,OK,503
            duration,Ergebnis           | 60,ANSWERED       | -1,CONGESTION
            duration,answer,cause       | 60,2026-03-02 10:00:00,41 | 1,2026-03-02 10:00:10,34
            end,Talk duration,cause     | 2026-03-02 10:00:20,00:00:15,41 | ,00:00:00,41
            """)
    void aRefusalIsFoundInWhicheverColumnShowsIt(String headings, String answered, String refused) {
        assertThat(figures(measure("start," + headings + "\n2026-03-02 10:00:00," + answered + "\n2026-03-02 10:00:10,"
                        + refused + "\n")))
                .matches("[26]0 s, 1 refused, 1 at once");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"log\":\"%s\\n\",\"stream\":\"stderr\"}", "{\"MESSAGE\":\"%s\"}", "%s#012", "no-break"})
    void aLogMayWrapItsLinesOrBeCopiedFromAPage(String wrapper) {
        String log = Stream.of("00;method=INVITE", "30;method=BYE")
                .map(rest -> "kamailio[7]: ACC: transaction answered: timestamp=17724456" + rest
                        + ";call_id=c1;code=200;dst_domain=gw")
                .map(line -> wrapper.contains("%s") ? wrapper.formatted(line) : line.replace(' ', '\u00A0'))
                .collect(Collectors.joining("\n"));

        assertThat(figures(measure(log, "trunk=gw"))).isEqualTo("30 s, 0 refused, 1 at once");
    }

    @Test
    void dialogsThatCannotBeJoinedToTheirTransactionsAreToldOf() {
        String dialogs = rows(80, "acc: start_time=177244#00; end_time=177244#30; duration=30\n");
        String transactions = rows(80, """
                ACC: transaction answered: timestamp=177244#00;method=INVITE;call_id=c#;code=200
                ACC: transaction answered: timestamp=177244#30;method=BYE;call_id=c#;code=200
                """);

        assertThat(warnings(measure(dialogs))).contains("no numbers and no Call-ID");
        assertThat(warnings(measure(transactions + dialogs))).contains("not in the order of their times");
    }

    @Test
    void aDateMayFollowItsTime() {
        assertThat(figures(measure("start,end\n10:00:00 UTC 2026-03-02,10:01:00 UTC 2026-03-02\n")))
                .isEqualTo("60 s, 0 refused, 1 at once");
    }

    @Test
    void aStreamToARecorderIsKnownByItsCallerAlone() {
        assertThat(figures(measure("""
                        dateTimeOrigination,dateTimeConnect,dateTimeDisconnect,callingPartyNumber,finalCalledPartyNumber
                        1772445600,1772445605,1772445660,201,5550001
                        1772445605,1772445605,1772445660,b00100201001,7777
                        """))).isEqualTo("60 s, 0 refused, 1 at once");
    }

    @Test
    void aDirectionSaysOnWhichSideTheOneTrunkIs() {
        String table = """
                start,duration,caller,called,trunk,direction
                2026-03-02 10:00:00,60,99911000,99910000,C,Inbound
                2026-03-02 10:05:00,30,99910000,99911000,C,Internal
                """;

        assertThat(Records.groups(Records.measure(Records.write(folder.resolve("records"), table))))
                .containsExactly("A - C 2 0 90.0");
        assertThat(warnings(measure(table.replace("direction", "x")))).contains("taken to go out");
    }

    @Test
    void asterisksNamesLeadToTheTrunkAndTheCall() {
        String header = "calldate,src,dst,channel,dstchannel,lastapp,lastdata,duration,disposition\n";

        assertThat(figures(measure(header + """
                        2026-03-02 10:00:10,202,5550002,SIP/202-00000002,,Dial,DAHDI/g0/5550002,0,FAILED
                        2026-03-02 10:00:00,201,5550001,SIP/201-00000001,DAHDI/i1/5550001-1,Dial,DAHDI/g0/5550001,60,ANSWERED
                        """, "trunk=DAHDI/i1"))).isEqualTo("60 s, 1 refused, 1 at once");
        assertThat(figures(measure(header + """
                        2026-03-02 10:00:00,5550001,600,SIP/in-00000001,Local/201@agents-00000001;1,Queue,sales,60,ANSWERED
                        2026-03-02 10:00:20,5550001,201,Local/201@agents-00000001;2,SIP/201-00000002,Dial,SIP/201,40,ANSWERED
                        """))).isEqualTo("60 s, 0 refused, 1 at once");
        assertThat(figures(measure(
                        header
                                + "2026-03-02 10:00:00,201,555,sofia/internal/201,sofia/gateway/lyon/555,bridge,,60,ANSWERED\n",
                        "trunk=sofia/gateway/lyon")))
                .isEqualTo("60 s, 0 refused, 1 at once");
    }

    @Test
    void kamailiosOwnWaysToFail() {
        String transaction = " 1(7) NOTICE: acc [acc.c:287]: ACC: transaction answered: timestamp=17724456%s\n";
        assertThat(fate(measure(transaction.formatted("00;method=INVITE;call_id=c1;code=200;reason=OK")
                        + transaction.formatted("01;method=INVITE;call_id=c2;code=500;reason=Server Internal Error")
                        + transaction.formatted("30;method=BYE;call_id=c1;code=200;reason=OK"))))
                .isEqualTo("doubtful");

        String dialog =
                " 1(7) NOTICE: acc [acc_cdr.c:395]: start_time=1772445600.1; end_time=17724456%s.1; duration=%s\n";
        assertThat(warnings(measure(dialog.formatted("00", "0") + dialog.formatted("30", "30.000"))))
                .contains("1 of 2 attempts were not answered, and their cause is unknown");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration     | 23s             | 23
            duration     | 1h2m3s          | 3723
            duration     | 1 min 5 sec     | 65
            duration     | 1 minute and 5 seconds | 65
            duration     | 1m05            | 65
            duration     | 1′05″           | 65
            duration     | 0 00:01:05      | 65
            duration     | PT1M5S          | 65
            duration     | 1500ms          | 1.5
            duration     | 1,200 seconds   | 1200
            duration     | 0 days 00:01:05 | 65
            duration_min | 2.5m            | 150
            """)
    void durationsWithUnits(String heading, String duration, double seconds) {
        assertThat(measure("start;" + heading + "\n2026-03-02 10:00:00;" + duration + "\n")
                        .groups()
                        .get(0)
                        .heldSeconds())
                .isEqualTo(seconds);
    }

    @Test
    void aMonthsNameBeforeAWholeDateIsRefused() {
        assertThatThrownBy(() -> measure("start,duration\nJan 20260316 361,60\n"))
                .hasMessageContaining("\"xxx 99999999 999\"");
    }

    @Test
    void aUnitThatIsNotKnownIsRefused() {
        assertThatThrownBy(() -> measure("start,duration\n2026-03-02 10:00:00,3 pulses\n"))
                .hasMessageContaining("\"9 xxxxxx\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"Jo\" <201>",
                "\"Doe, Jo\" <201>",
                "\"\"Doe, Jo\" <201>\"",
                "\"\\\"Doe, Jo\\\" <201>\"",
                "\"Jo \"JD\" Doe\"",
                "\"\" <201>"
            })
    void aCallersNameWithBareQuotes(String name) {
        assertThat(figures(measure("start,name,data,duration\n2026-03-02 10:00:00," + name + ",\"SIP/tie,30\",50\n")))
                .isEqualTo("50 s, 0 refused, 1 at once");
    }

    @Test
    void aDurationShowsThatTheClocksChangedDuringACall() {
        assertThat(figures(measure("""
                        start,end,duration
                        2026-03-29 01:59:00,2026-03-29 03:01:00,110
                        2026-10-25 02:59:00,2026-10-25 02:01:00,0:02:00
                        2026-10-25 10:00:00,2026-10-25 11:00:30,3620
                        """, "days=all"))).isEqualTo("3870 s, 0 refused, 1 at once");
    }
}
