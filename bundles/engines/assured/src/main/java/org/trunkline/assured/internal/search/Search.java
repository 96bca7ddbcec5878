package org.trunkline.assured.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.certificate.CertifiedDesign;
import org.trunkline.assured.internal.certificate.Certifier;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.draft.ControlPlan;
import org.trunkline.assured.internal.draft.DefaultControls;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.draft.Start;
import org.trunkline.assured.internal.draft.Supplies;
import org.trunkline.assured.internal.evaluation.Calibration;
import org.trunkline.assured.internal.evaluation.CaseEvaluator;
import org.trunkline.assured.internal.evaluation.Evaluator;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.toolkit.calls.WorkerPool;

/**
 * One search, from a start to a certified design. Formulas steer it, and short runs correct the formulas. {@link #untilAimsAreMet} and
 * {@link #descend} list its phases in order.
 */
public final class Search {
    /** The share of the effort that every case gets, whatever its margins cost; and the most that one gets, as a multiple. */
    private static final double EVEN_EFFORT = 0.25;

    private static final double MOST_EFFORT = 4;

    /** The steps of a search that is not shortened, with those of its repair. */
    private static final int USUAL_STEPS = 650;

    /** See {@link Annealing#run}: warm enough to move a module, and too cool to give up a group. */
    private static final double SECOND_HEAT = 0.4;

    /** Of annealing by exact blocking: with these, 7 of 8 seeded stars of three offices reached their optimum. */
    private static final int EXACT_STEPS = 8000;

    private static final double EXACT_HEAT = 0.8;
    /** After a failed certificate. Each may find another error of the formulas, where a repair only adds. */
    private static final int MOST_REANNEALINGS = 4;

    /** The pace at which starts are compared. */
    private static final double QUICK = 0.6;

    /** The runs that correct the formulas get longer as the design settles. */
    private enum Look {
        GLANCE(0.01),
        SHORT(0.015),
        MEDIUM(0.03),
        LONG(0.06),
        LAST(0.12);

        private final double shareOfEffort;

        Look(double shareOfEffort) {
            this.shareOfEffort = shareOfEffort;
        }
    }

    private final DesignProblem problem;
    private final SearchContext context;
    private final Budget budget;
    private final Start start;
    private final boolean calibrated;
    private Evaluator evaluator;
    private GradientDescent descent;
    private int repairsForCertificate;

    /** What every search of one problem shares. */
    public record Setting(Supplies supplies, int alternates, CaseSampler sampler, WorkerPool workers) {}

    private Search(Setting setting, Start start, Budget budget, int seed, boolean calibrated) {
        this.budget = budget;
        this.start = start;
        this.calibrated = calibrated;
        Supplies supplies = setting.supplies();
        problem = supplies.problem();
        context = new SearchContext(supplies, seed, setting.sampler());
        int tableList = supplies.problem().hasLocalControls() ? 0 : budget.tableList();
        DefaultControls defaults = new DefaultControls(
                supplies, start, tableList > 0 ? tableList : setting.alternates(), tableList > 0, budget.isAmple());
        evaluator = new Evaluator(
                new Draft(supplies, supplies.added(start.capacity()), defaults),
                defaults,
                setting.workers(),
                budget.effort());
        descent = new GradientDescent(evaluator, context, start.lumpiness());
    }

