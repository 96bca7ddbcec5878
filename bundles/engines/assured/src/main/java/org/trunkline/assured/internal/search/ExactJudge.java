package org.trunkline.assured.internal.search;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trunkline.assured.internal.certificate.CaseSampler;
import org.trunkline.assured.internal.certificate.Proofs;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.evaluation.CaseEvaluator;
import org.trunkline.assured.internal.problem.DesignProblem;

/** Judges drafts by their exact blocking against the targets themselves, since a proof needs no margin. */
final class ExactJudge implements Annealing.Judge {
    /** A draft that the formulas put this many times over a target is not worth solving exactly. */
    private static final double WORTH_SOLVING = 2.5;
    /** The networks that it solves, in a second or two. Any other then counts as missing its targets. */
    private static final int MOST_SOLVED = 1500;

    private static final double UNKNOWN = 1;

    private final Map<CaseSampler.Offer, double[]> solved = new HashMap<>();

    @Override
    public IntToDoubleFunction excess(Draft draft, CaseEvaluator in) {
        DesignProblem problem = draft.problem();
        in.solve();
        if (IntStream.range(0, problem.streams())
                .anyMatch(stream -> in.isJudged(stream) && in.blocking(stream) > WORTH_SOLVING * in.target(stream))) {
            return stream -> in.excessOverTarget(stream, in.blocking(stream));
        }
        CaseSampler.Offer offer = new CaseSampler.Offer(draft.network(in.stateClass(), in.period()), in.load());
        if (!solved.containsKey(offer) && solved.size() < MOST_SOLVED) {
            Proofs proofs =
                    new Proofs(problem, offer.network(), problem.load(in.load()).erlangs());
            solved.put(
                    offer,
                    IntStream.range(0, problem.streams())
                            .mapToDouble(stream -> proofs.exact(stream).orElse(UNKNOWN))
                            .toArray());
        }
        double[] blocking = solved.get(offer);
        return stream -> in.excessOverTarget(stream, blocking == null ? UNKNOWN : blocking[stream]);
    }
}
