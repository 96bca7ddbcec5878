package org.trunkline.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.host.ResultFolders;
import picocli.CommandLine.Option;

/** Where, and in what form, a command's results go. */
final class ResultOutput {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for the results; made if missing.")
    private Path folder;

    Path folder() {
        return folder;
    }

    /** The id of the {@link TableFormat} to write tables in. */
    String tableFormat() {
        return TableFormat.CSV;
    }

    /** Stores the files, and says so. */
    void write(List<ResultFile> files, ResultFolders folders, Terminal terminal) {
        folders.replace(folder, files);
        terminal.print("");
        terminal.print(
                "Wrote " + files.stream().map(ResultFile::name).collect(Collectors.joining(", ")) + " in " + folder);
    }
}
