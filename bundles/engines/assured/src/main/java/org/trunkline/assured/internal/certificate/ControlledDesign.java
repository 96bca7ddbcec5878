package org.trunkline.assured.internal.certificate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.assured.internal.problem.Capacity;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.StateLoad;
import org.trunkline.model.TrunkGroup;
import org.trunkline.toolkit.loss.CaseCompiler;
import org.trunkline.toolkit.loss.CompiledCase;
import org.trunkline.toolkit.loss.Provisioning;

/** What a design buys, with its controls and routes, as each case leaves them. For use by one thread. */
public final class ControlledDesign {
    private final DesignProblem problem;
    private final Capacity capacity;
    private final Provisioning provisioning;
    private final CaseCompiler compiler;
    private final Map<StateLoad, CompiledCase> compiled = new HashMap<>();
    private final Map<StateLoad, Proofs> proofs = new HashMap<>();
    /** Many failures leave the same network, and its Markov chain takes long to solve. */
    private final Map<CaseSampler.Offer, Proofs> proofsByNetwork = new HashMap<>();

    /** The provisioning must hold just this capacity. */
    public ControlledDesign(Capacity capacity, Provisioning provisioning) {
        this.capacity = capacity;
        this.provisioning = provisioning;
        problem = capacity.problem();
        compiler = new CaseCompiler(
                problem.graph(), provisioning, problem.selection(), SimulationOptions.DEFAULTS.reservation());
    }

    public static ControlledDesign of(DesignProblem problem, Provisioning provisioning) {
        return new ControlledDesign(Capacity.of(problem, provisioning.groups(), provisioning.switches()), provisioning);
    }

    /** In a mesh, no pair tries an alternate route in any state, not even one that has no trunk. */
    public static ControlledDesign directOnly(Capacity capacity) {
        DesignProblem problem = capacity.problem();
        List<String> states = IntStream.range(0, problem.states())
                .mapToObj(state -> problem.state(state).id())
                .toList();
        Map<Integer, TrunkGroup> groups = capacity.groups();
        IntStream.range(0, problem.streams())
                .filter(pair -> problem.peakErlangs(pair) > 0)
                .forEach(pair -> groups.putIfAbsent(
                        pair, new TrunkGroup(problem.numbers().groupAt(pair), List.of())));
        return new ControlledDesign(
                capacity,
                new Provisioning(
                        groups.values().stream()
                                .map(group -> group.withDirectOnlyIn(states))
                                .toList(),
                        List.of(),
                        List.of()));
    }

    public Capacity capacity() {
        return capacity;
    }

    public Provisioning provisioning() {
        return provisioning;
    }

    /** Whether every trunk has a path, and every limit is kept. */
    public boolean isSound() {
        return !capacity.layout().hasUnrouted() && capacity.faults().isEmpty();
    }

    private CompiledCase compiled(StateLoad in) {
        return compiled.computeIfAbsent(
                in,
                first -> compiler.compile(
                        problem.state(in.state()), problem.load(in.load()).period()));
    }

    public LossNetwork network(StateLoad in) {
        return compiled(in).network();
    }

    boolean isHit(int stream, StateLoad in) {
        return compiled(in).hit()[stream];
    }

    double target(int stream, StateLoad in) {
        return problem.target(stream, in, isHit(stream, in));
    }

    public Proofs proofs(StateLoad in) {
        return proofs.computeIfAbsent(
                in,
                first -> proofsByNetwork.computeIfAbsent(
                        new CaseSampler.Offer(network(in), in.load()),
                        offer -> new Proofs(
                                problem,
                                offer.network(),
                                problem.load(in.load()).erlangs())));
    }

    /** Whether formulas show that some stream is over its target in this case. */
    public boolean isProvenOver(StateLoad in) {
        return IntStream.range(0, problem.streams())
                .anyMatch(stream ->
                        problem.isJudged(stream, in) && proofs(in).exact(stream).orElse(0) > target(stream, in));
    }
}
