package org.trunkline.documents.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trunkline.model.Destination;
import org.trunkline.model.Pair;

/**
 * What the end of a demand may name.
 *
 * @param kind what a message calls them
 */
record Ends(Set<String> ids, String kind) {

    static Ends of(Set<String> switches, List<Destination> destinations) {
        Set<String> ids = new LinkedHashSet<>(switches);
        destinations.forEach(each -> ids.add(each.id()));
        return new Ends(ids, destinations.isEmpty() ? "switch" : "switch or destination");
    }

    /** Those in the entry's fields {@code a} and {@code b}. */
    Optional<Pair> pair(Entry entry) {
        return entry.pair(ids, kind);
    }
}
