package org.trunkline.traffic.internal.calls;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The legs of a call that further legs may still join. */
final class OpenCall {
    private static final long DAY = 86_400_000;

    /** How long after a call's end a leg may still join it. Ids are used again after a restart. */
    private static final long JOIN_MILLIS = 30_000;

    /** For SIP, where the refusal of one route and the answer on the next are a ringing time apart. */
    private static final long SIP_JOIN_MILLIS = 180_000;

    /** A queue that rings ten agents for ten minutes makes 400. Work grows with the square, so there is a limit. */
    private static final int MOST_LEGS = 500;

    final Call first;

    /** Once it is passed on, nothing more joins it. */
    boolean passedOn;

    /** Most calls have one leg, and need no list. */
    private @Nullable List<Call> legs;

    /** Kept here so that a search for the calls that are over need not visit their legs. */
    private long overAfter;

    private long end;
    private boolean sawStart;
    private boolean sawEnd;

    OpenCall(Call first) {
        this.first = first;
        note(first);
    }

    void add(Call leg) {
        legs().add(leg);
        note(leg);
        overAfter = legs().size() < MOST_LEGS ? overAfter : Long.MIN_VALUE;
    }

    private void note(Call leg) {
        end = Math.max(end, leg.end);
        sawStart |= !leg.has(Call.HAS_END);
        sawEnd |= !leg.has(Call.HAS_START);
        long join = leg.has(Call.HAS_NETWORK_WIDE_ID) ? SIP_JOIN_MILLIS : JOIN_MILLIS;
        overAfter = Math.min(first.start + DAY, sawEnd || !sawStart ? end + join : Long.MAX_VALUE);
    }

    boolean hasOneLeg() {
        return legs == null;
    }

    List<Call> legs() {
        if (legs == null) {
            legs = new ArrayList<>(4);
            legs.add(first);
        }
        return legs;
    }

    boolean isOver(long now) {
        return now > overAfter;
    }
}
