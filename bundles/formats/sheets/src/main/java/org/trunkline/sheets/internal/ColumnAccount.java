package org.trunkline.sheets.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trunkline.api.format.Sheet;
import org.trunkline.toolkit.reading.Texts;

/** Says what becomes of each column of a table, and refuses those that are missing or whose meaning is open. */
final class ColumnAccount {
    private final TableSet tables;
    private final HeadedTable table;
    private final Sheet sheet;
    private final List<Field> fields;

    /** The fields are those that the table may have. */
    ColumnAccount(TableSet tables, HeadedTable table, List<Field> fields) {
        this.tables = tables;
        this.table = table;
        this.sheet = table.sheet();
        this.fields = fields;
    }

    /** Notes a fault for each of these columns that is missing, and for each heading that is nearly a field's. */
    ColumnAccount require(Field... required) {
        for (Field field : required) {
            if (!table.has(field)
                    && table.others().stream().noneMatch(column -> field.resembles(table.heading(column)))) {
                table.others().forEach(column -> tables.draft().column(table, column));
                tables.stop(
                        table.headerCell(-1).place(),
                        "The column \"" + field.title() + "\" is missing.",
                        fields.contains(Field.PERIOD)
                                ? "Head a list with a row such as: a, b, erlangs. A matrix has switches across the top and down the left."
                                : "Head the table with a row such as: "
                                        + fields.stream()
                                                .limit(Math.max(3, required.length))
                                                .map(Field::title)
                                                .collect(Collectors.joining(", "))
                                        + ".");
            }
        }
        for (int column : table.others()) {
            fields.stream()
                    .filter(field -> !table.has(field)
                            && !table.heading(column).isRemark()
                            && isSlip(table.heading(column), field))
                    .findFirst()
                    .ifPresent(field -> tables.stop(
                            table.headerCell(column).place(),
                            "The column " + Texts.quote(table.heading(column).text()) + " is unknown.",
                            "Did you mean \"" + field.title() + "\"? If not, name it less alike."));
        }
        table.headings().keySet().forEach(column -> tables.requireCalculated(table.headerCell(column)));
        return this;
    }

    /** Among demands any heading can be a period's, so only the two ends are looked for. */
    private boolean isSlip(Heading heading, Field field) {
        return field.resembles(heading) && (!fields.contains(Field.PERIOD) || field == Field.A || field == Field.B);
    }

    /** Accounts for every column, and refuses those that cannot be left out without changing what the table says. */
    HeadedTable accountForAll() {
        accountForFields();
        for (int column : table.others()) {
            Heading heading = table.heading(column);
            Optional<Field> rival = fields.stream()
                    .filter(field -> table.has(field) && field.heads(heading))
                    .findFirst();
            Optional<Field> likely = fields.stream()
                    .filter(field -> !table.has(field)
                            && field.mayBe(heading)
                            && !table.filled(column).isEmpty())
                    .findFirst();
            if (table.unitColumns().contains(column)
                    && table.columns().entrySet().stream()
                            .anyMatch(used -> used.getValue() == column - 1
                                    && used.getKey().isQuantity())) {
                use(
                        column,
                        "the unit of " + Texts.quote(table.heading(column - 1).text()));
            } else if (heading.isMapped()) {
                unclear(
                        column,
                        "is mapped to " + Texts.quote(heading.own())
                                + ", which is unknown or another column's meaning.");
            } else if (table.unitColumns().contains(column)
                    && !table.filled(column).isEmpty()
                    && fields.contains(Field.CAPACITY)) {
                unclear(column, "does not follow the numbers that it is the unit of.");
            } else if (likely.isPresent()) {
                unclear(column, "may be the " + likely.get().title() + ", or something else.");
            } else if (rival.filter(field -> field.hasOneMeaning()
                            && !table.heading(field).isMapped()
                            && field.rank(heading) == field.rank(table.heading(field)))
                    .isPresent()) {
                unclear(
                        column,
                        "may be the " + rival.get().title() + ", but so may "
                                + Texts.quote(table.heading(rival.get()).text()) + ".");
            } else if (rival.isPresent()
                    && heading.isOnlyFiller()
                    && !heading.units().isEmpty()) {
                tables.account()
                        .leaveOut(
                                sheet,
                                part(column),
                                "it is the " + rival.get().title() + " again, in another unit",
                                false);
            } else {
                leaveOut(
                        column,
                        rival.map(field -> Texts.quote(table.heading(field).text()) + " is the " + field.title())
                                .orElse("its heading is none that Trunkline knows here"));
            }
        }
        return table;
    }

    void accountForFields() {
        table.columns().forEach((field, column) -> use(column, field.title()));
        table.headings().forEach((column, heading) -> {
            if (heading.isIgnored()) {
                tables.account().leaveOut(sheet, part(column), "the mapping ignores it", false);
            }
        });
    }

    void use(int column, String meaning) {
        tables.account().use(sheet, part(column), meaning);
    }

    void use(Field field, String meaning) {
        if (table.has(field)) {
            use(table.column(field), meaning);
        }
    }

    void leaveOut(int column, String reason) {
        boolean remark = table.heading(column).isRemark();
        tables.account().leaveOut(sheet, part(column), remark ? "it is a note" : reason, !remark);
    }

    private String part(int column) {
        return Texts.quote(table.mappingName(column));
    }

    /** Refuses a column whose meaning is open; {@code problem} follows its name. */
    void unclear(int column, String problem) {
        tables.draft().column(table, column);
        tables.stop(
                table.headerCell(column).place(),
                "The column " + Texts.quote(table.heading(column).text()) + " " + problem,
                "Head it as what it is, or say so in a mapping.");
    }
}
