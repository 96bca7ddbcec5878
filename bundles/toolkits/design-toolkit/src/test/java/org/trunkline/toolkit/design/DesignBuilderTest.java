package org.trunkline.toolkit.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.Engine;
import org.trunkline.kit.LocalRun;
import org.trunkline.kit.SampleDesign;
import org.trunkline.model.Circuits;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.GradeOfService;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.paths.internal.CheapestTransits;
import org.trunkline.paths.internal.DiversePaths;
import org.trunkline.solver.commonsmath.internal.CommonsMathSolver;
import org.trunkline.teletraffic.internal.ErlangB;
import org.trunkline.teletraffic.internal.MedhiVirtualTrunks;

/** Whole designs of one pair on a triangle. Its 100 erlangs need 109.8 virtual trunks, and it has two paths. */
class DesignBuilderTest {
    private static final LocalRun RUN = new LocalRun(
            new DiversePaths(),
            new CheapestTransits(),
            new ErlangB(),
            new MedhiVirtualTrunks(),
            new CommonsMathSolver());
    private static final Scenario TRIANGLE = withLoad(100);

    private static Scenario withLoad(double erlangs) {
        return SampleDesign.ring(3, 1)
                .scenario()
                .withDemands(List.of(new Demand(new Pair("N0", "N1"), List.of(erlangs), List.of())));
    }

    private static Scenario withCapacities(int circuits) {
        return TRIANGLE.withLinks(TRIANGLE.links().stream()
                .map(link -> link.withCapacity(OptionalInt.of(circuits)))
                .toList());
    }

    private static Design design(Scenario scenario, DesignOptions options, List<Failure> failures) {
        try (DesignBuilder builder = new DesignBuilder(scenario, options, failures, OptionalDouble.empty(), RUN)) {
            builder.provideFor(Failure.NONE, builder.requirements().intact());
            failures.forEach(failure ->
                    builder.provideFor(failure, builder.requirements().intact()));
            return builder.finish("test");
        }
    }

    private static Design intact(Scenario scenario, DesignOptions options) {
        return design(scenario, options, List.of());
    }

    /** By Erlang B, 100 erlangs at 1% need 117 trunks. */
    @ParameterizedTest
    @CsvSource({"TUNED, false", "PLAIN, false", "TUNED, true", "PLAIN, true"})
    void whereAHitPairKeepsItsTargetEachPathCarriesItAlone(Engine engine, boolean combined) {
        Scenario strict = TRIANGLE.withGos(new GradeOfService(0.01, 0.01));
        List<Failure> cuts = Stream.of("L0", "L1", "L2").map(Failure::ofLink).toList();

        Design design = design(strict, DesignOptions.DEFAULTS.withEngine(engine).withCombined(combined), cuts);

        assertThat(design.groups())
                .singleElement()
                .satisfies(group -> assertThat(cuts)
                        .allSatisfy(cut -> assertThat(group.trunks() - group.trunksLost(cut))
                                .isEqualTo(117)));
    }

    @ParameterizedTest
    @CsvSource({"24, 120", "30, 120", "55, 110", "200, 200"})
    void takesTheFewestModules(int module, int trunks) {
        Design design = intact(TRIANGLE, DesignOptions.DEFAULTS.withModule(module));

        assertThat(design.trunks()).isEqualTo(trunks);
        assertThat(design.groups().get(0).circuits()).map(Circuits::count).allMatch(count -> count % module == 0);
    }

    @Test
    void whatFindsNoRoomIsUnroutedWithTheFullLinks() {
        Design design = intact(withCapacities(40), DesignOptions.DEFAULTS);

        assertThat(design.trunks()).isEqualTo(80);
        assertThat(design.unrouted()).singleElement().satisfies(unrouted -> {
            assertThat(unrouted.count()).isEqualTo(30);
            assertThat(unrouted.fullLinks()).contains("L0");
        });
    }

    @Test
    void anExistingNetworkIsKeptAndOnlyTheRestIsOrdered() {
        Design before = intact(withLoad(50), DesignOptions.DEFAULTS);
        Design after = intact(TRIANGLE, DesignOptions.DEFAULTS.withExisting(before));

        assertThat(after.workOrder().orElseThrow().stream()
                        .mapToLong(Design.Addition::count)
                        .sum())
                .isEqualTo(110 - before.trunks());
        assertThat(after.cost().added().orElseThrow())
                .isCloseTo(after.cost().total() - before.cost().total(), within(1e-6));
        assertThat(intact(withLoad(50), DesignOptions.DEFAULTS.withExisting(after))
                        .groups())
                .isEqualTo(after.groups());
    }

    @Test
    void anExistingNetworkOverALinksCapacityIsRefused() {
        DesignOptions onTop = DesignOptions.DEFAULTS.withExisting(intact(TRIANGLE, DesignOptions.DEFAULTS));

        assertThatThrownBy(() -> intact(withCapacities(40), onTop))
                .hasMessageContaining("carries 55 existing circuits, but its capacity is 40");
    }
}
