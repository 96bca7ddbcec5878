package org.trunkline.assured.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trunkline.assured.internal.certificate.CertifiedDesign;
import org.trunkline.assured.internal.certificate.Certifier;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.draft.ControlPlan;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.draft.Move;
import org.trunkline.assured.internal.evaluation.Calibration;
import org.trunkline.assured.internal.evaluation.CaseEvaluator;
import org.trunkline.assured.internal.evaluation.Evaluator;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.StateLoad;
import org.trunkline.toolkit.loss.Provisioning;

/**
 * A last local search for tiny networks, where one trunk is several per cent of the cost and a margin may cost one. It tries each
 * cheaper neighbour that the formulas think close to the targets, and lets a certificate decide, so no margin is kept.
 */
final class Polishing {
    /** A neighbour is simulated if the formulas put no stream over this multiple of its target, and given to the proofs up to the other. */
    private static final double WORTH_SIMULATING = 1.02;

    private static final double WORTH_PROVING = 1.6;

    /** The share of the cost that a neighbour must save to be worth simulating. */
    private static final double LEAST_SAVING = 0.005;

    /** Up to this multiple, other controls are tried for a neighbour that has one module less. */
    private static final double WORTH_TUNING = 30;

    /** Of all its runs together, and of one case: a few seconds, and a few tenths of one. */
    private static final double MOST_CALLS = 2e7;

    private static final double CALLS_OF_A_CASE = 1.5e6;

    /** In holding times. What this settles, a check's far longer runs settle too. */
    private static final double LONGEST = 30_000;

    /** Neighbours. Under light loads a run takes time for its test calls, however few its real ones. */
    private static final int MOST_SIMULATED = 3;

    private static final int MOST_ROUNDS = 60;
    private static final double CALIBRATION = 0.2;

    private final SearchContext context;
    private final DesignProblem problem;
    private final Certifier.Effort effort;
    private final Set<Provisioning> simulated = new HashSet<>();
    /** The one that last refused a neighbour comes first. */
    private final List<StateLoad> cases;

    private final double lastCall;
    private Evaluator evaluator;
    private double present;

    /** A neighbour, with its cost and how far its streams pass their targets by the formulas. */
    private record Neighbour(List<Move> moves, double cost, double worst, double excess) {}

    Polishing(Evaluator certified, SearchContext context) {
        this.context = context;
        evaluator = certified;
        problem = certified.draft().problem();
        effort = new Certifier.Effort(
                in -> 0,
                in -> Math.min(
                        LONGEST, CALLS_OF_A_CASE / problem.load(in.load()).totalErlangs()),
                false);
        cases = new ArrayList<>(problem.cases());
        lastCall = context.sampler().calls() + MOST_CALLS;
    }

