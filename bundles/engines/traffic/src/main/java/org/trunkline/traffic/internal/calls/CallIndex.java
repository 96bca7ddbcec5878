package org.trunkline.traffic.internal.calls;

import org.jspecify.annotations.Nullable;

/** Calls by a hash that is not 0, with open addressing. Calls passed on and not removed are dropped when it fills. */
final class CallIndex {
    private long[] keys = new long[1 << 10];
    private @Nullable OpenCall[] calls = new OpenCall[keys.length];
    private int size;

    @Nullable
    OpenCall get(long key) {
        int place = place(key);
        OpenCall call = keys[place] == 0 ? null : calls[place];
        return call == null || call.passedOn ? null : call;
    }

    void put(long key, OpenCall call) {
        int place = place(key);
        size += keys[place] == 0 ? 1 : 0;
        keys[place] = key;
        calls[place] = call;
        if (2 * size > keys.length) {
            rebuild();
        }
    }

    /** If the key still leads to this call. Later keys move up, so that no search ends at the hole. */
    void remove(long key, OpenCall call) {
        int hole = place(key);
        if (keys[hole] == 0 || calls[hole] != call) {
            return;
        }
        int mask = keys.length - 1;
        for (int next = (hole + 1) & mask; keys[next] != 0; next = (next + 1) & mask) {
            if (((next - home(keys[next])) & mask) >= ((next - hole) & mask)) {
                keys[hole] = keys[next];
                calls[hole] = calls[next];
                hole = next;
            }
        }
        keys[hole] = 0;
        calls[hole] = null;
        size--;
    }

    private int home(long key) {
        return (int) ((key * 0x9E3779B97F4A7C15L) >>> 33) & (keys.length - 1);
    }

    private int place(long key) {
        int mask = keys.length - 1;
        int place = home(key);
        while (keys[place] != key && keys[place] != 0) {
            place = (place + 1) & mask;
        }
        return place;
    }

    private void rebuild() {
        long[] oldKeys = keys;
        @Nullable OpenCall[] oldCalls = calls;
        int live = 0;
        for (OpenCall call : oldCalls) {
            live += call == null || call.passedOn ? 0 : 1;
        }
        keys = new long[Math.max(1 << 10, 8 * Integer.highestOneBit(live))];
        calls = new OpenCall[keys.length];
        size = 0;
        for (int i = 0; i < oldKeys.length; i++) {
            OpenCall call = oldCalls[i];
            if (call != null && !call.passedOn) {
                put(oldKeys[i], call);
            }
        }
    }
}