    /** The starts in the order of what they come to by the formulas alone, cheapest first. As many are tried as the budget allows, and at least two. */
    public static List<Start> rank(Setting setting, List<Start> starts, Budget budget) {
        if (starts.size() == 1 || budget.isVeryLarge()) {
            return starts;
        }
        Budget quick = budget.withPace(QUICK * Math.min(1, budget.pace()));
        return starts.stream()
                .limit((long) Math.max(2, 2 * budget.spareSteps() / (quick.pace() * USUAL_STEPS)))
                .map(start -> {
                    Search search = new Search(setting, start, quick, 1, false);
                    search.descend();
                    return Map.entry(
                            start,
                            Repair.run(search.evaluator, search.context, true)
                                    .map(Evaluator::cost)
                                    .orElse(Double.POSITIVE_INFINITY));
                })
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A design with its certificate, which may show that it falls short; empty if no design meets the aims. */
    public static Optional<CertifiedDesign> from(Setting setting, Start start, Budget budget) {

        List<Search> searches = IntStream.rangeClosed(1, budget.searches())
                .mapToObj(seed -> new Search(setting, start, budget, seed, true))
                .filter(Search::untilAimsAreMet)
                .sorted(Comparator.comparingDouble(search -> search.evaluator.cost()))
                .toList();
        Optional<CertifiedDesign> found = Optional.empty();
        for (int rank = 0;
                rank < searches.size() && found.filter(CertifiedDesign::holds).isEmpty();
                rank++) {
            found = searches.get(rank).certify();
        }
        return found;
    }

    /** Controls for the existing network as it is: those that a search starts from, and those that it comes to. */
    public static List<ControlledDesign> controlsFor(Setting setting, Start start, Budget budget) {
        Search search = new Search(setting, start, budget, 1, true);
        search.fixPaths();
        ControlledDesign usual = ControlPlan.of(search.evaluator.draft());
        IntStream.range(0, setting.supplies().problem().resources()).forEach(search.descent::fix);
        search.run(Stage.TUNE_CONTROLS);
        search.calibrate(Look.MEDIUM);
        search.run(Stage.TUNE_CONTROLS);
        search.descent.roundReservations();
        search.run(Stage.TUNE_CONTROLS);
        return List.of(usual, ControlPlan.of(search.evaluator.draft()));
    }

    private boolean untilAimsAreMet() {
        descend();
        if (budget.annealingSteps() > 0) {
            return anneal();
        }
        if (!repair(problem.isMesh()) || (!isCalibratedBeforeRounding() && !calibrateAndRepair())) {
            return false;
        }
        if (trimSteps() > 0) {
            evaluator = Trimming.run(evaluator, context, trimSteps());
        }
        if (trimSteps() > 0 && problem.isMesh()) {
            if (!calibrateAndRepair()) {
                return false;
            }
            evaluator = Trimming.run(evaluator, context, trimSteps());
        }
        return true;
    }

    /** The second round is cooler, and only fits the design to formulas that have been corrected for it. */
    private boolean anneal() {
        evaluator =
                Annealing.run(evaluator, context, budget.annealingSteps(), 1).orElse(evaluator);
        calibrate(Look.LAST);
        Optional<Evaluator> fitted = reanneal(evaluator);
        evaluator = fitted.orElse(evaluator);
        return fitted.isPresent();
    }

    /** If no neighbourhood that it reaches meets the aims, they may need many more units, which a repair buys sooner. */
    private Optional<Evaluator> reanneal(Evaluator from) {
        return Annealing.run(from, context, budget.annealingSteps() / 3, SECOND_HEAT)
                .or(() -> Annealing.run(from, context, budget.annealingSteps(), 1))
                .or(() -> Repair.run(from, context, true)
                        .map(repaired -> Annealing.run(repaired, context, budget.annealingSteps(), 1)
                                .orElse(repaired)));
    }

    private void descend() {
        run(Stage.SPREAD);
        calibrate(Look.GLANCE);
        run(Stage.SIZE);
        calibrate(Look.SHORT);
        run(Stage.GATHER);
        fixPaths();
        shareEffort();
        calibrate(Look.MEDIUM);
        run(Stage.REFINE);
        fixPaths();
        shareEffort();
        // In a mesh, alternates make up for a module as the last phase rounds it.
        if (!problem.isMesh() && evaluator.draft().supplies().largestModule() > 1) {
            run(Stage.PULL_TO_MODULES);
            Rounding.ofModules(evaluator, descent, context.tolls(), budget.pace());
        }
        descent.keepPaths();
        descent.roundReservations();
        run(Stage.SETTLE_LISTS);
        calibrate(Look.LONG);
        run(Stage.SETTLE_RESERVATIONS);
        if (isCalibratedBeforeRounding()) {
            calibrate(Look.LAST);
            run(Stage.SETTLE_UNITS);
        }
        run(Stage.SETTLE_UNITS);
        Rounding.run(evaluator, descent, context.tolls(), budget.pace());
        fixPaths();
    }

    private Optional<CertifiedDesign> certify() {
        if (problem.callClasses() > 1) {
            evaluator = ReservingForBounds.run(evaluator, context);
        }
        Certification certification = new Certification(evaluator, context, budget.effort());
        return certification
                .run(this::repairForCertificate)
                .map(found -> found.holds() && budget.isTiny() ? polish(found, certification.evaluator()) : found);
    }

    /** Where Markov chains have certified the design, they can judge others too, on which the formulas would be a trunk out. */
    private CertifiedDesign polish(CertifiedDesign found, Evaluator certified) {
        if (found.certificate().calls() > 0
                || problem.cases().stream()
                        .noneMatch(in -> found.design().proofs(in).usesChain())) {
            return new Polishing(certified, context).run().orElse(found);
        }
        return Annealing.run(certified, context, EXACT_STEPS, EXACT_HEAT, new ExactJudge())
                .map(annealed -> ControlPlan.of(annealed.draft()))
                .map(design -> CertifiedDesign.of(design, Certifier.byFormula(problem, design), context.sampler()))
                .filter(other -> other.holds() && other.cost() < found.cost())
                .orElse(found);
    }

    /** Only what the first repair adds is trimmed, or trimming could undo each repair in turn. */
    private Optional<Evaluator> repairForCertificate(Evaluator failed) {
        if (budget.annealingSteps() > 0 && repairsForCertificate++ < MOST_REANNEALINGS) {
            return reanneal(failed);
        }
        double[][] before = failed.draft().added();
        int steps = repairsForCertificate++ > 0 || !problem.isMesh() ? 0 : trimSteps();
        return Repair.run(
                        failed,
                        context,
                        problem.isMesh() && !failed.margins().amongMany() && budget.annealingSteps() == 0)
                .map(repaired -> steps > 0 ? Trimming.run(repaired, context, steps, before) : repaired);
    }

    /** Outside a mesh, groups are large: rounding changes them little, and a repair would add one trunk at a time. */
    private boolean isCalibratedBeforeRounding() {
        return !problem.isMesh() && !budget.isTiny();
    }

    private void run(Stage stage) {
        descent.run(stage, budget.pace());
        evaluator.log(stage.name());
    }

    private void calibrate(Look look) {
        if (calibrated) {
            new Calibration(evaluator, false).simulate(context.sampler(), look.shareOfEffort);
        }
    }

    /** Only the paths in use stay in play, and so more failures are alike. */
    private void fixPaths() {
        evaluator = evaluator.regrouped(false);
        descent = new GradientDescent(evaluator, context, start.lumpiness());
    }

    private boolean repair(boolean removingToo) {
        Optional<Evaluator> repaired = Repair.run(evaluator, context, removingToo);
        evaluator = repaired.orElse(evaluator);
        return repaired.isPresent();
    }

    /** Among many streams, removing what a short run shows to be spare would find just the errors of that run. */
    private boolean calibrateAndRepair() {
        calibrate(Look.LAST);
        return repair(!evaluator.margins().amongMany());
    }

    /** Rounding to single units leaves little to trim. */
    private int trimSteps() {
        return budget.isAmple()
                ? budget.spareSteps() / (evaluator.draft().supplies().largestModule() > 1 && problem.isMesh() ? 2 : 4)
                : 0;
    }

    /** Longer certificates for the cases whose margins cost most. A margin falls with the root of the effort, so these shares make the sum least. */
    private void shareEffort() {
        List<CaseEvaluator> cases = evaluator.cases();
        double[] weights = cases.stream()
                .mapToDouble(each -> Math.pow(each.marginCost() * Math.sqrt(each.effort()), 2 / 3.0))
                .toArray();
        double mean = Arrays.stream(weights).average().orElse(0);
        if (mean > 0) {
            evaluator
                    .workers()
                    .forEach(
                            weights.length,
                            index -> cases.get(index)
                                    .setEffort(budget.effort()
                                            * Math.min(
                                                    MOST_EFFORT,
                                                    EVEN_EFFORT + (1 - EVEN_EFFORT) * weights[index] / mean)));
        }
    }
}
