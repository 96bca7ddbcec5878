package org.trunkline.traffic.internal.calls;

import java.util.List;
import org.trunkline.api.traffic.Leg;
import org.trunkline.model.CallClass;
import org.trunkline.traffic.internal.records.RowAccount;

/** What is measured: the pairs of a scenario, some named trunks, or all calls as one group. */
public abstract sealed class Grouping permits NumberPlan, NamedTrunks, AllCalls {
    static final List<String> ONE_GROUP = List.of("A", "B");

    final TelephoneNumber number = new TelephoneNumber();

    /** The ids of the places between which calls are counted. */
    public List<String> ends() {
        return ONE_GROUP;
    }

    /** The ids of the classes of calls, least urgent first. */
    public List<String> classes() {
        return List.of(CallClass.ORDINARY);
    }

    /** Whether its ends are made up, and so can have no gaps of their own. */
    public boolean isOneGroup() {
        return true;
    }

    /** Sets the call's ends, its channels and the hash of its numbers. */
    abstract void locate(Leg leg, Call call);

    /** Whether a call that has this leg alone makes just this attempt. */
    boolean isAttempt(Call leg) {
        return true;
    }

    /** Adds the attempts that one call made, and at least one. Its legs are in the order of their starts, and are used up. */
    abstract void addAttempts(List<Call> legs, List<Call> attempts);

    /** Settles the ends of an attempt once all its records are joined. */
    void settle(Call attempt) {}

    /** Why an attempt that does not join two ends is left out. */
    public abstract String omission(Call attempt, RowAccount account);

    /** What the user should know of the calls that were left out or placed, once all are counted. */
    public List<String> warnings(RowAccount account) {
        return List.of();
    }
}
