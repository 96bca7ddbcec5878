package org.trunkline.documents.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trunkline.api.BadInputException;
import org.trunkline.api.format.Value;
import org.trunkline.format.json.internal.JsonFormat;
import org.trunkline.model.Scenario;

class SchemaTest {
    private static final Path ROOT = Path.of("../../..");
    private static final Path DESIGN = Path.of("src/test/resources/design-1.json");

    private final TrunklineDocuments documents = new TrunklineDocuments();

    @TempDir
    Path folder;

    private static Set<ValidationMessage> violations(String kind, String json) throws IOException {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(Files.readString(ROOT.resolve("schemas/" + kind + "-1.schema.json")))
                .validate(json, InputFormat.JSON);
    }

    private static String json(Value document) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new JsonFormat().write(document, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "examples/four-node.json",
                "examples/us-backbone.json",
                "bundles/engines/documents/src/test/resources/scenario-1.json",
                "bundles/engines/documents/src/test/resources/optional-fields.json",
                "bundles/engines/documents/src/test/resources/carrier-network.json"
            })
    void scenariosFitAsTypedAndAsWritten(String name) throws IOException {
        Path file = ROOT.resolve(name);
        assertThat(violations("scenario", Files.readString(file))).isEmpty();
        assertThat(violations(
                        "scenario", json(documents.describe(documents.scenario(ScenarioDocumentTest.parse(file))))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "240.5,-1",
        "capacity,capactiy",
        "2016,2.5",
        "48.86,91",
        "0.005,1",
        "\"km\",\"m\"",
        "L1,normal",
        "0.4],2]"
    })
    void schemaAndReaderRefuseTheSame(String sound, String wrong) throws IOException {
        String text = Files.readString(ScenarioDocumentTest.FIXTURE).replace(sound, wrong);
        assertThat(violations("scenario", text)).isNotEmpty();
        Value document = ScenarioDocumentTest.parse(Files.writeString(folder.resolve("s.json"), text));
        assertThatThrownBy(() -> documents.scenario(document)).isInstanceOf(BadInputException.class);
    }

    @Test
    void designsFitAndMayHaveMoreFields() throws IOException {
        Scenario scenario = documents.scenario(ScenarioDocumentTest.parse(ScenarioDocumentTest.FIXTURE));
        String stored = Files.readString(DESIGN);
        assertThat(violations("design", stored)).isEmpty();
        assertThat(violations(
                        "design",
                        json(documents.describe(documents.design(ScenarioDocumentTest.parse(DESIGN), scenario)))))
                .isEmpty();
        assertThat(violations("design", stored.replace("\"count\"", "\"owner\": \"us\", \"count\"")))
                .isEmpty();
        assertThat(violations("design", stored.replace("\"count\": ", "\"count\": -")))
                .isNotEmpty();
    }

    @Test
    void aDesignOfAHierarchyFitsAsTypedAndAsWritten() throws IOException {
        Scenario scenario = documents.scenario(ScenarioDocumentTest.parse(CarrierDocumentTest.SCENARIO));
        assertThat(violations("design", Files.readString(CarrierDocumentTest.DESIGN)))
                .isEmpty();
        Value read =
                documents.describe(documents.design(ScenarioDocumentTest.parse(CarrierDocumentTest.DESIGN), scenario));
        assertThat(violations("design", json(read))).isEmpty();
    }
}
