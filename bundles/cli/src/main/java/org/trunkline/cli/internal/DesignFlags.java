package org.trunkline.cli.internal;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.Engine;
import org.trunkline.model.RouteLimits;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a design, whatever its method. */
final class DesignFlags {
    private static final DesignOptions DEFAULTS = DesignOptions.DEFAULTS;

    @Option(
            names = "--order",
            paramLabel = "ID",
            description =
                    "The order in which failures are designed for: flow-descending (the default), flow-ascending, input, or a plugin's.")
    private String order = DEFAULTS.order();

    @Mixin
    private FailureFlags failures;

    @Option(
            names = "--solver",
            paramLabel = "ID",
            description = "auto (the default), or a solver that 'trunkline plugins' lists.")
    private String solver = DEFAULTS.solver();

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description = "tuned (the default), or plain to hand each state's whole program to the solver.")
    private Engine engine = DEFAULTS.engine();

    @Option(
            names = "--diversity",
            paramLabel = "SHARE",
            description = "The most of a group that one link should carry. Default: ${DEFAULT-VALUE}.")
    private double diversity = DEFAULTS.diversity();

    @Option(
            names = "--paths",
            paramLabel = "N",
            description =
                    "Shortest fibre paths offered to each group, besides diverse ones. Default: ${DEFAULT-VALUE}.")
    private int paths = DEFAULTS.shortestPaths();

    @Option(
            names = "--alternates",
            paramLabel = "N",
            description = "Alternate routes for each pair, cheapest first. Default: all.")
    private @Nullable Integer alternates;

    @Option(
            names = "--alternate-share",
            paramLabel = "SHARE",
            description = "The most of a demand that one alternate route may take. Default: 1.")
    private double alternateShare = DEFAULTS.routeLimits().share();

    @Option(
            names = "--over-hit-groups",
            negatable = true,
            description =
                    "Whether alternate routes may use what a failure leaves of a group. The sequential methods bar it by default.")
    private @Nullable Boolean overHitGroups;

    @Option(
            names = "--relaxed-blocking",
            paramLabel = "FRACTION",
            description =
                    "sequential-relaxed: the target, during a failure, of pairs not hit. Default: ${DEFAULT-VALUE}.")
    private double relaxedBlocking = DEFAULTS.relaxedBlocking();

    @Option(
            names = "--virtual-trunks",
            paramLabel = "ID",
            description = "The virtual-trunk rule. Default: ${DEFAULT-VALUE}.")
    private String virtualTrunkRule = DEFAULTS.virtualTrunkRule();

    @Option(names = "--path-generator", paramLabel = "ID", description = "Default: ${DEFAULT-VALUE}.")
    private String pathGenerator = DEFAULTS.pathGenerator();

    @Option(names = "--route-generator", paramLabel = "ID", description = "Default: ${DEFAULT-VALUE}.")
    private String routeGenerator = DEFAULTS.routeGenerator();

    DesignOptions options() {
        DesignOptions options = DEFAULTS.withOrder(order)
                .withFailures(failures.selection().orElse(DEFAULTS.failures()))
                .withSolver(solver)
                .withEngine(engine)
                .withDiversity(diversity)
                .withShortestPaths(paths)
                .withRouteLimits(new RouteLimits(
                        alternates == null ? OptionalInt.empty() : OptionalInt.of(alternates), alternateShare))
                .withRelaxedBlocking(relaxedBlocking)
                .withVirtualTrunkRule(virtualTrunkRule)
                .withPathGenerator(pathGenerator)
                .withRouteGenerator(routeGenerator);
        return overHitGroups == null ? options : options.withAlternatesOverHitGroups(overHitGroups);
    }
}
