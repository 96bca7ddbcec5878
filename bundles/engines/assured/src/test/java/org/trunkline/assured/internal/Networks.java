package org.trunkline.assured.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.assured.internal.draft.Supplies;
import org.trunkline.design.internal.AutomaticCheck;
import org.trunkline.kit.LocalRun;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.VirtualTrunkSettings;
import org.trunkline.paths.internal.CheapestTransits;
import org.trunkline.paths.internal.DiversePaths;
import org.trunkline.routing.internal.FixedRouting;
import org.trunkline.routing.internal.StickyRouting;
import org.trunkline.routing.internal.TableRouting;
import org.trunkline.simulation.internal.CallByCallSimulator;
import org.trunkline.simulation.internal.MarkovChainSimulator;
import org.trunkline.simulation.internal.traffic.PoissonTraffic;
import org.trunkline.solver.commonsmath.internal.CommonsMathSolver;
import org.trunkline.teletraffic.internal.ErlangB;

/** Seeded networks of three shapes, and the plugins to design them with. */
public final class Networks {
    private Networks() {}

    public enum Shape {
        /** One tandem, with one or two fibres to each other switch. */
        HUB,
        RING,
        /** A ring with chords. */
        MESH
    }

    public static LocalRun run() {
        return new LocalRun(
                new DiversePaths(),
                new CheapestTransits(),
                new ErlangB(),
                new CommonsMathSolver(),
                new AutomaticCheck(),
                new SimulatedCheck(),
                new MarkovChainSimulator(),
                new CallByCallSimulator(),
                new PoissonTraffic(),
                new TableRouting(),
                new FixedRouting(),
                new StickyRouting());
    }

    /** With no circuits built yet. */
    public static Supplies supplies(Scenario scenario, DesignOptions options) {
        try (CertifiedDesignContext context = new CertifiedDesignContext(scenario, options, run())) {
            return context.supplies();
        }
    }

    /** Loads lie between a fifth of the figure given and twice it, in two periods. */
    public static Scenario of(Shape shape, int size, double erlangs, double failureTarget, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Link> links = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            if (shape != Shape.HUB) {
                link(links, node, (node + 1) % size, random);
            }
            for (int fibres = shape == Shape.HUB && node > 0 ? random.nextInt(1, 3) : 0; fibres > 0; fibres--) {
                link(links, 0, node, random);
            }
            if (shape == Shape.MESH && node % 2 == 0) {
                link(links, node, (node + 2) % size, random);
            }
        }
        List<Demand> demands = new ArrayList<>();
        for (int a = 0; a < size; a++) {
            for (int b = a + 1; b < size; b++) {
                double load = erlangs * Math.pow(10, random.nextDouble()) / 5;
                demands.add(new Demand(
                        new Pair("s" + a, "s" + b), List.of(load, load * random.nextDouble(0.5, 1.2)), List.of()));
            }
        }
        return new Scenario(
                shape + " " + seed,
                "",
                DistanceUnit.MILES,
                IntStream.range(0, size)
                        .mapToObj(node -> new Node("n" + node, Optional.empty()))
                        .toList(),
                links,
                IntStream.range(0, size)
                        .mapToObj(node -> new Switch("s" + node, "n" + node, shape != Shape.HUB || node == 0))
                        .toList(),
                List.of("day", "evening"),
                demands,
                Costs.defaults(DistanceUnit.MILES),
                new GradeOfService(0.01, failureTarget),
                VirtualTrunkSettings.DEFAULT,
                Optional.empty(),
                List.of());
    }

    private static void link(List<Link> links, int a, int b, SplittableRandom random) {
        links.add(new Link(
                "L" + links.size(), "n" + a, "n" + b, OptionalDouble.of(random.nextInt(20, 600)), OptionalInt.empty()));
    }
}
