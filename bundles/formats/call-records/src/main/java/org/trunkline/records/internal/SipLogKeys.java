package org.trunkline.records.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.traffic.Cell;
import org.trunkline.api.traffic.RecordFile;
import org.trunkline.records.internal.SipTransaction.Field;

/** Knows the keys in a log's lines. Lines repeat their keys in the same order, so the one that followed last time is tried first. */
final class SipLogKeys {
    static final int IGNORED = -1;

    private static final int MOST_KEPT = 1_000;

    private final List<List<String>> names;
    private final Map<Long, Key> byHash = new HashMap<>();
    private final Key lineStart = new Key(Cell.of("="), IGNORED, 0);
    private Key last = lineStart;

    /** With its equals sign. */
    static final class Key {
        private static final int MOST_COMPARED = 2 * Long.BYTES;

        final int length;

        /** Its place in {@link Field#values}, or {@link #IGNORED}. */
        final int field;

        /** Its place among the field's names, of which the first is the best. */
        final int rank;

        private final long head;
        private final long tail;
        private final long headMask;
        private final long tailMask;
        private @Nullable Key follower;

        private Key(Cell text, int field, int rank) {
            this.length = text.length();
            this.field = field;
            this.rank = rank;
            byte[] bytes = new byte[MOST_COMPARED];
            byte[] mask = new byte[MOST_COMPARED];
            for (int i = 0; i < Math.min(length, MOST_COMPARED); i++) {
                bytes[i] = text.at(i);
                mask[i] = -1;
            }
            head = word(bytes, 0);
            tail = word(bytes, Long.BYTES);
            headMask = word(mask, 0);
            tailMask = word(mask, Long.BYTES);
        }

        private static long word(byte[] bytes, int index) {
            return new Cell(bytes, 0, bytes.length).word(index);
        }

        private boolean surelyStandsAt(Cell line, int start) {
            return length <= MOST_COMPARED
                    && start + MOST_COMPARED <= line.length()
                    && (line.word(start) & headMask) == head
                    && (line.word(start + Long.BYTES) & tailMask) == tail;
        }
    }

    SipLogKeys(RecordFile file) {
        names = Arrays.stream(Field.values())
                .map(field -> List.of(field.names(file)))
                .toList();
    }

    void beginLine() {
        last = lineStart;
    }

    /** The key that begins here; null if the line has no further one. */
    @Nullable
    Key next(Cell line, int start) {
        Key expected = last.follower;
        if (expected == null || !expected.surelyStandsAt(line, start)) {
            return unexpected(line, start);
        }
        last = expected;
        return expected;
    }

    private @Nullable Key unexpected(Cell line, int start) {
        int equals = line.indexOf('=', start);
        if (equals < 0) {
            return null;
        }
        if (byHash.size() == MOST_KEPT) {
            byHash.values().forEach(key -> key.follower = null);
            byHash.clear();
        }
        Cell text = line.part(start, equals + 1);
        // Not computeIfAbsent, whose lambda is slow to make in code that the optimising compiler has not reached.
        Key key = byHash.get(text.hash());
        if (key == null) {
            key = meaning(text);
            byHash.put(text.hash(), key);
        }
        last.follower = key;
        last = key;
        return key;
    }

    private Key meaning(Cell text) {
        // What stands before a last semicolon is the rest of the value before, such as ";lr" of an address.
        String name = text.part(text.lastIndexOf(';') + 1, text.length() - 1)
                .toString()
                .replaceAll("\\h", "");
        for (int field = names.size() - 1; field >= 0; field--) {
            int rank = names.get(field).indexOf(name);
            if (rank >= 0) {
                return new Key(text, field, rank);
            }
        }
        return new Key(text, IGNORED, 0);
    }
}
