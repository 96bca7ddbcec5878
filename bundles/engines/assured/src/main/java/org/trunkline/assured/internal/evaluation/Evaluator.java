package org.trunkline.assured.internal.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.trunkline.assured.internal.draft.DefaultControls;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.draft.StateClasses;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.StateLoad;
import org.trunkline.toolkit.calls.WorkerPool;
import org.trunkline.toolkit.loss.Numbering;

/** Judges a {@link Draft} by formula, in all its cases. It only reads the draft, and follows its moves as it is iterated. */
public final class Evaluator {
    private static final Logger LOG = LoggerFactory.getLogger(Evaluator.class);

    /** A slack case is brought up to date in one of so many steps. */
    private static final int SLACK_TURNS = 5;

    private static final int FIRST_ITERATIONS = 5;

    /** In a mesh of up to so many pairs, each has so few routes that one group can decide its blocking. */
    private static final int FEW_PAIRS = 15;

    final PenaltyScales scales;
    final WorkerPool workers;

    private final Draft draft;
    private final DefaultControls defaults;
    private final Margins margins;
    private final boolean weighsEveryStream;
    private final List<CaseEvaluator> cases = new ArrayList<>();
    private final List<List<CaseEvaluator>> byClass = new ArrayList<>();

    /** Of a new draft. The effort is the holding times for which each case's certificate is expected to run. */
    public Evaluator(Draft draft, DefaultControls defaults, WorkerPool workers, double effort) {
        this(
                draft,
                defaults,
                new Margins(draft.problem()),
                new PenaltyScales(draft.supplies()),
                workers,
                !draft.problem().isMesh()
                        || draft.problem().streams() <= FEW_PAIRS
                        || !draft.problem().withoutGroup().isEmpty());
        for (CaseEvaluator each : cases) {
            each.inheritEffort(effort);
            Arrays.setAll(each.aims.multipliers, stream -> scales.scale(stream) / cases.size());
        }
        start();
    }

    private Evaluator(
            Draft draft,
            DefaultControls defaults,
            Margins margins,
            PenaltyScales scales,
            WorkerPool workers,
            boolean weighsEveryStream) {
        this.draft = draft;
        this.defaults = defaults;
        this.margins = margins;
        this.scales = scales;
        this.workers = workers;
        this.weighsEveryStream = weighsEveryStream;
        DesignProblem problem = draft.problem();
        StateClasses classes = draft.classes();
        int count = IntStream.range(0, classes.size())
                .map(number -> (int) problem.loadsIn(classes.firstState(number)).count())
                .sum();
        for (int number = 0; number < classes.size(); number++) {
            int stateClass = number;
            byClass.add(problem.loadsIn(classes.firstState(number))
                    .mapToObj(load -> new CaseEvaluator(this, stateClass, load, count))
                    .toList());
            cases.addAll(byClass.get(number));
        }
        draft.tell(this::setAims);
    }

    /** Of a copy of the draft in which all supplies are in play, or just those in use. It shares nothing that changes but the margins. */
    public Evaluator regrouped(boolean allInPlay) {
        Evaluator copy =
                new Evaluator(draft.regrouped(allInPlay), defaults, margins, scales, workers, weighsEveryStream);
        workers.forEach(copy.cases.size(), index -> handOver(copy.cases.get(index), copy.draft.classes()));
        copy.start();
        return copy;
    }

    /** A multiplier is shared among the states of its class, and gathered again in their new one. */
    private void handOver(CaseEvaluator to, StateClasses classes) {
        List<Integer> states = classes.states(to.stateClass());
        CaseEvaluator from = in(new StateLoad(states.get(0), to.load()));
        to.point.resumeFrom(from.point);
        System.arraycopy(from.tightening, 0, to.tightening, 0, to.tightening.length);
        System.arraycopy(from.evidence, 0, to.evidence, 0, to.evidence.length);
        for (int state : states) {
            CaseEvaluator part = in(new StateLoad(state, to.load()));
            double share = 1.0 / draft.classes().states(part.stateClass()).size();
            Arrays.setAll(
                    to.aims.multipliers, stream -> to.aims.multipliers[stream] + share * part.aims.multipliers[stream]);
            to.inheritEffort(part.effort());
        }
    }

