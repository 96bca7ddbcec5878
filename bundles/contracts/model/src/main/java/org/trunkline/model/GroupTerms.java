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
 */
public record GroupTerms(
        Pair pair,
        Optional<String> id,
        OptionalDouble price,
        OptionalInt module,
        int least,
        OptionalInt most,
        Transport transport,
        OptionalDouble pricePerMinute) {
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

    /** Its id, or else its switches, as in {@code A-B}. */
    public String name() {
        return id.orElseGet(() -> pair.a() + "-" + pair.b());
    }

    public boolean isLeased() {
        return transport == Transport.LEASED;
    }
}
