package org.trunkline.assured.internal.search;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.assured.internal.problem.DesignProblem;

/**
 * How much work a search may do. Unless there is a time limit, it follows from the size of the problem and from
 * {@code --effort}, so that the same input gives the same design.
 *
 * @param effort the time, in mean holding times, for which the certificate is expected to simulate a case. More allows a
 *     narrower margin, and so a cheaper design
 * @param pace the share of its usual steps that the descent takes
 * @param spareSteps steps of the formulas to spend on further starts, and as many on trimming
 * @param searches how often the search is made from one start, with other random numbers. Only the cheapest is certified
 * @param tableList the transit switches that each pair of a very large mesh gets under a routing table; 0 for all
 * @param isTiny whether every neighbour of a design can be tried
 * @param annealingSteps the moves that a tiny network is annealed for; 0 if it is not
 */
public record Budget(
        double effort, double pace, int spareSteps, int searches, int tableList, boolean isTiny, int annealingSteps) {
    /** A handful of switches. */
    private static final double TINY_WORK = 2e4;

    /** In erlangs for each trunk of a module. In a mesh of larger groups slopes do well, and annealing finds mostly the formulas' errors. */
    private static final double SMALL_GROUP = 11;

    /** From about 65 switches on. */
    private static final double VERY_LARGE_WORK = 8e7;

    /** Enough for a pair to find a free route nearly always, and a quarter of those of 100 switches. */
    private static final int TABLE_LIST = 24;

    /** About a second. More moves find a cheaper design now and then, mostly where links are full. */
    private static final double ANNEALING_WORK = 1e8;

    private static final int MOST_ANNEALING_STEPS = 40_000;

    private static final double LEAST_EFFORT = 250;
    private static final double LEAST_EFFORT_OVER_DAYS = 1000;
    private static final double MOST_EFFORT = 6000;

    /** Where links have capacities, a margin may decide whether a design fits. A few cases then share this, if that is more. */
    private static final double EFFORT_OF_FEW_CASES = 1.2e5;

    /** A network that offers so many calls in one holding time of all its cases gets this effort. */
    private static final double USUAL_CALLS = 4e5;

    private static final double USUAL_EFFORT = 900;

    /** Where a call tries only one alternate, groups share less, and each pays for a margin of its own. */
    private static final double STICKY_FACTOR = 8;

    private static final double WORK_AT_FULL_PACE = 1.6e6;

    private static final double SPARE_WORK = 3e8;
    private static final int MOST_SPARE_STEPS = 6000;

    /** With a handful of groups one trunk is a per cent of the cost, chance decides several, and a search is quick. */
    private static final double WORK_OF_ALL_SEARCHES = 3e4;

    private static final double CALLS_OF_ALL_SEARCHES = 2e8;
    private static final int MOST_SEARCHES = 4;

    /** Past these, even the least effort would take many hours, or the formulas more memory than a planner has. */
    private static final double MOST_CALLS = 4e8;

    private static final double MOST_RESULTS = 1e7;

    /** Takes a factor on the usual effort. A higher one adds no search, or the time would grow with its square. */
    public static Budget of(DesignProblem problem, double factor) {
        double work = work(problem);
        double effort = usualEffort(problem);
        double searches = Math.min(WORK_OF_ALL_SEARCHES / work, CALLS_OF_ALL_SEARCHES / (effort * calls(problem)));
        boolean variesByDay = problem.traffic().variation().isPresent();
        return new Budget(
                factor * (variesByDay ? Math.max(LEAST_EFFORT_OVER_DAYS, effort) : effort),
                problem.isMesh()
                        ? Math.max(0.5, Math.min(1, Math.pow(factor * WORK_AT_FULL_PACE / work, 0.5)))
                        : Math.min(1, factor),
                (int) Math.min(MOST_SPARE_STEPS, factor * routingFactor(problem) * SPARE_WORK / work),
                (int) Math.max(
                        1,
                        Math.min(1, factor)
                                * Math.min(
                                        !problem.isMesh()
                                                ? 1
                                                : hasCapacities(problem)
                                                                || problem.terms(0)
                                                                                .module()
                                                                        > 1
                                                        ? MOST_SEARCHES
                                                        : MOST_SEARCHES / 2,
                                        searches)),
                problem.isMesh() && work > VERY_LARGE_WORK ? TABLE_LIST : 0,
                work < TINY_WORK,
                work < TINY_WORK && (!problem.isMesh() || hasSmallGroups(problem))
                        ? (int) (Math.min(MOST_ANNEALING_STEPS, ANNEALING_WORK / work) * Math.sqrt(factor))
                        : 0);
    }

    /** Of one step of the formulas: cases times streams times routes, with a resource's own formula counted as 40 routes. */
    private static double work(DesignProblem problem) {
        return problem.cases().size()
                * (40.0 * problem.resources()
                        + (double) problem.streams()
                                * (problem.isMesh() ? problem.mesh().switches() : 10));
    }

    /** A smaller network than the usual one simulates as many calls, and a larger one a few more. */
    private static double usualEffort(DesignProblem problem) {
        double smaller = USUAL_CALLS / calls(problem);
        double effort = USUAL_EFFORT * routingFactor(problem) * Math.max(smaller, Math.pow(smaller, 0.8));
        return Math.max(
                LEAST_EFFORT,
                Math.min(
                        Math.max(
                                MOST_EFFORT,
                                hasCapacities(problem)
                                        ? EFFORT_OF_FEW_CASES / problem.cases().size()
                                        : 0),
                        effort));
    }

    private static boolean hasCapacities(DesignProblem problem) {
        return problem.network().scenario().links().stream()
                .anyMatch(link -> link.capacity().isPresent());
    }

    private static boolean hasSmallGroups(DesignProblem problem) {
        return IntStream.range(0, problem.streams())
                        .mapToDouble(pair ->
                                problem.peakErlangs(pair) / problem.terms(pair).module())
                        .average()
                        .orElse(0)
                <= SMALL_GROUP;
    }

    private static double routingFactor(DesignProblem problem) {
        return problem.selection() == CallRouting.Selection.STICKY ? STICKY_FACTOR : 1;
    }

    /** The calls that it takes to simulate every case for one holding time. */
    public static double calls(DesignProblem problem) {
        Map<Integer, Double> erlangs = new HashMap<>();
        return problem.cases().stream()
                .mapToDouble(in -> erlangs.computeIfAbsent(
                        in.load(), load -> problem.load(load).totalErlangs()))
                .sum();
    }

    public static boolean isTooLarge(DesignProblem problem) {
        return calls(problem) > MOST_CALLS || (double) problem.cases().size() * problem.streams() > MOST_RESULTS;
    }

    /** Whether the network is small enough for the refinements that save a few tenths of a per cent. */
    boolean isAmple() {
        return spareSteps >= 300;
    }

    /** For a share of the time that this budget would take. */
    public Budget shortened(double share) {
        return new Budget(
                Math.max(LEAST_EFFORT / 2, share * effort),
                Math.max(0.3, pace * Math.sqrt(share)),
                share < 0.5 ? 0 : spareSteps,
                1,
                tableList,
                isTiny && share >= 0.5,
                (int) (share * annealingSteps));
    }

    /** Whether it is a mesh whose search takes so long that something should be certified first. */
    public boolean isVeryLarge() {
        return tableList > 0;
    }

    Budget withPace(double other) {
        return new Budget(effort, other, spareSteps, searches, tableList, isTiny, annealingSteps);
    }
}
