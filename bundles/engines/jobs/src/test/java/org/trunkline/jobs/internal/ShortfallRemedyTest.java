package org.trunkline.jobs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.trunkline.model.CallClass;
import org.trunkline.model.Certificate;
import org.trunkline.model.Costs;
import org.trunkline.model.Design;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.Estimate;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Pair;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.Scenario;
import org.trunkline.model.SimulatedPair.Verdict;
import org.trunkline.model.Switch;
import org.trunkline.model.TrunkGroup;
import org.trunkline.model.VirtualTrunkSettings;

/** A site that leases from one carrier, in modules of 10 and up to 35 channels. */
class ShortfallRemedyTest {
    private static final Pair PAIR = new Pair("Site", "Carrier");

    private static String remedy(OptionalInt sessions, int channels) {
        return remedy(sessions, design(channels));
    }

    private static Design design(int channels) {
        return Design.empty("site").withGroups(List.of(new TrunkGroup(PAIR, List.of()).withChannels(channels)));
    }

    private static String remedy(OptionalInt sessions, Design design) {
        OptionalDouble none = OptionalDouble.empty();
        GroupTerms terms = new GroupTerms(
                PAIR,
                Optional.of("sip"),
                none,
                OptionalInt.of(10),
                0,
                OptionalInt.of(35),
                GroupTerms.Transport.LEASED,
                none);
        Switch site = new Switch("Site", Switch.NO_NODE, false, List.of(), Optional.empty(), sessions, none, false);
        Scenario scenario = new Scenario(
                        "site",
                        "",
                        DistanceUnit.KILOMETRES,
                        List.of(),
                        List.of(),
                        List.of(site, new Switch("Carrier", Switch.NO_NODE, false)),
                        List.of("busy"),
                        List.of(),
                        new Costs(1, 0, 0),
                        GradeOfService.DEFAULT,
                        VirtualTrunkSettings.DEFAULT,
                        Optional.of(List.of(PAIR)),
                        List.of())
                .withHierarchy(new Hierarchy(1, List.of(), Map.of(PAIR, terms)));
        return CertificateSummary.remedy(scenario, design);
    }

    @Test
    void aLimitOffTheRoutesThatMissIsNotNamed() {
        Pair other = new Pair("Branch", "Carrier");
        Certificate.Entry miss = new Certificate.Entry(
                other, false, 0.01, new Estimate(0.2, 0.01), Certificate.Basis.SIMULATED, Verdict.OVER);
        Design design = design(30)
                .withRoutingPlan(new RoutingPlan(
                        RoutingPlan.FIXED,
                        List.of(RoutingPlan.Route.ofChoices(
                                other, CallClass.ORDINARY, List.of(List.of("Branch", "Carrier")), Optional.empty()))))
                .withCertificate(Optional.of(new Certificate(
                        0.98,
                        1000,
                        List.of(new Certificate.Case("normal", "busy", 1, 100, List.of(miss), 0)),
                        Optional.empty())));
        assertThat(remedy(OptionalInt.of(15), design)).startsWith("Allow more trunk groups");
    }

    @Test
    void aLimitIsNamedOnlyWhereItMayStandInTheWay() {
        assertThat(remedy(OptionalInt.empty(), 20)).startsWith("Allow more trunk groups");
        assertThat(remedy(OptionalInt.empty(), 30)).startsWith("sip can have no more trunks. Raise those limits");
        assertThat(remedy(OptionalInt.of(15), 20))
                .startsWith("The sessions of Site may be too few. Raise those limits");
    }
}
