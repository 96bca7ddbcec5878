package org.trunkline.traffic.internal.calls;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.Leg;
import org.trunkline.toolkit.job.Words;
import org.trunkline.traffic.internal.records.RowAccount;
import org.trunkline.traffic.internal.records.Wildcard;

/**
 * Measures the channels of some trunks, as one group or as several. A call makes an attempt for each channel that it seized or was refused,
 * with the time and the outcome of the legs on that channel.
 */
public final class NamedTrunks extends Grouping {
    public static final int MOST_GROUPS = Places.NOWHERE - 1;

    private static final String NO_TRUNK = "refused attempt that names no outgoing trunk";

    // A leg's places are one of these, or else the number of a trunk that is measured, from 1.
    private static final int OTHER_TRUNK = 0;
    private static final int UNNAMED = Places.NOWHERE;

    /** The channel by which a call came, where the records name none. Those by which it went are other even numbers. */
    private static final int ASSUMED_INCOMING = 2;

    private final List<Wildcard> patterns;
    private final Set<Wildcard> unmatched;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final TrunkNames names;
    private final List<Call> channels = new ArrayList<>();

    /** The group of each pattern, from 1; empty if all trunks are one group. */
    private final List<Integer> groups;

    public NamedTrunks(List<Wildcard> patterns) {
        this(patterns, List.of());
    }

    /** Keeps groups apart. An attempt has its group as {@link Call#to}, and a trunk is in that of the first pattern that it matches. */
    public NamedTrunks(List<Wildcard> patterns, List<Integer> groups) {
        this.patterns = patterns;
        this.groups = groups;
        unmatched = new LinkedHashSet<>(patterns);
        names = new TrunkNames(patterns, this::numberOf);
    }

    private int numberOf(TrunkNames.Name name) {
        List<Wildcard> matching = patterns.stream().filter(name::matches).toList();
        matching.forEach(unmatched::remove);
        if (matching.isEmpty()) {
            return OTHER_TRUNK;
        }
        if (!groups.isEmpty()) {
            return groups.get(patterns.indexOf(matching.get(0)));
        }
        if (numbers.size() < UNNAMED - 1) {
            numbers.putIfAbsent(name.trunk(), numbers.size() + 1);
        }
        return numbers.getOrDefault(name.trunk(), 1);
    }

    @Override
    void locate(Leg leg, Call call) {
        long caller = number.read(leg.caller());
        long called = number.read(leg.called());
        call.parties = TelephoneNumber.parties(caller, called);
        call.from = place(leg.fromTrunk(), leg.fromChannel());
        call.to = place(leg.toTrunk(), leg.toChannel());
        if (isMeasured(call.from)) {
            call.fromChannel = leg.fromChannel().isEmpty() ? ASSUMED_INCOMING : TrunkNames.channel(leg.fromChannel());
        }
        if (isMeasured(call.to)) {
            call.toChannel =
                    leg.toChannel().isEmpty() ? Long.hashCode(called) << 3 | 4 : TrunkNames.channel(leg.toChannel());
        }
    }

    private int place(Cell trunk, Cell channel) {
        return trunk.isEmpty() ? UNNAMED : names.meaningOf(trunk, channel);
    }

    private static boolean isMeasured(int place) {
        return place != OTHER_TRUNK && place != UNNAMED;
    }

    @Override
    boolean isAttempt(Call leg) {
        return false;
    }

    @Override
    void addAttempts(List<Call> legs, List<Call> attempts) {
        channels.clear();
        for (Call leg : legs) {
            if (leg.toChannel != 0) {
                hold(leg, leg.to, leg.toChannel, leg.outcome, false);
            }
            if (leg.fromChannel != 0) {
                // A caller holds its own trunk while another refuses it.
                boolean refusedOnward = leg.outcome.isRefused() && leg.to != UNNAMED;
                hold(leg, leg.from, leg.fromChannel, refusedOnward ? CallOutcome.UNANSWERED : leg.outcome, true);
            }
        }
        for (int i = channels.size() - 1; i >= 0; i--) {
            if (groups.isEmpty() && overflowsWithinGroup(channels.get(i))) {
                channels.remove(i);
            }
        }
        for (Call channel : channels) {
            channel.from = 0;
            channel.to = groups.isEmpty() ? 1 : channel.to;
            channel.urgency = groups.isEmpty() || channel.fromChannel == 0 ? 0 : Call.INCOMING;
            attempts.add(channel);
        }
        if (channels.isEmpty()) {
            attempts.add(elsewhere(legs));
        }
    }

