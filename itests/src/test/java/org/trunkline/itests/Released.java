package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Holds today's output to what a release wrote. Output may gain fields, but lose none. */
final class Released {
    static final Path RESOURCES = Trunkline.ROOT.resolve("itests/src/test/resources");

    private Released() {}

    /** The words of a command, in which a word with a slash is an example or one of the tests' resources. */
    static Object[] command(String line, Object... more) {
        Stream<Object> words = Stream.of(line.strip().split(" +"))
                .map(word -> word.contains("/")
                        ? (word.startsWith("examples/") ? Trunkline.ROOT : RESOURCES).resolve(word)
                        : word);
        return Stream.concat(words, Stream.of(more)).toArray();
    }

    /** Every field is still in its place, with a value of the same type. */
    static void assertKeepsFields(JsonNode released, JsonNode today) {
        assertThat(fields(today)).containsAll(fields(released));
    }

    /** Every value is still in its place, and no list has grown. */
    static void assertKeepsValues(JsonNode released, JsonNode today) {
        Map<String, Object> now = values(today);
        values(released)
                .forEach((place, value) -> assertThat(now.get(place)).as(place).isEqualTo(value));
    }

    /** The same for a simulation, whose provenance names the versions of bundles. */
    static void assertKeepsSimulation(String name, Path folder) {
        JsonNode released = Trunkline.json(RESOURCES.resolve("pinned/simulations/" + name + ".json"));
        assertKeepsValues(
                released.withObject("").without("provenance"), Trunkline.json(folder.resolve("simulation.json")));
    }

    private static Set<String> fields(JsonNode document) {
        Set<String> fields = new TreeSet<>();
        values(document)
                .forEach((place, value) -> fields.add(place.replaceAll("\\[\\d+]", "[]") + ": "
                        + value.getClass().getSimpleName()));
        return fields;
    }

    /** Each number, text and truth value by its place, and the length of each list. */
    static Map<String, Object> values(JsonNode document) {
        Map<String, Object> values = new LinkedHashMap<>();
        collect("", document, values);
        return values;
    }

    private static void collect(String place, JsonNode node, Map<String, Object> values) {
        if (node.isObject()) {
            node.properties().forEach(field -> collect(place + "/" + field.getKey(), field.getValue(), values));
        } else if (node.isArray()) {
            values.put(place + " (length)", node.size());
            for (int index = 0; index < node.size(); index++) {
                collect(place + "[" + index + "]", node.get(index), values);
            }
        } else if (node.isNumber()) {
            values.put(place, node.asDouble());
        } else if (node.isBoolean()) {
            values.put(place, node.asBoolean());
        } else if (node.isTextual()) {
            values.put(place, node.asText());
        }
    }
}
