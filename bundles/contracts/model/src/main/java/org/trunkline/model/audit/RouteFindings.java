package org.trunkline.model.audit;

import java.util.List;

/**
 * What an audit finds by following the routes of calls, and not the fibre alone.
 *
 * @param judgesSinglePoints whether the audit's single points are those of the routes that the scenario allows, as they are
 *     unless any two switches may have a group on fibre
 * @param designPoints the failures in which the design leaves a demand without a route though another design could give it one,
 *     with all that it then loses, worst first
 * @param unrouted the names of the demands that the design gives no route even in the intact network
 * @param emergencyRoutes for each demand of a class other than the ordinary one, if there is a design
 */
public record RouteFindings(
        boolean judgesSinglePoints,
        List<SinglePoint> designPoints,
        List<String> unrouted,
        List<EmergencyRoutes> emergencyRoutes) {
    public static final RouteFindings NONE = new RouteFindings(false, List.of(), List.of(), List.of());

    public RouteFindings {
        designPoints = List.copyOf(designPoints);
        unrouted = List.copyOf(unrouted);
        emergencyRoutes = List.copyOf(emergencyRoutes);
    }
}
