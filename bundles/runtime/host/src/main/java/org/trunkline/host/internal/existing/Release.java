package org.trunkline.host.internal.existing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.model.Design;
import org.trunkline.model.FibrePath;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.OrderItem;
import org.trunkline.model.Pair;

/**
 * Finds the trunks that a design can do without, by asking its own method, so that the answer keeps that method's promise.
 *
 * <p>Each group is cut down to its size in a design from nothing, and the method runs on what is left. Where it then buys
 * a circuit that the full design lacks, some released ones are given back, to that group or else to those at its two
 * switches, and it runs again. Channels and sessions are treated alike.
 */
final class Release {
    private static final Logger LOG = LoggerFactory.getLogger(Release.class);
    private static final int MOST_ROUNDS = 4;

    private final Design full;
    private final Inventory all;
    private final Inventory fresh;
    private final Hierarchy hierarchy;
    private final int module;
    private final Map<Pair, Integer> givenBack = new HashMap<>();
    private final Map<String, Integer> sessionsGivenBack = new HashMap<>();
    private final List<Design> exchanges = new ArrayList<>();

    /** Takes the design that keeps every circuit, and the one from nothing. */
    Release(Design full, Design fromNothing, Hierarchy hierarchy, int module) {
        this.full = full;
        this.hierarchy = hierarchy;
        this.module = module;
        all = Inventory.of(full);
        fresh = Inventory.of(fromNothing);
    }

    /** Whether a design has a path for every trunk, and no certificate that admits a miss. */
    static boolean isSound(Design design) {
        return design.unrouted().isEmpty()
                && design.certificate().map(each -> each.score().isAllMet()).orElse(true);
    }

    /**
     * A sound design that is the full one less some circuits, if a round finds one.
     *
     * @param method designs on top of these circuits; absent when there is no time left
     */
    Optional<Design> search(Function<Inventory, Optional<Design>> method) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Inventory kept = cutDown();
            Optional<Design> next = kept.units() < all.units() ? method.apply(kept) : Optional.empty();
            if (next.filter(this::isBetter).isEmpty()) {
                break;
            }
            Inventory bought = Inventory.of(next.get()).beyond(all);
            LOG.debug("Keeping {} of {} units, the method buys {} others", kept.units(), all.units(), bought.units());
            if (bought.units() == 0) {
                return next;
            }
            exchanges.add(next.get());
            for (Pair pair : groups(bought)) {
                giveBack(pair, Math.max(bought.circuits(pair), bought.channels().getOrDefault(pair, 0)) << round, kept);
            }
            long sessions = bought.sessions().values().stream()
                            .mapToLong(Integer::longValue)
                            .sum()
                    << round;
            all.sessions().keySet().forEach(id -> sessionsGivenBack.merge(id, (int) sessions, Integer::sum));
        }
        return Optional.empty();
    }

    /** The cheapest design met that saves on the full one, but buys some trunks in order to release others. */
    Optional<Design> cheapestExchange() {
        return exchanges.stream()
                .min(Comparator.comparingDouble(design -> design.cost().total()));
    }

    /** Whether a design is sound, and cheaper than the full one if that is sound too. */
    boolean isBetter(Design design) {
        return isSound(design) && (design.cost().total() < full.cost().total() || !isSound(full));
    }

    private void giveBack(Pair pair, int trunks, Inventory kept) {
        Inventory released = all.beyond(kept);
        List<Pair> smaller = groups(released);
        List<Pair> givers = smaller.contains(pair)
                ? List.of(pair)
                : smaller.stream().filter(other -> sharesASwitch(pair, other)).toList();
        for (Pair giver : givers) {
            // An alternate route takes a trunk on each of two groups.
            int share = giver.equals(pair) ? trunks : (2 * trunks + givers.size() - 1) / givers.size();
            givenBack.merge(giver, share, Integer::sum);
        }
    }

    /** Those that have circuits or channels. */
    private static List<Pair> groups(Inventory inventory) {
        return Stream.concat(inventory.pairs().stream(), inventory.channels().keySet().stream())
                .filter(pair -> inventory.circuits(pair) + inventory.channels().getOrDefault(pair, 0) > 0)
                .distinct()
                .toList();
    }

    private static boolean sharesASwitch(Pair one, Pair other) {
        return List.of(other.a(), other.b()).contains(one.a())
                || List.of(other.a(), other.b()).contains(one.b());
    }

    /** Takes one module at a time from the path that is furthest over its count in the design from nothing. */
    private Inventory cutDown() {
        Inventory kept = Inventory.of(full);
        for (Pair pair : all.pairs()) {
            int size = OrderItem.onPath(hierarchy.terms(pair)).module().orElse(module);
            while (true) {
                int excess = kept.circuits(pair) - fresh.circuits(pair) - givenBack.getOrDefault(pair, 0);
                Optional<Map.Entry<FibrePath, Integer>> path = kept.paths(pair).entrySet().stream()
                        .filter(each -> Math.min(size, each.getValue()) <= excess)
                        .max(Comparator.comparingInt(each -> each.getValue() - fresh.count(pair, each.getKey())));
                if (path.isEmpty()) {
                    break;
                }
                kept.add(pair, path.get().getKey(), -Math.min(size, path.get().getValue()));
            }
        }
        kept.channels().replaceAll((pair, count) -> {
            int size = hierarchy.terms(pair).module().orElse(module);
            int wanted = fresh.channels().getOrDefault(pair, 0) + givenBack.getOrDefault(pair, 0);
            return Math.min(count, (wanted + size - 1) / size * size);
        });
        kept.sessions()
                .replaceAll((id, count) ->
                        Math.min(count, fresh.sessions().getOrDefault(id, 0) + sessionsGivenBack.getOrDefault(id, 0)));
        return kept;
    }
}
