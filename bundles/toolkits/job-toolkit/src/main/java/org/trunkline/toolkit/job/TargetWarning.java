package org.trunkline.toolkit.job;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trunkline.model.Demand;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Scenario;

/** A failure target stricter than the normal one is allowed, but is more often two numbers in the wrong order. */
public final class TargetWarning {
    private static final String EFFECT =
            ", so a pair must block less when its trunks are cut than when they are whole. Check that the two are not swapped.";

    private TargetWarning() {}

    public static Optional<String> of(Scenario scenario) {
        GradeOfService gos = scenario.gos();
        if (isInverted(gos)) {
            return Optional.of("The failure target, " + Words.share(gos.failure())
                    + ", is stricter than the normal one, " + Words.share(gos.normal()) + EFFECT);
        }
        List<String> pairs = scenario.demands().stream()
                .filter(demand -> IntStream.range(0, scenario.periods().size())
                        .anyMatch(period -> isInverted(scenario.gos(demand, period))))
                .map(demand -> Demand.name(demand.pair(), demand.callClass()))
                .toList();
        return pairs.isEmpty()
                ? Optional.empty()
                : Optional.of("The failure target is stricter than the normal one for " + Words.some(pairs) + EFFECT);
    }

    private static boolean isInverted(GradeOfService gos) {
        return gos.failure() < gos.normal();
    }
}
