package org.trunkline.assured.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.certificate.Certifier;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.layout.Homing;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.model.CallClass;
import org.trunkline.model.Certificate;
import org.trunkline.model.Design;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Pair;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.Surge;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrafficSettings;
import org.trunkline.model.TrunkGroup;
import org.trunkline.teletraffic.internal.ErlangB;
import org.trunkline.toolkit.loss.Provisioning;

class HierarchyDesignTest {
    private static Design assured(Scenario scenario, DesignOptions options) {
        return new AssuredDesign().design(scenario, options, Networks.run());
    }

    private static void assertHolds(Scenario scenario, Design design) {
        assertThat(design.certificate().orElseThrow().score().isAllMet()).isTrue();
        assertThat(new SimulatedCheck()
                        .check(scenario, design, Optional.empty(), Run.AUTO, Networks.run())
                        .faults())
                .isEmpty();
        assertThat(design.cost().bound().orElseThrow())
                .isLessThanOrEqualTo(design.cost().total());
    }

    /** {@code -Dtrunkline.assuredRounds=N} draws N times as many. */
    static IntStream seeds() {
        return IntStream.range(0, 4 * Integer.getInteger("trunkline.assuredRounds", 1));
    }

    /** Light and heavy, with and without modules. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aHierarchyHoldsAndIsNoDearerThanTheRuleOfThumb(int seed) {
        Scenario scenario = Hierarchies.dualHomed(2 + seed / 4 % 3, seed % 2 == 0 ? 1 : 12, seed);
        DesignOptions options = Hierarchies.OPTIONS.withModule(seed % 4 < 2 ? 1 : 24);

        Design design = assured(scenario, options);

        assertHolds(scenario, design);
        try (CertifiedDesignContext context = new CertifiedDesignContext(scenario, options, Networks.run())) {
            Homing byHand =
                    Homing.cheapest(false, context.problem(), context.supplies().routes());
            assertThat(design.cost().total())
                    .isLessThanOrEqualTo(context.lay(byHand.needs(0.5), true).cost() + 1e-6);
        }
    }

    @Test
    void aGroupKeepsItsLimitsAndUrgentCallsTheirTargetInASurge() {
        Scenario plain = Hierarchies.dualHomed(2, 5, 1);
        Pair core = new Pair("s0", "s1");
        Pair access = new Pair("s0", "s2");
        Scenario scenario = Hierarchies.withUrgentCalls(plain, 0.05, 0.005)
                .withSurges(List.of(new Surge("storm", 4, CallClass.ORDINARY, Optional.empty(), false)))
                .withHierarchy(new Hierarchy(
                        2,
                        plain.hierarchy().destinations(),
                        Map.of(core, limited(core, 7, 100), access, limited(access, 0, 5))));

        Design design = assured(scenario, Hierarchies.OPTIONS);

        assertHolds(scenario, design);
        Map<Pair, Integer> trunks =
                design.groups().stream().collect(Collectors.toMap(TrunkGroup::pair, TrunkGroup::trunks));
        assertThat(trunks.get(core)).isGreaterThanOrEqualTo(7);
        assertThat(trunks.getOrDefault(access, 0)).isLessThanOrEqualTo(5);
        assertThat(Stream.concat(
                        design.groups().stream().map(TrunkGroup::reservedAgainst),
                        design.switches().stream().map(SwitchSessions::reservedAgainst)))
                .anyMatch(reserved -> reserved.containsKey(CallClass.ORDINARY));
        assertThat(design.certificate()
                        .orElseThrow()
                        .entries()
                        .filter(entry -> entry.verdict() == SimulatedPair.Verdict.UNPROMISED))
                .anyMatch(entry -> entry.blocking().low() > 0.1);
    }

    /** Each state alone would keep to the limit, but the paths that the states need add up to more. */
    @Test
    void aPlanByHandKeepsALimitThatIsTooLow() {
        Scenario plain = Hierarchies.dualHomed(2, 20, 1);
        Map<Pair, GroupTerms> limits = plain.trunkGroups().orElseThrow().stream()
                .collect(Collectors.toMap(pair -> pair, pair -> limited(pair, 0, 5)));
        Scenario scenario =
                plain.withHierarchy(new Hierarchy(2, plain.hierarchy().destinations(), limits));

        try (CertifiedDesignContext context =
                new CertifiedDesignContext(scenario, Hierarchies.OPTIONS, Networks.run())) {
            Homing byHand =
                    Homing.cheapest(false, context.problem(), context.supplies().routes());
            assertThat(context.lay(byHand.needs(0.5), true).groups().values())
                    .extracting(TrunkGroup::trunks)
                    .containsOnly(5);
        }
    }

