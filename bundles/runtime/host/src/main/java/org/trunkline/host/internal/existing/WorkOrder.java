package org.trunkline.host.internal.existing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.trunkline.host.internal.existing.Relocation.Move;
import org.trunkline.model.Design;
import org.trunkline.model.Design.Action;
import org.trunkline.model.FibreMap;
import org.trunkline.model.FibrePath;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.OrderItem;
import org.trunkline.model.Pair;
import org.trunkline.model.Prices;
import org.trunkline.model.Switch;
import org.trunkline.model.SwitchSessions;

/** The lines that turn one network into another. Where a group loses circuits on one path and gains on another, they move. */
final class WorkOrder {
    private final FibreMap map;
    private final Prices prices;
    private final Inventory present;
    private final Inventory leaving;
    private final Inventory arriving;
    private final Map<Move, Integer> moves = new LinkedHashMap<>();
    private final List<Design.Addition> lines = new ArrayList<>();

    private WorkOrder(Design from, Design to, FibreMap map) {
        this.map = map;
        prices = new Prices(map);
        present = Inventory.of(from);
        leaving = present.beyond(Inventory.of(to));
        arriving = Inventory.of(to).beyond(present);
    }

    /**
     * The second design with its work order, and the cost of what that adds. Additions come first, then moves, then releases.
     *
     * @param planned moves to keep as they are where they still apply, since they hold whole modules together
     */
    static Design between(Design from, Design to, Map<Move, Integer> planned, FibreMap map) {
        WorkOrder order = new WorkOrder(from, to, map);
        planned.forEach(order::match);
        for (Pair pair : order.leaving.pairs()) {
            for (FibrePath old : order.leaving.paths(pair).keySet()) {
                order.arriving.paths(pair).forEach((path, count) -> order.match(new Move(pair, old, path), count));
            }
        }
        List<Design.Addition> lines = order.write();
        List<SwitchSessions> switches = order.withChanges(to.switches());
        double added = DoubleStream.concat(
                        lines.stream().mapToDouble(Design.Addition::cost),
                        switches.stream()
                                .flatMap(each -> each.change().stream())
                                .mapToDouble(SwitchSessions.Change::cost))
                .map(cost -> Math.max(0, cost))
                .sum();
        return to.withWorkOrder(lines).withSwitches(switches).withCost(to.cost().withAdded(added));
    }

    private void match(Move move, int most) {
        int count = Math.min(
                most, Math.min(leaving.count(move.pair(), move.from()), arriving.count(move.pair(), move.to())));
        if (count > 0) {
            leaving.add(move.pair(), move.from(), -count);
            arriving.add(move.pair(), move.to(), -count);
            moves.merge(move, count, Integer::sum);
        }
    }

    private List<Design.Addition> write() {
        for (Pair pair : arriving.pairs()) {
            arriving.paths(pair)
                    .forEach((path, count) -> line(Action.ADD, pair, path, Optional.empty(), count, price(pair, path)));
        }
        arriving.channels().forEach((pair, count) -> channels(Action.ADD, pair, count, prices.trunk(pair)));
        moves.forEach((move, count) -> {
            present.add(move.pair(), move.from(), -count);
            line(Action.MOVE, move.pair(), move.to(), Optional.of(move.from()), count, circuitPrice(move.to()));
        });
        for (Pair pair : leaving.pairs()) {
            leaving.paths(pair)
                    .forEach((path, count) ->
                            line(Action.RELEASE, pair, path, Optional.empty(), count, -price(pair, path)));
        }
        leaving.channels().forEach((pair, count) -> channels(Action.RELEASE, pair, count, -prices.trunk(pair)));
        return lines;
    }

    private void channels(Action action, Pair pair, int count, double price) {
        if (count > 0) {
            lines.add(new Design.Addition(
                    pair,
                    new FibrePath(List.of()),
                    present.channels().getOrDefault(pair, 0),
                    count,
                    count * price,
                    action,
                    Optional.empty(),
                    OrderItem.channels(terms(pair))));
        }
    }

    /** A switch that gives up all its sessions is listed too. */
    private List<SwitchSessions> withChanges(List<SwitchSessions> designed) {
        Map<String, SwitchSessions> switches = new LinkedHashMap<>();
        designed.forEach(each -> switches.put(each.id(), each.withChange(Optional.empty())));
        for (Switch each : map.scenario().switches()) {
            String id = each.id();
            int count =
                    arriving.sessions().getOrDefault(id, 0) - leaving.sessions().getOrDefault(id, 0);
            if (count != 0 && each.sessionPrice().isPresent()) {
                SwitchSessions.Change change = new SwitchSessions.Change(
                        present.sessions().getOrDefault(id, 0),
                        count,
                        count * each.sessionPrice().getAsDouble());
                switches.put(
                        id,
                        switches.getOrDefault(id, new SwitchSessions(id, OptionalInt.of(0), Map.of()))
                                .withChange(Optional.of(change)));
            }
        }
        return List.copyOf(switches.values());
    }

    private GroupTerms terms(Pair group) {
        return map.scenario().hierarchy().terms(group);
    }

    private void line(Action action, Pair pair, FibrePath path, Optional<FibrePath> from, int count, double price) {
        Design.Addition line = new Design.Addition(
                pair,
                path,
                present.count(pair, path),
                count,
                count * price,
                action,
                from,
                OrderItem.onPath(terms(pair)));
        present.add(pair, path, line.change());
        lines.add(line);
    }

    /** A pooled group's circuits come without trunks. */
    private double price(Pair pair, FibrePath path) {
        return (terms(pair).transport() == GroupTerms.Transport.CIRCUITS ? prices.trunk(pair) : 0) + circuitPrice(path);
    }

    /** A circuit over a link that is gone has no price. */
    private double circuitPrice(FibrePath path) {
        return path.links().stream().allMatch(link -> map.link(link).isPresent()) ? prices.circuit(path) : 0;
    }
}
