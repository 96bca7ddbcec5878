package org.trunkline.documents.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.Limits;
import org.trunkline.api.RunListener;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.api.format.Value;
import org.trunkline.format.json.internal.JsonFormat;
import org.trunkline.model.Costs;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Link;
import org.trunkline.model.Pair;
import org.trunkline.model.RiskGroup;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;

class ScenarioDocumentTest {
    static final Path FIXTURE = Path.of("src/test/resources/scenario-1.json");

    private final TrunklineDocuments documents = new TrunklineDocuments();

    @TempDir
    Path folder;

    static Value parse(Path file) throws IOException {
        return new JsonFormat().read(file, ReadOptions.NONE, RunListener.SILENT);
    }

    /** Reads the fixture with the first of each text replaced by the text after it. */
    private Scenario read(String... edits) throws IOException {
        String text = Files.readString(FIXTURE);
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(text).contains(edits[i]);
            text = text.replaceFirst(Pattern.quote(edits[i]), Matcher.quoteReplacement(edits[i + 1]));
        }
        return documents.scenario(parse(Files.writeString(folder.resolve("s.json"), text)));
    }

    private List<Fault> faults(String... edits) {
        return catchThrowableOfType(BadInputException.class, () -> read(edits)).faults();
    }

    @Test
    void readsEveryField() throws IOException {
        Scenario scenario = read();
        assertThat(scenario.links().get(1))
                .isEqualTo(new Link("L2", "Lyon", "Nîmes", OptionalDouble.of(251.125), OptionalInt.of(2016)));
        assertThat(scenario.switches()).extracting(Switch::transit).containsExactly(true, true, false);
        assertThat(scenario.gos(scenario.demands().get(0), 1)).isEqualTo(new GradeOfService(0.005, 0.25));
        assertThat(scenario.gos(scenario.demands().get(1), 1)).isEqualTo(new GradeOfService(0.02, 0.4));
        assertThat(scenario.costs()).isEqualTo(new Costs(250, 0.03, 0.125));
        assertThat(scenario.allowedGroups()).containsExactly(new Pair("L", "N"), new Pair("L", "P"));
        assertThat(scenario.riskGroups()).containsExactly(new RiskGroup("Rhône", List.of("L2", "L3")));
    }

    @Test
    void whatIsWrittenIsReadBackEqual() throws IOException {
        Scenario scenario = read();
        Path copy = folder.resolve("copy.json");
        try (OutputStream out = Files.newOutputStream(copy)) {
            new JsonFormat().write(documents.describe(scenario), out);
        }
        assertThat(documents.scenario(parse(copy))).isEqualTo(scenario);
    }

    @Test
    void theDigestFollowsTheContentAlone() throws IOException {
        assertThat(documents.digest(read()))
                .isEqualTo(documents.digest(read("310", "\n3.1e2", "\"name\"", "\"$schema\": \"x\", \"name\"")))
                .isNotEqualTo(documents.digest(read("310", "311")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "b": "Lyon"     | "b": "Lyonn"     | s.json:12: links[0].b: The scenario has no node "Lyonn". Did you mean "Lyon"?
            240.5           | -3               | demands[0].erlangs[1]: -3 is out of range. Give a load in erlangs from 0
            240.5           | "many"           | demands[0].erlangs[1]: A number is expected, not "many".
            240.5           | NaN              | A number is expected, not NaN.
            240.5           | 1000001          | 1000001 is out of range
            310, 240.5      | 310              | The list has 1 value, but the scenario has 2 periods.
            "id": "L1"      | "id": "L2"       | links[1].id: The id "L2" is a duplicate; the first is at
            "id": "Rhône"   | "id": "L1"       | The id "L1" is a duplicate
            "evening"       | "morning"        | The period "morning" is a duplicate
            "N", "b": "P"   | "P", "b": "L"    | The demand L - P is a duplicate
            {"id": "Nîmes"} | {"id": "Nîmes"}, {"id": "Brest"} | The fibre map is disconnected: no link joins "Brest"
            "capacity"      | "capactiy"       | The field "capactiy" is unknown. Did you mean "capacity"?
            "description"   | "colour"         | The field "colour" is unknown.
            , "length": 712 | ''               | The link has no length, and its node "Nîmes" has no coordinates.
            , "length": 712 | , "route": []    | The link has no length, and its node "Nîmes" has no coordinates.
            "km"            | "miles"          | Give "mi" or "km".
            0.005           | 1                | such as 0.01 for 1%
            scenario/1      | scenario/2       | a newer Trunkline
            scenario/1      | design/1         | This file is a design.
            , {"a": "L", "b": "N"} | ''        | The demand N - P has no route
            """)
    void oneMistakeIsOneFault(String sound, String wrong, String message) {
        assertThat(faults(sound, wrong)).singleElement().asString().contains(message);
    }

    @Test
    void allFaultsComeAtOnce() {
        assertThat(faults(
                        "48.86",
                        "148",
                        "\"node\": \"Lyon\"",
                        "\"node\": \"Lion\"",
                        "310",
                        "-1",
                        "\"port\"",
                        "\"prot\""))
                .extracting(fault -> fault.place().replaceFirst(".* ", ""))
                .containsExactly("nodes[0].lat", "switches[1].node", "demands[0].erlangs[0]", "costs.prot");
    }

    @Test
    void whatIsPastALimitIsRefusedBeforeItsEntriesAreRead() {
        assertThat(faults("\"switches\": [", "\"switches\": [" + "{},".repeat(Limits.SWITCHES)))
                .singleElement()
                .asString()
                .contains("There are 253 switches, and the limit is 250.");
    }
}
