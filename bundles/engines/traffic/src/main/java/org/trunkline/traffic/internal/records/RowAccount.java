package org.trunkline.traffic.internal.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.trunkline.api.traffic.Measurement;

/** Counts what becomes of each row, and keeps what the user should be told. */
public final class RowAccount {
    private static final int MOST_UNMATCHED_SHOWN = 20;

    private final List<Measurement.Source> files = new ArrayList<>();
    private final Map<String, Omitted> omissions = new LinkedHashMap<>();
    private final Map<String, Long> unmatched = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final UnknownOutcomes unknownOutcomes = new UnknownOutcomes();
    private long used;
    private long legs;
    private long duplicates;

    private static final class Omitted {
        private final String first;
        private long rows;

        Omitted(String first) {
            this.first = first;
        }
    }

    public void addFile(Measurement.Source file) {
        files.add(file);
    }

    UnknownOutcomes unknownOutcomes() {
        return unknownOutcomes;
    }

    public void use() {
        used++;
    }

    public void use(long rows) {
        used += rows;
    }

    public void mergeLegs(int count) {
        legs += count;
    }

    public void mergeDuplicate() {
        duplicates++;
    }

    public void leaveOut(String reason) {
        leaveOut(reason, () -> "");
    }

    public void leaveOut(String reason, Supplier<String> place) {
        leaveOut(reason, 1, place);
    }

    public void leaveOut(String reason, long rows, Supplier<String> place) {
        Omitted omitted = omissions.get(reason);
        if (omitted == null) {
            omitted = new Omitted(place.get());
            omissions.put(reason, omitted);
        }
        omitted.rows += rows;
    }

    public long leftOut(String reason) {
        Omitted omitted = omissions.get(reason);
        return omitted == null ? 0 : omitted.rows;
    }

    public void countUnmatched(String firstDigits) {
        unmatched.merge(firstDigits, 1L, Long::sum);
    }

    public void note(String text) {
        notes.add(text);
    }

    /** For what matters more than the notes so far. */
    void noteFirst(String text) {
        List<String> others = List.copyOf(notes);
        notes.clear();
        notes.add(text);
        notes.addAll(others);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public Measurement.Rows rows() {
        Map<String, Long> commonest = new LinkedHashMap<>();
        unmatched.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry::getKey))
                .limit(MOST_UNMATCHED_SHOWN)
                .forEach(each -> commonest.put(each.getKey(), each.getValue()));
        List<Measurement.Omission> leftOut = omissions.entrySet().stream()
                .map(each -> new Measurement.Omission(each.getKey(), each.getValue().rows, each.getValue().first))
                .sorted(Comparator.comparingLong(Measurement.Omission::rows).reversed())
                .toList();
        return new Measurement.Rows(List.copyOf(files), used, legs, duplicates, leftOut, commonest);
    }
}
