package org.trunkline.documents.internal;

import java.util.List;
import java.util.Optional;
import org.trunkline.api.format.Value;

/** Reads the leading digits of telephone numbers, each of which has one owner. */
final class Prefixes {
    private final Faults faults;
    private final String owner;
    private final UniqueKeys<String> given;

    Prefixes(Faults faults, String owner) {
        this.faults = faults;
        this.owner = owner;
        given = new UniqueKeys<>(faults);
    }

    List<String> read(Entry entry) {
        return entry.optionalItems("prefixes").stream()
                .flatMap(field -> prefix(field).stream())
                .toList();
    }

    private Optional<String> prefix(Value field) {
        Optional<String> text = faults.text(field);
        if (text.isPresent() && !text.get().matches("\\+?[0-9]{1,32}")) {
            faults.add(
                    field,
                    "The prefix " + Faults.quote(field) + " is not a run of digits.",
                    "Give digits only, such as \"1212\".");
            return Optional.empty();
        }
        return text.map(digits -> digits.replace("+", ""))
                .filter(digits -> given.add(
                        digits, field, "The prefix \"" + digits + "\"", "Give each prefix to one " + owner + "."));
    }
}
