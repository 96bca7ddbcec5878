package org.trunkline.toolkit.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.trunkline.model.Costs;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Destination;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.TrunkGroup;
import org.trunkline.model.VirtualTrunkSettings;

/** What is said of bare channels, for a site that may lease up to 30 from one carrier. */
class LeasedDesignTest {
    private static final Pair PAIR = new Pair("Site", "Carrier");
    private static final OptionalDouble NONE = OptionalDouble.empty();

    /** The price is that of a session and of a minute. */
    private static Scenario scenario(String farEnd, OptionalDouble price) {
        GroupTerms terms = new GroupTerms(
                PAIR,
                Optional.of("sip"),
                OptionalDouble.of(5),
                OptionalInt.empty(),
                0,
                OptionalInt.of(30),
                GroupTerms.Transport.LEASED,
                price);
        Switch site = new Switch(
                "Site", Switch.NO_NODE, false, List.of(), Optional.empty(), OptionalInt.empty(), price, false);
        return new Scenario(
                        "site",
                        "",
                        DistanceUnit.KILOMETRES,
                        List.of(),
                        List.of(),
                        List.of(site, new Switch("Carrier", Switch.NO_NODE, false)),
                        List.of("busy"),
                        List.of(new Demand(new Pair("Site", farEnd), List.of(10.0), List.of())),
                        new Costs(1, 0, 0),
                        GradeOfService.DEFAULT,
                        VirtualTrunkSettings.DEFAULT,
                        Optional.of(List.of(PAIR)),
                        List.of())
                .withHierarchy(new Hierarchy(
                        1, List.of(new Destination("Outside", List.of("Carrier"), List.of())), Map.of(PAIR, terms)));
    }

    private static Design design(int channels) {
        return Design.empty("site").withGroups(List.of(new TrunkGroup(PAIR, List.of()).withChannels(channels)));
    }

    @Test
    void routesSessionsAndMinutesAreMissedOnlyWhereTheyAreNeeded() {
        assertThat(DesignGaps.of(scenario("Carrier", NONE), design(20))).isEmpty();
        assertThat(DesignGaps.of(scenario("Outside", NONE), design(20)))
                .singleElement()
                .asString()
                .contains("lists no routes", "Outside - Site", "--existing");
        assertThat(DesignGaps.of(scenario("Carrier", OptionalDouble.of(1)), design(20)))
                .satisfiesExactly(
                        first -> assertThat(first).contains("no sessions for Site"),
                        second -> assertThat(second).contains("no cost for its minutes"));
    }

    @Test
    void aDesignOverALimitDoesNotHold() {
        Scenario scenario = scenario("Carrier", NONE);
        assertThat(DesignVerdict.of(scenario, design(30))).isEqualTo(DesignVerdict.of(design(30)));
        DesignVerdict over = DesignVerdict.of(scenario, design(31));
        assertThat(over.standing()).isEqualTo(DesignVerdict.Standing.MISSES);
        assertThat(over.sentence()).contains("sip (31, against a most of 30)");
    }
}
