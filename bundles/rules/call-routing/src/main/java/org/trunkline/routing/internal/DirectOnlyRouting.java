package org.trunkline.routing.internal;

import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.model.Feature;

/** No alternate routing, so that each group blocks as Erlang B says. */
@Component
public final class DirectOnlyRouting implements CallRouting {

    @Override
    public String id() {
        return "direct-only";
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.SWITCH_FAILURES);
    }

    @Override
    public String description() {
        return "Blocks a call whose direct group is full";
    }

    @Override
    public Router router(Trunks trunks, int alternates, long seed) {
        return new Router() {
            @Override
            public void update() {
                // There is no table.
            }

            @Override
            public int transit(int from, int to) {
                return BLOCKED;
            }
        };
    }
}
