package org.trunkline.imports.internal;

import java.util.List;
import java.util.Optional;
import org.trunkline.api.imports.SourceNetwork;
import org.trunkline.model.Link;
import org.trunkline.toolkit.reading.StatusWords;

/** A map that comes as several files may say only in their names which fibre is built, as in planned.kml. */
final class LayerNames {

    private LayerNames() {}

    /** The files, with the status that their names give. That of a file without an unmarked peer is only warned of. */
    static List<SourceFile> applied(List<SourceFile> layers, ImportLog log) {
        return layers.stream().map(layer -> applied(layer, layers, log)).toList();
    }

    private static SourceFile applied(SourceFile layer, List<SourceFile> layers, ImportLog log) {
        SourceNetwork network = layer.network();
        Optional<Link.Status> status = status(layer);
        if (status.isEmpty() || network.links().stream().anyMatch(span -> span.status() != Link.Status.BUILT)) {
            return layer;
        }
        String says = "The name or title of " + layer.file().getFileName() + " suggests that it is not built";
        if (layers.stream()
                .noneMatch(other ->
                        other.hasRoutes() == layer.hasRoutes() && status(other).isEmpty())) {
            log.warning(says + ", but it is the only map, and was read as built.");
            return layer;
        }
        log.warning(says + ", so it was read as " + status.get().word() + ": " + layer.summary()
                + ". If that is wrong, rename it.");
        return new SourceFile(
                layer.file(),
                network.withMap(
                        network.nodes().stream()
                                .map(site -> site.withStatus(status.get()))
                                .toList(),
                        network.links().stream()
                                .map(span -> span.withStatus(status.get()))
                                .toList()));
    }

    private static Optional<Link.Status> status(SourceFile layer) {
        return StatusWords.within(layer.stem())
                .or(() -> StatusWords.within(layer.network().name()));
    }
}
