package org.trunkline.model;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Things that fail together, such as the links in one duct, or all that one carrier provides.
 *
 * @param groups leased ones
 * @param sharedLength how far its links lie in one trench, which gives their common rate of cuts; absent where unknown
 */
public record RiskGroup(
        String id, List<String> links, List<Pair> groups, List<String> switches, OptionalDouble sharedLength) {
    public RiskGroup {
        links = List.copyOf(links);
        groups = List.copyOf(groups);
        switches = List.copyOf(switches);
    }

    public RiskGroup(String id, List<String> links, List<Pair> groups, List<String> switches) {
        this(id, links, groups, switches, OptionalDouble.empty());
    }

    /** Of links alone. */
    public RiskGroup(String id, List<String> links) {
        this(id, links, List.of(), List.of());
    }

    public RiskGroup withLinks(List<String> others) {
        return new RiskGroup(id, others, groups, switches, sharedLength);
    }

    public RiskGroup withSharedLength(double length) {
        return new RiskGroup(id, links, groups, switches, OptionalDouble.of(length));
    }

    public boolean isEmpty() {
        return links.isEmpty() && groups.isEmpty() && switches.isEmpty();
    }

    public Failure failure() {
        return new Failure(id, links, List.of(), switches, groups);
    }
}
