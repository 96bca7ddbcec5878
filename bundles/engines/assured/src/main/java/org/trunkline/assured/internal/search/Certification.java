package org.trunkline.assured.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.certificate.CertifiedDesign;
import org.trunkline.assured.internal.certificate.Certifier;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.certificate.Observation;
import org.trunkline.assured.internal.draft.ControlPlan;
import org.trunkline.assured.internal.evaluation.Calibration;
import org.trunkline.assured.internal.evaluation.CaseEvaluator;
import org.trunkline.assured.internal.evaluation.Evaluator;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.StateLoad;

/** Takes a draft that meets its aims to its certificate, and mends the cases that the certificate fails. */
final class Certification {
    private static final Logger LOG = LoggerFactory.getLogger(Certification.class);

    /** The share of a case's effort that its first look takes at most. */
    private static final double FIRST_LOOK = 0.5;

    private static final int MOST_CERTIFICATES = 60;

    /** A case that fails more often is one where the formulas overrate each mend, so its aims fall by this factor each time. */
    private static final int USUAL_FAILURES = 3;

    private static final double FURTHER_TIGHTENING = 0.8;

    /** A case that controls cannot mend gets this many times its effort, which narrows its margins. */
    private static final double MORE_EFFORT = 3;

    private static final int MOST_RAISES = 3;
    private static final int MENDING_STEPS = 30;
    private static final int LAST_MENDING_STEPS = 100;

    /** The most that it gets, as a multiple of the search's effort, but at least so many holding times. */
    private static final double MOST_EFFORT = 12;

    private static final double LEAST_MOST_EFFORT = 8000;

    /** Of one case's looks together, as a multiple of its effort; and the least, in holding times. */
    private static final double LONGEST = 4;

    private static final double LEAST_LONGEST = 2400;

    /** There no control depends on the state, so any mend undoes the runs of all cases, and patience with one is cheaper. */
    private static final double LONGEST_OUTSIDE_MESH = 24;

    /** However strict a target, no case is simulated for more calls than this, which take a minute or two. */
    private static final double MOST_CALLS_OF_A_CASE = 2e9;

    /** One in so many cases, those whose margins cost most, is examined before the others. */
    private static final int FIRST_EXAMINED = 6;

    private final SearchContext context;
    private final DesignProblem problem;
    private final Certifier certifier;
    private final Map<StateLoad, Integer> failures = new HashMap<>();
    private final double mostEffort;
    private Evaluator evaluator;

    Certification(Evaluator evaluator, SearchContext context, double effort) {
        this.evaluator = evaluator;
        this.context = context;
        problem = evaluator.draft().problem();
        certifier = new Certifier(problem);
        mostEffort = Math.max(LEAST_MOST_EFFORT, MOST_EFFORT * effort);
    }

    /** Of the design last certified. */
    Evaluator evaluator() {
        return evaluator;
    }

    /**
     * A design with its certificate, which may show that it falls short; empty if a mend fails.
     *
     * @param repair makes a draft meet its aims again where controls alone cannot
     */
    Optional<CertifiedDesign> run(Function<Evaluator, Optional<Evaluator>> repair) {
        for (int attempt = 1; ; attempt++) {
            ControlledDesign design = ControlPlan.of(evaluator.draft());
            long calls = context.sampler().calls();
            List<StateLoad> unmet = examine(design);
            LOG.debug(
                    "Certificate {} at cost {} took {} calls, and leaves {} cases unmet",
                    attempt,
                    Math.round(design.capacity().cost()),
                    context.sampler().calls() - calls,
                    unmet.size());
            if (unmet.stream().anyMatch(in -> isBeyondRuns(design, in))) {
                certifier.examine(design, new Certifier.Effort(in -> 0, in -> LEAST_LONGEST, false), context.sampler());
                unmet = List.of();
            }
            if (unmet.isEmpty() || attempt == MOST_CERTIFICATES) {
                return Optional.of(CertifiedDesign.of(design, certifier.asItStands(design), context.sampler()));
            }
            lowerAims(unmet, evidence(design, unmet));
            if (!mendByControls(unmet)) {
                // Another circuit undoes the runs of every case, so the search may as well learn from them all.
                new Calibration(evaluator, false).apply(release(design, problem.cases()));
                Optional<Evaluator> repaired = repair.apply(evaluator);
                if (repaired.isEmpty()) {
                    return Optional.empty();
                }
                evaluator = repaired.get();
            }
        }
    }

    /** Counts another failure of these cases, and has the search aim lower in them by what their runs have shown. */
    private void lowerAims(List<StateLoad> unmet, Map<CaseEvaluator, Observation> runs) {
        unmet.stream()
                .filter(failures::containsKey)
                .map(evaluator::in)
                .distinct()
                .forEach(this::raiseEffort);
        int mostFailures = 0;
        for (StateLoad in : unmet) {
            mostFailures = Math.max(mostFailures, failures.merge(in, 1, Integer::sum));
        }
        double further = Math.pow(FURTHER_TIGHTENING, Math.max(0, mostFailures - USUAL_FAILURES));
        new Calibration(evaluator, true).apply(runs);
        runs.forEach((each, seen) -> each.tightenBy(seen.measured(), further));
    }

