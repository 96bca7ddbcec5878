package org.trunkline.simulation.internal.engine;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.simulation.CallRouting;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.model.SwitchMesh;

/** Admission in a mesh: a call takes its own group if it can, and else the transit switch that the call routing chooses. */
final class MeshAdmission extends Admission implements CallRouting.Trunks {
    /** A route is the numbers of its two groups in one int. {@link Limits#SWITCHES} keeps them within these bits. */
    private static final int GROUP_BITS = 16;

    private static final int GROUP_MASK = (1 << GROUP_BITS) - 1;

    private final SwitchMesh mesh;
    private final int transitSwitches;

    /** Stands in for a leg that a call does not have, so that a release needs no branch. */
    private final int noGroup;

    private int[] reserved;
    private int[][] transits;
    private CallRouting.@Nullable Router router;

    MeshAdmission(LossNetwork network) {
        this(network, allFree(network));
    }

    private MeshAdmission(LossNetwork network, int[] free) {
        super(network, free);
        mesh = network.mesh().orElseThrow();
        noGroup = mesh.pairs();
        reserved = network.reserved();
        transits = transitsOf(network);
        transitSwitches = (int)
                IntStream.range(0, mesh.switches()).filter(mesh::allowsTransit).count();
    }

    private static int[][] transitsOf(LossNetwork network) {
        return Arrays.stream(network.routes()).map(RouteList::transits).toArray(int[][]::new);
    }

    @Override
    Admission copy() {
        return new MeshAdmission(network(), free.clone());
    }

    @Override
    void change(LossNetwork next) {
        super.change(next);
        reserved = next.reserved();
        transits = transitsOf(next);
    }

    @Override
    void startRouter(CallRouting routing, int alternates, long seed) {
        router = routing.router(this, alternates, seed);
    }

    @Override
    void updateRouter() {
        Objects.requireNonNull(router).update();
    }

    @Override
    int route(int pair) {
        if (free[pair] > 0) {
            return route(pair, noGroup);
        }
        int via = transit(pair);
        return via == CallRouting.BLOCKED ? noRoute() : route(mesh.firstLeg(pair, via), mesh.secondLeg(pair, via));
    }

    private static int route(int firstGroup, int secondGroup) {
        return firstGroup | (secondGroup << GROUP_BITS);
    }

    @Override
    int noRoute() {
        return route(noGroup, noGroup);
    }

    @Override
    void hold(int route, int units) {
        free[route & GROUP_MASK] -= units;
        free[route >>> GROUP_BITS] -= units;
    }

    @Override
    int[] resourcesOf(int route) {
        return new int[] {route & GROUP_MASK, route >>> GROUP_BITS};
    }

    /** The switch through which a call of the pair would overflow now, or {@link CallRouting#BLOCKED}. */
    int transit(int pair) {
        int[] allowed = transits[pair];
        int a = mesh.firstEnd(pair);
        int b = mesh.secondEnd(pair);
        int via = allowed.length == 0
                ? CallRouting.BLOCKED
                : Objects.requireNonNull(router).transit(a, b);
        if (via == CallRouting.BLOCKED) {
            return via;
        }
        if (via < 0 || via >= switches() || !mesh.mayTransit(pair, via) || spare(a, via) <= 0 || spare(via, b) <= 0) {
            throw new IllegalStateException("switch " + via + " cannot carry a call from " + a + " to " + b);
        }
        int possible = transitSwitches - (allowsTransit(a) ? 1 : 0) - (allowsTransit(b) ? 1 : 0);
        return allowed.length == possible || contains(allowed, via) ? via : CallRouting.BLOCKED;
    }

    private static boolean contains(int[] list, int via) {
        for (int listed : list) {
            if (listed == via) {
                return true;
            }
        }
        return false;
    }

    @Override
    void lost(int pair) {
        if (transits[pair].length > 0) {
            Objects.requireNonNull(router).lost(mesh.firstEnd(pair), mesh.secondEnd(pair));
        }
    }

    @Override
    public int switches() {
        return mesh.switches();
    }

    @Override
    public boolean allowsTransit(int via) {
        return mesh.allowsTransit(via);
    }

    @Override
    public int working(int from, int to) {
        return network().capacity()[mesh.pair(from, to)];
    }

    @Override
    public int spare(int from, int to) {
        int group = mesh.pair(from, to);
        return free[group] - reserved[group];
    }

    @Override
    public int[] transits(int from, int to) {
        return transits[mesh.pair(from, to)];
    }
}
