package org.trunkline.documents.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trunkline.api.BadInputException;
import org.trunkline.api.format.Value;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Growth;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.RiskGroup;
import org.trunkline.model.Scenario;
import org.trunkline.model.SipAddress;
import org.trunkline.model.TrafficSettings;

class OptionalFieldsTest {
    private static final Path FILE = Path.of("src/test/resources/optional-fields.json");

    private final TrunklineDocuments documents = new TrunklineDocuments();

    private Scenario read() throws IOException {
        return documents.scenario(ScenarioDocumentTest.parse(FILE));
    }

    @Test
    void areReadWrittenAndKeptByGrowth() throws IOException {
        Scenario scenario = read();
        assertThat(scenario.switches().get(0).prefixes()).containsExactly("020", "1212");
        assertThat(scenario.switches().get(0).address()).contains(new SipAddress("a.example.net", 5060));
        assertThat(scenario.traffic().retry()).contains(new TrafficSettings.Retry(0.7, 60));
        assertThat(scenario.periodHours())
                .map(hours -> hours.contains(LocalTime.of(3, 0)))
                .containsExactly(false, true);
        assertThat(new FibreMap(scenario).length("L1")).isCloseTo(3 * 111.195, within(0.01));
        assertThat(documents.scenario(documents.describe(scenario))).isEqualTo(scenario);
        assertThat(Growth.of(scenario, 1).applyTo(scenario)).isEqualTo(scenario);
    }

    @Test
    void onlyBuiltLinksAreInService() throws IOException {
        Scenario built = read().inService();
        assertThat(built.links()).map(Link::id).containsExactly("L1");
        assertThat(built.nodes()).map(Node::id).containsExactly("A", "B");
        assertThat(built.riskGroups()).containsExactly(new RiskGroup("duct", List.of("L1")).withSharedLength(12.5));
    }

    @Test
    void theDigestOfAScenarioWithoutThemIsAsReleased() throws IOException {
        assertThat(documents.digest(documents.scenario(ScenarioDocumentTest.parse(ScenarioDocumentTest.FIXTURE))))
                .isEqualTo("sha256:53f0b996685b7d175d22c96cbf87da94561baa57f2bc78682e02752e8bee51f6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "retired|old|status",
                "\"cutsPerYear\": 0.4|\"status\": \"candidate\"|Only candidate or retired",
                "1213|1212|duplicate",
                "020|02x|digits",
                "5070|70000|SIP address",
                "0.7|1|out of range",
                "8:00|8am|time of day",
                "[0, 1]|[0]|two numbers"
            })
    void faultsAreNamed(String sound, String wrong, String fault, @TempDir Path folder) throws IOException {
        Value document = ScenarioDocumentTest.parse(Files.writeString(
                folder.resolve("s.json"), Files.readString(FILE).replace(sound, wrong)));
        assertThatThrownBy(() -> documents.scenario(document))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(fault);
    }
}
