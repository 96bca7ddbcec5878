package org.trunkline.jobs.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Option;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Plugin;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.Engine;
import org.trunkline.api.design.GrowthFactor;
import org.trunkline.api.design.LinkSelector;
import org.trunkline.api.format.DesignReport;
import org.trunkline.api.format.DesignTables;
import org.trunkline.api.job.Jobs;
import org.trunkline.api.lp.LpSolver;
import org.trunkline.api.lp.ProgramFormat;
import org.trunkline.api.rules.FailureOrder;
import org.trunkline.api.rules.LossFormula;
import org.trunkline.api.rules.PathGenerator;
import org.trunkline.api.rules.RouteGenerator;
import org.trunkline.api.rules.VirtualTrunkRule;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.TrafficModel;
import org.trunkline.model.RouteLimits;
import org.trunkline.model.Scenario;
import org.trunkline.toolkit.job.FailureFlags;
import org.trunkline.toolkit.job.ScenarioInput;

/** The options of a design, whatever its method. */
final class DesignFlags {
    private static final DesignOptions DEFAULTS = DesignOptions.DEFAULTS;

    static final Option<String> SOLVER = Option.text(
                    "solver", "ID", "auto (the default), or a solver that 'trunkline plugins' lists.")
            .withDefault(DEFAULTS.solver());
    private static final Option<Path> EXISTING = Option.file(
            "existing",
            "DESIGN",
            "The network that is already there. Its trunks stay, and a work order lists what to add, and what to move off links that are gone or retired.");
    static final Option<Boolean> RELEASE =
            Option.flag("release", "With --existing, a what-if: also releases the trunks that are no longer needed.");
    static final Option<String> GROWTH = Option.text("growth", "RATE", "Scales every load: 20%, or the factor 1.2.");
    private static final Option<Integer> MODULE = Option.integer(
                    "module", "N", "Adds circuits to a path in multiples of N: 24 for DS1, 30 for E1.")
            .withDefault(DEFAULTS.module());
    private static final Option<Double> TIME_LIMIT = Option.seconds(
            "time-limit", "Ends every search after this time, such as 90s or 5m, with the best valid design so far.");
    private static final Option<Boolean> COMBINED =
            Option.flag("combined", "Chooses each state's trunks and circuits in one program (Model-C), not in two.");
    private static final Option<Double> GAP = Option.number("gap", "FRACTION", "joint: stops this close to its bound.")
            .withDefault(DEFAULTS.gap());
    private static final Option<Boolean> PRINTED_BOUND = Option.flag(
            "printed-bound", "joint: also solves Model-A as printed, for a lower bound. Slow from 10 switches on.");
    private static final Option<String> ORDER = Option.text(
                    "order",
                    "ID",
                    "The order in which failures are designed for: flow-descending (the default), flow-ascending, input, search, or a plugin's.")
            .withDefault(DEFAULTS.order());
    private static final Option<Engine> ENGINE = Option.choice(
                    "engine",
                    "NAME",
                    "tuned (the default), or plain to hand each state's whole program to the solver.",
                    Engine.class)
            .withDefault(DEFAULTS.engine());
    private static final Option<Double> DIVERSITY = Option.number(
                    "diversity", "SHARE", "The most of a group that one link should carry.")
            .withDefault(DEFAULTS.diversity());
    private static final Option<Integer> PATHS = Option.integer(
                    "paths", "N", "Shortest fibre paths offered to each group, besides diverse ones.")
            .withDefault(DEFAULTS.shortestPaths());
    private static final Option<Integer> ALTERNATES =
            Option.integer("alternates", "N", "Alternate routes for each pair, cheapest first. Default: all.");
    private static final Option<Double> ALTERNATE_SHARE = Option.number(
                    "alternate-share", "SHARE", "The most of a demand that one alternate route may take.")
            .withDefault(DEFAULTS.routeLimits().share());
    private static final Option<Boolean> OVER_HIT_GROUPS = Option.flag(
                    "over-hit-groups",
                    "Whether alternate routes may use what a failure leaves of a group. The sequential methods bar it by default.")
            .asNegatable();
    private static final Option<Double> RELAXED_BLOCKING = Option.number(
                    "relaxed-blocking",
                    "FRACTION",
                    "sequential-relaxed: the target, during a failure, of pairs not hit.")
            .withDefault(DEFAULTS.relaxedBlocking());
    private static final Option<String> VIRTUAL_TRUNKS =
            Option.text("virtual-trunks", "ID", "The virtual-trunk rule.").withDefault(DEFAULTS.virtualTrunkRule());
    private static final Option<String> PATH_GENERATOR =
            Option.text("path-generator", "ID", "").withDefault(DEFAULTS.pathGenerator());
    private static final Option<String> ROUTE_GENERATOR =
            Option.text("route-generator", "ID", "").withDefault(DEFAULTS.routeGenerator());

