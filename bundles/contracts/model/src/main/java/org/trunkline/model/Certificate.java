package org.trunkline.model;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.model.SimulatedPair.Verdict;

/**
 * The evidence that a design keeps its grades of service: each pair's blocking in each state and period.
 *
 * @param confidence of each simulated interval
 * @param calls those simulated for this certificate, none of which had a part in the design
 * @param controlsAlone what the existing network achieves without a new trunk, if the design started from one
 * @param conditions the plugins under which it holds
 * @param caveats sentences that belong beside the verdict, as when a limit cut the search or a simulation short
 * @param headroom how far the traffic may grow; absent if a target is missed already, or there is no traffic
 */
public record Certificate(
        double confidence,
        long calls,
        List<Case> cases,
        Optional<ControlsAlone> controlsAlone,
        Conditions conditions,
        List<String> caveats,
        Optional<Headroom> headroom) {
    public Certificate {
        cases = List.copyOf(cases);
        caveats = List.copyOf(caveats);
    }

    /** A certificate for the routing table and Poisson calls. */
    public Certificate(double confidence, long calls, List<Case> cases, Optional<ControlsAlone> controlsAlone) {
        this(confidence, calls, cases, controlsAlone, Conditions.DEFAULT, List.of(), Optional.empty());
    }

    public Certificate with(ControlsAlone answer) {
        return new Certificate(confidence, calls, cases, Optional.of(answer), conditions, caveats, headroom);
    }

    public Certificate withoutControlsAlone() {
        return new Certificate(confidence, calls, cases, Optional.empty(), conditions, caveats, headroom);
    }

    public Certificate with(Headroom margin) {
        return new Certificate(confidence, calls, cases, controlsAlone, conditions, caveats, Optional.of(margin));
    }

    public Certificate withCaveats(List<String> sentences) {
        return new Certificate(confidence, calls, cases, controlsAlone, conditions, sentences, headroom);
    }

    /** The ids of a call routing and a traffic model. */
    public record Conditions(String routing, String trafficModel) {
        public static final Conditions DEFAULT = new Conditions(RoutingPlan.TABLE.routing(), "poisson");
    }

    /**
     * The first target to be missed as all loads grow alike. It is an estimate.
     *
     * @param growth the share by which the loads have then grown: 0.02 for 2%
     */
    public record Headroom(
            double growth, String failure, String period, Pair pair, String callClass, Optional<String> surge) {
        public Headroom(double growth, String failure, String period, Pair pair) {
            this(growth, failure, period, pair, CallClass.ORDINARY, Optional.empty());
        }
    }

    public Stream<Entry> entries() {
        return cases.stream().flatMap(each -> each.pairs().stream());
    }

    private int count(Verdict verdict) {
        return (int) entries().filter(entry -> entry.verdict() == verdict).count();
    }

    public Score score() {
        int unlisted = cases.stream().mapToInt(Case::unlisted).sum();
        return new Score(count(Verdict.MET) + unlisted, count(Verdict.INCONCLUSIVE), count(Verdict.OVER));
    }

    /** Comes down to about so many entries, by only counting those of each case that are furthest under their targets. */
    public Certificate abridged(int mostEntries) {
        if (entries().count() <= mostEntries) {
            return this;
        }
        int listed = Math.max(1, mostEntries / cases.size());
        return new Certificate(
                confidence,
                calls,
                cases.stream().map(each -> each.abridged(listed)).toList(),
                controlsAlone,
                conditions,
                caveats,
                headroom);
    }

    /**
     * One state in one period, in a surge or not.
     *
     * @param seed of the simulation, if there was one
     * @param holdingTimes the time simulated, in mean holding times; 0 where formulas settle every pair
     * @param pairs those with load in the period
     * @param unlisted further pairs that meet their targets, left out of a very large certificate
     */
    public record Case(
            String failure,
            String period,
            long seed,
            double holdingTimes,
            List<Entry> pairs,
            int unlisted,
            Optional<String> surge) {
        public Case {
            pairs = List.copyOf(pairs);
        }

        /** Without a surge. */
        public Case(String failure, String period, long seed, double holdingTimes, List<Entry> pairs, int unlisted) {
            this(failure, period, seed, holdingTimes, pairs, unlisted, Optional.empty());
        }

        private Case abridged(int mostMet) {
            Set<Entry> safest = pairs.stream()
                    .filter(entry -> entry.verdict() == Verdict.MET)
                    .sorted(Comparator.comparingDouble(Entry::shareOfTarget).reversed())
                    .skip(mostMet)
                    .collect(Collectors.toSet());
            List<Entry> kept =
                    pairs.stream().filter(entry -> !safest.contains(entry)).toList();
            return new Case(failure, period, seed, holdingTimes, kept, unlisted + safest.size(), surge);
        }
    }

    /** One demand in one case. */
    public record Entry(
            Pair pair, boolean hit, double target, Estimate blocking, Basis basis, Verdict verdict, String callClass) {
        public Entry(Pair pair, boolean hit, double target, Estimate blocking, Basis basis, Verdict verdict) {
            this(pair, hit, target, blocking, basis, verdict, CallClass.ORDINARY);
        }

        /** The top of the interval, as a multiple of the target. */
        public double shareOfTarget() {
            return blocking.high() / target;
        }
    }

    /** Where a blocking figure comes from. */
    public enum Basis {
        /** Erlang B or a birth-and-death chain, where the calls meet nothing but one pool of trunks. */
        EXACT,
        /** The interval from 0 to the most that the calls can lose on their first choice, whatever less urgent calls it is offered. */
        BOUND,
        /** Call-by-call simulation. */
        SIMULATED;

        /** The spelling in files. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How many entries have each verdict. Unprotected pairs are not judged. */
    public record Score(int met, int inconclusive, int over) {

        public int judged() {
            return met + inconclusive + over;
        }

        public boolean isAllMet() {
            return met == judged();
        }
    }

    /**
     * The existing network before and after its controls are changed.
     *
     * @param groups the existing circuits, with the best controls found
     */
    public record ControlsAlone(Score before, Score after, List<TrunkGroup> groups) {

        public ControlsAlone {
            groups = List.copyOf(groups);
        }
    }
}