    /** The cases that are likeliest to call for another circuit go first, since that would undo the runs of all others. */
    private List<StateLoad> examine(ControlledDesign design) {
        Map<CaseEvaluator, Double> costs = new HashMap<>();
        evaluator.cases().forEach(each -> costs.put(each, each.marginCost() * Math.sqrt(each.effort())));
        List<StateLoad> binding = new ArrayList<>(problem.cases());
        binding.sort(Comparator.comparingDouble(in -> -costs.getOrDefault(evaluator.in(in), 0.0)));
        Map<StateLoad, Double> longest = new HashMap<>();
        Certifier.Effort effort = new Certifier.Effort(
                in -> Math.min(
                        evaluator.in(in).holdingTimesNeeded(design.proofs(in)),
                        FIRST_LOOK * evaluator.in(in).effort()),
                in -> longest.computeIfAbsent(in, first -> longest(design, in)),
                false);
        for (List<StateLoad> stage : List.of(
                binding.stream().filter(failures::containsKey).toList(),
                binding.subList(0, binding.size() / FIRST_EXAMINED),
                binding)) {
            List<StateLoad> unmet = certifier.firstUnmet(design, stage, effort, context.sampler());
            if (!unmet.isEmpty()) {
                return unmet;
            }
        }
        return List.of();
    }

    /** Whether the case has a target that no proof settles, and that is too strict for the longest run. No mend would change that. */
    private boolean isBeyondRuns(ControlledDesign design, StateLoad in) {
        return evaluator.in(in).fewestCalls(design.proofs(in)) > MOST_CALLS_OF_A_CASE;
    }

    private double longest(ControlledDesign design, StateLoad in) {
        CaseEvaluator each = evaluator.in(in);
        double forStrictest = isBeyondRuns(design, in)
                ? 0
                : Math.min(LONGEST * each.fewestCalls(design.proofs(in)), MOST_CALLS_OF_A_CASE)
                        / problem.load(in.load()).totalErlangs();
        return Math.max(
                LEAST_LONGEST,
                problem.isMesh()
                        ? LONGEST * each.effort()
                        : Math.max(LONGEST_OUTSIDE_MESH * each.effort(), forStrictest));
    }

    /** Other controls leave the runs of the states that they do not change standing. If they fail, nothing has changed. */
    private boolean mendByControls(List<StateLoad> unmet) {
        BitSet classes = new BitSet();
        for (int raises = 0; raises <= MOST_RAISES; raises++) {
            Evaluator trial = evaluator.regrouped(false);
            classes.clear();
            unmet.forEach(in -> classes.set(trial.draft().classes().of(in.state())));
            for (CaseEvaluator each : trial.casesOf(classes)) {
                for (int raise = 0; raise < raises && each.missesAny(); raise++) {
                    raiseEffort(each);
                }
            }
            if (new Breakout(trial, context)
                    .only(classes)
                    .byControls(!problem.isMesh() ? 1 : raises < MOST_RAISES ? MENDING_STEPS : LAST_MENDING_STEPS)) {
                evaluator = trial;
                return true;
            }
        }
        return false;
    }

    private void raiseEffort(CaseEvaluator each) {
        each.setEffort(Math.max(each.effort(), Math.min(mostEffort, MORE_EFFORT * each.effort())));
    }

    /** The runs of cases that failed. One that formulas alone have failed gets a run now, with their figures in place of its own. */
    private Map<CaseEvaluator, Observation> evidence(ControlledDesign design, List<StateLoad> unmet) {
        Map<CaseEvaluator, Observation> observed = release(design, unmet);
        for (StateLoad in : unmet) {
            Observation seen = observed.computeIfAbsent(
                    evaluator.in(in),
                    each -> context.sampler()
                            .measure(
                                    Map.of(
                                            new CaseSampler.Offer(design.network(in), in.load()),
                                            FIRST_LOOK * each.effort()),
                                    "sizing")
                            .values()
                            .iterator()
                            .next());
            observed.put(evaluator.in(in), seen.withExact(design.proofs(in)));
        }
        return observed;
    }

    private Map<CaseEvaluator, Observation> release(ControlledDesign design, List<StateLoad> cases) {
        Map<CaseSampler.Offer, Observation> seen = certifier.release(design, cases);
        Map<CaseEvaluator, Observation> observed = new LinkedHashMap<>();
        for (StateLoad in : cases) {
            Observation ofCase = seen.get(new CaseSampler.Offer(design.network(in), in.load()));
            if (ofCase != null) {
                observed.put(evaluator.in(in), ofCase);
            }
        }
        return observed;
    }
}
