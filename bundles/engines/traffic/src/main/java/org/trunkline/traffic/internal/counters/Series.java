package org.trunkline.traffic.internal.counters;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The rows that one switch wrote for one group, in the order read. They are packed, since a year of quarter hours has millions: a
 * row keeps only what differs from the one before, in about nine bytes.
 */
final class Series {
    // The fields of a row. Those that change most come first, so that one byte tells which did.
    static final int TIME = 0;
    static final int USAGE = 1;
    static final int OTHER_USAGE = 2;
    static final int ATTEMPTS = 3;
    static final int OVERFLOW = 4;
    static final int INCOMING = 5;
    static final int SEIZURES = 6;
    static final int TRUNKS = 7;
    static final int OUT_OF_SERVICE = 8;
    static final int MINUTES = 9;
    static final int SOURCE = 10;
    static final int FIELDS = 11;

    static final long ABSENT = -1;

    /** Usage is kept in these parts of its unit. */
    static final double USAGE_PARTS = 10_000;

    private static final int LONGEST_ROW = 2 + 10 * FIELDS;
    private static final int LARGEST_BLOCK = 1 << 14;

    private final GroupFacts facts;
    private final UndatedClock clock = new UndatedClock();
    private final List<ByteBuffer> blocks = new ArrayList<>();
    private final long[] last = new long[FIELDS];
    private ByteBuffer block = ByteBuffer.allocate(0);
    private int size;

    Series(GroupFacts facts) {
        this.facts = facts;
    }

    /** As its first row has them. */
    GroupFacts facts() {
        return facts;
    }

    UndatedClock clock() {
        return clock;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(long[] row) {
        if (block.remaining() < LONGEST_ROW) {
            block = ByteBuffer.allocate(Math.min(LARGEST_BLOCK, 2 * Math.max(LONGEST_ROW, block.capacity())));
            blocks.add(block);
        }
        int changed = 0;
        for (int field = 0; field < FIELDS; field++) {
            changed |= row[field] == last[field] ? 0 : 1 << field;
        }
        put(changed);
        for (int field = 0; field < FIELDS; field++) {
            long step = row[field] - last[field];
            if (step != 0) {
                // The lowest bit marks usage that moved by whole units, as most does, and the next is the sign.
                boolean isWhole = step % (long) USAGE_PARTS == 0;
                long count = isWhole ? step / (long) USAGE_PARTS : step;
                put((count << 1 ^ count >> 63) << 1 | (isWhole ? 1 : 0));
            }
            last[field] = row[field];
        }
        size++;
    }

    private void put(long number) {
        long rest = number;
        for (; rest >= 0x80; rest >>>= 7) {
            block.put((byte) (rest | 0x80));
        }
        block.put((byte) rest);
    }

    private static long next(ByteBuffer from) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = from.get();
            number |= (part & 0x7FL) << shift;
            if (part >= 0) {
                return number;
            }
        }
    }

    /** The first so many that were read, in the order of time, and else as read. */
    List<long[]> rows(int most) {
        List<long[]> rows = new ArrayList<>(Math.min(most, size));
        long[] row = new long[FIELDS];
        for (ByteBuffer written : blocks) {
            ByteBuffer from = written.duplicate().flip();
            while (from.hasRemaining() && rows.size() < most) {
                row = row.clone();
                for (long changed = next(from); changed != 0; changed &= changed - 1) {
                    long coded = next(from);
                    long count = coded >>> 2 ^ -(coded >>> 1 & 1);
                    row[Long.numberOfTrailingZeros(changed)] += (coded & 1) == 0 ? count : count * (long) USAGE_PARTS;
                }
                rows.add(row);
            }
        }
        rows.sort(Comparator.comparingLong(each -> each[TIME]));
        return rows;
    }
}
