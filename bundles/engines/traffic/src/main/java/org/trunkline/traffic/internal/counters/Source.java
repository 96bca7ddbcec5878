package org.trunkline.traffic.internal.counters;

import java.util.Locale;
import org.trunkline.api.BadInputException;
import org.trunkline.api.usage.CounterLayout;
import org.trunkline.toolkit.job.Words;

/** One table of counters, or the call records together: what its rows have in common, and how they fared. */
final class Source {
    final String name;
    final CounterLayout layout;
    final CounterLayout.Unit unit;

    /** Whether a row's time is the end of its interval. */
    boolean timeIsEnd;

    CountedGroup.Timing timing = CountedGroup.Timing.CLOCK;

    /** Whether neither the user, the heading nor the system says what the unit is. */
    boolean isUnitAssumed;

    /** Whether its rows were made of call records, which have their own account. */
    boolean isCounted;

    /** Whether a group in a table with these columns plainly has running totals, which speaks for those that show nothing. */
    boolean hasRunningTotals;

    long soundRows;
    long overfullRows;
    double callSeconds;
    double calls;

    Source(String name, CounterLayout layout, CounterLayout.Unit unit) {
        this.name = name;
        this.layout = layout;
        this.unit = unit;
    }

    /** Once all its rows are judged. A wrong unit shows in the occupancy, or in the length of calls. */
    void requireLikelyUnit() {
        String read = "Read in " + unit.name().toLowerCase(Locale.ROOT).replace("ccs", "CCS");
        if (overfullRows > soundRows / 2) {
            throw new BadInputException(
                    name,
                    read + ", the usage in " + Words.count(overfullRows, "row") + " is more than the trunks can carry.",
                    "Give --usage-unit, or --interval for the length of an interval, or --running-totals.");
        }
        if (isUnitAssumed && callSeconds < 15 * calls) {
            throw new BadInputException(
                    name,
                    read + ", the usage makes calls last " + Words.whole(callSeconds / calls) + " s.",
                    "Give --usage-unit erlangs, ccs, seconds or minutes.");
        }
    }
}
