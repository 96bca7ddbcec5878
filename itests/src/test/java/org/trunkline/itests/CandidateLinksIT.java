package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trunkline.api.BadInputException;
import org.trunkline.api.OptionValues;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.host.Planner;
import org.trunkline.api.host.PluginHost;
import org.trunkline.model.BuiltLink;
import org.trunkline.model.Coordinates;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.FibreMap;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.RiskGroup;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.VirtualTrunkSettings;

/** The choice of candidate links, against designs for all their subsets. */
class CandidateLinksIT {
    /** itests/benchmarks/audit asks for more, and with eight candidates each. */
    private static final int NETWORKS = Integer.getInteger("networks", 0);

    private static final List<String> METHODS =
            List.of("sequential", "diverse", "sequential", "cheapest", "sequential-relaxed", "joint");

    private final PluginHost host = InProcess.service(PluginHost.class);
    private final Planner planner = InProcess.service(Planner.class);

    private record Outcome(double exposed, double cost) {}

    private Design design(Scenario scenario, DesignOptions options, OptionValues values) {
        try (Run run = host.open(RunListener.SILENT, values)) {
            return planner.design(scenario, options, run);
        }
    }

    /** A sparse map, whose candidates cost from far less than they save to far more. */
    private static Scenario network(int seed, int candidates) {
        Random random = new Random(7919L * seed + 1);
        int size = 5 + random.nextInt(3);
        List<Node> nodes = IntStream.range(0, size)
                .mapToObj(node -> new Node(
                        "n" + node,
                        Optional.of(new Coordinates(-120 + 40 * random.nextDouble(), 30 + 15 * random.nextDouble()))))
                .toList();
        List<Link> links = new ArrayList<>();
        int built = size - 1 + random.nextInt(4);
        double price = Math.pow(10, 3 + 2 * random.nextDouble());
        for (int link = 0; link < built + candidates; link++) {
            int a = link < size - 1 ? link + 1 : random.nextInt(size);
            int b = link < size - 1 ? random.nextInt(a) : (a + 1 + random.nextInt(size - 1)) % size;
            Link made = new Link("l" + link, "n" + a, "n" + b, OptionalDouble.empty(), OptionalInt.empty());
            links.add(
                    link < built
                            ? made
                            : made.withStatus(Link.Status.CANDIDATE)
                                    .withBuildCost(OptionalDouble.of(Math.rint(price * (0.1 + random.nextDouble())))));
        }
        Scenario map = new Scenario(
                "random",
                "",
                DistanceUnit.MILES,
                nodes,
                links,
                nodes.stream()
                        .map(node -> new Switch(node.id(), node.id(), true))
                        .toList(),
                List.of("busy"),
                List.of(),
                Costs.defaults(DistanceUnit.MILES),
                GradeOfService.DEFAULT,
                VirtualTrunkSettings.DEFAULT,
                Optional.empty(),
                seed % 3 == 0 ? List.of(new RiskGroup("duct", List.of("l0", "l1", "l" + built))) : List.of());
        return map.withDemands(map.pairs().stream()
                .map(pair -> new Demand(pair, List.of(2.0 + random.nextInt(60)), List.of()))
                .toList());
    }

    private static List<Link> candidates(Scenario scenario) {
        return scenario.links().stream().filter(link -> !link.isBuilt()).toList();
    }

    private static double exposed(Scenario scenario) {
        return exposed(scenario, FailureSelection.ALL);
    }

    private static double exposed(Scenario scenario, FailureSelection failures) {
        FibreMap map = new FibreMap(scenario);
        return failures.resolve(scenario).stream()
                .map(map::separatedBy)
                .flatMap(separated -> scenario.demands().stream().filter(demand -> separated.test(demand.pair())))
                .mapToDouble(demand -> demand.erlangs().get(0))
                .sum();
    }

    private static List<Scenario> subsets(Scenario scenario, double budget) {
        List<Link> candidates = candidates(scenario);
        return IntStream.range(0, 1 << candidates.size())
                .mapToObj(bits -> scenario.withBuilt(IntStream.range(0, candidates.size())
                                .filter(each -> (bits >> each & 1) == 1)
                                .mapToObj(each -> candidates.get(each).id())
                                .toList())
                        .inService())
                .filter(network -> buildCost(network) <= budget)
                .toList();
    }

    /** The most protection within the budget, and then the least cost. */
    private Outcome bestOfAllSubsets(Scenario scenario, DesignOptions options, double budget) {
        List<Scenario> networks = subsets(scenario, budget);
        double least =
                Collections.min(networks.stream().map(CandidateLinksIT::exposed).toList());
        return networks.stream()
                .filter(network -> exposed(network) == least)
                .map(network -> new Outcome(
                        least,
                        buildCost(network)
                                + design(network, options, OptionValues.NONE)
                                        .cost()
                                        .total()))
                .min(Comparator.comparingDouble(Outcome::cost))
                .orElseThrow();
    }

    private static double buildCost(Scenario network) {
        return network.links().stream()
                .mapToDouble(link -> link.buildCost().orElse(0))
                .sum();
    }

