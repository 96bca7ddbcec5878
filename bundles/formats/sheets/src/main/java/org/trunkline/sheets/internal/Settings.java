package org.trunkline.sheets.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trunkline.api.Spelling;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.api.format.Sheet;
import org.trunkline.api.format.Value;
import org.trunkline.model.DistanceUnit;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.toolkit.reading.UnitText;

/** The table of settings: a name and a value in each row. An option of the command line overrides its row. */
final class Settings {
    private static final List<Field> KNOWN = Stream.of(
                    EnumSet.range(Field.NAME, Field.OCCUPANCY),
                    EnumSet.range(Field.HOLDING_TIME, Field.FAILURE_FOR),
                    EnumSet.of(Field.REPAIR))
            .flatMap(Set::stream)
            .toList();

    private final TableSet tables;
    private final Map<Field, Measure> values = new EnumMap<>(Field.class);
    private final Map<String, Cell> minutesByPeriod = new LinkedHashMap<>();

    Settings(TableSet tables) {
        this.tables = tables;
        tables.optional(TableKind.SETTINGS).ifPresent(this::read);
    }

    private void read(Sheet sheet) {
        HeadedTable table = new HeadedTable(tables, sheet, Field.SETTING, Field.VALUE);
        if (table.has(Field.SETTING) && table.has(Field.VALUE)) {
            table.account().accountForAll();
            for (Sheet.Row row : table.rows(NameIndex.NONE)) {
                Measure value = table.measure(row, Field.VALUE);
                UnitText above = value.heading().units();
                add(
                        table.cell(row, Field.SETTING),
                        value.cell(),
                        value.unit().isEmpty() && !above.isEmpty()
                                ? value.heading().text().replaceFirst("(?i)values?", "")
                                : value.unit());
            }
            return;
        }
        for (Sheet.Row row : sheet.rows()) {
            List<Cell> cells = Cell.filled(sheet, row);
            // Without a header, a lone word is a title or a setting left empty.
            if (cells.size() > 1) {
                add(
                        cells.get(0),
                        cells.get(1),
                        cells.size() > 2 && Heading.isOnlyUnit(cells.get(2).text())
                                ? cells.get(2).text()
                                : "");
            } else if (cells.size() == 1 && cells.get(0).isNumber()) {
                tables.fault(
                        cells.get(0).place(),
                        "The value " + cells.get(0).text() + " has no name.",
                        "Put the setting's name before it.");
            } else if (cells.size() == 1) {
                tables.account().leaveOut(sheet, Texts.quote(cells.get(0).text()), "it has no value", false);
            }
            if (cells.size() > 2 && cells.get(2).isNumber()) {
                tables.fault(
                        cells.get(2).place(),
                        "A setting has one value.",
                        "In a CSV file, a number with a comma needs quotes.");
            }
        }
    }

    private void add(Cell name, Cell value, String unit) {
        Heading written = new Heading(name.text());
        Heading label = tables.mapping()
                .column(name.sheet().name(), name.text())
                .map(rule -> tables.mapped().of(written, rule))
                .orElse(written);
        if (value.isBlank() || label.isIgnored()) {
            tables.account()
                    .leaveOut(
                            name.sheet(),
                            Texts.quote(name.text()),
                            label.isIgnored() ? "the mapping ignores it" : "it has no value",
                            false);
            return;
        }
        String[] parts = name.text().split(":", 2);
        if (parts.length == 2 && Field.MINUTES_PER_ERLANG.isCalled(Texts.key(parts[0]))) {
            tables.account().use(name.sheet(), Texts.quote(name.text()), "the minutes per erlang of one period");
            if (minutesByPeriod.putIfAbsent(parts[1].strip(), value) != null) {
                tables.fault(name.place(), "The setting " + Texts.quote(name.text()) + " is given twice.", "Keep one.");
            }
            return;
        }
        // Without its units and filler words, "port cost per site" or "link name" could pass for a setting.
        Optional<Field> field = label.keys().stream()
                .limit(Field.MINUTES_PER_ERLANG.matches(label) ? 1 : 3)
                .flatMap(key -> KNOWN.stream().filter(each -> each.isCalled(key)))
                .findFirst();
        if (field.isEmpty()) {
            tables.draft().setting(name.sheet(), name.text());
            tables.stop(
                    name.place(),
                    "The setting " + Texts.quote(name.text()) + " is unknown.",
                    Spelling.remedy(
                            name.text(),
                            KNOWN.stream().map(Field::title).toList(),
                            "Remove it; 'trunkline template' lists the settings."));
        } else if (label.givenUnit().isPresent()
                && EnumSet.range(Field.NAME, Field.PERIODS).contains(field.get())) {
            tables.fault(
                    name.place(),
                    "The setting \"" + field.get().title() + "\" is no amount, and takes no unit.",
                    "Change its value, or give the unit to a column.");
        } else if (values.putIfAbsent(
                        field.get(), new Measure(value, label, unit.matches("-|(?i:text)") ? "" : unit, name))
                != null) {
            tables.fault(name.place(), "The setting \"" + field.get().title() + "\" is given twice.", "Keep one.");
        } else {
            tables.account()
                    .use(
                            name.sheet(),
                            Texts.quote(name.text()),
                            field.get().title()
                                    + (field.get() == Field.MINUTES_PER_ERLANG
                                            ? ""
                                            : Quantities.describe(
                                                    unit.isEmpty() ? label.units() : UnitText.ofUnit(unit))));
        }
    }

