package org.trunkline.audit.internal.map;

import java.util.List;
import org.trunkline.model.Failure;

/**
 * A link or a trench, which is cut independently of all others.
 *
 * @param down the share of time
 */
public record Cut(String id, List<String> links, double down) {

    /** The state in which these are all down. */
    public static Failure together(List<Cut> cuts) {
        return new Failure(
                String.join("+", cuts.stream().map(Cut::id).toList()),
                cuts.stream().flatMap(cut -> cut.links().stream()).distinct().toList(),
                List.of());
    }
}
