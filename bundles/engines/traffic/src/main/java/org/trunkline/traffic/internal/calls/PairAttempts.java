package org.trunkline.traffic.internal.calls;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.traffic.CallOutcome;

/**
 * Makes one call's attempts on pairs of switches. Each leg counts for its own pair, with its own time and outcome. Legs on one
 * pair are one attempt, which is refused only if all of them were.
 */
final class PairAttempts {
    /** By which two switches see a call end apart, even when their clocks are set. */
    private static final long CLOSE_MILLIS = 5_000;

    private PairAttempts() {}

    /** As {@link Grouping#addAttempts}, to an empty list. */
    static void add(List<Call> legs, List<Call> attempts, Grouping grouping) {
        if (areAllOnOnePair(legs)) {
            Call attempt = legs.get(0);
            for (int i = 1; i < legs.size(); i++) {
                attempt.extend(legs.get(i));
            }
            grouping.settle(attempt);
            attempts.add(attempt);
        } else {
            addPairByPair(legs, attempts, grouping);
        }
    }

    /** As most calls' legs are, in one file and with no channel to tell apart. */
    private static boolean areAllOnOnePair(List<Call> legs) {
        Call first = legs.get(0);
        for (int i = 0; i < legs.size(); i++) {
            Call leg = legs.get(i);
            if (leg.from != first.from || leg.to != first.to || leg.source != first.source || channel(leg) != 0) {
                return false;
            }
        }
        return true;
    }

    private static void addPairByPair(List<Call> legs, List<Call> attempts, Grouping grouping) {
        completeCallers(legs);
        joinRecordsOfOneLeg(legs);
        for (Call leg : legs) {
            grouping.settle(leg);
            if (leg.fromChannel != 0 && leg.toChannel != 0) {
                Call incoming = leg.copy();
                incoming.fromChannel = leg.fromChannel;
                incoming.outcome = leg.outcome.isRefused() ? CallOutcome.UNANSWERED : leg.outcome;
                leg.fromChannel = 0;
                place(incoming, legs, attempts);
            }
            place(leg, legs, attempts);
        }
        if (attempts.size() > 1) {
            dropThoseOnNoPair(attempts);
        }
    }

    /** A caller's number may be hidden or rewritten on some legs. */
    private static void completeCallers(List<Call> legs) {
        Call known = null;
        for (int i = 0; i < legs.size() && known == null; i++) {
            known = Places.isEnd(legs.get(i).from) ? legs.get(i) : null;
        }
        for (Call leg : legs) {
            if (known != null && !Places.isEnd(leg.from)) {
                leg.setFrom(known.from, known.fromEvidence());
            }
        }
    }

    /** Each switch on the way may record a leg, and one switch may record both its sides. */
    private static void joinRecordsOfOneLeg(List<Call> legs) {
        boolean severalFiles = false;
        for (Call leg : legs) {
            severalFiles |= leg.source != legs.get(0).source;
        }
        for (int later = 1; later < legs.size(); later++) {
            Call leg = legs.get(later);
            for (int earlier = 0; earlier < later; earlier++) {
                Call first = legs.get(earlier);
                // Refusals on several switches' routes cannot be told apart by their times.
                if ((first.source != leg.source || (severalFiles && leg.outcome.isRefused())) && isAlike(first, leg)) {
                    // The records differ by the error of their clocks, which is no time held.
                    first.completeEnds(leg);
                    first.takeOutcome(leg);
                    legs.remove(later--);
                    break;
                }
                if (isContinuedOrPartial(first, leg) && isAlike(first, leg)) {
                    first.completeEnds(leg);
                    leg.setFrom(first.from, first.fromEvidence());
                    leg.setTo(first.to, first.toEvidence());
                }
            }
        }
    }

    private static boolean isContinuedOrPartial(Call first, Call leg) {
        return !first.hasBothEnds()
                || !leg.hasBothEnds()
                || (first.joinsTwoEnds() && leg.joinsTwoEnds() && (first.to == leg.from) != (first.from == leg.to));
    }

