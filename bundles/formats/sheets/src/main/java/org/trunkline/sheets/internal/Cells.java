package org.trunkline.sheets.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trunkline.api.format.Value;
import org.trunkline.toolkit.reading.Texts;

/** Reads the kinds of cell that several tables have, other than amounts. */
final class Cells {
    private static final Pattern YES = Pattern.compile("yes|y|true|1|x|ja|oui|si|wahr|vrai|да|[✓✔☑√]");
    private static final Pattern NO = Pattern.compile("no|n|false|0|nein|non|falsch|faux|нет|[-–☐]");

    private Cells() {}

    /** Absent if the cell says neither yes nor no. */
    static Optional<Boolean> answer(Cell cell) {
        String answer = Texts.key(cell.text()).isEmpty() ? cell.text() : Texts.key(cell.text());
        return YES.matcher(answer).matches()
                ? Optional.of(true)
                : NO.matcher(answer).matches() ? Optional.of(false) : Optional.empty();
    }

    /** An empty cell says no. */
    static Value truth(Cell cell, TableSet tables) {
        Optional<Boolean> answer = answer(cell);
        if (answer.isEmpty() && !cell.isBlank()) {
            tables.fault(cell.place(), Texts.quote(cell.text()) + " is neither yes nor no.", "Give one of the two.");
        }
        return new Value.Truth(answer.orElse(false), cell.place());
    }

    /** Those of all the cells, each of which may list several. */
    static Value prefixes(List<Cell> cells) {
        return new Value.Items(
                cells.stream()
                        .flatMap(cell -> Arrays.stream(cell.text().split("[;,/|]", -1))
                                .map(prefix -> prefix.strip().replaceAll("(?<=\\d)-(?=\\d)", ""))
                                .filter(prefix -> !prefix.isEmpty())
                                .<Value>map(prefix -> new Value.Text(prefix, cell.place())))
                        .toList(),
                cells.get(0).place());
    }

    /** The names in all the cells, each of which may list several. */
    static Stream<Value.Text> names(List<Cell> cells, NameIndex known) {
        return cells.stream()
                .filter(cell -> !cell.isBlank())
                .flatMap(cell -> known.split(cell.text()).stream().map(name -> new Value.Text(name, cell.place())));
    }

    /** Who gets the failure target, as a document spells it; other words are left for validation to refuse. */
    static Value failureFor(Cell cell) {
        return new Value.Text(
                Texts.folded(cell.text()).replaceFirst("^(all|hit) (pairs|demands|calls)$", "$1"), cell.place());
    }
}
