package org.trunkline.documents.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.format.Value;
import org.trunkline.model.Bill;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.GradeOfService.FailureFor;
import org.trunkline.model.Pair;
import org.trunkline.model.Reach;
import org.trunkline.model.Scenario;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;

/** Hierarchies, leases and classes, in scenarios and designs. */
class CarrierDocumentTest {
    static final Path SCENARIO = Path.of("src/test/resources/carrier-network.json");
    static final Path DESIGN = Path.of("src/test/resources/carrier-network.design.json");

    private static final String WITHOUT_MAP = """
            {"format": "trunkline-scenario/1", "name": "office", "periods": ["busy"],
             "switches": [{"id": "Office"}, {"id": "A"}, {"id": "B"}],
             "trunkGroups": [{"a": "Office", "b": "A", "transport": "leased", "price": 1},
                             {"a": "Office", "b": "B", "transport": "leased", "price": 1}],
             "demands": [{"a": "Office", "b": "A", "erlangs": [4]}, {"a": "Office", "b": "B", "erlangs": [5]}]}""";

    private final TrunklineDocuments documents = new TrunklineDocuments();

    @TempDir
    Path folder;

    /** Every occurrence is replaced. */
    private Value edited(String text, String sound, String wrong) throws IOException {
        assertThat(text).contains(sound);
        return ScenarioDocumentTest.parse(Files.writeString(folder.resolve("f.json"), text.replace(sound, wrong)));
    }

    private Scenario scenario(String sound, String wrong) throws IOException {
        return documents.scenario(edited(Files.readString(SCENARIO), sound, wrong));
    }

    private Design design(String sound, String wrong) throws IOException {
        return documents.design(edited(Files.readString(DESIGN), sound, wrong), scenario("", ""));
    }

    private static List<Fault> faults(ThrowingCallable reading) {
        return catchThrowableOfType(BadInputException.class, reading).faults();
    }

    @Test
    void aDemandsTargetsOverrideItsClassesAndThoseTheScenarios() throws IOException {
        Scenario scenario = scenario("", "");
        assertThat(scenario.demands())
                .map(demand -> scenario.gos(demand, 1))
                .containsExactly(
                        new GradeOfService(0.01, 0.05, FailureFor.HIT),
                        new GradeOfService(0.001, 0.004, FailureFor.ALL),
                        new GradeOfService(0.01, 0.05, FailureFor.ALL));
        Scenario stricter = documents.scenario(documents.describe(scenario)).withGos(new GradeOfService(0.002, 0.03));
        assertThat(stricter.gos(stricter.demands().get(0), 0)).isEqualTo(new GradeOfService(0.002, 0.03));
        assertThat(scenario.riskGroups().get(0).groups()).containsExactly(new Pair("T2", "X1"), new Pair("D", "T2"));
        assertThat(documents.doubts(scenario)).isEmpty();
    }

    @Test
    void wordsAreReadInAnyLetterCase() throws IOException {
        for (String word : List.of("\"km\"", "\"leased\"", "\"all\"")) {
            assertThat(scenario(word, word.toUpperCase(Locale.ROOT))).isEqualTo(scenario("", ""));
        }
    }

    @Test
    void anySoundChoiceOfTheOptionalFieldsIsWrittenAndReadBackEqual() throws IOException {
        Value whole = ScenarioDocumentTest.parse(SCENARIO);
        List<String> digests = new ArrayList<>();
        for (long seed = 0; seed < 200; seed++) {
            Scenario scenario = documents.scenario(thinned(whole, new Random(seed)));
            assertThat(documents.scenario(documents.describe(scenario)))
                    .as("seed %d", seed)
                    .isEqualTo(scenario);
            digests.add(documents.digest(scenario));
        }
        assertThat(digests).doesNotHaveDuplicates();
    }

