package org.trunkline.assured.internal.search;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.CallNetwork;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.certificate.Observation;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.model.SwitchMesh;

/**
 * Corrects the formulas by simulation. A short run says little of one pair in one case, so the ratio of what was seen to
 * what was expected is first taken over whole cases, switches and pairs, and each result then moves from that only as far
 * as its own losses warrant: an empirical Bayes estimate.
 */
final class Calibration {
    /** In holding times. */
    private static final double SHORTEST = 8;

    /** The power of a correction that is made while the trunks still move. */
    private static final double DAMPING = 0.75;

    /** The share of the evidence that outlasts the changes made after a run. */
    private static final double KEPT = 0.5;

    /** The bursts of lost calls that the formulas are taken to be worth for a whole pool of results, and for one. */
    private static final double POOLED_PRIOR = 30;

    private static final double PRIOR_BURSTS = 25;
    private static final double LEAST_PRIOR_BURSTS = 8;

    /** The formula for a group alone is far better than that for its alternates. */
    private static final double OVERFLOW_TRUST = 6;

    private final SearchModel model;
    private final DesignProblem problem;
    private final SwitchMesh mesh;
    private final boolean last;

    /** One case's shares as now expected, and the weight of a unit of each, in bursts. */
    private record Fit(CaseModel in, Observation seen, double[] overflow, double[] lost, double[] weight) {}

    /** With {@code last}, the trunks will stay much as they are, and the runs are taken at their word. */
    Calibration(SearchModel model, boolean last) {
        this.last = last;
        this.model = model;
        problem = model.problem;
        mesh = problem.mesh();
    }

    /** Simulates every case for a share of its effort, and corrects the formulas by that. */
    static void run(SearchModel model, CaseSampler sampler, double shareOfEffort) {
        Map<CaseModel, CaseSampler.Offer> offers = new LinkedHashMap<>();
        Map<CaseSampler.Offer, Double> lengths = new LinkedHashMap<>();
        for (CaseModel each : model.cases) {
            CaseSampler.Offer offer = new CaseSampler.Offer(model.network(each), each.period);
            offers.put(each, offer);
            lengths.merge(offer, Math.max(SHORTEST, shareOfEffort * each.effort), Math::max);
        }
        Map<CaseSampler.Offer, Observation> seen = sampler.measure(lengths, "sizing");
        Map<CaseModel, Observation> observed = new LinkedHashMap<>();
        offers.forEach((each, offer) -> observed.put(each, Objects.requireNonNull(seen.get(offer))));
        new Calibration(model, false).apply(observed);
    }

    /** Takes observations of the cases' networks in whole trunks. */
    void apply(Map<CaseModel, Observation> observed) {
        double[][] trunks = Arrays.stream(model.trunks).map(double[]::clone).toArray(double[][]::new);
        double[][] reserved = Arrays.stream(model.reserved).map(double[]::clone).toArray(double[][]::new);
        for (CaseModel each : observed.keySet()) {
            CallNetwork network = model.network(each);
            Arrays.setAll(model.trunks[each.stateClass], group -> network.working()[group]);
            Arrays.setAll(
                    model.reserved[each.stateClass],
                    group -> model.isClosed(each.stateClass, group) ? SearchModel.CLOSED : network.reserved()[group]);
        }
        model.solve(List.copyOf(observed.keySet()));
        model.margins.fade(observed.size() > model.cases.size() / 4 ? KEPT : 1);
        observed.forEach((each, seen) -> IntStream.range(0, problem.pairs())
                .filter(pair -> seen.simulated()[pair]
                        && each.isJudged(pair)
                        && !each.isExact(pair)
                        && seen.measured().blocking()[pair] < 3 * each.target(pair))
                .forEach(pair -> model.margins.learn(pair, model.hit[each.stateClass][pair], seen.measured())));
        List<Fit> fits = observed.entrySet().stream()
                .map(each -> fit(each.getKey(), each.getValue()))
                .toList();
        for (boolean alternates : new boolean[] {false, true}) {
            poolOverCases(fits, alternates);
        }
        model.workers.forEach(fits.size(), index -> finish(fits.get(index)));
        for (int number = 0; number < trunks.length; number++) {
            System.arraycopy(trunks[number], 0, model.trunks[number], 0, problem.pairs());
            System.arraycopy(reserved[number], 0, model.reserved[number], 0, problem.pairs());
        }
        model.setAims();
    }

    private Fit fit(CaseModel in, Observation seen) {
        int pairs = problem.pairs();
        Fit fit = new Fit(in, seen, new double[pairs], new double[pairs], new double[pairs]);
        for (int pair = 0; pair < pairs; pair++) {
            fit.overflow()[pair] = in.point.overflowShare(pair);
            fit.lost()[pair] = in.point.lostShare(pair);
            if (seen.simulated()[pair] && in.isJudged(pair) && !in.isExact(pair)) {
                // A pair far over its target must not outweigh all those that are near theirs.
                double over = Math.max(
                        1, Math.max(in.point.blocking(pair), seen.measured().blocking()[pair]) / in.target(pair));
                fit.weight()[pair] = seen.holdingTimes()
                        / model.margins.burst(pair, model.hit[in.stateClass][pair])
                        / Math.sqrt(over);
            }
        }
        return fit;
    }

