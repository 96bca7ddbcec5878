package org.trunkline.model;

import java.util.List;

/**
 * Things that fail together, such as the links in one duct, or all that one carrier provides.
 *
 * @param groups leased ones
 */
public record RiskGroup(String id, List<String> links, List<Pair> groups, List<String> switches) {
    public RiskGroup {
        links = List.copyOf(links);
        groups = List.copyOf(groups);
        switches = List.copyOf(switches);
    }

    /** Of links alone. */
    public RiskGroup(String id, List<String> links) {
        this(id, links, List.of(), List.of());
    }

    public RiskGroup withLinks(List<String> others) {
        return new RiskGroup(id, others, groups, switches);
    }

    public boolean isEmpty() {
        return links.isEmpty() && groups.isEmpty() && switches.isEmpty();
    }

    public Failure failure() {
        return new Failure(id, links, List.of(), switches, groups);
    }
}
