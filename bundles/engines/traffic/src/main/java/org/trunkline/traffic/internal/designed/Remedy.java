package org.trunkline.traffic.internal.designed;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.host.Planner;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.api.usage.DesignedUsage;
import org.trunkline.model.Design;
import org.trunkline.model.Pair;
import org.trunkline.model.Promise;
import org.trunkline.model.Scenario;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;

/**
 * What to do about a network that is not as designed. It is designed again from what it has, so the advice keeps every promise of
 * the design's method. The assured method tries other lists and reservations before it buys a trunk.
 *
 * @param design present unless the kind is none or open
 */
record Remedy(DesignedUsage.Remedy kind, Optional<Design> design) {
    static final Remedy NONE = new Remedy(DesignedUsage.Remedy.NONE, Optional.empty());
    static final Remedy OPEN = new Remedy(DesignedUsage.Remedy.OPEN, Optional.empty());

    private static final String ASSURED = "assured";

    /** For a network that misses targets. */
    static Remedy mend(ComparisonRequest request, Scenario corrected, Design built, Planner planner, Run run) {
        Design design = planner.design(corrected, options(request, built, run), run);
        design.warnings().forEach(run.listener()::warning);
        if (!holds(design)) {
            return OPEN;
        }
        boolean sameControls = design.routingPlan().equals(built.routingPlan())
                && Set.copyOf(design.groups()).equals(Set.copyOf(built.groups()));
        return !has(design, Design.Action.ADD) && sameControls
                ? NONE
                : new Remedy(
                        has(design, Design.Action.ADD) ? DesignedUsage.Remedy.TRUNKS : DesignedUsage.Remedy.CONTROLS,
                        Optional.of(design));
    }

    /** For a network that may have trunks to spare. An answer that buys some in order to release others is no servicing. */
    static Remedy release(ComparisonRequest request, Scenario corrected, Design built, Planner planner, Run run) {
        Design design = planner.design(corrected, options(request, built, run).withRelease(true), run);
        return holds(design) && has(design, Design.Action.RELEASE) && !has(design, Design.Action.ADD)
                ? new Remedy(DesignedUsage.Remedy.RELEASE, Optional.of(design))
                : NONE;
    }

    private static boolean holds(Design design) {
        return design.unrouted().isEmpty()
                && design.certificate()
                        .map(certificate -> certificate.score().over() == 0)
                        .orElse(true);
    }

    private static boolean has(Design design, Design.Action action) {
        return Stream.concat(
                        design.workOrder().orElse(List.of()).stream().map(Design.Addition::action),
                        design.switches().stream()
                                .flatMap(each -> each.change().stream())
                                .map(SwitchSessions.Change::action))
                .anyMatch(action::equals);
    }

    /** Those that the design was made with. One that no installed method made is taken on by the assured one. */
    private static DesignOptions options(ComparisonRequest request, Design built, Run run) {
        Design design = request.design();
        boolean isOwnMethod = design.promise().isPresent()
                && run.plugins(DesignMethod.class).stream()
                        .anyMatch(method -> method.id().equals(design.method()));
        DesignOptions options = DesignOptions.DEFAULTS
                .withMethod(isOwnMethod ? design.method() : ASSURED)
                .withRouting(design.routingPlan().routing())
                .withTrafficModel(SimulationOptions.DEFAULTS.forDesign(design).trafficModel())
                .withModule(design.module())
                .withFailures(request.heldTo())
                .withExisting(built);
        if (design.promise().isPresent()) {
            Promise promise = design.promise().get();
            options = options.withRouteLimits(promise.routeLimits())
                    .withRelaxedBlocking(promise.relaxedBlocking().orElse(options.relaxedBlocking()));
        }
        return request.timeLimit().map(options::withTimeLimit).orElse(options);
    }

    /** The trunks that a group gets, or if negative loses. */
    int change(Pair group, int present) {
        return design.map(advised -> advised.groups().stream()
                                .filter(each -> each.pair().equals(group))
                                .mapToInt(TrunkGroup::trunks)
                                .sum()
                        - present)
                .orElse(0);
    }
}
