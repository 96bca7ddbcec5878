package org.trunkline.model;

import java.util.Locale;
import java.util.OptionalInt;

/**
 * What a line of a work order counts.
 *
 * @param module in which it is bought, where that is not the design's
 */
public record OrderItem(Kind kind, OptionalInt module) {
    /** That of every line in a flat network. */
    public static final OrderItem TRUNKS = new OrderItem(Kind.TRUNKS, OptionalInt.empty());

    /** A pooled group's trunks and circuits are bought apart, and a leased one has no circuits. */
    public enum Kind {
        /** Trunks, each with its circuit. */
        TRUNKS,
        /** The trunks of a pooled or leased group. They have no path. */
        CHANNELS,
        /** The circuits of a pooled group. */
        CIRCUITS;

        /** The spelling in files. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a group has on a path. */
    public static OrderItem onPath(GroupTerms group) {
        return group.transport() == GroupTerms.Transport.CIRCUITS
                ? new OrderItem(Kind.TRUNKS, group.module())
                : new OrderItem(Kind.CIRCUITS, OptionalInt.of(1));
    }

    public static OrderItem channels(GroupTerms group) {
        return new OrderItem(Kind.CHANNELS, group.module());
    }
}