    @Test
    void theChoiceIsWithinHalfAPercentOfTheBestOfAllSubsets() {
        double worst = 0;
        for (int seed = 0; seed < Math.max(NETWORKS, 5); seed++) {
            Scenario scenario = network(seed, NETWORKS > 0 || seed == 1 ? 8 : 5);
            DesignOptions options = DesignOptions.DEFAULTS.withMethod(METHODS.get(seed % METHODS.size()));
            double budget =
                    seed % 4 == 1 ? candidates(scenario).get(0).buildCost().orElseThrow() * 2 : 1e12;
            Outcome best = bestOfAllSubsets(scenario, options, budget);
            Design design = design(scenario, options, OptionValues.NONE.with("budget", String.valueOf(budget)));

            assertThat(exposed(design.networkOf(scenario))).as("seed %d", seed).isEqualTo(best.exposed());
            assertThat(design.buildCost()).isLessThanOrEqualTo(budget);
            assertThat(design.cost().total()).as("seed %d", seed).isBetween(best.cost() - 1e-6, best.cost() * 1.005);
            worst = Math.max(worst, design.cost().total() / best.cost() - 1);
        }
        if (NETWORKS > 0) {
            System.out.printf(
                    Locale.ROOT, "%d networks: at most %.3f%% above the best subset%n", NETWORKS, 100 * worst);
        }
    }

    /** Without trials the choice is the integer program's alone. Failures of nodes and ducts leave many parts. */
    @Test
    void amongManyCandidatesNoSubsetProtectsMoreOrAsMuchForLess() {
        FailureSelection failures = new FailureSelection(List.of("all", "nodes"), List.of());
        for (int seed : new int[] {0, 3, 4}) {
            Scenario scenario = network(seed, 13);
            double budget = seed == 0
                    ? 1e12
                    : 1.5 * candidates(scenario).get(0).buildCost().orElseThrow();
            Design design = design(
                    scenario,
                    DesignOptions.DEFAULTS.withFailures(failures),
                    OptionValues.NONE.with("link-trials", "0").with("budget", String.valueOf(budget)));
            double left = exposed(design.networkOf(scenario), failures);

            assertThat(left).isLessThan(exposed(scenario, failures));
            assertThat(design.buildCost()).isLessThanOrEqualTo(budget);
            assertThat(subsets(scenario, seed == 0 ? design.buildCost() : budget))
                    .allSatisfy(network -> {
                        if (buildCost(network) < design.buildCost()) {
                            assertThat(exposed(network, failures)).isGreaterThan(left);
                        } else {
                            assertThat(exposed(network, failures)).isGreaterThanOrEqualTo(left);
                        }
                    });
        }
    }

    /** The only way from n2 is over l1, unless the one candidate is built. */
    private static Scenario spur() {
        Scenario any = network(1, 0);
        List<Link> links = List.of(
                new Link("l0", "n0", "n1", OptionalDouble.of(10), OptionalInt.empty()),
                new Link("twin", "n0", "n1", OptionalDouble.of(10), OptionalInt.empty()),
                new Link("l1", "n1", "n2", OptionalDouble.of(10), OptionalInt.empty()),
                new Link("new", "n0", "n2", OptionalDouble.of(10), OptionalInt.empty())
                        .withStatus(Link.Status.CANDIDATE)
                        .withBuildCost(OptionalDouble.of(1e6)));
        Scenario map = any.withNodes(any.nodes().subList(0, 3))
                .withSwitches(any.switches().subList(0, 3))
                .withLinks(links);
        return map.withDemands(map.pairs().stream()
                .map(pair -> new Demand(pair, List.of(50.0), List.of()))
                .toList());
    }

    @Test
    void protectionIsBoughtAtItsValueAndWithinTheBudget() {
        for (String[] refusing : new String[][] {{"protection-value", "9000"}, {"budget", "999999"}}) {
            Design design = design(spur(), DesignOptions.DEFAULTS, OptionValues.NONE.with(refusing[0], refusing[1]));
            assertThat(design.builtLinks()).isEmpty();
            assertThat(design.unprotected()).hasSize(2);
            assertThat(design.warnings()).anyMatch(warning -> warning.contains("--" + refusing[0]));
        }
        Design design = design(spur(), DesignOptions.DEFAULTS, OptionValues.NONE.with("protection-value", "11000"));
        assertThat(design.builtLinks()).containsExactly(new BuiltLink("new", 1e6, false));
        assertThat(design.unprotected()).isEmpty();
    }

    @Test
    void aFailureMayNameACandidateThatIsNotBuilt() {
        DesignOptions exempt =
                DesignOptions.DEFAULTS.withFailures(new FailureSelection(List.of("all"), List.of("new", "l1")));
        assertThat(design(spur(), exempt, OptionValues.NONE).builtLinks()).isEmpty();
        assertThatThrownBy(() -> design(
                        spur(),
                        exempt.withFailures(new FailureSelection(List.of("knew"), List.of())),
                        OptionValues.NONE))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void whatAnExistingNetworkBuiltIsNotPaidForAgain() {
        Design first = design(spur(), DesignOptions.DEFAULTS, OptionValues.NONE);
        Design again =
                design(spur(), DesignOptions.DEFAULTS.withExisting(first), OptionValues.NONE.with("budget", "0"));

        assertThat(again.builtLinks()).containsExactly(new BuiltLink("new", 1e6, true));
        assertThat(again.cost().added().orElseThrow()).isZero();
        assertThat(again.cost().total()).isCloseTo(first.cost().total(), within(1e-6));
    }

    @Test
    void aCandidateIsBuiltForTrunksThatFindNoRoomWithoutIt() {
        Scenario tight = spur().withLinks(spur().links().stream()
                .map(link -> link.id().equals("l1") ? link.withCapacity(OptionalInt.of(40)) : link)
                .toList());
        DesignOptions intact = DesignOptions.DEFAULTS.withFailures(new FailureSelection(List.of("none"), List.of()));

        assertThat(design(spur(), intact, OptionValues.NONE).builtLinks()).isEmpty();
        assertThat(design(tight, intact, OptionValues.NONE).builtLinks()).hasSize(1);
    }
}
