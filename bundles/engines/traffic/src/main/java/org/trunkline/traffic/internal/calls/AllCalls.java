package org.trunkline.traffic.internal.calls;

import java.util.List;
import org.trunkline.api.traffic.Leg;
import org.trunkline.traffic.internal.records.RowAccount;

/** Measures all calls as one group, each from its first seizure to its last release. */
public final class AllCalls extends Grouping {

    @Override
    void locate(Leg leg, Call call) {
        call.from = 0;
        call.to = 1;
        call.parties = TelephoneNumber.parties(number.read(leg.caller()), number.read(leg.called()));
    }

    @Override
    void addAttempts(List<Call> legs, List<Call> attempts) {
        PairAttempts.add(legs, attempts, this);
    }

    @Override
    public String omission(Call attempt, RowAccount account) {
        throw new IllegalStateException("Every call is on the one group");
    }
}