    /** The attempt has its trunk and channel as its {@code to}, and the channel as its {@code from} too if the call came in on it. */
    private void hold(Call leg, int trunk, int channel, CallOutcome outcome, boolean incoming) {
        Call held = leg.copy();
        held.outcome = outcome;
        held.to = trunk;
        held.toChannel = channel;
        held.fromChannel = incoming ? channel : 0;
        for (Call earlier : channels) {
            if (isSeenTwice(earlier, held) && (groups.isEmpty() || earlier.to == held.to)) {
                return;
            }
            if (isSameChannel(earlier, held)) {
                earlier.extend(held);
                return;
            }
        }
        channels.add(held);
    }

    /** The switches at both ends of a trunk may record it. */
    private static boolean isSeenTwice(Call earlier, Call held) {
        return earlier.source != held.source
                && earlier.outcome.isRefused() == held.outcome.isRefused()
                && held.start
                        <= earlier.end + (held.outcome.isRefused() ? Call.ROUNDING_MILLIS : -Call.ROUNDING_MILLIS);
    }

    private static boolean isSameChannel(Call earlier, Call held) {
        if (earlier.to != held.to || earlier.toChannel != held.toChannel) {
            return false;
        }
        // A number may be tried several times in one call, each time on another channel.
        boolean onlyNumberIsKnown = !TrunkNames.isNamed(held.toChannel) && held.toChannel != ASSUMED_INCOMING;
        boolean alike = earlier.outcome == held.outcome
                || earlier.outcome == CallOutcome.UNKNOWN
                || held.outcome == CallOutcome.UNKNOWN;
        return !onlyNumberIsKnown || (alike && earlier.touches(held));
    }

    /** The group refuses a call only if the last of its trunks that is tried does. */
    private boolean overflowsWithinGroup(Call refused) {
        for (int i = 0; i < channels.size() && refused.outcome.isRefused(); i++) {
            Call other = channels.get(i);
            if (other.to != refused.to && other.start >= refused.start && other.fromChannel == 0) {
                return true;
            }
        }
        return false;
    }

    /** A call on other trunks still shows that records were being kept. */
    private static Call elsewhere(List<Call> legs) {
        Call call = legs.get(0);
        boolean namesTrunk = false;
        for (Call leg : legs) {
            call.takeOutcome(leg);
            namesTrunk |= leg.to != UNNAMED;
        }
        call.from = OTHER_TRUNK;
        call.to = call.outcome.isRefused() && !namesTrunk ? UNNAMED : OTHER_TRUNK;
        call.parties = 0;
        return call;
    }

    @Override
    public String omission(Call attempt, RowAccount account) {
        return attempt.to == UNNAMED ? NO_TRUNK : "call on another trunk";
    }

    @Override
    public List<String> warnings(RowAccount account) {
        List<String> warnings = new ArrayList<>();
        if (!unmatched.isEmpty()) {
            warnings.add("No row names a trunk that matches "
                    + Words.some(unmatched.stream()
                            .map(each -> '"' + each.pattern() + '"')
                            .toList())
                    + ". Give it as the records name it, with * for any text. In a table, name its column with "
                    + "--columns to-trunk=HEADING.");
        }
        long refused = account.leftOut(NO_TRUNK);
        if (refused > 0) {
            warnings.add("Left out " + Words.count(refused, "refused attempt")
                    + " with no outgoing trunk in the records. "
                    + "If they found this one full, the offered load is too low by up to "
                    + Words.percent(refused / (double) (refused + account.rows().used())) + ".");
        }
        return warnings;
    }
}
