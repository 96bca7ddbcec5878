package org.trunkline.assured.internal.certificate;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.assured.internal.problem.DesignProblem;

/** What formulas alone prove of each stream's blocking in one loss network. */
public final class Proofs {
    private final DesignProblem problem;
    private final LossNetwork network;
    private final double[] erlangs;

    /** Where lists are tried in order. */
    private final Optional<ExactBlocking> inOrder;

    /** In a mesh: for each group, whether no call can overflow from it or onto it. */
    private final boolean[] isolated;

    private final BlockingBounds bounds;

    public Proofs(DesignProblem problem, LossNetwork network, double[] erlangs) {
        this.problem = problem;
        this.network = network;
        this.erlangs = erlangs;
        inOrder = problem.triesListsInOrder()
                ? Optional.of(new ExactBlocking(
                        network, erlangs, problem.alone(), problem.traffic().isPlain()))
                : Optional.empty();
        isolated = problem.isMesh() ? isolatedGroups() : new boolean[erlangs.length];
        bounds = new BlockingBounds(network, problem.numbers(), erlangs);
    }

    private boolean[] isolatedGroups() {
        boolean[] alone = new boolean[erlangs.length];
        Arrays.fill(alone, true);
        int[] working = network.capacity();
        int[] reserved = network.reserved();
        for (int pair = 0; pair < erlangs.length; pair++) {
            int[] legs = network.routes()[pair].alternates();
            for (int at = 0; erlangs[pair] > 0 && at < legs.length; at += 2) {
                if (working[legs[at]] > reserved[legs[at]] && working[legs[at + 1]] > reserved[legs[at + 1]]) {
                    alone[pair] = false;
                    alone[legs[at]] = false;
                    alone[legs[at + 1]] = false;
                }
            }
        }
        return alone;
    }

    /** The stream's blocking, where a formula gives it. */
    public OptionalDouble exact(int stream) {
        if (isolated[stream]) {
            return OptionalDouble.of(problem.alone().blocking(network.capacity()[stream], erlangs[stream]));
        }
        return inOrder.isPresent() ? inOrder.get().blocking(stream) : OptionalDouble.empty();
    }

    /** Whether some stream's exact blocking comes from a {@link SmallChain}. */
    public boolean usesChain() {
        return inOrder.filter(ExactBlocking::usesChain).isPresent();
    }

    /** The erlangs that each resource carries, if formulas give them all. */
    public Optional<double[]> carried() {
        return inOrder.flatMap(ExactBlocking::carried);
    }

    /** The most that the stream can lose; 1 unless its calls are Poisson. */
    double most(int stream) {
        return problem.traffic().isPlain() ? bounds.most(stream) : 1;
    }

    /** Whether the stream needs no run to be judged against this target. */
    public boolean settles(int stream, double target) {
        return exact(stream).isPresent() || most(stream) <= target;
    }

    /** Where to keep more back from less urgent calls, so that a bound shows the stream to meet a target; empty if one does, or none would. */
    public Set<Integer> whereToReserve(int stream, double target, IntPredicate mayReserve) {
        return problem.traffic().isPlain() && !settles(stream, target)
                ? bounds.whereToReserve(stream, target, mayReserve)
                : Set.of();
    }
}
