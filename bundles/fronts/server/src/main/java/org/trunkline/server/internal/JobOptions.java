package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Option;
import org.trunkline.api.Spelling;
import org.trunkline.api.job.JobDescription;
import org.trunkline.api.job.Jobs;

/** The jobs and options that the API offers, and their values as JSON. */
record JobOptions(Jobs jobs) {
    /** A study file may name further files, so the server reads it and the job never does. */
    static final String STUDY = Jobs.STUDY.name();

    static final String SCENARIO = "scenario";
    static final String DESIGN = "design";

    /** The jobs that work on a stored scenario. */
    List<String> kinds() {
        return jobs.list().stream()
                .filter(job -> !Uploads.COMMANDS.contains(job.name()))
                .filter(job -> hasScenarioOption(job)
                        || job.parameters().stream()
                                .limit(1)
                                .anyMatch(first -> first.name().equals(SCENARIO)))
                .map(JobDescription::name)
                .toList();
    }

    /** As a job has that can also work without one. */
    private static boolean hasScenarioOption(JobDescription job) {
        return job.option(SCENARIO)
                .filter(option -> option.type() == Option.Type.FILE && !option.isParameter())
                .isPresent();
    }

    /** Whether a request gives it as its field {@code scenario} or {@code design}. */
    static boolean isField(JobDescription job, Option<?> option) {
        return Set.of(SCENARIO, DESIGN).contains(option.name()) && (option.isParameter() || hasScenarioOption(job));
    }

    /** All whose options are listed. The page counts on the built-in ones, even where they are disabled. */
    List<String> commands() {
        return Stream.of(List.of("design", "simulate", "compare"), kinds(), Uploads.COMMANDS)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** What a request may give under "options": all but the files that it gives in other ways. None if the job's feature is disabled. */
    List<Option<?>> offeredBy(String command) {
        boolean upload = Uploads.COMMANDS.contains(command);
        return jobs.find(command).stream()
                .flatMap(job -> job.options().stream()
                        .filter(option -> upload ? !option.type().isFile() : !isField(job, option)))
                .toList();
    }

    static Option<?> find(List<Option<?>> known, String name) {
        return known.stream()
                .filter(option -> option.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "options",
                        "There is no option \"" + name + "\".",
                        Spelling.remedy(
                                name, known.stream().map(Option::name).toList(), Route.BASE + "/options lists them.")));
    }

    /** The value of an option that names no file, as it would stand on the command line. */
    static String text(Option<?> option, JsonNode value) {
        List<JsonNode> items = new ArrayList<>();
        if (value.isArray() && option.type() == Option.Type.LIST) {
            value.forEach(items::add);
        } else {
            items.add(value);
        }
        if (items.isEmpty() || items.stream().anyMatch(item -> !item.isValueNode() || item.isNull())) {
            throw new BadInputException(
                    option.name(),
                    "This value does not fit the option.",
                    switch (option.type()) {
                        case FLAG -> "Give true or false.";
                        case LIST -> "Give a list of one or more names.";
                        default -> "Give a number or a text.";
                    });
        }
        return items.stream().map(JobOptions::text).collect(Collectors.joining(","));
    }

    private static String text(JsonNode item) {
        return item.isDouble() && Double.isFinite(item.doubleValue())
                ? item.decimalValue().stripTrailingZeros().toPlainString()
                : item.asText();
    }
}
