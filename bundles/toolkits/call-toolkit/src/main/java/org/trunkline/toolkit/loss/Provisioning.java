package org.trunkline.toolkit.loss;

import java.util.List;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;

/** What of a design its calls meet: trunks, sessions and controls. A pair that is not among the groups has no trunk. */
public record Provisioning(List<TrunkGroup> groups, List<RoutingPlan.Route> routes, List<SwitchSessions> switches) {
    public static final Provisioning NONE = new Provisioning(List.of(), List.of(), List.of());

    public Provisioning {
        groups = List.copyOf(groups);
        routes = List.copyOf(routes);
        switches = List.copyOf(switches);
    }

    /** With the controls that are in force in these failures. */
    public static Provisioning of(Design design, List<Failure> failures) {
        return new Provisioning(design.groupsIn(failures), design.routingPlan().routes(), design.switches());
    }

    /** Whether it uses nothing beyond the paper's kind of network. */
    boolean isFlat() {
        return switches.isEmpty()
                && routes.stream().allMatch(route -> route.choices().isEmpty())
                && groups.stream().allMatch(group -> group.reservedAgainst().isEmpty());
    }
}
