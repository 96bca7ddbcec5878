package org.trunkline.assured.internal;

import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Option;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.model.Design;
import org.trunkline.model.Feature;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.calls.WorkerPool;
import org.trunkline.toolkit.design.network.Deadline;

/**
 * The cheapest design found whose blocking meets both targets in call-level simulation. If the run is cancelled or its
 * time is up, it returns the best design certified so far, which at first is the direct-only one.
 */
@Component
public final class AssuredDesign implements DesignMethod {
    static final String ID = "assured";

    private static final int LONGEST_LIST = 30;

    static final Option<Integer> LIST_LENGTH = Option.integer(
                    "list-length",
                    "N",
                    "With --routing fixed: the most routes that a demand tries after its first choice.",
                    1,
                    LONGEST_LIST)
            .withDefault(6);

    static final Option<Double> EFFORT = Option.number(
                    "effort",
                    "FACTOR",
                    "Simulate this many times as long as usual. Longer runs allow narrower margins, and so a slightly cheaper design.",
                    0.5,
                    100)
            .withDefault(1.0);

    @Override
    public List<Option<?>> options() {
        return List.of(LIST_LENGTH, EFFORT);
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public String description() {
        return "The cheapest design found whose blocking meets both targets in simulation";
    }

    @Override
    public String trialMethod() {
        return DesignMethod.DEFAULT;
    }

    @Override
    public Design design(Scenario scenario, DesignOptions options, Run run) {
        Deadline deadline = Deadline.after(options.timeLimit());
        try (CertifiedDesignContext context = new CertifiedDesignContext(scenario, options, run);
                WorkerPool workers = new WorkerPool()) {
            return new AssuredRun(context, deadline, workers, run).design();
        }
    }
}
