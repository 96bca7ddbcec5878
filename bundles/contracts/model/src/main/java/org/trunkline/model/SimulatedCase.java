package org.trunkline.model;

import java.util.List;
import java.util.Optional;

/**
 * What one state, intact or a failure, does in one period. Blocking is measured while the failure lasts.
 *
 * @param blocking of all calls, those of unprotected pairs included
 * @param hitBlocking of the calls of hit pairs that are not unprotected
 * @param otherBlocking of the calls of the other pairs that are not unprotected
 * @param pairs those with load in the period, sorted
 * @param timeline the blocking of all calls, from before the failure to the end
 * @param retries absent where blocked callers do not try again; where they do, all blocking is of first attempts
 * @param surge the id of the surge that begins at the moment of failure, if any
 */
public record SimulatedCase(
        Failure failure,
        String period,
        Damage damage,
        Estimate abortedCalls,
        Estimate blocking,
        Estimate hitBlocking,
        Estimate otherBlocking,
        List<SimulatedPair> pairs,
        List<Interval> timeline,
        Optional<Retries> retries,
        Optional<String> surge) {

    public SimulatedCase {
        pairs = List.copyOf(pairs);
        timeline = List.copyOf(timeline);
    }

    /** A case without a surge. */
    public SimulatedCase(
            Failure failure,
            String period,
            Damage damage,
            Estimate abortedCalls,
            Estimate blocking,
            Estimate hitBlocking,
            Estimate otherBlocking,
            List<SimulatedPair> pairs,
            List<Interval> timeline,
            Optional<Retries> retries) {
        this(
                failure,
                period,
                damage,
                abortedCalls,
                blocking,
                hitBlocking,
                otherBlocking,
                pairs,
                timeline,
                retries,
                Optional.empty());
    }

    /** A case without retries. */
    public SimulatedCase(
            Failure failure,
            String period,
            Damage damage,
            Estimate abortedCalls,
            Estimate blocking,
            Estimate hitBlocking,
            Estimate otherBlocking,
            List<SimulatedPair> pairs,
            List<Interval> timeline) {
        this(
                failure,
                period,
                damage,
                abortedCalls,
                blocking,
                hitBlocking,
                otherBlocking,
                pairs,
                timeline,
                Optional.empty());
    }

    public boolean isIntact() {
        return failure.equals(Failure.NONE);
    }

    /** The verdicts of the hit pairs, or of the others. */
    public Tally tally(boolean hit) {
        return Tally.of(List.of(this), hit);
    }

    public int unprotectedPairs() {
        return (int) pairs.stream()
                .filter(pair -> pair.verdict() == SimulatedPair.Verdict.UNPROTECTED)
                .count();
    }

    /**
     * What a failure takes from a design.
     *
     * @param groupsHit groups that lose at least one trunk
     * @param groupsLost those of them that lose every trunk
     */
    public record Damage(long trunksLost, int groupsHit, int groupsLost) {}

    /** The blocking between two times, in seconds from the failure. */
    public record Interval(double from, double to, Estimate blocking) {}

    /**
     * What comes of trying again.
     *
     * @param finallyLost the share of callers who give up
     */
    public record Retries(Estimate finallyLost, Estimate attemptsPerCall) {}
}
