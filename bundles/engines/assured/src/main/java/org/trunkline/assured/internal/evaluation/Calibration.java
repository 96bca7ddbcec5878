package org.trunkline.assured.internal.evaluation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.certificate.Observation;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.toolkit.loss.RouteGraph;

/**
 * Corrects the formulas by simulation. A short run says little of one stream in one case, so the ratio of what was seen to what was
 * expected is first taken over whole cases, ends and streams, and each result then moves from that only as far as its own losses
 * warrant: an empirical Bayes estimate. The priors were chosen on janos-us-10 and geant-22; weaker ones follow the noise of the runs.
 */
public final class Calibration {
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

    /** In a mesh, the formula for a group alone is far better than that for its alternates. */
    private static final double OVERFLOW_TRUST = 6;

    /** Each of a stream's two ends explains part of its error, and both would explain the same part. */
    private static final double POWER_OF_ENDS = 0.7;

    /** Alternates that lose more than this share of their calls are as good as none. */
    private static final double HARDLY_CARRYING = 0.98;

    private final Evaluator evaluator;
    private final Draft draft;
    private final DesignProblem problem;
    private final boolean last;

    /** One of the two shares whose product is a stream's blocking. */
    private enum Share {
        OVERFLOW,
        LOST
    }

    /** One case's shares as now expected, and the weight of a unit of each, in bursts. */
    private record Fit(
            CaseEvaluator in,
            Observation seen,
            double[] overflow,
            double[] lost,
            double[] overflowWeight,
            double[] lostWeight) {
        double[] shares(Share of) {
            return of == Share.LOST ? lost : overflow;
        }

        double weight(int stream, Share of) {
            return (of == Share.LOST ? lostWeight : overflowWeight)[stream];
        }

        double seenBursts(int stream, Share of) {
            return weight(stream, of)
                    * (of == Share.LOST
                                    ? seen.measured().blocking()
                                    : seen.measured().overflow())
                            [stream];
        }

        double expectedBursts(int stream, Share of) {
            return weight(stream, of)
                    * (of == Share.LOST ? seen.measured().overflow()[stream] * lost[stream] : overflow[stream]);
        }

        void scale(int stream, Share of, double ratio) {
            if (weight(stream, of) > 0) {
                shares(of)[stream] = Math.min(1, shares(of)[stream] * ratio);
            }
        }
    }

    /** With {@code last}, the units will stay much as they are, and the runs are taken at their word. */
    public Calibration(Evaluator evaluator, boolean last) {
        this.evaluator = evaluator;
        this.last = last;
        draft = evaluator.draft();
        problem = draft.problem();
    }

    /** Simulates every case for a share of its effort, and corrects the formulas by that. */
    public void simulate(CaseSampler sampler, double shareOfEffort) {
        Map<CaseEvaluator, CaseSampler.Offer> offers = new LinkedHashMap<>();
        Map<CaseSampler.Offer, Double> lengths = new LinkedHashMap<>();
        for (CaseEvaluator each : evaluator.cases()) {
            CaseSampler.Offer offer =
                    new CaseSampler.Offer(draft.network(each.stateClass(), each.period()), each.load());
            offers.put(each, offer);
            lengths.merge(offer, Math.max(SHORTEST, shareOfEffort * each.effort()), Math::max);
        }
        Map<CaseSampler.Offer, Observation> seen = sampler.measure(lengths, "sizing");
        Map<CaseEvaluator, Observation> observed = new LinkedHashMap<>();
        offers.forEach((each, offer) -> observed.put(each, Objects.requireNonNull(seen.get(offer))));
        apply(observed);
    }

    /** Takes observations of the cases' networks in whole units. */
    public void apply(Map<CaseEvaluator, Observation> observed) {
        try (Draft.Trial rounded = draft.trial()) {
            rounded.makeWhole();
            evaluator.solve(List.copyOf(observed.keySet()));
            evaluator.margins().fade(observed.size() > evaluator.cases().size() / 4 ? KEPT : 1);
            observed.forEach((each, seen) -> IntStream.range(0, problem.streams())
                    .filter(stream ->
                            counts(each, seen, stream) && seen.measured().blocking()[stream] < 3 * each.target(stream))
                    .forEach(stream -> evaluator.margins().learn(stream, each.isHit(stream), seen.measured())));
            List<Fit> fits = observed.entrySet().stream()
                    .map(each -> fit(each.getKey(), each.getValue()))
                    .toList();
            for (Share share : Share.values()) {
                fits.forEach(fit ->
                        pool(List.of(fit), share, 2, (each, stream) -> each.in().isHit(stream) ? 1 : 0));
                pool(
                        fits,
                        share,
                        2 * problem.streams(),
                        (each, stream) -> 2 * stream + (each.in().isHit(stream) ? 1 : 0));
                evaluator.workers.forEach(fits.size(), index -> poolOverEnds(fits.get(index), share));
            }
            evaluator.workers.forEach(fits.size(), index -> finish(fits.get(index)));
        }
        evaluator.setAims();
    }

