package org.trunkline.traffic.internal.counters;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Run;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.toolkit.job.Words;
import org.trunkline.traffic.internal.calls.Call;
import org.trunkline.traffic.internal.calls.CallAssembly;
import org.trunkline.traffic.internal.calls.NamedTrunks;
import org.trunkline.traffic.internal.loads.RetryTally;
import org.trunkline.traffic.internal.records.RecordReader;
import org.trunkline.traffic.internal.records.RowAccount;
import org.trunkline.traffic.internal.records.Wildcard;

/** Counts call records as a switch would: for each group and quarter hour, the usage, attempts, overflow and incoming calls. */
final class RecordCounters {
    private static final long QUARTER_MILLIS = 900_000;
    private static final int QUARTERS_IN_DAY = 96;

    // The counters of a quarter.
    private static final int HELD_MILLIS = 0;
    private static final int ATTEMPTS = 1;
    private static final int OVERFLOW = 2;
    private static final int INCOMING = 3;

    private final List<String> ids;
    private final NamedTrunks trunks;
    private final RecordReader reader;
    private final List<Series> series;
    private final RetryTally retries = new RetryTally();
    private final int source;

    /** By group and quarter, from the first that is not yet in its series. A call lasts a day at most. */
    private final long[][][] open;

    private long firstOpen = -1;
    private long lastStart;

    /** The rows get this number as their source. */
    RecordCounters(
            RecordReader reader,
            List<String> listed,
            CounterOptions options,
            Function<GroupFacts, Series> seriesOf,
            int source) {
        this.reader = reader;
        this.source = source;
        ids = Stream.concat(listed.stream(), options.trunkNames().stream().map(Map.Entry::getValue))
                .distinct()
                .toList();
        if (ids.isEmpty() || ids.size() > NamedTrunks.MOST_GROUPS) {
            throw new BadInputException(
                    reader.files().get(0).toString(),
                    "Call records do not say which of their trunks are groups, or how large.",
                    "Add an inventory of up to " + Words.count(NamedTrunks.MOST_GROUPS, "group")
                            + ": a table with the columns group and trunks.");
        }
        Set<String> renamed =
                options.trunkNames().stream().map(Map.Entry::getValue).collect(Collectors.toSet());
        List<Map.Entry<Wildcard, String>> names = Stream.concat(
                        options.trunkNames().stream(),
                        ids.stream().filter(id -> !renamed.contains(id)).map(id -> Map.entry(new Wildcard(id), id)))
                .toList();
        trunks = new NamedTrunks(
                names.stream().map(Map.Entry::getKey).toList(),
                names.stream().map(name -> ids.indexOf(name.getValue()) + 1).toList());
        series = ids.stream().map(id -> seriesOf.apply(GroupFacts.named(id))).toList();
        open = new long[ids.size()][][];
    }

    /** Returns the account of the rows, and adds what the user should know to the warnings. */
    Measurement.Rows count(CallAssembly.Options options, Consumer<String> warnings, Run run) {
        RowAccount account = reader.account();
        try (CallAssembly assembly = new CallAssembly(trunks, options, account, run)) {
            reader.read(assembly::add);
            assembly.join();
            assembly.finish(reader.clocks(), call -> add(call, account));
        }
        closeUntil(lastStart + 1);
        account.notes().forEach(warnings);
        trunks.warnings(account).forEach(warnings);
        reader.zones().warnings().forEach(warnings);
        return account.rows();
    }

    /** The share of refused attempts that were repeated, where the records show it. */
    Optional<Double> retry() {
        return retries.estimate().map(found -> found.probability().value());
    }

    private void add(Call call, RowAccount account) {
        long quarter = call.start() / QUARTER_MILLIS;
        firstOpen = firstOpen < 0 ? quarter : firstOpen;
        closeUntil(quarter);
        lastStart = quarter;
        if (!call.joinsTwoEnds()) {
            if (call.standsForRow()) {
                account.leaveOut(trunks.omission(call, account));
            }
            return;
        }
        account.use(call.standsForRow() ? 1 : 0);
        retries.add(call);
        int group = call.to() - 1;
        if (open[group] == null) {
            open[group] = new long[2 * QUARTERS_IN_DAY][INCOMING + 1];
        }
        boolean isRefused = call.outcome().isRefused();
        counters(group, quarter)[call.isIncoming() && !isRefused ? INCOMING : ATTEMPTS]++;
        counters(group, quarter)[OVERFLOW] += isRefused ? 1 : 0;
        for (long time = call.start(); time < call.end() && !isRefused; quarter++) {
            long until = Math.min(call.end(), (quarter + 1) * QUARTER_MILLIS);
            counters(group, quarter)[HELD_MILLIS] += until - time;
            time = until;
        }
    }

    private long[] counters(int group, long quarter) {
        return open[group][(int) (quarter % open[group].length)];
    }

    /** Calls come in the order of their starts, so the earlier quarters are complete. A day without any call gets no rows. */
    private void closeUntil(long quarter) {
        long[] row = new long[Series.FIELDS];
        for (; firstOpen >= 0 && firstOpen < Math.min(quarter, lastStart + QUARTERS_IN_DAY + 1); firstOpen++) {
            for (int group = 0; group < open.length; group++) {
                if (open[group] != null) {
                    long[] counters = counters(group, firstOpen);
                    Arrays.fill(row, Series.ABSENT);
                    row[Series.TIME] = 15 * firstOpen;
                    row[Series.USAGE] = Math.round(counters[HELD_MILLIS] / 1000.0 * Series.USAGE_PARTS);
                    row[Series.ATTEMPTS] = counters[ATTEMPTS];
                    row[Series.OVERFLOW] = counters[OVERFLOW];
                    row[Series.INCOMING] = counters[INCOMING];
                    row[Series.MINUTES] = 15;
                    row[Series.SOURCE] = source;
                    series.get(group).add(row);
                    Arrays.fill(counters, 0);
                }
            }
        }
        firstOpen = Math.max(firstOpen, firstOpen < 0 ? firstOpen : quarter);
    }
}
