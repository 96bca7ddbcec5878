package org.trunkline.simulation.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.trunkline.api.format.Value;
import org.trunkline.model.CallClass;
import org.trunkline.model.Estimate;
import org.trunkline.model.SimulatedPair;
import org.trunkline.model.Tally;

/** Simulated figures as documents and tables hold them. */
final class Figures {
    static final Value BLANK = new Value.Nothing("");

    /** More than any interval justifies. */
    private static final MathContext DIGITS = new MathContext(6);

    private Figures() {}

    static Value rounded(double number) {
        return Value.of(new BigDecimal(number, DIGITS).doubleValue());
    }

    static Value describe(Estimate estimate) {
        return Value.object()
                .put("mean", rounded(estimate.mean()))
                .put("halfWidth", rounded(estimate.halfWidth()))
                .build();
    }

    static Value describe(Tally tally) {
        Value.Builder entry = Value.object()
                .put("judged", tally.judged())
                .put("over", tally.over())
                .put("inconclusive", tally.inconclusive());
        tally.worst().ifPresent(worst -> entry.put("worst", describe(worst)));
        return entry.build();
    }

    private static Value describe(Tally.Finding finding) {
        Value.Builder entry =
                Value.object().put("failure", finding.failure().id()).put("period", finding.period());
        finding.surge().ifPresent(surge -> entry.put("surge", surge));
        return withClass(entry.put(finding.pair().pair()), finding.pair())
                .put("target", finding.pair().target())
                .put("blocking", describe(finding.pair().blocking()))
                .build();
    }

    /** Ordinary calls go without saying. */
    static Value.Builder withClass(Value.Builder entry, SimulatedPair pair) {
        return pair.callClass().equals(CallClass.ORDINARY) ? entry : entry.put("class", pair.callClass());
    }
}
