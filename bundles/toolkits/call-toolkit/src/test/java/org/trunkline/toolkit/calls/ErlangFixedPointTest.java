package org.trunkline.toolkit.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trunkline.api.simulation.CallRouting.Selection;
import org.trunkline.model.Switch;
import org.trunkline.model.SwitchMesh;
import org.trunkline.model.TrafficSettings;

/** A mesh, through the released adapters. */
@SuppressWarnings("deprecation")
class ErlangFixedPointTest {
    private final SwitchMesh mesh = new SwitchMesh(Stream.of("A", "B", "C", "D", "E")
            .map(id -> new Switch(id, id, true))
            .toList());
    private final SplittableRandom random = new SplittableRandom(5);
    private final double[] erlangs = random.doubles(mesh.pairs(), 5, 60).toArray();
    private final double[] trunks = IntStream.range(0, mesh.pairs())
            .mapToDouble(pair -> erlangs[pair] + random.nextDouble(2, 7))
            .toArray();
    private final double[] reserved = random.doubles(mesh.pairs(), 1, 4).toArray();
    private final int[][] transits =
            IntStream.range(0, mesh.pairs()).mapToObj(mesh::transits).toArray(int[][]::new);

    private ErlangFixedPoint point(Selection selection) {
        return new ErlangFixedPoint(mesh, erlangs, trunks, reserved, transits, selection, TrafficSettings.NONE);
    }

    /** The erlangs lost. */
    private double loss(Selection selection) {
        ErlangFixedPoint point = point(selection);
        IntStream.range(0, 400).forEach(iteration -> point.iterate());
        return IntStream.range(0, mesh.pairs())
                .mapToDouble(pair -> erlangs[pair] * point.blocking(pair))
                .sum();
    }

    private double difference(Selection selection, double[] values, int index) {
        values[index] += 0.01;
        double more = loss(selection);
        values[index] -= 0.02;
        double less = loss(selection);
        values[index] += 0.01;
        return (more - less) / 0.02;
    }

    @ParameterizedTest
    @EnumSource(Selection.class)
    void impliedCostsAreTheDerivativesOfTheLoss(Selection selection) {
        ImpliedCosts costs = new ImpliedCosts(point(selection), new ImpliedCosts.BlockingCost() {
            @Override
            public double of(int pair, double blocking) {
                return erlangs[pair] * blocking;
            }

            @Override
            public double slope(int pair, double blocking) {
                return erlangs[pair];
            }
        });
        IntStream.range(0, 400).forEach(iteration -> costs.iterate());

        for (int group = 0; group < mesh.pairs(); group++) {
            assertThat(costs.perTrunk(group)).isCloseTo(difference(selection, trunks, group), within(2e-3));
            assertThat(costs.perReserved(group)).isCloseTo(difference(selection, reserved, group), within(2e-3));
        }
    }

    @Test
    void matchingGivesTheSharesAskedFor() {
        ErlangFixedPoint point = point(Selection.LEAST_LOADED);
        point.solve();
        double[] overflow = IntStream.range(0, mesh.pairs())
                .mapToDouble(pair -> 1.1 * point.overflowShare(pair))
                .toArray();
        double[] lost = IntStream.range(0, mesh.pairs())
                .mapToDouble(pair -> Math.sqrt(point.lostShare(pair)))
                .toArray();

        point.match(overflow, lost);
        point.solve();

        for (int pair = 0; pair < mesh.pairs(); pair++) {
            assertThat(point.blocking(pair)).isCloseTo(overflow[pair] * lost[pair], withinPercentage(2));
        }
    }
}
