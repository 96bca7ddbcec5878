package org.trunkline.model;

import java.util.List;
import java.util.Optional;

/**
 * Unit prices, in any one currency.
 *
 * @param minutesPerErlang for each period, the minutes that one erlang in it stands for on a bill; empty where not stated
 * @param per the term of all prices, such as "month"
 */
public record Costs(
        double port,
        double trunkPerDistance,
        double circuitPerDistance,
        List<Double> minutesPerErlang,
        Optional<String> per) {

    private static final double KILOMETRES_PER_MILE = 1.609344;

    public Costs {
        minutesPerErlang = List.copyOf(minutesPerErlang);
    }

    /** Without minutes, and for no stated term. */
    public Costs(double port, double trunkPerDistance, double circuitPerDistance) {
        this(port, trunkPerDistance, circuitPerDistance, List.of(), Optional.empty());
    }

    /** The paper's prices: $300 a port, and $0.05 a trunk and $0.25 a circuit for each mile. */
    public static Costs defaults(DistanceUnit unit) {
        double unitsPerMile = unit == DistanceUnit.MILES ? 1 : KILOMETRES_PER_MILE;
        return new Costs(300, 0.05 / unitsPerMile, 0.25 / unitsPerMile);
    }

    /** The price of one trunk between switches this far apart, without its circuit. */
    public double trunk(double distance) {
        return 2 * port + trunkPerDistance * distance;
    }

    /** The price of one circuit on a path of this length. */
    public double circuit(double length) {
        return circuitPerDistance * length;
    }
}
