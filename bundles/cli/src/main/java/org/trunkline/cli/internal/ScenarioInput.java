package org.trunkline.cli.internal;

import java.nio.file.Path;
import org.trunkline.api.Run;
import org.trunkline.api.host.Documents;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;
import picocli.CommandLine.Parameters;

/** The scenario that a command works on. */
final class ScenarioInput {
    @Parameters(index = "0", paramLabel = "SCENARIO", description = "The fibre map, traffic, prices and targets.")
    private Path source;

    Path source() {
        return source;
    }

    Scenario read(Documents documents, Run run) {
        return documents.scenario(documents.read(source, run));
    }

    /** A design that must fit the scenario. */
    Design readDesign(Path file, Scenario scenario, Documents documents, Run run) {
        return documents.design(documents.read(file, run), scenario);
    }
}
