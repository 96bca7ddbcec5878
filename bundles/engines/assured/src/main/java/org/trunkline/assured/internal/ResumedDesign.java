package org.trunkline.assured.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.problem.Capacity;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.ResourceTerms;
import org.trunkline.toolkit.design.network.Layout;
import org.trunkline.toolkit.design.network.LayoutFaults;
import org.trunkline.toolkit.loss.Numbering;
import org.trunkline.toolkit.loss.Provisioning;

/** The units and controls of the design that {@code --resume} names. Its certificate is not trusted. */
final class ResumedDesign {
    private ResumedDesign() {}

    /** Empty unless that design was made for the same routing, fits the map, and adds whole modules to what exists. */
    static Optional<ControlledDesign> of(CertifiedDesignContext context) {
        DesignProblem problem = context.problem();
        return context.options()
                .resumeFrom()
                .filter(design -> design.routingPlan()
                                .routing()
                                .equals(problem.conditions().routing())
                        && LayoutFaults.ofPaths(problem.network().map(), design).isEmpty())
                .map(design -> Provisioning.of(design, List.of()))
                .filter(provisioning -> fitsNumbering(problem, provisioning))
                .map(provisioning -> ControlledDesign.of(problem, provisioning))
                .filter(design -> suits(design.capacity(), context.existing()));
    }

    /** Whether a design has no resource, and no kind of control, that the problem lacks. */
    static boolean fitsNumbering(DesignProblem problem, Provisioning design) {
        Numbering numbers = Numbering.of(problem.network().scenario(), design);
        return numbers.mesh().isPresent() == problem.isMesh() && numbers.resources() == problem.resources();
    }

    private static boolean suits(Capacity capacity, Capacity existing) {
        DesignProblem problem = capacity.problem();
        Layout added = capacity.layout().beyond(existing.layout());
        return capacity.includes(existing)
                && capacity.layout().linksWithRoomUnder(0).isEmpty()
                && IntStream.range(0, problem.resources()).allMatch(resource -> {
                    ResourceTerms terms = problem.terms(resource);
                    return (capacity.units()[resource] - existing.units()[resource]) % terms.module() == 0
                            && (!terms.hasCircuits()
                                    || added.circuits(terms.layoutGroup()).values().stream()
                                            .allMatch(count -> Math.round(count) % terms.circuitModule() == 0));
                });
    }
}
