package org.trunkline.traffic.internal.calls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.trunkline.api.BadInputException;
import org.trunkline.toolkit.job.Words;
import org.trunkline.traffic.internal.records.FileClock;

/**
 * Finds a file that has another's calls at times that differ by whole hours, or by the half and quarter hours of some zones. It
 * compares a sample of the calls, chosen by their numbers so that both records of a call are in it or neither.
 *
 * <p>Two files may spell the numbers too differently to be compared. Calls are then chosen and matched by their times alone, which
 * is less sure and so gives only a warning.
 */
final class ClockShifts {
    private static final int MOST_SAMPLED = 1 << 15;
    private static final int MOST_COMPARED = 16;
    private static final long QUARTER_MILLIS = 900_000;
    private static final long LONGEST_SHIFT_MILLIS = 14 * 4 * QUARTER_MILLIS + RecentCalls.MOST_CLOCK_ERROR_MILLIS;

    /** Many calls between two numbers are short alike, such as those that reach a mailbox. */
    private static final long SHORTEST_MILLIS = 10_000;

    /** Different pairs of numbers, so that a test call on each hour is not taken for a shift. */
    private static final int FEWEST_MATCHES = 3;

    /** Of a file's calls. Under it the load is hardly wrong, and regular calls may explain the matches. */
    private static final double LEAST_SHARE = 0.03;

    /** Calls without numbers match by chance too, so more must. */
    private static final double LEAST_SHARE_WITHOUT_NUMBERS = 0.5;

    private final List<FileClock> clocks;
    private final boolean byTimesAlone;
    private final List<Sampled> sample = new ArrayList<>();

    /** One call in so many is sampled; a power of two. */
    private long every = 1;

    private record Sampled(long key, boolean hasParties, int source, long start, long end) {}

    /** The calls of one file that other files have so many quarters later. */
    private record Shift(int source, long quarters) {}

    private static final class Matches {
        private final Set<Long> keys = new HashSet<>();
        private int calls;
        private int otherSource;
        private boolean hasParties;
    }

    private ClockShifts(List<FileClock> clocks, boolean byTimesAlone) {
        this.clocks = clocks;
        this.byTimesAlone = byTimesAlone;
    }

    static ClockShifts byNumbers(List<FileClock> clocks) {
        return new ClockShifts(clocks, false);
    }

    /** For the calls that are left once duplicates are dropped. It finds those at the same time too. */
    static ClockShifts byTimesAlone(List<FileClock> clocks) {
        return new ClockShifts(clocks, true);
    }

    /** In the order of their starts. */
    void add(Call call) {
        if (clocks.size() < 2 || call.end - call.start < SHORTEST_MILLIS) {
            return;
        }
        boolean byNumbers = call.hasParties() && !byTimesAlone;
        long key = byNumbers
                ? call.parties
                : TelephoneNumber.mix((call.end - call.start) * QUARTER_MILLIS + call.start % QUARTER_MILLIS);
        if (isSampled(key) && sample.size() < MOST_SAMPLED) {
            sample.add(new Sampled(key, byNumbers, call.source, call.start, call.end));
            if (sample.size() == MOST_SAMPLED) {
                every *= 2;
                sample.removeIf(each -> !isSampled(each.key()));
            }
        }
    }

    private boolean isSampled(long key) {
        return (key & (every - 1)) == 0;
    }

    /** Stops if a file's clock was assumed and may be the cause, and else warns. Gives whether it warned. */
    boolean check(Consumer<String> warnings) {
        sample.sort(Comparator.comparingLong(Sampled::key));
        Map<Shift, Matches> shifts = new HashMap<>();
        int[] sampled = new int[clocks.size()];
        int[] byChance = new int[clocks.size()];
        for (int i = 0; i < sample.size(); i++) {
            Sampled early = sample.get(i);
            sampled[early.source()]++;
            for (int j = i + 1;
                    j < Math.min(sample.size(), i + MOST_COMPARED)
                            && sample.get(j).key() == early.key();
                    j++) {
                compare(early, sample.get(j), shifts, byChance);
            }
        }
        shifts.entrySet()
                .removeIf(each -> !isSure(
                        each.getValue(),
                        sampled[each.getKey().source()],
                        byChance[each.getKey().source()]));
        shifts.entrySet().stream()
                .max(Comparator.comparing((Map.Entry<Shift, Matches> each) ->
                                clocks.get(each.getKey().source()).isAssumed())
                        .thenComparing(each -> each.getValue().calls)
                        .thenComparing(each -> each.getKey().quarters())
                        .thenComparing(each -> -each.getKey().source()))
                .ifPresent(worst -> report(worst.getKey(), shifts, warnings));
        return !shifts.isEmpty();
    }

