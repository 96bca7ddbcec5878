package org.trunkline.model;

import java.util.Locale;

/**
 * How one demand fared in one state and period.
 *
 * @param hit whether its own group lost a trunk
 * @param erlangs the load offered, overload included
 * @param target the most blocking that its grade of service allows there
 */
public record SimulatedPair(
        Pair pair, boolean hit, double erlangs, double target, Estimate blocking, Verdict verdict, String callClass) {
    public SimulatedPair(Pair pair, boolean hit, double erlangs, double target, Estimate blocking, Verdict verdict) {
        this(pair, hit, erlangs, target, blocking, verdict, CallClass.ORDINARY);
    }

    /** Where the blocking's interval lies, seen from the target. */
    public enum Verdict {
        /** Wholly at or under it. */
        MET,
        /** On both sides, or too few calls were seen to tell. */
        INCONCLUSIVE,
        /** Wholly over it. */
        OVER,
        /** Not judged, since the failure leaves the pair no route that any design could use. */
        UNPROTECTED,
        /** Not judged, since a surge promises nothing to its own class or to less urgent ones. */
        UNPROMISED;

        public boolean isJudged() {
            return this != UNPROTECTED && this != UNPROMISED;
        }

        /** The spelling in files. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
