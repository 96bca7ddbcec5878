package org.trunkline.assured.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignCheck;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.certificate.Certifier;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.model.Certificate;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Feature;
import org.trunkline.model.Promise;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedPair;
import org.trunkline.toolkit.design.network.LayoutFaults;
import org.trunkline.toolkit.loss.Provisioning;

/** Judges a design by the blocking that its calls meet. It trusts no certificate, and uses seeds of its own. */
@Component
public final class SimulatedCheck implements DesignCheck {
    private static final Set<String> METHODS = Set.of(AssuredDesign.ID, DirectOnlyDesign.ID);
    /** In holding times: four times a design's, so that what its certificate just settled is settled again. */
    private static final double LONGEST_LOOK = 500_000;

    @Override
    public String id() {
        return "blocking";
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public String description() {
        return "Finds each pair's blocking in every state, by simulation where Erlang B does not tell";
    }

    @Override
    public boolean isMeantFor(Design design) {
        // One that has lost its certificate, as in a table of circuits, still has controls that only calls can judge.
        return design.certificate().isPresent() || METHODS.contains(design.method());
    }

    @Override
    public Verdict check(Scenario given, Design design, Optional<FailureSelection> chosen, String solver, Run run) {
        Scenario scenario = design.demandOf(given);
        List<Failure> failures = chosen.map(selection -> selection.resolve(scenario))
                .or(() -> design.promise().map(Promise::failures))
                .orElseGet(() -> FailureSelection.ALL.resolve(scenario));
        DesignOptions options = DesignOptions.DEFAULTS
                .withRouting(design.routingPlan().routing())
                .withTrafficModel(SimulationOptions.DEFAULTS.forDesign(design).trafficModel());
        Provisioning provisioning = Provisioning.of(design, failures);
        DesignProblem problem = DesignProblem.of(scenario, provisioning, options, failures, run);
        List<String> faults =
                new ArrayList<>(LayoutFaults.ofPaths(problem.network().map(), design));
        if (!faults.isEmpty()) {
            return new Verdict(List.of(), faults, List.of());
        }
        ControlledDesign controls = ControlledDesign.of(problem, provisioning);
        CaseSampler sampler = new CaseSampler(problem, CaseSampler.CHECK_SEEDS, run);
        faults.addAll(PurchaseFaults.of(controls, design, sampler));
        Certifier certifier = new Certifier(problem);
        certifier.examine(controls, Certifier.Effort.upTo(LONGEST_LOOK), sampler);
        Certificate certificate = certifier.asItStands(controls);
        faults.addAll(sentences(certificate, SimulatedPair.Verdict.OVER, "over its target"));
        if (certificate.score().over() == 0) {
            faults.addAll(
                    sentences(certificate, SimulatedPair.Verdict.INCONCLUSIVE, "inconclusive against its target"));
        }
        return new Verdict(failures, faults, problem.unprotected(), Optional.of(certificate));
    }

    private static List<String> sentences(Certificate certificate, SimulatedPair.Verdict verdict, String wording) {
        return certificate.cases().stream()
                .flatMap(in -> in.pairs().stream()
                        .filter(entry -> entry.verdict() == verdict)
                        .map(entry -> String.format(
                                Locale.ROOT,
                                "%s, %s, %s: blocking of %s%%%s is %s of %s%%.",
                                in.failure(),
                                in.period()
                                        + in.surge().map(surge -> ", " + surge).orElse(""),
                                Demand.name(entry.pair(), entry.callClass()),
                                percent(entry.blocking().mean(), entry),
                                entry.blocking().halfWidth() > 0
                                        ? " ± " + percent(entry.blocking().halfWidth(), entry)
                                        : "",
                                wording,
                                percent(entry.target(), entry))))
                .toList();
    }

    /** With two decimals, or as many more as the entry's target needs. */
    private static String percent(double share, Certificate.Entry of) {
        return String.format(
                Locale.ROOT,
                "%." + Math.max(2, (int) Math.ceil(-Math.log10(of.target()) - 1e-9) - 1) + "f",
                100 * share);
    }
}
