package org.trunkline.simulation.internal.engine;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;

/**
 * Poisson streams of calls, merged into one. Stream {@code p} is demand {@code p}'s calls, and stream {@code demands + p},
 * where there is one, its test calls. Immutable.
 */
final class Arrivals {
    private final double[] erlangsOfStreams;
    private final double erlangs;
    private final SharedStateDiscreteSampler streams;

    Arrivals(double[] erlangsOfStreams) {
        this.erlangsOfStreams = erlangsOfStreams;
        erlangs = Arrays.stream(erlangsOfStreams).sum();
        // Without load nothing is ever drawn, but the table must still be valid.
        streams = AliasMethodDiscreteSampler.of(new SplitMix64(0L), erlangs > 0 ? erlangsOfStreams : new double[] {1});
    }

    /** The demands' calls, and test calls that bring each demand with any load up to {@code leastErlangs}. */
    static Arrivals withTestCalls(double[] erlangs, double leastErlangs) {
        double[] all = Arrays.copyOf(erlangs, 2 * erlangs.length);
        for (int demand = 0; demand < erlangs.length; demand++) {
            all[erlangs.length + demand] = erlangs[demand] > 0 ? Math.max(0, leastErlangs - erlangs[demand]) : 0;
        }
        return new Arrivals(all);
    }

    /** What it was made of. The array is never changed. */
    double[] erlangsOfStreams() {
        return erlangsOfStreams;
    }

    /** The calls that arrive in one mean holding time. */
    double erlangs() {
        return erlangs;
    }

    /** Draws the stream of each arrival. */
    DiscreteSampler streams(UniformRandomProvider random) {
        return streams.withUniformRandomProvider(random);
    }
}
