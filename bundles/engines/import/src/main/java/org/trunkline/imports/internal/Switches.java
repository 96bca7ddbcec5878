package org.trunkline.imports.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Limits;
import org.trunkline.api.Spelling;
import org.trunkline.api.imports.ImportOptions;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Link;
import org.trunkline.model.Node;
import org.trunkline.model.graph.ShortestPaths;
import org.trunkline.toolkit.reading.Texts;

/** Chooses the nodes that get a switch, and which switch serves each node. */
final class Switches {

    private Switches() {}

    /** The nodes named, or the heaviest, or all; in the map's order. */
    static List<String> choose(List<String> nodes, Map<String, Double> weights, ImportOptions options, ImportLog log) {
        Set<String> chosen = new HashSet<>();
        for (String name : options.switches()) {
            List<String> alike = nodes.contains(name)
                    ? List.of(name)
                    : nodes.stream().filter(name::equalsIgnoreCase).toList();
            if (alike.size() != 1) {
                log.fault(
                        "--switches",
                        "The map has no node \"" + name + "\".",
                        Spelling.remedy(name, nodes, "Import without --switches to see the names."));
            }
            chosen.addAll(alike);
        }
        log.throwIfFaulty();
        if (options.switches().isEmpty()) {
            nodes.stream()
                    .sorted(Comparator.comparingDouble(node -> -weights.getOrDefault(node, 0.0)))
                    .limit(options.topSwitches().orElse(nodes.size()))
                    .forEach(chosen::add);
        }
        if (chosen.size() < 2 || chosen.size() > Limits.SWITCHES) {
            throw new BadInputException(
                    "",
                    "There would be " + ImportLog.count(chosen.size(), "switch") + ", and a scenario has from 2 to "
                            + Limits.SWITCHES + ".",
                    "Choose them with --switches or --top-switches.");
        }
        List<String> switches = nodes.stream().filter(chosen::contains).toList();
        log.tell(
                switches.size() == nodes.size()
                        ? "Every built site has a switch; --switches or --top-switches chooses fewer."
                        : "Switches at " + Texts.some(switches) + ".");
        return switches;
    }

    /** For each node, the switch that is nearest over the fibres. */
    static Map<String, String> nearest(List<String> switches, FibreMap map) {
        List<String> nodes = map.scenario().nodes().stream().map(Node::id).toList();
        List<Link> links = map.scenario().links();
        int[] a = links.stream().mapToInt(link -> nodes.indexOf(link.a())).toArray();
        int[] b = links.stream().mapToInt(link -> nodes.indexOf(link.b())).toArray();
        double[] lengths =
                links.stream().mapToDouble(link -> map.length(link.id())).toArray();
        int[][] linksAt = IntStream.range(0, nodes.size())
                .mapToObj(node -> IntStream.range(0, a.length)
                        .filter(link -> a[link] == node || b[link] == node)
                        .toArray())
                .toArray(int[][]::new);
        double[] least = new double[nodes.size()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Map<String, String> homes = new HashMap<>();
        for (String home : switches.stream().sorted().toList()) {
            ShortestPaths paths = new ShortestPaths(
                    linksAt, (link, end) -> a[link] + b[link] - end, nodes.indexOf(home), link -> lengths[link]);
            for (int node = 0; node < least.length; node++) {
                if (paths.distanceTo(node) < least[node] || nodes.get(node).equals(home)) {
                    least[node] = paths.distanceTo(node);
                    homes.put(nodes.get(node), home);
                }
            }
        }
        return homes;
    }
}
