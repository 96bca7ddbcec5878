package org.trunkline.host.internal.existing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.design.internal.SequentialDesign;
import org.trunkline.design.internal.VirtualTrunkCheck;
import org.trunkline.kit.LocalRun;
import org.trunkline.kit.SampleDesign;
import org.trunkline.model.Design;
import org.trunkline.model.Design.Action;
import org.trunkline.model.Growth;
import org.trunkline.model.Link;
import org.trunkline.model.Scenario;
import org.trunkline.orders.internal.DescendingFlowOrder;
import org.trunkline.paths.internal.CheapestTransits;
import org.trunkline.paths.internal.DiversePaths;
import org.trunkline.solver.commonsmath.internal.CommonsMathSolver;
import org.trunkline.teletraffic.internal.ErlangB;
import org.trunkline.teletraffic.internal.MedhiVirtualTrunks;

/** Moves and releases on seeded rings, which lose a chord. */
class ReplanningTest {
    static final Run RUN = new LocalRun(
            new DiversePaths(),
            new CheapestTransits(),
            new ErlangB(),
            new MedhiVirtualTrunks(),
            new CommonsMathSolver(),
            new DescendingFlowOrder());

    private static Design design(Scenario scenario, DesignOptions options) {
        return Replanning.design(new SequentialDesign(), scenario, options, RUN);
    }

    private static Design withAChord(Scenario ring, int module) {
        List<Link> links = new ArrayList<>(ring.links());
        links.add(new Link("chord", "N0", "N2", OptionalDouble.of(40), OptionalInt.empty()));
        return design(ring.withLinks(links), DesignOptions.DEFAULTS.withModule(module));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, 1, 1.0, false",
        "2, 24, 24, 1.3, false",
        "3, 1, 24, 1.3, false",
        "4, 1, 1, 0.6, true",
        "5, 24, 24, 0.4, true",
        "6, 1, 30, 0.5, true"
    })
    void carryingOutTheWorkOrderGivesTheDesign(long seed, int oldModule, int module, double growth, boolean release) {
        Scenario ring = SampleDesign.ring(4, seed).scenario();
        Design existing = withAChord(ring, oldModule);
        Scenario next = Growth.of(ring, growth).applyTo(ring);

        Design design = design(
                next,
                DesignOptions.DEFAULTS.withModule(module).withExisting(existing).withRelease(release));

        List<Design.Addition> lines = design.workOrder().orElseThrow();
        assertCarriesOut(existing, design);
        assertThat(new VirtualTrunkCheck()
                        .check(next, design, Optional.empty(), Run.AUTO, RUN)
                        .faults())
                .isEmpty();
        assertThat(lines).anyMatch(line -> line.action() == Action.MOVE);
        assertThat(lines.stream().anyMatch(line -> line.action() == Action.RELEASE))
                .isEqualTo(release);
        assertThat(lines)
                .filteredOn(line -> line.action() == Action.ADD || oldModule == module)
                .allMatch(line -> line.count() % module == 0);
        assertThat(design.cost().added().orElseThrow())
                .isCloseTo(
                        lines.stream()
                                .filter(line -> line.action() != Action.RELEASE)
                                .mapToDouble(Design.Addition::cost)
                                .sum(),
                        within(1e-6));
    }

    static void assertCarriesOut(Design existing, Design design) {
        Inventory network = Inventory.of(existing);
        for (Design.Addition line : design.workOrder().orElseThrow()) {
            line.from().ifPresent(from -> network.add(line.pair(), from, -line.count()));
            assertThat(line.existing()).isEqualTo(network.count(line.pair(), line.path()));
            network.add(line.pair(), line.path(), line.change());
        }
        assertThat(network.pairs())
                .allSatisfy(pair -> assertThat(network.paths(pair))
                        .isEqualTo(Inventory.of(design).paths(pair)));
        assertThat(network.units()).isEqualTo(design.trunks());
    }

    @Test
    void circuitsThatFindNoRoomAreReleasedWithAWarning() {
        Scenario ring = SampleDesign.ring(4, 1).scenario();
        Design existing = withAChord(ring, 1);
        Scenario full = ring.withLinks(ring.links().stream()
                .map(link -> link.withCapacity(
                        OptionalInt.of(existing.linkLoads().get(link.id()).intValue())))
                .toList());

        Design design = design(full, DesignOptions.DEFAULTS.withExisting(existing));

        assertCarriesOut(existing, design);
        assertThat(design.warnings()).anyMatch(warning -> warning.startsWith("No path has room"));
        assertThat(design.linkLoads())
                .allSatisfy((link, load) -> assertThat(load)
                        .isLessThanOrEqualTo(existing.linkLoads().get(link)));
    }

    @Test
    void aDesignForTheSameTrafficHasNothingToRelease() {
        Scenario ring = SampleDesign.ring(4, 2).scenario();
        Design existing = design(ring, DesignOptions.DEFAULTS);
        assertThat(design(ring, DesignOptions.DEFAULTS.withExisting(existing).withRelease(true))
                        .workOrder())
                .contains(List.of());
    }
}
