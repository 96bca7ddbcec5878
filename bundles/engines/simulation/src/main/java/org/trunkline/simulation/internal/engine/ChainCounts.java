package org.trunkline.simulation.internal.engine;

/** What a {@link UniformisedChain} counts of each pair. It does not count arrivals, whose mean is known. */
final class ChainCounts {
    /** First attempts that found the pair's group full, and those of them that found no alternate either. */
    final long[] overflowed;

    final long[] blocked;

    /** The same of test calls. */
    final long[] testsOverflowed;

    final long[] testsBlocked;

    /** Repeated attempts that the pair's group took. */
    final long[] retriesCarried;

    /** The group's direct calls and free trunks, summed over the moments of the test calls. */
    final long[] directCalls;

    final long[] freeTrunks;

    ChainCounts(int pairs) {
        overflowed = new long[pairs];
        blocked = new long[pairs];
        testsOverflowed = new long[pairs];
        testsBlocked = new long[pairs];
        retriesCarried = new long[pairs];
        directCalls = new long[pairs];
        freeTrunks = new long[pairs];
    }
}
