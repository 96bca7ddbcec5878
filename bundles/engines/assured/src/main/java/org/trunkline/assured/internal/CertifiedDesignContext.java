package org.trunkline.assured.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.rules.PathGenerator;
import org.trunkline.assured.internal.certificate.CertifiedDesign;
import org.trunkline.assured.internal.certificate.Certifier;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.certificate.Headroom;
import org.trunkline.assured.internal.draft.Supplies;
import org.trunkline.assured.internal.layout.CoveringLayout;
import org.trunkline.assured.internal.layout.Needs;
import org.trunkline.assured.internal.problem.Capacity;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Promise;
import org.trunkline.model.RouteLimits;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.design.circuits.CandidatePaths;
import org.trunkline.toolkit.design.network.ExistingNetwork;
import org.trunkline.toolkit.design.network.Layouts;
import org.trunkline.toolkit.design.program.ProgramSolver;
import org.trunkline.toolkit.loss.Provisioning;

/** What both methods share: from a scenario to the problem and what can be bought, and from a certified result to a design. */
final class CertifiedDesignContext implements AutoCloseable {
    private static final int DISJOINT_PATHS = 2;

    /** With more entries, design.json would come near the size of file that can be read again. */
    private static final int MOST_ENTRIES = 200_000;

    private final DesignOptions options;
    private final DesignProblem problem;
    private final ExistingNetwork existing;
    private final Capacity existingCapacity;
    private final CandidatePaths candidates;
    private final ProgramSolver programs;

    CertifiedDesignContext(Scenario scenario, DesignOptions options, Run run) {
        this.options = options;
        List<Failure> failures = options.failures().resolve(scenario);
        problem = DesignProblem.of(scenario, options, failures, run);
        existing = ExistingNetwork.of(problem.network(), options);
        existingCapacity = Capacity.of(
                problem,
                options.existing().map(Design::groups).orElse(List.of()),
                options.existing().map(Design::switches).orElse(List.of()));
        programs = new ProgramSolver(run.solver(options.solver(), Set.of(), Set.of()));
        candidates = new CandidatePaths(
                problem.network(), new PathGenerator.Wishes(options.shortestPaths(), DISJOINT_PATHS, failures));
        candidates.workAhead();
    }

    DesignProblem problem() {
        return problem;
    }

    DesignOptions options() {
        return options;
    }

    /** What the existing network has, which is nothing unless the options give one. */
    Capacity existing() {
        return existingCapacity;
    }

    /** With the paths found so far, which include the detours of earlier layouts. */
    Supplies supplies() {
        return new Supplies(problem, candidates, existingCapacity);
    }

    /** The cheapest units found for these needs, on top of the existing ones. */
    Capacity lay(Needs needs, boolean inModules) {
        return new CoveringLayout(problem, candidates, programs, existingCapacity, inModules).lay(needs);
    }

    /** Every group of a mesh sized alone. It holds unless trunks find no room or some pair may have no group. */
    CertifiedDesign directOnly() {
        ControlledDesign design = ControlledDesign.directOnly(lay(Needs.alone(problem), true));
        return new CertifiedDesign(design, Certifier.byFormula(problem, design), 0);
    }

    Design design(String method, CertifiedDesign result) {
        return withoutHeadroom(
                method,
                Headroom.of(problem, result)
                        .map(room -> result.with(result.certificate().with(room)))
                        .orElse(result));
    }

    Design withoutHeadroom(String method, CertifiedDesign result) {
        Capacity capacity = result.design().capacity();
        Provisioning provisioning = result.design().provisioning();
        List<String> warnings = new ArrayList<>(capacity.faults());
        existing.warning(options.module()).filter(any -> problem.isMesh()).ifPresent(warnings::add);
        if (!options.routeLimits().equals(RouteLimits.NONE)) {
            warnings.add("--alternates and --alternate-share have no effect on the method " + method + ".");
        }
        return new Design(
                        problem.network().scenario().name(),
                        method,
                        new Design.Cost(
                                result.cost(),
                                OptionalDouble.empty(),
                                existing.added(capacity.layout()).stream()
                                        .map(circuits -> circuits + capacity.unitsCost() - existingCapacity.unitsCost())
                                        .findFirst(),
                                OptionalDouble.empty(),
                                Optional.empty(),
                                OptionalDouble.empty(),
                                problem.hasMinutes() ? OptionalDouble.of(result.usage()) : OptionalDouble.empty()),
                        provisioning.groups(),
                        List.of(),
                        problem.unprotected(),
                        Layouts.unrouted(capacity.layout()),
                        warnings,
                        Optional.of(new Promise(
                                problem.failures(),
                                options.virtualTrunkRule(),
                                RouteLimits.NONE,
                                OptionalDouble.empty())),
                        Optional.empty(),
                        existing.workOrder(capacity.layout()),
                        Optional.empty(),
                        Optional.of(result.certificate().abridged(MOST_ENTRIES)))
                .withRoutingPlan(new RoutingPlan(problem.conditions().routing(), provisioning.routes()))
                .withSwitches(provisioning.switches());
    }

    @Override
    public void close() {
        candidates.close();
    }
}
