package org.trunkline.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trunkline.traffic.internal.Records.groups;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trunkline.api.traffic.Measurement;

/** The traps of each system's records, in a few rows whose answer is plain. */
class RecordFormatsTest {
    @TempDir
    Path folder;

    private Measurement measure(String text, String... options) {
        return Records.measure(Records.write(folder.resolve("records"), text), options);
    }

    private static String asterisk(String channels, String application, String start, String end, String rest) {
        return ",99910100001,99911100002,in,," + channels + "," + application + ",,2026-03-02 " + start
                + ",,2026-03-02 " + end + "," + rest + "\n";
    }

    @Test
    void asteriskRowsOfOneChannelAreOneCallFromSeizureToRelease() {
        String caller = "SIP/a-0000000a,";
        Measurement measured = measure(asterisk(
                        caller + "SIP/x-0000000b", "Dial", "10:00:00", "10:00:01", "1,0,FAILED,BILLING")
                + asterisk(caller + "SIP/y-0000000c", "Dial", "10:00:01", "10:00:20", "19,0,NO ANSWER,BILLING")
                + asterisk(caller + "SIP/z-0000000d", "Dial", "10:00:01", "10:01:40", "99,80,ANSWERED,BILLING")
                + asterisk("SIP/a-0000001a,SIP/x-0000001b", "Dial", "11:00:00", "11:00:00", "0,0,FAILED,BILLING")
                + asterisk("SIP/a-0000001a,", "Hangup", "11:00:00", "11:00:00", "0,0,NO ANSWER,BILLING"));

        assertThat(groups(measured)).containsExactly("A - B 1 1 100.0");
        assertThat(measured.rows().mergedLegs()).isEqualTo(3);
        assertThat(measured.warnings()).anyMatch(warning -> warning.contains("congestion or a fault"));
    }

    @Test
    void asterisksLinkedIdJoinsChannels() {
        String ids = ",,,1772445600.1,";
        assertThat(groups(measure(asterisk(
                                "SIP/a-0000000a,",
                                "Dial",
                                "10:00:00",
                                "10:01:00",
                                "60,0,ANSWERED,BILLING,1772445600.1" + ids + 1)
                        + asterisk(
                                "Local/1@in-0000000b;2,",
                                "Dial",
                                "10:00:30",
                                "10:02:00",
                                "90,0,ANSWERED,BILLING,1772445630.2" + ids + 2))))
                .containsExactly("A - B 1 0 120.0");
    }

    @Test
    void asterisksCustomOrderAndTrunkNames() {
        String row = "Jo,201,202,in,PJSIP/a-0000000a,DAHDI/i1/202-1,Dial,,2026-03-02 10:00:00,,2026-03-02 10:00:30,"
                + "30,20,ANSWERED,BILLING,,1772445600.1,,7\n";

        assertThat(groups(measure(row, "trunk=i*=C"))).containsExactly("A - C 1 0 30.0");
        assertThatThrownBy(() -> measure(row)).hasMessageContaining("--trunk").hasMessageNotContaining("202");
        Path file = folder.resolve("records");
        assertThat(Records.measure(Optional.empty(), List.of(file), "trunk=i1")
                        .rows()
                        .used())
                .isOne();
        assertThatThrownBy(() -> Records.measure(Optional.empty(), List.of(file), "trunk=i2"))
                .hasMessageContaining("another trunk");
    }

    @Test
    void freeSwitchsFallbackTemplateAndACauseAfterTheAnswer() {
        String parties = "\"Jo\",\"+99910100001\",\"0099911100002\",\"public\",";
        assertThat(groups(measure(parties
                        + "\"2026-03-02 10:00:00\",\"2026-03-02 10:00:05\",\"2026-03-02 10:01:00\",\"60\",\"55\","
                        + "\"NORMAL_TEMPORARY_FAILURE\",\"u1\",\"u2\", \"\"\n" + parties
                        + "\"2026-03-02 11:00:00\",\"\",\"2026-03-02 11:00:00\",\"0\",\"0\","
                        + "\"NORMAL_TEMPORARY_FAILURE\",\"u3\",\"\", \"\"\n")))
                .containsExactly("A - B 1 1 60.0");
    }

    @Test
    void cucmCausesAndATransfer() {
        String header = "cdrRecordType,globalCallID_callId,dateTimeOrigination,dateTimeConnect,dateTimeDisconnect,"
                + "callingPartyNumber,finalCalledPartyNumber,origCause_value,destCause_value\n"
                + "INTEGER,INTEGER,INTEGER,INTEGER,INTEGER,VARCHAR(50),VARCHAR(50),INTEGER,INTEGER\n";
        assertThat(groups(measure(header + """
                1,1,1772445600,1772445610,1772445660,99910100001,99911100002,393216,393216
                1,1,1772445660,1772445660,1772445700,99910100001,99912100003,0,16
                1,2,1772446000,0,1772446000,99910100004,99911100002,125,0
                """ + header + """
                1,3,1772447000,0,0,99910100005,99911100002,0,-1493172161
                1,4,1772448000,0,1772448000,99910100006,99911100002,0,1459617833
                1,5,1772449000,0,1772449005,99910100007,99911100002,0,1207959583
                """))).containsExactly("A - B 2 3 65.0", "A - C 1 0 40.0");
    }

