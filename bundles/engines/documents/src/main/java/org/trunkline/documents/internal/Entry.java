package org.trunkline.documents.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Spelling;
import org.trunkline.api.format.Value;
import org.trunkline.model.CallClass;
import org.trunkline.model.Pair;

/**
 * One object of a document, read field by field. What is missing or wrong is noted as a fault and comes
 * back empty, so that reading goes on.
 */
final class Entry {
    private final Value value;
    private final Map<String, Value> fields;
    private final Faults faults;
    private final boolean strict;

    /** Fields that a fault already accounts for, as misspelt or as part of something that is no object. */
    private final Set<String> excused = new HashSet<>();

    /** A strict entry refuses any unknown field; a lenient one only what looks like a misspelling. */
    Entry(Value value, Faults faults, boolean strict, String... known) {
        this(value, faults, strict, Map.of(), known);
    }

    /** @param inParts for a field that belongs in one of the entry's own objects, the name of that object */
    Entry(Value value, Faults faults, boolean strict, Map<String, String> inParts, String... known) {
        this.value = value;
        this.faults = faults;
        this.strict = strict;
        List<String> names = List.of(known);
        if (value instanceof Value.Fields object) {
            fields = object.fields();
        } else {
            fields = Map.of();
            excused.addAll(names);
            faults.add(
                    value,
                    "An object is expected, not " + Faults.quote(value) + ".",
                    "Give { } with the fields " + String.join(", ", names) + ".");
        }
        List<String> absent =
                names.stream().filter(name -> !fields.containsKey(name)).toList();
        for (Map.Entry<String, Value> field : fields.entrySet()) {
            if (inParts.containsKey(field.getKey())) {
                excused.add(field.getKey());
                faults.add(
                        field.getValue(),
                        "The field \"" + field.getKey() + "\" is in the wrong place.",
                        "Move it into \"" + inParts.get(field.getKey()) + "\".");
            } else if (!names.contains(field.getKey())) {
                Optional<String> meant = Spelling.nearest(field.getKey(), absent);
                meant.ifPresent(excused::add);
                if (strict || meant.isPresent()) {
                    faults.add(
                            field.getValue(),
                            "The field " + Faults.quote(Value.of(field.getKey())) + " is unknown.",
                            Spelling.remedy(field.getKey(), meant.map(List::of).orElse(names), "Remove it."));
                }
            }
        }
    }

    /** Stops at once unless the document is an object that says it is in this format, or says nothing. */
    static void requireFormat(Value document, String format) {
        if (!(document instanceof Value.Fields object)) {
            throw new BadInputException(
                    document.place(),
                    "The document is " + Faults.quote(document) + ".",
                    "Give an object whose format is \"" + format + "\".");
        }
        Value stated = object.fields().get("format");
        if (stated != null && !(stated instanceof Value.Text text && text.text().equals(format))) {
            throw new BadInputException(
                    stated.place(),
                    "The format is " + Faults.quote(stated) + ", but \"" + format + "\" is expected here.",
                    remedyFor(stated));
        }
    }

    private static String remedyFor(Value format) {
        return switch (format instanceof Value.Text text ? text.text() : "") {
            case DesignReader.FORMAT -> "This file is a design. Give the scenario here; a design comes after it.";
            case ScenarioReader.FORMAT -> "This file is a scenario. Give a design.json here.";
            default -> "Check that it is the right file, and that a newer Trunkline did not write it.";
        };
    }

    Value value() {
        return value;
    }

    void fault(String problem, String remedy) {
        faults.add(value, problem, remedy);
    }

    Optional<Value> optional(String name) {
        return Optional.ofNullable(fields.get(name)).filter(field -> !(field instanceof Value.Nothing));
    }

    /** Whether the user gave the field, rightly or not. */
    boolean mentions(String name) {
        return optional(name).isPresent() || excused.contains(name);
    }

    Optional<Value> required(String name) {
        if (!mentions(name)) {
            // A null, or an empty cell, has a place of its own.
            faults.add(fields.getOrDefault(name, value), "The field \"" + name + "\" is missing.", "Add it.");
        }
        return optional(name);
    }

    String text(String name) {
        return required(name).flatMap(faults::text).orElse("");
    }

