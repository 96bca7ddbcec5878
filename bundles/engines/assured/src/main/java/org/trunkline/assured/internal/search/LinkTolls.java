package org.trunkline.assured.internal.search;

import java.util.Arrays;
import org.trunkline.assured.internal.draft.Supplies;
import org.trunkline.assured.internal.draft.Supply;

/** A price on each link that has a capacity, which rises for as long as the link is overloaded. */
final class LinkTolls {
    private final double[] room;
    private final double unit;
    private final double[] multipliers;
    private final double[] tolls;

    LinkTolls(Supplies supplies) {
        room = supplies.room();
        unit = supplies.highPrice() + 1e-9;
        multipliers = new double[room.length];
        tolls = new double[room.length];
        Arrays.fill(multipliers, 0.01 * unit);
    }

    void update(double[] loads, double rate) {
        for (int link = 0; link < room.length; link++) {
            // Aims a little under the capacity, to leave room for rounding.
            double excess = (loads[link] - room[link]) / (1 + 0.01 * room[link]) + 0.5;
            multipliers[link] = Math.max(
                    1e-3 * unit,
                    Math.min(1e6 * unit, multipliers[link] * (1 + 2 * rate * Math.max(-2, Math.min(2, excess)))));
            tolls[link] = multipliers[link] * Math.exp(Math.min(4, excess));
        }
    }

    double of(Supply supply) {
        double sum = 0;
        for (int link : supply.links()) {
            sum += tolls[link];
        }
        return sum;
    }
}
