package org.trunkline.toolkit.loss;

import java.util.Arrays;
import org.trunkline.api.simulation.CallRouting;

/**
 * How one stream's overflow spreads over its alternate routes, and how much of it is lost. Routes are first taken as
 * independent. They are not: they are busy together, and a routing table is out of date. So the loss {@code P} becomes
 * {@code (1 + strength * -ln(P) / shape) ^ -shape}, as if a gamma factor acted on all routes alike. The form and
 * its constants are our own, fitted to simulations of meshes of 7 to 50 switches. They are a first guess, which
 * {@link FixedPoint#match} corrects. Each evaluation overwrites the fields.
 */
final class RouteShares {
    private static final double MOST_OPEN = 1 - 1e-9;
    private static final double LEAST = 1e-200;
    private static final int NONE = -1;

    /** For each route, the share of time in which it is open. The caller fills it. */
    double[] open;

    /** For each route, the share of the overflow that is offered to it. */
    double[] offered;

    /** The derivative of the cost by {@link #open}. */
    double[] costPerOpen;

    /** The share of the overflow that is lost. */
    double lost;

    /** {@code -ln(P)}. */
    double exponent;

    private final CallRouting.Selection selection;

    /** The shape is 2 to this power. */
    private final int squarings;

    private final double shape;
    private int routes;
    private double independentLoss;
    private double lostPerIndependent;
    private double carriedRatio;
    private double sum;
    /** The route that {@link #lost} is limited by, if any. */
    private int limiting;

    private double limitFactor;

    RouteShares(CallRouting.Selection selection, int mostRoutes) {
        this.selection = selection;
        open = new double[mostRoutes];
        offered = new double[mostRoutes];
        costPerOpen = new double[mostRoutes];
        // Fitted to simulations: the more routes there are to choose from, the less a further one helps.
        boolean many = mostRoutes > 12 && selection == CallRouting.Selection.LEAST_LOADED;
        squarings = mostRoutes <= 2 || selection == CallRouting.Selection.STICKY ? 5 : many ? 2 : 3;
        shape = 1 << squarings;
    }

    void makeRoomFor(int count) {
        if (count > open.length) {
            open = new double[count];
            offered = new double[count];
            costPerOpen = new double[count];
        }
    }

    /** What simulation shows of a routing on meshed networks, where nothing is known of the network at hand. */
    static double usualStrength(CallRouting.Selection selection, int routes) {
        return selection == CallRouting.Selection.LEAST_LOADED
                ? Math.min(1, 1.25 * Math.pow(2.0 / Math.max(1, routes), 0.2))
                : 1;
    }

    /** The strength at which routes with this exponent lose this share. */
    double strengthFor(double ofExponent, double loss) {
        return shape * (Math.pow(loss, -1 / shape) - 1) / ofExponent;
    }

    void evaluate(int count, double strength) {
        routes = count;
        limiting = NONE;
        double loss = 1;
        double total = 0;
        switch (selection) {
            case LEAST_LOADED -> {
                for (int route = 0; route < count; route++) {
                    loss *= 1 - MOST_OPEN * open[route];
                    total += open[route];
                }
                double each = total > 1e-9 ? (1 - loss) / total : 1;
                for (int route = 0; route < count; route++) {
                    offered[route] = each;
                }
            }
            case IN_ORDER -> {
                for (int route = 0; route < count; route++) {
                    offered[route] = loss;
                    loss *= 1 - MOST_OPEN * open[route];
                }
            }
            case STICKY -> {
                // Every route is left after one lost call, so it is offered calls in inverse proportion to its loss.
                for (int route = 0; route < count; route++) {
                    offered[route] = 1 / (1 - MOST_OPEN * open[route]);
                    total += offered[route];
                }
                for (int route = 0; route < count; route++) {
                    offered[route] /= total;
                }
                loss = count == 0 ? 1 : count / total;
            }
        }
        sum = total;
        independentLoss = Math.max(LEAST, loss);
        exponent = -Math.log(independentLoss);
        double base = 1 / (1 + strength * exponent / shape);
        lost = base;
        for (int squaring = 0; squaring < squarings; squaring++) {
            lost *= lost;
        }
        lostPerIndependent = strength * lost * base / independentLoss;
        carriedRatio = exponent < 1e-6 ? strength : (1 - lost) / (1 - independentLoss);
    }

