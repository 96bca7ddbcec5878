package org.trunkline.traffic.internal.calls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.traffic.CallOutcome;

/**
 * Puts any number of calls in the order of their starts, in little memory: a stable external merge sort, whose runs are radix
 * sorted and written on a second thread while the next run fills. The temporary file holds no telephone number.
 */
final class CallSorter implements AutoCloseable {
    static final int RUN_LENGTH = RadixSort.MOST_RECORDS;

    private static final CallOutcome[] OUTCOMES = CallOutcome.values();
    private static final int CALLS_IN_A_BLOCK = 1024;

    // A call's first word is its start and then its source. The second is its length, of up to a day, and then these.
    private static final int SOURCE_BITS = 20;
    private static final int PLACE_BITS = Places.BITS;
    private static final int FLAG_BITS = Call.FLAG_BITS;
    private static final int OUTCOME_BITS = 3;

    private final int width;
    private final int runLength;
    private final List<SortedRun> runs = new ArrayList<>();
    private final SecondThread writer = new SecondThread();
    private final RadixSort sort;
    private long[] words;
    private int count;

    /** The words that any call so far needs. The last two are 0 in most records, and then stay out of the file. */
    private int usedWidth;

    private long wordsWritten;

    /** The run before, which the writer may still be reading. */
    private long[] spilled = {};

    private @Nullable TemporaryWords file;

    /** The run length is at most {@link #RUN_LENGTH}. */
    CallSorter(boolean keepsIds, int runLength) {
        this.width = keepsIds ? 6 : 3;
        this.runLength = runLength;
        sort = new RadixSort(width, SOURCE_BITS);
        words = new long[width * Math.min(runLength, CALLS_IN_A_BLOCK)];
        usedWidth = Math.min(width, 4);
    }

    @SuppressWarnings("EnumOrdinal") // The same process reads it back.
    void add(Call call) {
        if (count * width == words.length) {
            makeRoom();
        }
        int at = width * count++;
        words[at] = call.start << SOURCE_BITS | (call.source & mask(SOURCE_BITS));
        long rest = ((call.end - call.start) << PLACE_BITS | call.from) << PLACE_BITS | call.to;
        words[at + 1] = (rest << FLAG_BITS | call.flags) << OUTCOME_BITS | call.outcome.ordinal();
        // The first two words are full, and a hash can spare a few bits.
        words[at + 2] = call.parties << Call.URGENCY_BITS | call.urgency;
        if (width > 3) {
            words[at + 3] = call.id;
            words[at + 4] = call.linkedId;
            words[at + 5] = (long) call.fromChannel << Integer.SIZE | Integer.toUnsignedLong(call.toChannel);
            usedWidth = Math.max(usedWidth, words[at + 5] != 0 ? 6 : call.linkedId != 0 ? 5 : 4);
        }
    }

    private void makeRoom() {
        if (count == runLength) {
            spill();
        } else {
            words = Arrays.copyOf(words, width * Math.min(runLength, 16 * count));
        }
    }

    private static Call unpack(long[] source, int at, int width) {
        Call call = new Call();
        call.start = source[at] >>> SOURCE_BITS;
        call.source = (int) source[at] & mask(SOURCE_BITS);
        long rest = source[at + 1];
        call.outcome = OUTCOMES[(int) rest & mask(OUTCOME_BITS)];
        rest >>>= OUTCOME_BITS;
        call.flags = (int) rest & mask(FLAG_BITS);
        rest >>>= FLAG_BITS;
        call.to = (int) rest & mask(PLACE_BITS);
        call.from = (int) (rest >>> PLACE_BITS) & mask(PLACE_BITS);
        call.end = call.start + (rest >>> (2 * PLACE_BITS));
        call.parties = source[at + 2] >> Call.URGENCY_BITS;
        call.urgency = (int) source[at + 2] & mask(Call.URGENCY_BITS);
        call.id = width > 3 ? source[at + 3] : 0;
        call.linkedId = width > 4 ? source[at + 4] : 0;
        if (width > 5) {
            call.fromChannel = (int) (source[at + 5] >> Integer.SIZE);
            call.toChannel = (int) source[at + 5];
        }
        return call;
    }

