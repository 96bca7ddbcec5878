package org.trunkline.traffic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.trunkline.traffic.internal.Usages.only;

import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trunkline.api.usage.TrunkUsage;
import org.trunkline.model.Pair;

/** The layouts of counters, inventories, and call records. A bar stands for a line end. */
class CounterFormatsTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) {
        return Records.write(folder.resolve(name), text.replace('|', '\n') + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            table     # Group,Trunks,Peg Count,Overflow,Usage|7,48,1500,300,1440
            table     # Trunk report||TGN;Size;Attempts;Blocked;Carried (Erl)|7;48;1.500;300;40,0|Total;48;1.500;300;40,0
            table     # Route,Circuits,Seizures,Overflow,Usage (minutes)|7,48,1200,300,"2,400"
            table     # Group,Trunks,Peg Count,Overflow %,Overflow,Usage (s)|7,48,1500,20,300,144000
            table     # Route;Circuits;Attempts;Overflow;Erlangs|7.00E+00;48;1500;300;40.000
            table     # Group,Trunks,Peg Count,Overflow,Usage|７,４８,１５００,３００,１４４０
            avaya     # Grp No.,Grp Siz,Grp Type,Grp Dir,Meas Hour,Total Usage,Total Seize,Inc. Seize,Grp Ovfl,Out Srv,%ATB|7,50,isdn,two,1000,1440,1200,400,200,2,20
            avaya     # Grp,Grp,Grp,Meas,Total,Total,Inc.,Grp,Out|No.,Siz,Dir,Hour,Usage,Seize,Seize,Ovfl,Srv|7,48,two,900,1440,1200,400,200,0
            cisco-bts # TRKGRP_ID,TRKGRP_INCOM_ATTMP,TRKGRP_OUTG_ATTMP,TRKGRP_OUTBOUND_FAIL,TRKGRP_TOTAL_USAGE,TRKGRP_TOTAL_TRK|7,100,250,50,360,48
            """)
    void fortyErlangsCarriedOfFiftyOffered(String format, String table) {
        TrunkUsage usage = Usages.measure(file("counters.csv", table));

        assertThat(usage.rows().files().get(0).format()).isEqualTo(format);
        assertThat(only(usage).id()).isEqualTo("7");
        assertThat(only(usage).trunks()).isEqualTo(48);
        assertThat(only(usage).load().carried()).isCloseTo(40, within(1e-6));
        assertThat(only(usage).load().offered().value()).isCloseTo(50, within(1e-6));
    }

    @Test
    void anyTableIsReadByNamingItsColumns() {
        Path table = file("counters.csv", "Bündel,Leitungen,Versuche,Verlust,Belegung|7,48,1500,300,40");

        assertThatThrownBy(() -> Usages.measure(table)).hasMessageContaining("--columns");
        assertThat(only(Usages.measure(
                                table,
                                "columns=group=Bündel;trunks=2;attempts=Versuche;overflow=Verlust;usage=Belegung",
                                "usage-unit=erlangs"))
                        .load()
                        .offered()
                        .value())
                .isCloseTo(50, within(1e-6));
    }

    @Test
    void countersWithoutUsageAreNotTakenForCallRecords() {
        Path table = file("counters.csv", "Date,Hour,Group,Trunks,Peg Count,Overflow|2026-03-02,10:00,7,48,1500,300");

        assertThatThrownBy(() -> Usages.measure(table)).hasMessageContaining("a column of usage");
    }

    @Test
    void ribbonHasUptimesSecondsAndNoSizes() {
        Path statistics = file(
                "sbc.csv",
                "Name,Interval Valid,Time,In Usage,Out Usage,In Calls,Out Calls|"
                        + IntStream.rangeClosed(1, 9)
                                .mapToObj(quarter -> "TG_A," + (quarter != 9) + "," + 900 * quarter
                                        + (quarter <= 4 ? ",900,900,5,5" : ",5400,3600,30,20"))
                                .collect(Collectors.joining("|")));
        Path inventory = file("groups.csv", "Group,A End,Z End,Trunks,Module|tg_a,SBC,Carrier,48,10");

        assertThatThrownBy(() -> Usages.measure(statistics)).hasMessageContaining("Add an inventory");
        TrunkUsage.Group group = only(Usages.measure(List.of(statistics, inventory), "booted=2026-03-02 09:00"));

        assertThat(group.load().carried()).isCloseTo(10, within(1e-6));
        assertThat(group.load().busyHour()).contains(LocalTime.of(10, 0));
        assertThat(group.ends()).contains(new Pair("SBC", "Carrier"));
        assertThat(group.advice().change()).isEqualTo(-20);
    }

    @Test
    void anIncomingGroupSeesNoRefusalsSoItsUsageIsInverted() {
        TrunkUsage.Group group = only(Usages.measure(
                file("counters.csv", "Group,Direction,Trunks,Peg Count,Overflow,Usage|7,incoming,24,400,0,720")));

        assertThat(group.load().overflowCounted()).isFalse();
        assertThat(group.load().offered().value()).isGreaterThan(22);
    }

    @Test
    void callRecordsAreCountedOnTheTrunksThatTheyName() {
        Path records = file(
                "calls.csv",
                "start,duration,caller,called,outgoing trunk,outcome|"
                        + Records.rows(40, "2026-03-02 10:#:00,180,999101000#,999111000#,carrier-1,answered|")
                        + Records.rows(10, "2026-03-02 10:#:30,0,999102000#,999112000#,carrier-2,congestion|")
                        + "2026-03-02 11:30:00,60,99910300000,99911300000,carrier-1,answered");
        Path inventory = file("groups.csv", "Group,Trunks|7,3");

        TrunkUsage usage = Usages.measure(List.of(records, inventory), "trunk=carrier*=7");

        assertThat(only(usage).load().carried()).isCloseTo(2, within(1e-6));
        assertThat(only(usage).load().blocking()).isCloseTo(0.2, within(1e-6));
        assertThat(usage.toString()).doesNotContain("99910", "99911");
    }
}
