package org.trunkline.assured.internal.draft;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** What it takes to undo the changes to a {@link Draft} that are made within its trials, and to tell its listener of that. */
final class UndoLog {
    private final Deque<Runnable> undoing = new ArrayDeque<>();

    /** What the listener has been told in the present trial, and must be told again when that is undone. */
    private List<int[]> announced = new ArrayList<>();

    private int trials;
    private Draft.Listener listener = (stateClass, resource) -> {};

    void tell(Draft.Listener told) {
        listener = told;
    }

    /** Begins a trial, and returns what ends it and undoes its changes. */
    Runnable begin() {
        int start = undoing.size();
        List<int[]> outer = announced;
        trials++;
        announced = new ArrayList<>();
        return () -> {
            while (undoing.size() > start) {
                undoing.pop().run();
            }
            trials--;
            announced.forEach(change -> listener.changed(change[0], change[1]));
            announced = outer;
        };
    }

    /** Lets all changes so far stand. */
    void clear() {
        undoing.clear();
        announced.clear();
    }

    void announce(int stateClass, int resource) {
        listener.changed(stateClass, resource);
        if (trials > 0) {
            announced.add(new int[] {stateClass, resource});
        }
    }

    void set(double[] row, int place, double value) {
        if (trials > 0) {
            double before = row[place];
            undoing.push(() -> row[place] = before);
        }
        row[place] = value;
    }

    <T> void set(T[] row, int place, T value) {
        if (trials > 0) {
            T before = row[place];
            undoing.push(() -> row[place] = before);
        }
        row[place] = value;
    }

    void flip(boolean[] row, int place) {
        if (trials > 0) {
            undoing.push(() -> row[place] = !row[place]);
        }
        row[place] = !row[place];
    }

    /** Rounds each to the nearest whole number, within a trial. */
    void round(double[] row) {
        double[] before = row.clone();
        undoing.push(() -> System.arraycopy(before, 0, row, 0, row.length));
        Arrays.setAll(row, place -> Math.floor(row[place] + 0.5));
    }
}
