package org.trunkline.imports.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.Spelling;
import org.trunkline.api.imports.SourceNetwork;
import org.trunkline.model.Link;
import org.trunkline.toolkit.reading.Texts;

/** The names that a file's nodes get: their labels, made unique. */
final class NodeNames {
    private static final int LONGEST_ID = 30;

    private final Set<String> junctions = new HashSet<>();
    private final Set<String> notBuilt = new HashSet<>();
    private final Map<String, String> byId = new LinkedHashMap<>();
    private final ImportLog log;

    NodeNames(SourceNetwork network, ImportLog log) {
        this.log = log;
        Map<String, Long> uses =
                network.nodes().stream().collect(Collectors.groupingBy(NodeNames::label, Collectors.counting()));
        Set<String> taken = new HashSet<>(uses.keySet());
        Map<String, Integer> repeats = new LinkedHashMap<>();
        List<String> renamed = new ArrayList<>();
        for (SourceNetwork.Site site : network.nodes()) {
            String name = label(site);
            if (uses.getOrDefault(name, 0L) > 1) {
                // A long id is a UUID, which tells a reader nothing.
                int nth = repeats.merge(name, 1, Integer::sum);
                name = unique(
                        name + "-"
                                + (site.id().length() > LONGEST_ID || site.id().startsWith("point ")
                                        ? String.valueOf(nth)
                                        : tidy(site.id())),
                        taken);
                renamed.add(name);
            }
            if (LineSnapper.isJunction(site.id())) {
                junctions.add(name);
            }
            if (site.status() != Link.Status.BUILT) {
                notBuilt.add(name);
            }
            if (byId.putIfAbsent(site.id(), name) != null) {
                log.fault(site.place(), "The node id \"" + site.id() + "\" is a duplicate.", "Give each node its own.");
            }
        }
        if (!renamed.isEmpty()) {
            log.warning("Nodes with the same label stay separate, and have their ids or a number added: "
                    + Texts.some(renamed) + ".");
        }
    }

    boolean isJunction(String name) {
        return junctions.contains(name);
    }

    boolean isBuilt(String name) {
        return !notBuilt.contains(name);
    }

    /** The names in a file of demands. Net2Plan only numbers the nodes there, in the order of the map's. */
    NodeNames forMatrix(SourceFile matrix) {
        NodeNames own = new NodeNames(matrix.network(), log);
        if (own.byId.size() == byId.size()
                && own.byId.values().stream()
                        .allMatch(name -> name.matches("Node \\d+") && !byId.containsValue(name))) {
            Iterator<String> inOrder = byId.values().iterator();
            own.byId.replaceAll((id, placeholder) -> inOrder.next());
            log.warning("The nodes in " + matrix.file().getFileName()
                    + " are only numbered, and were matched to the map's by their order.");
        }
        return own;
    }

    private static String label(SourceNetwork.Site site) {
        return Stream.of(site.label(), site.id())
                .map(NodeNames::tidy)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("node");
    }

    static String tidy(String text) {
        return Normalizer.normalize(text.replaceAll("[\\s\\p{Z}\\p{Cc}]+", " ").strip(), Normalizer.Form.NFC);
    }

    /** The name, with a number added if it is taken; it is taken from then on. */
    static String unique(String name, Set<String> taken) {
        String candidate = name;
        for (int nth = 2; !taken.add(candidate); nth++) {
            candidate = name + "-" + nth;
        }
        return candidate;
    }

    /** The name of the node with this id; a fault if there is none. */
    Optional<String> of(String id, String place) {
        if (!byId.containsKey(id)) {
            log.fault(
                    place,
                    "The file has no node \"" + id + "\".",
                    Spelling.remedy(id, byId.keySet(), "Add it, or correct the id."));
        }
        return Optional.ofNullable(byId.get(id));
    }
}
