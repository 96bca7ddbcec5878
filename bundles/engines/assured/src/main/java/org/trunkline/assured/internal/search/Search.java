package org.trunkline.assured.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.certificate.CertifiedLayout;
import org.trunkline.assured.internal.certificate.ControlledGroups;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.toolkit.calls.WorkerPool;

/**
 * One search, from a start to a design in whole circuits that meets its aims. Formulas steer it, and short runs correct the
 * formulas. It first finds the paths, then fixes them, rounds the reservations, and rounds the circuits.
 */
public final class Search {
    /** The share of the effort that every case gets, whatever its margins cost. */
    private static final double EVEN_EFFORT = 0.25;

    /** The steps of a search that is not shortened, with those of its repair. */
    private static final int USUAL_STEPS = 650;

    /** Of one module each, for a group that rounding has left far short. */
    private static final int MOST_MOVES = 200;

    private final DesignProblem problem;
    private final CaseSampler sampler;
    private final LinkTolls tolls;
    private final SplittableRandom random;
    private final Budget budget;
    private final Start start;
    private SearchModel model;
    private GradientDescent descent;

    /** What every search of one problem shares. */
    public record Setting(PathChoices paths, int longestList, CaseSampler sampler, WorkerPool workers) {}

    private Search(Setting setting, Start start, Budget budget, int seed) {
        random = new SplittableRandom(seed);
        this.budget = budget;
        this.start = start;
        sampler = setting.sampler();
        problem = setting.paths().problem;
        tolls = new LinkTolls(setting.paths());
        model = new SearchModel(
                setting.paths(),
                setting.paths().added(start.layout()),
                new DefaultControls(setting.paths(), start, setting.longestList(), budget),
                setting.workers(),
                budget.effort());
        descent = new GradientDescent(model, tolls, random);
    }

    /**
     * The starts in the order of what they come to by the formulas alone, cheapest first. As many are tried as the budget
     * allows, and at least two.
     */
    public static List<Start> rank(Setting setting, List<Start> starts, Budget budget) {
        if (starts.size() == 1) {
            return starts;
        }
        Budget quick = new Budget(budget.effort(), 0.6 * budget.pace(), budget.spareSteps(), 1);
        return starts.stream()
                .limit((long) Math.max(2, 2 * budget.spareSteps() / (quick.pace() * USUAL_STEPS)))
                .map(start -> {
                    Search search = new Search(setting, start, quick, 1);
                    search.descend(false);
                    Completion completion = search.completion();
                    return Map.entry(start, completion.repair() ? completion.cost() : Double.POSITIVE_INFINITY);
                })
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A design with its certificate, which may show that it falls short; empty if no design meets the aims. */
    public static Optional<CertifiedLayout> from(Setting setting, Start start, Budget budget) {
        // Rounding to single circuits leaves little to trim.
        int trimSteps = budget.isAmple() ? budget.spareSteps() / (setting.paths().module > 1 ? 2 : 4) : 0;
        return IntStream.rangeClosed(1, budget.searches())
                .mapToObj(seed -> new Search(setting, start, budget, seed).untilAimsAreMet(trimSteps))
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(Completion::cost))
                .flatMap(cheapest -> cheapest.certify(trimSteps));
    }

    private Optional<Completion> untilAimsAreMet(int trimSteps) {
        descend(true);
        Completion completion = completion();
        if (!completion.repair() || !completion.calibrateAndRepair()) {
            return Optional.empty();
        }
        if (trimSteps > 0) {
            completion.trim(trimSteps);
            if (!completion.calibrateAndRepair()) {
                return Optional.empty();
            }
            completion.trim(trimSteps);
        }
        return Optional.of(completion);
    }

    /** Controls for the existing circuits as they are: those that a search starts from, and those that it comes to. */
    public static List<ControlledGroups> controlsFor(Setting setting, Start start, Budget budget) {
        Search search = new Search(setting, start, budget, 1);
        search.regroup();
        ControlledGroups usual = ControlPlan.of(search.model, start.layout());
        search.descent.fixed.set(0, search.problem.pairs());
        search.steps(60, 0, 0, 0, 0);
        Calibration.run(search.model, search.sampler, 0.02);
        search.steps(40, 0, 0, 0, 0);
        search.descent.roundReservations();
        search.steps(40, 0, 0, 0, 0);
        return List.of(usual, ControlPlan.of(search.model, start.layout()));
    }

