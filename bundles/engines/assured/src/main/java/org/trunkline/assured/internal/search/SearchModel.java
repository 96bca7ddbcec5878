package org.trunkline.assured.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.api.simulation.CallNetwork;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.toolkit.calls.WorkerPool;

/**
 * A design under search, whole or not, with the formulas of all its cases. The paths in play and the classes of states are
 * fixed; {@link #regrouped} makes a model for others. The search's steps change the arrays directly.
 */
final class SearchModel {
    private static final Logger LOG = LoggerFactory.getLogger(SearchModel.class);

    /** The least that a pair's multipliers add up to, in its price scale. A higher floor steadies the search, but buys idle trunks. */
    private static final double FLOOR = 4;

    /** A reservation that keeps a group for its own calls, whatever its size. */
    static final double CLOSED = Double.POSITIVE_INFINITY;

    /** Fewer circuits than this on a path do not make its pair hit. */
    static final double TRACE = 0.3;

    private static final int SLACK_TURNS = 5;

    final DesignProblem problem;
    final PathChoices paths;
    final StateClasses classes;
    final Margins margins;
    final WorkerPool workers;

    /** By group and path: the circuits beyond the existing ones, and whether their number may change. */
    final double[][] added;

    final boolean[][] inPlay;

    /** By class and group. */
    final double[][] trunks;

    final double[][] reserved;
    final boolean[][] hit;

    /** By class, period and pair. A list is replaced, never changed. */
    final int[][][][] transits;

    final DefaultControls defaults;
    final List<CaseModel> cases = new ArrayList<>();

    /** For each pair, about the price of as many trunks as change the price of its blocking by a factor of e. */
    private final double[] priceScale;

    private final double floor;

    /** A model of these circuits, with every path in play and the default controls. */
    SearchModel(PathChoices paths, double[][] circuits, DefaultControls defaults, WorkerPool workers, double effort) {
        this(paths, circuits, true, defaults, new Margins(paths.problem), workers);
        for (int number = 0; number < classes.size(); number++) {
            for (int pair = 0; pair < problem.pairs(); pair++) {
                setDefaultControls(number, pair);
            }
        }
        for (CaseModel each : cases) {
            each.effort = effort;
            Arrays.setAll(each.multipliers, pair -> priceScale[pair] / cases.size());
        }
        start();
    }

    private SearchModel(
            PathChoices paths,
            double[][] circuits,
            boolean allPaths,
            DefaultControls defaults,
            Margins margins,
            WorkerPool workers) {
        this.paths = paths;
        this.defaults = defaults;
        this.margins = margins;
        this.workers = workers;
        problem = paths.problem;
        int pairs = problem.pairs();
        // The floors of all pairs press on the same trunks, so the more pairs there are, the lower each must be.
        floor = FLOOR * Math.min(1, Math.pow(45.0 / pairs, 0.8));
        added = new double[pairs][];
        inPlay = new boolean[pairs][];
        boolean[][] inUse = new boolean[pairs][];
        for (int group = 0; group < pairs; group++) {
            added[group] = circuits[group].clone();
            inPlay[group] = new boolean[added[group].length];
            inUse[group] = new boolean[added[group].length];
            for (int path = 0; path < added[group].length; path++) {
                inUse[group][path] = added[group][path] + paths.of(group)[path].existing() >= TRACE;
                inPlay[group][path] = allPaths || inUse[group][path];
                added[group][path] = inPlay[group][path] ? added[group][path] : 0;
            }
        }
        classes = new StateClasses(paths, inPlay, inUse);
        trunks = new double[classes.size()][pairs];
        reserved = new double[classes.size()][pairs];
        hit = new boolean[classes.size()][pairs];
        transits = new int[classes.size()][problem.periods()][pairs][];
        priceScale = IntStream.range(0, pairs)
                .mapToDouble(pair -> defaults.price(pair) * CaseModel.WIDTH * Math.sqrt(30 + problem.peakErlangs(pair)))
                .toArray();
        IntStream.range(0, pairs).forEach(group -> countTrunks(group, false));
        for (int number = 0; number < classes.size(); number++) {
            for (int period = 0; period < problem.periods(); period++) {
                cases.add(new CaseModel(this, number, period));
            }
        }
    }

    /** A copy in which all paths are in play, or just those in use. It shares nothing that changes but the margins. */
    SearchModel regrouped(boolean allPaths) {
        SearchModel copy = new SearchModel(paths, added, allPaths, defaults, margins, workers);
        for (CaseModel each : copy.cases) {
            List<Integer> states = copy.classes.states(each.stateClass);
            CaseModel from = in(classes.of(states.get(0)), each.period);
            each.point.resumeFrom(from.point);
            System.arraycopy(from.tightening, 0, each.tightening, 0, each.tightening.length);
            System.arraycopy(from.evidence, 0, each.evidence, 0, each.evidence.length);
            for (int state : states) {
                CaseModel part = in(classes.of(state), each.period);
                double share = 1.0 / classes.states(part.stateClass).size();
                Arrays.setAll(each.multipliers, pair -> each.multipliers[pair] + share * part.multipliers[pair]);
                each.effort = Math.max(each.effort, part.effort);
            }
        }
        for (int group = 0; group < problem.pairs(); group++) {
            for (int[] scope : copy.classes.scopes(group)) {
                int from = classes.of(copy.classes.firstState(scope[0]));
                if (hit[from][group] && !copy.hit[scope[0]][group]) {
                    from = 0;
                }
                for (int number : scope) {
                    copy.reserved[number][group] = reserved[from][group];
                    for (int period = 0; period < problem.periods(); period++) {
                        copy.transits[number][period][group] = transits[from][period][group];
                    }
                }
            }
        }
        copy.start();
        return copy;
    }

