package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.PluginException;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.Usage;
import org.trunkline.api.format.DocumentFormat;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.api.format.SheetFormat;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.PluginHost;
import org.trunkline.api.imports.Importer;
import org.trunkline.api.job.Job;
import org.trunkline.api.job.JobObserver;
import org.trunkline.api.job.JobRequest;
import org.trunkline.api.job.JobResult;
import org.trunkline.api.job.Jobs;

/** Makes a scenario of uploaded files, by {@code trunkline import} if they are another tool's and else by {@code convert}. */
record Uploads(
        Jobs jobs,
        JobOptions options,
        PluginHost host,
        Documents documents,
        Supplier<Optional<Importer>> importer,
        DataFolder folder) {
    static final List<String> COMMANDS = List.of("convert", "import");

    static final String WORKBOOK = "scenario.xlsx";
    private static final String SCENARIO = "scenario.json";

    /** Beside other files, one of this name is their mapping. */
    private static final String MAPPING = "mapping.csv";

    /**
     * Reads the files with the options that are {@code given}.
     *
     * @param named whether the files' names are the sender's
     * @param network the name for tables that state none, if they are a version of a network
     */
    Reading read(Map<String, byte[]> files, Map<String, String> given, boolean named, Optional<String> network) {
        if (files.isEmpty()) {
            throw new BadInputException(
                    "", "No file was sent.", "Send a scenario, as with curl -F file=@network.xlsx.");
        }
        try (ScratchFolder scratch = folder.scratch()) {
            List<Path> paths = new ArrayList<>();
            files.forEach((name, content) -> paths.add(scratch.write(ScratchFolder.plain(name), content)));
            Optional<Path> mapping = paths.stream()
                    .filter(path -> paths.size() > 1 && path.endsWith(MAPPING))
                    .findFirst();
            mapping.ifPresent(paths::remove);
            boolean foreign = isForeign(paths, scratch);
            boolean tables = files.keySet().stream().allMatch(name -> name.matches("(?i).*\\.(csv|tsv|txt)"));
            if (!foreign && !tables && paths.size() > 1) {
                throw new BadInputException(
                        "",
                        "These files do not make one scenario.",
                        "Send one file, a set of CSV files, or a map with its demand matrices.");
            }
            List<Path> sources = foreign || paths.size() == 1 ? paths : List.of(scratch.path());
            String command = foreign ? "import" : "convert";
            List<Option<?>> known = options.offeredBy(command);
            Map<String, List<String>> texts = new LinkedHashMap<>();
            given.forEach(
                    (name, value) -> texts.put(JobOptions.find(known, name).name(), List.of(value)));
            texts.put(
                    foreign ? "files" : JobOptions.SCENARIO,
                    sources.stream().map(Path::toString).toList());
            mapping.ifPresent(file -> texts.put("mapping", List.of(file.toString())));
            Heard heard = new Heard();
            JobResult result = run(command, new OptionValues(texts), heard);
            if (result.faults().isEmpty()) {
                return valid(command, files.keySet(), result, heard, scratch, network);
            }
            Optional<ObjectNode> draft = foreign
                    ? Optional.empty()
                    : draft(sources.get(0), texts, mapping)
                            .map(whole ->
                                    UploadWording.of(scratch, whole, network).named(whole));
            boolean understood =
                    foreign || mapping.isPresent() || draft.isPresent() || (named && isRecognised(sources.get(0)));
            List<Fault> faults = scratch.scrubFaults(result.faults());
            return new Reading.Faulty(
                    command,
                    understood ? faults : UploadWording.withFormats(faults, named),
                    heard.account(scratch),
                    draft);
        }
    }

    private Reading valid(
            String command,
            Set<String> files,
            JobResult result,
            Heard heard,
            ScratchFolder scratch,
            Optional<String> network) {
        byte[] written = written(result, scratch);
        UploadWording wording = UploadWording.of(scratch, Json.read(written), network);
        byte[] document = wording.document(written);
        List<Usage> account = heard.account(scratch);
        try (ScratchFolder output = folder.scratch()) {
            run("check", scenario(output, document), heard);
            List<String> warnings = output.scrub(wording.lines(heard.warnings)).stream()
                    .distinct()
                    .toList();
            return new Reading.Valid(
                    command,
                    describe(
                            Json.read(document),
                            files,
                            wording.lines(result.output().summary()),
                            warnings),
                    document,
                    account);
        }
    }

    /** A valid scenario as a workbook. */
    byte[] workbook(byte[] document) {
        try (ScratchFolder scratch = folder.scratch()) {
            JobResult result =
                    run("convert", scenario(scratch, document).with(Job.OUTPUT_NAME.name(), WORKBOOK), new Heard());
            if (!result.faults().isEmpty()) {
                throw Problem.of(scratch.scrubFaults(result.faults()));
            }
            return written(result, scratch);
        }
    }

    private static OptionValues scenario(ScratchFolder scratch, byte[] document) {
        return OptionValues.NONE.with(
                JobOptions.SCENARIO, scratch.write(SCENARIO, document).toString());
    }

    private static byte[] written(JobResult result, ScratchFolder scratch) {
        if (result.output().files().isEmpty()) {
            throw new Problem(
                    500, scratch.scrub(String.join(" ", result.output().errors())));
        }
        return result.output().files().get(0).bytes();
    }

    /** What jobs say beside their results. */
    private static final class Heard implements JobObserver {
        private final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
        private final List<Usage> account = Collections.synchronizedList(new ArrayList<>());

        @Override
        public void warning(String message) {
            warnings.add(message);
        }

        @Override
        public void usage(Usage usage) {
            account.add(usage);
        }

        /** With the files named as the sender knows them. */
        List<Usage> account(ScratchFolder scratch) {
            return account.stream()
                    .map(part -> new Usage(scratch.scrub(part.source()), part.part(), part.used(), part.meaning()))
                    .toList();
        }
    }

    private JobResult run(String job, OptionValues values, Heard heard) {
        JobResult result = jobs.run(new JobRequest(job, values), heard);
        heard.warnings.addAll(result.output().warnings());
        return result;
    }

    private boolean isForeign(List<Path> files, ScratchFolder scratch) {
        try (Run run = host.open(RunListener.SILENT)) {
            return importer.get()
                    .filter(present -> files.stream().anyMatch(file -> present.recognises(file, run)))
                    .isPresent();
        } catch (BadInputException e) {
            throw new BadInputException(scratch.scrubFaults(e.faults()));
        }
    }

    private static ObjectNode describe(
            ObjectNode scenario, Set<String> files, List<String> summary, List<String> warnings) {
        ObjectNode description = Json.object().put("name", scenario.path("name").asText());
        Stream.of("nodes", "links", "switches", "periods")
                .forEach(part -> description.put(part, scenario.path(part).size()));
        description.set("files", Json.tree(files));
        description.set("summary", Json.tree(summary));
        return description.set("warnings", Json.tree(warnings));
    }

    /** With the options and the mapping of the reading that was refused, or its figures would be in other units. */
    private Optional<ObjectNode> draft(Path source, Map<String, List<String>> texts, Optional<Path> mapping) {
        Map<String, String> given = new LinkedHashMap<>();
        texts.forEach((name, values) -> given.put(name, values.get(0)));
        try (Run run = host.open(RunListener.SILENT)) {
            ReadOptions stated = ReadOptions.parse(given, false);
            ReadOptions all = mapping.map(file -> stated.withMapping(documents.readMapping(file, run)))
                    .orElse(stated);
            return Optional.of(Json.of(documents.read(source, all, run), run));
        } catch (BadInputException | PluginException | Problem | IOException unreadable) {
            return Optional.empty();
        }
    }

    private boolean isRecognised(Path source) {
        try (Run run = host.open(RunListener.SILENT)) {
            for (DocumentFormat format : run.plugins(DocumentFormat.class)) {
                if (format.recognises(source)) {
                    return true;
                }
            }
            for (SheetFormat format : run.plugins(SheetFormat.class)) {
                if (format.recognises(source)) {
                    return true;
                }
            }
            return false;
        } catch (BadInputException | IOException unreadable) {
            return false;
        }
    }
}
