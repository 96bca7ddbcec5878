package org.trunkline.imports.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.Run;
import org.trunkline.api.format.TextFiles;
import org.trunkline.api.host.Documents;
import org.trunkline.api.imports.ImportOptions;
import org.trunkline.api.imports.Importer;
import org.trunkline.api.imports.NetworkFormat;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.reading.Mapping;

/** Imports with whichever formats the run has. */
@Component
public final class PluginImporter implements Importer {
    private final Documents documents;

    @Activate
    public PluginImporter(@Reference Documents documents) {
        this.documents = documents;
    }

    @Override
    public boolean recognises(Path file, Run run) {
        try {
            return format(file, run).isPresent();
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    @Override
    public Result convert(List<Path> files, ImportOptions options, Run run) {
        ImportLog log = new ImportLog();
        try {
            return convert(files, options, run, log);
        } finally {
            log.usage().forEach(run.listener()::usage);
        }
    }

    private Result convert(List<Path> files, ImportOptions options, Run run, ImportLog log) {
        List<SourceFile> sources =
                files.stream().map(file -> read(file, options, run, log)).toList();
        List<SourceFile> combined = DrawnMap.combine(sources, options, log);
        // What --largest-part leaves out does not count, within the bound that holds for any drawn map.
        combined.stream()
                .filter(source -> !options.largestPart()
                        || source.network().links().isEmpty()
                        || source.network().nodes().size()
                                        + source.network().links().size()
                                > 3 * Limits.FEATURES)
                .forEach(SourceFile::requireWithinLimits);
        // Through the rules of every scenario, so that what is written can be read.
        Scenario scenario =
                documents.scenario(documents.describe(new Conversion(sources, combined, options, log).scenario()));
        documents.doubts(scenario).forEach(log::warning);
        return new Result(scenario, log.account(), log.assumptions(), log.usage());
    }

    private static SourceFile read(Path file, ImportOptions options, Run run, ImportLog log) {
        run.throwIfCancelled();
        try {
            if (Files.size(file) == 0) {
                throw new BadInputException(file.toString(), "The file is empty.", "Copy or export it again.");
            }
            NetworkFormat format = format(file, run)
                    .orElseThrow(
                            () -> new BadInputException(
                                    file.toString(),
                                    "This is in none of the formats that can be imported: "
                                            + run.plugins(NetworkFormat.class).stream()
                                                    .map(NetworkFormat::id)
                                                    .collect(Collectors.joining(", "))
                                            + ".",
                                    "A workbook, a folder of CSV files, and a scenario in JSON or YAML need no import: give them to 'design' or 'convert'."));
            SourceFile source = new SourceFile(
                    file,
                    UnstatedConventions.resolve(
                            format.read(file, options, log),
                            new Mapping(options.mapping().stream().toList()),
                            log));
            log.tell("Read " + file + " (" + format.id() + "): " + source.summary() + ".");
            return source;
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private static Optional<NetworkFormat> format(Path file, Run run) throws IOException {
        String head = Files.isDirectory(file) ? "" : TextFiles.head(file);
        return run.plugins(NetworkFormat.class).stream()
                .filter(format -> format.recognises(head))
                .findFirst();
    }
}