    /** Whether two rows may be records of one leg. */
    private static boolean isAlike(Call first, Call leg) {
        if (first.outcome.isRefused() && leg.outcome.isRefused()) {
            return leg.start <= first.end + CLOSE_MILLIS;
        }
        if (first.outcome == CallOutcome.UNKNOWN || leg.outcome == CallOutcome.UNKNOWN) {
            return first.outcome != CallOutcome.ANSWERED && leg.outcome != CallOutcome.ANSWERED;
        }
        boolean sameLength = Math.abs((leg.end - leg.start) - (first.end - first.start)) <= Call.ROUNDING_MILLIS;
        boolean sameEnd = Math.abs(leg.end - first.end) <= CLOSE_MILLIS;
        boolean together =
                leg.start < first.end - Call.ROUNDING_MILLIS || leg.start <= first.start + Call.ROUNDING_MILLIS;
        return first.outcome == leg.outcome && together && (sameEnd || (sameLength && first.source != leg.source));
    }

    private static void place(Call leg, List<Call> legs, List<Call> attempts) {
        Call attempt = continued(leg, legs, attempts);
        if (attempt == null) {
            attempts.add(leg);
            return;
        }
        if (channel(leg) != 0 && !leg.outcome.isRefused()) {
            attempt.fromChannel = leg.fromChannel;
            attempt.toChannel = leg.toChannel;
        }
        if (!attempt.hasBothEnds() && leg.hasBothEnds()) {
            attempt.setFrom(leg.from, leg.fromEvidence());
            attempt.setTo(leg.to, leg.toEvidence());
        }
        attempt.extend(leg);
    }

    private static @Nullable Call continued(Call leg, List<Call> legs, List<Call> attempts) {
        Call found = null;
        for (Call attempt : attempts) {
            boolean sameChannel = channel(leg) != 0 && channel(leg) == channel(attempt);
            boolean samePair = attempt.hasEndsOf(leg) || (!attempt.hasBothEnds() && !leg.hasBothEnds());
            // A menu or a queue may have a number that no switch serves, while the caller stays on the same trunk.
            if (sameChannel && (samePair || !attempt.hasBothEnds() || !leg.hasBothEnds())) {
                return attempt;
            }
            if (samePair && !holdsAnotherChannel(attempt, leg) && !wasElsewhereBetween(attempt, leg, legs)) {
                found = attempt;
            }
        }
        return found;
    }

    private static int channel(Call leg) {
        return leg.fromChannel | leg.toChannel;
    }

    private static boolean holdsAnotherChannel(Call attempt, Call leg) {
        return channel(attempt) != 0
                && channel(leg) != 0
                && !attempt.outcome.isRefused()
                && !leg.outcome.isRefused()
                && leg.start < attempt.end;
    }

    /** Otherwise a pause between two legs is one for which the switch writes no row, such as ringing, and the trunk was held. */
    private static boolean wasElsewhereBetween(Call attempt, Call leg, List<Call> legs) {
        for (int i = 0; i < legs.size() && leg.start > attempt.end; i++) {
            Call other = legs.get(i);
            if (other.start < leg.start && other.end > attempt.end && !other.hasEndsOf(leg)) {
                return true;
            }
        }
        return false;
    }

    /** Keeps a leg to a number that no switch serves if it may have held a trunk beyond the others, so that the user hears of it. */
    private static void dropThoseOnNoPair(List<Call> attempts) {
        Call first = attempts.get(0);
        for (int i = attempts.size() - 1; i >= 0; i--) {
            Call attempt = attempts.get(i);
            if (attempt.hasBothEnds() ? !attempt.joinsTwoEnds() : isWithinAnother(attempt, attempts)) {
                attempts.remove(i);
            }
        }
        if (attempts.isEmpty()) {
            attempts.add(first);
        }
    }

    private static boolean isWithinAnother(Call attempt, List<Call> attempts) {
        for (Call other : attempts) {
            if (other.joinsTwoEnds()
                    && other.start <= attempt.start + Call.ROUNDING_MILLIS
                    && other.end >= attempt.end - Call.ROUNDING_MILLIS) {
                return true;
            }
        }
        return false;
    }
}
