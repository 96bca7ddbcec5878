package org.trunkline.jobs.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.host.Planner;
import org.trunkline.model.CallClass;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.PriceCurve;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.DesignVerdict;
import org.trunkline.toolkit.job.Words;

/** Designs a scenario at each failure target. */
record PriceSweep(Planner planner, Scenario scenario, DesignOptions options, Run run) {
    private static final String DIRECT_ONLY = "direct-only";

    /** Takes the targets from the laxest to the strictest. */
    PriceCurve curve(List<Double> targets) {
        run.listener().progress("designing for no failure", 0, targets.size() + 1);
        Design intact = design(scenario, options.withFailures(new FailureSelection(List.of("none"), List.of())));
        List<PriceCurve.Point> points = new ArrayList<>();
        for (int place = targets.size() - 1; place >= 0; place--) {
            double target = targets.get(place);
            run.listener().progress("designing for " + Words.share(target), points.size() + 1, targets.size() + 1);
            Scenario aimed = withFailureTarget(scenario, target);
            Design design = design(aimed, options);
            double designedFor = target;
            OptionalDouble bound = design.cost().bound();
            // A search may miss what it found for a stricter target, though that design holds here too.
            if (!points.isEmpty() && isBetter(points.get(0).design(), design)) {
                design = points.get(0).design();
                designedFor = points.get(0).designedFor();
            }
            points.add(0, new PriceCurve.Point(target, design, designedFor, bound, directOnly(aimed)));
        }
        return new PriceCurve(intact, points);
    }

    /** A class with a failure target of its own keeps it, as does a pair whose target differs from the scenario's or is urgent. */
    static Scenario withFailureTarget(Scenario scenario, double target) {
        double general = scenario.gos().failure();
        return scenario.withGos(scenario.gos().withFailure(target))
                .withDemands(scenario.demands().stream()
                        .map(demand -> new Demand(
                                demand.pair(),
                                demand.erlangs(),
                                demand.gos().stream()
                                        .map(own -> own.failure() == general
                                                        && demand.callClass().equals(CallClass.ORDINARY)
                                                ? own.withFailure(target)
                                                : own)
                                        .toList(),
                                demand.own(),
                                demand.callClass(),
                                demand.growth()))
                        .toList());
    }

    private Design design(Scenario aimed, DesignOptions chosen) {
        Design design = planner.design(aimed, chosen, run);
        run.throwIfCancelled();
        return design;
    }

    private OptionalDouble directOnly(Scenario aimed) {
        if (options.method().equals(DIRECT_ONLY)) {
            return OptionalDouble.empty();
        }
        try {
            Design design = design(aimed, options.withMethod(DIRECT_ONLY));
            return holds(design) ? OptionalDouble.of(design.cost().total()) : OptionalDouble.empty();
        } catch (BadInputException someDemandHasNoGroup) {
            return OptionalDouble.empty();
        }
    }

    private static boolean isBetter(Design one, Design other) {
        return holds(one) && (!holds(other) || one.cost().total() < other.cost().total());
    }

    private static boolean holds(Design design) {
        return DesignVerdict.of(design).standing() == DesignVerdict.Standing.HOLDS;
    }
}
