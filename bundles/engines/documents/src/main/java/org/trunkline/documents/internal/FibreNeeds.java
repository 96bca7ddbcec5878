package org.trunkline.documents.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trunkline.model.FibreMap;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.Switch;

/** Requires as much of a fibre map as the groups need: none if all are leased, and one connected map if none is. */
record FibreNeeds(Entry root, Faults faults, MapReader map, SwitchReader switchReader, TrunkGroupReader groups) {

    void require(List<Node> nodes, List<Link> links, List<Switch> switches) {
        if (!groups.transportsAreKnown()) {
            return;
        }
        List<GroupTerms> onFibre = groups.terms().values().stream()
                .filter(group -> !group.isLeased())
                .toList();
        boolean leases = onFibre.size() < groups.terms().size();
        if (leases && onFibre.isEmpty()) {
            if (!links.isEmpty()) {
                root.required("distanceUnit");
            }
            if (map.nodesWanted()) {
                root.required("nodes");
            }
        } else if (!root.mentions("nodes") && !root.mentions("links")) {
            refuseWithoutMap(onFibre);
        } else {
            root.required("distanceUnit");
            root.required("nodes");
            if (leases) {
                requireJoined(onFibre, nodes, links, switches);
            } else {
                root.required("links");
                switchReader.withoutNode().values().forEach(entry -> entry.required("node"));
                map.requireConnected(nodes, links);
                map.requireBuiltBetween(switches, nodes, links);
            }
        }
    }

    private void refuseWithoutMap(List<GroupTerms> onFibre) {
        if (onFibre.isEmpty()) {
            root.fault(
                    "The scenario has no fibre map: \"nodes\" and \"links\" are missing.",
                    "Add them. Or, if all trunks are channels from carriers, list them in trunkGroups, each with the transport \"leased\" and a price.");
        } else {
            faults.add(
                    groups.where(onFibre.get(0)),
                    "The scenario has no fibre map, but " + TrunkGroupReader.names(onFibre)
                            + (onFibre.size() == 1 ? " is" : " are") + " not leased.",
                    "Give each the transport \"leased\" and a price, or add nodes and links.");
        }
    }

    private void requireJoined(List<GroupTerms> onFibre, List<Node> nodes, List<Link> links, List<Switch> switches) {
        switchReader
                .withoutNode()
                .forEach((id, entry) -> onFibre.stream()
                        .filter(group ->
                                group.pair().a().equals(id) || group.pair().b().equals(id))
                        .findFirst()
                        .ifPresent(group -> entry.fault(
                                "The switch has no node, but its group " + group.name() + " is not leased.",
                                "Give the switch a node, or the group the transport \"leased\" and a price.")));
        if (!map.everyLinkRead()) {
            return;
        }
        Map<String, String> partOfSwitch = new HashMap<>();
        for (List<String> part :
                FibreMap.parts(nodes, links.stream().filter(Link::isBuilt).toList())) {
            switches.stream()
                    .filter(each -> part.contains(each.node()))
                    .forEach(each -> partOfSwitch.put(each.id(), part.get(0)));
        }
        List<GroupTerms> apart = onFibre.stream()
                .filter(group -> {
                    String a = partOfSwitch.get(group.pair().a());
                    String b = partOfSwitch.get(group.pair().b());
                    return a != null && b != null && !a.equals(b);
                })
                .toList();
        if (!apart.isEmpty()) {
            faults.add(
                    groups.where(apart.get(0)),
                    "No built links join the switches of " + TrunkGroupReader.names(apart) + ".",
                    "Add links between their nodes, or give the group the transport \"leased\" and a price.");
        }
    }
}
