package org.trunkline.assured.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.certificate.Minutes;
import org.trunkline.assured.internal.problem.Capacity;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.model.Design;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.TrunkGroup;
import org.trunkline.toolkit.design.network.LayoutFaults;

/** What is wrong with what a design buys, whatever its calls meet: limits, modules, and the stated costs. */
final class PurchaseFaults {
    /** Minutes may have been measured by another simulator. */
    private static final double USAGE_TOLERANCE = 0.015;

    /** In standard errors of one run: four of the difference between two. It counts where priced groups carry few calls. */
    private static final double USAGE_ERRORS = 5.7;

    private PurchaseFaults() {}

    static List<String> of(ControlledDesign controlled, Design design, CaseSampler sampler) {
        Capacity capacity = controlled.capacity();
        DesignProblem problem = capacity.problem();
        double stated = design.cost().usage().orElse(0);
        List<String> faults =
                new ArrayList<>(LayoutFaults.ofTotals(capacity.layout(), capacity.unitsCost() + stated, design));
        faults.addAll(capacity.faults());
        // An existing network may have had parts of modules, which a design keeps.
        for (TrunkGroup group : design.workOrder().isPresent() ? List.<TrunkGroup>of() : design.groups()) {
            GroupTerms terms = problem.network().scenario().hierarchy().terms(group.pair());
            int module = terms.module().orElse(1);
            if (group.trunks() % module != 0
                    || (group.channels().isEmpty()
                            && group.circuits().stream().anyMatch(each -> each.count() % module != 0))) {
                faults.add(terms.name() + ": its trunks are not whole modules of " + module + ".");
            }
        }
        Minutes.Estimate usage = Minutes.estimate(controlled, sampler);
        if (Math.abs(usage.cost() - stated) > Math.max(USAGE_TOLERANCE * usage.cost(), USAGE_ERRORS * usage.error())) {
            faults.add(String.format(
                    Locale.ROOT, "The stated cost of minutes is %.2f, but they cost %.2f.", stated, usage.cost()));
        }
        return faults;
    }
}