    private void descend(boolean calibrated) {
        DoubleConsumer calibrate = share -> {
            if (calibrated) {
                Calibration.run(model, sampler, share);
            }
        };
        steps(100, 0.1, 0.1, 0, 0.1);
        calibrate.accept(0.01);
        steps(80, 0.1, 0.08, 0.1, 0.5);
        calibrate.accept(0.015);
        steps(120, 0.08, 0.04, 0.5, 1);
        regroup();
        shareEffort();
        calibrate.accept(0.03);
        steps(70, 0.04, 0.02, 1, 1);
        regroup();
        shareEffort();
        descent.keepPaths();
        descent.roundReservations();
        descent.listChanges = 0.3;
        steps(50, 0.02, 0.02, 1, 1);
        descent.listChanges = 0;
        calibrate.accept(0.06);
        steps(50, 0.02, 0.02, 1, 1);
        descent.reservationChanges = 0.3;
        steps(40, 0.02, 0.02, 1, 1);
        descent.listChanges = model.paths.module > 1 ? 1 : problem.hasLocalControls() ? 0.3 : 0;
        round();
    }

    private Completion completion() {
        return new Completion(model, tolls, random, sampler, budget.effort());
    }

    /** The longest move and the share of the fixed charges each go evenly from a first value to a last. */
    private void steps(int usual, double firstSize, double lastSize, double firstCharge, double lastCharge) {
        int steps = (int) (usual * budget.pace());
        for (int step = 0; step < steps; step++) {
            sampler.throwIfStopped();
            double along = (double) step / steps;
            descent.exposure = firstCharge + along * (lastCharge - firstCharge);
            descent.lumpiness = start.lumpiness() * descent.exposure;
            descent.step(firstSize + along * (lastSize - firstSize));
        }
        model.log("Descended");
    }

    private void regroup() {
        model = model.regrouped(false);
        descent = new GradientDescent(model, tolls, random);
    }

    /** Longer certificates for the cases whose margins cost most: the shares that make the sum of those costs least. */
    private void shareEffort() {
        double[] weights = model.cases.stream()
                .mapToDouble(each -> Math.pow(each.marginCost() * Math.sqrt(each.effort), 2 / 3.0))
                .toArray();
        double mean = Arrays.stream(weights).average().orElse(0);
        for (int index = 0; index < weights.length && mean > 0; index++) {
            model.cases.get(index).effort =
                    budget.effort() * Math.min(4, EVEN_EFFORT + (1 - EVEN_EFFORT) * weights[index] / mean);
        }
        model.setAims();
    }

    /** A pair that loses the last of a path has its normal target where that path is cut, and may need many more trunks. */
    private void round(int group) {
        double[] othersOnLinks = model.linkLoads(descent.fixed::get);
        int hitBefore = model.classesHitting(group);
        new WholeCircuits(model, tolls, group, othersOnLinks).round();
        boolean changing = model.classesHitting(group) < hitBefore;
        for (int move = 0; changing && move < MOST_MOVES; move++) {
            changing = new WholeCircuits(model, tolls, group, othersOnLinks).improve(false);
        }
        descent.fixed.set(group);
    }

    /** Rounds the smallest groups first, and lets the others make up for them. */
    private void round() {
        int[] order = IntStream.range(0, problem.pairs())
                .boxed()
                .sorted(Comparator.comparingDouble(group -> model.trunks[0][group]))
                .mapToInt(Integer::intValue)
                .toArray();
        int batches = Math.min(order.length, (int) (12 * budget.pace()));
        for (int batch = 0; batch < batches; batch++) {
            for (int place = batch * order.length / batches; place < (batch + 1) * order.length / batches; place++) {
                round(order[place]);
            }
            for (int step = 0; step < (model.paths.module > 1 ? 20 : 8); step++) {
                sampler.throwIfStopped();
                descent.step(model.paths.module > 1 ? 0.1 : 0.02);
            }
        }
        model.log("Rounded");
        regroup();
    }
}
