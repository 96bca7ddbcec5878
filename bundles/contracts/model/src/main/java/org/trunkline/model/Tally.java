package org.trunkline.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Counts verdicts, one for each pair in each case. Those that are not judged are left out.
 *
 * @param worst where blocking is highest for its target; absent if nothing was judged
 */
public record Tally(int judged, int over, int inconclusive, Optional<Finding> worst) {

    /** One pair in one state and period. */
    public record Finding(Failure failure, String period, SimulatedPair pair, Optional<String> surge) {
        public Finding(Failure failure, String period, SimulatedPair pair) {
            this(failure, period, pair, Optional.empty());
        }
    }

    /** Tallies the hit pairs, or the others. */
    public static Tally of(List<SimulatedCase> cases, boolean hit) {
        return of(cases, pair -> pair.hit() == hit);
    }

    public static Tally of(List<SimulatedCase> cases, Predicate<SimulatedPair> counted) {
        int judged = 0;
        int over = 0;
        int inconclusive = 0;
        Finding worst = null;
        for (SimulatedCase each : cases) {
            for (SimulatedPair pair : each.pairs()) {
                if (!counted.test(pair) || !pair.verdict().isJudged()) {
                    continue;
                }
                judged++;
                over += pair.verdict() == SimulatedPair.Verdict.OVER ? 1 : 0;
                inconclusive += pair.verdict() == SimulatedPair.Verdict.INCONCLUSIVE ? 1 : 0;
                if (worst == null || strain(pair) > strain(worst.pair())) {
                    worst = new Finding(each.failure(), each.period(), pair, each.surge());
                }
            }
        }
        return new Tally(judged, over, inconclusive, Optional.ofNullable(worst));
    }

    private static double strain(SimulatedPair pair) {
        return pair.blocking().mean() / pair.target();
    }
}