    static final List<Option<?>> OPTIONS = Stream.<List<Option<?>>>of(
                    List.of(
                            CallFlags.ROUTING,
                            CallFlags.TRAFFIC_MODEL,
                            EXISTING,
                            RELEASE,
                            GROWTH,
                            MODULE,
                            TIME_LIMIT,
                            COMBINED,
                            GAP,
                            PRINTED_BOUND,
                            ORDER),
                    FailureFlags.OPTIONS,
                    List.of(Jobs.STUDY, SOLVER, ENGINE, DIVERSITY, PATHS, ALTERNATES, ALTERNATE_SHARE, OVER_HIT_GROUPS),
                    List.of(RELAXED_BLOCKING, VIRTUAL_TRUNKS, PATH_GENERATOR, ROUTE_GENERATOR))
            .flatMap(List::stream)
            .toList();

    /** The kinds of plugin that a design may run. */
    static final List<Class<? extends Plugin>> PLUGIN_KINDS = List.of(
            DesignMethod.class,
            LinkSelector.class,
            FailureOrder.class,
            LpSolver.class,
            PathGenerator.class,
            RouteGenerator.class,
            VirtualTrunkRule.class,
            LossFormula.class,
            CallRouting.class,
            TrafficModel.class,
            DesignTables.class,
            DesignReport.class,
            ProgramFormat.class);

    private DesignFlags() {}

    static DesignOptions read(OptionValues values, ScenarioInput input, Scenario scenario) {
        if (values.get(RELEASE) && values.find(EXISTING).isEmpty()) {
            throw new BadInputException(
                    "--release", "There is no network to release trunks from.", "Name it with --existing.");
        }
        double growth = values.find(GROWTH).map(GrowthFactor::parse).orElse(1.0);
        return readWithoutGrowth(values, input, scenario).withGrowth(growth);
    }

    static DesignOptions readWithoutGrowth(OptionValues values, ScenarioInput input, Scenario scenario) {
        DesignOptions options = CallFlags.applyTo(DEFAULTS, values)
                .withOrder(values.get(ORDER))
                .withFailures(FailureFlags.selection(values).orElse(DEFAULTS.failures()))
                .withSolver(values.get(SOLVER))
                .withEngine(values.get(ENGINE))
                .withDiversity(values.get(DIVERSITY))
                .withShortestPaths(values.get(PATHS))
                .withRouteLimits(new RouteLimits(
                        values.find(ALTERNATES).map(OptionalInt::of).orElse(OptionalInt.empty()),
                        values.get(ALTERNATE_SHARE)))
                .withRelaxedBlocking(values.get(RELAXED_BLOCKING))
                .withVirtualTrunkRule(values.get(VIRTUAL_TRUNKS))
                .withPathGenerator(values.get(PATH_GENERATOR))
                .withRouteGenerator(values.get(ROUTE_GENERATOR))
                .withRelease(values.get(RELEASE))
                .withModule(values.get(MODULE))
                .withCombined(values.get(COMBINED))
                .withGap(values.get(GAP))
                .withPrintedBound(values.get(PRINTED_BOUND));
        options = values.find(TIME_LIMIT)
                .map(seconds -> Duration.ofMillis(Math.round(1000 * seconds)))
                .map(options::withTimeLimit)
                .orElse(options);
        options = values.find(OVER_HIT_GROUPS)
                .map(options::withAlternatesOverHitGroups)
                .orElse(options);
        return values.find(EXISTING)
                .map(file -> input.readExisting(file, scenario))
                .map(options::withExisting)
                .orElse(options);
    }
}
