package org.trunkline.model;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What calls met in a design.
 *
 * @param calls how many were simulated, warm-up included and test calls not
 * @param confidence the level of every interval, such as 0.95
 * @param verdict of all cases together. Among thousands of intervals a few lie over their target by chance alone, so
 *     it is {@code OVER} only if they lie further over than their number explains, and {@code MET} only if all are
 * @param repairAt the seconds from a failure to its repair, if that came before the end
 */
public record Simulation(
        long calls,
        int replications,
        double confidence,
        SimulatedPair.Verdict verdict,
        OptionalDouble repairAt,
        List<SimulatedCase> cases,
        Optional<Provenance> provenance) {

    public Simulation {
        cases = List.copyOf(cases);
    }

    /** The verdicts of the hit pairs, or of the others, over all cases. */
    public Tally tally(boolean hit) {
        return Tally.of(cases, hit);
    }

    /** The cases, of hit pairs and others, whose interval lies over their target. */
    public int casesOver() {
        return tally(true).over() + tally(false).over();
    }

    /** The verdict as a planner reads it, with the traffic that it does not cover. */
    public String conclusion() {
        return verdictInWords()
                + unprotectedTraffic().map(most -> " " + most.sentence()).orElse("");
    }

    public Optional<UnprotectedTraffic> unprotectedTraffic() {
        return UnprotectedTraffic.of(cases);
    }

    private String verdictInWords() {
        return switch (verdict) {
            case OVER -> "The targets do not hold.";
            case INCONCLUSIVE ->
                casesOver() > 0
                        ? "Some targets seem to be missed, but chance could explain it."
                        : "No target is missed, but some are too close to tell.";
            case MET, UNPROTECTED, UNPROMISED ->
                unprotectedTraffic().isPresent()
                        ? "The targets hold for the calls that have a route."
                        : "The targets hold.";
        };
    }

    /** Each failure in the period in which it blocks the highest share of calls, worst first. */
    public List<SimulatedCase> worstFailures() {
        Set<Failure> seen = new HashSet<>();
        return mostBlockingFirst()
                .filter(each -> !each.isIntact() && seen.add(each.failure()))
                .toList();
    }

    /** The intact network in the period in which it blocks the highest share of calls. */
    public Optional<SimulatedCase> worstIntact() {
        return mostBlockingFirst().filter(SimulatedCase::isIntact).findFirst();
    }

    private Stream<SimulatedCase> mostBlockingFirst() {
        return cases.stream()
                .filter(each -> each.surge().isEmpty())
                .sorted(Comparator.comparingDouble(each -> -each.blocking().mean()));
    }

    /** The pairs that were left out of a failure's verdict, each once for all periods. */
    public List<Design.Unprotected> unprotected() {
        return cases.stream()
                .flatMap(each -> each.pairs().stream()
                        .filter(pair -> pair.verdict() == SimulatedPair.Verdict.UNPROTECTED)
                        .map(pair -> new Design.Unprotected(each.failure().id(), pair.pair(), pair.callClass())))
                .distinct()
                .toList();
    }

    public Simulation withProvenance(Provenance made) {
        return new Simulation(calls, replications, confidence, verdict, repairAt, cases, Optional.of(made));
    }
}
