package org.trunkline.server.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What differs between two valid scenarios, in sentences. */
final class ScenarioChanges {
    /** Of each kind of entry, so that a pasted matrix does not bury a new link. */
    private static final int MOST_LINES = 25;

    private static final int LONGEST_VALUE = 80;

    private static final List<Part> PARTS = List.of(
            new Part("nodes", "node", "nodes"),
            new Part("switches", "switch", "switches"),
            new Part("destinations", "destination", "destinations"),
            new Part("links", "link", "links"),
            new Part("riskGroups", "risk group", "risk groups"),
            new Part("trunkGroups", "allowed trunk group", "allowed trunk groups"),
            new Part("classes", "class", "classes"),
            new Part("demands", "demand", "demands"),
            new Part("surges", "surge", "surges"));

    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("gos.normal", "normal target"),
            Map.entry("gos.failure", "target if hit"),
            Map.entry("gos.failureFor", "pairs that get the target if hit"),
            Map.entry("costs.port", "port price"),
            Map.entry("costs.trunkPerDistance", "trunk price by distance"),
            Map.entry("costs.circuitPerDistance", "circuit price by distance"),
            Map.entry("costs.per", "term of the prices"),
            Map.entry("costs.minutesPerErlang", "billed minutes for an erlang"),
            Map.entry("a", "first end"),
            Map.entry("b", "second end"),
            Map.entry("lon", "longitude"),
            Map.entry("lat", "latitude"));

    /** A list whose entries have an id, or else are pairs. */
    private record Part(String field, String one, String many) {}

    private ScenarioChanges() {}

    static List<String> between(ObjectNode before, ObjectNode after) {
        List<String> lines = new ArrayList<>();
        PARTS.forEach(part -> lines.addAll(entries(part, before.path(part.field()), after.path(part.field()))));
        if (!classesInCommon(before, after).equals(classesInCommon(after, before))) {
            lines.add("Changed the order of urgency to "
                    + String.join(", ", after.path("classes").findValuesAsText("id")) + ".");
        }
        Set<String> lists = PARTS.stream().map(Part::field).collect(Collectors.toSet());
        fields("", before, after, lists).forEach(change -> lines.add("Changed the " + change + "."));
        return lines;
    }

    private static List<String> classesInCommon(ObjectNode inOrder, ObjectNode other) {
        return inOrder.path("classes").findValuesAsText("id").stream()
                .filter(other.path("classes").findValuesAsText("id")::contains)
                .toList();
    }

    private static List<String> entries(Part part, JsonNode before, JsonNode after) {
        Map<List<String>, JsonNode> old = byKey(before);
        List<String> lines = new ArrayList<>();
        byKey(after).forEach((key, entry) -> {
            JsonNode was = old.remove(key);
            if (was == null) {
                lines.add("Added the " + title(part, entry) + ".");
            } else if (!was.equals(entry)) {
                List<String> changes = fields("", was, entry, entry.has("id") ? Set.of() : Set.of("a", "b"));
                if (!changes.isEmpty()) {
                    lines.add(
                            "Changed the " + part.one() + " " + name(entry) + ": " + String.join("; ", changes) + ".");
                }
            }
        });
        old.values().forEach(entry -> lines.add("Removed the " + title(part, entry) + "."));
        return lines.size() <= MOST_LINES + 1
                ? lines
                : Stream.concat(
                                lines.stream().limit(MOST_LINES),
                                Stream.of("Added, changed or removed " + (lines.size() - MOST_LINES) + " more "
                                        + part.many() + "."))
                        .toList();
    }

    private static Map<List<String>, JsonNode> byKey(JsonNode entries) {
        Map<List<String>, JsonNode> map = new LinkedHashMap<>();
        entries.forEach(entry -> map.put(
                entry.has("id")
                        ? List.of(entry.get("id").asText())
                        : Stream.concat(
                                        ends(entry),
                                        Stream.of(entry.path("class").asText()))
                                .toList(),
                entry));
        return map;
    }

    private static Stream<String> ends(JsonNode entry) {
        return Stream.of("a", "b").map(end -> entry.path(end).asText()).sorted();
    }

    private static String name(JsonNode entry) {
        return entry.has("id")
                ? entry.get("id").asText()
                : ends(entry).collect(Collectors.joining(" – "))
                        + (entry.has("class") ? " (" + entry.get("class").asText() + ")" : "");
    }

    private static String title(Part part, JsonNode entry) {
        return (entry.has("status") ? entry.get("status").asText() + " " : "") + part.one() + " "
                + name(entry)
                + (entry.has("id") && entry.has("a")
                        ? " between " + entry.path("a").asText() + " and "
                                + entry.path("b").asText()
                        : "");
    }

    /** Each as "length from 100 to 120". */
    private static List<String> fields(String prefix, JsonNode before, JsonNode after, Set<String> passedOver) {
        Set<String> names = new LinkedHashSet<>();
        Stream.of(after, before).forEach(side -> side.fieldNames().forEachRemaining(names::add));
        names.removeAll(passedOver);
        List<String> changes = new ArrayList<>();
        for (String name : names) {
            JsonNode old = before.path(name);
            JsonNode now = after.path(name);
            String path = prefix + name;
            if (old.isObject() || now.isObject()) {
                changes.addAll(fields(path + ".", old, now, Set.of()));
            } else if (!old.equals(now)) {
                String values = " from " + words(path, old) + " to " + words(path, now);
                changes.add(NAMES.getOrDefault(
                                path, path.replaceAll("\\.|(?=[A-Z])", " ").toLowerCase(Locale.ROOT))
                        + (values.length() > 2 * LONGEST_VALUE ? "" : values));
            }
        }
        return changes;
    }

    private static String words(String path, JsonNode value) {
        if (value.isContainerNode()) {
            return value.valueStream()
                    .map(item -> words(path, item))
                    .collect(Collectors.joining(value.isArray() ? " / " : " "));
        }
        if (value.isNumber()) {
            boolean share = path.startsWith("gos.");
            return value.decimalValue()
                            .movePointRight(share ? 2 : 0)
                            .stripTrailingZeros()
                            .toPlainString()
                    + (share ? "%" : "");
        }
        if (value.isMissingNode()) {
            return switch (path) {
                case "status" -> "built";
                case "transit" -> "true";
                case "external", "duringFailures" -> "false";
                case "transport" -> "circuits";
                case "class" -> "ordinary";
                case "gos.failureFor" -> "hit";
                case "mostTransits" -> "1";
                default -> "none";
            };
        }
        return value.asText();
    }
}
