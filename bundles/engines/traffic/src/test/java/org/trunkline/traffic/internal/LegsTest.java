package org.trunkline.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trunkline.traffic.internal.Records.figures;
import static org.trunkline.traffic.internal.Records.groups;
import static org.trunkline.traffic.internal.Records.rows;
import static org.trunkline.traffic.internal.Records.warnings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.traffic.Measurement;

/** Each leg of a call has its own trunk, time and outcome. */
class LegsTest {
    private static final String TABLE = "call id,start,end,caller,called,in trunk,out trunk,cause\n";

    @TempDir
    Path folder;

    private Path file(String text) {
        return Records.write(folder.resolve("records"), text);
    }

    /** Of the call #, between two channels, from and to a minute and second after 10:00. */
    private static String asterisk(
            String numbers, String from, String to, String start, String end, String disposition) {
        return ",%s,in,,PJSIP/%s#,PJSIP/%s#,Dial,,2026-03-02 10:%s,,2026-03-02 10:%s,,0,%s,BILLING,1772445600.#,,,1772445600.#,0\n"
                .formatted(numbers, from, to, start, end, disposition)
                .replace(",,0,", "," + (seconds(end) - seconds(start)) + ",0,");
    }

    private static int seconds(String time) {
        return 60 * Integer.parseInt(time.substring(0, 2)) + Integer.parseInt(time.substring(3));
    }

    @Test
    void aFullTrunkThatOverflowsShowsItsRefusals() {
        String numbers = "999101000#,555000#";
        Path file = file(rows(3, asterisk(numbers, "desk-0000a0", "main-0000b0", "00:00", "02:00", "ANSWERED"))
                        .replace("5600.", "5500.")
                        .replace("555", "556")
                + asterisk(numbers, "desk-0000c0", "main-0000d0", "01:00", "01:00", "CONGESTION")
                        .replace("#", "07")
                + asterisk(numbers, "desk-0000c0", "spare-0000e0", "01:00", "03:00", "ANSWERED")
                        .replace("#", "07"));

        Measurement main = Records.measureAlone(file, "trunk=main");
        assertThat(figures(main)).isEqualTo("360 s, 1 refused, 3 at once");
        assertThat(main.periods().get(0).load().offered().value()).isCloseTo(480 / 3600.0, within(1e-9));
        assertThat(figures(Records.measureAlone(file, "trunk=spare"))).isEqualTo("120 s, 0 refused, 1 at once");
        assertThat(figures(Records.measureAlone(file, "trunk=main,spare"))).isEqualTo("480 s, 0 refused, 4 at once");

        Measurement pairs = Records.measure(file, "trunk=main=B,spare=C");
        assertThat(groups(pairs)).containsExactly("A - B 3 1 360.0", "A - C 1 0 120.0");
        assertThat(pairs.groups().get(0).loads().get(0).offered().value()).isCloseTo(480 / 3600.0, within(1e-9));
        assertThat(warnings(pairs)).contains("After 1 refusal the call went on", "one destination");
        assertThat(groups(Records.measure(file, "trunk=main=B,spare=B"))).containsExactly("A - B 4 0 480.0");
    }

    @Test
    void anOverflowWithoutIdsIsNoRetry() {
        Measurement main = Records.measureAlone(file(TABLE + """
                ,2026-03-02 10:00:00,2026-03-02 10:06:00,201,5550001,,main,16
                ,2026-03-02 10:01:00,2026-03-02 10:01:00,202,5550002,,main,34
                ,2026-03-02 10:01:01,2026-03-02 10:07:00,202,5550002,,spare,16
                """), "trunk=main");

        assertThat(main.periods().get(0).load().offered().value()).isCloseTo(0.2, within(1e-9));
    }

    @Test
    void aTrunkThatOnlyRangIsHeldWhileItRang() {
        String numbers = "555000#,999101000#";
        Path file = file(rows(
                2,
                asterisk(numbers, "in-0000a0", "mobile-0000b0", "00:00", "00:12", "NO ANSWER")
                        + asterisk(numbers, "in-0000a0", "desk-0000c0", "00:00", "05:00", "ANSWERED")));

        assertThat(figures(Records.measureAlone(file, "trunk=mobile"))).isEqualTo("24 s, 0 refused, 2 at once");
        assertThat(figures(Records.measureAlone(file, "trunk=in"))).isEqualTo("600 s, 0 refused, 2 at once");
        assertThat(groups(Records.measure(file, "trunk=in=B,mobile=C")))
                .containsExactly("A - B 2 0 600.0", "B - C 2 0 24.0");
    }