    /**
     * After an evaluation of routes in order: however they are related, no more is lost than on the best alone. The fitted form passes
     * that manyfold under 0.1%, where urgent calls have their targets and runs are too short to correct it.
     *
     * @param factor on that route's loss, for the error of its own estimate
     */
    void limitByBestRoute(double factor) {
        limitFactor = factor;
        for (int route = 0; route < routes; route++) {
            double most = factor * (1 - MOST_OPEN * open[route]);
            if (most < lost) {
                lost = most;
                limiting = route;
                lostPerIndependent = 0;
                carriedRatio = (1 - lost) / (1 - independentLoss);
            }
        }
    }

    /**
     * After an evaluation: the routes carry these shares of all the stream's calls instead, or less. The loss found so far is the
     * least, since routes that share nothing are still busy together.
     */
    void carry(double[] carried, double overflow) {
        double total = Arrays.stream(carried).sum() / overflow;
        lost = Math.max(lost, 1 - total);
        carriedRatio = total > 0 ? (1 - lost) / total : 1;
        for (int route = 0; route < routes; route++) {
            offered[route] = open[route] > 0 ? carried[route] / overflow / open[route] : offered[route];
        }
    }

    /** The least factor on the best route's loss that allows this loss. */
    double factorFor(double loss) {
        return loss / (1 - MOST_OPEN * Arrays.stream(open, 0, routes).max().orElse(0));
    }

    /** The factor on every share in {@link #offered} that makes the routes carry just what is not lost. */
    double carriedRatio() {
        return carriedRatio;
    }

    /**
     * Fills {@link #costPerOpen}, and returns the cost of the overflow offered to the routes, for each erlang of it.
     *
     * @param prices the cost of offering an erlang to each route
     * @param costPerLoss the derivative of the pair's own cost by {@link #lost}
     */
    double differentiate(double[] prices, double overflowErlangs, double costPerLoss) {
        double price = 0;
        for (int route = 0; route < routes; route++) {
            price += offered[route] * prices[route];
        }
        double flow = overflowErlangs * carriedRatio;
        double ratioPerLoss = exponent < 1e-6 ? 0 : (carriedRatio - lostPerIndependent) / (1 - independentLoss);
        double perLoss = costPerLoss * lostPerIndependent + overflowErlangs * price * ratioPerLoss;
        switch (selection) {
            case LEAST_LOADED -> {
                boolean closed = exponent < 1e-6;
                double perSum = closed ? 0 : -flow * price / sum;
                double perProduct =
                        independentLoss * (closed ? perLoss : perLoss - flow * price / (1 - independentLoss));
                for (int route = 0; route < routes; route++) {
                    costPerOpen[route] = perSum - perProduct / (1 - MOST_OPEN * open[route]);
                }
            }
            case IN_ORDER -> {
                for (int route = routes - 1; route >= 0; route--) {
                    costPerOpen[route] = -offered[route] * perLoss;
                    perLoss = perLoss * (1 - MOST_OPEN * open[route]) + flow * prices[route];
                }
                if (limiting != NONE) {
                    costPerOpen[limiting] -=
                            limitFactor * (costPerLoss - overflowErlangs * price / (1 - independentLoss));
                }
            }
            case STICKY -> {
                for (int route = 0; route < routes; route++) {
                    costPerOpen[route] = offered[route]
                            * offered[route]
                            * sum
                            * (flow * (prices[route] - price) - independentLoss * perLoss);
                }
            }
        }
        return carriedRatio * price;
    }
}
