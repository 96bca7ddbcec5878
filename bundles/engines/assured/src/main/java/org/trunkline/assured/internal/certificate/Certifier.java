package org.trunkline.assured.internal.certificate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.StateLoad;
import org.trunkline.model.Certificate;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.Surge;

/**
 * Judges finished designs. Formulas settle what they can. Each other case is simulated, and while a stream's verdict is open
 * the run is made longer, in at most five looks. A case whose trunks and controls are the same as in an earlier design
 * keeps its runs, until the search {@linkplain #release takes} them.
 */
public final class Certifier {
    private static final int LOOKS = 5;
    private static final double LEAST_GROWTH = 1.8;
    private static final double MOST_GROWTH = 6;

    /** What is open after a check's last look fails the design, so that look is longer by this factor. */
    private static final double THOROUGH_LAST_LOOK = 6;

    /** It has so many calls at least, which take under a second: under light loads, the earlier looks are too short to plan by. */
    private static final double THOROUGH_LAST_CALLS = 1e7;
    /** In holding times. */
    private static final double SHORTEST = 120;

    private static final double SHORTEST_OVER_DAYS = 1600;

    /** The standard errors that the next look is planned to leave between a stream's blocking and its target. */
    private static final double ERRORS_PLANNED = 3.3;

    private final DesignProblem problem;
    private final Map<CaseSampler.Offer, Looks> runs = new HashMap<>();

    private record Looks(Observation pooled, int count) {}

    /**
     * How long to run, in holding times.
     *
     * @param first each case's first look
     * @param longest of all looks at a case together
     * @param thorough whether to go on to the longest for a stream that seems too close to its target to be settled by then,
     *     and to stop once any stream is plainly over. A check does; a search would sooner mend that case
     */
    public record Effort(ToDoubleFunction<StateLoad> first, ToDoubleFunction<StateLoad> longest, boolean thorough) {
        public static Effort upTo(double longest) {
            return new Effort(in -> 0, in -> longest, true);
        }
    }

    public Certifier(DesignProblem problem) {
        this.problem = problem;
    }

    /** The certificate of a design in which no call overflows, which takes no simulation. */
    public static Certificate byFormula(DesignProblem problem, ControlledDesign design) {
        return new Certifier(problem).asItStands(design);
    }

    /** Without any further run. */
    public Certificate asItStands(ControlledDesign design) {
        List<Certificate.Case> cases = new ArrayList<>();
        Set<CaseSampler.Offer> counted = new HashSet<>();
        double calls = 0;
        for (StateLoad in : problem.cases()) {
            Looks looks = runs.get(offer(design, in));
            cases.add(new Certificate.Case(
                    problem.state(in.state()).id(),
                    problem.periodName(in.load()),
                    looks == null ? 0 : looks.pooled().seed(),
                    looks == null ? 0 : looks.pooled().holdingTimes(),
                    entries(design, in),
                    0,
                    problem.load(in.load()).surge().map(Surge::id)));
            if (looks != null && counted.add(offer(design, in))) {
                calls += looks.pooled().holdingTimes()
                        * IntStream.range(0, problem.streams())
                                .filter(stream -> looks.pooled().simulated()[stream])
                                .mapToDouble(stream -> problem.erlangs(stream, in.load()))
                                .sum();
            }
        }
        return new Certificate(
                Observation.CONFIDENCE,
                Math.round(calls),
                cases,
                Optional.empty(),
                problem.conditions(),
                List.of(),
                Optional.empty());
    }

    /** Simulates until every verdict is settled or the effort is spent. */
    public void examine(ControlledDesign design, Effort effort, CaseSampler sampler) {
        examine(design, problem.cases(), effort, sampler, false);
    }

    /** The first of these cases that the effort cannot show to hold; empty if all do. The others may be left open. */
    public List<StateLoad> firstUnmet(
            ControlledDesign design, List<StateLoad> cases, Effort effort, CaseSampler sampler) {
        return examine(design, cases, effort, sampler, true);
    }

    private List<StateLoad> examine(
            ControlledDesign design, List<StateLoad> cases, Effort effort, CaseSampler sampler, boolean untilOneFails) {
        List<StateLoad> open = cases;
        while (true) {
            Map<CaseSampler.Offer, Double> lengths = new LinkedHashMap<>();
            List<StateLoad> stillOpen = new ArrayList<>();
            Map<CaseSampler.Offer, Double> doubtful = new LinkedHashMap<>();
            List<StateLoad> givenUp = new ArrayList<>();
            boolean plainlyOver = false;
            for (StateLoad in : open) {
                Looks looks = runs.get(offer(design, in));
                List<Integer> unmet = unmet(design, in);
                if (!unmet.isEmpty()) {
                    stillOpen.add(in);
                    plainlyOver |= unmet.stream().anyMatch(stream -> isPlainlyOver(entry(design, stream, in, looks)));
                    double more = nextLength(design, in, unmet, effort);
                    if (more > 0) {
                        lengths.merge(offer(design, in), more, Math::max);
                        if (untilOneFails
                                && unmet.stream().anyMatch(stream -> isDoubtful(entry(design, stream, in, looks)))) {
                            doubtful.merge(offer(design, in), more, Math::max);
                        }
                    } else {
                        givenUp.add(in);
                    }
                }
            }
            open = stillOpen;
            if (untilOneFails && !givenUp.isEmpty()) {
                return givenUp;
            }
            if (lengths.isEmpty() || (plainlyOver && effort.thorough() && !runs.isEmpty())) {
                return open;
            }
            sampler.measure(doubtful.isEmpty() ? lengths : doubtful, "certifying")
                    .forEach((offer, seen) -> runs.merge(
                            offer,
                            new Looks(seen, 1),
                            (old, next) -> new Looks(old.pooled().pooledWith(seen), old.count() + 1)));
        }
    }

