package org.trunkline.host.internal.existing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.rules.PathGenerator;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.FibrePath;
import org.trunkline.model.Link;
import org.trunkline.model.OrderItem;
import org.trunkline.model.Pair;

/**
 * Moves the existing circuits off links that the map no longer has. Each module takes the shortest path with room on
 * which no failure takes more of its group than the worst did before; failing that, the path that comes closest.
 */
final class Relocation {
    private final FibreMap map;
    private final PathGenerator.Finder finder;
    private final DesignOptions options;
    private final List<Failure> failures;
    private final Inventory before;
    private final Inventory after;
    private final Map<String, Long> loads = new HashMap<>();
    private final Map<Move, Integer> moves = new LinkedHashMap<>();
    private final Map<String, Long> displacedByLink = new TreeMap<>();
    private long stranded;

    record Move(Pair pair, FibrePath from, FibrePath to) {}

    Relocation(Design existing, FibreMap map, PathGenerator.Finder finder, DesignOptions options) {
        this.map = map;
        this.finder = finder;
        this.options = options;
        // Every link counts, since diversity is also the protection against cuts that are not designed for.
        failures = Stream.concat(
                        map.scenario().links().stream().map(link -> Failure.ofLink(link.id())),
                        options.failures().resolve(map.scenario()).stream())
                .distinct()
                .toList();
        before = Inventory.of(existing);
        after = new Inventory();
        for (Pair pair : before.pairs()) {
            before.paths(pair).forEach((path, count) -> {
                goneLinks(path).forEach(link -> displacedByLink.merge(link, (long) count, Long::sum));
                if (goneLinks(path).isEmpty()) {
                    lay(pair, path, count);
                }
            });
        }
        Inventory displaced = before.beyond(after);
        displaced.pairs().stream()
                .filter(pair -> displaced.circuits(pair) > 0)
                .forEach(pair -> move(pair, displaced.paths(pair)));
    }

    /** The existing circuits once they are moved. */
    Inventory after() {
        return after;
    }

    /** How many circuits each move takes. */
    Map<Move, Integer> moves() {
        return moves;
    }

    /** Sentences for a planner. The first also shows up a link whose name is only misspelt. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!displacedByLink.isEmpty()) {
            warnings.add("Existing circuits must leave links that are retired or not in the scenario: "
                    + displacedByLink.entrySet().stream()
                            .map(link -> String.format(Locale.ROOT, "%s (%,d)", link.getKey(), link.getValue()))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        if (stranded > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "No path has room for %,d of them, so the work order releases those. Raise the links' capacity to keep them.",
                    stranded));
        }
        return warnings;
    }

    private List<String> goneLinks(FibrePath path) {
        return path.links().stream()
                .filter(link -> map.link(link).isEmpty())
                .distinct()
                .toList();
    }

    private void move(Pair pair, Map<FibrePath, Integer> displaced) {
        List<FibrePath> paths = Stream.concat(
                        after.paths(pair).keySet().stream(),
                        finder
                                .candidates(pair, new PathGenerator.Wishes(options.shortestPaths(), 2, failures))
                                .stream())
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        List<Failure> avoidable = failures.stream()
                .filter(failure -> !paths.stream().allMatch(failure::cuts))
                .toList();
        int worstBefore = Math.max(
                worstLoss(before.paths(pair), avoidable),
                displaced.values().stream().max(Integer::compare).orElse(0));
        int module = OrderItem.onPath(map.scenario().hierarchy().terms(pair))
                .module()
                .orElse(options.module());
        displaced.forEach((from, count) -> {
            for (int left = count; left > 0; left -= module) {
                int circuits = Math.min(left, module);
                Optional<FibrePath> to = best(pair, paths, circuits, avoidable, worstBefore);
                to.ifPresent(path -> {
                    lay(pair, path, circuits);
                    moves.merge(new Move(pair, from, path), circuits, Integer::sum);
                });
                stranded += to.isEmpty() ? circuits : 0;
            }
        });
    }

    /** Adds a way round the full links to {@code paths} if none of them has room. */
    private Optional<FibrePath> best(
            Pair pair, List<FibrePath> paths, int circuits, List<Failure> avoidable, int worstBefore) {
        if (paths.stream().noneMatch(path -> hasRoom(path, circuits))) {
            Set<String> full = map.scenario().links().stream()
                    .map(Link::id)
                    .filter(link -> room(link) < circuits)
                    .collect(Collectors.toSet());
            finder.shortestAvoiding(pair, full).ifPresent(paths::add);
        }
        Map<FibrePath, Integer> laid = after.paths(pair);
        Map<FibrePath, Integer> exposure = new LinkedHashMap<>();
        paths.stream().filter(path -> hasRoom(path, circuits)).forEach(path -> {
            List<Failure> cutting =
                    avoidable.stream().filter(failure -> failure.cuts(path)).toList();
            exposure.put(path, Math.max(worstBefore, circuits + worstLoss(laid, cutting)));
        });
        return exposure.keySet().stream()
                .min(Comparator.comparingInt((FibrePath path) -> exposure.getOrDefault(path, 0))
                        .thenComparingDouble(map::length));
    }

    private static int worstLoss(Map<FibrePath, Integer> circuits, List<Failure> failures) {
        return failures.stream()
                .mapToInt(failure -> circuits.entrySet().stream()
                        .filter(path -> failure.cuts(path.getKey()))
                        .mapToInt(Map.Entry::getValue)
                        .sum())
                .max()
                .orElse(0);
    }

    private boolean hasRoom(FibrePath path, int circuits) {
        return path.links().stream().allMatch(link -> room(link) >= circuits);
    }

    private long room(String link) {
        return map.link(link).orElseThrow().capacity().orElse(Integer.MAX_VALUE) - loads.getOrDefault(link, 0L);
    }

    private void lay(Pair pair, FibrePath path, int count) {
        after.add(pair, path, count);
        path.links().forEach(link -> loads.merge(link, (long) count, Long::sum));
    }
}
