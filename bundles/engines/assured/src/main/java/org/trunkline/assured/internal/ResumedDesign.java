package org.trunkline.assured.internal;

import java.util.Optional;
import org.trunkline.assured.internal.certificate.ControlledGroups;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.model.Design;
import org.trunkline.toolkit.design.network.Layout;
import org.trunkline.toolkit.design.network.LayoutFaults;
import org.trunkline.toolkit.design.network.Layouts;

/** The circuits and controls of the design that {@code --resume} names. Its certificate is not trusted. */
record ResumedDesign(Layout layout, ControlledGroups controls) {
    /** Empty unless that design was made for the same routing, fits the map, and adds whole modules to what exists. */
    static Optional<ResumedDesign> of(CertifiedDesignContext context) {
        DesignProblem problem = context.problem();
        return context.options()
                .resumeFrom()
                .filter(design -> design.routingPlan()
                                .routing()
                                .equals(problem.conditions().routing())
                        && LayoutFaults.ofPaths(problem.network().map(), design).isEmpty())
                .flatMap(design -> of(context, design));
    }

    private static Optional<ResumedDesign> of(CertifiedDesignContext context, Design design) {
        Layout layout = Layouts.of(context.problem().network(), design.groups());
        Layout existing = context.existing().layout();
        boolean suits = existing.beyond(layout).cost() == 0
                && layout.linksWithRoomUnder(0).isEmpty()
                && Layouts.groups(layout.beyond(existing)).stream()
                        .flatMap(group -> group.circuits().stream())
                        .allMatch(each -> each.count() % context.options().module() == 0);
        return suits
                ? Optional.of(new ResumedDesign(
                        layout,
                        new ControlledGroups(
                                context.problem(),
                                design.groups(),
                                design.routingPlan().routes())))
                : Optional.empty();
    }
}
