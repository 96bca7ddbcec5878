package org.trunkline.itests.sip;

import java.util.List;
import org.trunkline.itests.sip.ExportedPlan.Pair;
import org.trunkline.itests.sip.ExportedPlan.Trunk;

/** One call as planned, and then as its caller saw it. Times are seconds of the epoch, and NaN for a step not reached. */
final class Call {
    static final String ORDINARY = "ordinary";

    final String from;
    final String to;
    final String callClass;
    final double start;
    final double holdSeconds;

    double invited = Double.NaN;
    double answered = Double.NaN;
    double refused = Double.NaN;
    double released = Double.NaN;
    double ended = Double.NaN;
    /** Those that its answer's Record-Route names. */
    List<Trunk> trunks = List.of();

    Call(String from, String to, double start, double holdSeconds) {
        this(from, to, ORDINARY, start, holdSeconds);
    }

    Call(String from, String to, String callClass, double start, double holdSeconds) {
        this.callClass = callClass;
        this.from = from;
        this.to = to;
        this.start = start;
        this.holdSeconds = holdSeconds;
    }

    Pair pair() {
        return Pair.of(from, to);
    }

    boolean isAnswered() {
        return !Double.isNaN(answered);
    }

    /** When the caller learnt the outcome. */
    double decided() {
        return isAnswered() ? answered : refused;
    }

    boolean uses(Pair group) {
        return trunks.stream().anyMatch(trunk -> trunk.pair().equals(group));
    }
}
