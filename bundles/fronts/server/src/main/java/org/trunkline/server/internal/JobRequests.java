package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Option;
import org.trunkline.api.Spelling;
import org.trunkline.api.design.Study;
import org.trunkline.api.host.server.Store;

/** Reads a request for a job. Every file that the job will read is fetched or decoded here, and named by the server. */
record JobRequests(Store store, JobOptions options, JobRunner runner) {

    private static final int LONGEST_ARGUMENT = 100_000;
    private static final String DESIGN = JobOptions.DESIGN;
    private static final String DESIGN_FORMS =
            "Give the id of a job that made a design, or {\"name\": \"design.json\", \"text\": ...} to upload one.";

    JobInput read(ObjectNode body, Caller caller) {
        Json.requireOnly(body, "", List.of("kind", "scenario", DESIGN, "options", "label", "timeoutSeconds"));
        String kind = body.path("kind").asText("");
        List<String> kinds = options.kinds();
        if (!kinds.contains(kind)) {
            throw new BadInputException(
                    "kind", "\"" + kind + "\" is no kind of job.", Spelling.remedy(kind, kinds, ""));
        }
        String scenario = body.path("scenario").asText("");
        Map<String, byte[]> inputs = new HashMap<>();
        inputs.put(
                "scenario.json",
                store.scenarioDocument(scenario)
                        .orElseThrow(() -> new BadInputException(
                                "scenario",
                                scenario.isEmpty()
                                        ? "The job names no scenario."
                                        : "There is no scenario \"" + scenario + "\".",
                                "Upload one, and give its id.")));
        ObjectNode request = Json.object().put("author", caller.name());
        describe(body, request);
        ArrayNode arguments = request.putArray("arguments").add(JobInput.HERE + "scenario.json");
        Optional<Option<?>> takesDesign = options.jobs()
                .find(kind)
                .flatMap(job -> job.option(DESIGN).filter(option -> JobOptions.isField(job, option)));
        if (takesDesign.isEmpty() && body.hasNonNull(DESIGN)) {
            throw new BadInputException(
                    DESIGN,
                    "A job of the kind \"" + kind + "\" takes no design.",
                    "To build on one, give the option \"existing\".");
        }
        if (body.hasNonNull(DESIGN) || takesDesign.filter(Option::isRequired).isPresent()) {
            arguments.add(file(DESIGN, DESIGN, body.path(DESIGN), inputs));
            request.set(DESIGN, shown(body.path(DESIGN)));
        }

        List<Option<?>> known = options.offeredBy(kind);
        ObjectNode shown = request.putObject("options");
        chosen(body.path("options"), known).forEach((name, value) -> {
            Option<?> option = JobOptions.find(known, name);
            texts(option, value, inputs).forEach(text -> arguments.add("--" + name + "=" + text));
            shown.set(name, option.type().isFile() ? shown(value) : value);
        });

        JobInput task = new JobInput(scenario, kind, request, inputs);
        request.put(JobInput.SHORT, runner.validate(task));
        return task;
    }

    private List<String> texts(Option<?> option, JsonNode value, Map<String, byte[]> inputs) {
        String name = option.name();
        String folder = (option.isConfidential() ? JobInput.CONFIDENTIAL : "") + name;
        if (option.type() == Option.Type.FILES && value.isArray()) {
            return IntStream.range(0, value.size())
                    .mapToObj(index -> file(name, folder + "/" + (index + 1), value.get(index), inputs))
                    .toList();
        }
        return List.of(
                option.type().isFile()
                        ? file(name, folder, value, inputs)
                        : plain(name, JobOptions.text(option, value)));
    }

    private static String plain(String name, String argument) {
        if (argument.contains(JobInput.HERE) || argument.length() > LONGEST_ARGUMENT) {
            throw new BadInputException(
                    name,
                    "The value is too long, or has a null character.",
                    "Give what the option takes on the command line.");
        }
        return argument;
    }

    private static void describe(ObjectNode body, ObjectNode request) {
        if (body.hasNonNull("label")) {
            if (!body.get("label").isTextual()) {
                throw new BadInputException("label", "This is no text.", "Give a name to show, in quotes.");
            }
            request.put("label", Annotations.requireLabel(body.get("label").asText()));
        }
        if (body.hasNonNull("timeoutSeconds")) {
            JsonNode seconds = body.get("timeoutSeconds");
            if (!seconds.isInt() || seconds.intValue() < 1) {
                throw new BadInputException(
                        "timeoutSeconds", "This is out of range.", "Give a whole number, 1 or more.");
            }
            request.set("timeoutSeconds", seconds);
        }
    }

