package org.trunkline.assured.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.assured.internal.Hierarchies;
import org.trunkline.assured.internal.Networks;
import org.trunkline.assured.internal.draft.DefaultControls;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.draft.Move;
import org.trunkline.assured.internal.draft.Start;
import org.trunkline.assured.internal.draft.Supplies;
import org.trunkline.assured.internal.problem.Capacity;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.teletraffic.internal.ErlangB;

class BlockingBoundsTest {
    @Test
    void theChainOfOneLoadIsErlangB() {
        for (int trunks : new int[] {1, 12, 300}) {
            assertThat(BlockingBounds.mostShut(trunks, 0, free -> 0.8 * trunks))
                    .isCloseTo(new ErlangB().blocking(trunks, 0.8 * trunks), withinPercentage(1e-6));
        }
    }

    /** The networks are far too small for their loads, so that short runs measure the urgent calls' blocking. */
    @Test
    void noRunOfASeededHierarchyBlocksMoreThanTheBound() {
        Supplies supplies = Networks.supplies(
                Hierarchies.withUrgentCalls(Hierarchies.dualHomed(2, 12, 5), 1, 0.01), Hierarchies.OPTIONS);
        DesignProblem problem = supplies.problem();
        CaseSampler sampler = new CaseSampler(problem, 1, Networks.run());
        double[] erlangs = problem.load(0).erlangs();
        SplittableRandom random = new SplittableRandom(1);
        int close = 0;
        for (int round = 0; round < 60; round++) {
            Draft draft = randomDraft(supplies, random);
            LossNetwork network = draft.network(random.nextInt(draft.classes().size()), 0);
            SteadyStateSimulator.Measurement seen = sampler.measure(
                            Map.of(new CaseSampler.Offer(network, 0), 1000.0), "test")
                    .values()
                    .iterator()
                    .next()
                    .measured();
            BlockingBounds bounds = new BlockingBounds(network, problem.numbers(), erlangs);
            for (int stream = 0; stream < erlangs.length; stream++) {
                double blocking = seen.blocking()[stream];
                assertThat(bounds.most(stream))
                        .as("stream %d in round %d", stream, round)
                        .isGreaterThanOrEqualTo(blocking - 4 * Math.sqrt(seen.variance()[stream]));
                close += network.classOf()[stream] == 0 && bounds.most(stream) < Math.min(0.5, 3 * blocking) ? 1 : 0;
            }
        }
        assertThat(close).as("bounds within a factor of 3").isGreaterThan(4);
    }

    private static Draft randomDraft(Supplies supplies, SplittableRandom random) {
        DesignProblem problem = supplies.problem();
        double[][] counts = IntStream.range(0, problem.resources())
                .mapToObj(resource -> random.ints(supplies.of(resource).length, 1, 14)
                        .asDoubleStream()
                        .toArray())
                .toArray(double[][]::new);
        Start empty = new Start(Capacity.of(problem, List.of(), List.of()), 0, true);
        Draft draft = new Draft(supplies, counts, new DefaultControls(supplies, empty, 6, false, true));
        IntStream.range(0, problem.resources())
                .forEach(resource -> draft.apply(new Move.ReserveAgainst(resource, 1, random.nextInt(3))));
        return draft;
    }
}