    private void poolOverCases(List<Fit> fits, boolean alternates) {
        for (Fit fit : fits) {
            pool(List.of(fit), alternates, 2, (each, pair) -> model.hit[each.in().stateClass][pair] ? 1 : 0);
        }
        pool(
                fits,
                alternates,
                2 * problem.pairs(),
                (each, pair) -> 2 * pair + (model.hit[each.in().stateClass][pair] ? 1 : 0));
        for (Fit fit : fits) {
            poolOverSwitches(fit, alternates);
        }
    }

    private interface Grouping {
        int of(Fit fit, int pair);
    }

    private void pool(List<Fit> fits, boolean alternates, int pools, Grouping grouping) {
        double[] seen = new double[pools];
        double[] expected = new double[pools];
        for (Fit fit : fits) {
            for (int pair = 0; pair < problem.pairs(); pair++) {
                seen[grouping.of(fit, pair)] += seenBursts(fit, pair, alternates);
                expected[grouping.of(fit, pair)] += expectedBursts(fit, pair, alternates);
            }
        }
        for (Fit fit : fits) {
            for (int pair = 0; pair < problem.pairs(); pair++) {
                int number = grouping.of(fit, pair);
                scale(fit, pair, alternates, ratio(seen[number], expected[number], POOLED_PRIOR, alternates));
            }
        }
    }

    /** A switch whose groups are all busy makes all its pairs lose calls together. */
    private void poolOverSwitches(Fit fit, boolean alternates) {
        double[] seen = new double[mesh.switches()];
        double[] expected = new double[mesh.switches()];
        for (int pair = 0; pair < problem.pairs(); pair++) {
            for (int end : new int[] {mesh.firstEnd(pair), mesh.secondEnd(pair)}) {
                seen[end] += seenBursts(fit, pair, alternates);
                expected[end] += expectedBursts(fit, pair, alternates);
            }
        }
        double prior = POOLED_PRIOR * Math.sqrt(mesh.switches());
        for (int pair = 0; pair < problem.pairs(); pair++) {
            int a = mesh.firstEnd(pair);
            int b = mesh.secondEnd(pair);
            scale(
                    fit,
                    pair,
                    alternates,
                    Math.pow(
                            ratio(seen[a], expected[a], prior, alternates)
                                    * ratio(seen[b], expected[b], prior, alternates),
                            0.7));
        }
    }

    private void finish(Fit fit) {
        CaseModel in = fit.in();
        for (int pair = 0; pair < problem.pairs(); pair++) {
            double prior = last ? LEAST_PRIOR_BURSTS : PRIOR_BURSTS + KEPT * in.evidence[pair];
            in.evidence[pair] = KEPT * in.evidence[pair] + expectedBursts(fit, pair, true);
            for (boolean alternates : new boolean[] {false, true}) {
                scale(
                        fit,
                        pair,
                        alternates,
                        ratio(
                                seenBursts(fit, pair, alternates),
                                expectedBursts(fit, pair, alternates),
                                prior,
                                alternates));
            }
            if (!last && fit.lost()[pair] > 0) {
                // Real blocking answers to trunks more steeply than the formulas do, so a full correction would
                // overshoot.
                double before = in.point.lostShare(pair);
                fit.lost()[pair] = before * Math.pow(fit.lost()[pair] / before, DAMPING);
            }
            if (in.isJudged(pair) && in.isExact(pair)) {
                fit.overflow()[pair] = problem.blockingAlone(pair, in.period, (int) model.trunks[in.stateClass][pair]);
            }
        }
        in.point.match(fit.overflow(), fit.lost());
    }

    private static double ratio(double seen, double expected, double prior, boolean alternates) {
        double trust = alternates ? prior : OVERFLOW_TRUST * prior;
        return (seen + trust) / (expected + trust);
    }

    private void scale(Fit fit, int pair, boolean alternates, double ratio) {
        double[] shares = alternates ? fit.lost() : fit.overflow();
        if (fit.weight()[pair] > 0
                && (alternates ? hasAlternates(fit, pair) : model.trunks[fit.in().stateClass][pair] > 0)) {
            shares[pair] = Math.min(1, shares[pair] * ratio);
        }
    }

    private boolean hasAlternates(Fit fit, int pair) {
        return model.transits[fit.in().stateClass][fit.in().period][pair].length > 0;
    }

    private double seenBursts(Fit fit, int pair, boolean alternates) {
        SteadyStateSimulator.Measurement measured = fit.seen().measured();
        return counts(fit, pair, alternates)
                ? fit.weight()[pair] * (alternates ? measured.blocking()[pair] : measured.overflow()[pair])
                : 0;
    }

    private double expectedBursts(Fit fit, int pair, boolean alternates) {
        return counts(fit, pair, alternates)
                ? fit.weight()[pair]
                        * (alternates
                                ? fit.seen().measured().overflow()[pair] * fit.lost()[pair]
                                : fit.overflow()[pair])
                : 0;
    }

    private boolean counts(Fit fit, int pair, boolean alternates) {
        return alternates ? hasAlternates(fit, pair) : model.trunks[fit.in().stateClass][pair] > 0;
    }
}
