package org.trunkline.assured.internal.evaluation;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.assured.internal.certificate.Observation;
import org.trunkline.assured.internal.certificate.Proofs;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.StateLoad;
import org.trunkline.toolkit.loss.FixedPoint;
import org.trunkline.toolkit.loss.Numbering;
import org.trunkline.toolkit.loss.ShadowPrices;

/** One class of a draft's states under one load: each stream's blocking by formula, its aim, and what a change would cost. */
public final class CaseEvaluator {
    /** A fine that no change is worth. */
    public static final double FORBIDDING_FINE = 1e30;

    /** Overflow comes in bursts, so a group that carries little else can block any multiple of what the formulas say. */
    private static final double LEAST_TIGHTENING = 1e-100;

    /** A stream seen past these shares of its target is held to what was seen, and to less than that if it fails again and again. */
    private static final double NEAR_TARGET = 0.75;

    private static final double AT_TARGET = 0.95;

    /** A factor on blocking beyond what the descent swings by. */
    private static final double MUCH_WORSE = 1.2;

    /** What even the narrowest miss counts for. */
    private static final double LEAST_EXCESS = 0.02;

    private static final double[] UNCHANGED = {};

    final FixedPoint point;
    final Aims aims;

    /** The bursts of lost calls on which each stream's correction rests, beyond the prior. */
    final double[] evidence;

    /** A factor up to 1 on each stream's aim, where the formulas could not be made to give the blocking that was seen. */
    final double[] tightening;

    private final Evaluator evaluator;
    private final Draft draft;
    private final DesignProblem problem;
    private final int stateClass;
    private final int period;
    private final StateLoad first;
    private final ShadowPrices prices;
    private double effort;

    CaseEvaluator(Evaluator evaluator, int stateClass, int load, int cases) {
        this.evaluator = evaluator;
        this.stateClass = stateClass;
        draft = evaluator.draft();
        problem = draft.problem();
        period = problem.load(load).period();
        first = new StateLoad(draft.classes().firstState(stateClass), load);
        point = new FixedPoint(
                draft.view(stateClass, period), problem.load(load).erlangs(), problem.selection(), problem.traffic());
        aims = new Aims(problem.streams(), evaluator.scales, cases, this::isExact);
        prices = new ShadowPrices(point, aims, problem.usage(first));
        evidence = new double[problem.streams()];
        tightening = new double[problem.streams()];
        Arrays.fill(tightening, 1);
    }

    public int stateClass() {
        return stateClass;
    }

    public int load() {
        return first.load();
    }

    public int period() {
        return period;
    }

    public ShadowPrices prices() {
        return prices;
    }

    public double blocking(int stream) {
        return point.blocking(stream);
    }

    /** The share of time in which a group would take an overflow call. */
    public double openShare(int group) {
        return point.openShare(group);
    }

    /** The holding times for which its certificate is expected to run. */
    public double effort() {
        return effort;
    }

    public void setEffort(double holdingTimes) {
        effort = holdingTimes;
        setAims();
    }

    void inheritEffort(double holdingTimes) {
        effort = Math.max(effort, holdingTimes);
    }

    public boolean isJudged(int stream) {
        return problem.isJudged(stream, first);
    }

    boolean isHit(int stream) {
        return draft.isHit(stateClass, stream);
    }

    public double target(int stream) {
        return problem.target(stream, first, isHit(stream));
    }

    RouteList list(int stream) {
        return draft.list(stateClass, period, stream);
    }

    /** Whether the stream is a pair of a mesh whose blocking is that of its group alone, which a formula gives exactly. */
    public boolean isExact(int stream) {
        return problem.isMesh()
                && draft.isClosed(stateClass, stream)
                && list(stream).alternates().length == 0;
    }

    /** The trunks that such a pair lacks, if its group has so many. Nothing else can help it. */
    public double lacking(int pair, double trunks) {
        return isExact(pair) && isJudged(pair)
                ? Math.max(0, evaluator.scales.trunksAlone(pair, period, isHit(pair)) - trunks)
                : 0;
    }

