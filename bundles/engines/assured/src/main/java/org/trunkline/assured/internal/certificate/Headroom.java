package org.trunkline.assured.internal.certificate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.StateLoad;
import org.trunkline.model.Certificate;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.Surge;
import org.trunkline.toolkit.loss.FixedPoint;

/**
 * Finds the growth of all loads at which a certified design first misses a target. Each pair starts from the blocking in
 * the certificate, and rises as the Erlang fixed point does, or as its own formula where that is exact.
 */
public final class Headroom {
    private static final double FIRST_GROWTH = 0.005;
    private static final double MOST_GROWTH = 100;

    /** The logarithm of blocking is all but linear in the growth, so each gains a digit. */
    private static final int REFINEMENTS = 3;

    /** Only the cases that are closest to a target are followed. */
    private static final int MOST_CASES = 24;

    private final DesignProblem problem;
    private final ControlledDesign design;

    private record Start(StateLoad in, List<Certificate.Entry> entries) {
        double closest() {
            return entries.stream()
                    .mapToDouble(entry -> entry.blocking().mean() / entry.target())
                    .max()
                    .orElse(0);
        }
    }

    /** At one growth: the entry that is closest to its limit, and the logarithm of the factor by which it is over. */
    private record Probe(double growth, int closest, double excess) {
        static Probe of(double growth, double[] blockings, double[] limits) {
            return IntStream.range(0, limits.length)
                    .mapToObj(index -> new Probe(growth, index, Math.log(blockings[index] / limits[index])))
                    .max(Comparator.comparingDouble(Probe::excess))
                    .orElseThrow();
        }

        double crossingTowards(Probe over) {
            return excess >= 0 ? growth : growth + (over.growth - growth) * excess / (excess - over.excess);
        }
    }

    private Headroom(DesignProblem problem, ControlledDesign design) {
        this.problem = problem;
        this.design = design;
    }

    /** Takes a certificate that lists every pair. Absent if a target is missed already, or none would ever be. */
    public static Optional<Certificate.Headroom> of(DesignProblem problem, CertifiedDesign result) {
        if (!result.holds()) {
            return Optional.empty();
        }
        List<StateLoad> cases = problem.cases();
        List<Start> starts = IntStream.range(0, cases.size())
                .mapToObj(index -> new Start(
                        cases.get(index),
                        result.certificate().cases().get(index).pairs().stream()
                                .filter(entry -> entry.verdict() == SimulatedPair.Verdict.MET)
                                .toList()))
                .toList();
        // Blocking by formula rises more slowly than blocking after alternates, so the closest of both kinds are taken.
        Set<Start> closest = new LinkedHashSet<>();
        for (boolean exact : new boolean[] {true, false}) {
            starts.stream()
                    .map(start -> new Start(
                            start.in(),
                            start.entries().stream()
                                    .filter(entry -> (entry.basis() == Certificate.Basis.EXACT) == exact)
                                    .toList()))
                    .filter(start -> !start.entries().isEmpty())
                    .map(start -> Map.entry(start, start.closest()))
                    .sorted(Comparator.comparingDouble(ranked -> -ranked.getValue()))
                    .limit(MOST_CASES)
                    .forEach(ranked -> closest.add(ranked.getKey()));
        }
        Headroom search = new Headroom(problem, result.design());
        Optional<Certificate.Headroom> least = Optional.empty();
        for (Start start : closest) {
            Optional<Certificate.Headroom> found = search.firstMiss(
                    start, least.map(Certificate.Headroom::growth).orElse(MOST_GROWTH));
            least = found.isPresent() ? found : least;
        }
        return least;
    }

    /** Doubles the growth until a target is missed, and closes in by false position. Absent if that is at {@code before} or later. */
    private Optional<Certificate.Headroom> firstMiss(Start start, double before) {
        boolean exact = start.entries().get(0).basis() == Certificate.Basis.EXACT;
        FixedPoint point = FixedPoint.of(
                design.network(start.in()),
                problem.load(start.in().load()).erlangs(),
                problem.selection(),
                problem.traffic());
        double[] base = blockings(start, point, exact, 0);
        double[] limits = IntStream.range(0, base.length)
                .mapToDouble(index -> limit(start.entries().get(index), base[index]))
                .toArray();
        Probe under = Probe.of(0, base, limits);
        Probe over = Probe.of(FIRST_GROWTH, blockings(start, point, exact, FIRST_GROWTH), limits);
        while (over.excess() <= 0 && over.growth() < before) {
            under = over;
            over = Probe.of(2 * over.growth(), blockings(start, point, exact, 2 * over.growth()), limits);
        }
        if (over.excess() <= 0) {
            return Optional.empty();
        }
        for (int step = 0; step < REFINEMENTS; step++) {
            double growth = under.crossingTowards(over);
            Probe between = Probe.of(growth, blockings(start, point, exact, growth), limits);
            under = between.excess() <= 0 ? between : under;
            over = between.excess() <= 0 ? over : between;
        }
        Certificate.Entry first = start.entries().get(over.closest());
        return Optional.of(new Certificate.Headroom(
                        under.crossingTowards(over),
                        problem.state(start.in().state()).id(),
                        problem.periodName(start.in().load()),
                        first.pair(),
                        first.callClass(),
                        problem.load(start.in().load()).surge().map(Surge::id)))
                .filter(found -> found.growth() < before);
    }

    /** The blocking by formula at which an entry is at its target. Where a run saw few losses or none, the formulas stand alone. */
    private static double limit(Certificate.Entry entry, double byFormula) {
        double seen =
                entry.basis() == Certificate.Basis.SIMULATED && entry.blocking().low() > 0
                        ? entry.blocking().mean()
                        : Math.min(byFormula, entry.blocking().high());
        return byFormula * entry.target() / Math.max(Double.MIN_NORMAL, seen);
    }

    private double[] blockings(Start start, FixedPoint point, boolean exact, double growth) {
        if (!exact) {
            point.setGrowth(1 + growth);
            IntStream.range(0, 5).forEach(iteration -> point.iterate());
            point.solve();
        }
        Optional<Proofs> proofs = exact
                ? Optional.of(new Proofs(
                        problem,
                        design.network(start.in()),
                        Arrays.stream(problem.load(start.in().load()).erlangs())
                                .map(erlangs -> (1 + growth) * erlangs)
                                .toArray()))
                : Optional.empty();
        return start.entries().stream()
                .mapToInt(entry -> problem.numbers().stream(entry.pair(), entry.callClass()))
                .mapToDouble(stream ->
                        proofs.isPresent() ? proofs.get().exact(stream).orElseThrow() : point.blocking(stream))
                .map(blocking -> Math.max(1e-300, blocking))
                .toArray();
    }
}