    /** Hands over the runs of these cases, and forgets them: what steers a search is no evidence for its result. */
    public Map<CaseSampler.Offer, Observation> release(ControlledDesign design, List<StateLoad> cases) {
        Map<CaseSampler.Offer, Observation> released = new LinkedHashMap<>();
        for (StateLoad in : cases) {
            Looks looks = runs.remove(offer(design, in));
            if (looks != null) {
                released.put(offer(design, in), looks.pooled());
            }
        }
        return released;
    }

    private static CaseSampler.Offer offer(ControlledDesign design, StateLoad in) {
        return new CaseSampler.Offer(design.network(in), in.load());
    }

    private List<Integer> unmet(ControlledDesign design, StateLoad in) {
        Looks looks = runs.get(offer(design, in));
        return IntStream.range(0, problem.streams())
                .filter(stream -> problem.isJudged(stream, in)
                        ? entry(design, stream, in, looks).verdict() != SimulatedPair.Verdict.MET
                        // What is not promised is still reported, and takes one look.
                        : looks == null
                                && problem.erlangs(stream, in.load()) > 0
                                && !problem.isUnprotected(stream, in.state())
                                && design.proofs(in).exact(stream).isEmpty())
                .boxed()
                .toList();
    }

    /** Such cases go first, since the runs of the others are wasted if one of them calls for another circuit. */
    private static boolean isDoubtful(Certificate.Entry entry) {
        return entry.basis() == Certificate.Basis.SIMULATED
                && entry.blocking().mean() + entry.blocking().halfWidth() / 4 > entry.target();
    }

    /** Among thousands of streams, one may be narrowly over by chance, so that gets another look. */
    private static boolean isPlainlyOver(Certificate.Entry entry) {
        return entry.verdict() == SimulatedPair.Verdict.OVER
                && entry.blocking().low() - entry.blocking().halfWidth() > entry.target();
    }

    /** The holding times to add; 0 if no further look would help. */
    private double nextLength(ControlledDesign design, StateLoad in, List<Integer> unmet, Effort effort) {
        Looks looks = runs.get(offer(design, in));
        if (looks == null) {
            boolean anyToSimulate = unmet.stream()
                    .anyMatch(stream -> design.proofs(in).exact(stream).isEmpty());
            return anyToSimulate
                    ? Math.max(
                            variesByDay() ? SHORTEST_OVER_DAYS : SHORTEST,
                            effort.first().applyAsDouble(in))
                    : 0;
        }
        double length = looks.pooled().holdingTimes();
        double longest = effort.longest().applyAsDouble(in);
        double wanted = 0;
        for (int stream : unmet) {
            Certificate.Entry entry = entry(design, stream, in, looks);
            if (entry.basis() == Certificate.Basis.EXACT) {
                return 0;
            }
            if (isPlainlyOver(entry)) {
                return effort.thorough() ? 0 : beforeGivingUp(looks, longest);
            }
            double error = Math.sqrt(entry.target()
                    * looks.pooled().variancePerShare(stream, Verdicts.leastBurst(design, stream, in, looks.pooled())));
            // The closest of many streams seems closer than it is.
            double lead = (entry.target() - entry.blocking().mean()) / error + 0.7;
            if (!effort.thorough() && (lead + 0.8) * Math.sqrt(longest / length) < ERRORS_PLANNED) {
                return beforeGivingUp(looks, longest);
            }
            wanted = Math.max(wanted, lead > 0 ? length * Math.pow(ERRORS_PLANNED / lead, 2) : longest);
        }
        if (looks.count() >= LOOKS || length >= longest) {
            return 0;
        }
        double total = looks.count() == LOOKS - 1
                ? Math.max(4 * wanted, MOST_GROWTH * length) * (effort.thorough() ? THOROUGH_LAST_LOOK : 1)
                : Math.max(LEAST_GROWTH * length, Math.min(MOST_GROWTH * length, wanted));
        if (effort.thorough() && looks.count() == LOOKS - 1) {
            total = Math.max(
                    total, THOROUGH_LAST_CALLS / problem.load(in.load()).totalErlangs());
        }
        return Math.min(Math.max(longest, LEAST_GROWTH * length), total) - length;
    }

    /** A search mends a case by its runs, and a short run would mislead it. */
    private static double beforeGivingUp(Looks looks, double longest) {
        double length = looks.pooled().holdingTimes();
        return looks.count() < LOOKS && length < longest / 4 ? longest / 3 - length : 0;
    }

    private List<Certificate.Entry> entries(ControlledDesign design, StateLoad in) {
        Looks looks = runs.get(offer(design, in));
        return IntStream.range(0, problem.streams())
                .filter(stream -> problem.erlangs(stream, in.load()) > 0)
                .mapToObj(stream -> entry(design, stream, in, looks))
                .toList();
    }

    private Certificate.Entry entry(ControlledDesign design, int stream, StateLoad in, @Nullable Looks looks) {
        return Verdicts.of(design, stream, in, looks == null ? null : looks.pooled());
    }

    private boolean variesByDay() {
        return problem.traffic().variation().isPresent();
    }
}
