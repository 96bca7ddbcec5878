package org.trunkline.simulation.internal.engine;

import java.util.Arrays;
import java.util.Optional;
import org.trunkline.model.TrafficSettings;

/** The callers who were blocked and will try again, each after an exponential delay: the orbit of a retrial queue. */
final class WaitingCallers {
    private final double probability;
    private final double ratePerCaller;
    private int[] streams;
    private int count;

    WaitingCallers(Optional<TrafficSettings.Retry> retry, double holdingSeconds) {
        probability = retry.map(TrafficSettings.Retry::probability).orElse(0.0);
        ratePerCaller = retry.map(given -> holdingSeconds / given.seconds()).orElse(0.0);
        streams = new int[16];
    }

    WaitingCallers(WaitingCallers other) {
        probability = other.probability;
        ratePerCaller = other.ratePerCaller;
        streams = other.streams.clone();
        count = other.count;
    }

    /** That a blocked attempt is repeated. */
    double probability() {
        return probability;
    }

    /** The repeated attempts in one mean holding time. */
    double rate() {
        return count * ratePerCaller;
    }

    void add(int stream) {
        if (count == streams.length) {
            streams = Arrays.copyOf(streams, 2 * count);
        }
        streams[count++] = stream;
    }

    /** Takes out the caller that a uniform number under 1 picks, and returns its stream. */
    int remove(double uniform) {
        int place = Math.min(count - 1, (int) (uniform * count));
        int stream = streams[place];
        streams[place] = streams[--count];
        return stream;
    }
}
