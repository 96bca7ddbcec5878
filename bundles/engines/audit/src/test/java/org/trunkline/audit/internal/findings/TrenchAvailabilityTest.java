package org.trunkline.audit.internal.findings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trunkline.audit.internal.findings.Maps.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.trunkline.audit.internal.map.Cut;
import org.trunkline.audit.internal.map.IndexedNetwork;
import org.trunkline.model.Coordinates;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Link;
import org.trunkline.model.Pair;
import org.trunkline.model.RiskGroup;
import org.trunkline.model.Scenario;
import org.trunkline.model.audit.Availability;
import org.trunkline.model.audit.Bounds;

/** Links of 100 km that share trenches. */
class TrenchAvailabilityTest {

    private static Availability of(Scenario scenario) {
        return PairAvailability.of(IndexedNetwork.of(scenario));
    }

    private static RiskGroup trench(String id, double length, String... links) {
        return new RiskGroup(id, List.of(links)).withSharedLength(length);
    }

    private static Scenario twins(RiskGroup... groups) {
        return Maps.of(2, List.of(link("x", 0, 1, 0.001), link("y", 0, 1, 0.001)))
                .withRiskGroups(List.of(groups));
    }

    @Test
    void twoLinksInOneTrenchAreNoBetterThanOne() {
        Availability found = of(twins(trench("T", 100, "x", "y")));
        assertThat(found.pairs().get(0).cutOff().low()).isCloseTo(0.001, withinPercentage(1e-6));
        assertThat(found.pairs().get(0).cutOff().high()).isCloseTo(0.001, withinPercentage(1e-6));
        assertThat(found.doubleCuts()).isEmpty();
    }

    @Test
    void aTrenchHasItsShareOfTheCutsAndNeverMoreThanAll() {
        assertThat(of(twins(trench("T", 10, "x", "y"))).pairs().get(0).cutOff().low())
                .isCloseTo(0.0001 + 0.0009 * 0.0009, withinPercentage(0.2));
        assertThat(of(twins(trench("T", 100, "x", "y"), trench("U", 100, "x", "y")))
                        .pairs()
                        .get(0)
                        .cutOff()
                        .low())
                .isCloseTo(0.001, withinPercentage(0.1));
    }

    @Test
    void aRingOfDoubledSpansIsAsGoodAsARingOfSingleOnes() {
        List<Link> links = new ArrayList<>();
        List<RiskGroup> trenches = new ArrayList<>();
        for (int node = 0; node < 5; node++) {
            links.add(link("a" + node, node, (node + 1) % 5, 0.0001));
            links.add(link("b" + node, node, (node + 1) % 5, 0.0001));
            trenches.add(trench("T" + node, 100, "a" + node, "b" + node));
        }
        Availability found = of(Maps.of(5, links).withRiskGroups(trenches));
        Bounds worst = found.pairs().get(0).cutOff();
        assertThat(List.of(worst.low(), worst.high()))
                .allSatisfy(bound -> assertThat(bound).isCloseTo(2 * 3 * 1e-8, withinPercentage(0.1)));
        assertThat(found.doubleCuts()).hasSize(10).allMatch(cut -> cut.failure().matches("T.\\+T."));
    }

    @Test
    void onAMeshTheUpperBoundCountsOnlyCutsNearEachOther() {
        List<Link> links = new ArrayList<>();
        List<RiskGroup> trenches = new ArrayList<>();
        for (int node = 0; node < 60; node++) {
            links.add(link("a" + node, node, (node + 1) % 60, 0.001));
            links.add(link("b" + node, node, (node + 1) % 60, 0.001));
            links.add(link("c" + node, node, (node + 2) % 60, 0.001));
            trenches.add(trench("T" + node, 100, "a" + node, "b" + node));
        }
        // Any three of them are down for 2e-4 of the time.
        assertThat(of(Maps.of(60, links).withRiskGroups(trenches))
                        .pairs()
                        .get(0)
                        .cutOff()
                        .high())
                .isLessThan(3e-6);
    }

    @Test
    void theBoundsEncloseTheSumOverAllStatesClosely() {
        for (int seed = 0; seed < 40; seed++) {
            Scenario scenario = Maps.random(seed, 3 + seed % 3, 1 + seed % 5, seed % 2 == 0 ? 0.3 : 0.001);
            Random random = new Random(seed);
            List<String> ids =
                    new ArrayList<>(scenario.links().stream().map(Link::id).toList());
            List<RiskGroup> trenches = new ArrayList<>();
            for (int nth = 0; nth < 3; nth++) {
                Collections.shuffle(ids, random);
                trenches.add(new RiskGroup("T" + nth, ids.subList(0, 2 + random.nextInt(2)))
                        .withSharedLength(1 + random.nextInt(70)));
            }
            scenario = scenario.withRiskGroups(trenches);
            Map<Pair, Double> exact = exact(new FibreMap(scenario));
            for (Availability.OfPair pair : of(scenario).pairs()) {
                Bounds bounds = pair.cutOff();
                assertThat(exact.get(pair.pair()))
                        .as("seed %d, %s", seed, pair)
                        .isBetween(bounds.low() * (1 - 1e-9), bounds.high() * (1 + 1e-9));
                assertThat(bounds.high() - bounds.low()).isLessThan(seed % 2 == 0 ? 1 : 2e-8);
            }
        }
    }

    private static Map<Pair, Double> exact(FibreMap map) {
        List<Cut> cuts = CutRates.independent(map);
        Map<Pair, Double> exact = new HashMap<>();
        for (int state = 0; state < 1 << cuts.size(); state++) {
            List<Cut> down = new ArrayList<>();
            double chance = 1;
            for (int each = 0; each < cuts.size(); each++) {
                boolean isDown = (state >> each & 1) == 1;
                chance *= isDown ? cuts.get(each).down() : 1 - cuts.get(each).down();
                down.addAll(isDown ? List.of(cuts.get(each)) : List.of());
            }
            for (Pair pair : map.scenario().pairs().stream()
                    .filter(map.separatedBy(Cut.together(down)))
                    .toList()) {
                exact.merge(pair, chance, Double::sum);
            }
        }
        return exact;
    }

    @Test
    void aGroupWithoutALengthIsMeasuredOnItsRoutesOrNamed() {
        Scenario bare = twins(new RiskGroup("duct", List.of("x", "y")));
        assertThat(CutRates.scope(SharedRoutes.withSharedLengths(bare, 0.25))).contains("too short: duct");
        Scenario routed = bare.withLinks(bare.links().stream()
                .map(link -> link.withRoute(List.of(new Coordinates(20, 0), new Coordinates(20.5, 0))))
                .toList());
        assertThat(of(SharedRoutes.withSharedLengths(routed, 0.25)).trenches())
                .singleElement()
                .satisfies(trench -> assertThat(trench.length()).isCloseTo(55.6, withinPercentage(0.1)));
    }
}