    String text(String name, String otherwise) {
        return optional(name).flatMap(faults::text).orElse(otherwise);
    }

    List<String> texts(String name) {
        return optionalItems(name).stream()
                .flatMap(item -> faults.text(item).stream())
                .toList();
    }

    double number(String name, Range range) {
        required(name);
        return optionalNumber(name, range).orElse(0);
    }

    OptionalDouble optionalNumber(String name, Range range) {
        return optional(name).map(field -> faults.number(field, range)).orElse(OptionalDouble.empty());
    }

    OptionalInt optionalCount(String name, int most, String what) {
        return optionalCount(name, Range.count(most, what));
    }

    OptionalInt optionalCount(String name, Range range) {
        return optionalNumber(name, range).stream()
                .mapToInt(count -> (int) count)
                .findFirst();
    }

    /** One of a few words, in any letter case; empty if the field is left out or wrong. */
    <T> Optional<T> word(String name, List<T> choices, Function<T, String> spelling) {
        Optional<Value> field = optional(name);
        String given =
                field.orElse(null) instanceof Value.Text text ? text.text().strip() : "";
        Optional<T> found = choices.stream()
                .filter(choice -> spelling.apply(choice).equalsIgnoreCase(given))
                .findFirst();
        if (field.isPresent() && found.isEmpty()) {
            List<String> words = choices.stream()
                    .map(choice -> "\"" + spelling.apply(choice) + "\"")
                    .toList();
            int last = words.size() - 1;
            faults.add(
                    field.get(),
                    "The " + name + " " + Faults.quote(field.get()) + " is unknown.",
                    "Give " + String.join(", ", words.subList(0, last)) + " or " + words.get(last) + ".");
        }
        return found;
    }

    /** The entry's id, if it is sound and new. */
    Optional<String> id(UniqueKeys<String> register, String kind) {
        return required("id")
                .flatMap(field -> faults.name(field)
                        .filter(id -> register.add(
                                id, field, "The id \"" + id + "\"", "Give each " + kind + " an id of its own.")));
    }

    /** The names in a list that are known, each once. */
    List<String> references(String name, String kind, Set<String> known) {
        return optionalItems(name).stream()
                .flatMap(item -> faults.reference(item, kind, known).stream())
                .distinct()
                .toList();
    }

    /** The class of calls in the field {@code class} of a result. */
    String callClass() {
        return text("class", CallClass.ORDINARY);
    }

    Optional<String> optionalText(String name) {
        return optional(name).flatMap(faults::text);
    }

    boolean truth(String name, boolean otherwise) {
        Optional<Value> field = optional(name);
        if (field.isPresent() && field.get() instanceof Value.Truth truth) {
            return truth.truth();
        }
        field.ifPresent(wrong -> faults.add(
                wrong,
                Faults.quote(wrong) + " is neither true nor false.",
                "Give true or false, without quotes; in a table, yes or no."));
        return otherwise;
    }

    List<Value> items(String name) {
        required(name);
        return optionalItems(name);
    }

    List<Value> optionalItems(String name) {
        return optional(name).map(faults::items).orElse(List.of());
    }

    /** An object in a field; one without fields if the field is left out. */
    Entry child(String name, String... known) {
        return entry(optional(name).orElseGet(() -> new Value.Fields(Map.of(), value.place())), known);
    }

    /** An object within this one, read as strictly. */
    Entry entry(Value item, String... known) {
        return new Entry(item, faults, strict, known);
    }

    /** The switches in the fields {@code a} and {@code b}. */
    Optional<Pair> pair(Set<String> switches) {
        return pair(switches, "switch");
    }

    Optional<Pair> pair(Set<String> ends, String kind) {
        Optional<String> a = required("a").flatMap(field -> faults.reference(field, kind, ends));
        Optional<String> b = required("b").flatMap(field -> faults.reference(field, kind, ends));
        if (a.isEmpty() || b.isEmpty()) {
            return Optional.empty();
        }
        if (a.equals(b)) {
            fault(
                    "Both ends are the " + kind + " \"" + a.get() + "\".",
                    "Name two different switches; calls within a switch need no trunk.");
            return Optional.empty();
        }
        return Optional.of(new Pair(a.get(), b.get()));
    }
}
