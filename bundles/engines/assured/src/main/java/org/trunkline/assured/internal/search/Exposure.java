package org.trunkline.assured.internal.search;

import org.trunkline.api.simulation.CallRouting;
import org.trunkline.assured.internal.draft.Supplies;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.model.GradeOfService;
import org.trunkline.toolkit.loss.Numbering;

/** Being hit earns a stream its weaker target, which no design should seek. So each failure that hits it is charged for. */
final class Exposure {
    /** In trunks, for each unit by which the target is then weaker. More costs trunks; with this much, the hit cases of the reference networks stay
     * within a tenth of those of {@code diverse}. */
    private static final double CHARGE = 0.4;

    /** Where a call tries only one alternate, others' spare trunks help a pair less, so it needs further paths of its own. */
    private static final double STICKY_CHARGE = 0.15;

    /** A larger network has more paths of almost the same price to spread over, so from this size on the charge grows in proportion. */
    private static final double MANY_SWITCHES = 28;

    private Exposure() {}

    /** For one more failure that hits a group. */
    static double charge(Supplies supplies, int resource) {
        DesignProblem problem = supplies.problem();
        int stream = problem.numbers().ownStream(resource);
        if (stream == Numbering.NONE) {
            return 0;
        }
        GradeOfService gos = problem.gos(stream, 0);
        double weaker = Math.max(0, gos.target(true, true) - gos.target(true, false));
        double forSize = Math.max(1, problem.network().scenario().switches().size() / MANY_SWITCHES);
        return (problem.selection() == CallRouting.Selection.STICKY ? STICKY_CHARGE : CHARGE)
                * forSize
                * weaker
                * supplies.price(resource);
    }
}
