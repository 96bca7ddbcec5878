package org.trunkline.tables.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.model.Scenario;

/** Builds a table column by column, so that one which only some designs have is stated in one place. */
final class Columns<R> {
    private final List<String> titles = new ArrayList<>();
    private final List<Function<R, Value>> cells = new ArrayList<>();

    Columns<R> add(String title, Function<R, Value> cell) {
        titles.add(title);
        cells.add(cell);
        return this;
    }

    Columns<R> text(String title, Function<R, String> cell) {
        return add(title, cell.andThen(Value::of));
    }

    Columns<R> number(String title, ToDoubleFunction<R> cell) {
        return add(title, row -> Value.of(cell.applyAsDouble(row)));
    }

    /** A column for each class, but only where there is more than the ordinary one. */
    Columns<R> reservedAgainst(Scenario scenario, Function<R, Map<String, Integer>> byClass) {
        for (String id : scenario.classes().isEmpty() ? List.<String>of() : scenario.classIds()) {
            number("reservedAgainst: " + id, row -> byClass.apply(row).getOrDefault(id, 0));
        }
        return this;
    }

    Table table(String name, Stream<R> rows) {
        return new Table(
                name,
                titles,
                rows.map(row -> cells.stream().map(cell -> cell.apply(row)).toList())
                        .toList());
    }
}
