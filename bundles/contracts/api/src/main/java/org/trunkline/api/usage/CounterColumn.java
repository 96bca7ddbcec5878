package org.trunkline.api.usage;

import java.util.Locale;

/** What a column of trunk-group counters, or of an inventory of groups, may hold. */
public enum CounterColumn {
    GROUP,
    /** The switch that wrote the row. */
    SWITCH,
    /** The group's A end. Without a column {@link #SWITCH}, it is taken to have written the row. */
    FROM,
    /** Its Z end. */
    TO,
    DATE,
    /** Of the interval: a time of day, or a date with one. */
    START,
    END,
    /** The seconds for which the system had run when the interval ended. */
    UPTIME,
    /** The length of the interval. */
    MINUTES,
    /** Whether the switch vouches for the interval. */
    VALID,
    /** With those that are {@link #OUT_OF_SERVICE}. */
    TRUNKS,
    OUT_OF_SERVICE,
    /** The trunks that are ordered together. */
    MODULE,
    /** Two-way, outgoing or incoming. */
    DIRECTION,
    /** Final or high-usage. */
    KIND,
    /** Carried load, both ways. */
    USAGE,
    IN_USAGE,
    OUT_USAGE,
    /** The peg count: outgoing attempts, with those that overflowed. */
    ATTEMPTS,
    /** Calls that held a trunk, both ways, and so without the overflow. */
    SEIZURES,
    /** Incoming seizures. */
    INCOMING,
    /** Outgoing attempts that found no trunk. */
    OVERFLOW;

    /** As users write it, such as {@code out-of-service}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
