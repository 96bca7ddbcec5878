package org.trunkline.sheets.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Scenario;
import org.trunkline.model.Surge;
import org.trunkline.model.Switch;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;

class CarrierTablesTest {
    private TableFolder plan;

    @BeforeEach
    void layOutSitesAndCarriers(@TempDir Path folder) throws IOException {
        plan = new TableFolder(folder);
        plan.remove("nodes");
        plan.remove("links");
        plan.put("switches", "Site,Max sessions,Price per session,External/Leeds,120,2,/A,,,x/B,,,x");
        plan.put(
                "trunk groups",
                "Name,From,To,Type,Rent,Price per minute/LA,leeds,A,Leased,10,0.01/LB,Leeds,B,lease,7,");
        plan.put("destinations", "Destination,Served by/Outside,a; b");
        plan.put("demands", "a,b,erlangs/Leeds,outside,30");
        plan.put("settings", "minutes per erlang,7400");
    }

    @Test
    void everyFieldComesBack() throws IOException {
        for (int seed = 0; seed < 45; seed++) {
            Scenario scenario = plan.documents.scenario(new RandomHierarchy(seed).document());
            String name = seed % 4 == 0 ? "s.xlsx" : "";
            assertThat(plan.read(plan.store(plan.documents.files(scenario, name, plan.run))))
                    .as("seed %d", seed)
                    .isEqualTo(scenario);
        }
        assertThat(plan.warnings).noneMatch(warning -> warning.contains("not read"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "t.xlsx"})
    void theShortTemplateHasNoFibre(String name) throws IOException {
        Scenario scenario = plan.read(plan.store(plan.documents.leasedTemplate(name, plan.run)));
        assertThat(scenario.hierarchy().leases()).hasSize(4);
        assertThat(scenario.costs().per()).contains("month");
        assertThat(plan.warnings).isEmpty();
        assertThat(CarrierTemplate.tables().toString())
                .doesNotContainPattern("(?i)fibre|\\blinks?\\b|\\bnodes?\\b|circuit");
    }

    @Test
    void aTableOfSitesIsThatOfTheSwitches() throws IOException {
        Scenario expected = plan.read();
        Files.move(plan.folder.resolve("switches.csv"), plan.folder.resolve("Sites.csv"));
        assertThat(plan.read()).isEqualTo(expected);
        assertThat(expected.switches().get(0).sessions()).hasValue(120);
        assertThat(expected.switches()).extracting(Switch::external).containsExactly(false, true, true);
        assertThat(plan.warnings).isEmpty();
    }

    @Test
    void pricesKeepTheirUnits() throws IOException {
        plan.put("switches", "id/Leeds/A/B");
        Files.writeString(plan.folder.resolve("trunk groups.csv"), """
                a;b;transport;Rent (€ per E1 per month);Price (cents/min);module
                Leeds;A;leased;300;1,5;E1
                Leeds;B;leased;240;2;
                """);
        Scenario scenario = plan.read();
        GroupTerms first = scenario.hierarchy().leases().get(0);
        assertThat(first.price()).hasValue(10);
        assertThat(first.pricePerMinute()).hasValue(0.015);
        assertThat(first.module()).hasValue(30);
        assertThat(scenario.costs().per()).contains("month");
        assertThat(scenario.displayUnits().currency()).isEqualTo("€");
    }

    @Test
    void aTargetLeftOpenIsThatOfTheClass() throws IOException {
        plan.put("classes", "Class,GoS,Failure GoS/Emergency,0.1%,1%");
        plan.put("demands", "a,b,Type,morning,evening,gos normal: morning/Leeds,A,emergency,1,2,0.0001/Leeds,A,,9,8,");
        plan.put("settings", "minutes per erlang: Evening,100/minutes per erlang: morning,200");
        Scenario scenario = plan.read();
        Demand urgent = scenario.demands().get(0);
        assertThat(urgent.own()).containsExactly(GradeOfService.Part.NORMAL);
        assertThat(List.of(scenario.gos(urgent, 0), scenario.gos(urgent, 1)))
                .containsExactly(new GradeOfService(0.0001, 0.01), new GradeOfService(0.001, 0.01));
        assertThat(scenario.costs().minutesPerErlang()).containsExactly(200.0, 100.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trunk groups | a,b,transport/Leeds,A,leased/Leeds,B,leased | have no price
            trunk groups | a,b,price/Leeds,A,1/Leeds,B,2 | no fibre map, but
            trunk groups | a,b,transport,price/Leeds,A,,1/Leeds,B,,2 | no fibre map, but
            trunk groups | a,b,transport,price/Leeds,A,SIP,1/Leeds,B,leased,2 | The transport "SIP" is unknown
            trunk groups | a,b,leased,price/Leeds,A,yes,1/Leeds,B,yes,2 | may be the groups' transport
            trunk groups | a,b,transport,price per month/Leeds,A,leased,1/Leeds,B,leased,2 | Some prices are for a term
            trunk groups | a,b,transport,price,Mobile price a minute/Leeds,A,leased,1,1/Leeds,B,leased,2,1 | may be the price per minute
            settings     | currency,EUR | minutesPerErlang is missing
            demands      | a,b,morning,evening/Leeds,A,1,2 | needed once for each period
            switches     | id,external/Leeds,/A,maybe/B, | neither yes nor no
            classes      | id,priority/gold,2/silver,1 | which class is the most urgent
            surges       | id,factor (%)/storm,200 | cannot be converted
            surges       | id,factor/storm,+200% | or what the surge adds
            surges       | id,factor,at/storm,2x,Leds | Did you mean "Leeds"?
            risk groups  | id,trunk groups/carrier,LA; LC | no trunk group "LC"
            """)
    void oneSlipGetsOneFault(String table, String text, String message) throws IOException {
        plan.put(table, text);
        assertThat(plan.faults()).singleElement().asString().contains(message);
    }

    @Test
    void sessionsBelowAGroupAreAHeadingAndNoUnit() throws IOException {
        plan.put("switches", "Details,,Limits,/id,external,sessions,session price/Leeds,no,120,2/A,yes,,/B,yes,,");
        assertThat(plan.read().switches().get(0).sessions()).hasValue(120);
    }

    @Test
    void aRowOfTotalsIsNoSurge() throws IOException {
        plan.put("surges", "id,factor/Total outage,2.5/phone-in,6/Total,8.5");
        assertThat(plan.read().surges()).extracting(Surge::id).containsExactly("Total outage", "phone-in");
    }

    @Test
    void aClassIsNotTakenForAPeriod() throws IOException {
        plan.put("classes", "id/emergency");
        plan.put("demands", "a,b,Emergency (erlangs)/Leeds,A,1");
        assertThat(plan.faults()).singleElement().asString().contains("seems to name the class");
    }

    private Design existing(String text) throws IOException {
        Scenario scenario = plan.read();
        plan.put("existing", text);
        return plan.documents.design(
                plan.documents.readDesign(plan.folder, scenario, ReadOptions.NONE, plan.run), scenario);
    }

    @Test
    void leasesAndSessionsExistWithoutPaths() throws IOException {
        Design design = existing("a,b,group,channels,item/,,la,30,/A,Leeds,,5,/Leeds,B,LB,20,/Leeds,,,50,Sessions");
        assertThat(design.groups()).extracting(TrunkGroup::trunks).containsExactly(35, 20);
        assertThat(design.switches()).containsExactly(new SwitchSessions("Leeds", OptionalInt.of(50), Map.of()));
        assertThat(design.cost().total()).isEqualTo(35 * 10 + 20 * 7 + 50 * 2);
        assertThat(plan.warnings).noneMatch(warning -> warning.contains("sessions"));

        assertThat(existing("Trunk group,Channels/LB,20").trunks()).isEqualTo(20);
        assertThat(plan.warnings).anyMatch(warning -> warning.contains("No row gives the sessions of Leeds"));
        assertThatThrownBy(() -> existing("a,b,group,count/Leeds,A,LB,3")).hasMessageContaining("joins B - Leeds");
        assertThatThrownBy(() -> existing("group,count/LA,2.5/LA,2.5")).hasMessageContaining("row 2");
    }

    @Test
    void aPooledGroupHasItsChannelsInARowWithoutAPath() throws IOException {
        plan.put("links", "id,a,b,km/L1,Leeds,A,40/L2,Leeds,A,60");
        plan.put("switches", "id/Leeds/A/B");
        plan.put("trunk groups", "a,b,transport,price/Leeds,A,pooled,10/Leeds,B,leased,7");
        plan.put("settings", "circuit cost per km,0.02");
        Design design = existing("a,b,count,links/Leeds,A,135,L1/Leeds,A,135,L2/Leeds,A,135,");
        assertThat(design.trunks()).isEqualTo(135);
        assertThat(design.groups().get(0).circuitCount()).isEqualTo(270);
        assertThat(design.cost().total()).isEqualTo(1620);
    }
}
