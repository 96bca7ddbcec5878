package org.trunkline.traffic.internal.calls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers the legs that share an id. Legs come in the order of their starts. Calls leave in no order. */
final class LegMerger {
    private static final int LEAST_SWEEP = 1024;

    private final Consumer<OpenCall> calls;
    private final CallIndex byId = new CallIndex();
    private final List<OpenCall> open = new ArrayList<>();
    private int nextSweep = LEAST_SWEEP;

    LegMerger(Consumer<OpenCall> calls) {
        this.calls = calls;
    }

    void add(Call leg) {
        OpenCall own = openCall(leg.id, leg.start);
        OpenCall linked = openCall(leg.linkedId, leg.start);
        OpenCall call = own != null ? own : linked;
        if (call == null) {
            call = new OpenCall(leg);
            open.add(call);
        } else {
            call.add(leg);
        }
        if (own == null || leg.linkedId != 0) {
            index(leg, call);
        }
        if (linked != null && linked != call) {
            unite(call, linked);
        }
        if (open.size() >= nextSweep) {
            sweep(leg.start);
        }
    }

    void finish() {
        sweep(Long.MAX_VALUE);
    }

    private @Nullable OpenCall openCall(long id, long now) {
        OpenCall call = id == 0 ? null : byId.get(id);
        return call == null || call.isOver(now) ? null : call;
    }

    private void index(Call leg, OpenCall call) {
        if (leg.id != 0) {
            byId.put(leg.id, call);
        }
        if (leg.linkedId != 0) {
            byId.put(leg.linkedId, call);
        }
    }

    private void unite(OpenCall call, OpenCall other) {
        other.passedOn = true;
        for (Call leg : other.legs()) {
            call.add(leg);
            index(leg, call);
        }
        call.legs().sort(Comparator.comparingLong(Call::start));
    }

    private void sweep(long now) {
        int kept = 0;
        for (int i = 0; i < open.size(); i++) {
            OpenCall call = open.get(i);
            if (!call.passedOn && call.isOver(now)) {
                passOn(call);
            } else if (!call.passedOn) {
                open.set(kept++, call);
            }
        }
        open.subList(kept, open.size()).clear();
        nextSweep = Math.max(LEAST_SWEEP, 2 * kept);
    }

    private void passOn(OpenCall call) {
        call.passedOn = true;
        byId.remove(call.first.id, call);
        if (call.first.linkedId != 0) {
            byId.remove(call.first.linkedId, call);
        }
        calls.accept(call);
    }
}
