package org.trunkline.api.design;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Features;
import org.trunkline.api.Limits;
import org.trunkline.api.Run;
import org.trunkline.api.rules.FailureOrder;
import org.trunkline.api.rules.PathGenerator;
import org.trunkline.api.rules.RouteGenerator;
import org.trunkline.api.rules.VirtualTrunkRule;
import org.trunkline.model.Certificate;
import org.trunkline.model.Design;
import org.trunkline.model.RouteLimits;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.Scenario;

/**
 * What a user chooses about a design, beyond the scenario. Immutable: start from {@link #DEFAULTS}
 * and change it through the {@code with} methods, which refuse a bad value with a {@link
 * BadInputException}. A method ignores the options that do not concern it.
 */
public final class DesignOptions {
    public static final DesignOptions DEFAULTS = new DesignOptions();

    private static final int MOST_PATHS = 100;
    private static final double LEAST_DIVERSITY = 0.1;
    private static final Duration LONGEST_LIMIT = Duration.ofDays(30);

    private Optional<String> method = Optional.empty();
    private String solver = Run.AUTO;
    private String order = FailureOrder.DEFAULT;
    private String virtualTrunkRule = VirtualTrunkRule.DEFAULT;
    private String pathGenerator = PathGenerator.DEFAULT;
    private String routeGenerator = RouteGenerator.DEFAULT;
    private Optional<String> routing = Optional.empty();
    private String trafficModel = Certificate.Conditions.DEFAULT.trafficModel();
    private Engine engine = Engine.TUNED;
    private FailureSelection failures = FailureSelection.ALL;
    private double diversity = 0.5;
    private int shortestPaths = 8;
    private RouteLimits routeLimits = RouteLimits.NONE;
    private Optional<Boolean> alternatesOverHitGroups = Optional.empty();
    private double relaxedBlocking = 0.05;
    private Optional<Design> existing = Optional.empty();
    private Optional<Design> resumeFrom = Optional.empty();
    private boolean release;
    private double growth = 1;
    private int module = 1;
    private boolean combined;
    private double gap = 5e-4;
    private boolean printedBound;
    private ProgramSink programSink = ProgramSink.NONE;
    private Optional<Duration> timeLimit = Optional.empty();

    private DesignOptions() {}

    private DesignOptions with(Consumer<DesignOptions> change) {
        DesignOptions copy = new DesignOptions();
        copy.method = method;
        copy.solver = solver;
        copy.order = order;
        copy.virtualTrunkRule = virtualTrunkRule;
        copy.pathGenerator = pathGenerator;
        copy.routeGenerator = routeGenerator;
        copy.routing = routing;
        copy.trafficModel = trafficModel;
        copy.engine = engine;
        copy.failures = failures;
        copy.diversity = diversity;
        copy.shortestPaths = shortestPaths;
        copy.routeLimits = routeLimits;
        copy.alternatesOverHitGroups = alternatesOverHitGroups;
        copy.relaxedBlocking = relaxedBlocking;
        copy.existing = existing;
        copy.resumeFrom = resumeFrom;
        copy.release = release;
        copy.growth = growth;
        copy.module = module;
        copy.timeLimit = timeLimit;
        copy.combined = combined;
        copy.gap = gap;
        copy.printedBound = printedBound;
        copy.programSink = programSink;
        change.accept(copy);
        return copy;
    }

    /**
     * These options with the method and the call routing that suit a scenario, unless others are chosen. The paper's, which are
     * the defaults, know a flat network and failures of fibre alone. The planner applies this.
     */
    public DesignOptions forScenario(Scenario scenario) {
        Features network = existing.map(Features.of(scenario)::and).orElseGet(() -> Features.of(scenario));
        boolean paper = network.and(failures.resolve(scenario.withAllBuilt())).isEmpty();
        return with(copy -> {
            copy.method = paper ? method : method.or(() -> Optional.of(DesignMethod.ASSURED));
            copy.routing = network.isEmpty() ? routing : routing.or(() -> Optional.of(RoutingPlan.FIXED));
        });
    }

