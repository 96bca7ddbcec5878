package org.trunkline.routing.internal;

import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.model.Feature;

/** Tries the pair's list in order, with crankback, as in AT&T's dynamic nonhierarchical routing (Ash, 1981). */
@Component
public final class FixedRouting implements CallRouting {
    @Override
    public String id() {
        return "fixed";
    }

    /** Beyond a mesh, a simulator itself tries each list in order. */
    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public String description() {
        return "Tries the design's list of transit switches in order, with crankback";
    }

    @Override
    public Selection selection() {
        return Selection.IN_ORDER;
    }

    @Override
    public Router router(Trunks trunks, int alternates, long seed) {
        return new Router() {
            @Override
            public void update() {
                // The lists are fixed.
            }

            @Override
            public int transit(int from, int to) {
                for (int via : trunks.transits(from, to)) {
                    if (trunks.spare(from, via) > 0 && trunks.spare(via, to) > 0) {
                        return via;
                    }
                }
                return BLOCKED;
            }
        };
    }
}
