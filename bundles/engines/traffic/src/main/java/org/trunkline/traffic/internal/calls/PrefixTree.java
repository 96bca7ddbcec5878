package org.trunkline.traffic.internal.calls;

import java.util.Arrays;

/** Finds the value of a number's longest prefix. The nodes lie in one array, since two numbers are looked up for each row. */
final class PrefixTree {
    // A node is the places of its ten children, with 0 for none, and then its value.
    private static final int VALUE = 10;
    private static final int NODE_LENGTH = 11;

    private static final int RECENT_BITS = 12;

    private final int none;
    private int[] nodes = new int[NODE_LENGTH];
    private int size = NODE_LENGTH;
    private int depth = 1;

    // The values of recent beginnings, as long as the longest prefix. One look-up is much faster than a step for each
    // digit.
    private final long[] recentBeginnings = new long[1 << RECENT_BITS];
    private final int[] recentValues = new int[recentBeginnings.length];

    /** With the value of a number that has no prefix. */
    PrefixTree(int none) {
        this.none = none;
    }

    /** All prefixes are put before any number is looked up. */
    void put(String prefix, int value) {
        depth = Math.max(depth, prefix.length());
        int node = 0;
        for (int i = 0; i < prefix.length(); i++) {
            int child = node + prefix.charAt(i) - '0';
            if (nodes[child] == 0) {
                nodes = size < nodes.length ? nodes : Arrays.copyOf(nodes, 2 * size);
                nodes[child] = size;
                nodes[size + VALUE] = none;
                size += NODE_LENGTH;
            }
            node = nodes[child];
        }
        nodes[node + VALUE] = value;
    }

    int longest(TelephoneNumber number) {
        if (depth > Long.BYTES || number.length() < Long.BYTES) {
            return longest(number, 0);
        }
        long beginning = number.firstEight() << (Long.SIZE - Byte.SIZE * depth);
        int place = (int) ((Long.reverseBytes(beginning) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - RECENT_BITS));
        if (recentBeginnings[place] != beginning) {
            recentBeginnings[place] = beginning;
            recentValues[place] = longest(number, 0);
        }
        return recentValues[place];
    }

    /** Of the digits from {@code start} on. */
    int longest(TelephoneNumber number, int start) {
        int value = none;
        int node = 0;
        for (int i = start; i < number.length(); i++) {
            node = nodes[node + number.digit(i)];
            if (node == 0) {
                break;
            }
            value = nodes[node + VALUE] == none ? value : nodes[node + VALUE];
        }
        return value;
    }
}
