package org.trunkline.toolkit.loss;

import org.trunkline.api.simulation.RouteList;

/**
 * The products over a route's resources that the fixed point and its implied costs are made of. Resources are taken as
 * independent, and nothing is divided, since a resource may never be open. Routes of two resources, as in a mesh, have loops of
 * their own, which are about three times as fast.
 */
final class RouteProducts {
    private RouteProducts() {}

    /** Fills {@code routeOpen} with the share of time in which each alternate is open. */
    static void open(RouteList list, double[] open, double[] routeOpen) {
        int[] held = list.alternates();
        int width = list.width();
        if (width == 2) {
            for (int route = 0; route < held.length / 2; route++) {
                routeOpen[route] = open[held[2 * route]] * open[held[2 * route + 1]];
            }
            return;
        }
        for (int route = 0, from = 0; from < held.length; route++, from += width) {
            double product = 1;
            for (int at = from; at < from + width; at++) {
                product *= open[held[at]];
            }
            routeOpen[route] = product;
        }
    }

    /** Offers each alternate its share of a flow. */
    static void offer(RouteList list, double flow, double[] shares, double[] open, double[] offered) {
        int[] held = list.alternates();
        int width = list.width();
        if (width == 2) {
            for (int route = 0; route < held.length / 2; route++) {
                double erlangs = flow * shares[route];
                offered[held[2 * route]] += erlangs * open[held[2 * route + 1]];
                offered[held[2 * route + 1]] += erlangs * open[held[2 * route]];
            }
            return;
        }
        for (int route = 0, from = 0; from < held.length; route++, from += width) {
            offer(held, from, from + width, flow * shares[route], open, offered);
        }
    }

    /** Offers a load to each resource of one route, thinned by the others. */
    static void offer(int[] held, int from, int to, double erlangs, double[] open, double[] offered) {
        double before = erlangs;
        for (int at = from; at < to; at++) {
            double thinned = before;
            for (int later = at + 1; later < to; later++) {
                thinned *= open[held[later]];
            }
            offered[held[at]] += thinned;
            before *= open[held[at]];
        }
    }

    /** Fills {@code prices} with the cost of offering an erlang to each alternate. */
    static void price(RouteList list, double[] open, double[] perErlang, double[] prices) {
        int[] held = list.alternates();
        int width = list.width();
        if (width == 2) {
            for (int route = 0; route < held.length / 2; route++) {
                int one = held[2 * route];
                int other = held[2 * route + 1];
                prices[route] = perErlang[one] * open[other] + perErlang[other] * open[one];
            }
            return;
        }
        for (int route = 0, from = 0; from < held.length; route++, from += width) {
            prices[route] = price(held, from, from + width, open, perErlang);
        }
    }

    static double price(int[] held, int from, int to, double[] open, double[] perErlang) {
        double product = 1;
        double price = 0;
        for (int at = from; at < to; at++) {
            price = price * open[held[at]] + product * perErlang[held[at]];
            product *= open[held[at]];
        }
        return price;
    }

    /**
     * Adds to {@code perOpen} the derivatives of a stream's cost by the open shares of its alternates' resources.
     *
     * @param flow the erlangs of which each route is offered its share
     */
    static void differentiate(
            RouteList list, double flow, RouteShares shares, double[] open, double[] perErlang, double[] perOpen) {
        int[] held = list.alternates();
        int width = list.width();
        double[] perRouteOpen = shares.costPerOpen;
        double[] offered = shares.offered;
        if (width == 2) {
            for (int route = 0; route < held.length / 2; route++) {
                int one = held[2 * route];
                int other = held[2 * route + 1];
                double erlangs = flow * offered[route];
                perOpen[one] += perRouteOpen[route] * open[other] + erlangs * perErlang[other];
                perOpen[other] += perRouteOpen[route] * open[one] + erlangs * perErlang[one];
            }
            return;
        }
        for (int route = 0, from = 0; from < held.length; route++, from += width) {
            differentiate(
                    held, from, from + width, perRouteOpen[route], flow * offered[route], open, perErlang, perOpen);
        }
    }

    /** The same for one route, given the cost's derivative by that route's open share, and the erlangs offered to it. */
    static void differentiate(
            int[] held,
            int from,
            int to,
            double perRouteOpen,
            double erlangs,
            double[] open,
            double[] perErlang,
            double[] perOpen) {
        double cost = perRouteOpen;
        double flow = erlangs;
        for (int at = from; at < to; at++) {
            double whole = cost;
            double thinned = flow;
            for (int later = at + 1; later < to; later++) {
                whole = whole * open[held[later]] + thinned * perErlang[held[later]];
                thinned *= open[held[later]];
            }
            perOpen[held[at]] += whole;
            cost = cost * open[held[at]] + flow * perErlang[held[at]];
            flow *= open[held[at]];
        }
    }
}
