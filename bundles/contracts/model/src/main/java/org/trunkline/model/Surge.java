package org.trunkline.model;

import java.util.Optional;

/**
 * An overload of one class of calls. In it, the more urgent classes keep their targets, and the others are not promised theirs.
 *
 * @param at the switch or destination whose demands surge; absent for all of the class
 * @param duringFailures whether it meets each failure too, and not just the intact network
 */
public record Surge(String id, double factor, String callClass, Optional<String> at, boolean duringFailures) {
    /** What it multiplies this demand's load by. */
    public double factorOn(Demand demand) {
        boolean atEnd = at.map(end -> end.equals(demand.pair().a())
                        || end.equals(demand.pair().b()))
                .orElse(true);
        return atEnd && demand.callClass().equals(callClass) ? factor : 1;
    }

    public boolean meets(Failure state) {
        return duringFailures || state.equals(Failure.NONE);
    }
}