    /** The options given, over those of the study if there is one. */
    private Map<String, JsonNode> chosen(JsonNode given, List<Option<?>> known) {
        if (!given.isObject() && !given.isMissingNode() && !given.isNull()) {
            throw new BadInputException(
                    "options", "This is not an object.", "Give one such as {\"method\": \"diverse\"}.");
        }
        Map<String, JsonNode> chosen = new LinkedHashMap<>();
        if (given.hasNonNull(JobOptions.STUDY)) {
            chosen.putAll(study(given.get(JobOptions.STUDY), known, given));
        }
        given.properties().stream()
                .filter(option ->
                        !option.getValue().isNull() && !option.getKey().equals(JobOptions.STUDY))
                .forEach(option -> chosen.put(option.getKey(), option.getValue()));
        return chosen;
    }

    /** As on the command line, the options of other commands are passed over. */
    private Map<String, JsonNode> study(JsonNode study, List<Option<?>> known, JsonNode given) {
        if (!study.path("text").isTextual()) {
            throw new BadInputException(
                    JobOptions.STUDY, "A study must be uploaded.", "Give {\"text\": \"module = 24\"}.");
        }
        Json.requireOnly(study, JobOptions.STUDY, List.of("name", "text"));
        List<Option<?>> all = options.commands().stream()
                .flatMap(kind -> options.offeredBy(kind).stream())
                .toList();
        Map<String, JsonNode> values = new LinkedHashMap<>();
        Study.parse(study.get("text").asText(), JobOptions.STUDY).settings().forEach((name, setting) -> {
            Option<?> option = JobOptions.find(all, name);
            if (known.stream().noneMatch(each -> each.name().equals(name)) || given.hasNonNull(name)) {
                return;
            }
            values.put(
                    name,
                    Json.tree(
                            switch (option.type()) {
                                case FILE, FILES ->
                                    throw new BadInputException(
                                            setting.place(),
                                            "On the server a study cannot name a file.",
                                            "Give \"" + name + "\" as an option of the job.");
                                case FLAG -> setting.value().isEmpty() ? "true" : setting.value();
                                case LIST -> setting.value().replaceAll("\\s*,\\s*", ",");
                                case VALUE -> setting.value();
                            }));
        });
        return values;
    }

    /** Adds an upload or a job's result to the inputs, in this folder, and returns the argument that names it. */
    private String file(String place, String folder, JsonNode reference, Map<String, byte[]> inputs) {
        Json.requireOnly(reference, place, List.of("job", "file", "name", "text", "base64"));
        String name;
        byte[] content;
        if (reference.isTextual() || reference.has("job")) {
            String job = reference.isTextual()
                    ? reference.asText()
                    : reference.get("job").asText();
            String file = reference.path("file").asText("design.json");
            content = store.result(job, file)
                    .orElseThrow(() -> new BadInputException(
                            place, "No finished job \"" + job + "\" has a file \"" + file + "\".", DESIGN_FORMS));
            name = file;
        } else {
            name = reference.path("name").asText("design.json");
            content = uploaded(place, reference);
        }
        String input = folder + "/" + ScratchFolder.plain(name);
        inputs.put(input, content);
        return JobInput.HERE + input;
    }

    private static byte[] uploaded(String place, JsonNode reference) {
        if (reference.path("text").isTextual()) {
            return reference.get("text").asText().getBytes(StandardCharsets.UTF_8);
        }
        if (!reference.path("base64").isTextual()) {
            throw new BadInputException(place, "The file is missing.", DESIGN_FORMS);
        }
        try {
            return Base64.getMimeDecoder().decode(reference.get("base64").asText());
        } catch (IllegalArgumentException e) {
            throw new BadInputException(place, "This is not Base64.", "Encode the file again.");
        }
    }

    /** A reference without the content of an upload. */
    private static JsonNode shown(JsonNode reference) {
        if (reference.isArray()) {
            return Json.tree(reference.valueStream().map(JobRequests::shown).toList());
        }
        if (reference instanceof ObjectNode fields && !fields.has("job")) {
            return Json.object().put("name", fields.path("name").asText("design.json"));
        }
        return reference instanceof ObjectNode fields ? fields.deepCopy().retain("job", "file") : reference;
    }
}
