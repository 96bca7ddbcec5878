package org.trunkline.model;

import java.util.List;

/**
 * The blocking that a design's calls are expected to meet, by an Erlang fixed point. It is no evidence that a design
 * holds: only a {@link Certificate} or a {@link Simulation} is.
 *
 * @param judged the results estimated, one for each pair with load in each state and period, less the unprotected
 * @param over those of them that lie over their target
 * @param worst the results that are highest in proportion to their targets, highest first and one for each pair
 */
public record BlockingEstimate(int judged, int over, List<Result> worst) {
    public BlockingEstimate {
        worst = List.copyOf(worst);
    }

    /** One pair in one state and period. */
    public record Result(
            String failure, String period, Pair pair, boolean hit, double target, double blocking, String callClass) {
        public Result(String failure, String period, Pair pair, boolean hit, double target, double blocking) {
            this(failure, period, pair, hit, target, blocking, CallClass.ORDINARY);
        }
    }
}
