package org.trunkline.host.internal.existing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.design.internal.SequentialDesign;
import org.trunkline.design.internal.VirtualTrunkCheck;
import org.trunkline.kit.SampleDesign;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;

/** Plans over years on seeded rings. */
class StagingTest {

    private static final Run RUN = ReplanningTest.RUN;

    private static Design design(Scenario scenario, DesignOptions options) {
        return Replanning.design(new SequentialDesign(), scenario, options, RUN);
    }

    /** The first demand grows at a rate of its own. */
    private static List<Scenario> years(Scenario ring, double first, double others) {
        return IntStream.rangeClosed(1, 3)
                .mapToObj(year -> ring.withDemands(ring.demands().stream()
                        .map(demand -> demand.withErlangs(demand.erlangs().stream()
                                .map(load -> load
                                        * Math.pow(demand.equals(ring.demands().get(0)) ? first : others, year))
                                .toList()))
                        .toList()))
                .toList();
    }

    private static List<Design> plan(
            List<Scenario> years, DesignOptions options, BiFunction<Scenario, DesignOptions, Design> designer) {
        Scenario peak = LoadShares.peak(years);
        return new Staging(peak, design(peak, options), options, designer, RUN).designs(years);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1.2, 1.2", "2, 24, 1.3, 1.3", "3, 1, 1.6, 1.0", "4, 30, 0.8, 1.25"})
    void eachStageIsValidKeepsTheOneBeforeAndEndsNearTheTarget(long seed, int module, double first, double others) {
        List<Scenario> years = years(SampleDesign.ring(4, seed).scenario(), first, others);
        DesignOptions options = DesignOptions.DEFAULTS.withModule(module);

        List<Design> designs = plan(years, options, StagingTest::design);

        Design before = Design.empty("");
        for (int year = 0; year < years.size(); year++) {
            Design design = designs.get(year);
            ReplanningTest.assertCarriesOut(before, design);
            assertThat(design.workOrder().orElseThrow())
                    .allMatch(line -> line.action() == Design.Action.ADD && line.count() % module == 0);
            assertThat(design.cost().added().orElseThrow())
                    .isCloseTo(design.cost().total() - before.cost().total(), within(1e-3));
            assertThat(new VirtualTrunkCheck()
                            .check(years.get(year), design, Optional.empty(), Run.AUTO, RUN)
                            .faults())
                    .isEmpty();
            before = design;
        }
        assertThat(designs.get(0).cost().total()).isLessThan(before.cost().total());
        assertThat(before.cost().total())
                .isLessThanOrEqualTo(
                        1.02 * design(LoadShares.peak(years), options).cost().total());
    }

    @Test
    void aStageThatStraysFromTheTargetIsDesignedAgainFromMoreOfIt() {
        List<Scenario> years = years(SampleDesign.ring(4, 1).scenario(), 1.2, 1.2);
        Design target = design(years.get(2), DesignOptions.DEFAULTS);
        Scenario lopsided = years(SampleDesign.ring(4, 1).scenario(), 3, 1.2).get(0);
        List<Long> starts = new ArrayList<>();

        List<Design> designs = plan(years, DesignOptions.DEFAULTS, (stage, options) -> {
            starts.add(options.existing().orElseThrow().trunks());
            return design(starts.size() == 1 ? lopsided : stage, options);
        });

        assertThat(starts.get(1)).isStrictlyBetween(starts.get(0), target.trunks());
        assertThat(designs.get(2).groups()).isEqualTo(target.groups());
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void whereLoadsFallTrunksGoOnlyIfTheyMay(boolean release) {
        List<Scenario> years = years(SampleDesign.ring(4, 2).scenario(), 0.7, 0.7);

        List<Design> designs = plan(years, DesignOptions.DEFAULTS.withRelease(release), StagingTest::design);

        ReplanningTest.assertCarriesOut(designs.get(1), designs.get(2));
        assertThat(Long.signum(designs.get(2).trunks() - designs.get(0).trunks()))
                .isEqualTo(release ? -1 : 0);
    }
}
