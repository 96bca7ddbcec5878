package org.trunkline.sheets.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.Usage;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.model.Costs;
import org.trunkline.model.Design;
import org.trunkline.model.DisplayUnits;
import org.trunkline.model.Scenario;

/** What a heading says is converted or refused, and never dropped. */
class MeaningTest {
    private TableFolder plan;
    private Scenario clean;

    @BeforeEach
    void readCleanTables(@TempDir Path folder) throws IOException {
        plan = new TableFolder(folder);
        clean = plan.read();
    }

    private String warnings() {
        return String.join("\n", plan.warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,b,Out (Erl),In (Erl),Total (Erl)/Paris,Lyon,30,20,50
            a,b,A-B,B-A/Paris,Lyon,25,25/Lyon,Paris,25,25
            a,b,Outgoing erlangs/Paris,Lyon,25/Lyon,Paris,25
            a,b,Erl (both ways)/Paris,Lyon,50/Lyon,Paris,50
            a,b,direction,erlangs/Paris,Lyon,out,30/Paris,Lyon,in,20
            a,b,load,unit/Paris,Lyon,1800,CCS
            a,b,Busy hour,Year,Circuits,Change/Paris,Lyon,50,2031,60,4%
            a,b,BH minutes/Paris,Lyon,3000
            a,b,Minutes per hour ('000)/Paris,Lyon,3
            a,b,call seconds per 15 min/Paris,Lyon,45000
            a,b,milli-erlangs/Paris,Lyon,50000
            a,b,Load (kErl)/Paris,Lyon,0.05
            a,b,Values（CCS）/Paris,Lyon,1800
            a,b,Offered (Erl),Carried (Erl),Lost (Erl),Calls/Paris,Lyon,50,49,1,1000
            Loads in thousands of CCS/a,b,load/Paris,Lyon,1.8
            a,b,Traffic (Mbps),Erlangs,Distance (km)/Paris,Lyon,3.2,50,465
            """)
    void oneLoadOfFiftyErlangs(String demands) throws IOException {
        plan.put("demands", demands);
        Scenario scenario = plan.read();
        assertThat(scenario.periods()).containsExactly("busy-hour");
        assertThat(scenario.demands().get(0).erlangs()).containsExactly(50.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spring,Xmas",
                "2027,2028",
                "T1,T2",
                "Mon 10:00,Sat 20:00",
                "alpha,omega",
                "Year 1,Year 2",
                "peak (weekday),peak (weekend)",
                "Day,Night"
            })
    void plainPeriodNames(String names) throws IOException {
        plan.put("demands", "from,to," + names + "/Paris,Lyon,5,6");
        assertThat(String.join(",", plan.read().periods())).isEqualTo(names);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            links    | id,a,b,Length (m),Capacity (DS1)/L1,Paris,Lyon,465500,/L2,Lyon,Nîmes,251000,84/L3,Nîmes,Paris,1712000,
            links    | id,a,b,Span km,capacity/L1,Paris,Lyon,465.5,/L2,Lyon,Nîmes,251,3 x DS3/L3,Nîmes,Paris,1712,
            links    | id,a,b,length,unit,capacity/L1,Paris,Lyon,465.5,km,/L2,Lyon,Nîmes,251000,m,OC-3/L3,Nîmes,Paris,1712,km,
            links    | ,Ends,,Route,/id,a,b,length (km),capacity/L1,Paris,Lyon,465.5,/L2,Lyon,Nîmes,251,2016/L3,Nîmes,Paris,1712,
            demands  | Pair,,Traffic (CCS),/a,b,morning,evening/Paris,Lyon,43200,8658/Paris,Nîmes,720,1080/Lyon,Nîmes,360,180
            demands  | ,,morning,,evening,/a,b,Calls,Erl,Calls,Erl/Paris,Lyon,1,1200,1,240.5/Paris,Nîmes,1,20,1,30/Lyon,Nîmes,1,10,1,5
            nodes    | id,lon,lat/Paris,2°21'E,48 51 36 N/Lyon,E 4°50.4',45:45:36/Nîmes,4.36,43.837
            switches | Switch,Tandem/Paris,x/Lyon,✓/Nîmes,
            switches | Switch,Make,Type/Paris,AXE,Tandem/Lyon,S12,Class 4/Nîmes,AXE,Local exchange
            settings | Grade of service,P.01/Port cost (thousands per DS1),7.2/gos failure,1 in 2
            settings | setting,value,unit/port cost,0.3,k/GoS,1,%
            """)
    void giveTheCleanScenario(String table, String text) throws IOException {
        plan.put(table, text);
        assertThat(plan.read().withDisplayUnits(DisplayUnits.NONE)).isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            demands  | a,b,morning,Baujahr/Paris,Lyon,5,1998        | "Baujahr" holds numbers
            demands  | a,b,früh,Baujahr/Paris,Lyon,5,1998           | "Baujahr" holds numbers
            demands  | a,b,Outgoing (Erl)/Paris,Lyon,5              | no pair has the other
            demands  | a,b,Fixed (Erl),Mobile (Erl),Total (Erl)/Paris,Lyon,5,6,11 | kinds of traffic
            demands  | a,b,Erl per subscriber/Paris,Lyon,5          | none of erlangs
            demands  | a,b,Load (Zorks)/Paris,Lyon,5                | "Zorks" is none of erlangs
            demands  | a,b,10:00 minutes/Paris,Lyon,5               | of an hour or of a day
            demands  | a,b,CCS per month/Paris,Lyon,5               | neither calls in the busy hour
            demands  | a,b,centi-erlangs/Paris,Lyon,5               | "centi-" is none of erlangs
            switches | id,End office/Paris,/Lyon,/Nîmes,x           | may say which switches
            links    | a,b,In service/Paris,Lyon,yes/Lyon,Nîmes,no  | may be the links' status
            links    | a,b,length (versts)/Paris,Lyon,1/Lyon,Nîmes,1 | "versts" cannot be converted
            links    | a,b,capacity (Gbps)/Paris,Lyon,1/Lyon,Nîmes,1 | --circuit-kbps
            links    | a,b,capacity (fibres)/Paris,Lyon,1/Lyon,Nîmes,1 | "fibres" cannot be converted
            links    | a,b,Spare (E1)/Paris,Lyon,1/Lyon,Nîmes,1     | may be the capacity
            links    | a,b,Phase/Paris,Lyon,planned/Lyon,Nîmes,     | may be the links' status
            links    | a,b,status/Paris,Lyon,kaputt/Lyon,Nîmes,     | links,status,kaputt,?
            links    | id,a,b/1,Paris,Lyon/2,Lyon,Paris/3,Lyon,Nîmes | --opposite-links
            settings | port cost (€),5/circuit cost per km ($),1    | one currency
            settings | port cost per month,5                        | the same term
            settings | trunk cost,5                                 | for what distance
            """)
    void whatIsNotUnderstoodIsAFault(String table, String text, String message) throws IOException {
        plan.put(table, text);
        assertThat(plan.faults()).anyMatch(fault -> fault.contains(message));
    }

    @Test
    void bitRatesNeedACircuitsRate() throws IOException {
        plan.put("links", "a,b,Capacity (Mbps)/Paris,Lyon,100/Lyon,Nîmes,1G");
        assertThat(plan.read("circuit-kbps=64").links())
                .map(link -> link.capacity().orElse(0))
                .containsExactly(1562, 15_625);
    }

    @Test
    void pricesAreByTheCircuitAndResultsInThePlannersUnits() throws IOException {
        plan.put(
                "settings",
                "Port cost (k€ per E1),4.5/circuit cost per E1 per 100 km,€600/trunk cost per km (cents),2");
        assertThat(plan.read().costs()).isEqualTo(new Costs(150, 0.02, 0.2));
        assertThat(plan.read().displayUnits()).isEqualTo(new DisplayUnits("€", Optional.of(DisplayUnits.Carrier.E1)));
    }

    @Test
    void aSpanInBothDirectionsIsOneFibreUnlessItIsSaidToBeTwo() throws IOException {
        plan.put("links", "a,b,km/Paris,Lyon,465/Lyon,Paris,465/Lyon,Nîmes,251");
        assertThat(plan.read().links()).hasSize(2);
        assertThat(warnings()).contains("one fibre: Paris - Lyon");
        Scenario two = plan.read("opposite-links=separate");
        assertThat(two.links()).hasSize(3);
        assertThat(plan.read(plan.store(plan.documents.files(two, "", plan.run))))
                .isEqualTo(two);
    }

    @Test
    void gapsAreNamed() throws IOException {
        plan.put("settings", "");
        plan.put("links", "a,b,km,notes/Paris,Lyon,,/Lyon,Nîmes,251,/Nîmes,Paris,700,abandoned");
        assertThat(plan.read().inService().links()).hasSize(2);
        assertThat(warnings())
                .contains("settings.csv: The table is empty", "great-circle distance: row 2", "the status retired");
    }

    @Test
    void officesWithVAndHCoordinatesAreTheNodes() throws IOException {
        plan.remove("nodes");
        plan.put("offices", "CLLI,V,H/Paris,4997,1406/Lyon,5251,1458/Nîmes,5622,1583");
        assertThat(plan.read().nodes().get(0).coordinates().orElseThrow().lon()).isBetween(-74.1, -73.9);
    }

    @Test
    void circuitsInModulesOnLinksWithAwkwardNames() throws IOException {
        plan.put("links", "id,a,b/\"Paris > Lyon\",Paris,Lyon/\"south, old\",Lyon,Nîmes");
        plan.put("circuits", "a,b,E1s,links/Paris,Nîmes,4,\"Paris > Lyon > south, old\"");
        Scenario scenario = plan.read();
        Design design = plan.documents.design(
                plan.documents.readDesign(plan.folder, scenario, ReadOptions.NONE, plan.run), scenario);
        assertThat(design.linkLoads()).isEqualTo(Map.of("Paris > Lyon", 120L, "south, old", 120L));
    }

    @Test
    void circuitsWithOnlyAHeaderGetAWarning() throws IOException {
        Path circuits = plan.put("circuits", "a,b,count,links");
        plan.documents.readDesign(circuits, plan.read(), ReadOptions.NONE, plan.run);
        assertThat(plan.warnings).anyMatch(warning -> warning.contains("has no circuits"));
    }

    @Test
    void aRefusalOffersAMappingThatThenReads() throws IOException {
        plan.remove("links");
        plan.put(
                "Линии",
                "Код,Откуда,Куда,Длина (км),Ёмкость/L1,Paris,Lyon,465.5,/L2,Lyon,Nîmes,251,2016/L3,Nîmes,Paris,1712,");
        String offer = String.join("\n", plan.faults());
        assertThat(offer).contains("Линии,,,links", "Линии,Длина (км),,length (km)", "Линии,Ёмкость,,?");
        String edited = offer.substring(offer.indexOf("table,column"))
                .replace("Ёмкость,,?", "Ёмкость,,capacity")
                .replace("Код,,?", "Код,,id");
        Path mapping = Files.writeString(plan.folder.resolveSibling("mine.csv"), edited);
        assertThat(plan.documents
                        .readScenario(
                                plan.folder,
                                ReadOptions.NONE.withMapping(plan.documents.readMapping(mapping, plan.run)),
                                plan.run)
                        .scenario())
                .isEqualTo(clean);
        plan.put("mapping", edited + "/Линии,Емкост,,ignore");
        assertThat(plan.faults()).singleElement().asString().contains("has no column \"Емкост\"");
    }

    @ParameterizedTest
    @CsvSource({"demands morning, 10", "demands morning (erlangs), 360", "unit: minutes per hour, 6"})
    void aMatrixKeepsItsUnitUnlessTheMappingHasOne(String meaning, double erlangs) throws IOException {
        plan.remove("demands");
        plan.put("Verkehr", "CCS,Paris,Lyon,Nîmes/Paris,,360,36/Lyon,,,36/Nîmes,,,");
        plan.put("mapping", "table,column,value,meaning/Verkehr,,," + meaning);
        assertThat(plan.read().demands()).anyMatch(demand -> demand.erlangs().equals(List.of(erlangs)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            morning (thousand minutes)      | unit: minutes per hour          | morning         | 6000
            morning (minutes per hour)      | unit: seconds                   | morning         | 0.1
            morning (calls per 15 min)      | unit: ccs                       | morning         | 10
            morning (Gespr)                 | unit: ccs                       | morning (Gespr) | 10
            Abend (1000 Erl)                | evening unit: ccs               | evening         | 10000
            Abend (1000 Gespr)              | evening unit: ccs               | evening         | 10000
            morning                         | unit: 1000 ccs                  | morning         | 10000
            """)
    void aMappingsUnitReplacesOnlyTheUnit(String heading, String meaning, String period, double erlangs)
            throws IOException {
        plan.put("demands", "a,b," + heading + "/Paris,Lyon,360");
        plan.put("mapping", "table,column,value,meaning/demands," + heading + ",," + meaning);
        Scenario read = plan.read();
        assertThat(read.periods()).containsExactly(period);
        assertThat(read.demands().get(0).erlangs().get(0)).isCloseTo(erlangs, within(1e-9));
    }

    @Test
    void aMappingsUnitHoldsForListedPeriodsAndWholeTables() throws IOException {
        plan.put("demands", "a,b,morning (erlangs),evening/Paris,Lyon,360,720");
        plan.put("settings", "setting,value/periods,morning; evening");
        plan.put("mapping", "table,column,value,meaning/demands,morning,,unit: ccs/demands,,,unit: minutes per hour");
        assertThat(plan.read().demands().get(0).erlangs()).containsExactly(10.0, 12.0);

        plan.put("mapping", "table,column,value,meaning/links,,,unit: mi");
        assertThat(plan.faults()).anyMatch(fault -> fault.contains("Give the unit to a column"));
        plan.put("mapping", "table,column,value,meaning/demands,morning,,unit: Gespr");
        assertThat(plan.faults()).anyMatch(fault -> fault.contains("\"Gespr\""));
    }

    /** Each table has 10 erlangs from Paris to Lyon, once the rule is applied. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Verkehr (1000 CCS) | a,b,morning/Paris,Lyon,0.36                               | Verkehr (1000 CCS),,,demands
            Abend (CCS)        | ,Paris,Lyon,Nîmes/Paris,,360,1/Lyon,,,1                   | Abend (CCS),,,demands evening
            demands            | Traffic in thousands of CCS/a,b,morning/Paris,Lyon,0.01   | demands,morning,,unit: erlangs
            demands            | Traffic in thousands of minutes/a,b,morning/Paris,Lyon,0.36 | demands,,,unit: ccs
            """)
    void aMappingKeepsTheFactorsOfNamesAndTitles(String name, String table, String rule) throws IOException {
        plan.remove("demands");
        plan.put(name, table);
        plan.put("mapping", "table,column,value,meaning/" + rule);
        assertThat(plan.read().demands())
                .anySatisfy(demand -> assertThat(demand.erlangs().get(0)).isCloseTo(10, within(1e-9)));
    }

    @Test
    void eachOfSeveralMatricesHasItsOwnUnit() throws IOException {
        String matrix = "/,Paris,Lyon,Nîmes/Paris,,360,/Lyon,,,";
        plan.put("demands", "morning (thousand CCS)" + matrix + "/evening (CCS)" + matrix);
        assertThat(plan.read().demands().get(0).erlangs()).containsExactly(10_000.0, 10.0);

        plan.put("mapping", "table,column,value,meaning/demands,matrix at row 6,,night unit: erlangs");
        assertThat(plan.read().periods()).containsExactly("morning", "night");
        assertThat(plan.read().demands().get(0).erlangs()).containsExactly(10_000.0, 360.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lengths in thousands of metres     | length
            Costs in thousands; lengths in km  | length
            Lengths in thousands of feet       | unit: m
            """)
    void aTitlesFactorHoldsForItsOwnUnit(String title, String meaning) throws IOException {
        plan.put("links", title + "/a,b,length/Paris,Lyon,465/Lyon,Nîmes,251/Nîmes,Paris,712");
        plan.put("mapping", "table,column,value,meaning/links,length,," + meaning);
        assertThat(plan.read().links().get(0).length().orElseThrow()).isCloseTo(465, within(1e-9));
    }

    @Test
    void aFactorInASettingsUnitIsAppliedOrRefused() throws IOException {
        plan.put("demands", "a,b,morning/Paris,Lyon,0.36");
        plan.put("settings", "setting,value/load unit,1000 ccs/Leitung (k€ je 100 km),0.05");
        plan.put("mapping", "table,column,value,meaning/settings,Leitung (k€ je 100 km),,trunk cost per distance");
        assertThat(plan.read().demands().get(0).erlangs().get(0)).isCloseTo(10, within(1e-9));
        assertThat(plan.read().costs().trunkPerDistance()).isCloseTo(0.5, within(1e-9));

        plan.remove("mapping");
        plan.put("settings", "setting,value/distance unit,100 km");
        assertThat(plan.faults()).anyMatch(fault -> fault.contains("\"100 km\" is unknown"));
    }

    @Test
    void aPricesUnitKeepsItsOtherDivisors() throws IOException {
        plan.put("settings", "setting,value/trunk cost (per E1 per mile),30");
        plan.put("mapping", "table,column,value,meaning/settings,trunk cost (per E1 per mile),,unit: per km");
        assertThat(plan.read().costs().trunkPerDistance()).isCloseTo(1, within(1e-9));
    }

    @Test
    void aMappingsUnitThatCannotHoldIsWarnedOfOrRefused() throws IOException {
        plan.put("demands", "a,b,morning (erlangs)/Paris,Lyon,36");
        plan.put("settings", "setting,value/trunk cost per distance,50 per 100 km/load unit,ccs");
        String rules = "table,column,value,meaning/demands,,,unit: ccs/settings,trunk cost per distance,,unit: per km";
        plan.put("mapping", rules);
        assertThat(plan.read().costs().trunkPerDistance()).isCloseTo(0.5, within(1e-9));
        assertThat(warnings()).contains("states its own unit", "Where a cell or a column of units states a unit");

        plan.put("mapping", rules + "/settings,load unit,,unit: erlangs");
        assertThat(plan.faults()).singleElement().asString().contains("takes no unit");
    }

    @Test
    void aMeaningThatDropsAMultiplierIsWarnedOf() throws IOException {
        plan.put("demands", "a,b,Abend (1000 CCS)/Paris,Lyon,360");
        plan.put("mapping", "table,column,value,meaning/demands,Abend,,evening (ccs)");
        assertThat(plan.read().demands().get(0).erlangs()).containsExactly(10.0);
        assertThat(warnings()).contains("the factor 1000 in \"Abend (1000 CCS)\" is not applied");

        plan.put("demands", "a,b,Abend (tys. Gespr)/Paris,Lyon,360");
        assertThat(plan.read().demands().get(0).erlangs()).containsExactly(10.0);
        assertThat(warnings()).contains("\"tys Gespr\" in \"Abend (tys. Gespr)\" is not understood");
    }

    @Test
    void aWrongMeaningOfAWordIsAskedForUnderThatWord() throws IOException {
        plan.put("switches", "id,transit/Paris,tak/Lyon,yes/Nîmes,yes");
        plan.put("mapping", "table,column,value,meaning/switches,transit,tak,built");
        assertThat(String.join("\n", plan.faults())).endsWith("meaning\nswitches,transit,tak,?");
    }

    @Test
    void theAccountNamesEveryTableAndColumn() throws IOException {
        plan.put("demands", "a,b,morning (CCS),Year/Paris,Lyon,360,2031");
        plan.put("budget", "year,amount/2031,5");
        assertThat(plan.documents
                        .readScenario(plan.folder, ReadOptions.NONE, plan.run)
                        .account())
                .filteredOn(usage -> usage.source().matches(".*(budget|demands).csv"))
                .extracting(Usage::part, Usage::used, Usage::meaning)
                .containsExactlyInAnyOrder(
                        tuple("", false, "its name is none that Trunkline knows"),
                        tuple("", true, "a list of demands"),
                        tuple("\"a\"", true, "a"),
                        tuple("\"b\"", true, "b"),
                        tuple("\"morning (CCS)\"", true, "loads of the period \"morning\", in CCS"),
                        tuple("\"Year\"", false, "it is no load"));
    }
}
