package org.trunkline.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A telephone switch.
 *
 * @param node its fibre node; {@link #NO_NODE} for one that has leased groups alone, and is on no map
 * @param transit whether it may carry calls between two other switches
 * @param prefixes the leading digits of the numbers that it serves, digits only; the longest match wins
 * @param sessions the most calls at once that start at it, end at it or pass it
 * @param sessionPrice at which a design buys sessions, up to {@code sessions} if that is given
 * @param external whether it is somebody else's, and so gets no configuration and applies no control of ours
 */
public record Switch(
        String id,
        String node,
        boolean transit,
        List<String> prefixes,
        Optional<SipAddress> address,
        OptionalInt sessions,
        OptionalDouble sessionPrice,
        boolean external) {
    public static final String NO_NODE = "";

    public Switch {
        prefixes = List.copyOf(prefixes);
    }

    /** One of ours, without a limit on sessions. */
    public Switch(String id, String node, boolean transit, List<String> prefixes, Optional<SipAddress> address) {
        this(id, node, transit, prefixes, address, OptionalInt.empty(), OptionalDouble.empty(), false);
    }

    public Switch(String id, String node, boolean transit) {
        this(id, node, transit, List.of(), Optional.empty());
    }

    public boolean hasNode() {
        return !node.equals(NO_NODE);
    }
}