    public String method() {
        return method.orElse(DesignMethod.DEFAULT);
    }

    public DesignOptions withMethod(String id) {
        return with(copy -> copy.method = Optional.of(id));
    }

    public String solver() {
        return solver;
    }

    public DesignOptions withSolver(String id) {
        return with(copy -> copy.solver = id);
    }

    public String order() {
        return order;
    }

    public DesignOptions withOrder(String id) {
        return with(copy -> copy.order = id);
    }

    public String virtualTrunkRule() {
        return virtualTrunkRule;
    }

    public DesignOptions withVirtualTrunkRule(String id) {
        return with(copy -> copy.virtualTrunkRule = id);
    }

    public String pathGenerator() {
        return pathGenerator;
    }

    public DesignOptions withPathGenerator(String id) {
        return with(copy -> copy.pathGenerator = id);
    }

    public String routeGenerator() {
        return routeGenerator;
    }

    public DesignOptions withRouteGenerator(String id) {
        return with(copy -> copy.routeGenerator = id);
    }

    /** The id of the call routing that the design is for. */
    public String routing() {
        return routing.orElse(RoutingPlan.TABLE.routing());
    }

    public DesignOptions withRouting(String id) {
        return with(copy -> copy.routing = Optional.of(id));
    }

    /** The id of the traffic model that the design is for. */
    public String trafficModel() {
        return trafficModel;
    }

    public DesignOptions withTrafficModel(String id) {
        return with(copy -> copy.trafficModel = id);
    }

    public Engine engine() {
        return engine;
    }

    public DesignOptions withEngine(Engine chosen) {
        return with(copy -> copy.engine = chosen);
    }

    public FailureSelection failures() {
        return failures;
    }

    public DesignOptions withFailures(FailureSelection selection) {
        return with(copy -> copy.failures = selection);
    }

    /** The most of a group that one link should carry: the paper's theta. */
    public double diversity() {
        return diversity;
    }

    public DesignOptions withDiversity(double share) {
        require(
                share >= LEAST_DIVERSITY && share <= 1,
                "--diversity",
                share,
                "a share from " + LEAST_DIVERSITY + " to 1");
        return with(copy -> copy.diversity = share);
    }

    /** How many of the shortest fibre paths each group may choose from, besides those added for diversity. */
    public int shortestPaths() {
        return shortestPaths;
    }

    public DesignOptions withShortestPaths(int count) {
        require(count >= 1 && count <= MOST_PATHS, "--paths", count, "a number from 1 to " + MOST_PATHS);
        return with(copy -> copy.shortestPaths = count);
    }

    public RouteLimits routeLimits() {
        return routeLimits;
    }

    public DesignOptions withRouteLimits(RouteLimits limits) {
        limits.alternates().ifPresent(count -> require(count >= 0, "--alternates", count, "0 or more"));
        require(
                limits.share() > 0 && limits.share() <= 1,
                "--alternate-share",
                limits.share(),
                "a share above 0, up to 1");
        return with(copy -> copy.routeLimits = limits);
    }

    /** Whether alternate routes may use what is left of a hit group; absent for the method's own rule. */
    public Optional<Boolean> alternatesOverHitGroups() {
        return alternatesOverHitGroups;
    }

    public DesignOptions withAlternatesOverHitGroups(boolean allowed) {
        return with(copy -> copy.alternatesOverHitGroups = Optional.of(allowed));
    }

    /** The target that a relaxed method gives, during a failure, to pairs that are not hit. */
    public double relaxedBlocking() {
        return relaxedBlocking;
    }

    public DesignOptions withRelaxedBlocking(double target) {
        require(target > 0 && target < 1, "--relaxed-blocking", target, "a fraction between 0 and 1, such as 0.05");
        return with(copy -> copy.relaxedBlocking = target);
    }

