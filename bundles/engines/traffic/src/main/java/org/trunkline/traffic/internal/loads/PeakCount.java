package org.trunkline.traffic.internal.loads;

import org.trunkline.traffic.internal.calls.LongHeap;

/** The most calls that are in progress at once. They come in the order of their starts. */
final class PeakCount {
    /** Calls that have ended leave it only one for each that begins, so its size is the peak so far. */
    private final LongHeap ends = new LongHeap();

    private long time;

    PeakCount(long firstTime) {
        time = firstTime;
    }

    void add(long start, long end) {
        if (end <= start) {
            return;
        }
        if (ends.size() > 0 && ends.least() <= start) {
            ends.replaceLeast(end);
        } else {
            ends.add(end);
            time = start;
        }
    }

    int calls() {
        return ends.size();
    }

    /** When it was first reached. */
    long time() {
        return time;
    }
}