    private void start() {
        setAims();
        for (int iteration = 0; iteration < 5; iteration++) {
            iterate(cases, 0, 0);
        }
    }

    private void setDefaultControls(int number, int pair) {
        boolean alone = hit[number][pair] && defaults.keepsOffAlternates(pair, trunks[number][pair]);
        reserved[number][pair] = alone ? CLOSED : Math.rint(defaults.reservation(pair));
        for (int period = 0; period < problem.periods(); period++) {
            transits[number][period][pair] = alone ? DefaultControls.NO_TRANSITS : defaults.transits(pair);
        }
    }

    CaseModel in(int stateClass, int period) {
        return cases.get(stateClass * problem.periods() + period);
    }

    int classesHitting(int group) {
        int count = 0;
        for (boolean[] groups : hit) {
            count += groups[group] ? 1 : 0;
        }
        return count;
    }

    boolean isClosed(int stateClass, int group) {
        return reserved[stateClass][group] == CLOSED;
    }

    /** A multiplier never falls so far that it could not soon rise again, nor rises without end where no design meets an aim. */
    double withinLimits(int pair, double multiplier) {
        return Math.max(
                floor * priceScale[pair] / cases.size(), Math.min(1e3 * paths.module * priceScale[pair], multiplier));
    }

    /** Works out the group's trunks in every class, and who is hit, after its circuits have changed. */
    void countTrunks(int group) {
        countTrunks(group, true);
    }

    private void countTrunks(int group, boolean started) {
        double[] lost = new double[classes.size()];
        double total = 0;
        for (int path = 0; path < added[group].length; path++) {
            double count = added[group][path] + paths.of(group)[path].existing();
            total += count;
            if (count > 0) {
                for (int number : classes.cutting(group, path)) {
                    lost[number] += count;
                }
            }
        }
        for (int number = 0; number < lost.length; number++) {
            trunks[number][group] = Math.max(0, total - lost[number]);
            boolean now = lost[number] >= TRACE;
            boolean changed = now != hit[number][group];
            hit[number][group] = now;
            if (changed && started) {
                if (!now) {
                    reserved[number][group] = reserved[0][group];
                    for (int period = 0; period < problem.periods(); period++) {
                        transits[number][period][group] = transits[0][period][group];
                    }
                }
                setAim(number, group);
            }
        }
    }

    void setAim(int stateClass, int pair) {
        for (int period = 0; period < problem.periods(); period++) {
            in(stateClass, period).setAim(pair);
        }
    }

    void setAims() {
        workers.forEach(cases.size(), index -> cases.get(index).setAims());
    }

    /** One step of these cases. With a falling rate of 0, only the multipliers of pairs that miss their aims change. */
    void iterate(List<CaseModel> some, double rising, double falling) {
        workers.forEach(some.size(), index -> some.get(index).iterate(rising, falling, true));
    }

    /** The same as one of a series of steps, in which cases that hardly bear on the design take turns to be brought up to date. */
    void iterate(List<CaseModel> some, double rising, double falling, int step) {
        workers.forEach(
                some.size(),
                index -> some.get(index).iterate(rising, falling, step == 0 || (step + index) % SLACK_TURNS == 0));
    }

    void solve(List<CaseModel> some) {
        workers.forEach(some.size(), index -> some.get(index).point.solve());
    }

    /** Of the circuits added. */
    double cost() {
        double cost = 0;
        for (int group = 0; group < added.length; group++) {
            for (int path = 0; path < added[group].length; path++) {
                cost += added[group][path] * paths.of(group)[path].price();
            }
        }
        return cost;
    }

    /** The circuits added to each link that has a capacity, by the groups chosen. */
    double[] linkLoads(IntPredicate groups) {
        double[] loads = new double[paths.room.length];
        for (int group = 0; group < added.length && loads.length > 0; group++) {
            for (int path = 0; path < added[group].length && groups.test(group); path++) {
                for (int link : paths.of(group)[path].links()) {
                    loads[link] += added[group][path];
                }
            }
        }
        return loads;
    }

    /** The network of a case in whole trunks, each rounded to the nearest. */
    CallNetwork network(CaseModel in) {
        int[] working = Arrays.stream(trunks[in.stateClass])
                .mapToInt(count -> (int) Math.round(count))
                .toArray();
        int[] kept = IntStream.range(0, working.length)
                .map(group -> (int) Math.round(Math.min(working[group], reserved[in.stateClass][group])))
                .toArray();
        return new CallNetwork(problem.mesh(), working, kept, transits[in.stateClass][in.period].clone());
    }

    void log(String step) {
        if (LOG.isDebugEnabled()) {
            LOG.debug(
                    "{} to {} in {} classes of states, with {} aims missed",
                    step,
                    Math.round(cost()),
                    classes.size(),
                    cases.stream().mapToInt(CaseModel::misses).sum());
        }
    }
}
