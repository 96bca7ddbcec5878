package org.trunkline.jobs.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.trunkline.api.job.JobOutput;
import org.trunkline.toolkit.job.Words;

/**
 * What a command wrote into a folder before. Not every run writes every file, so one that is left would be read as part
 * of the new results: the certificate of an earlier design, say, beside one that has none.
 */
final class EarlierResults {
    private static final String WORKBOOK = "results.xlsx";

    private static final Map<String, Kind> KINDS = Map.of(
            "design",
            new Kind(
                    "design.json",
                    "groups.csv,circuits.csv,links.csv,certificate.csv,control-plan.csv,controls-alone.csv,"
                            + "bill.csv,routes.csv,sessions.csv,"
                            + "work-order.csv,routing.csv,map.geojson,grown-scenario.json,model-*.lp,model-*.mps,"
                            + WORKBOOK,
                    "simulation.json,estimate.json,audit.json,switch-routes.csv,proxies.csv"),
            "simulate",
            new Kind("simulation.json", "cases.csv,pairs.csv,timeline.csv," + WORKBOOK, ""),
            "compare",
            new Kind("comparison.json", "designs.csv,cases.csv," + WORKBOOK, "*.design.json"),
            "price",
            new Kind("price.json", "price.csv," + WORKBOOK, "failure-*.design.json,failure-*.scenario.json"),
            "plan",
            new Kind("plan.json", "stages.csv,orders.csv,spending.csv," + WORKBOOK, "year-*.*.*"),
            "audit",
            new Kind(
                    "audit.json",
                    "single-points.csv,splits.csv,pairs.csv,cut-rates.csv,double-cuts.csv,shared-routes.csv,"
                            + "switch-diversity.csv,group-diversity.csv,calls-lost.csv,calls-lost-double.csv,"
                            + "design-points.csv,emergency-routes.csv,trench-rates.csv,suggested-spans.csv,budget-curve.csv,"
                            + WORKBOOK,
                    "with-spans.json,with-risk-groups.json"),
            "usage",
            new Kind(
                    "usage.json",
                    "usage.csv,usage-history.csv,usage-left-out.csv,usage-designed.csv,usage-demands.csv,usage-uncovered.csv,"
                            + "advised-work-order.csv,advised-control-plan.csv," + WORKBOOK,
                    "corrected-scenario.json,advised-design.json"),
            "export",
            new Kind("proxies.csv", "", "*.cfg"));

    private final Path folder;
    private final Optional<Kind> kind;
    private final Optional<byte[]> mainBefore;

    /**
     * The results of one command, as globs with commas between them.
     *
     * @param main the file that every run writes
     * @param parts files that only spell out the main one, and go with it
     * @param related files that stand alone or may be the user's work, and are only named
     */
    private record Kind(String main, String parts, String related) {}

    /** Looks at the folder before the command writes into it. */
    EarlierResults(String command, Path folder) {
        this.folder = folder;
        kind = Optional.ofNullable(KINDS.get(command));
        mainBefore = kind.flatMap(this::main);
    }

    private Optional<byte[]> main(Kind of) {
        try {
            return Optional.of(Files.readAllBytes(folder.resolve(of.main())));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** Removes what the output, now stored, has made wrong, and says so in it. A file that the command read stays. */
    JobOutput clear(JobOutput stored, Predicate<Path> isInput) {
        // The same result again, as with other --tables, leaves every earlier file true.
        if (mainBefore.isEmpty()
                || Arrays.equals(mainBefore.get(), kind.flatMap(this::main).orElse(null))) {
            return stored;
        }
        List<String> removed = new ArrayList<>();
        List<String> left = unwritten(folder, kind.orElseThrow().related(), stored);
        for (String name : unwritten(folder, kind.orElseThrow().parts(), stored)) {
            Path file = folder.resolve(name);
            boolean gone =
                    !isInput.test(file) && !mayBeAnothers(name) && file.toFile().delete();
            (gone ? removed : left).add(name);
        }
        List<String> summary = new ArrayList<>(stored.summary());
        if (!removed.isEmpty()) {
            summary.add("Removed " + String.join(", ", removed) + ", of the results that these replace.");
        }
        return new JobOutput(stored.exitCode(), summary, stored.warnings(), stored.errors(), stored.files())
                .withWarnings(
                        left.isEmpty()
                                ? List.of()
                                : List.of(folder + " still holds " + Words.some(left)
                                        + ", from before these results. Remove what is out of date."));
    }

    /** Some names are shared between commands, which may have been given one folder. */
    private boolean mayBeAnothers(String name) {
        return KINDS.values().stream()
                .filter(other -> !other.equals(kind.orElseThrow()))
                .anyMatch(other ->
                        List.of(other.parts().split(",")).contains(name) && Files.exists(folder.resolve(other.main())));
    }

    /** A scenario's folder is read whole, and a table in it may have been typed by hand. */
    static JobOutput warnOfOtherTables(Path folder, JobOutput stored) {
        List<String> others = unwritten(folder, "*.csv,*.tsv,*.tab,*.txt", stored);
        return others.isEmpty()
                ? stored
                : stored.withWarnings(List.of(folder + " also holds " + Words.some(others)
                        + ", which will be read as part of this scenario. Remove what belongs to another."));
    }

    private static List<String> unwritten(Path folder, String globs, JobOutput stored) {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "{" + globs + "}")) {
            for (Path file : files) {
                if (Files.isRegularFile(file)) {
                    names.add(String.valueOf(file.getFileName()));
                }
            }
        } catch (IOException e) {
            // The results are stored, and a folder may be writable without being readable.
        }
        stored.files().forEach(file -> names.remove(file.name()));
        names.sort(null);
        return names;
    }
}
