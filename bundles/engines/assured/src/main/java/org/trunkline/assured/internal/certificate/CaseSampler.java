package org.trunkline.assured.internal.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.trunkline.api.CancelledException;
import org.trunkline.api.Run;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.api.simulation.SteadyStateSimulator;
import org.trunkline.assured.internal.problem.DesignProblem;
import org.trunkline.assured.internal.problem.StateLoad;
import org.trunkline.model.Feature;

/** Has cases simulated. Every run has a seed of its own, which is never used again. */
public final class CaseSampler {
    /** The first seed of a design. */
    public static final long DESIGN_SEEDS = 1;

    /** The first seed of a check, which no design reaches. */
    public static final long CHECK_SEEDS = 1L << 40;

    /** A closed group with this load is always so busy that a routing table ranks it last, as it does a missing one. */
    private static final double LEAST_ERLANGS_LEFT_OUT = 8;

    private static final double TIMED_CALLS = 5e6;

    /** In holding times. */
    private static final double LONGEST_TIMED = 2e4;

    /** A longer run is made in independent parts, which cores can share. Their number must not depend on the cores. */
    private static final double CALLS_OF_A_PART = 5e7;

    /** In holding times. Each part needs a warm-up, and batches enough for a variance of its own. */
    private static final double SHORTEST_PART = 2000;

    private final DesignProblem problem;
    private final SteadyStateSimulator simulator;
    private final Run run;
    private BooleanSupplier stop = () -> false;
    private long nextSeed;
    private long calls;

    /** A network under one load. Cases that have the same share their runs. */
    public record Offer(LossNetwork network, int load) {}

    private record Part(Offer offer, SteadyStateSimulator.LossTask task) {
        double erlangs() {
            return Arrays.stream(task.erlangs()).sum();
        }
    }

    public CaseSampler(DesignProblem problem, long firstSeed, Run run) {
        this.problem = problem;
        this.run = run;
        // One that knows only meshes is passed over, whatever its rank.
        simulator = problem.isMesh()
                ? SteadyStateSimulator.of(run)
                : run.plugins(SteadyStateSimulator.class).stream()
                        .filter(each -> each.features().containsAll(Feature.ALL))
                        .max(Comparator.comparingInt(SteadyStateSimulator::rank))
                        .orElseGet(() -> SteadyStateSimulator.of(run));
        nextSeed = firstSeed;
    }

    /** Has a {@link org.trunkline.api.CancelledException} thrown once this turns true. */
    public void stopWhen(BooleanSupplier condition) {
        stop = condition;
    }

    public void throwIfStopped() {
        if (run.isCancelled() || stop.getAsBoolean()) {
            throw new CancelledException();
        }
    }

    /** The load offered so far, times its time. */
    public long calls() {
        return calls;
    }

    /** From a short run of this design in the intact state on each core; in a mesh, with every alternate allowed. */
    public double callsPerSecond(ControlledDesign design) {
        LossNetwork intact = design.network(new StateLoad(DesignProblem.INTACT, 0));
        LossNetwork network = intact.mesh()
                .map(mesh -> intact.withRoutes(IntStream.range(0, mesh.pairs())
                        .mapToObj(pair -> RouteList.inMesh(mesh, pair, mesh.transits(pair)))
                        .toArray(RouteList[]::new)))
                .orElse(intact);
        double erlangs = problem.load(0).totalErlangs() + network.resources() + 1;
        Map<Offer, Double> lengths = new LinkedHashMap<>();
        for (int core = 1; core <= Runtime.getRuntime().availableProcessors(); core++) {
            int[] reserved = new int[network.resources()];
            Arrays.fill(reserved, core);
            lengths.put(new Offer(network.withReserved(reserved), 0), Math.min(LONGEST_TIMED, TIMED_CALLS / erlangs));
        }
        long firstSeed = nextSeed;
        long start = System.nanoTime();
        double holdingTimes = measure(lengths, "timing").values().stream()
                .mapToDouble(Observation::holdingTimes)
                .sum();
        // Only the time of these runs is used, so a limit that turns out ample can give the same design as none.
        nextSeed = firstSeed;
        return holdingTimes * erlangs * 1e9 / (double) (System.nanoTime() - start);
    }

    /** Runs each offer for about so many holding times. */
    public Map<Offer, Observation> measure(Map<Offer, Double> lengths, String step) {
        List<Part> parts = new ArrayList<>();
        lengths.forEach((offer, length) -> {
            double offered = length * problem.load(offer.load()).totalErlangs();
            int count = (int) Math.max(1, Math.min(Math.ceil(offered / CALLS_OF_A_PART), length / SHORTEST_PART));
            for (int part = 0; part < count; part++) {
                parts.add(new Part(offer, task(offer, length / count)));
            }
        });
        // Longest first, so that the cores finish together.
        parts.sort(
                Comparator.comparingDouble(part -> -part.erlangs() * part.task().holdingTimes()));
        List<SteadyStateSimulator.Measurement> measured =
                simulator.measure(parts.stream().map(Part::task).toList(), step, stop, run);
        Map<Offer, Observation> pooled = new HashMap<>();
        for (int index = 0; index < parts.size(); index++) {
            Part part = parts.get(index);
            pooled.merge(part.offer(), Observation.of(part.task(), measured.get(index)), Observation::pooledWith);
            calls += Math.round(measured.get(index).holdingTimes() * part.erlangs());
        }
        Map<Offer, Observation> inOrderAsked = new LinkedHashMap<>();
        lengths.keySet().forEach(offer -> inOrderAsked.put(offer, Objects.requireNonNull(pooled.get(offer))));
        return inOrderAsked;
    }

    /** Leaves out the groups of a mesh that are closed to overflow and send none, since they affect no other. */
    private SteadyStateSimulator.LossTask task(Offer offer, double holdingTimes) {
        LossNetwork network = offer.network();
        double[] erlangs = problem.load(offer.load()).erlangs().clone();
        int[] working = network.capacity().clone();
        for (int pair = 0; pair < erlangs.length && problem.isMesh(); pair++) {
            if (network.routes()[pair].alternateCount() == 0
                    && network.reserved()[pair] >= working[pair]
                    && Math.min(erlangs[pair], working[pair]) >= LEAST_ERLANGS_LEFT_OUT) {
                erlangs[pair] = 0;
                working[pair] = 0;
            }
        }
        return new SteadyStateSimulator.LossTask(
                network.withCapacity(working),
                erlangs,
                problem.conditions(),
                problem.network().scenario().traffic(),
                holdingTimes,
                nextSeed++);
    }
}
