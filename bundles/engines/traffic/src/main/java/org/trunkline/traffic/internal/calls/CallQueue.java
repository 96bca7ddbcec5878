package org.trunkline.traffic.internal.calls;

import org.jspecify.annotations.Nullable;

/**
 * Calls in the order in which they came, where the latest with a key can be found. Calls are numbered, and each is chained to the
 * one before it in its bucket. A chain ends at the first number that has left the queue, so nothing is ever unlinked.
 */
final class CallQueue {
    private static final int BUCKETS_FOR_A_CALL = 4;

    // A ring, in which a call's place is its number modulo the length.
    private Call[] calls = new Call[1 << 10];
    private long[] keys = new long[calls.length];
    private int[] earlier = new int[calls.length];

    private int[] buckets = new int[BUCKETS_FOR_A_CALL * calls.length];
    private int first = 1;
    private int next = first;

    boolean isEmpty() {
        return first == next;
    }

    Call first() {
        return calls[place(first)];
    }

    Call removeFirst() {
        return calls[place(first++)];
    }

    /** The key is a hash, or 0 if the call is not to be found. */
    void add(Call call, long key) {
        if (next - first == calls.length) {
            grow();
        }
        put(next++, call, key);
    }

    @Nullable
    Call latest(long key) {
        for (int number = buckets[bucket(key)]; number >= first; number = earlier[place(number)]) {
            if (keys[place(number)] == key) {
                return calls[place(number)];
            }
        }
        return null;
    }

    private void put(int number, Call call, long key) {
        int place = place(number);
        calls[place] = call;
        keys[place] = key;
        if (key != 0) {
            earlier[place] = buckets[bucket(key)];
            buckets[bucket(key)] = number;
        }
    }

    private int place(int number) {
        return number & (calls.length - 1);
    }

    private int bucket(long key) {
        return (int) key & (buckets.length - 1);
    }

    private void grow() {
        Call[] oldCalls = calls;
        long[] oldKeys = keys;
        calls = new Call[2 * oldCalls.length];
        keys = new long[calls.length];
        earlier = new int[calls.length];
        buckets = new int[BUCKETS_FOR_A_CALL * calls.length];
        for (int number = first; number < next; number++) {
            int place = number & (oldCalls.length - 1);
            put(number, oldCalls[place], oldKeys[place]);
        }
    }
}
