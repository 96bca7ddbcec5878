package org.trunkline.traffic.internal.calls;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.toolkit.job.Words;
import org.trunkline.traffic.internal.records.RowAccount;

/** Turns the rows of each call into its attempts, and accounts for every row. */
final class CallAttempts {
    private static final String NO_END = "answered call whose end is not in the records";
    private static final String NO_START = "end of a call whose start is not in the records";
    private static final long DAY_MILLIS = 86_400_000;

    /**
     * An id that so many pairs of numbers were answered under is a placeholder. Transfers give a real call two or three, and one
     * that has more loses little by being taken apart.
     */
    private static final int MOST_PARTIES_OF_A_CALL = 4;

    private final Grouping grouping;
    private final RowAccount account;
    private final Consumer<Call> consumer;
    private final List<Call> attempts = new ArrayList<>();
    private final List<Call> single = new ArrayList<>();
    private long takenApart;
    private long callsSharingStart;
    private long millisOverlapping;

    CallAttempts(Grouping grouping, RowAccount account, Consumer<Call> consumer) {
        this.grouping = grouping;
        this.account = account;
        this.consumer = consumer;
    }

    /** A call of one row, which is not kept. */
    void add(Call leg) {
        if (leg.isWhole() && grouping.isAttempt(leg)) {
            grouping.settle(leg);
            consumer.accept(leg);
        } else {
            single.clear();
            single.add(leg);
            addRows(single);
        }
    }

    void add(OpenCall call) {
        if (call.hasOneLeg()) {
            add(call.first);
        } else if (call.legs().size() > MOST_PARTIES_OF_A_CALL && joinsStrangers(call.legs())) {
            takenApart += call.legs().size();
            Map<Long, List<Call>> byParties = new LinkedHashMap<>();
            call.legs()
                    .forEach(leg -> byParties
                            .computeIfAbsent(partiesOrStart(leg), any -> new ArrayList<>())
                            .add(leg));
            byParties.values().forEach(this::addRows);
        } else {
            addRows(call.legs());
        }
    }

    /** Named channels tell the calls apart by themselves, and a conference has each of its own in many rows. */
    private static boolean joinsStrangers(List<Call> legs) {
        return !legs.get(0).has(Call.HAS_NETWORK_WIDE_ID | Call.SHARES_START)
                && legs.stream().noneMatch(leg -> TrunkNames.isNamed(leg.fromChannel | leg.toChannel))
                && legs.stream()
                                .filter(leg -> leg.outcome == CallOutcome.ANSWERED)
                                .mapToLong(CallAttempts::partiesOrStart)
                                .distinct()
                                .count()
                        > MOST_PARTIES_OF_A_CALL;
    }

    private static long partiesOrStart(Call leg) {
        return leg.hasParties() ? leg.parties : leg.start;
    }

    private void addRows(List<Call> legs) {
        int rows = legs.size();
        int flags = 0;
        boolean allWhole = true;
        for (int i = 0; i < rows; i++) {
            flags |= legs.get(i).flags;
            allWhole &= legs.get(i).isWhole();
        }
        if (!allWhole) {
            SipDialogs.close(legs);
        }
        if (legs.isEmpty()) {
            account.leaveOut((flags & Call.HAS_START) != 0 ? NO_END : NO_START);
            account.mergeLegs(rows - 1);
            return;
        }
        if ((flags & (Call.SHARES_START | Call.MAY_SHARE_START)) != 0) {
            arrangeSegments(legs);
        }
        if (legs.size() == 1 && grouping.isAttempt(legs.get(0))) {
            grouping.settle(legs.get(0));
            pass(legs.get(0));
            account.mergeLegs(rows - 1);
        } else {
            addAttempts(legs, rows);
        }
    }

    private void pass(Call attempt) {
        attempt.end = Math.min(attempt.end, attempt.start + DAY_MILLIS);
        consumer.accept(attempt);
    }

    private void addAttempts(List<Call> legs, int rows) {
        attempts.clear();
        grouping.addAttempts(legs, attempts);
        for (int i = 0; i < attempts.size(); i++) {
            Call attempt = attempts.get(i);
            attempt.flags |= i < rows ? 0 : Call.WITHOUT_ROW;
            setApart(attempt, i);
            pass(attempt);
        }
        account.mergeLegs(Math.max(0, rows - attempts.size()));
    }

    /** Lays end to end the rows that all give the start of their call, and notes those that may. */
    private void arrangeSegments(List<Call> legs) {
        long sharedStart = legs.get(0).start;
        long overlapping = 0;
        Call longest = legs.get(0);
        for (int i = 1; i < legs.size() && legs.get(i).start == sharedStart; i++) {
            Call leg = legs.get(i);
            if (leg.has(Call.SHARES_START)) {
                leg.start = legs.get(i - 1).end;
                leg.end += leg.start - sharedStart;
                continue;
            }
            if (leg.outcome == CallOutcome.ANSWERED
                    && longest.outcome == CallOutcome.ANSWERED
                    && (leg.end != longest.end || leg.parties != longest.parties)) {
                overlapping += Math.min(leg.end, longest.end) - sharedStart;
            }
            longest = leg.end > longest.end ? leg : longest;
        }
        callsSharingStart += overlapping > 0 ? 1 : 0;
        millisOverlapping += overlapping;
    }

    /** Two channels of one call would be taken for two records of it, if they had the same numbers. */
    private void setApart(Call attempt, int index) {
        for (int i = 0; i < index && attempt.hasParties() && !attempt.outcome.isRefused(); i++) {
            Call earlier = attempts.get(i);
            if (earlier.parties == attempt.parties && !earlier.outcome.isRefused()) {
                attempt.parties = TelephoneNumber.mix(attempt.parties);
            }
        }
    }

    /** Once all calls are added. */
    void warn() {
        long unended = account.leftOut(NO_END);
        if (unended > 0) {
            account.note("Left out " + Words.count(unended, "answered call") + " with no BYE in the records.");
        }
        if (takenApart > 0) {
            account.note(Words.count(takenApart, "row") + " share their id with more than " + MOST_PARTIES_OF_A_CALL
                    + " answered calls, so only those with the same numbers, or else the same start, were joined. "
                    + "If another column has the id of a call, name it with --columns id=HEADING.");
        }
        if (callsSharingStart > 0) {
            account.note("In " + Words.count(callsSharingStart, "call")
                    + " several answered rows share their start, and were "
                    + "taken to overlap. If they are segments that follow one another, the time held is too low by "
                    + Words.whole(millisOverlapping / 1000.0)
                    + " s. Then give each row its own start, or add a column headed Continuation.");
        }
    }
}