    @Test
    void aCallInAndOutOnOneTrunkHoldsTwoChannels() {
        Path file = file(
                rows(3, asterisk("555000#,999101000#", "telco-0000a0", "telco-0000b0", "00:00", "01:40", "ANSWERED")));

        assertThat(figures(Records.measureAlone(file, "trunk=telco"))).isEqualTo("600 s, 0 refused, 6 at once");
        assertThat(groups(Records.measure(file, "trunk=telco=B"))).containsExactly("A - B 6 0 600.0");
        assertThat(figures(Records.measureAlone(file))).isEqualTo("300 s, 0 refused, 3 at once");
    }

    @Test
    void localLegsHoldNoTrunkBeforeBetweenOrAfter() {
        String local = "999101000#,999102000#";
        String tie = "999101000#,999111000#";
        assertThat(groups(Records.measure(file(rows(
                        1,
                        asterisk(local, "p1-0000a0", "p2-0000b0", "00:00", "10:00", "ANSWERED")
                                + asterisk(tie, "p1-0000a0", "tie-0000c0", "10:00", "10:30", "ANSWERED")
                                + asterisk(local, "p1-0000a0", "p3-0000d0", "10:30", "20:00", "ANSWERED")
                                + asterisk(tie, "p1-0000a0", "tie-0000e0", "20:00", "20:15", "ANSWERED")
                                + asterisk(local, "p1-0000a0", "p4-0000f0", "20:15", "30:00", "ANSWERED"))))))
                .containsExactly("A - B 2 0 45.0");
    }

    @Test
    void aMenuWithAnUnknownNumberCountsOnANamedTrunkAndIsOtherwiseReported() {
        Path file = file(rows(
                1,
                asterisk("999111000#,s", "tie-0000a0", "menu-0000b0", "00:00", "00:40", "ANSWERED")
                        + asterisk("999111000#,999101000#", "tie-0000a0", "p1-0000c0", "00:40", "02:00", "ANSWERED")));

        assertThat(groups(Records.measure(file, "trunk=tie=B"))).containsExactly("A - B 1 0 120.0");
        assertThat(warnings(Records.measure(file))).contains("Left out 1 call", "no switch serves");
    }

    @ParameterizedTest
    @ValueSource(strings = {"my-telco", "PJSIP/my-telco", "pjsip/my-telco-*", "PJSIP/my*", "PJSIP/my-telco-0000a001"})
    void aTrunkMayBeNamedAsItsChannelsAre(String name) {
        Path file =
                file(rows(2, asterisk("555000#,100", "my-telco-0000a0", "100-0000b0", "00:00", "00:30", "ANSWERED")));

        Measurement measured = Records.measureAlone(file, "trunk=" + name + ",SIP/my-telco");
        assertThat(figures(measured)).isEqualTo("60 s, 0 refused, 2 at once");
        assertThat(warnings(measured)).contains("No row names a trunk that matches \"SIP/my-telco\".");
    }

    @Test
    void aRefusalWithoutAChannelCountsForTheTrunkDialledOrIsReported() {
        String refused =
                ",201,555000%d,in,,PJSIP/201-0000000%d,,%s,2026-03-02 10:00:10,,2026-03-02 10:00:10,0,0,FAILED,BILLING\n";
        Measurement measured = Records.measureAlone(
                file(rows(1, asterisk("201,5550009", "201-0000a0", "telco-0000b0", "00:00", "00:30", "ANSWERED"))
                        + refused.formatted(1, 1, "Dial,\"PJSIP/5550001@telco,30\"")
                        + refused.formatted(2, 2, "Congestion,")),
                "trunk=telco");

        assertThat(figures(measured)).isEqualTo("30 s, 1 refused, 1 at once");
        assertThat(warnings(measured)).contains("1 refused attempt with no outgoing trunk", "too low by up to 33.3%");
    }

    @Test
    void aNamedTrunkOutweighsTheCallersPrefix() {
        Path file = file(TABLE + """
                1,2026-03-02 10:00:00,2026-03-02 10:01:00,99911100001,99910100001,B,A,16
                2,2026-03-02 10:05:00,2026-03-02 10:06:00,99912100001,99910100002,B,A,16
                """);

        assertThat(groups(Records.measure(file))).containsExactly("A - B 2 0 120.0");
        assertThat(warnings(Records.measure(file))).contains("1 of 2 attempts", "--by-numbers");
        assertThat(groups(Records.measure(file, "by-numbers=true")))
                .containsExactly("A - B 1 0 60.0", "A - C 1 0 60.0");
    }

