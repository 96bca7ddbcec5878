package org.trunkline.traffic.internal.calls;

import org.jspecify.annotations.Nullable;
import org.trunkline.api.traffic.CallOutcome;

/**
 * At first one leg of a call, and then one attempt on one trunk group. Its numbers are only a hash. Times are milliseconds since
 * 1970 UTC.
 */
public final class Call {
    static final int HAS_START = 1;
    static final int HAS_END = 2;
    static final int HAS_NETWORK_WIDE_ID = 4;
    static final int SHARES_START = 8;
    static final int MAY_SHARE_START = 16;

    /** Its call has more attempts than rows, and this one is not counted as a row. */
    static final int WITHOUT_ROW = 32;

    // What shows the place of an end, weakest first. The flags have two bits for each end.
    static final int BY_NUMBER = 0;
    static final int BY_TRUNK_AGAINST_NUMBER = 1;
    static final int BY_TRUNK = 2;

    static final int FLAG_BITS = 10;
    static final int URGENCY_BITS = 4;
    /** Named trunks have no classes, and keep the direction in their place, since channels do not outlast the last sort. */
    static final int INCOMING = 1;

    static final int NOT_REPEATED = -1;

    /** By which two times that were cut to the second may differ. */
    static final long ROUNDING_MILLIS = 2_000;

    private static final int FROM_EVIDENCE = 6;
    private static final int TO_EVIDENCE = 8;
    private static final int EVIDENCE_MASK = 3;

    long start;
    long end;
    CallOutcome outcome = CallOutcome.OTHER;
    int flags;

    /** Places that a {@link Grouping} gives. */
    int from;

    int to;

    /** The hashes of the channels that it holds on the group measured; 0 for none, or none known. */
    int fromChannel;

    int toChannel;

    /** Its class: 0 for ordinary calls, and highest for the scenario's first class. */
    int urgency;

    /** The place of its file. */
    int source;

    /** The hash of both numbers; 0 if one is missing. */
    long parties;

    long id;
    long linkedId;

    // What RecentCalls finds.
    @Nullable
    Call previousOfParties;

    long sourceBits;
    int earlierOfParties;
    boolean sharesParties;
    long repeatedAfter = NOT_REPEATED;

    /** Of what the row gave. */
    Call copy() {
        Call copy = new Call();
        copy.start = start;
        copy.end = end;
        copy.outcome = outcome;
        copy.flags = flags;
        copy.from = from;
        copy.to = to;
        copy.urgency = urgency;
        copy.source = source;
        copy.parties = parties;
        return copy;
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    boolean isWhole() {
        return has(HAS_START) && has(HAS_END);
    }

    int fromEvidence() {
        return (flags >> FROM_EVIDENCE) & EVIDENCE_MASK;
    }

    int toEvidence() {
        return (flags >> TO_EVIDENCE) & EVIDENCE_MASK;
    }

    void setFrom(int place, int evidence) {
        from = place;
        flags = (flags & ~(EVIDENCE_MASK << FROM_EVIDENCE)) | (evidence << FROM_EVIDENCE);
    }

    void setTo(int place, int evidence) {
        to = place;
        flags = (flags & ~(EVIDENCE_MASK << TO_EVIDENCE)) | (evidence << TO_EVIDENCE);
    }

    boolean isByTrunk() {
        return fromEvidence() != BY_NUMBER || toEvidence() != BY_NUMBER;
    }

    /** Takes from another record of the same attempt the ends that lie further out, or that it knows better. */
    void completeEnds(Call other) {
        urgency = Math.max(urgency, other.urgency);
        boolean chained = joinsTwoEnds() && other.joinsTwoEnds();
        boolean goesOn = chained && to == other.from && from != other.to;
        boolean cameBefore = chained && from == other.to && to != other.from;
        if (cameBefore || (!goesOn && isBetter(other.from, other.fromEvidence(), from, fromEvidence()))) {
            setFrom(other.from, other.fromEvidence());
        }
        if (goesOn || (!cameBefore && isBetter(other.to, other.toEvidence(), to, toEvidence()))) {
            setTo(other.to, other.toEvidence());
        }
    }

    private static boolean isBetter(int place, int evidence, int than, int itsEvidence) {
        return Places.isEnd(place) && (!Places.isEnd(than) || evidence > itsEvidence);
    }

    /** Makes it last until the other is over, with the better of their outcomes. */
    void extend(Call other) {
        start = Math.min(start, other.start);
        end = Math.max(end, other.end);
        urgency = Math.max(urgency, other.urgency);
        takeOutcome(other);
    }

    void takeOutcome(Call other) {
        outcome = other.outcome.compareTo(outcome) < 0 ? other.outcome : outcome;
        parties = parties != 0 ? parties : other.parties;
    }

    boolean hasBothEnds() {
        return Places.isEnd(from) && Places.isEnd(to);
    }

    public boolean joinsTwoEnds() {
        return hasBothEnds() && from != to;
    }

    /** In either direction. */
    boolean hasEndsOf(Call other) {
        return (from == other.from && to == other.to) || (from == other.to && to == other.from);
    }

    /** Whether they have a moment in common, if only the one at which the first ends. */
    boolean touches(Call other) {
        return start <= other.end && other.start <= end;
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    public CallOutcome outcome() {
        return outcome;
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    /** Of an attempt on one of several {@link NamedTrunks}: whether the call came in on it. */
    public boolean isIncoming() {
        return urgency == INCOMING;
    }

    /** As {@link Grouping#classes} counts. */
    public int urgency() {
        return urgency;
    }

    /** Whether a row of the records is counted as used for it. */
    public boolean standsForRow() {
        return !has(WITHOUT_ROW);
    }

    /** Whether a trunk led to another switch than its number did. */
    public boolean isAgainstNumber() {
        return fromEvidence() == BY_TRUNK_AGAINST_NUMBER || toEvidence() == BY_TRUNK_AGAINST_NUMBER;
    }

    /** Whether its numbers are known, so that a repeat could be seen. */
    public boolean hasParties() {
        return parties != 0;
    }

    /** Whether the same caller tried the same number again within the retry window. */
    public boolean isRepeated() {
        return repeatedAfter != NOT_REPEATED;
    }

    public long repeatedAfterMillis() {
        return repeatedAfter;
    }
}
