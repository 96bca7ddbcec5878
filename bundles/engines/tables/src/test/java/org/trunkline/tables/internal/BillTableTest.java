package org.trunkline.tables.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trunkline.tables.internal.Samples.POOL;
import static org.trunkline.tables.internal.Samples.path;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.trunkline.model.Bill;
import org.trunkline.model.BuiltLink;
import org.trunkline.model.Circuits;
import org.trunkline.model.Costs;
import org.trunkline.model.Design;
import org.trunkline.model.Design.Action;
import org.trunkline.model.DisplayUnits;
import org.trunkline.model.Scenario;
import org.trunkline.model.TrunkGroup;

class BillTableTest {

    private static List<String> bill(Scenario scenario, Design design) {
        return Samples.rows(new BillTable().tables(scenario, design).get(0));
    }

    @Test
    void hasALineForEachThingToPayFor() {
        assertThat(bill(Samples.scenario(), Samples.design().withBuiltLinks(List.of(new BuiltLink("L2", 9000, false)))))
                .containsExactly(
                        "item|name|supplier|links|quantity|unit|unitPrice|amount|currency|term",
                        "channels|first|A||1|channel|12|12|€|per month",
                        "channels|second|B||2|module of 10|90|180|€|per month",
                        "channels|pool|||5|channel|10|50|€|per month",
                        "circuits|pool||L1|5|circuit|0.8|4|€|per month",
                        "circuits|pool||L2|5|circuit|1.2|6|€|per month",
                        "sessions|X|||100|session|2|200|€|per month",
                        "minutes|first|A||500|minute|0.01|5|€|per month",
                        "minutes|second|B||500|minute|0.02|10|€|per month",
                        "link|L2|||1|link|9000|9000|€|one-off");
    }

    @Test
    void showsWhatChangesInThePlannersModules() {
        Scenario scenario = Samples.flat().withDisplayUnits(new DisplayUnits("", Optional.of(DisplayUnits.Carrier.E1)));
        Design design = Samples.design(
                        90 * 14.8,
                        OptionalDouble.empty(),
                        List.of(new TrunkGroup(POOL, List.of(new Circuits(path("L1"), 90)))))
                .withWorkOrder(List.of(
                        new Design.Addition(POOL, path("L1"), 30, 30, 444),
                        new Design.Addition(POOL, path("L1"), 60, 30, 24, Action.MOVE, Optional.of(path("L2")))));
        assertThat(bill(scenario, design))
                .endsWith("trunks|X-Y||L1|3|E1|444|1332|||1|2|888", "trunks|X-Y||L2|0|E1|456|0|||1|-1|-456");
    }

    @Test
    void theLinesAddUpWhateverThePrices() {
        Random random = new Random(24);
        for (int trial = 0; trial < 200; trial++) {
            Costs costs = new Costs(random.nextDouble(300), random.nextDouble(), random.nextDouble());
            int one = 1 + random.nextInt(500);
            int other = 1 + random.nextInt(500);
            double total = (one + other) * costs.trunk(40) + one * costs.circuit(40) + other * costs.circuit(60);
            TrunkGroup group =
                    new TrunkGroup(POOL, List.of(new Circuits(path("L1"), one), new Circuits(path("L2"), other)));
            Bill bill = Bill.of(
                    Samples.flat().withCosts(costs),
                    Samples.design(total, OptionalDouble.empty(), List.of(group)),
                    Map.of());
            assertThat(bill.total()).isCloseTo(total, within(0.005));
            assertThat(bill.lines()).noneMatch(line -> line.item() == Bill.Item.OTHER);
        }
    }

    @Test
    void aTotalThatThePricesDoNotExplainIsNotCalledRounding() {
        Design design = Samples.design(
                200, OptionalDouble.empty(), List.of(new TrunkGroup(POOL, List.of(new Circuits(path("L1"), 10)))));
        assertThat(bill(Samples.flat(), design)).endsWith("other||||1||52|52||");
    }
}