    /** The cheapest neighbour of neighbours that holds; empty if there is none. */
    Optional<CertifiedDesign> run() {
        Optional<CertifiedDesign> best = Optional.empty();
        boolean stale = true;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            evaluator = evaluator.regrouped(true);
            if (stale) {
                new Calibration(evaluator, true).simulate(context.sampler(), CALIBRATION);
            }
            Optional<CertifiedDesign> next = neighbours().stream()
                    .map(this::certify)
                    .flatMap(Optional::stream)
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            best = next;
            stale = next.get().certificate().calls() > 0;
            evaluator.log("Polished");
        }
        return best;
    }

    /** Those that are cheaper, cheapest first. */
    private List<Neighbour> neighbours() {
        SmallMoves moves = new SmallMoves(evaluator);
        present = weigh(moves, List.of()).cost();
        List<Neighbour> found = new ArrayList<>();
        for (SmallMoves.Place from : moves.places()) {
            if (moves.hasAdded(from)) {
                Move removal = moves.adding(from, -1);
                found.add(tuned(moves, weigh(moves, List.of(removal))));
                moves.places().stream()
                        .filter(to -> !to.equals(from)
                                && (problem.hasMinutes() || moves.modulePrice(to) < moves.modulePrice(from)))
                        .forEach(to -> found.add(weigh(moves, exchange(moves, removal, to))));
            }
            if (problem.hasMinutes()) {
                found.add(weigh(moves, List.of(moves.adding(from, 1))));
            }
        }
        if (problem.hasMinutes()) {
            moves.controls().forEach(move -> found.add(weigh(moves, List.of(move))));
        }
        return found.stream()
                .filter(each -> each.cost() < present * (1 - 1e-7) && each.worst() <= WORTH_PROVING)
                .sorted(Comparator.comparingDouble(Neighbour::cost))
                .toList();
    }

    private List<Move> exchange(SmallMoves moves, Move removal, SmallMoves.Place to) {
        try (Draft.Trial trial = evaluator.draft().trial()) {
            trial.apply(removal);
            return List.of(removal, moves.adding(to, 1));
        }
    }

    /** With the changes of controls, one after another, that bring it closest to its targets. */
    private Neighbour tuned(SmallMoves moves, Neighbour given) {
        Neighbour best = given;
        for (boolean better = true; better && best.worst() > 1 && best.worst() < WORTH_TUNING; ) {
            Neighbour before = best;
            try (Draft.Trial trial = evaluator.draft().trial()) {
                before.moves().forEach(trial::apply);
                for (Move move : moves.controls()) {
                    Neighbour other = weigh(moves, List.of(move));
                    if (other.excess() < best.excess() - 1e-3) {
                        best = new Neighbour(
                                Stream.concat(before.moves().stream(), Stream.of(move))
                                        .toList(),
                                other.cost(),
                                other.worst(),
                                other.excess());
                    }
                }
            }
            better = !best.equals(before);
        }
        return best;
    }

    private Neighbour weigh(SmallMoves moves, List<Move> made) {
        context.sampler().throwIfStopped();
        Draft draft = evaluator.draft();
        try (Draft.Trial trial = draft.trial()) {
            made.forEach(trial::apply);
            double worst = moves.keepsLimits() && moves.fitsLinks() ? 0 : Double.POSITIVE_INFINITY;
            double excess = worst;
            for (int index = 0; index < evaluator.cases().size() && worst < WORTH_TUNING; index++) {
                CaseEvaluator each = evaluator.cases().get(index);
                each.solve();
                for (int stream = 0; stream < problem.streams(); stream++) {
                    double ratio = each.isJudged(stream) ? each.blocking(stream) / each.target(stream) : 0;
                    worst = Math.max(worst, ratio);
                    excess += Math.log(Math.max(1, ratio));
                }
            }
            return new Neighbour(
                    made, evaluator.cost(), worst, worst < WORTH_TUNING ? excess : Double.POSITIVE_INFINITY);
        }
    }

    /** Many neighbours are tried, so one that passes by simulation must pass again, and the second certificate is the one kept. */
    private Optional<CertifiedDesign> certify(Neighbour neighbour) {
        Evaluator moved;
        try (Draft.Trial trial = evaluator.draft().trial()) {
            neighbour.moves().forEach(trial::apply);
            moved = evaluator.regrouped(false);
        }
        ControlledDesign design = ControlPlan.of(moved.draft());
        Optional<StateLoad> over = cases.stream().filter(design::isProvenOver).findFirst();
        if (over.isPresent()) {
            Collections.swap(cases, 0, cases.indexOf(over.get()));
            return Optional.empty();
        }
        Certifier certifier = new Certifier(problem);
        if (!certifier.asItStands(design).score().isAllMet()
                && (neighbour.worst() > WORTH_SIMULATING
                        || neighbour.cost() > present * (1 - LEAST_SAVING)
                        || context.sampler().calls() > lastCall
                        || simulated.size() >= MOST_SIMULATED
                        || !simulated.add(design.provisioning())
                        || !new Certifier(problem)
                                .firstUnmet(design, problem.cases(), effort, context.sampler())
                                .isEmpty())) {
            return Optional.empty();
        }
        if (!certifier
                .firstUnmet(design, problem.cases(), effort, context.sampler())
                .isEmpty()) {
            return Optional.empty();
        }
        evaluator = moved;
        return Optional.of(CertifiedDesign.of(design, certifier.asItStands(design), context.sampler()));
    }
}
