package org.trunkline.host.internal.existing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.trunkline.api.PluginException;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignMethod;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.kit.LocalRun;
import org.trunkline.model.Circuits;
import org.trunkline.model.Costs;
import org.trunkline.model.Design;
import org.trunkline.model.Design.Action;
import org.trunkline.model.DistanceUnit;
import org.trunkline.model.FibrePath;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.GroupTerms.Transport;
import org.trunkline.model.Hierarchy;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.OrderItem.Kind;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;
import org.trunkline.model.VirtualTrunkSettings;
import org.trunkline.paths.internal.DiversePaths;

/** Work orders for a pooled group, a lease in modules of 10, and a switch that buys sessions. */
class LeaseReplanningTest {
    private static final Run RUN = new LocalRun(new DiversePaths());
    private static final Pair POOLED = new Pair("A", "B");
    private static final Pair LEASED = new Pair("B", "X");

    /** A pooled trunk costs 8, its circuit 2, a leased channel 12, and a session 5. */
    private static final Scenario SCENARIO = new Scenario(
                    "mixed",
                    "",
                    DistanceUnit.KILOMETRES,
                    List.of(new Node("A", Optional.empty()), new Node("B", Optional.empty())),
                    List.of(new Link("L", "A", "B", OptionalDouble.of(20), OptionalInt.empty())),
                    List.of(
                            new Switch("A", "A", false),
                            new Switch(
                                    "B",
                                    "B",
                                    true,
                                    List.of(),
                                    Optional.empty(),
                                    OptionalInt.empty(),
                                    OptionalDouble.of(5),
                                    false),
                            new Switch("X", Switch.NO_NODE, false)),
                    List.of("busy"),
                    List.of(),
                    new Costs(300, 0.05, 0.1),
                    GradeOfService.DEFAULT,
                    VirtualTrunkSettings.DEFAULT,
                    Optional.of(List.of(POOLED, LEASED)),
                    List.of())
            .withHierarchy(new Hierarchy(
                    1,
                    List.of(),
                    Map.of(
                            POOLED, terms(POOLED, Transport.POOLED, 8, OptionalInt.empty()),
                            LEASED, terms(LEASED, Transport.LEASED, 12, OptionalInt.of(10)))));

    private static GroupTerms terms(Pair pair, Transport transport, double price, OptionalInt module) {
        return new GroupTerms(
                pair,
                Optional.empty(),
                OptionalDouble.of(price),
                module,
                0,
                OptionalInt.empty(),
                transport,
                OptionalDouble.empty());
    }

    private static Design network(int pooled, int circuits, int leased, int sessions) {
        OptionalDouble none = OptionalDouble.empty();
        double total = 8 * pooled + 2 * circuits + 12 * leased + 5 * sessions + 100;
        return Design.empty("mixed")
                .withGroups(List.of(
                        new TrunkGroup(POOLED, List.of(new Circuits(new FibrePath(List.of("L")), circuits)))
                                .withChannels(pooled),
                        new TrunkGroup(LEASED, List.of()).withChannels(leased)))
                .withSwitches(List.of(new SwitchSessions("B", OptionalInt.of(sessions), Map.of())))
                .withCost(new Design.Cost(total, none, none, none, Optional.empty(), none, OptionalDouble.of(100)));
    }

    /** Needs 20 of everything, and keeps what exists unless it is told not to. */
    private record Twenty(String id, String description, boolean keeps) implements DesignMethod {
        @Override
        public Design design(Scenario scenario, DesignOptions options, Run run) {
            Design old = options.existing().filter(any -> keeps).orElse(network(1, 1, 1, 1));
            return network(
                    Math.max(20, old.groups().get(0).trunks()),
                    Math.max(20, old.groups().get(0).circuitCount()),
                    Math.max(20, old.groups().get(1).trunks()),
                    Math.max(20, old.switches().get(0).sessions().orElse(0)));
        }
    }

    private static Design replan(Design existing, boolean release, boolean keeps) {
        return Replanning.design(
                new Twenty("twenty", "", keeps),
                SCENARIO,
                DesignOptions.DEFAULTS.withExisting(existing).withRelease(release),
                RUN);
    }

    @Test
    void channelsCircuitsAndSessionsAreOrderedApartAtTheirOwnPrices() {
        Design design = replan(network(15, 18, 10, 16), false, true);
        assertThat(design.workOrder().orElseThrow())
                .extracting(
                        line -> line.item().kind(),
                        Design.Addition::pair,
                        Design.Addition::existing,
                        line -> line.modules(1),
                        Design.Addition::cost)
                .containsExactly(
                        tuple(Kind.CIRCUITS, POOLED, 18, 2, 4.0),
                        tuple(Kind.CHANNELS, POOLED, 15, 5, 40.0),
                        tuple(Kind.CHANNELS, LEASED, 10, 1, 120.0));
        assertThat(design.switches().get(0).change()).contains(new SwitchSessions.Change(16, 4, 20));
        assertThat(design.cost().added().orElseThrow()).isCloseTo(184, within(1e-9));
        assertThat(design.cost().usage()).hasValue(100);
    }

    @Test
    void aReleaseGivesUpWhatIsNotNeededOfEachKind() {
        Design design = replan(network(30, 25, 40, 27), true, true);
        assertThat(design.workOrder().orElseThrow())
                .allMatch(line -> line.action() == Action.RELEASE)
                .map(Design.Addition::count)
                .containsExactly(5, 10, 20);
        assertThat(design.switches().get(0).change()).contains(new SwitchSessions.Change(27, -7, -35));
        assertThat(design.cost().added()).hasValue(0);
        assertThat(design.cost().usage()).hasValue(100);
    }

    @Test
    void aMethodThatDropsChannelsOrSessionsIsNamed() {
        assertThatThrownBy(() -> replan(network(20, 20, 30, 22), false, false))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("left out 12 ");
    }
}