    Optional<Measure> measure(Field field) {
        return Optional.ofNullable(values.get(field));
    }

    Optional<Cell> cell(Field field) {
        return measure(field).map(Measure::cell);
    }

    /** The values of the rows such as "minutes per erlang: morning", by what follows the colon. */
    Map<String, Cell> minutesByPeriod() {
        return minutesByPeriod;
    }

    /** Free text, with its line breaks. */
    Optional<Value> text(Field field) {
        return cell(field)
                .map(cell -> cell.raw() instanceof Value.Text text && field == Field.DESCRIPTION
                        ? new Value.Text(text.text().strip(), cell.place())
                        : cell.name());
    }

    Optional<DistanceUnit> distanceUnit() {
        return tables.options()
                .distanceUnit()
                .or(() -> choice(
                        Field.DISTANCE_UNIT,
                        word -> word.distanceUnit()
                                .filter(unit -> word.units().multiplier() == 1
                                        && word.units().units().stream()
                                                .allMatch(stated ->
                                                        stated.symbol().equals(unit.symbol()))),
                        "km or mi; other units go in the heading of the lengths"));
    }

    /** The unit of loads whose heading names none. */
    Optional<Heading> loadUnit() {
        return tables.options()
                .loadUnit()
                .map(unit -> new Heading(unit.name()))
                .or(() -> choice(
                        Field.LOAD_UNIT,
                        word -> Optional.of(word).filter(unit -> LoadConverter.hasLoadUnit(unit.units())),
                        "erlangs, ccs, calls or minutes"));
    }

    Optional<ReadOptions.OppositeLinks> oppositeLinks() {
        return tables.options()
                .oppositeLinks()
                .or(() -> choice(Field.OPPOSITE_LINKS, among(ReadOptions.OppositeLinks.values()), "same or separate"));
    }

    Optional<ReadOptions.Matrix> matrix() {
        return tables.options()
                .matrix()
                .or(() -> choice(Field.MATRIX, among(ReadOptions.Matrix.values()), "per-direction or summed"));
    }

    Optional<ReadOptions.DecimalMark> decimal() {
        return tables.options()
                .decimal()
                .or(() -> choice(Field.DECIMAL, among(ReadOptions.DecimalMark.values()), "point or comma"));
    }

    private static <T extends Enum<T>> Function<Heading, Optional<T>> among(T[] choices) {
        return word -> Arrays.stream(choices)
                .filter(choice -> word.keys().contains(Texts.key(choice.name())))
                .findFirst();
    }

    private <T> Optional<T> choice(Field field, Function<Heading, Optional<T>> meaning, String choices) {
        return cell(field).flatMap(cell -> {
            // Only in brackets is a number, as in "1000 ccs", a factor.
            boolean numbered = cell.text().matches(".*\\d.*");
            Heading word = new Heading(numbered ? "(" + cell.text() + ")" : cell.text());
            Optional<T> chosen = meaning.apply(word)
                    .filter(any -> !numbered || word.units().unknown().isEmpty());
            if (chosen.isEmpty()) {
                tables.stop(cell.place(), Texts.quote(cell.text()) + " is unknown.", "Give " + choices + ".");
            }
            return chosen;
        });
    }
}
