package org.trunkline.assured.internal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.assured.internal.certificate.ControlledDesign;
import org.trunkline.assured.internal.draft.ControlPlan;
import org.trunkline.assured.internal.draft.DefaultControls;
import org.trunkline.assured.internal.draft.Draft;
import org.trunkline.assured.internal.draft.Move;
import org.trunkline.assured.internal.draft.Start;
import org.trunkline.assured.internal.draft.Supplies;
import org.trunkline.assured.internal.layout.Needs;
import org.trunkline.assured.internal.problem.Capacity;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.StateLoad;
import org.trunkline.assured.internal.search.Search;
import org.trunkline.model.Certificate;
import org.trunkline.model.SimulatedPair;
import org.trunkline.toolkit.loss.FixedPoint;

/**
 * A first design for a very large mesh, made without a search, so that an interrupted run leaves more than the direct-only design.
 * Each group is sized as a high-usage group, which overflows a fixed share of its calls, and a hit pair makes do with its own trunks.
 */
final class HighUsageDesign {
    /**
     * The shares that a group may overflow, in the order tried. On 100 generated switches the first saves a fifth of the cost but leaves
     * too little room for the overflow, and the second saves a seventh.
     */
    private static final double[] OVERFLOWS = {0.08, 0.05, 0.03};
    /** A share is taken if no more of the pairs than this are doubtful in the intact network. */
    private static final double FEW_PAIRS = 0.02;

    /** A pair whose blocking the formulas put over this share of its target is sized alone. Short runs then settle the rest. */
    private static final double SAFE_SHARE = 0.15;

    private final CertifiedDesignContext context;
    private final DesignProblem problem;
    private final Search.Setting setting;
    private final BitSet sizedAlone = new BitSet();
    private double overflow = OVERFLOWS[0];

    HighUsageDesign(CertifiedDesignContext context, Search.Setting setting) {
        this.context = context;
        this.setting = setting;
        problem = context.problem();
    }

    ControlledDesign first() {
        ControlledDesign design = lay();
        List<StateLoad> intact = problem.cases().stream()
                .filter(in -> in.state() == DesignProblem.INTACT)
                .toList();
        for (int next = 1;
                next < OVERFLOWS.length && doubtful(design, intact).cardinality() > FEW_PAIRS * problem.streams();
                next++) {
            overflow = OVERFLOWS[next];
            design = lay();
        }
        sizedAlone.or(doubtful(design, problem.cases()));
        return sizedAlone.isEmpty() ? design : lay();
    }

    /** With the pairs sized alone too that a certificate did not pass. */
    ControlledDesign after(Certificate failed) {
        failed.entries()
                .filter(entry -> entry.verdict().isJudged() && entry.verdict() != SimulatedPair.Verdict.MET)
                .forEach(entry -> sizedAlone.set(problem.mesh().number(entry.pair())));
        return lay();
    }

    private BitSet doubtful(ControlledDesign design, List<StateLoad> cases) {
        List<LossNetwork> networks = cases.stream().map(design::network).toList();
        BitSet pairs = new BitSet();
        setting.workers()
                .map(
                        cases.size(),
                        index -> doubtful(cases.get(index), networks.get(index)),
                        done -> setting.sampler().throwIfStopped())
                .forEach(pairs::or);
        return pairs;
    }

    private BitSet doubtful(StateLoad in, LossNetwork network) {
        FixedPoint point =
                FixedPoint.of(network, problem.load(in.load()).erlangs(), problem.selection(), problem.traffic());
        point.solve();
        BitSet pairs = new BitSet();
        IntStream.range(0, problem.streams())
                .filter(pair -> problem.isJudged(pair, in)
                        && network.routes()[pair].alternateCount() > 0
                        && point.blocking(pair) > SAFE_SHARE * problem.target(pair, in, false))
                .forEach(pairs::set);
        return pairs;
    }

    private ControlledDesign lay() {
        Capacity capacity = context.lay(Needs.overflowing(problem, pair -> sizedAlone.get(pair) ? 0 : overflow), true);
        Supplies supplies = context.supplies();
        DefaultControls defaults =
                new DefaultControls(supplies, new Start(capacity, 0, false), setting.alternates(), false, false);
        Draft draft = new Draft(supplies, supplies.added(capacity), defaults).regrouped(false);
        for (int pair = 0; pair < problem.streams(); pair++) {
            int each = pair;
            int[] hit = IntStream.range(0, draft.classes().size())
                    .filter(number -> draft.isHit(number, each))
                    .toArray();
            draft.apply(new Move.Reserve(pair, hit, Draft.CLOSED));
            draft.apply(new Move.Route(pair, hit, 0, problem.periods(), defaults.withoutAlternates(pair)));
        }
        return ControlPlan.of(draft);
    }
}
