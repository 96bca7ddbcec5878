package org.trunkline.documents.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.Spelling;
import org.trunkline.api.format.Value;

/** Reads single values, and collects what is wrong with them so that a user sees every fault at once. */
final class Faults {
    private static final int LONGEST_QUOTED = 60;
    private static final int MOST = 1000;

    private final List<Fault> found = new ArrayList<>();

    void add(Value at, String problem, String remedy) {
        found.add(new Fault(at.place(), problem, remedy));
        if (found.size() == MOST) {
            found.add(new Fault("", "Reading stopped after " + MOST + " faults.", "Correct these and try again."));
            throwIfAny();
        }
    }

    int count() {
        return found.size();
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            // A heading of a matrix is read once for each of its cells.
            throw new BadInputException(found.stream().distinct().toList());
        }
    }

    Optional<String> text(Value value) {
        if (value instanceof Value.Text text) {
            return Optional.of(text.text());
        }
        if (value instanceof Value.Numeral numeral
                && numeral.number() == Math.rint(numeral.number())
                && Math.abs(numeral.number()) < 1e15) {
            return Optional.of(numeral.plain());
        }
        add(value, "Text is expected, not " + quote(value) + ".", "Give text, in quotes.");
        return Optional.empty();
    }

    /** A name that is fit to be referred to, and to be shown. */
    Optional<String> name(Value value) {
        Optional<String> text = text(value);
        if (text.isPresent() && (text.get().isBlank() || text.get().chars().anyMatch(Character::isISOControl))) {
            add(
                    value,
                    "The name " + quote(value) + " is blank or has a control character.",
                    "Give a name of visible characters.");
            return Optional.empty();
        }
        return text;
    }

    /** A name from {@code known}. */
    Optional<String> reference(Value value, String kind, Set<String> known) {
        Optional<String> name = text(value);
        if (name.isPresent() && !known.contains(name.get())) {
            add(
                    value,
                    "The scenario has no " + kind + " " + quote(value) + ".",
                    Spelling.remedy(name.get(), known, "Correct the name, or add that " + kind + "."));
            return Optional.empty();
        }
        return name;
    }

    OptionalDouble number(Value value, Range range) {
        if (value instanceof Value.Numeral numeral && range.accepts().test(numeral.number())) {
            // Adding zero turns -0 into 0.
            return OptionalDouble.of(numeral.number() + 0.0);
        }
        boolean numeric = value instanceof Value.Numeral numeral && !Double.isNaN(numeral.number());
        add(
                value,
                numeric ? quote(value) + " is out of range." : "A number is expected, not " + quote(value) + ".",
                "Give " + range.wanted()
                        + (value instanceof Value.Text text && text.text().matches("-?\\d+(\\.\\d+)?")
                                ? ", without quotes."
                                : "."));
        return OptionalDouble.empty();
    }

    List<Value> items(Value value) {
        if (value instanceof Value.Items list) {
            return list.items();
        }
        add(value, "A list is expected, not " + quote(value) + ".", "Put the entries in [ ].");
        return List.of();
    }

    /** A list with one number for each period. */
    List<Double> byPeriod(Value field, int periods, Range range) {
        List<Value> items = items(field);
        if (periods > 0 && field instanceof Value.Items && items.size() != periods) {
            add(
                    field,
                    "The list has " + items.size() + (items.size() == 1 ? " value" : " values")
                            + ", but the scenario has " + periods + (periods == 1 ? " period." : " periods."),
                    "Give one value for each period, in their order.");
        }
        return items.stream().map(item -> number(item, range).orElse(0)).toList();
    }

    static String quote(Value value) {
        if (value instanceof Value.Text text) {
            return "\""
                    + (text.text().length() > LONGEST_QUOTED
                            ? text.text().substring(0, LONGEST_QUOTED) + "..."
                            : text.text())
                    + "\"";
        }
        if (value instanceof Value.Numeral numeral) {
            double size = Math.abs(numeral.number());
            return size == 0 || (size > 1e-9 && size < 1e15) ? numeral.plain() : String.valueOf(numeral.number());
        }
        if (value instanceof Value.Truth truth) {
            return String.valueOf(truth.truth());
        }
        return value instanceof Value.Items ? "a list" : value instanceof Value.Fields ? "an object" : "null";
    }
}
