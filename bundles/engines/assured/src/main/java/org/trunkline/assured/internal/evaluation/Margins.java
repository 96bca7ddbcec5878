package org.trunkline.assured.internal.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.assured.internal.certificate.Observation;
import org.trunkline.assured.internal.problem.DesignProblem;

/**
 * How far under its target each stream must stay for a certificate of a given length to show it. That depends on the size of the
 * bursts in which its calls are lost, which is learnt from the runs. The constants trade trunks for repeated certificates, and were
 * chosen on janos-us-10 and geant-22.
 */
public final class Margins {
    /** The margin in standard errors: the interval's half-width, and some to spare for the search's own errors. */
    private static final double ERRORS = 4;

    private static final double ERRORS_TO_PASS = 2.8;

    /** The share of its margin that a stream may use up in a finished design. */
    private static final double TOLERANCE = 0.4;

    /**
     * Past so many streams that lose calls apart from each other, the runs that correct the formulas are short, and some of the many
     * results would always lie too close to their targets. Wider margins then cost less than certifying again.
     */
    private static final int MANY_STREAMS = 150;

    private static final double ERRORS_PER_LOG_OF_STREAMS = 1.9;
    private static final double TOLERANCE_AMONG_MANY = 0.15;

    /** However short the runs, a stream is not held to less than this share of its target. */
    private static final double LEAST_AIM = 0.25;

    /** The usual size of a burst counts as much as this many seen. */
    private static final double PRIOR_BURSTS = 20;

    private final DesignProblem problem;
    private final double marginInErrors;

    /** Sums over the runs, each weighted by its length, for streams that are not hit and for those that are. */
    private final double[][] lostTime;

    private final double[][] variance;

    /**
     * One stream in one case.
     *
     * @param spell as {@link Observation#spell} gives it
     */
    record Subject(int stream, boolean hit, double target, double spell) {}

    Margins(DesignProblem problem) {
        this.problem = problem;
        // Streams that share a group lose their calls together.
        long apart = Math.min(
                problem.numbers().groups(),
                IntStream.range(0, problem.streams())
                        .filter(stream -> problem.peakErlangs(stream) > 0)
                        .count());
        marginInErrors = ERRORS + ERRORS_PER_LOG_OF_STREAMS * Math.log(Math.max(1, (double) apart / MANY_STREAMS));
        lostTime = new double[2][problem.streams()];
        variance = new double[2][problem.streams()];
    }

    public boolean amongMany() {
        return marginInErrors > ERRORS;
    }

    /** Lets earlier runs count for less, since the design has changed. */
    void fade(double kept) {
        for (double[] sums : List.of(lostTime[0], lostTime[1], variance[0], variance[1])) {
            Arrays.setAll(sums, stream -> kept * sums[stream]);
        }
    }

    void learn(int stream, boolean hit, SteadyStateSimulator.Measurement measured) {
        double length = measured.holdingTimes();
        lostTime[hit ? 1 : 0][stream] += length * measured.blocking()[stream];
        variance[hit ? 1 : 0][stream] += length * length * measured.variance()[stream];
    }

    /** The variance of the time for which a stream is blocked, divided by that time. The prior is our fit to single groups at 1% to 5%. */
    double burst(int stream, boolean hit) {
        double erlangs = problem.pooledErlangs(stream);
        double usual = (2 + Math.sqrt(erlangs) / 2) / (erlangs + 8);
        double priorTime = PRIOR_BURSTS * usual;
        return (variance[hit ? 1 : 0][stream] + priorTime * usual) / (lostTime[hit ? 1 : 0][stream] + priorTime);
    }

    /** The blocking to stay under, where the certificate is to take about so many holding times. */
    double aim(Subject of, double holdingTimes) {
        double errors = marginInErrors * Math.sqrt(burst(of, holdingTimes) / of.target() / holdingTimes);
        return of.target() * Math.max(LEAST_AIM, 1 - errors / (1 + errors / 4));
    }

    /** The holding times after which a certificate would most likely show that this blocking is under the target. */
    double holdingTimes(Subject of, double effort, double blocking) {
        return burst(of, effort / 2)
                * of.target()
                * Math.pow(ERRORS_TO_PASS / Math.max(1e-9 * of.target(), of.target() - blocking), 2);
    }

    /** Those that it takes even at the lowest aim. For a very strict target they are far more than the usual effort. */
    double fewestHoldingTimes(Subject of) {
        return holdingTimes(of, 0, LEAST_AIM * of.target());
    }

    private double burst(Subject of, double holdingTimes) {
        double least = Observation.leastBurst(
                of.spell(), problem.traffic().variation().isPresent(), of.target(), holdingTimes);
        return Math.max(burst(of.stream(), of.hit()), least * (1 - of.target()) * (1 - of.target()));
    }

    /** The most blocking that a finished design may have. */
    double tolerated(double aim, double target) {
        return aim + (amongMany() || !problem.isMesh() ? TOLERANCE_AMONG_MANY : TOLERANCE) * (target - aim);
    }
}
