package org.trunkline.toolkit.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.trunkline.api.Fault;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.api.host.Documents;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;

/** The scenario that a job works on, and the options that settle what a spreadsheet leaves open. */
public final class ScenarioInput {
    public static final Option<Path> SCENARIO = Option.file(
                    "scenario",
                    "SCENARIO",
                    "The fibre map, traffic, prices and targets: JSON, YAML, a workbook or a folder of CSV files.")
            .asParameter()
            .asRequired();

    public static final Option<Path> MAPPING = Option.file(
            "mapping",
            "FILE",
            "A table that says what other tables, columns and words mean; a refusal offers one to edit.");

    /** {@link ReadOptions} reads these by name. */
    private static final List<Option<?>> BY_NAME = List.of(
            Option.text("distance-unit", "UNIT", "Tables: km or mi, where no heading says."),
            Option.text(
                    "load-unit",
                    "UNIT",
                    "Tables: erlangs (the default), ccs, calls in the busy hour or minutes a day, where no heading says."),
            Option.text("call-seconds", "N", "Tables: the holding time, for loads in calls."),
            Option.text("busy-hour-factor", "F", "Tables: the busy hour's share of the day, for loads in minutes."),
            Option.text(
                    "matrix",
                    "KIND",
                    "Tables: per-direction if equal loads from A to B and from B to A add up, summed if each is the pair's whole load."),
            Option.text(
                    "circuit-kbps",
                    "N",
                    "Tables: the bit rate of a circuit, such as 64, for capacities that are bit rates."),
            Option.text(
                    "opposite-links",
                    "KIND",
                    "Tables: same if a link from A to B and one from B to A are one fibre, separate if they are two."),
            Option.text("decimal", "MARK", "Tables: point if 1,234 is over a thousand, comma if it is just over one."),
            Option.text("encoding", "NAME", "The code page of text that is not Unicode, such as windows-1250."));

    /** They come last in a job's help. */
    public static final List<Option<?>> READ_OPTIONS =
            Stream.concat(Stream.of(MAPPING), BY_NAME.stream()).toList();

    private static final String DESIGN = "design";

    private final Path source;
    private final ReadOptions options;
    private final Documents documents;
    private final Run run;

    public ScenarioInput(OptionValues values, Documents documents, Run run) {
        Path given = values.get(SCENARIO);
        boolean circuitsUsed = Stream.of(DESIGN, "existing")
                .flatMap(name -> values.texts().getOrDefault(name, List.of()).stream())
                .anyMatch(file -> whole(Path.of(file)).startsWith(whole(given)));
        this.source = given;
        ReadOptions named = ReadOptions.parse(values.describe(BY_NAME), circuitsUsed);
        this.options = values.find(MAPPING)
                .map(file -> named.withMapping(documents.readMapping(file, run)))
                .orElse(named);
        this.documents = documents;
        this.run = run;
    }

    /** The parameter after the scenario that names a design. On the server it is the job's field {@code design}. */
    public static Option<Path> designParameter(String description) {
        return Option.file(DESIGN, "DESIGN", description).asParameter();
    }

    private static Path whole(Path path) {
        return path.toAbsolutePath().normalize();
    }

    public Scenario read() {
        return reading().scenario();
    }

    /** The scenario with the account of its reading. */
    public Documents.Reading reading() {
        Documents.Reading reading = documents.readScenario(source, options, run);
        TargetWarning.of(reading.scenario()).ifPresent(run.listener()::warning);
        return reading;
    }

    /** A design that must fit the scenario: a design file, or a table of circuits. */
    public Design readDesign(Path file, Scenario scenario) {
        return warned(documents.design(documents.readDesign(file, scenario, options, run), scenario), scenario);
    }

    /** A design to start from, whose circuits may ride links that are gone or retired. */
    public Design readExisting(Path file, Scenario scenario) {
        return documents.existing(documents.readDesign(file, scenario, options, run), scenario);
    }

    /** A design to be judged, whose flaws go to {@code flaws}. */
    public Design readDesign(Path file, Scenario scenario, Consumer<Fault> flaws) {
        return warned(documents.design(documents.readDesign(file, scenario, options, run), scenario, flaws), scenario);
    }

    private Design warned(Design design, Scenario scenario) {
        DesignGaps.of(scenario, design).forEach(run.listener()::warning);
        return design;
    }

    /** The scenario's name and size, in a line. */
    public static String describe(Scenario scenario) {
        List<String> parts =
                new ArrayList<>(List.of(Words.count(scenario.switches().size(), "switch", "switches")));
        int leases = scenario.hierarchy().leases().size();
        if (leases == 0 || !scenario.links().isEmpty()) {
            parts.add(Words.count(scenario.nodes().size(), "node"));
            parts.add(Words.count(scenario.links().size(), "link"));
        }
        if (leases > 0) {
            parts.add(Words.count(leases, "leased group"));
        }
        parts.add(Words.count(scenario.periods().size(), "period"));
        if (!scenario.classes().isEmpty()) {
            parts.add(Words.count(scenario.classIds().size(), "class", "classes"));
        }
        if (!scenario.surges().isEmpty()) {
            parts.add(Words.count(scenario.surges().size(), "surge"));
        }
        return scenario.name() + ": " + String.join(", ", parts);
    }
}