    private Margins.Subject subject(int stream) {
        return new Margins.Subject(
                stream,
                isHit(stream),
                target(stream),
                Observation.spell(
                        problem.isMesh(),
                        list(stream),
                        resource -> draft.working(stateClass, resource),
                        problem.resources()));
    }

    void setAims() {
        for (int stream = 0; stream < tightening.length; stream++) {
            setAim(stream);
        }
    }

    void setAim(int stream) {
        if (!isJudged(stream)) {
            aims.setNone(stream);
            return;
        }
        double target = target(stream);
        double width = evaluator.scales.width(
                stream, period, target != problem.gos(stream, load()).normal());
        if (isExact(stream)) {
            // The aim is the trunks that the exact formula asks for, in the terms of this approximate one.
            double aim = Math.max(
                    1e-12,
                    point.blockingWith(
                            stream, evaluator.scales.trunksAlone(stream, period, isHit(stream)), Draft.CLOSED));
            aims.set(stream, aim, aim * (1 + 1e-4), width);
        } else {
            double aim = evaluator.margins().aim(subject(stream), effort);
            aims.set(
                    stream,
                    aim * tightening[stream],
                    evaluator.margins().tolerated(aim, target) * tightening[stream],
                    width);
        }
    }

    /**
     * Makes every stream miss its aim in the formulas if it did so in this run, whatever else they say.
     *
     * @param further a factor up to 1 on the aims of the streams that were at their targets or over
     */
    public void tightenBy(SteadyStateSimulator.Measurement seen, double further) {
        point.solve();
        for (int stream = 0; stream < tightening.length; stream++) {
            double blocking = seen.blocking()[stream];
            if (isJudged(stream) && blocking > NEAR_TARGET * target(stream)) {
                tightening[stream] = Math.max(
                        LEAST_TIGHTENING,
                        Math.min(1, point.blocking(stream) / blocking)
                                * (blocking > AT_TARGET * target(stream) ? further : 1));
            }
        }
        setAims();
    }

    /** One step of the fixed point and the prices. Unless it must be {@code whole}, a slack case follows only the groups that stand alone. */
    void iterate(double rising, double falling, boolean whole) {
        aims.setRates(rising, falling);
        if (whole || !aims.isSlack() || problem.usage(first).length > 0) {
            aims.watchAnew();
            prices.iterate();
            return;
        }
        for (int pair = 0; pair < tightening.length && problem.isMesh(); pair++) {
            if (isExact(pair) && isJudged(pair)) {
                prices.iterateAlone(pair);
            }
        }
    }

    /**
     * The price of blocking, and a fine for a stream that is made to miss. One that is far under its aim has a small multiplier, which
     * would let a single change throw it far over.
     *
     * @param orWorse whether one that misses already is fined for doing at all worse, and not just for doing much worse
     */
    private ShadowPrices.Penalty withFine(double fine, boolean orWorse) {
        return fine == 0
                ? aims
                : (stream, blocking) -> {
                    double present = point.blocking(stream);
                    boolean fined = blocking > aims.tolerated(stream)
                            && (present <= aims.tolerated(stream)
                                    || blocking > present * (orWorse ? 1 + 1e-9 : MUCH_WORSE))
                            && !isExact(stream);
                    return aims.of(stream, blocking) + (fined ? fine : 0);
                };
    }

    /** The whole cost, but for a constant, if a resource had these working units and this reservation. */
    public double costWith(int resource, double units, double reserved, double fine) {
        return evaluator.weighsEveryStream()
                ? prices.changeWith(resource, units, reserved, UNCHANGED, withFine(fine, false))
                : prices.withOwnGroup(resource, units, reserved, withFine(fine, true));
    }

    /** The same if it kept so many more units back from a class of calls. */
    public double costWithMoreAgainst(int resource, int callClass, double more, double fine) {
        double[] change = new double[problem.callClasses()];
        change[callClass] = more;
        return prices.changeWith(
                resource,
                draft.working(stateClass, resource),
                draft.reserved(stateClass, resource),
                change,
                withFine(fine, false));
    }

    /** The same if a stream had this list. */
    public double costWith(int stream, RouteList list, double fine) {
        return prices.withList(stream, list, withFine(fine, true));
    }

