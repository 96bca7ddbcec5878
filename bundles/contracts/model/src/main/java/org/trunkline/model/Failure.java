package org.trunkline.model;

import java.util.Collections;
import java.util.List;

/**
 * Things that are down together.
 *
 * @param nodes fibre nodes that are down with their switches; {@code links} includes all their links
 * @param switches further switches that are down with all their groups, while their fibres stay
 * @param groups leased groups that are down
 */
public record Failure(String id, List<String> links, List<String> nodes, List<String> switches, List<Pair> groups) {

    /** The intact network, so that code can treat it as one more state. No failure may have its id. */
    public static final Failure NONE = new Failure("normal", List.of(), List.of());

    public Failure {
        links = List.copyOf(links);
        nodes = List.copyOf(nodes);
        switches = List.copyOf(switches);
        groups = List.copyOf(groups);
    }

    /** A failure of the fibre layer. */
    public Failure(String id, List<String> links, List<String> nodes) {
        this(id, links, nodes, List.of(), List.of());
    }

    /** The failure of one switch, which leaves the fibres. */
    public static Failure ofSwitch(String id) {
        return new Failure("switch:" + id, List.of(), List.of(), List.of(id), List.of());
    }

    /** The failure of one leased group. */
    public static Failure ofLease(GroupTerms group) {
        return new Failure("group:" + group.name(), List.of(), List.of(), List.of(), List.of(group.pair()));
    }

    /** Whether a switch is down, by itself or with its node. */
    public boolean stops(Switch one) {
        return switches.contains(one.id()) || nodes.contains(one.node());
    }

    /** Whether it names the group, or one of its switches. */
    boolean names(Pair group) {
        return groups.contains(group) || switches.contains(group.a()) || switches.contains(group.b());
    }

    /** The cut of one link. */
    public static Failure ofLink(String link) {
        return new Failure(link, List.of(link), List.of());
    }

    public boolean cuts(FibrePath path) {
        return !Collections.disjoint(links, path.links());
    }
}
