package org.trunkline.imports.internal;

import java.nio.file.Path;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.imports.SourceNetwork;
import org.trunkline.model.DistanceUnit;

/**
 * One file that was read.
 *
 * @param snapMetres within which its lines were joined, if it draws a map; else 0
 */
record SourceFile(Path file, SourceNetwork network, double snapMetres) {

    SourceFile(Path file, SourceNetwork network) {
        this(file, network, 0);
    }

    boolean hasRoutes() {
        return network.links().stream().anyMatch(span -> !span.route().isEmpty());
    }

    boolean hasOnlyPoints() {
        return network.links().isEmpty()
                && network.demands().isEmpty()
                && network.positions() == SourceNetwork.Positions.DEGREES;
    }

    void requireWithinLimits() {
        // A directed file has two links for each fibre.
        if (network.nodes().size() > Limits.NODES || network.links().size() > 2 * Limits.LINKS) {
            throw tooLarge(
                    "There are ",
                    network.nodes().size(),
                    network.links().size(),
                    "Export a part of the network, or give --largest-part if much of it is not joined to the rest.");
        }
    }

    BadInputException tooLarge(String opening, int nodes, int links, String remedy) {
        return new BadInputException(
                file.toString(),
                opening + ImportLog.count(nodes, "node") + " and " + ImportLog.count(links, "link")
                        + ", and the limits are " + ImportLog.count(Limits.NODES, "node") + " and "
                        + ImportLog.count(Limits.LINKS, "fibre") + ".",
                remedy);
    }

    /** The file's name without its extension. */
    String stem() {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    String summary() {
        double total = network.demands().stream()
                .mapToDouble(SourceNetwork.Flow::amount)
                .sum();
        if (hasOnlyPoints()) {
            return ImportLog.count(network.nodes().size(), "point");
        }
        if (hasRoutes()) {
            double kilometres = network.links().stream()
                    .mapToDouble(span -> span.kilometres().orElseGet(() -> DistanceUnit.KILOMETRES.along(span.route())))
                    .sum();
            return ImportLog.count(network.nodes().size(), "point") + ", "
                    + ImportLog.count(network.links().size(), "line") + " of "
                    + ImportLog.amount(Math.rint(kilometres * 10) / 10) + " km in all";
        }
        return ImportLog.count(network.nodes().size(), "node") + ", "
                + ImportLog.count(network.links().size(), "link") + ", "
                + (network.demands().isEmpty()
                        ? "no demands"
                        : ImportLog.count(network.demands().size(), "demand") + " of "
                                + (ImportLog.amount(total) + " " + network.demandUnit()).strip() + " in all");
    }
}
