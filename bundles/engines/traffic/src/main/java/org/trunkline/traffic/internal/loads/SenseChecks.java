package org.trunkline.traffic.internal.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.model.Pair;
import org.trunkline.toolkit.job.Words;

/** Says which figures the records cannot bear out, which way they are wrong, and by how much. */
final class SenseChecks {

    /** Days that are all alike have equal peaks, but for rounding. */
    private static final double ALIKE = 0.999;

    private SenseChecks() {}

    static List<String> of(CallTally tally, Loads loads, List<Measurement.Group> groups, MeasureOptions options) {
        List<String> warnings = new ArrayList<>();
        unexplained(tally).ifPresent(warnings::add);
        againstNumber(tally).ifPresent(warnings::add);
        coarsePeak(tally).ifPresent(warnings::add);
        boolean isNormal = options.statistic() == MeasureOptions.Statistic.NORMAL;
        // A load by rank is taken for each pair, while the summary shows that of all together.
        List<Measurement.Peaks> peaks = options.statistic() == MeasureOptions.Statistic.MEAN
                ? loads.peaks().stream().toList()
                : groups.stream().flatMap(group -> group.peaks().stream()).toList();
        underMeanPeak(
                        peaks,
                        isNormal ? Measurement.Peaks::normal : Measurement.Peaks::high,
                        isNormal ? "normal" : "high",
                        loads)
                .ifPresent(warnings::add);
        return warnings;
    }

    private static Optional<String> unexplained(CallTally tally) {
        if (tally.unexplained() == 0) {
            return Optional.empty();
        }
        return Optional.of(
                share(tally.unexplained(), tally) + " were not answered, and their cause is unknown. They do not "
                        + "count as refused. If they were, the offered load is too low by up to "
                        + Words.percent(tally.unexplained() / (double) tally.attempts())
                        + ". Have the switch record the cause or the response code.");
    }

    private static Optional<String> againstNumber(CallTally tally) {
        if (tally.againstNumber() == 0) {
            return Optional.empty();
        }
        return Optional.of(
                share(tally.againstNumber(), tally) + " have a trunk to one switch and a number of another, and count "
                        + "for the trunk's. If they only passed through it, give --by-numbers.");
    }

    private static String share(long some, CallTally tally) {
        return Words.whole((double) some) + " of " + Words.count(tally.attempts(), "attempt");
    }

    private static Optional<String> coarsePeak(CallTally tally) {
        if (!tally.isToTheMinute()) {
            return Optional.empty();
        }
        GroupTally widest = tally.groups().stream()
                .max(Comparator.comparingInt(group -> group.peak().calls()))
                .orElseThrow();
        Pair pair = new Pair(tally.ends().get(widest.one()), tally.ends().get(widest.other()));
        String peak = widest.leastPeak() == widest.mostPeak()
                ? ""
                : " Calls of one minute seem to begin together, so the peak of "
                        + Words.count(widest.peak().calls(), "call")
                        + " at once" + (tally.groups().size() > 1 ? " on " + pair : "")
                        + " is likely too high: it may be from "
                        + widest.leastPeak() + " to " + widest.mostPeak() + ". Export the times with seconds.";
        return Optional.of(
                "Some files give times to the minute only, so retries and duplicates are found less surely." + peak);
    }

    private static Optional<String> underMeanPeak(
            List<Measurement.Peaks> peaks, Function<Measurement.Peaks, OptionalDouble> rank, String kind, Loads loads) {
        List<Measurement.Peaks> under = peaks.stream()
                .filter(each -> rank.apply(each).stream().anyMatch(load -> load < ALIKE * each.meanDailyPeak()))
                .toList();
        if (under.isEmpty()) {
            return Optional.empty();
        }
        double ranked = under.stream()
                .mapToDouble(each -> rank.apply(each).orElseThrow())
                .sum();
        double mean =
                under.stream().mapToDouble(Measurement.Peaks::meanDailyPeak).sum();
        return Optional.of(String.format(
                Locale.ROOT,
                "The %s load%s, %,.3f erlangs, is %s under the mean daily peak of %,.3f, so it is too low to design for. It is a "
                        + "rank among the days of a month, and the records have %s. Give a whole month, and leave out any day "
                        + "that is far above the rest with --holidays.",
                kind,
                peaks.size() > 1 ? " of " + Words.count(under.size(), "pair") : "",
                ranked,
                Words.percent(1 - ranked / mean),
                mean,
                Words.count(loads.calendar().workingDays(), "working day")));
    }
}
