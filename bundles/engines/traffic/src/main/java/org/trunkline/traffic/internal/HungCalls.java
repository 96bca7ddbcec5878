package org.trunkline.traffic.internal;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.trunkline.api.BadInputException;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.toolkit.job.Words;
import org.trunkline.traffic.internal.calls.Call;
import org.trunkline.traffic.internal.calls.LongCalls;
import org.trunkline.traffic.internal.loads.CallTally;

/** Measures the records a second time without the calls that a timer seems to have ended. They stay in, since only the user knows. */
final class HungCalls {
    private static final int MOST_NAMED = 3;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private final BitSet lengths;
    private final CallTally others;
    private final NavigableMap<Integer, Long> callsOfLength = new TreeMap<>();
    private final List<Long> firstStarts = new ArrayList<>();
    private long count;

    /** The lengths are in seconds, and the tally is empty. */
    HungCalls(BitSet lengths, CallTally others) {
        this.lengths = lengths;
        this.others = others;
    }

    void add(Call call, boolean isMeasured) {
        if (!isMeasured || call.outcome().isRefused() || !lengths.get(LongCalls.seconds(call))) {
            others.add(call);
            return;
        }
        callsOfLength.merge(LongCalls.seconds(call), 1L, Long::sum);
        if (count++ < MOST_NAMED) {
            firstStarts.add(call.start());
        }
    }

    Optional<String> warning(Measurement with, Function<CallTally, Measurement> estimator) {
        if (count < LongCalls.FEWEST && callsOfLength.ceilingKey(LongCalls.SUSPECT_SECONDS) == null) {
            return Optional.empty();
        }
        ZoneId zone = with.calendar().zone();
        List<String> starts = firstStarts.stream()
                .map(start -> TIME.format(Instant.ofEpochMilli(start).atZone(zone)))
                .toList();
        return Optional.of("The records have " + byLength() + ", from " + String.join(", ", starts)
                + (count > MOST_NAMED ? " and later" : "")
                + ". A switch that misses the end of a call closes it by a timer or at a restart, and then the load is too high: "
                + without(estimator)
                        .map(load -> String.format(
                                Locale.ROOT, "it is %,.3f erlangs with them, and %,.3f without", busiest(with), load))
                        .orElse("without them there is none")
                + ". Leave them out with --longest-call "
                + (callsOfLength.firstKey() - 1) + "s.");
    }

    private String byLength() {
        if (callsOfLength.size() > 1 && count < (long) LongCalls.FEWEST * callsOfLength.size()) {
            return Words.count(count, "call") + " of " + Words.whole(callsOfLength.firstKey()) + " to "
                    + Words.whole(callsOfLength.lastKey()) + " s";
        }
        return Words.some(callsOfLength.entrySet().stream()
                .map(each -> Words.count(each.getValue(), "call") + (count > 1 ? " of exactly " : " of ")
                        + Words.whole(each.getKey()) + " s")
                .toList());
    }

    private Optional<Double> without(Function<CallTally, Measurement> estimator) {
        try {
            return others.hasTraffic() ? Optional.of(busiest(estimator.apply(others))) : Optional.empty();
        } catch (BadInputException noCallInThePeriods) {
            return Optional.empty();
        }
    }

    private static double busiest(Measurement measured) {
        return measured.periods().stream()
                .map(period -> period.load().offered().value())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }
}