    private void start() {
        workers.forEach(cases.size(), index -> {
            cases.get(index).setAims();
            for (int iteration = 0; iteration < FIRST_ITERATIONS; iteration++) {
                cases.get(index).iterate(0, 0, true);
            }
        });
    }

    public Draft draft() {
        return draft;
    }

    public DefaultControls defaults() {
        return defaults;
    }

    public Margins margins() {
        return margins;
    }

    public WorkerPool workers() {
        return workers;
    }

    /** Whether a change to a resource is weighed for each stream that uses it, and not just for its own. */
    public boolean weighsEveryStream() {
        return weighsEveryStream;
    }

    public List<CaseEvaluator> cases() {
        return cases;
    }

    public List<CaseEvaluator> casesOf(int stateClass) {
        return byClass.get(stateClass);
    }

    public List<CaseEvaluator> casesOf(int[] scope) {
        if (scope.length == 1 || scope.length == byClass.size()) {
            return scope.length == 1 ? byClass.get(scope[0]) : cases;
        }
        return Arrays.stream(scope).mapToObj(byClass::get).flatMap(List::stream).toList();
    }

    public List<CaseEvaluator> casesOf(BitSet classes) {
        return casesOf(classes.stream().toArray());
    }

    public CaseEvaluator in(StateLoad of) {
        return byClass.get(draft.classes().of(of.state())).stream()
                .filter(each -> each.load() == of.load())
                .findFirst()
                .orElseThrow();
    }

    /** The streams of all classes of calls between a group's switches have consecutive numbers. */
    private void setAims(int stateClass, int resource) {
        Numbering numbers = draft.problem().numbers();
        for (int stream = numbers.ownStream(resource); stream >= 0 && numbers.ownGroup(stream) == resource; stream--) {
            for (CaseEvaluator each : byClass.get(stateClass)) {
                each.setAim(stream);
            }
        }
    }

    public void setAims() {
        workers.forEach(cases.size(), index -> cases.get(index).setAims());
    }

    /**
     * One of a series of steps of these cases, in which slack ones take turns to be brought up to date. Multipliers change at the rates
     * given where an aim is missed and where it is met; with a falling rate of 0, only those of streams that miss.
     */
    public void iterate(List<CaseEvaluator> some, double rising, double falling, int step) {
        workers.forEach(
                some.size(),
                index -> some.get(index).iterate(rising, falling, step == 0 || (step + index) % SLACK_TURNS == 0));
    }

    public void solve(List<CaseEvaluator> some) {
        workers.forEach(some.size(), index -> some.get(index).point.solve());
    }

    /** Returns what puts the multipliers back as they are now. */
    public Runnable saveMultipliers() {
        List<double[]> saved =
                cases.stream().map(each -> each.aims.multipliers.clone()).toList();
        return () -> IntStream.range(0, saved.size())
                .forEach(index -> System.arraycopy(
                        saved.get(index), 0, cases.get(index).aims.multipliers, 0, saved.get(index).length));
    }

    /** Of what the draft adds, and of its minutes. */
    public double cost() {
        return draft.cost()
                + (draft.problem().hasMinutes()
                        ? byClass.get(0).stream()
                                .mapToDouble(CaseEvaluator::minutesCost)
                                .sum()
                        : 0);
    }

    public void log(String phase) {
        if (LOG.isDebugEnabled()) {
            LOG.debug(
                    "{}: {} in {} classes of states, with {} aims missed",
                    phase,
                    Math.round(cost()),
                    byClass.size(),
                    cases.stream()
                            .mapToLong(
                                    each -> IntStream.range(0, draft.problem().streams())
                                            .filter(each::misses)
                                            .count())
                            .sum());
        }
    }
}
