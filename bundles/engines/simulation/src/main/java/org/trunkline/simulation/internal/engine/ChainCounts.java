package org.trunkline.simulation.internal.engine;

import org.trunkline.api.simulation.LossNetwork;

/** What a {@link UniformisedChain} counts of each stream. It does not count arrivals, whose mean is known. */
final class ChainCounts {
    /** First attempts that found the first choice shut, and those of them that found no alternate either. */
    final long[] overflowed;

    final long[] blocked;

    /** The same of test calls. */
    final long[] testsOverflowed;

    final long[] testsBlocked;

    /** Each resource's free units, summed over the moments of the test calls. In a mesh, only of the groups of pairs with load. */
    final long[] freeUnits;

    /** In a mesh: the repeated attempts that the pair's group took, and its direct calls summed like the free units. */
    final long[] retriesCarried;

    final long[] directCalls;

    ChainCounts(LossNetwork network) {
        overflowed = new long[network.streams()];
        blocked = new long[network.streams()];
        testsOverflowed = new long[network.streams()];
        testsBlocked = new long[network.streams()];
        freeUnits = new long[network.resources()];
        retriesCarried = new long[network.streams()];
        directCalls = new long[network.streams()];
    }
}
