package org.trunkline.host.internal.existing;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.trunkline.model.Design;
import org.trunkline.model.FibreMap;
import org.trunkline.model.FibrePath;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.OrderItem;
import org.trunkline.model.Pair;

/** The network towards which a plan builds: gives a part of it, and says what a stage has beyond it. */
final class TargetNetwork {

    private final Design design;
    private final Inventory all;
    private final FibreMap map;
    private final int module;

    TargetNetwork(Design design, FibreMap map, int module) {
        this.design = design;
        this.map = map;
        this.module = module;
        all = Inventory.of(design);
    }

    /** What it has of these. */
    Inventory commonWith(Inventory other) {
        return other.beyond(other.beyond(all));
    }

    boolean includes(Inventory other) {
        return other.beyond(all).units() == 0;
    }

    /** The price of what these have beyond it. */
    double excess(Inventory other) {
        Design none = Design.empty(design.scenario());
        return WorkOrder.between(none, other.beyond(all).into(none), Map.of(), map)
                .cost()
                .added()
                .orElse(0);
    }

    /** Whether all of it can still be added to these, within the links' capacities and the groups' limits. */
    boolean hasRoomBeside(Inventory other) {
        return fits(raised(other, group -> 1, id -> 1));
    }

    /**
     * What is built, with each group and switch brought up to a share of its size here, to the nearest module, and with the controls
     * from here. Nothing is added if not all of that has room.
     */
    Design part(Inventory built, ToDoubleFunction<Pair> ofGroup, ToDoubleFunction<String> ofSwitch) {
        Design part = raised(built, ofGroup, ofSwitch);
        return fits(part) ? part : raised(built, group -> 0, id -> 0);
    }

    private Design raised(Inventory built, ToDoubleFunction<Pair> ofGroup, ToDoubleFunction<String> ofSwitch) {
        Inventory part = built.beyond(new Inventory());
        all.pairs().forEach(group -> addCircuits(part, group, ofGroup.applyAsDouble(group)));
        all.channels()
                .forEach((group, count) -> part.channels()
                        .put(
                                group,
                                raised(
                                        part.channels().getOrDefault(group, 0),
                                        count,
                                        ofGroup.applyAsDouble(group),
                                        terms(group).module().orElse(module))));
        all.sessions()
                .forEach((id, count) -> part.sessions()
                        .put(id, raised(part.sessions().getOrDefault(id, 0), count, ofSwitch.applyAsDouble(id), 1)));
        return part.into(design);
    }

    private static int raised(int built, int wanted, double share, int size) {
        return Math.max(built, Math.min(wanted, built + size * (int) Math.round((share * wanted - built) / size)));
    }

    /** Each module goes on the path that is furthest behind, so that the part is as diverse as the whole. */
    private void addCircuits(Inventory part, Pair group, double share) {
        int size = OrderItem.onPath(terms(group)).module().orElse(module);
        while (share >= 1 || part.circuits(group) + size / 2.0 <= share * all.circuits(group)) {
            Optional<FibrePath> next = all.paths(group).keySet().stream()
                    .filter(path -> part.count(group, path) < all.count(group, path))
                    .min(Comparator.comparingDouble(path -> (double) part.count(group, path) / all.count(group, path)));
            if (next.isEmpty()) {
                return;
            }
            part.add(group, next.get(), Math.min(size, all.count(group, next.get()) - part.count(group, next.get())));
        }
    }

    private boolean fits(Design network) {
        Map<String, Long> loads = network.linkLoads();
        return map.scenario().links().stream()
                        .allMatch(link -> loads.getOrDefault(link.id(), 0L)
                                <= link.capacity().orElse(Integer.MAX_VALUE))
                && network.groups().stream()
                        .allMatch(group ->
                                group.trunks() <= terms(group.pair()).most().orElse(Integer.MAX_VALUE));
    }

    private GroupTerms terms(Pair group) {
        return map.scenario().hierarchy().terms(group);
    }
}
