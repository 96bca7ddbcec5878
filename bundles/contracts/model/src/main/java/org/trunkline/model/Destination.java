package org.trunkline.model;

import java.util.List;

/**
 * Something that any of several switches can serve, such as a carrier that is reached at two sites. Either end of a
 * demand may name one.
 *
 * @param prefixes the leading digits of its numbers, digits only
 */
public record Destination(String id, List<String> switches, List<String> prefixes) {
    public Destination {
        switches = List.copyOf(switches);
        prefixes = List.copyOf(prefixes);
    }
}
