package org.trunkline.assured.internal.evaluation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.draft.Supplies;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.model.TrafficSettings;

/** The scales of the price on each stream's blocking, which depend on the problem alone. Immutable. */
final class PenaltyScales {
    /** The price changes by a factor of e over this many standard deviations of a group's load, in trunks. */
    private static final double WIDTH = 0.15;

    /** The least and the most that a standard deviation of the load, in trunks, is taken to change the logarithm of blocking. */
    private static final double LEAST_SENSITIVITY = 0.15;

    private static final double MOST_SENSITIVITY = 3;

    /** The least that a stream's multipliers add up to, in its price scale. A higher floor steadies the search, but buys idle trunks. */
    private static final double FLOOR = 4;

    /** The streams of janos-us-10, on which the floor was chosen. */
    private static final double USUAL_STREAMS = 45;

    /** The most that a multiplier reaches, in its stream's price scale for each unit of a module. */
    private static final double CEILING = 1e3;

    /** Outside a mesh, a tiny stream may have to pay for trunks on several large groups. */
    private static final double CEILING_OUTSIDE_MESH = 1e6;

    private final DesignProblem problem;
    private final double[] scales;
    private final double floor;
    private final double ceiling;

    /** By the normal target or that of a failure, period and stream. */
    private final double[][][] widths;

    private final int[][][] trunksAlone;

    PenaltyScales(Supplies supplies) {
        problem = supplies.problem();
        // The floors of all streams press on the same trunks, so the more streams there are, the lower each must be.
        floor = FLOOR * Math.min(1, Math.pow(USUAL_STREAMS / problem.streams(), 0.8));
        ceiling = (problem.isMesh() ? CEILING : CEILING_OUTSIDE_MESH) * supplies.largestModule();
        scales = IntStream.range(0, problem.streams())
                .mapToDouble(stream -> price(stream, supplies) * WIDTH * Math.sqrt(30 + problem.peakErlangs(stream)))
                .toArray();
        widths = new double[2][problem.periods()][problem.streams()];
        trunksAlone = new int[2][problem.periods()][problem.streams()];
        for (int weaker = 0; weaker < 2; weaker++) {
            for (int period = 0; period < problem.periods(); period++) {
                for (int stream = 0; stream < problem.streams(); stream++) {
                    double erlangs = problem.isMesh() ? problem.erlangs(stream, period) : problem.pooledErlangs(stream);
                    double target = problem.gos(stream, period).target(weaker > 0);
                    trunksAlone[weaker][period][stream] = problem.alone().trunks(erlangs, target);
                    widths[weaker][period][stream] = width(erlangs, target, trunksAlone[weaker][period][stream]);
                }
            }
        }
    }

    private double price(int stream, Supplies supplies) {
        if (problem.isMesh()) {
            return supplies.price(stream);
        }
        return supplies.routes().possible(stream).length == 0
                ? 0
                : Math.max(
                        1e-3 * supplies.highPrice(),
                        Arrays.stream(supplies.routes().resources(stream, 0))
                                .mapToDouble(supplies::price)
                                .max()
                                .orElse(0));
    }

    /** One more trunk divides Erlang B by about (trunks + 1) / erlangs + blocking. Repeated attempts take up part of that. */
    private double width(double erlangs, double target, int trunks) {
        double retry = problem.traffic()
                .retry()
                .map(TrafficSettings.Retry::probability)
                .orElse(0.0);
        int plain = retry == 0
                ? trunks
                : (int) Math.min(trunks, erlangs * (1 - target) + 2 * Math.sqrt(erlangs) * Math.pow(1 - target, 8) + 1);
        double step = Math.log((plain + 1) / erlangs + target) * (1 - retry * Math.sqrt(target));
        return WIDTH * Math.max(LEAST_SENSITIVITY, Math.min(MOST_SENSITIVITY, step * Math.max(1, Math.sqrt(erlangs))));
    }

    /** The change in the logarithm of blocking over which its price changes by a factor of e. */
    double width(int stream, int period, boolean failureTarget) {
        return widths[failureTarget ? 1 : 0][period][stream];
    }

    /** In a mesh, those with which the pair meets its target by itself. */
    int trunksAlone(int pair, int period, boolean hit) {
        return trunksAlone[hit ? 1 : 0][period][pair];
    }

    /** About the price of as many trunks as change the price of the stream's blocking by a factor of e. */
    double scale(int stream) {
        return scales[stream];
    }

    /** A multiplier never falls so far that it could not soon rise again, nor rises without end where no design meets an aim. */
    double withinLimits(int stream, double multiplier, int cases) {
        double least = floor * scales[stream] / cases;
        double most = ceiling * scales[stream];
        return multiplier < least ? least : multiplier > most ? most : multiplier;
    }
}