    /** Whether a group's own stream would pass its target with these trunks, if it were not hit. */
    public boolean missesIfNotHit(int group, double trunks) {
        int stream = problem.numbers().ownStream(group);
        if (stream == Numbering.NONE || !isJudged(stream) || problem.target(stream, first, false) >= target(stream)) {
            return false;
        }
        return (problem.isMesh()
                        ? point.blockingWith(stream, trunks, draft.reserved(0, group))
                        : point.blocking(stream))
                > problem.target(stream, first, false);
    }

    public boolean misses(int stream) {
        if (isExact(stream) && isJudged(stream)) {
            return lacking(stream, draft.working(stateClass, stream)) > 0.01;
        }
        return point.blocking(stream) > aims.tolerated(stream);
    }

    /** Brings the formulas up to date with the draft, and leaves the prices as they are. */
    public void solve() {
        point.solve();
    }

    /** The logarithm of the factor by which the stream misses; 0 if it does not. */
    public double excess(int stream) {
        return misses(stream)
                ? LEAST_EXCESS + Math.max(0, Math.log(point.blocking(stream) / aims.tolerated(stream)))
                : 0;
    }

    /** The same for this blocking, against the target itself. */
    public double excessOverTarget(int stream, double blocking) {
        return isJudged(stream) && blocking > target(stream) ? LEAST_EXCESS + Math.log(blocking / target(stream)) : 0;
    }

    public boolean missesAny() {
        for (int stream = 0; stream < tightening.length; stream++) {
            if (misses(stream)) {
                return true;
            }
        }
        return false;
    }

    private IntStream simulated() {
        return IntStream.range(0, tightening.length).filter(stream -> isJudged(stream) && !isExact(stream));
    }

    private IntStream unproven(Proofs proofs) {
        return simulated().filter(stream -> !proofs.settles(stream, target(stream)));
    }

    /** The holding times that its certificate should take, if the formulas are right, for the streams that no proof settles. */
    public double holdingTimesNeeded(Proofs proofs) {
        return unproven(proofs)
                .mapToDouble(stream -> evaluator
                        .margins()
                        .holdingTimes(subject(stream), effort, point.blocking(stream) / tightening[stream]))
                .max()
                .orElse(0);
    }

    /** The calls that the strictest target takes which no proof settles, however far under it the design stays. */
    public double fewestCalls(Proofs proofs) {
        return problem.load(load()).totalErlangs()
                * unproven(proofs)
                        .mapToDouble(stream -> evaluator.margins().fewestHoldingTimes(subject(stream)))
                        .max()
                        .orElse(0);
    }

    /** Whether a run would have to be longer than the case's effort to settle the stream, however far under its target it stays. */
    public boolean needsLongRun(int stream) {
        return isJudged(stream) && evaluator.margins().fewestHoldingTimes(subject(stream)) > effort;
    }

    /** What the margins of this case cost, to first order. */
    public double marginCost() {
        return simulated()
                .mapToDouble(stream -> aims.marginCost(stream, point.blocking(stream), target(stream)))
                .sum();
    }

    /** What its minutes cost, with each lost call charged the dearest on its list. */
    double minutesCost() {
        double[] usage = problem.usage(first);
        ToDoubleFunction<int[]> price = route ->
                Arrays.stream(route).mapToDouble(resource -> usage[resource]).sum();
        double cost = 0;
        for (int stream = 0; stream < tightening.length && usage.length > 0; stream++) {
            int each = stream;
            RouteList list = list(stream);
            double[] shares = point.alternateShares(stream);
            cost += problem.erlangs(stream, load())
                    * ((1 - point.overflowShare(stream)) * price.applyAsDouble(list.first())
                            + IntStream.range(0, shares.length)
                                    .mapToDouble(route -> shares[route]
                                            * price.applyAsDouble(list.alternate(route, problem.resources())))
                                    .sum()
                            + point.blocking(each)
                                    * list.routes(problem.resources()).stream()
                                            .mapToDouble(price)
                                            .max()
                                            .orElse(0));
        }
        return cost;
    }
}