    private static int mask(int bits) {
        return (1 << bits) - 1;
    }

    /** Hands over all the calls, once. */
    void drain(Consumer<Call> consumer) {
        if (runs.isEmpty()) {
            sort.rank(words, count);
            for (int i = 0; i < count; i++) {
                consumer.accept(unpack(words, sort.place(i), width));
            }
            return;
        }
        spill();
        writer.awaitAllBut(0);
        words = spilled = new long[0];
        LongHeap heads = new LongHeap();
        for (int run = 0; run < runs.size(); run++) {
            heads.add(runs.get(run).head());
        }
        while (heads.size() > 0) {
            SortedRun run = runs.get((int) heads.least() & mask(SOURCE_BITS));
            heads.removeLeast();
            run.handOver(heads.size() == 0 ? Long.MAX_VALUE : heads.least(), consumer);
            if (run.hasMore()) {
                heads.add(run.head());
            }
        }
    }

    private void spill() {
        if (file == null) {
            file = new TemporaryWords(width * CALLS_IN_A_BLOCK);
        }
        TemporaryWords target = file;
        long[] run = words;
        int calls = count;
        int kept = usedWidth;
        runs.add(new SortedRun(target, runs.size(), calls, kept, wordsWritten));
        wordsWritten += (long) kept * calls;
        writer.submit(() -> write(run, calls, kept, target));
        writer.awaitAllBut(1);
        words = spilled.length == run.length ? spilled : new long[run.length];
        spilled = run;
        count = 0;
    }

    private void write(long[] run, int calls, int kept, TemporaryWords target) {
        long[] block = new long[kept * CALLS_IN_A_BLOCK];
        sort.rank(run, calls);
        for (int first = 0; first < calls; first += CALLS_IN_A_BLOCK) {
            int length = kept * Math.min(CALLS_IN_A_BLOCK, calls - first);
            gather(run, first, kept, block, length);
            target.append(block, length);
        }
    }

    /** Fills so many words of the block with the run's calls from this rank on. */
    private void gather(long[] run, int first, int kept, long[] block, int length) {
        for (int at = 0, rank = first; at < length; at += kept, rank++) {
            int from = sort.place(rank);
            for (int word = 0; word < kept; word++) {
                block[at + word] = run[from + word];
            }
        }
    }

    @Override
    public void close() {
        writer.close();
        if (file != null) {
            file.close();
        }
    }

    /** Reads one run back, a block at a time. */
    private static final class SortedRun {
        private final TemporaryWords source;
        private final int index;
        private final long end;
        private final int kept;
        private final long[] block;
        private long position;
        private int loaded;
        private int next;

        SortedRun(TemporaryWords source, int index, int calls, int kept, long position) {
            this.source = source;
            this.index = index;
            this.kept = kept;
            this.position = position;
            end = position + (long) kept * calls;
            block = new long[kept * CALLS_IN_A_BLOCK];
        }

        boolean hasMore() {
            return next < loaded || position < end;
        }

        /** The next call's start, and then the run's index. */
        long head() {
            if (next == loaded) {
                loaded = (int) Math.min(block.length, end - position);
                source.read(position, block, loaded);
                position += loaded;
                next = 0;
            }
            return key();
        }

        private long key() {
            return (block[next] >>> SOURCE_BITS) << SOURCE_BITS | index;
        }

        /** The loaded calls that come before another run's head. Runs of records in rough order seldom overlap. */
        void handOver(long otherHead, Consumer<Call> consumer) {
            for (; next < loaded && key() < otherHead; next += kept) {
                consumer.accept(unpack(block, next, kept));
            }
        }
    }
}
