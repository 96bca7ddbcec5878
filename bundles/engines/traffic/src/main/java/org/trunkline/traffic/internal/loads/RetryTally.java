package org.trunkline.traffic.internal.loads;

import java.util.Optional;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;
import org.trunkline.api.traffic.CallOutcome;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.traffic.internal.calls.Call;

/**
 * Finds how often a refused attempt is repeated. Two numbers also meet again by chance, and how often they do after an answered
 * call is taken off.
 */
public final class RetryTally {
    /** Beyond this, numbers stand for switchboards and not for callers. */
    private static final double MOST_CHANCE = 0.3;

    private static final int FEWEST_REFUSALS = 20;

    private final Sample afterRefusal = new Sample();
    private final Sample afterAnswer = new Sample();
    private long refused;

    private static final class Sample {
        private int attempts;
        private int repeated;
        private double seconds;
        private double squaredSeconds;

        void add(Call call) {
            attempts++;
            if (call.isRepeated()) {
                double delay = call.repeatedAfterMillis() / 1000.0;
                repeated++;
                seconds += delay;
                squaredSeconds += delay * delay;
            }
        }

        double perAttempt(double sum) {
            return attempts == 0 ? 0 : sum / attempts;
        }

        double share() {
            return perAttempt(repeated);
        }
    }

    /**
     * How many first attempts are lost, for each refusal and for each refusal that nobody repeated. One of the two is 0.
     */
    record Losses(double perRefusal, double perUnrepeated) {

        double of(double refusals, double unrepeated) {
            return perRefusal * refusals + perUnrepeated * unrepeated;
        }
    }

    public void add(Call call) {
        boolean isRefused = call.outcome().isRefused();
        refused += isRefused ? 1 : 0;
        if (call.hasParties() && (isRefused || call.outcome() == CallOutcome.ANSWERED)) {
            (isRefused ? afterRefusal : afterAnswer).add(call);
        }
    }

    long refused() {
        return refused;
    }

    /** Whether the numbers tell callers apart. */
    boolean showsRetries() {
        return 2L * afterRefusal.attempts >= refused && afterAnswer.share() <= MOST_CHANCE;
    }

    /** As counted, if the records show retries. */
    Losses losses() {
        // Attempts without numbers count as unrepeated, and are given the share of the others.
        double unrepeated = (double) (refused - afterRefusal.repeated);
        return new Losses(0, unrepeated == 0 ? 1 : (1 - lessChance(afterRefusal.share())) * refused / unrepeated);
    }

    private double lessChance(double share) {
        return Math.max(0, 1 - (1 - share) / (1 - afterAnswer.share()));
    }

    public Optional<Measurement.Retries> estimate() {
        if (!showsRetries() || afterRefusal.attempts < FEWEST_REFUSALS) {
            return Optional.empty();
        }
        ConfidenceInterval share =
                IntervalUtils.getWilsonScoreInterval(afterRefusal.attempts, afterRefusal.repeated, 0.95);
        double probability = lessChance(afterRefusal.share());
        return Optional.of(new Measurement.Retries(
                new Measurement.Interval(
                        probability, lessChance(share.getLowerBound()), lessChance(share.getUpperBound())),
                delay(probability)));
    }

    private Measurement.Interval delay(double probability) {
        if (probability == 0) {
            return new Measurement.Interval(0, 0, 0);
        }
        double byChance = (1 - probability) * afterAnswer.perAttempt(afterAnswer.seconds);
        double mean = Math.max(0, afterRefusal.perAttempt(afterRefusal.seconds) - byChance) / probability;
        double observed = afterRefusal.seconds / afterRefusal.repeated;
        double variance = Math.max(0, afterRefusal.squaredSeconds / afterRefusal.repeated - observed * observed);
        double halfWidth =
                Statistics.Z * Math.sqrt(variance / afterRefusal.repeated) * afterRefusal.share() / probability;
        return new Measurement.Interval(mean, Math.max(0, mean - halfWidth), mean + halfWidth);
    }
}
