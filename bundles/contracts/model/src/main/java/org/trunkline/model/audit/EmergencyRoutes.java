package org.trunkline.model.audit;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Whether one failure can take all the routes that a design gives an office's calls of an urgent class. The office itself does
 * not count, nor a far end that is one switch of ours.
 *
 * @param routes how many have trunks
 */
public record EmergencyRoutes(
        String office,
        String destination,
        String callClass,
        int routes,
        Meeting byLink,
        Meeting byNode,
        Meeting bySwitch,
        Meeting byCarrier,
        Meeting byRiskGroup) {

    /** Whether the routes are kept apart, by one kind of failure. */
    public enum Diverse {
        YES,
        NO,
        /** They meet nowhere that the scenario tells of, but it does not tell where leases run, or whose they are. */
        UNKNOWN;

        /** The spelling in files. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** With the failures that each take all the routes, as {@code --failures} names them. */
    public record Meeting(Diverse diverse, List<String> at) {
        public Meeting {
            at = List.copyOf(at);
        }
    }

    public Stream<Meeting> meetings() {
        return Stream.of(byLink, byNode, bySwitch, byCarrier, byRiskGroup);
    }

    /** By all kinds of failure together. */
    public Diverse diverse() {
        return Stream.of(Diverse.NO, Diverse.UNKNOWN)
                .filter(worst -> meetings().anyMatch(meeting -> meeting.diverse() == worst))
                .findFirst()
                .orElse(Diverse.YES);
    }
}