    private void compare(Sampled early, Sampled late, Map<Shift, Matches> shifts, int[] byChance) {
        long apart = late.start() - early.start();
        long quarters = Math.round(apart / (double) QUARTER_MILLIS);
        if (early.source() == late.source() || (quarters == 0 && !byTimesAlone) || apart > LONGEST_SHIFT_MILLIS) {
            return;
        }
        boolean sameLength = Math.abs(late.end() - early.end() - apart) <= Call.ROUNDING_MILLIS;
        boolean fits = Math.abs(apart - quarters * QUARTER_MILLIS) <= RecentCalls.MOST_CLOCK_ERROR_MILLIS;
        // One switch may time a call from its answer, and then only the ends agree.
        boolean sameEnd = Math.abs(late.end() - early.end() - quarters * QUARTER_MILLIS) <= RecentCalls.CLOSE_MILLIS;
        if (fits && (sameLength || sameEnd)) {
            count(shifts, new Shift(early.source(), quarters), late);
            count(shifts, new Shift(late.source(), -quarters), early);
        } else if (sameLength) {
            byChance[early.source()]++;
            byChance[late.source()]++;
        }
    }

    private static void count(Map<Shift, Matches> shifts, Shift shift, Sampled other) {
        Matches matches = shifts.computeIfAbsent(shift, any -> new Matches());
        matches.keys.add(other.key());
        matches.calls++;
        matches.otherSource = other.source();
        matches.hasParties = other.hasParties();
    }

    /** Matches by chance are spread over all differences in time, so a shift must outnumber those that fit no quarter hour. */
    private static boolean isSure(Matches matches, int sampled, int byChance) {
        return matches.keys.size() >= FEWEST_MATCHES
                && matches.calls >= sampled * (matches.hasParties ? LEAST_SHARE : LEAST_SHARE_WITHOUT_NUMBERS)
                && matches.calls > byChance;
    }

    private void report(Shift shift, Map<Shift, Matches> shifts, Consumer<String> warnings) {
        Matches matches = Objects.requireNonNull(shifts.get(shift));
        // Each match is counted for both its files, in opposite directions.
        long twice = shifts.entrySet().stream()
                .filter(each -> (each.getKey().quarters() > 0) == (shift.quarters() > 0))
                .mapToLong(each -> each.getValue().calls)
                .sum();
        FileClock file = clocks.get(shift.source());
        long minutes = 15 * Math.abs(shift.quarters());
        String apart = (minutes % 60 == 0 ? Words.count(minutes / 60, "hour") : minutes + " minutes")
                + (shift.quarters() > 0 ? " later" : " earlier");
        if (byTimesAlone) {
            warnings.accept((every == 1 ? "" : "About ") + Words.count(every * matches.calls, "call") + " of "
                    + file.name()
                    + " begin and end as calls of "
                    + clocks.get(matches.otherSource).name() + " do"
                    + (minutes == 0 ? "" : " just " + apart)
                    + ", but have other numbers or none. If they are the same calls, "
                    + "they count twice, which is "
                    + Words.percent(matches.calls / (double) Math.max(matches.calls, sample.size() - matches.calls))
                    + " too many. Then leave out one of the files.");
            return;
        }
        String problem = (every == 1 ? "" : "About ") + Words.count(every * matches.calls, "call") + " of "
                + file.name()
                + " are also in " + clocks.get(matches.otherSource).name() + ", "
                + apart + ", so the two seem to be on different clocks. In all, about "
                + Words.count(every * twice, "call")
                + " would count twice, which is "
                + Words.percent(twice / (double) Math.max(twice, sample.size() - twice)) + " too many.";
        if (!file.isAssumed()) {
            warnings.accept(problem + " Check the zones of both, and the clocks of their switches.");
            return;
        }
        throw new BadInputException(
                file.name(),
                problem,
                "Give the network's zone with --zone, and that of a file on another clock as in --records-zone '"
                        + file.name()
                        + "=UTC'. Asterisk's sample configuration logs in GMT. If all are on one clock, give it as --records-zone too.");
    }
}
