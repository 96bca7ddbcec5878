package org.trunkline.jobs.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.host.ResultFolders;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.JobOutput;

/** Where the files of one job go: a folder, or else memory. */
record ResultFiles(Optional<Path> folder, JobDescription job, OptionValues values, ResultFolders folders) {
    /** Refuses, before the work is done, a place that cannot be written or that holds the job's input. */
    void requireWritable() {
        if (folder.isEmpty()) {
            return;
        }
        Path place = folder.get();
        if (job.output() == JobDescription.Output.SCENARIO) {
            // Not all that a file holds goes into a scenario.
            Path target = place.resolve(values.get(Job.OUTPUT_NAME));
            inputs(job.parameters())
                    .filter(source -> isSame(source, target))
                    .findFirst()
                    .ifPresent(source -> {
                        throw new BadInputException(
                                "--out", "This would write over " + source + ".", "Give another name.");
                    });
        } else if (inputs(job.parameters().stream().limit(1).toList()).anyMatch(source -> isSame(source, place))) {
            // The results have a links.csv too.
            throw new BadInputException(
                    "--out",
                    "The results would write over the scenario in " + place + ".",
                    "Name another folder, such as "
                            + (Files.isDirectory(place) ? place.resolve("results") : place.resolveSibling("results"))
                            + ".");
        }
        folders.requireWritable(place);
    }

    private Stream<Path> inputs(List<Option<?>> options) {
        return options.stream()
                .filter(option -> option.type().isFile())
                .flatMap(option -> values.texts().getOrDefault(option.name(), List.of()).stream())
                .map(Path::of);
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    /** Returns the output with files that no longer need the run, and with what became of earlier results. */
    JobOutput store(JobOutput output) {
        List<ResultFile> files = output.files();
        if (folder.isEmpty() || files.isEmpty()) {
            return withFiles(output, ResultFiles::inMemory);
        }
        Path place = folder.get();
        if (job.output() == JobDescription.Output.TEMPLATE) {
            files.forEach(file -> requireAbsent(place.resolve(file.name()).normalize()));
        }
        EarlierResults earlier = new EarlierResults(job.name(), place);
        folders.replace(place, files);
        JobOutput stored = withFiles(
                output, file -> new ResultFile(file.name(), out -> Files.copy(place.resolve(file.name()), out)));
        if (job.output() == JobDescription.Output.FOLDER) {
            return earlier.clear(stored, file -> inputs(job.options()).anyMatch(input -> isSame(input, file)));
        }
        boolean asTables = !files.get(0).name().equals(values.get(Job.OUTPUT_NAME))
                && files.get(0).name().endsWith(".csv");
        return asTables ? EarlierResults.warnOfOtherTables(place, stored) : stored;
    }

    private static JobOutput withFiles(JobOutput output, UnaryOperator<ResultFile> change) {
        return new JobOutput(
                output.exitCode(),
                output.summary(),
                output.warnings(),
                output.errors(),
                output.files().stream().map(change).toList());
    }

    private static void requireAbsent(Path path) {
        if (Files.exists(path)) {
            throw new BadInputException(
                    path.toString(), "This exists, and may hold your work.", "Remove it, or give --out another name.");
        }
    }

    private static ResultFile inMemory(ResultFile file) {
        byte[] content = file.bytes();
        return new ResultFile(file.name(), out -> out.write(content));
    }
}
