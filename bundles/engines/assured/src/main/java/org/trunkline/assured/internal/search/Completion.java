package org.trunkline.assured.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.certificate.CertifiedLayout;
import org.trunkline.assured.internal.certificate.Certifier;
import org.trunkline.assured.internal.certificate.ControlledGroups;
import org.trunkline.assured.internal.certificate.Observation;
import org.trunkline.assured.internal.problem.Case;
import org.trunkline.toolkit.design.network.Layout;

/** Takes a design in whole circuits to its certificate: repairs it, trims it, and mends the cases that the certificate fails. */
final class Completion {
    private static final Logger LOG = LoggerFactory.getLogger(Completion.class);

    /** Shares of a case's effort. */
    private static final double LAST_CALIBRATION = 0.12;

    private static final double FIRST_LOOK = 0.5;

    private static final int MOST_CERTIFICATES = 60;

    /** A case that fails more often is one where the formulas overrate each mend, so its aims fall by this factor each time. */
    private static final int USUAL_FAILURES = 3;

    private static final double FURTHER_TIGHTENING = 0.8;

    private static final int TRIMMED_CERTIFICATES = 1;
    private static final int MOST_REGROUPINGS = 6;

    /** A case that controls cannot mend gets this many times its effort, which narrows its margins. */
    private static final double MORE_EFFORT = 3;

    private static final int MOST_RAISES = 3;

    /** The most that it gets, as a multiple of the search's effort, but at least so many holding times. */
    private static final double MOST_EFFORT = 12;

    private static final double LEAST_MOST_EFFORT = 8000;

    /** Of one case's looks together, as a multiple of its effort; and the least, in holding times. */
    private static final double LONGEST = 4;

    private static final double LEAST_LONGEST = 2400;

    private final LinkTolls tolls;
    private final SplittableRandom random;
    private final CaseSampler sampler;
    private final double mostEffort;
    private SearchModel model;

    Completion(SearchModel model, LinkTolls tolls, SplittableRandom random, CaseSampler sampler, double effort) {
        this.model = model;
        this.tolls = tolls;
        this.random = random;
        this.sampler = sampler;
        mostEffort = Math.max(LEAST_MOST_EFFORT, MOST_EFFORT * effort);
    }

    private Repair repair(SearchModel of) {
        return new Repair(of, tolls, random, sampler::throwIfStopped);
    }

    /** Of the circuits added. */
    double cost() {
        return model.cost();
    }

    /** True if the design then meets its aims, with the controls that its own paths call for. */
    boolean repair() {
        return repair(true);
    }

    private boolean repair(boolean removingToo) {
        for (int attempt = 0; attempt < MOST_REGROUPINGS; attempt++) {
            // On a copy, since controls that strain in vain for one aim leave others missed.
            SearchModel trial = model.regrouped(false);
            if (repair(trial).byControls(attempt == 0 && model.defaults.anyList ? 20 : 8)) {
                model = trial;
                return true;
            }
            if (!repair(model).byCircuitsToo(model.margins.amongMany() ? 25 : 100, removingToo)) {
                // What is left may need a path that is not in use.
                model = model.regrouped(true);
                if (!repair(model).byCircuitsToo(300, removingToo)) {
                    return false;
                }
            }
            model = model.regrouped(false);
        }
        return false;
    }

    /** Corrects the formulas for the design as it now is, and repairs it by them. */
    boolean calibrateAndRepair() {
        model.log("Repaired");
        Calibration.run(model, sampler, LAST_CALIBRATION);
        // Among many pairs, removing what a short run shows to be spare would find just the errors of that run.
        return repair(!model.margins.amongMany());
    }

    void trim(int steps) {
        trim(
                steps,
                Arrays.stream(model.added).map(row -> new double[row.length]).toArray(double[][]::new));
    }

    private void trim(int steps, double[][] kept) {
        model = new Trimming(model, tolls, this::repair).trim(steps, kept);
    }

