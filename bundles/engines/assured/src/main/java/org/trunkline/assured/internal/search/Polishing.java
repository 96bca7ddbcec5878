package org.trunkline.assured.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.assured.internal.certificate.CertifiedDesign;
import org.trunkline.assured.internal.certificate.Certifier;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.draft.ControlPlan;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.draft.Move;
import org.trunkline.assured.internal.draft.Supply;
import org.trunkline.assured.internal.evaluation.Calibration;
import org.trunkline.assured.internal.evaluation.CaseEvaluator;
import org.trunkline.assured.internal.evaluation.Evaluator;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.RouteCatalogue;
import org.trunkline.model.Certificate;
import org.trunkline.toolkit.loss.Provisioning;

/**
 * A last local search for tiny networks, where one trunk is several per cent of the cost and a margin may cost one. It tries each
 * cheaper neighbour that the formulas think close to the targets, and lets a certificate decide, so no margin is kept.
 */
final class Polishing {
    /** A neighbour is simulated if the formulas put no stream over this multiple of its target, and given to the proofs up to the other. */
    private static final double WORTH_SIMULATING = 1.02;

    private static final double WORTH_PROVING = 1.6;

    /** Up to this multiple, other controls are tried for a neighbour that has one module less. */
    private static final double WORTH_TUNING = 30;

    /** Of all its runs together, and of one case: a few seconds, and a few tenths of one. */
    private static final double MOST_CALLS = 6e7;

    private static final double CALLS_OF_A_CASE = 4e6;

    /** In holding times. What this settles, a check's far longer runs settle too. */
    private static final double LONGEST = 60_000;

    private static final int MOST_ROUNDS = 60;
    private static final double CALIBRATION = 0.5;

    private final SearchContext context;
    private final DesignProblem problem;
    private final Certifier.Effort effort;
    private final Set<Provisioning> refused = new HashSet<>();
    private final double lastCall;
    private Evaluator evaluator;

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
        Draft draft = evaluator.draft();
        double present = weigh(List.of()).cost() * (1 - 1e-7);
        List<Neighbour> found = new ArrayList<>();
        List<int[]> places = IntStream.range(0, problem.resources())
                .boxed()
                .flatMap(resource -> IntStream.range(0, draft.supplies().of(resource).length)
                        .mapToObj(place -> new int[] {resource, place}))
                .toList();
        for (int[] from : places) {
            if (draft.added(from[0])[from[1]] > 0) {
                found.add(tuned(weigh(List.of(draft.adding(from[0], from[1], -1)))));
                for (int[] to : places) {
                    if (!Arrays.equals(from, to) && (problem.hasMinutes() || price(to) < price(from))) {
                        found.add(weigh(exchange(from, to)));
                    }
                }
            }
            if (problem.hasMinutes()) {
                found.add(weigh(List.of(draft.adding(from[0], from[1], 1))));
            }
        }
        if (problem.hasMinutes()) {
            controls().forEach(move -> found.add(weigh(List.of(move))));
        }
        return found.stream()
                .filter(each -> each.cost() < present && each.worst() <= WORTH_PROVING)
                .sorted(Comparator.comparingDouble(Neighbour::cost))
                .toList();
    }

    private double price(int[] of) {
        Supply supply = evaluator.draft().supplies().of(of[0])[of[1]];
        return supply.module() * supply.price();
    }

    private List<Move> exchange(int[] from, int[] to) {
        Draft draft = evaluator.draft();
        Move removal = draft.adding(from[0], from[1], -1);
        try (Draft.Trial trial = draft.trial()) {
            trial.apply(removal);
            return List.of(removal, draft.adding(to[0], to[1], 1));
        }
    }

    /** With the changes of controls, one after another, that bring it closest to its targets. */
    private Neighbour tuned(Neighbour given) {
        Neighbour best = given;
        for (boolean better = true; better && best.worst() > 1 && best.worst() < WORTH_TUNING; ) {
            Neighbour before = best;
            try (Draft.Trial trial = evaluator.draft().trial()) {
                before.moves().forEach(trial::apply);
                for (Move move : controls()) {
                    Neighbour other = weigh(List.of(move));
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

    /** Each reservation one up or down in all states, and outside a mesh each route one place up its list. */
    private List<Move> controls() {
        Draft draft = evaluator.draft();
        int[] all = IntStream.range(0, draft.classes().size()).toArray();
        List<Move> moves = new ArrayList<>();
        for (int resource = 0; resource < problem.resources(); resource++) {
            for (int step = -1;
                    step <= 1 && draft.working(0, resource) > 0 && problem.isControlled(resource);
                    step += 2) {
                if (problem.numbers().isGroup(resource)
                        && draft.reserved(0, resource) + step >= 0
                        && !draft.isClosed(0, resource)) {
                    int each = resource;
                    moves.add(new Move.Reserve(
                            resource,
                            Arrays.stream(all)
                                    .filter(number -> draft.reserved(number, each) == draft.reserved(0, each))
                                    .toArray(),
                            draft.reserved(0, resource) + step));
                }
                for (int callClass = 1; callClass < problem.callClasses(); callClass++) {
                    if (evaluator.defaults().mayReserveAgainst(callClass, resource)
                            && draft.reservedAgainst(callClass, resource) + step >= 0) {
                        moves.add(new Move.ReserveAgainst(
                                resource, callClass, draft.reservedAgainst(callClass, resource) + step));
                    }
                }
            }
        }
        RouteCatalogue catalogue = draft.supplies().routes();
        for (int stream = 0; stream < problem.streams() && !problem.isMesh(); stream++) {
            int[] list = catalogue.numbers(stream, draft.list(0, 0, stream));
            for (int place = 1; place < list.length; place++) {
                moves.add(new Move.Route(
                        stream,
                        all,
                        0,
                        problem.periods(),
                        catalogue.list(
                                stream,
                                RouteSearch.inserting(RouteSearch.dropping(list, place), place - 1, list[place]))));
            }
        }
        return moves;
    }

    private Neighbour weigh(List<Move> moves) {
        context.sampler().throwIfStopped();
        Draft draft = evaluator.draft();
        try (Draft.Trial trial = draft.trial()) {
            moves.forEach(trial::apply);
            double[] onLinks = draft.linkLoads(resource -> true);
            boolean fits = IntStream.range(0, onLinks.length)
                            .allMatch(link -> onLinks[link] <= draft.supplies().room()[link])
                    && IntStream.range(0, problem.resources())
                            .allMatch(resource -> draft.supplies().beyondLimits(resource, draft.added(resource)) == 0);
            double worst = fits ? 0 : Double.POSITIVE_INFINITY;
            double excess = worst;
            for (int index = 0; index < evaluator.cases().size() && worst < WORTH_TUNING; index++) {
                CaseEvaluator each = evaluator.cases().get(index);
                evaluator.solve(List.of(each));
                for (int stream = 0; stream < problem.streams(); stream++) {
                    double ratio = each.isJudged(stream) ? each.blocking(stream) / each.target(stream) : 0;
                    worst = Math.max(worst, ratio);
                    excess += Math.log(Math.max(1, ratio));
                }
            }
            return new Neighbour(
                    moves, evaluator.cost(), worst, worst < WORTH_TUNING ? excess : Double.POSITIVE_INFINITY);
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
        Certifier certifier = new Certifier(problem);
        Certificate.Score proven = certifier.asItStands(design).score();
        if (!proven.isAllMet()
                && (proven.over() > 0
                        || neighbour.worst() > WORTH_SIMULATING
                        || context.sampler().calls() > lastCall
                        || !refused.add(design.provisioning())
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
