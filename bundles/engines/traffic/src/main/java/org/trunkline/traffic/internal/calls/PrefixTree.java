package org.trunkline.traffic.internal.calls;

import java.util.Arrays;

/** Finds the value of a number's longest prefix. The nodes lie in one array, since two numbers are looked up for each row. */
final class PrefixTree {
    // A node is the places of its ten children, with 0 for none, and then its value.
    private static final int VALUE = 10;
    private static final int NODE_LENGTH = 11;

    private final int none;
    private int[] nodes = new int[NODE_LENGTH];
    private int size = NODE_LENGTH;

    /** With the value of a number that has no prefix. */
    PrefixTree(int none) {
        this.none = none;
    }

    void put(String prefix, int value) {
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
