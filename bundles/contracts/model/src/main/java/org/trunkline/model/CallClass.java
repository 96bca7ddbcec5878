package org.trunkline.model;

import java.util.List;
import java.util.Set;

/**
 * Calls that are more urgent than ordinary ones.
 *
 * @param own the parts of {@code gos} that the class states; for the others the scenario's apply
 * @param prefixes the leading digits of the numbers by which its calls are told
 */
public record CallClass(String id, GradeOfService gos, Set<GradeOfService.Part> own, List<String> prefixes) {
    /** The id of the class that every scenario has, and that is the least urgent. */
    public static final String ORDINARY = "ordinary";

    public CallClass {
        own = Set.copyOf(own);
        prefixes = List.copyOf(prefixes);
    }
}
