package org.trunkline.toolkit.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class OccupancyTest {
    private static Occupancy evaluated(Occupancy group, double trunks, double reserved, double own, double overflow) {
        group.kept[1] = reserved;
        group.erlangs[0] = own;
        group.erlangs[1] = overflow;
        group.evaluate(trunks, 1);
        group.remember(0);
        return group;
    }

    private static List<Occupancy> both() {
        return List.of(new ReservedGroup(1), new PriorityOccupancy(2));
    }

    @Test
    void aGroupWithoutOverflowBlocksAsErlangB() {
        for (Occupancy group : both()) {
            for (int kept : new int[] {0, 5, 170}) {
                assertThat(evaluated(group, 170, kept, 150, 0).shut[0])
                        .isCloseTo(0.008964915544, withinPercentage(0.001));
            }
        }
    }

    @Test
    void aReservedTrunkTakesNoOverflow() {
        for (Occupancy group : both()) {
            // With 0, 1 and 2 trunks busy, the weights are 1, 1 + 3, and 4 * 1 / 2.
            evaluated(group, 2, 1, 1, 3);
            assertThat(group.shut[0]).isCloseTo(2 / 7.0, within(1e-8));
            assertThat(group.open[1]).isCloseTo(1 / 7.0, within(1e-8));
        }
    }

    @Test
    void bothFormsAgreeOnPartsOfTrunksAndOnDerivatives() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            double trunks = Math.pow(200, random.nextDouble(-0.3, 1));
            double reserved = random.nextDouble(Math.min(trunks, 6));
            double own = trunks * random.nextDouble(0.5, 1.2);
            double overflow = trunks * random.nextDouble(0.3);
            List<Occupancy> forms = both();
            for (Occupancy group : forms) {
                evaluated(group, trunks, reserved, own, overflow);
                group.perOpen[0] = -3;
                group.perOpen[1] = -1;
                group.differentiate(0);
            }
            assertThat(results(forms.get(1))).containsExactly(results(forms.get(0)), within(1e-4));
        }
    }

    private static double[] results(Occupancy of) {
        return new double[] {of.shut[0], of.open[1], of.perUnit, of.perKept[1], of.perErlang[1]};
    }
}
