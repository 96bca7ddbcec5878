package org.trunkline.assured.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.draft.Move;
import org.trunkline.assured.internal.draft.Supplies;
import org.trunkline.assured.internal.draft.Supply;
import org.trunkline.assured.internal.evaluation.CaseEvaluator;
import org.trunkline.assured.internal.evaluation.Evaluator;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.ResourceTerms;

/** The steps of a {@link GradientDescent} that change each resource's units, as real numbers. */
final class UnitSteps {
    /**
     * The units over which their worth is taken to fall by a factor of e, in standard deviations of a resource's load. It is short
     * because all resources move at once.
     */
    private static final double REACH = 0.03;

    /** As a share of its units. A group between tandems may have to change by a thousand trunks, which is far more than its load swings. */
    private static final double LEAST_SWING = 0.1;

    /** From this load on, a pair needs many more trunks for its normal target than for that of a hit pair. */
    private static final double HEAVY_ERLANGS = 5;

    /** The share of a module within which a count is as good as whole. */
    static final double NEAR_MODULE = 0.03;

    private final Evaluator evaluator;
    private final Draft draft;
    private final Supplies supplies;
    private final DesignProblem problem;
    private final LinkTolls tolls;
    private final double lumpiness;
    private final double[][] fewest;

    UnitSteps(Evaluator evaluator, LinkTolls tolls, double lumpiness) {
        this.evaluator = evaluator;
        this.tolls = tolls;
        this.lumpiness = lumpiness;
        draft = evaluator.draft();
        supplies = draft.supplies();
        problem = draft.problem();
        fewest = IntStream.range(0, problem.resources())
                .mapToObj(resource -> new double[supplies.of(resource).length])
                .toArray(double[][]::new);
    }

    /**
     * From now on a heavy pair keeps a whole circuit on each path in use. If it lost the last, it would have its normal target where
     * that path is cut, too late for the descent to make up for that in the right place. Links with a capacity may have no room for it.
     */
    void keepPaths() {
        for (int resource = 0; resource < fewest.length; resource++) {
            if (problem.terms(resource).module() == 1
                    && problem.ownErlangs(resource) >= HEAVY_ERLANGS
                    && (problem.isMesh() || Exposure.charge(supplies, resource) > 0)) {
                double[] counts = draft.added(resource);
                for (int path = 0; path < supplies.paths(resource); path++) {
                    fewest[resource][path] =
                            counts[path] > 0 && supplies.of(resource)[path].links().length == 0 ? 1 : 0;
                    counts[path] = Math.max(counts[path], fewest[resource][path]);
                }
                draft.apply(new Move.Buy(resource, counts));
            }
        }
    }

    /** Moves these resources, as a stage has it when it is so far along. */
    void step(IntPredicate movable, Stage stage, double along) {
        double[][] next = new double[problem.resources()][];
        evaluator.workers().forEach(next.length, resource -> {
            if (movable.test(resource) && fewest[resource].length > 0) {
                next[resource] = moved(
                        resource,
                        stage.longestMove().at(along),
                        stage.fixedCharges().at(along),
                        stage.modulePull().at(along));
            }
        });
        for (int resource = 0; resource < next.length; resource++) {
            if (next[resource] != null) {
                draft.apply(new Move.Buy(resource, next[resource]));
            }
        }
    }

