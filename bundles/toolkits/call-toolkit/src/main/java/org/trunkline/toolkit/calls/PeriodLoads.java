package org.trunkline.toolkit.calls;

import java.util.Arrays;
import java.util.Optional;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Scenario;
import org.trunkline.model.SwitchMesh;
import org.trunkline.toolkit.loss.Numbering;
import org.trunkline.toolkit.loss.StreamLoads;

/**
 * One period's loads and targets, by the numbers of a flat network's pairs. The arrays are never changed.
 *
 * @deprecated use {@link StreamLoads}
 */
@Deprecated
public record PeriodLoads(String name, double[] erlangs, GradeOfService[] targets) {
    /** The period with this index, with every load multiplied by a factor. */
    public static PeriodLoads of(Scenario scenario, SwitchMesh mesh, int index, double factor) {
        StreamLoads loads = StreamLoads.of(Numbering.of(scenario), index, Optional.empty(), factor);
        return new PeriodLoads(scenario.periods().get(index), loads.erlangs(), loads.gos());
    }

    public double totalErlangs() {
        return Arrays.stream(erlangs).sum();
    }
}
