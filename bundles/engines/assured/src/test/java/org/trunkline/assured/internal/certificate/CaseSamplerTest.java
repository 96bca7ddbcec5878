package org.trunkline.assured.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trunkline.api.Run;
import org.trunkline.api.design.DesignOptions;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.assured.internal.Networks;
import org.trunkline.assured.internal.Networks.Shape;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.simulation.internal.MarkovChainSimulator;

class CaseSamplerTest {
    private static final int TRUNKS = 300;

    private final List<SteadyStateSimulator.Task> asked = new ArrayList<>();
    private final Run run = Networks.run().with(new RecordingSimulator());
    private final DesignProblem problem =
            DesignProblem.of(Networks.of(Shape.RING, 3, 600, 0.5, 1), DesignOptions.DEFAULTS, List.of(), run);

    @Test
    void aLongRunIsMadeInIndependentPartsThatPoolToErlangB() {
        int[] working = {TRUNKS, TRUNKS, TRUNKS};
        LossNetwork directOnly = LossNetwork.inMesh(
                problem.mesh(),
                working,
                new int[3],
                IntStream.range(0, 3)
                        .mapToObj(pair -> RouteList.inMesh(problem.mesh(), pair, new int[0]))
                        .toArray(RouteList[]::new));
        CaseSampler.Offer brief = new CaseSampler.Offer(directOnly, 1);
        CaseSampler.Offer lengthy = new CaseSampler.Offer(directOnly, 0);
        double length = 1.2e8 / problem.load(0).totalErlangs();
        Map<CaseSampler.Offer, Double> lengths = new LinkedHashMap<>();
        lengths.put(brief, 200.0);
        lengths.put(lengthy, length);

        Map<CaseSampler.Offer, Observation> seen = new CaseSampler(problem, 1, run).measure(lengths, "test");

        assertThat(seen.keySet()).containsExactly(brief, lengthy);
        assertThat(asked).extracting(SteadyStateSimulator.Task::seed).hasSize(4).doesNotHaveDuplicates();
        assertThat(asked)
                .extracting(SteadyStateSimulator.Task::holdingTimes)
                .isSortedAccordingTo(Comparator.reverseOrder());
        SteadyStateSimulator.Measurement pooled = seen.get(lengthy).measured();
        assertThat(pooled.holdingTimes()).isBetween(length, 1.01 * length);
        assertThat(Arrays.stream(pooled.blocking()).max().orElseThrow()).isGreaterThan(0.1);
        for (int pair = 0; pair < working.length; pair++) {
            assertThat(pooled.blocking()[pair])
                    .isCloseTo(
                            problem.alone().blocking(TRUNKS, problem.erlangs(pair, 0)),
                            within(1e-6 + 4 * Math.sqrt(pooled.variance()[pair])));
        }
    }

    private final class RecordingSimulator implements SteadyStateSimulator {
        @Override
        public String id() {
            return "recording";
        }

        @Override
        public String description() {
            return "Notes the tasks";
        }

        @Override
        public int rank() {
            return 1;
        }

        @Override
        public List<Measurement> simulate(List<Task> tasks, String step, BooleanSupplier stop, Run within) {
            asked.addAll(tasks);
            return new MarkovChainSimulator().simulate(tasks, step, stop, within);
        }
    }
}