    @Test
    void kamailiosTableJoinsInviteAndBye() {
        Measurement measured = measure("""
                id,method,from_tag,to_tag,callid,sip_code,sip_reason,time,src_user,dst_user
                1,INVITE,f,,c1,407,Proxy Authentication Required,2026-03-02 09:59:59,99910100001,99911100002
                2,INVITE,f,,c1,503,Service Unavailable,2026-03-02 10:00:00,99910100001,99911100002
                3,INVITE,f,t,c1,200,OK,2026-03-02 10:00:40,99910100001,99911100002
                4,ACK,f,t,c1,200,OK,2026-03-02 10:00:40,99910100001,99911100002
                5,INVITE,t,f,c1,200,OK,2026-03-02 10:15:00,99911100002,99910100001
                6,BYE,t,f,c1,200,OK,2026-03-02 10:30:00,99911100002,99910100001
                7,INVITE,f,t,c2,200,OK,2026-03-02 10:40:00,99910100003,99911100002
                8,BYE,f,t,c0,200,OK,2026-03-02 10:41:00,99910100004,99911100002
                9,INVITE,f,t,c3,503,No Circuit Available,2026-03-02 10:42:00,99910100005,99911100002
                """);

        assertThat(groups(measured)).containsExactly("A - B 1 1 1800.0");
        assertThat(measured.rows().totalLeftOut()).isEqualTo(5);
        assertThat(measured.warnings()).anyMatch(warning -> warning.contains("no BYE"));
        assertThat(measured.warnings()).noneMatch(warning -> warning.contains("congestion or a fault"));
    }

    @Test
    void kamailiosLogWithFractionsAndOtherLines() {
        assertThat(groups(measure("""
                 0(1) INFO: <core> [core/udp_server.c:154]: probe_max_receive_buffer(): SO_RCVBUF is initially 212992
                 1(7) NOTICE: acc [acc.c:270]: ACC: transaction answered: timestamp=1772445600;time_attr=1772445600.250;\
                method=INVITE;from_tag=1;to_tag=2;call_id=c;code=200;reason=OK;from_uri=sip:99910100001@a;user=phone;\
                to_uri=<sip:+99911100002@b>
                 1(7) NOTICE: acc [acc.c:270]: ACC: transaction answered: timestamp=1772445601;time_attr=1772445601.750;\
                method=BYE;from_tag=1;to_tag=2;call_id=c;code=200;reason=OK
                 2(8) NOTICE: acc [acc_cdr.c:352]: start_time=1772449200.000; end_time=1772449210.500; duration=10.500; \
                src_user=99910100001; dst_user=99912100002
                """))).containsExactly("A - B 1 0 1.5", "A - C 1 0 10.5");
    }

    @Test
    void flatstoreColumnsAreNamedByNumber() {
        assertThat(groups(measure("""
                INVITE|f|t|c1|200|OK|1772445600|99910100001|99912100002
                BYE|f|t|c1|200|OK|1772445690|99910100001|99912100002
                """, "columns=caller=8,called=9"))).containsExactly("A - C 1 0 90.0");
    }

    @Test
    void anyTableByItsColumns() {
        String table = """
                Gespräche im März
                Datum;Beginn;Dauer (min);Von;Nach;Ergebnis
                02.03.2026;10:00:00;1,5;A;B;OK
                02.03.2026;23:59:00;0:02:00;b;C;16
                02.03.2026;12:00:00;;A;B;34
                """;

        assertThat(groups(
                        measure(table, "columns=date=Datum,start=beginn,duration=3,caller=Von,called=Nach,outcome=6")))
                .containsExactly("A - B 1 1 90.0", "B - C 1 0 120.0");
        assertThatThrownBy(() -> measure(table)).hasMessageContaining("--columns");
        assertThatThrownBy(() -> measure(table, "columns=start=Begin")).hasMessageContaining("Did you mean \"Beginn\"");
        assertThatThrownBy(() -> measure(table, "columns=strat=Beginn")).hasMessageContaining("Did you mean \"start\"");
    }

    @Test
    void offeredLoadIsThatOfE501() {
        StringBuilder table = new StringBuilder("start,duration,from,to,cause\n");
        for (int call = 0; call < 10; call++) {
            table.append("2026-03-02 10:%d0:0%d,360,A,B,%d\n"
                    .formatted(call / 2, call, call < 8 ? 16 : 34)
                    .replace(",360,", "," + (call % 2 == 0 ? 300 : 420) + ","));
        }
        Measurement.Load load = measure(table.toString(), "hours=10:00", "retry=0.5")
                .periods()
                .get(0)
                .load();

        assertThat(load.carried()).isEqualTo(0.8);
        assertThat(load.blocking()).isEqualTo(0.2);
        assertThat(load.offered().value()).isCloseTo(0.8 * (1 - 0.5 * 0.2) / (1 - 0.2), Assertions.within(1e-9));
    }

    @Test
    void unmatchedNumbersAreShownByTheirFirstDigitsOnly() {
        Measurement measured = measure("""
                start,duration,caller,called
                2026-03-02 10:00:00,60,99910100001,99911100002
                2026-03-02 10:00:00,60,99910100001,99910100002
                2026-03-02 10:00:00,60,99910100001,0987654321
                2026-03-02 10:00:00,60,4711,99910100001
                2026-03-02 10:00:00,60,anonymous,99910100001
                """);

        assertThat(measured.rows().unmatched()).containsOnlyKeys("098", "4", "");
        assertThat(measured.rows().leftOut())
                .extracting(Measurement.Omission::rows)
                .containsExactly(3L, 1L, 1L);
    }
}