    /**
     * The network that is already there. Every method keeps all its circuits, and pays only for what it adds. The
     * planner first moves those on links that are gone or retired, so a method gets only circuits that fit the map.
     */
    public Optional<Design> existing() {
        return existing;
    }

    public DesignOptions withExisting(Design network) {
        return with(copy -> copy.existing = Optional.of(network));
    }

    /**
     * A design from which a method that searches may go on, as an interrupted run left it. It is a starting point alone:
     * the method judges it afresh, may remove from it, and passes over one that does not suit the other options.
     */
    public Optional<Design> resumeFrom() {
        return resumeFrom;
    }

    public DesignOptions withResumeFrom(Design checkpoint) {
        return with(copy -> copy.resumeFrom = Optional.of(checkpoint));
    }

    public DesignOptions withoutExisting() {
        return with(copy -> copy.existing = Optional.empty());
    }

    /** Whether existing trunks that are not needed may be released. The planner sees to that, so a method may ignore it. */
    public boolean release() {
        return release;
    }

    public DesignOptions withRelease(boolean allowed) {
        return with(copy -> copy.release = allowed);
    }

    /** The factor on all loads. The planner applies it, so a method gets a scenario that has grown already. */
    public double growth() {
        return growth;
    }

    public DesignOptions withGrowth(double factor) {
        GrowthFactor.require(factor);
        return with(copy -> copy.growth = factor);
    }

    /** Circuits are added to a path in multiples of this. */
    public int module() {
        return module;
    }

    public DesignOptions withModule(int circuits) {
        require(
                circuits >= 1 && circuits <= Limits.MODULE,
                "--module",
                circuits,
                "a number from 1 to " + Limits.MODULE + ", such as 24 for DS1 or 30 for E1");
        return with(copy -> copy.module = circuits);
    }

    /** When a method that searches must stop and return its best valid design, counted from its start. */
    public Optional<Duration> timeLimit() {
        return timeLimit;
    }

    public DesignOptions withTimeLimit(Duration limit) {
        require(
                limit.compareTo(Duration.ZERO) > 0 && limit.compareTo(LONGEST_LIMIT) <= 0,
                "--time-limit",
                limit.toSeconds(),
                "a time above 0, up to 30 days");
        return with(copy -> copy.timeLimit = Optional.of(limit));
    }

    /** Whether each state's trunks and circuits are chosen together (Model-C), and not in turn (Models D and E). */
    public boolean combined() {
        return combined;
    }

    public DesignOptions withCombined(boolean together) {
        return with(copy -> copy.combined = together);
    }

    /** A method that has a bound may stop once no more than this share of its cost lies above it. */
    public double gap() {
        return gap;
    }

    public DesignOptions withGap(double share) {
        require(share >= 0 && share < 1, "--gap", share, "a fraction from 0 to under 1, such as 0.001 for 0.1%");
        return with(copy -> copy.gap = share);
    }

    /** Whether the joint method also solves Model-A as printed, for a bound that does not keep the diverse circuits. */
    public boolean printedBound() {
        return printedBound;
    }

    public DesignOptions withPrintedBound(boolean wanted) {
        return with(copy -> copy.printedBound = wanted);
    }

    /** Where a method offers its programs for export. It has no bearing on the design. */
    public ProgramSink programSink() {
        return programSink;
    }

    public DesignOptions withProgramSink(ProgramSink sink) {
        return with(copy -> copy.programSink = sink);
    }

    /** The options as provenance records them, by the names of their command-line flags. */
    public Map<String, String> describe() {
        return DesignOptionFlags.of(this);
    }

    private static void require(boolean holds, String flag, Number value, String wanted) {
        if (!holds) {
            throw new BadInputException(flag, value + " is out of range.", "Give " + wanted + ".");
        }
    }
}
