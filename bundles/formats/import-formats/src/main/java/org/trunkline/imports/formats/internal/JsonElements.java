package org.trunkline.imports.formats.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.format.Value;
import org.trunkline.api.imports.Element;
import org.trunkline.toolkit.reading.Texts;

/** Picks the parts of another tool's JSON document. A part of the wrong type is a fault that names its place. */
final class JsonElements {

    private JsonElements() {}

    /** Whether a file that begins with this text is a JSON object, and not one of Trunkline's. */
    static boolean isForeignObject(String head) {
        return head.stripLeading().startsWith("{") && !head.contains("\"trunkline-");
    }

    static Map<String, Value> fields(Value value) {
        if (value instanceof Value.Fields object) {
            return object.fields();
        }
        throw new BadInputException(
                value.place(), "An object is expected here.", "Correct it, or export the file again.");
    }

    static List<Value> items(Value value) {
        if (value instanceof Value.Items list) {
            return list.items();
        }
        throw new BadInputException(value.place(), "A list is expected here.", "Correct it, or export the file again.");
    }

    static Optional<Value> field(Value object, String name) {
        return Optional.ofNullable(fields(object).get(name)).filter(field -> !(field instanceof Value.Nothing));
    }

    static List<Value> items(Value object, String name) {
        return field(object, name).map(JsonElements::items).orElse(List.of());
    }

    static String text(Value object, String name) {
        return field(object, name).map(Texts::of).orElse("");
    }

    static double number(Value value) {
        return Element.number(Texts.of(value), value.place());
    }

    /** An object's fields as attributes. An object within it stands for its id or else its value, and a list for its items. */
    static Map<String, String> attributes(Value object) {
        Map<String, String> attributes = new HashMap<>();
        fields(object).forEach((name, field) -> attributes.put(name, flat(field)));
        // Exports of OpenStreetMap keep a feature's own attributes one level down.
        if (fields(object).get("tags") instanceof Value.Fields tags) {
            tags.fields().forEach((name, field) -> attributes.putIfAbsent(name, flat(field)));
        }
        // An object with an id is another thing, such as a span's node, and has a status of its own.
        fields(object).forEach((outer, field) -> {
            if (field instanceof Value.Fields inner
                    && (outer.matches("attributes|properties")
                            || !inner.fields().containsKey("id"))) {
                addStatuses(inner, attributes);
            }
        });
        return attributes;
    }

    static void addStatuses(Value object, Map<String, String> attributes) {
        fields(object).forEach((name, field) -> {
            if (Statuses.isStatusName(name)) {
                attributes.putIfAbsent(name, flat(field));
            }
        });
    }

    static String flat(Value value) {
        if (value instanceof Value.Fields object) {
            return Stream.of("id", "value", "code", "label", "name")
                    .filter(object.fields()::containsKey)
                    .findFirst()
                    .map(name -> text(object, name))
                    .orElse("{...}");
        }
        return value instanceof Value.Items list
                ? list.items().stream().map(JsonElements::flat).toList().toString()
                : Texts.of(value);
    }

    static Element element(String name, Map<String, String> attributes, Value at) {
        return new Element(name, attributes, List.of(), "", at.place());
    }
}