    private static Value thinned(Value value, Random random) {
        UnaryOperator<Value> thin = part -> thinned(part, random);
        if (value instanceof Value.Items list) {
            return Value.of(list.items(), thin);
        }
        if (!(value instanceof Value.Fields object)) {
            return value;
        }
        List<String> optional = List.of(
                "sessions",
                "sessionPrice",
                "external",
                "prefixes",
                "module",
                "least",
                "most",
                "pricePerMinute",
                "per",
                "gos",
                "normal",
                "failure",
                "failureFor",
                "at",
                "duringFailures");
        Value.Builder kept = Value.object();
        object.fields().forEach((name, field) -> {
            if (!optional.contains(name) || random.nextInt(3) > 0) {
                kept.put(name, thin.apply(field));
            }
        });
        return kept.build();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "mostTransits": 2,       | ''                  | Set mostTransits to 2
            "mostTransits": 2,       | "mostTransits": 2, "failureFor": "all", | Move it into "gos".
            "mostTransits": 2        | "mostTransits": 4   | from 1 to 3
            "sessionPrice": 4        | "transit": false    | The demands N - Outside, N - Outside (emergency), D - N have no route
            , "price": 12            | ''                  | The leased group sip-1 has no price.
            , "minutesPerErlang": [7000, 400] | ''         | sip-1, sip-2 have a price by the minute, but costs.minutesPerErlang is missing.
            [7000, 400]              | [7000]              | The list has 1 value
            "pooled"                 | "shared"            | Give "circuits", "pooled" or "leased".
            "b": "X2"                | "b": "X3"           | The scenario has no switch "X3"
            "transport": "leased", "price": 14 | "price": 14 | is not leased
            "transport": "leased", "price": 9 | "price": 9 | The switch has no node, but its group sip-2 is not leased.
            "least": 30              | "least": 121        | is above its most
            "least": 30, "most": 120 | "most": 4           | not in modules
            "id": "sip-2"            | "id": "access"      | is a duplicate
            "id": "sip-2"            | "id": "T1-T2"       | is also the name of the group T1 - T2
            ["sip-1",                | ["sip-3",           | The scenario has no trunk group "sip-3"
            "class": "emergency"     | "class": "emergncy" | Did you mean "emergency"?
            "class": "emergency",    | ''                  | one demand in each class
            "classes": [             | "classes": [{"id": "ordinary"}, | is always there
            "at": "N"                | "at": "North"       | no switch or destination "North"
            "factor": 3              | "factor": 0         | a factor above 0
            "sessions": 40           | "sessions": 0.5     | a whole number of sessions
            "classes": [             | "classes": [{}, {}, {}, {}, {}, {}, {}, {}, | There are 9 classes, and the limit is 8.
            """)
    void oneMistakeInAScenarioIsOneFault(String sound, String wrong, String message) {
        List<Fault> found = faults(() -> scenario(sound, wrong));
        // Fibre that a former lease would need is a fault of its own.
        assertThat(found.stream().filter(fault -> !fault.problem().startsWith("No built links")))
                .singleElement()
                .asString()
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource({"'\"15%\"', 1.15", "0.15, 1.15", "1.15, 1.15", "-0.05, 0.95", "0, 1", "'\"200%\"', 3"})
    void aDemandsGrowthIsARateOrAFactorAndNoPartOfTheDigest(String given, double factor) throws IOException {
        Scenario scenario = documents.scenario(edited(WITHOUT_MAP, "[4]", "[4], \"growth\": " + given));

        assertThat(scenario.demands().get(0).growth()).hasValue(factor);
        assertThat(documents.scenario(documents.describe(scenario))).isEqualTo(scenario);
        assertThat(documents.digest(scenario))
                .isEqualTo(documents.digest(documents.scenario(edited(WITHOUT_MAP, "", ""))));
    }

    @ParameterizedTest
    @CsvSource({"0.9, 90%", "1, 1%", "3, 3%", "15, 15%", "true, 20%", "'\"-100%\"', more than -100%"})
    void aGrowthThatCouldMeanTwoThingsIsRefused(String given, String remedy) {
        assertThat(faults(() -> documents.scenario(edited(WITHOUT_MAP, "[4]", "[4], \"growth\": " + given))))
                .singleElement()
                .asString()
                .contains("growth", remedy);
    }

    @Test
    void aGroupWithoutAnIdGoesByItsEndsAsWrittenAndAnswersToEitherOrder() throws IOException {
        Scenario scenario = documents.scenario(edited(WITHOUT_MAP, "", ""));

        assertThat(new FailureSelection(List.of("group:Office-A", "group:B-Office"), List.of()).resolve(scenario))
                .map(Failure::id)
                .containsExactly("group:Office-A", "group:Office-B");
        assertThat(documents.scenario(documents.describe(scenario))).isEqualTo(scenario);
    }

    @Test
    void oneCarrierIsOneSupplierOnTheBill() throws IOException {
        String twoSwitches = WITHOUT_MAP
                .replace("\"A\"}", "\"A\", \"external\": true}")
                .replace("\"B\"}", "\"B\", \"external\": true}");
        Scenario byDirection = documents.scenario(
                edited(twoSwitches.replace("\"A\"", "\"Alder-in\""), "\"B\"", "\"Alder (outbound)\""));
        Scenario stated = documents.scenario(edited(twoSwitches, "\"price\"", "\"supplier\": \"Alder\", \"price\""));

        for (Scenario scenario : List.of(byDirection, stated)) {
            Design design = Design.empty("office")
                    .withGroups(scenario.allowedGroups().stream()
                            .map(pair -> new TrunkGroup(pair, List.of()).withChannels(1))
                            .toList());
            assertThat(Bill.of(scenario, design, Map.of()).lines())
                    .filteredOn(line -> line.item() == Bill.Item.CHANNELS)
                    .map(Bill.Line::supplier)
                    .containsExactly("Alder", "Alder");
            assertThat(documents.scenario(documents.describe(scenario))).isEqualTo(scenario);
        }
    }

    @Test
    void aPriceByTheMinuteWithZeroMinutesIsDoubted() throws IOException {
        String metered = WITHOUT_MAP.replace("\"price\"", "\"pricePerMinute\": 0.01, \"price\"");
        Scenario scenario = documents.scenario(
                edited(metered, "\"periods\"", "\"costs\": {\"minutesPerErlang\": [0]}, \"periods\""));

        assertThat(SenseChecks.of(scenario)).singleElement().asString().contains("count for nothing");
    }

    @Test
    void aClassThatNoDemandHasIsDoubted() throws IOException {
        Scenario scenario = documents.scenario(edited(
                WITHOUT_MAP,
                "\"periods\"",
                "\"classes\": [{\"id\": \"sos\", \"gos\": {\"normal\": 0.001}}], \"periods\""));

        assertThat(SenseChecks.of(scenario)).singleElement().asString().contains("no protection: sos");
    }

    @Test
    void leasesAloneNeedNoMap() throws IOException {
        Scenario scenario = documents.scenario(edited(WITHOUT_MAP, "", ""));
        assertThat(((Value.Fields) documents.describe(scenario)).fields()).doesNotContainKeys("nodes", "distanceUnit");
        assertThat(documents.scenario(documents.describe(scenario))).isEqualTo(scenario);
        assertThat(faults(() -> documents.scenario(edited(WITHOUT_MAP, ", \"price\": 1", ""))))
                .singleElement()
                .asString()
                .contains("Office-A, Office-B have no price");
        assertThat(faults(() -> documents.scenario(edited(WITHOUT_MAP, "\"transport\": \"leased\", ", ""))))
                .singleElement()
                .asString()
                .contains("no fibre map", "\"leased\"");
    }

    @Test
    void anUnlistedGroupOffTheMapIsOneFlawAndIsNotJudged() throws IOException {
        Scenario scenario = documents.scenario(edited(WITHOUT_MAP, "", ""));
        Value written = edited("""
                {"format": "trunkline-design/1", "scenario": "office", "method": "by hand", "cost": {"total": 9},
                 "groups": [{"a": "Office", "b": "A", "trunks": 9}, {"a": "A", "b": "B", "trunks": 5}]}""", "", "");
        List<Fault> flaws = new ArrayList<>();
        assertThat(documents.design(written, scenario, flaws::add).groups())
                .map(TrunkGroup::pair)
                .containsExactly(new Pair("A", "Office"));
        assertThat(flaws).singleElement().asString().contains("do not list A - B");
    }

    @Test
    void aDemandIsUnprotectedOnlyWithoutAnyAllowedRoute() throws IOException {
        Scenario scenario = scenario("", "");
        FibreMap map = new FibreMap(scenario);
        Pair out = new Pair("N", "Outside");
        Reach supplierDown = Reach.in(scenario.riskGroups().get(0).failure(), map);
        assertThat(supplierDown.joins(out)).isTrue();
        assertThat(supplierDown.joins(new Pair("D", "N"))).isFalse();
        assertThat(Reach.in(Failure.ofLink("L1"), map).joins(out)).isTrue();
        assertThat(Reach.in(Failure.ofSwitch("T1"), map).joins(out)).isFalse();
        assertThat(Reach.in(Failure.ofSwitch("X1"), map).joins(new Pair("Outside", "X1")))
                .isFalse();
        assertThat(Reach.in(Failure.ofSwitch("X2"), map).joins(new Pair("Outside", "X1")))
                .isTrue();
    }

    @Test
    void senseChecksKnowSessionsAndSurges() throws IOException {
        assertThat(documents.doubts(scenario("\"sessions\": 40", "\"sessions\": 4")))
                .singleElement()
                .asString()
                .contains("D (4 sessions for 5 erlangs)");
        assertThat(documents.doubts(scenario("\"at\": \"N\"", "\"at\": \"X1\"")))
                .singleElement()
                .asString()
                .contains("change no load: storm");
        assertThat(documents.doubts(scenario(", \"failureFor\": \"all\"", "")))
                .singleElement()
                .asString()
                .contains("set gos.failureFor");
    }

    @Test
    void aDesignIsReadWrittenAndReadBackEqual() throws IOException {
        Design design = design("", "");
        assertThat(design.routingPlan().routing()).isEqualTo("fixed");
        assertThat(design.routingPlan().routes().get(0).choices().orElseThrow().get(1))
                .containsExactly("N", "T1", "T2", "X2");
        assertThat(design.groups()).map(TrunkGroup::trunks).containsExactly(60, 40, 12, 32, 28);
        assertThat(design.switches())
                .map(SwitchSessions::change)
                .containsExactly(Optional.empty(), Optional.of(new SwitchSessions.Change(50, -4, -20)));
        assertThat(design.certificate().orElseThrow().cases().get(0).surge()).contains("storm");
        assertThat(design.certificate().orElseThrow().score().judged()).isEqualTo(1);
        assertThat(documents.design(documents.describe(design), scenario("", "")))
                .isEqualTo(design);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "T2", "T1", "N"]        | "T2", "N"]              | A route needs the group N - T2
            ["N", "T1", "T2", "X2"] | ["N", "T1", "T2"]       | does not lead from N to Outside
            ["N", "T1", "T2", "X2"] | ["N", "T1", "N", "X2"]  | passes a switch twice
            ["X2", "T2"             | ["X1", "T2"             | The route is listed twice.
            "period": "day", "choices" | "state": "L1", "choices" | Choices are the same in every state
            "choices": [["N", "T1", "T2", "X2"]] | "via": ["T1"] | Give the whole routes as choices
            {"ordinary": 2}         | {"ordinry": 2}          | Did you mean "ordinary"?
            "sessions": 46          | "sessions": 301         | the scenario allows it 300
            "trunks": 12}           | "trunks": 12, "circuits": [{"links": [], "count": 12}]} | is leased, so it has no circuits
            "id": "T1"              | "id": "X1"              | is somebody else's
            """)
    void oneMistakeInADesignIsOneFault(String sound, String wrong, String message) {
        assertThat(faults(() -> design(sound, wrong)))
                .singleElement()
                .asString()
                .contains(message);
    }
}