    /** The second carrier takes few calls, and callers who try again leave its minutes to simulation. */
    @Test
    void aCheckAcceptsMinutesThatFewCallsDecide() {
        Scenario scenario = Hierarchies.leased(0.05, new double[] {10, 10}, new double[] {0, 0.01}, 5000)
                .withTraffic(new TrafficSettings(
                        Optional.empty(), Optional.of(new TrafficSettings.Retry(0.5, 60)), OptionalDouble.empty()));

        assertHolds(scenario, assured(scenario, Hierarchies.OPTIONS));
    }

    private static GroupTerms limited(Pair pair, int least, int most) {
        return new GroupTerms(
                pair,
                Optional.empty(),
                OptionalDouble.empty(),
                OptionalInt.empty(),
                least,
                OptionalInt.of(most),
                GroupTerms.Transport.CIRCUITS,
                OptionalDouble.empty());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void leasedChannelsCostWithinOnePerCentOfAnExhaustiveSearch(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double erlangs = random.nextDouble(3, 40);
        double[] rents = random.doubles(2 + seed % 2, 5, 20).toArray();
        double[] prices = random.doubles(rents.length, 0.004, 0.02).sorted().toArray();
        double minutes = Math.pow(10, random.nextDouble(2, 4));
        Scenario scenario = Hierarchies.leased(erlangs, rents, prices, minutes);

        Design design = assured(scenario, Hierarchies.OPTIONS);

        assertHolds(scenario, design);
        double[] blocking = IntStream.range(0, 250)
                .mapToDouble(channels -> new ErlangB().blocking(channels, erlangs))
                .toArray();
        double least = Double.POSITIVE_INFINITY;
        for (int code = 0; code < Math.pow(80, rents.length); code++) {
            int[] channels = Arrays.copyOf(new int[] {code % 80, code / 80 % 80, code / 6400}, rents.length);
            int all = Arrays.stream(channels).sum();
            double cost = blocking[all] <= 0.01
                            && blocking[all - Arrays.stream(channels).max().orElseThrow()] <= 0.05
                    ? 0
                    : Double.POSITIVE_INFINITY;
            for (int carrier = 0, before = 0; carrier < channels.length; before += channels[carrier++]) {
                cost += rents[carrier] * channels[carrier]
                        + prices[carrier]
                                * minutes
                                * erlangs
                                * (blocking[before] - blocking[before + channels[carrier]]);
            }
            least = Math.min(least, cost);
        }
        assertThat(design.cost().total()).isBetween(least * (1 - 1e-9), 1.01 * least);
    }

    /** Were lost calls free, the dearest minutes would have each carrier's group cut down to the failure target. */
    @Test
    void dearerMinutesNeverBlockMoreCalls() {
        double before = 1;
        for (double price : new double[] {0, 0.01, 1}) {
            Scenario scenario = Hierarchies.leased(20, new double[] {10, 12}, new double[] {price, 1.2 * price}, 5000);

            Design design = assured(scenario, Hierarchies.INTACT_ONLY);

            double blocking = design.certificate()
                    .orElseThrow()
                    .entries()
                    .findFirst()
                    .orElseThrow()
                    .blocking()
                    .mean();
            assertThat(blocking).as("at %s a minute", price).isLessThanOrEqualTo(before);
            before = blocking;
        }
    }

    @Test
    void theHeadroomOfLeasedChannelsIsThatOfErlangB() {
        Design design = assured(
                Hierarchies.leased(20, new double[] {10}, new double[1], 1), Hierarchies.INTACT_ONLY.withModule(24));

        double growth =
                design.certificate().orElseThrow().headroom().orElseThrow().growth();

        assertThat(new ErlangB().blocking(48, 20 * (1 + growth))).isCloseTo(0.01, within(1e-4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void oneGroupWithTwoClassesGetsTheFewestTrunksThatItsChainAllows(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double ordinary = Math.pow(10, random.nextDouble(0, 2));
        double urgent = Math.pow(10, random.nextDouble(-1.5, 0.5));
        double target = Math.pow(10, random.nextDouble(-5, -2.5));
        Scenario scenario = Hierarchies.withUrgentCalls(
                Hierarchies.leased(ordinary, new double[] {10}, new double[1], 1), urgent, target);

        Design design = assured(scenario, Hierarchies.INTACT_ONLY);

        int fewest = IntStream.iterate(1, trunks -> trunks + 1)
                .filter(trunks -> IntStream.range(0, trunks)
                        .mapToObj(kept -> chain(trunks, kept, urgent, ordinary))
                        .anyMatch(blocking -> blocking[0] <= target && blocking[1] <= 0.01))
                .findFirst()
                .orElseThrow();
        TrunkGroup group = design.groups().get(0);
        assertThat(group.trunks()).isEqualTo(fewest);
        assertThat(design.certificate()
                        .orElseThrow()
                        .entries()
                        .mapToDouble(entry -> entry.blocking().mean())
                        .toArray())
                .containsExactly(
                        chain(fewest, group.reservedAgainst().getOrDefault(CallClass.ORDINARY, 0), urgent, ordinary),
                        within(1e-9));
    }

    /** The blocking of urgent and of ordinary calls, from the weights of each number of busy trunks. */
    private static double[] chain(int trunks, int kept, double urgent, double ordinary) {
        double[] weights = new double[trunks + 1];
        weights[0] = 1;
        for (int busy = 1; busy <= trunks; busy++) {
            weights[busy] = weights[busy - 1] * (urgent + (busy <= trunks - kept ? ordinary : 0)) / busy;
        }
        double sum = Arrays.stream(weights).sum();
        return new double[] {
            weights[trunks] / sum,
            Arrays.stream(weights, trunks - kept, trunks + 1).sum() / sum
        };
    }

    @Test
    void aTargetBeyondProofsAndRunsIsLeftOpenAndSaidToBe() {
        Scenario scenario = Hierarchies.withUrgentCalls(
                        Hierarchies.leased(20, new double[] {10}, new double[1], 1), 0.05, 1e-9)
                .withTraffic(new TrafficSettings(
                        Optional.empty(), Optional.of(new TrafficSettings.Retry(0.5, 60)), OptionalDouble.empty()));

        Certificate certificate =
                assured(scenario, Hierarchies.INTACT_ONLY).certificate().orElseThrow();

        assertThat(certificate.score()).isEqualTo(new Certificate.Score(1, 1, 0));
        assertThat(certificate.caveats()).anyMatch(caveat -> caveat.contains("Loosen the strictest"));
    }

    /** Callers who try again, though hardly ever, rule out every formula, so that only runs can decide. */
    @Test
    void urgentCallsAtTwiceTheirTargetAreNeverCertified() {
        Scenario scenario = Hierarchies.withUrgentCalls(
                        Hierarchies.leased(4, new double[] {10}, new double[1], 1), 0.05, chain(9, 1, 0.05, 4)[0] / 2)
                .withGos(new GradeOfService(0.2, 0.2))
                .withTraffic(new TrafficSettings(
                        Optional.empty(), Optional.of(new TrafficSettings.Retry(1e-6, 60)), OptionalDouble.empty()));
        DesignProblem problem = DesignProblem.of(scenario, Hierarchies.INTACT_ONLY, List.of(), Networks.run());
        Pair pair = new Pair("site", "c0");
        ControlledDesign design = ControlledDesign.of(
                problem,
                new Provisioning(
                        List.of(new TrunkGroup(
                                pair,
                                List.of(),
                                OptionalInt.of(0),
                                List.of(),
                                Map.of(),
                                OptionalInt.of(9),
                                Map.of(CallClass.ORDINARY, 1))),
                        scenario.demands().stream()
                                .map(demand -> RoutingPlan.Route.ofChoices(
                                        demand.pair(),
                                        demand.callClass(),
                                        List.of(List.of("c0", "site")),
                                        Optional.empty()))
                                .toList(),
                        List.of()));
        CaseSampler sampler = new CaseSampler(problem, 1, Networks.run());

        for (int attempt = 0; attempt < 200; attempt++) {
            Certifier certifier = new Certifier(problem);
            certifier.examine(design, Certifier.Effort.upTo(8000), sampler);
            assertThat(certifier.asItStands(design).entries().toList())
                    .extracting(entry -> entry.verdict() == SimulatedPair.Verdict.MET)
                    .containsExactly(false, true);
        }
    }
}
