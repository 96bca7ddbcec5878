package org.trunkline.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.model.Demand;
import org.trunkline.model.Estimate;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.Tally;

/** One row of a table, in which each cell is written beside its column's name so that the two cannot drift apart. */
final class Row {
    private final List<String> columns = new ArrayList<>();
    private final List<Value> cells = new ArrayList<>();

    /** Takes the columns from the first row, so a table without rows has none. */
    static Table table(String name, Stream<Row> rows) {
        List<String> columns = new ArrayList<>();
        List<List<Value>> cells = new ArrayList<>();
        rows.forEachOrdered(row -> {
            if (cells.isEmpty()) {
                columns.addAll(row.columns);
            }
            cells.add(List.copyOf(row.cells));
        });
        return new Table(name, columns, cells);
    }

    Row put(String column, Value cell) {
        columns.add(column);
        cells.add(cell);
        return this;
    }

    Row put(String column, String text) {
        return put(column, Value.of(text));
    }

    Row put(String column, double number) {
        return put(column, Value.of(number));
    }

    Row put(String column, Estimate estimate) {
        return put(column, Figures.rounded(estimate.mean()))
                .put(column + "HalfWidth", Figures.rounded(estimate.halfWidth()));
    }

    Row put(String column, Optional<Estimate> estimate) {
        return estimate.isPresent()
                ? put(column, estimate.get())
                : put(column, Figures.BLANK).put(column + "HalfWidth", Figures.BLANK);
    }

    /** Columns that begin with the name of the pairs tallied. */
    Row put(String pairs, Tally tally) {
        Optional<SimulatedPair> worst = tally.worst().map(Tally.Finding::pair);
        return put(pairs + "Judged", tally.judged())
                .put(pairs + "Over", tally.over())
                .put(pairs + "Inconclusive", tally.inconclusive())
                .put(
                        pairs + "WorstPair",
                        worst.map(pair -> Demand.name(pair.pair(), pair.callClass()))
                                .orElse(""))
                .put(pairs + "WorstBlocking", worst.map(SimulatedPair::blocking));
    }
}
