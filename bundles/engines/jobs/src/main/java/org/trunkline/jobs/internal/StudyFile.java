package org.trunkline.jobs.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Spelling;
import org.trunkline.api.design.Study;
import org.trunkline.api.format.TextFiles;
import org.trunkline.api.job.JobDescription;

/** A study file as the defaults of one job. The options of other jobs are passed over. */
final class StudyFile {
    /** These differ from run to run, or act before any file is read. */
    private static final Set<String> FLAGS_ONLY = Set.of("out", "study", "plugins", "help", "verbose");

    static final StudyFile NONE = new StudyFile(Map.of(), Map.of());

    private final Map<String, List<String>> values;
    private final Map<String, String> placeOfFlag;

    private StudyFile(Map<String, List<String>> values, Map<String, String> placeOfFlag) {
        this.values = values;
        this.placeOfFlag = placeOfFlag;
    }

    /**
     * Reads the values that the file gives for this job.
     *
     * @param given the values of the request, which win over the file's
     * @param all the jobs whose options may stand in the file
     * @throws BadInputException with every fault of the file
     */
    static StudyFile read(Path file, JobDescription job, OptionValues given, List<JobDescription> all) {
        SortedSet<String> known = all.stream()
                .flatMap(each -> each.options().stream())
                .filter(option -> !option.isParameter())
                .map(Option::name)
                .collect(Collectors.toCollection(TreeSet::new));
        Map<String, List<String>> values = new LinkedHashMap<>();
        Map<String, String> placeOfFlag = new HashMap<>();
        List<Fault> faults = new ArrayList<>();
        parse(file).settings().forEach((name, setting) -> {
            if (FLAGS_ONLY.contains(name)) {
                faults.add(new Fault(
                        setting.place(),
                        "A study file cannot set \"" + name + "\".",
                        "Give --" + name + " on the command line."));
            } else if (!known.contains(name)) {
                faults.add(new Fault(
                        setting.place(),
                        "There is no option \"" + name + "\".",
                        Spelling.remedy(name, known, "See 'trunkline " + job.name() + " --help'.")));
            } else {
                if (!given.texts().containsKey(name)) {
                    placeOfFlag.put("--" + name, setting.place());
                }
                try {
                    job.option(name)
                            .filter(option -> !option.isParameter())
                            .ifPresent(option -> values.put(name, texts(option, setting.value(), file)));
                } catch (BadInputException e) {
                    e.faults()
                            .forEach(fault -> faults.add(new Fault(setting.place(), fault.problem(), fault.remedy())));
                }
            }
        });
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return new StudyFile(values, placeOfFlag);
    }

    Map<String, List<String>> values() {
        return values;
    }

    /** A job blames a flag for a value that does not fit the scenario, but the user may have typed a line of this file. */
    Fault locate(Fault fault) {
        return new Fault(placeOfFlag.getOrDefault(fault.place(), fault.place()), fault.problem(), fault.remedy());
    }

    private static Study parse(Path file) {
        try {
            return Study.parse(
                    TextFiles.unicode(TextFiles.bytes(file))
                            .orElseThrow(() -> new BadInputException(
                                    file.toString(), "This is not Unicode text.", "Save it as UTF-8.")),
                    file.toString());
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private static List<String> texts(Option<?> option, String value, Path file) {
        if (value.isEmpty() && option.type() != Option.Type.FLAG) {
            throw new BadInputException("", "The value is missing.", "Give one, or remove the line.");
        }
        List<String> texts = option.type().isRepeatable()
                ? Arrays.stream(value.split(",")).map(String::strip).toList()
                : List.of(value.isEmpty() ? "true" : value);
        option.parse(texts);
        return option.type().isFile()
                ? texts.stream()
                        .map(name -> file.resolveSibling(name).toString())
                        .toList()
                : texts;
    }
}