    @Test
    void aCallThatPassedAThirdSwitchCountsOnceForItsEnds() {
        String call = TABLE + ",2026-03-02 10:00:00,2026-03-02 10:01:00,99910100001,99911100001,%s,16\n";
        Path atA = Records.write(folder.resolve("a"), call.formatted(",C"));
        Path atC = Records.write(folder.resolve("c"), call.formatted("A,B"));
        Path atB = Records.write(folder.resolve("b"), call.formatted("C,"));

        for (List<Path> files : List.of(List.of(atA, atB), List.of(atB, atC, atA), List.of(atA, atC))) {
            assertThat(groups(Records.measure(Optional.of(Records.NETWORK), files)))
                    .containsExactly("A - B 1 0 60.0");
        }
    }

    @Test
    void segmentsThatShareTheirCallsStartFollowOneAnother() {
        String segments = rows(2, """
                2026/03/02 10:#:00,00:00:50,5,555000#,200,7#,1,15,0
                2026/03/02 10:#:00,00:01:10,4,555000#,200,7#,0,0,6
                """);
        String header =
                "Call Start,Connected Time,Ring Time,Caller,Called Number,Call ID,Continuation,Hold Time,Park Time\n";

        assertThat(figures(Records.measureAlone(file(header + segments)))).isEqualTo("300 s, 0 refused, 2 at once");
        assertThat(warnings(Records.measureAlone(file(header.replace("Continuation", "Flag") + segments))))
                .contains("In 2 calls several answered rows share their start", "too low by 140 s");
    }

    @Test
    void streamsToARecorderAreNoCalls() {
        Measurement measured = Records.measureAlone(file("""
                cdrRecordType,globalCallID_callId,dateTimeOrigination,dateTimeConnect,dateTimeDisconnect,callingPartyNumber,\
                finalCalledPartyNumber,destCause_value,lastRedirectRedirectReason,origConversationId
                1,1,1772445600,1772445605,1772445660,2001,5550001,16,0,0
                1,2,1772445605,0,1772445605,b0011,2999,41,354,0
                1,3,1772445605,1772445605,1772445660,b0012,2999,16,0,77
                1,4,1772445700,1772445700,1772445730,2002,b0020,16,98,0
                """));

        assertThat(figures(measured)).isEqualTo("90 s, 0 refused, 1 at once");
        assertThat(measured.rows().leftOut()).anyMatch(each -> each.reason().contains("recorder") && each.rows() == 2);
    }

    @Test
    void aLogWithDialogsAndTransactionsCountsEachCallOnce() {
        String transaction =
                " 1(7) NOTICE: acc [acc.c:287]: ACC: transaction answered: timestamp=17724456%s;call_id=c%s\n";
        String dialog = " 1(7) NOTICE: acc [acc_cdr.c:395]: start_time=17724456%s; end_time=17724456%s; duration=%s\n";
        String log = rows(3, transaction.formatted("05;method=INVITE", "#;code=200"))
                + dialog.formatted("06.300", "06.300", 0)
                + transaction.formatted("06;method=INVITE", "9;code=503")
                + rows(
                        2,
                        transaction.formatted("40;method=BYE", "#;code=200")
                                + dialog.formatted("00.000", "40.000", "40.000"))
                + dialog.formatted("00.000", "50.000", "50.000")
                + transaction.formatted("50;method=BYE", "02;code=200");

        Measurement measured = Records.measureAlone(file(log));
        assertThat(figures(measured)).isEqualTo("130 s, 1 refused, 3 at once");
        assertThat(measured.rows().used()).isEqualTo(4);
    }

    @Test
    void aFailedInviteWithinADialogIsNoRefusal() {
        assertThat(figures(Records.measureAlone(file("""
                        method,callid,sip_code,time,dst_domain
                        INVITE,c1,200,2026-03-02 10:00:00,telco
                        INVITE,c1,500,2026-03-02 10:00:30,telco
                        BYE,c1,200,2026-03-02 10:01:00,
                        """), "trunk=telco"))).isEqualTo("60 s, 0 refused, 1 at once");
    }
}
