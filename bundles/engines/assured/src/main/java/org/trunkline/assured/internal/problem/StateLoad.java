package org.trunkline.assured.internal.problem;

/** One case of a {@link DesignProblem}: a state under a load, by their numbers. A load is a period, in a surge or not. */
public record StateLoad(int state, int load) {}
