package org.trunkline.assured.internal.draft;

import org.trunkline.api.simulation.RouteList;

/** One change to a {@link Draft}. Arrays are never changed. */
public sealed interface Move {
    /** Gives a resource these counts of its supplies, beyond the existing ones. */
    record Buy(int resource, double[] counts) implements Move {}

    /** Sets a group's reservation against overflow in these classes of states. It may be {@link Draft#CLOSED}. */
    record Reserve(int resource, int[] scope, double units) implements Move {}

    /** Sets a resource's reservation against a class of calls, in every state. */
    record ReserveAgainst(int resource, int callClass, double units) implements Move {}

    /** Gives a stream a list in these classes of states, in the periods from one up to but excluding another. */
    record Route(int stream, int[] scope, int fromPeriod, int toPeriod, RouteList list) implements Move {}
}
