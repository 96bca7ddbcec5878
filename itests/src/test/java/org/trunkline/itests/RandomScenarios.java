package org.trunkline.itests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.Pair;
import org.trunkline.model.RiskGroup;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.VirtualTrunkSettings;

/**
 * Small networks with everything awkward in them: bridges, parallel links, switches that share a node or bar transit,
 * pairs without traffic or without a group, tiny and large loads, targets of their own, and risk groups.
 */
final class RandomScenarios {
    private final Random random;

    RandomScenarios(long seed) {
        random = new Random(seed);
    }

    /** With {@code capacities}, some links are limited, at times too tightly. */
    Scenario next(boolean capacities) {
        int nodeCount = 2 + random.nextInt(7);
        List<Node> nodes = IntStream.range(0, nodeCount)
                .mapToObj(node -> new Node("n" + node, Optional.empty()))
                .toList();
        List<Link> links = new ArrayList<>();
        for (int node = 1; node < nodeCount; node++) {
            links.add(link(links.size(), node, random.nextInt(node), capacities));
        }
        for (int extra = random.nextInt(nodeCount + 2); extra > 0; extra--) {
            int a = random.nextInt(nodeCount);
            links.add(link(links.size(), a, (a + 1 + random.nextInt(nodeCount - 1)) % nodeCount, capacities));
        }
        // The first switch is a hub with a group to all others, so every pair has a route.
        List<Switch> switches = IntStream.range(0, 2 + random.nextInt(6))
                .mapToObj(each ->
                        new Switch("s" + each, "n" + random.nextInt(nodeCount), each == 0 || random.nextInt(5) > 0))
                .toList();
        List<String> periods = IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(period -> "p" + period)
                .toList();
        List<Demand> demands = new ArrayList<>();
        List<Pair> groups = new ArrayList<>();
        for (int a = 0; a < switches.size(); a++) {
            for (int b = a + 1; b < switches.size(); b++) {
                Pair pair = new Pair("s" + a, "s" + b);
                if (random.nextInt(5) > 0) {
                    demands.add(demand(pair, periods.size()));
                }
                if (a == 0 || random.nextBoolean()) {
                    groups.add(pair);
                }
            }
        }
        List<String> duct = Stream.of(links.get(0), links.get(random.nextInt(links.size())))
                .map(Link::id)
                .distinct()
                .toList();
        return new Scenario(
                "random",
                "",
                DistanceUnit.MILES,
                nodes,
                links,
                switches,
                periods,
                demands,
                Costs.defaults(DistanceUnit.MILES),
                GradeOfService.DEFAULT,
                VirtualTrunkSettings.DEFAULT,
                random.nextInt(4) == 0 ? Optional.of(groups) : Optional.empty(),
                List.of(new RiskGroup("duct", duct)));
    }

    private Link link(int number, int a, int b, boolean capacities) {
        return new Link(
                "l" + number,
                "n" + a,
                "n" + b,
                OptionalDouble.of(10 + random.nextInt(900)),
                capacities && random.nextBoolean() ? OptionalInt.of(random.nextInt(250)) : OptionalInt.empty());
    }

    private Demand demand(Pair pair, int periods) {
        double size = Math.pow(10, 3.3 * random.nextDouble() - 1);
        List<Double> erlangs = Stream.generate(() -> random.nextInt(10) == 0 ? 0 : size * (0.4 + random.nextDouble()))
                .limit(periods)
                .toList();
        return new Demand(
                pair,
                erlangs,
                random.nextInt(6) == 0 ? Collections.nCopies(periods, new GradeOfService(0.02, 0.02)) : List.of());
    }
}
