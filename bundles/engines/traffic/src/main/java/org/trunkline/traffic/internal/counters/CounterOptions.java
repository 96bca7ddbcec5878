package org.trunkline.traffic.internal.counters;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Spelling;
import org.trunkline.api.format.ReadOptions;
import org.trunkline.api.usage.CounterColumn;
import org.trunkline.api.usage.CounterLayout;
import org.trunkline.toolkit.reading.Texts;
import org.trunkline.traffic.internal.calls.CallAssembly;
import org.trunkline.traffic.internal.loads.MeasureOptions;
import org.trunkline.traffic.internal.records.RecordOptions;
import org.trunkline.traffic.internal.records.Wildcard;

/**
 * What a user says to settle what tables of counters leave open.
 *
 * @param records for the files' encoding, dates and zones, and for call records among them
 * @param columns for each meaning, a heading or a number from 1
 * @param minutes the length of every interval
 * @param runningTotals whether counts go on from row to row; absent to tell that from the rows
 * @param booted when the system started whose rows have only its uptime
 * @param trunkNames for call records: the names of trunks, each with the id of its group
 */
public record CounterOptions(
        RecordOptions records,
        CallAssembly.Options calls,
        ReadOptions tables,
        Map<CounterColumn, String> columns,
        Optional<CounterLayout.Unit> unit,
        Optional<Integer> minutes,
        Optional<Boolean> runningTotals,
        Optional<LocalDateTime> booted,
        List<Map.Entry<Wildcard, String>> trunkNames,
        MeasureOptions days) {
    /** The meaning that a user names at this place. */
    public static CounterColumn column(String word, String place) {
        List<String> words = Arrays.stream(CounterColumn.values())
                .map(CounterColumn::toString)
                .toList();
        return Arrays.stream(CounterColumn.values())
                .filter(column -> Texts.key(column.toString()).equals(Texts.key(word)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        place,
                        "A column of counters cannot mean " + Texts.quote(word) + ".",
                        Spelling.remedy(word, words, "Give one of " + String.join(", ", words) + ".")));
    }
}
