package org.trunkline.documents.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Fault;
import org.trunkline.api.Run;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.SheetLayout;
import org.trunkline.api.format.Value;
import org.trunkline.api.host.Documents;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.DisplayUnits;
import org.trunkline.model.Provenance;
import org.trunkline.model.Scenario;

/** The documents of format version 1. */
@Component
public final class TrunklineDocuments implements Documents {

    @Override
    public Value read(Path source, ReadOptions options, Run run) {
        return new Formats(run).read(source, options, SheetLayout::scenario, this::scenario);
    }

    @Override
    public Reading readScenario(Path source, ReadOptions options, Run run) {
        Formats formats = new Formats(run);
        try {
            Scenario scenario = scenario(formats.read(source, options, SheetLayout::scenario, this::scenario));
            doubts(scenario).forEach(run.listener()::warning);
            return new Reading(scenario, formats.account());
        } finally {
            formats.account().forEach(run.listener()::usage);
        }
    }

    @Override
    public Sheet readMapping(Path file, Run run) {
        return new Formats(run).table(file);
    }

    @Override
    public List<String> doubts(Scenario scenario) {
        return SenseChecks.of(scenario);
    }

    @Override
    public Value readDesign(Path source, Scenario scenario, ReadOptions options, Run run) {
        // A folder of results has a table of circuits too, but that lacks the controls and the promise.
        Path whole = source.resolve("design.json");
        return new Formats(run)
                .read(
                        Files.isRegularFile(whole) ? whole : source,
                        options,
                        (layout, sheets) -> layout.design(sheets, scenario),
                        document -> design(document, scenario));
    }

    @Override
    public List<ResultFile> files(Scenario scenario, String name, Run run) {
        return new Formats(run).files(name, describe(scenario), layout -> layout.tables(scenario));
    }

    @Override
    public List<ResultFile> template(String name, Run run) {
        return new Formats(run).tableFiles(name, SheetLayout::template);
    }

    @Override
    public List<ResultFile> leasedTemplate(String name, Run run) {
        return new Formats(run).tableFiles(name, SheetLayout::leasedTemplate);
    }

    @Override
    public Scenario scenario(Value document) {
        return ScenarioReader.read(document);
    }

    @Override
    public Design design(Value document, Scenario scenario, Consumer<Fault> flaws) {
        return DesignReader.read(document, scenario, flaws);
    }

    @Override
    public Design existing(Value document, Scenario scenario) {
        return DesignReader.existing(document, scenario);
    }

    @Override
    public Value describe(Scenario scenario) {
        return ScenarioWriter.describe(scenario);
    }

    @Override
    public Value describe(Design design) {
        return DesignWriter.describe(design);
    }

    @Override
    public Value describe(Provenance provenance) {
        return DesignWriter.describe(provenance);
    }

    @Override
    public String digest(Scenario scenario) {
        Scenario content = scenario.isFlat() ? withWholeTargets(scenario) : withoutGrowth(scenario);
        return Digest.of(describe(content.withDisplayUnits(DisplayUnits.NONE)));
    }

    /** No design depends on a forecast, but only on the loads that it gives. */
    private static Scenario withoutGrowth(Scenario scenario) {
        return scenario.withDemands(scenario.demands().stream()
                .map(demand -> demand.withGrowth(OptionalDouble.empty()))
                .toList());
    }

    /** Designs of earlier releases have the digest of a scenario with both targets for a demand that states either. */
    private static Scenario withWholeTargets(Scenario flat) {
        return flat.withDemands(flat.demands().stream()
                .map(demand -> new Demand(demand.pair(), demand.erlangs(), demand.gos()))
                .toList());
    }
}
