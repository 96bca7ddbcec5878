package org.trunkline.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.design.DesignCheck;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.Planner;
import org.trunkline.api.host.PluginHost;
import org.trunkline.model.Certificate;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;

/** The assured and direct-only methods through the services of a real Felix. */
class AssuredServicesIT {
    private static final DesignOptions ONE_CUT =
            DesignOptions.DEFAULTS.withFailures(new FailureSelection(List.of("L17"), List.of()));

    private final PluginHost host = InProcess.service(PluginHost.class);
    private final Documents documents = InProcess.service(Documents.class);
    private final Planner planner = InProcess.service(Planner.class);

    private Scenario backbone() {
        return read(Trunkline.example("us-backbone.json"));
    }

    private Scenario read(Path file) {
        try (Run run = host.open(RunListener.SILENT)) {
            return documents.scenario(documents.read(file, run));
        }
    }

    private Design design(Scenario scenario, String method, DesignOptions options) {
        try (Run run = host.open(RunListener.SILENT)) {
            return planner.design(scenario, options.withMethod(method), run);
        }
    }

    private DesignCheck.Verdict check(Scenario scenario, Design design) {
        try (Run run = host.open(RunListener.SILENT)) {
            return run.plugin(DesignCheck.class, DesignCheck.DEFAULT)
                    .check(scenario, design, Optional.empty(), Run.AUTO, run);
        }
    }

    private static Certificate.Score score(Design design) {
        return design.certificate().orElseThrow().score();
    }

    @Test
    void aCancelledOrLateSearchLeavesADesignThatHolds() {
        Scenario scenario = backbone();
        AtomicReference<Runnable> cancel = new AtomicReference<>();
        Design interrupted;
        try (Run run = host.open(new RunListener() {
            @Override
            public void progress(String step, int done, int total) {
                cancel.get().run();
            }
        })) {
            cancel.set(run::cancel);
            interrupted = planner.design(scenario, ONE_CUT.withMethod("assured"), run);
        }
        Design late = design(scenario, "assured", ONE_CUT.withTimeLimit(Duration.ofMillis(1)));

        assertThat(interrupted.certificate().orElseThrow().caveats())
                .singleElement()
                .asString()
                .contains("interrupted");
        assertThat(late.certificate().orElseThrow().caveats())
                .singleElement()
                .asString()
                .contains("time limit");
        assertThat(interrupted.groups())
                .isEqualTo(late.groups())
                .isEqualTo(design(scenario, "direct-only", ONE_CUT).groups());
        assertThat(check(scenario, interrupted).faults()).isEmpty();
    }

    @Test
    void anExistingNetworkIsKeptAndControlsAloneAreTriedFirst() {
        Scenario scenario = backbone();
        Design paper = design(scenario, "sequential", ONE_CUT);
        Design mended = design(scenario, "assured", ONE_CUT.withExisting(paper));
        Design again = design(scenario, "assured", ONE_CUT.withExisting(design(scenario, "direct-only", ONE_CUT)));

        Certificate.ControlsAlone alone =
                mended.certificate().orElseThrow().controlsAlone().orElseThrow();
        assertThat(alone.after().over()).isLessThan(alone.before().over());
        assertThat(score(mended).isAllMet()).isTrue();
        assertThat(mended.cost().added().orElseThrow())
                .isLessThan(0.05 * paper.cost().total());
        assertThat(again.workOrder().orElseThrow()).isEmpty();
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("trunkline.assuredSeeds", 12));
    }

    /** One network in four has links of limited capacity, and only there may a design fall short. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aDesignOfARandomNetworkHoldsOrSaysThatItDoesNot(int seed) {
        boolean capacities = seed % 4 == 1;
        Scenario scenario = new RandomScenarios(seed).next(capacities);
        int module = seed % 5 == 2 ? 24 : 1;
        DesignOptions options = DesignOptions.DEFAULTS.withModule(module);
        Design design = design(scenario, "assured", options);

        assertThat(holds(design) || capacities).as("whether it holds").isTrue();
        assertThat(check(scenario, design).isValid()).isEqualTo(holds(design));
        assertThat(design.groups().stream().flatMap(group -> group.circuits().stream()))
                .allMatch(circuits -> circuits.count() % module == 0);
        if (!scenario.demands().stream()
                .filter(Demand::hasLoad)
                .map(Demand::pair)
                .allMatch(scenario.allowedGroups()::contains)) {
            assertThatThrownBy(() -> design(scenario, "direct-only", options))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("trunkGroups");
            return;
        }
        Design directOnly = design(scenario, "direct-only", options);
        assertThat(holds(directOnly) || capacities)
                .as("whether direct-only holds")
                .isTrue();
        if (holds(directOnly)) {
            assertThat(holds(design))
                    .as("whether it holds where direct-only does")
                    .isTrue();
            assertThat(design.cost().total())
                    .isLessThanOrEqualTo(directOnly.cost().total());
        }
    }

    /** The random networks with capacities may all fall short, so this one must hold. */
    @Test
    void aLinkWithHalfTheRoomThatItWouldNeedStillLeavesADesignThatHolds() {
        Scenario open = read(Shared.scenario("nobel-us-7"));
        DesignOptions oneCut = DesignOptions.DEFAULTS.withFailures(new FailureSelection(List.of("L18"), List.of()));
        long load = design(open, "direct-only", oneCut).linkLoads().get("L13");
        Scenario limited = open.withLinks(open.links().stream()
                .map(link -> link.id().equals("L13") ? link.withCapacity(OptionalInt.of((int) load / 2)) : link)
                .toList());

        Design design = design(limited, "assured", oneCut);

        assertThat(holds(design)).isTrue();
        assertThat(design.linkLoads().get("L13")).isBetween(load / 4, load / 2);
    }

    private static boolean holds(Design design) {
        return design.unrouted().isEmpty() && score(design).isAllMet();
    }
}
