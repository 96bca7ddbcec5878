package org.trunkline.imports.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trunkline.api.Limits;
import org.trunkline.api.imports.SourceNetwork;
import org.trunkline.api.imports.SourceNetwork.Direction;
import org.trunkline.api.imports.SourceNetwork.Span;
import org.trunkline.model.Failure;
import org.trunkline.model.Link;
import org.trunkline.model.RiskGroup;
import org.trunkline.toolkit.reading.Texts;

/** The undirected fibres that a file's links stand for. */
final class Fibres {
    private final List<Link> links = new ArrayList<>();
    private final Map<Integer, String> idOfSpan = new HashMap<>();

    /** Links and risk groups share one name space with the intact network. */
    private final Set<String> taken = new HashSet<>(Set.of(Failure.NONE.id()));

    private final SourceNetwork network;
    private final ImportLog log;

    Fibres(SourceNetwork network, NodeNames names, ImportLog log) {
        this.network = network;
        this.log = log;
        List<Span> spans = network.links();
        Map<Integer, Integer> twins = twins(spans);
        // Tools that need no lengths write 0 for all.
        boolean measured = spans.stream().anyMatch(span -> span.kilometres().orElse(0) != 0);
        Map<String, Integer> uses = new HashMap<>();
        List<String> loops = new ArrayList<>();
        List<String> uneven = new ArrayList<>();
        List<String> oneWay = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            Optional<String> a = names.of(span.from(), span.place());
            Optional<String> b = names.of(span.to(), span.place());
            if (span.kilometres().orElse(0) < 0 || span.kilometres().orElse(0) > Limits.LENGTH) {
                log.fault(
                        span.place(),
                        "The length " + span.kilometres().getAsDouble() + " is out of range.",
                        "Give kilometres, 0 or more.");
            }
            if (a.isEmpty() || b.isEmpty() || idOfSpan.containsKey(i)) {
                continue;
            }
            if (a.equals(b)) {
                loops.add(a.get());
                continue;
            }
            // A comma parts the names that --failures takes.
            String name = NodeNames.tidy(span.name().replace(',', ' '));
            // Thousands of lines may have one name, so each starts from its own number.
            int nth = uses.merge(name, 1, Integer::sum);
            String id = NodeNames.unique(
                    name.isEmpty() ? "L" + (links.size() + 1) : nth == 1 ? name : name + "-" + nth, taken);
            int twin = twins.getOrDefault(i, i);
            idOfSpan.put(i, id);
            idOfSpan.put(twin, id);
            OptionalDouble back = spans.get(twin).kilometres();
            if (Math.abs(span.kilometres().orElse(Double.NaN) - back.orElse(Double.NaN)) > 1e-6) {
                uneven.add(id);
            }
            if (twin == i && span.direction() == Direction.DIRECTED) {
                oneWay.add(id);
            }
            OptionalDouble length = DoubleStream.concat(span.kilometres().stream(), back.stream())
                    .filter(km -> measured)
                    .max();
            links.add(new Link(id, a.get(), b.get(), length, OptionalInt.empty())
                    .withRoute(span.route())
                    .withStatus(span.status()));
        }
        if (!twins.isEmpty()) {
            log.tell("Merged " + ImportLog.count(twins.size(), "pair") + " of opposite links, each into one fibre.");
        }
        long parallel = links.size()
                - links.stream()
                        .map(link -> Set.of(link.a(), link.b()))
                        .distinct()
                        .count();
        if (parallel > 0) {
            log.tell("Kept " + ImportLog.count(parallel, "parallel link") + " apart, each as a fibre of its own.");
        }
        warn("Links from a node to itself are left out, at: ", loops);
        warn("Where the two directions differ in length, the longer is taken: ", uneven);
        warn("Links that go one way only are taken for two-way fibres: ", oneWay);
    }

    private void warn(String message, List<String> names) {
        if (!names.isEmpty()) {
            log.warning(message + Texts.some(names) + ".");
        }
    }

    /**
     * For each link that has an opposite later in the file, the index of that. A file that does not say is taken
     * for directed only if every link has its opposite; otherwise those that do are parallel fibres.
     */
    private static Map<Integer, Integer> twins(List<Span> spans) {
        Map<Integer, Integer> twins = new HashMap<>();
        Map<List<String>, List<Integer>> waiting = new HashMap<>();
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            if (span.direction() == Direction.UNDIRECTED || span.from().equals(span.to())) {
                continue;
            }
            List<Integer> opposite = waiting.getOrDefault(List.of(span.to(), span.from()), new ArrayList<>());
            if (opposite.isEmpty()) {
                waiting.computeIfAbsent(List.of(span.from(), span.to()), first -> new ArrayList<>())
                        .add(i);
            } else {
                Integer twin = opposite.stream()
                        .filter(other -> spans.get(other).kilometres().equals(span.kilometres()))
                        .findFirst()
                        .orElse(opposite.get(0));
                opposite.remove(twin);
                twins.put(twin, i);
            }
        }
        boolean undirected = waiting.values().stream()
                .flatMap(List::stream)
                .anyMatch(single -> spans.get(single).direction() == Direction.UNSTATED);
        return undirected ? Map.of() : twins;
    }

    /** With the lengths that the file gives. */
    List<Link> links() {
        return links;
    }

    /** The file's risk groups, as far as they are more than the cut of one of these links, and the trenches that those share. */
    List<RiskGroup> riskGroups(List<Link> kept, double snapMetres) {
        Set<String> ids = kept.stream().map(Link::id).collect(Collectors.toSet());
        List<RiskGroup> groups = new ArrayList<>();
        for (SourceNetwork.Risk risk : network.risks()) {
            List<String> members = risk.links().stream()
                    .flatMap(span -> Stream.ofNullable(idOfSpan.get(span)))
                    .filter(ids::contains)
                    .distinct()
                    .toList();
            if (members.size() > 1) {
                groups.add(new RiskGroup(NodeNames.unique(NodeNames.tidy(risk.name()), taken), members));
            }
        }
        if (!network.risks().isEmpty()) {
            log.tell("Kept " + groups.size() + " of "
                    + ImportLog.count(network.risks().size(), "risk group")
                    + ": those with more than one fibre, since each fibre's cut is a failure anyway.");
        }
        groups.addAll(Trenches.of(kept, snapMetres, taken, log));
        return groups;
    }
}
