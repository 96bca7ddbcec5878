package org.trunkline.itests.sip;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.trunkline.itests.sip.ExportedPlan.Controls;
import org.trunkline.itests.sip.ExportedPlan.Pair;
import org.trunkline.itests.sip.ExportedPlan.Trunk;

/**
 * Judges each call's route by what the callers saw, and not by the proxies' own counts.
 *
 * <p>A call surely holds its trunks from its answer to its release, and can hold none before its INVITE or after its end.
 * A fault is named only where these bounds prove it, so chance makes none.
 */
final class CallAudit {
    /** The switches further on may still hold a refused call's channel for a moment after its caller has heard. */
    private static final double RELEASE_SECONDS = 0.05;

    /** Calls that took what they may not. */
    final List<String> breaches = new ArrayList<>();
    /** Calls that did not get what they should, as also happens when a proxy is so starved that its peers give up. */
    final List<String> failures = new ArrayList<>();
    /** The most calls that each trunk surely carried at once. */
    final Map<Trunk, Integer> peaks = new HashMap<>();

    int overflowCalls;

    private final Function<Pair, Controls> controls;
    private final double from;
    private final List<Call> present = new ArrayList<>();

    /** Judges the calls that were invited between two moments, of all calls in order of their INVITE. */
    CallAudit(List<Call> calls, double from, double to, Function<Pair, Controls> controls) {
        Map<Pair, Controls> known = new HashMap<>();
        this.controls = pair -> known.computeIfAbsent(pair, controls);
        this.from = from;
        int next = 0;
        for (Call call : calls) {
            if (call.invited >= from && call.invited < to && Double.isNaN(call.decided())) {
                note(failures, call, "was neither answered nor refused");
            } else if (call.invited >= from && call.decided() < to) {
                while (next < calls.size() && calls.get(next).invited <= call.decided()) {
                    present.add(calls.get(next++));
                }
                present.removeIf(other -> gone(other) < call.invited);
                judge(call);
            }
        }
    }

    /** A call that never ended was lost in a cut, and the proxies must have freed its trunks by the time judged. */
    private double gone(Call call) {
        double end = call.isAnswered() ? call.ended : call.refused + RELEASE_SECONDS;
        if (Double.isNaN(end)) {
            return call.invited < from ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return end;
    }

    private void judge(Call call) {
        Controls own = controls.apply(call.pair());
        String via = transit(call);
        if (!call.uses(call.pair()) && mostBusy(call, call.pair()) < own.limit()) {
            note(failures, call, "did not get a direct trunk that was free");
        }
        if (!via.isEmpty()) {
            overflowCalls++;
            if (!own.allowed().contains(via) || call.trunks.size() != 2) {
                note(breaches, call, "took a route that is not on its list, through " + via);
            }
        } else if (call.isAnswered() && call.trunks.size() != 1) {
            note(breaches, call, "was answered on no trunk");
        }
        if (!call.uses(call.pair())) {
            own.inOrder().stream()
                    .takeWhile(earlier -> !earlier.equals(via))
                    .filter(earlier ->
                            hadRoom(call, Pair.of(call.from, earlier)) && hadRoom(call, Pair.of(earlier, call.to)))
                    .forEach(earlier -> note(failures, call, "passed over " + earlier + ", which had room"));
        }
        call.trunks.forEach(trunk -> judge(call, trunk, !via.isEmpty()));
    }

    private void judge(Call call, Trunk trunk, boolean overflow) {
        Controls group = controls.apply(trunk.pair());
        int carried = count(other ->
                other.trunks.contains(trunk) && other.answered <= call.answered && other.released >= call.answered);
        peaks.merge(trunk, carried, Math::max);
        if (carried > trunk.limit() || !group.working().contains(trunk)) {
            note(breaches, call, "was one of " + carried + " on trunk " + trunk.number());
        }
        int leastBusy = count(
                other -> other.uses(trunk.pair()) && other.answered < call.invited && other.released > call.answered);
        if (overflow && group.limit() - leastBusy <= group.reserved()) {
            note(breaches, call, "overflowed onto a reserved trunk of " + trunk.pair());
        }
    }

    /** Empty for a call that went direct, or was refused. */
    private static String transit(Call call) {
        return call.trunks.stream()
                .flatMap(trunk -> List.of(trunk.pair().a(), trunk.pair().b()).stream())
                .filter(end -> !end.equals(call.from) && !end.equals(call.to))
                .findFirst()
                .orElse("");
    }

    private boolean hadRoom(Call call, Pair group) {
        Controls leg = controls.apply(group);
        return leg.limit() - mostBusy(call, group) > leg.reserved();
    }

    /**
     * A call that was being set up meanwhile may have tried any group. It counts once for each trunk: the far end may
     * have had it on the very trunk that this call chose, and have refused this call there, while each other had a channel.
     */
    private int mostBusy(Call call, Pair group) {
        int trunks = Math.max(2, controls.apply(group).working().size());
        int most = 0;
        for (Call other : present) {
            if (!other.equals(call) && other.invited <= call.decided()) {
                boolean settled = other.decided() + RELEASE_SECONDS < call.invited;
                most += !settled ? trunks : other.uses(group) ? 1 : 0;
            }
        }
        return most;
    }

    private int count(Predicate<Call> which) {
        return (int) present.stream().filter(which).count();
    }

    private void note(List<String> faults, Call call, String what) {
        faults.add("The call from " + call.from + " to " + call.to + " at " + Math.round(1000 * (call.invited - from))
                + " ms " + what + ".");
    }
}
