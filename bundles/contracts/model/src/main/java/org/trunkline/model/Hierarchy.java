package org.trunkline.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a scenario's switches are joined, where that differs from the paper's flat mesh.
 *
 * @param mostTransits the most transit switches on a route, from 1 to {@link #MOST_TRANSITS}
 * @param groupTerms of those allowed groups that have other than the {@linkplain GroupTerms#usual usual} ones
 */
public record Hierarchy(int mostTransits, List<Destination> destinations, Map<Pair, GroupTerms> groupTerms) {
    public static final int MOST_TRANSITS = 3;

    public static final Hierarchy FLAT = new Hierarchy(1, List.of(), Map.of());

    public Hierarchy {
        destinations = List.copyOf(destinations);
        Map<Pair, GroupTerms> unusual = new TreeMap<>(groupTerms);
        unusual.values().removeIf(terms -> terms.equals(GroupTerms.usual(terms.pair())));
        groupTerms = Collections.unmodifiableMap(unusual);
    }

    public GroupTerms terms(Pair group) {
        GroupTerms terms = groupTerms.get(group);
        return terms == null ? GroupTerms.usual(group) : terms;
    }

    /** The switches that serve one end of a demand: those of a destination, or the switch itself. */
    public List<String> switchesOf(String end) {
        return destinations.stream()
                .filter(each -> each.id().equals(end))
                .findFirst()
                .map(Destination::switches)
                .orElse(List.of(end));
    }

    /** The groups that are leased, sorted. */
    public List<GroupTerms> leases() {
        return groupTerms.values().stream().filter(GroupTerms::isLeased).toList();
    }
}