    /** Takes the steps to spend on trimming, each time that circuits have to be added. */
    Optional<CertifiedLayout> certify(int trimSteps) {
        Certifier certifier = new Certifier(model.problem);
        Map<Case, Integer> failures = new HashMap<>();
        int additions = 0;
        for (int attempt = 1; ; attempt++) {
            Layout layout = model.paths.layout(model.added);
            ControlledGroups design = ControlPlan.of(model, layout);
            long calls = sampler.calls();
            List<Case> unmet = examine(certifier, design, failures.keySet());
            LOG.debug(
                    "Certificate {} at cost {} took {} calls, and leaves {} cases unmet",
                    attempt,
                    Math.round(layout.cost()),
                    sampler.calls() - calls,
                    unmet.size());
            if (unmet.isEmpty() || attempt == MOST_CERTIFICATES) {
                return Optional.of(new CertifiedLayout(layout, design, certifier.asItStands(design)));
            }
            lowerAims(unmet, failures, release(certifier, design, unmet));
            if (!mendByControls(unmet)) {
                // Another circuit undoes the runs of every case, so the search may as well learn from them all.
                new Calibration(model, false).apply(release(certifier, design, model.problem.cases()));
                double[][] before =
                        Arrays.stream(model.added).map(double[]::clone).toArray(double[][]::new);
                if (!repair(!model.margins.amongMany())) {
                    return Optional.empty();
                }
                // Only what the repair added, and not for ever: trimming could undo each repair in turn.
                if (++additions <= TRIMMED_CERTIFICATES) {
                    trim(trimSteps, before);
                }
            }
        }
    }

    /** Counts another failure of these cases, and has the search aim lower in them by what their runs have shown. */
    private void lowerAims(List<Case> unmet, Map<Case, Integer> failures, Map<CaseModel, Observation> runs) {
        unmet.stream()
                .filter(failures::containsKey)
                .map(this::caseOf)
                .distinct()
                .forEach(this::raiseEffort);
        int mostFailures = 0;
        for (Case in : unmet) {
            mostFailures = Math.max(mostFailures, failures.merge(in, 1, Integer::sum));
        }
        double further = Math.pow(FURTHER_TIGHTENING, Math.max(0, mostFailures - USUAL_FAILURES));
        new Calibration(model, true).apply(runs);
        runs.forEach((each, seen) -> each.tightenBy(seen.measured(), further));
    }

    /** The cases that are likeliest to call for another circuit go first, since that would undo the runs of all others. */
    private List<Case> examine(Certifier certifier, ControlledGroups design, Set<Case> failedBefore) {
        Map<CaseModel, Double> costs = new LinkedHashMap<>();
        model.cases.forEach(each -> costs.put(each, each.marginCost() * Math.sqrt(each.effort)));
        List<Case> binding = new ArrayList<>(model.problem.cases());
        binding.sort(Comparator.comparingDouble(in -> -costs.getOrDefault(caseOf(in), 0.0)));
        Certifier.Effort effort = new Certifier.Effort(
                in -> Math.min(caseOf(in).holdingTimesNeeded(), FIRST_LOOK * caseOf(in).effort),
                in -> Math.max(LEAST_LONGEST, LONGEST * caseOf(in).effort),
                false);
        for (List<Case> stage : List.of(
                binding.stream().filter(failedBefore::contains).toList(),
                binding.subList(0, binding.size() / 6),
                binding)) {
            List<Case> unmet = certifier.firstUnmet(design, stage, effort, sampler);
            if (!unmet.isEmpty()) {
                return unmet;
            }
        }
        return List.of();
    }

    /** Other controls leave the runs of the states that they do not change standing. If they fail, nothing has changed. */
    private boolean mendByControls(List<Case> unmet) {
        BitSet classes = new BitSet();
        for (int raises = 0; raises <= MOST_RAISES; raises++) {
            SearchModel trial = model.regrouped(false);
            classes.clear();
            unmet.forEach(in -> classes.set(trial.classes.of(in.state())));
            for (CaseModel each : trial.cases) {
                for (int raise = 0; raise < raises && classes.get(each.stateClass) && each.misses() > 0; raise++) {
                    raiseEffort(each);
                }
            }
            if (repair(trial).only(classes).byControls(raises < MOST_RAISES ? 30 : 100)) {
                model = trial;
                return true;
            }
        }
        return false;
    }

    private void raiseEffort(CaseModel each) {
        each.effort = Math.max(each.effort, Math.min(mostEffort, MORE_EFFORT * each.effort));
        each.setAims();
    }

    private Map<CaseModel, Observation> release(Certifier certifier, ControlledGroups design, List<Case> cases) {
        Map<CaseSampler.Offer, Observation> seen = certifier.release(design, cases);
        Map<CaseModel, Observation> observed = new LinkedHashMap<>();
        for (Case in : cases) {
            Observation ofCase = seen.get(new CaseSampler.Offer(design.network(in), in.period()));
            if (ofCase != null) {
                observed.put(caseOf(in), ofCase);
            }
        }
        return observed;
    }

    private CaseModel caseOf(Case in) {
        return model.in(model.classes.of(in.state()), in.period());
    }
}
