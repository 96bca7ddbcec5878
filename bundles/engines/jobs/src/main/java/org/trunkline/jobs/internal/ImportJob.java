package org.trunkline.jobs.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.host.Documents;
import org.trunkline.api.imports.ImportOptions;
import org.trunkline.api.imports.Importer;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;
import org.trunkline.toolkit.job.AccountLines;
import org.trunkline.toolkit.job.ScenarioInput;

/** {@code trunkline import}. */
@Component
public final class ImportJob implements Job<ImportJob.Request, Importer.Result> {
    private static final Option<List<Path>> FILES = Option.files(
                    "files",
                    "FILE",
                    "One map, perhaps as files of points and of lines, and any demand matrices: each is a period.")
            .asParameter()
            .asRequired();

    /** {@link ImportOptions} reads these by name. */
    private static final List<Option<?>> OPTIONS = List.of(
            Option.text("switches", "NODE,NODE", "The nodes that have a switch; all by default."),
            Option.text("top-switches", "N", "Put switches at the N nodes with most traffic."),
            Option.flag("home", "Give the traffic of a node without a switch to the nearest switch."),
            Option.text("scale", "F", "Erlangs for each unit of demand; 1 by default."),
            Option.text("total-erlangs", "N", "Scale so that the busiest period has this load."),
            Option.text("gravity", "ERLANGS", "For a map without traffic: make up this much, by a gravity model."),
            Option.flag("own-demand", "Keep the map's own demands as a period beside the matrices."),
            Option.text("km-per-unit", "KM", "The scale of pixel coordinates; 1 by default."),
            Option.text(
                    "default-length",
                    "KM",
                    "For links with neither length nor coordinates; by default the median of the others, or 100."),
            Option.flag("largest-part", "Leave out the nodes that no link joins to the rest."),
            Option.text(
                    "layer", "NAME", "The layer of a Net2Plan file, or the network of an Open Fibre file, to read."),
            Option.text(
                    "snap",
                    "METRES",
                    "How near a drawn line must come to a point to be joined to it; by default a fiftieth of the median line, up to 500."),
            Option.text("encoding", "NAME", "The code page of text that is not Unicode."));

    private static final JobDescription DESCRIPTION = JobDescription.of(
                    "import", "Makes a scenario of SNDlib, Net2Plan, graph or fibre map files.")
            .withExamples(
                    "trunkline import geant.xml demandMatrix-*.xml --total-erlangs 20000 --out geant.json",
                    "trunkline import Sprint.gml --gravity 5000 --out sprint.xlsx",
                    "trunkline import sites.geojson routes.geojson --gravity 5000 --out map.json")
            .withOutput(JobDescription.Output.SCENARIO)
            .withOptions(FILES)
            .withOptions(OPTIONS)
            .withOptions(ScenarioInput.MAPPING);

    private final Importer importer;
    private final Documents documents;

    /** Files to make a scenario of, and the name that chooses its format. */
    public record Request(List<Path> files, ImportOptions options, String outputName) {}

    @Activate
    public ImportJob(@Reference Importer importer, @Reference Documents documents) {
        this.importer = importer;
        this.documents = documents;
    }

    @Override
    public JobDescription describe() {
        return DESCRIPTION;
    }

    @Override
    public Request read(OptionValues values, Run run) {
        Map<String, String> given = new HashMap<>(values.describe(OPTIONS));
        given.keySet().retainAll(values.texts().keySet());
        ImportOptions options = ImportOptions.parse(given);
        return new Request(
                values.get(FILES),
                values.find(ScenarioInput.MAPPING)
                        .map(file -> options.withMapping(documents.readMapping(file, run)))
                        .orElse(options),
                values.get(OUTPUT_NAME));
    }

    @Override
    public Importer.Result run(Request request, Run run) {
        return importer.convert(request.files(), request.options(), run);
    }

    @Override
    public JobOutput output(Request request, Importer.Result result, Run run) {
        return JobOutput.of(
                        Stream.concat(AccountLines.of(result.usage()).stream(), result.account().stream())
                                .toList(),
                        documents.files(result.scenario(), request.outputName(), run))
                .withWarnings(result.assumptions());
    }
}
