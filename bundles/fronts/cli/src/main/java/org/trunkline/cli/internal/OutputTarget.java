package org.trunkline.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.trunkline.api.Option;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.job.JobDescription;
import org.trunkline.toolkit.job.Words;

/**
 * What {@code --out} names.
 *
 * @param name that of the one file to write, which chooses its format; empty for a folder
 */
record OutputTarget(JobDescription.Output kind, Path path, String name) {

    /** A design's files are all named; a plan has those of several designs. */
    private static final int MOST_NAMED = 20;

    static OutputTarget of(String given, JobDescription.Output kind) {
        Path path = Option.file("out", "", "").parse(List.of(given));
        String name = String.valueOf(path.getFileName());
        boolean folder = kind == JobDescription.Output.FOLDER
                || given.endsWith("/")
                || Files.isDirectory(path)
                || !name.contains(".");
        return new OutputTarget(kind, path, folder ? "" : name);
    }

    Path folder() {
        return name.isEmpty() ? path : Objects.requireNonNullElse(path.getParent(), Path.of("."));
    }

    /** The lines that say where the files are. */
    List<String> written(List<ResultFile> files) {
        List<String> names = files.stream().map(ResultFile::name).toList();
        List<String> others = names.stream().filter(each -> !each.equals(name)).toList();
        String wrote = name.isEmpty()
                ? "Wrote " + Words.some(names) + " in " + path
                : "Wrote " + path + (others.isEmpty() ? "" : ", and beside it " + Words.some(others));
        return switch (kind) {
            case FOLDER ->
                List.of(
                        "",
                        "Wrote " + (names.size() > MOST_NAMED ? Words.some(names) : String.join(", ", names)) + " in "
                                + path);
            case TEMPLATE ->
                List.of(wrote, "Put your network in place of the example, then run: trunkline check " + path);
            case SCENARIO, NONE -> List.of(wrote);
        };
    }
}