    private double[] moved(int resource, double longestMove, double fixedCharges, double modulePull) {
        double[] worth = new double[draft.classes().size()];
        for (CaseEvaluator each : evaluator.cases()) {
            double perUnit = each.prices().perUnit(resource);
            worth[each.stateClass()] -= perUnit < 0 ? perUnit : 0;
        }
        double[] counts = draft.added(resource);
        double[] prices = new double[counts.length];
        Arrays.setAll(
                prices,
                place -> draft.isInPlay(resource, place)
                        ? marginalPrice(resource, place, counts, fixedCharges)
                                * (1 + modulePull * towardsModule(resource, place, counts))
                        : Double.POSITIVE_INFINITY);
        double swing = Math.sqrt(1 + Math.max(problem.ownErlangs(resource), draft.working(0, resource)));
        double reach = REACH * swing;
        double most =
                longestMove * (problem.isMesh() ? swing : Math.max(swing, LEAST_SWING * draft.working(0, resource)));
        int paths = supplies.paths(resource);
        if (problem.terms(resource).kind() == ResourceTerms.Kind.POOLED) {
            // Each class needs more of whichever is scarcer there: trunks or circuits.
            double[] circuits = draft.surviving(resource, counts, 0, paths);
            double trunks = counts[paths] + supplies.of(resource)[paths].existing();
            double[] ofTrunks = IntStream.range(0, worth.length)
                    .mapToDouble(number -> worth[number] / (1 + Math.exp((trunks - circuits[number]) / reach)))
                    .toArray();
            Arrays.setAll(worth, number -> worth[number] - ofTrunks[number]);
            exchange(resource, counts, paths, counts.length, prices, ofTrunks, reach, most);
            exchange(resource, counts, 0, paths, prices, worth, reach, most);
        } else {
            exchange(resource, counts, 0, counts.length, prices, worth, reach, most);
        }
        supplies.bringWithinLimits(resource, counts, place -> draft.isInPlay(resource, place));
        return counts;
    }

    private void exchange(
            int resource,
            double[] counts,
            int from,
            int to,
            double[] prices,
            double[] worth,
            double reach,
            double most) {
        double[] movable = new double[to - from];
        Arrays.setAll(movable, place -> Math.max(0, counts[from + place] - fewest[resource][from + place]));
        PathExchange exchange = new PathExchange(
                movable,
                Arrays.copyOfRange(prices, from, to),
                worth,
                place -> draft.classes().cutting(resource, from + place));
        exchange.resize(reach, most);
        exchange.transfer(reach, most);
        exchange.transfer(reach, most);
        for (int place = from; place < to; place++) {
            counts[place] = movable[place - from] + fewest[resource][place];
        }
    }

    /** From 1 just past a whole module to -1 just short of the next, and passing through 0 at each, so that a count comes to rest there. */
    private double towardsModule(int resource, int place, double[] counts) {
        int module = supplies.of(resource)[place].module();
        double past = counts[place] / module - Math.rint(counts[place] / module);
        return module == 1 ? 0 : Math.tanh(past / NEAR_MODULE) * (1 - 2 * Math.abs(past));
    }

    /** Fixed charges enter as concave costs, which draw a group's circuits onto few paths. */
    private double marginalPrice(int resource, int place, double[] counts, double fixedCharges) {
        Supply supply = supplies.of(resource)[place];
        double count = counts[place];
        double power = supply.module() > 1 || problem.isMesh() ? lumpiness * fixedCharges : 0;
        double price = supply.price()
                * (power == 0 || count >= supply.module()
                        ? 1
                        : Math.pow((supply.module() + 0.5) / (count + 0.5), power));
        double charge = fixedCharges * Exposure.charge(supplies, resource);
        if (charge > 0 && supply.existing() == 0 && !problem.terms(resource).hasUnits()) {
            double scale = 1 + 0.1 * draft.working(0, resource);
            price += charge * newlyHit(resource, place, counts) * scale / ((count + scale) * (count + scale));
        }
        return price + tolls.of(supply);
    }

    /** The states that cut this path and no path with more circuits. */
    private int newlyHit(int resource, int path, double[] counts) {
        Supply[] paths = supplies.of(resource);
        BitSet states = (BitSet) paths[path].cutIn().clone();
        for (int other = 0; other < paths.length; other++) {
            if (paths[other].existing() > 0 || counts[other] > Math.max(Draft.TRACE, counts[path])) {
                states.andNot(paths[other].cutIn());
            }
        }
        return states.cardinality();
    }
}