    private static boolean counts(CaseEvaluator in, Observation seen, int stream) {
        return seen.simulated()[stream] && in.isJudged(stream) && !in.isExact(stream);
    }

    private Fit fit(CaseEvaluator in, Observation seen) {
        int streams = problem.streams();
        Fit fit = new Fit(in, seen, new double[streams], new double[streams], new double[streams], new double[streams]);
        for (int stream = 0; stream < streams; stream++) {
            fit.overflow()[stream] = in.point.overflowShare(stream);
            fit.lost()[stream] = in.point.lostShare(stream);
            if (counts(in, seen, stream)) {
                // A stream far over its target must not outweigh all those that are near theirs.
                double over = Math.max(
                        1, Math.max(in.blocking(stream), seen.measured().blocking()[stream]) / in.target(stream));
                double weight =
                        seen.holdingTimes() / evaluator.margins().burst(stream, in.isHit(stream)) / Math.sqrt(over);
                fit.overflowWeight()[stream] = fit.overflow()[stream] < 1 ? weight : 0;
                fit.lostWeight()[stream] = (problem.isMesh()
                                ? in.list(stream).alternateCount() > 0
                                : fit.lost()[stream] < HARDLY_CARRYING)
                        ? weight
                        : 0;
            }
        }
        return fit;
    }

    private interface Grouping {
        int of(Fit fit, int stream);
    }

    private void pool(List<Fit> fits, Share share, int pools, Grouping grouping) {
        double[] seen = new double[pools];
        double[] expected = new double[pools];
        for (Fit fit : fits) {
            for (int stream = 0; stream < problem.streams(); stream++) {
                int number = grouping.of(fit, stream);
                seen[number] += fit.seenBursts(stream, share);
                expected[number] += fit.expectedBursts(stream, share);
            }
        }
        for (Fit fit : fits) {
            for (int stream = 0; stream < problem.streams(); stream++) {
                int number = grouping.of(fit, stream);
                fit.scale(stream, share, ratio(seen[number], expected[number], POOLED_PRIOR, share));
            }
        }
    }

    /** A switch whose groups are all busy makes all its streams lose calls together. */
    private void poolOverEnds(Fit fit, Share share) {
        RouteGraph graph = problem.graph();
        double[] seen = new double[graph.ends()];
        double[] expected = new double[graph.ends()];
        for (int stream = 0; stream < problem.streams(); stream++) {
            for (int end : new int[] {graph.firstEnd(stream), graph.secondEnd(stream)}) {
                seen[end] += fit.seenBursts(stream, share);
                expected[end] += fit.expectedBursts(stream, share);
            }
        }
        double prior = POOLED_PRIOR * Math.sqrt(graph.ends());
        double[] factors = IntStream.range(0, seen.length)
                .mapToDouble(end -> Math.pow(ratio(seen[end], expected[end], prior, share), POWER_OF_ENDS))
                .toArray();
        for (int stream = 0; stream < problem.streams(); stream++) {
            fit.scale(stream, share, factors[graph.firstEnd(stream)] * factors[graph.secondEnd(stream)]);
        }
    }

    private void finish(Fit fit) {
        CaseEvaluator in = fit.in();
        for (int stream = 0; stream < problem.streams(); stream++) {
            double prior = last ? LEAST_PRIOR_BURSTS : PRIOR_BURSTS + KEPT * in.evidence[stream];
            Share deciding = fit.weight(stream, Share.LOST) > 0 || problem.isMesh() ? Share.LOST : Share.OVERFLOW;
            in.evidence[stream] = KEPT * in.evidence[stream] + fit.expectedBursts(stream, deciding);
            for (Share share : Share.values()) {
                fit.scale(
                        stream,
                        share,
                        ratio(fit.seenBursts(stream, share), fit.expectedBursts(stream, share), prior, share));
            }
            if (!last && fit.lost()[stream] > 0) {
                // Real blocking answers to trunks more steeply than the formulas do, so a full correction would
                // overshoot.
                double before = in.point.lostShare(stream);
                fit.lost()[stream] = before * Math.pow(fit.lost()[stream] / before, DAMPING);
            }
            if (in.isJudged(stream) && in.isExact(stream)) {
                fit.overflow()[stream] = problem.alone()
                        .blocking((int) draft.working(in.stateClass(), stream), problem.erlangs(stream, in.load()));
            }
        }
        in.point.match(fit.overflow(), fit.lost());
    }

    private double ratio(double seen, double expected, double prior, Share share) {
        double trust = share == Share.OVERFLOW && problem.isMesh() ? OVERFLOW_TRUST * prior : prior;
        return (seen + trust) / (expected + trust);
    }
}
