package org.trunkline.routing.internal;

import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.model.Feature;

/** The dynamic routing of Medhi (1994), section IV-B. */
@Component
public final class TableRouting implements CallRouting {

    @Override
    public String id() {
        return DEFAULT;
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.SWITCH_FAILURES);
    }

    @Override
    public String description() {
        return "Tries the alternates that had most spare trunks at the last update, with crankback";
    }

    @Override
    public Router router(Trunks trunks, int alternates, long seed) {
        return new RoutingTable(trunks, alternates, seed);
    }
}
