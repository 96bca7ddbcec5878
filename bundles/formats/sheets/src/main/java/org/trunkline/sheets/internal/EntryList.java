package org.trunkline.sheets.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.trunkline.api.format.Value;
import org.trunkline.toolkit.reading.Texts;

/** A document's list of objects, in the making. */
final class EntryList {
    private final String place;
    private final List<Draft> drafts = new ArrayList<>();

    private record Draft(Map<String, Value> fields, String place) {}

    EntryList(String place) {
        this.place = place;
    }

    /** An object for each name in the cells, with the id as it is first spelt. */
    static EntryList named(List<Cell> cells, String place) {
        EntryList entries = new EntryList(place);
        Set<String> seen = new HashSet<>();
        cells.stream()
                .filter(cell -> seen.add(Texts.folded(cell.text())))
                .forEach(cell -> entries.add(cell.place()).put("id", cell.name()));
        return entries;
    }

    /** Adds an object, and returns its fields to be filled in. */
    Map<String, Value> add(String at) {
        Map<String, Value> fields = new LinkedHashMap<>();
        drafts.add(new Draft(fields, at));
        return fields;
    }

    /** Goes through the objects, each with its id. */
    void forEach(BiConsumer<String, Map<String, Value>> action) {
        drafts.forEach(draft ->
                action.accept(draft.fields().get("id") instanceof Value.Text id ? id.text() : "", draft.fields()));
    }

    boolean isEmpty() {
        return drafts.isEmpty();
    }

    NameIndex ids() {
        return new NameIndex(drafts.stream()
                .map(draft -> draft.fields().get("id") instanceof Value.Text id ? id.text() : "")
                .toList());
    }

    void putUnlessEmpty(Value.Builder document, String name) {
        if (!isEmpty()) {
            document.put(name, value());
        }
    }

    Value value() {
        return new Value.Items(
                drafts.stream()
                        .<Value>map(draft -> new Value.Fields(draft.fields(), draft.place()))
                        .toList(),
                place);
    }
}
