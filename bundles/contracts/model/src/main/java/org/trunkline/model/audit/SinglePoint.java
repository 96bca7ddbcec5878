package org.trunkline.model.audit;

import java.util.List;
import org.trunkline.model.Failure;

/**
 * One failure that splits the map, or leaves demands without a route. A switch of ours that fails, alone or with its node, is down
 * and not cut off, and its own demands are not counted.
 *
 * @param pairs how many pairs with traffic it separates
 * @param erlangs their traffic
 * @param switches those outside the part that keeps most switches; or, of a failure that is judged by routes, the ends that lose all their demands
 */
public record SinglePoint(Failure failure, Kind kind, int pairs, double erlangs, List<String> switches) {

    /** What fails. */
    public enum Kind {
        LINK("link"),
        NODE("node"),
        RISK_GROUP("risk group"),
        SWITCH("switch"),
        LEASE("leased group"),
        /** An external switch, or a risk group of leased groups or of such switches. */
        CARRIER("carrier");

        private final String word;

        Kind(String word) {
            this.word = word;
        }

        /** The spelling in files. */
        public String word() {
            return word;
        }
    }

    public SinglePoint {
        switches = List.copyOf(switches);
    }
}
