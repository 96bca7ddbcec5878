package org.trunkline.toolkit.calls;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Pair;
import org.trunkline.model.SwitchMesh;
import org.trunkline.toolkit.loss.Numbering;
import org.trunkline.toolkit.loss.RouteGraph;
import org.trunkline.toolkit.loss.Survivors;

/**
 * What a failure leaves possible in a flat network, whatever the design, by the numbers of the pairs. The arrays are never changed.
 *
 * @param separated whether no fibre joins the pair
 * @param hasPath whether the pair may have a group, and that can have working trunks
 * @param unprotected whether no design could serve the pair; one that merely lacks trunks is not unprotected
 * @deprecated use {@link Survivors}
 */
@Deprecated
public record Reachability(boolean[] separated, boolean[] hasPath, boolean[] unprotected) {
    /** For each pair, whether the scenario lets it have a group. */
    public static boolean[] allowedGroups(FibreMap map, SwitchMesh mesh) {
        boolean[] allowed = new boolean[mesh.pairs()];
        map.scenario().allowedGroups().forEach(pair -> allowed[mesh.number(pair)] = true);
        return allowed;
    }

    public static Reachability in(Failure failure, FibreMap map, SwitchMesh mesh, boolean[] allowedGroups) {
        List<Pair> allowed = IntStream.range(0, mesh.pairs())
                .filter(pair -> allowedGroups[pair])
                .mapToObj(mesh::pairAt)
                .toList();
        Survivors left = Survivors.of(
                failure, map, new RouteGraph(Numbering.of(map.scenario().withTrunkGroups(Optional.of(allowed)))));
        boolean[] hasPath = new boolean[mesh.pairs()];
        for (int pair = 0; pair < hasPath.length; pair++) {
            hasPath[pair] = allowedGroups[pair] && !left.down()[pair];
        }
        return new Reachability(left.down(), hasPath, left.unprotected());
    }
}
