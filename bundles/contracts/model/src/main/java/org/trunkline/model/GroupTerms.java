package org.trunkline.model;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What a scenario says of one trunk group, beyond allowing it.
 *
 * @param id the operator's name for it
 * @param price of one trunk, in place of its two ports and its price by distance; a circuit still costs by length
 * @param module in place of the design's
 * @param least trunks that it must have
 * @param most trunks that it may have
 * @param pricePerMinute for each minute of a call that holds one of its trunks
 * @param supplier who bills for a leased group
 * @param reversed whether its planner names it by the pair's second switch and then its first, since a pair sorts them
 */
public record GroupTerms(
        Pair pair,
        Optional<String> id,
        OptionalDouble price,
        OptionalInt module,
        int least,
        OptionalInt most,
        Transport transport,
        OptionalDouble pricePerMinute,
        Optional<String> supplier,
        boolean reversed) {

    /** Without a supplier, and with its ends in the pair's order. */
    public GroupTerms(
            Pair pair,
            Optional<String> id,
            OptionalDouble price,
            OptionalInt module,
            int least,
            OptionalInt most,
            Transport transport,
            OptionalDouble pricePerMinute) {
        this(pair, id, price, module, least, most, transport, pricePerMinute, Optional.empty(), false);
    }

    /** What a trunk is. */
    public enum Transport {
        /** One circuit on one path, as in the paper. */
        CIRCUITS,
        /** A channel that can use any of the group's circuits, which are bought apart. */
        POOLED,
        /** A channel on somebody else's network, without circuits. */
        LEASED;

        /** The spelling in files. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Those of a group of which nothing more is said. */
    public static GroupTerms usual(Pair pair) {
        return new GroupTerms(
                pair,
                Optional.empty(),
                OptionalDouble.empty(),
                OptionalInt.empty(),
                0,
                OptionalInt.empty(),
                Transport.CIRCUITS,
                OptionalDouble.empty());
    }

    /** The switch that its planner names first. */
    public String a() {
        return reversed ? pair.b() : pair.a();
    }

    public String b() {
        return reversed ? pair.a() : pair.b();
    }

    /** Its id, or else its switches, as in {@code A-B}. */
    public String name() {
        return id.orElseGet(() -> a() + "-" + b());
    }

    /** A group without an id also answers to its switches the other way round. */
    public Optional<String> otherName() {
        return id.isPresent() ? Optional.empty() : Optional.of(b() + "-" + a());
    }

    public boolean isLeased() {
        return transport == Transport.LEASED;
    }
}
