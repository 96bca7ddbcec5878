package org.trunkline.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A switch's sessions in a design.
 *
 * @param sessions those bought; absent where the scenario's limit applies as it stands
 * @param reservedAgainst by the id of a class, the free sessions that its calls must leave
 * @param change its line of the design's work order, if its sessions differ from the existing network's
 */
public record SwitchSessions(
        String id, OptionalInt sessions, Map<String, Integer> reservedAgainst, Optional<Change> change) {
    public SwitchSessions {
        reservedAgainst = Collections.unmodifiableMap(new LinkedHashMap<>(reservedAgainst));
    }

    public SwitchSessions(String id, OptionalInt sessions, Map<String, Integer> reservedAgainst) {
        this(id, sessions, reservedAgainst, Optional.empty());
    }

    /**
     * Sessions to add to those that exist.
     *
     * @param count negative for a release, as the cost then is
     */
    public record Change(int existing, int count, double cost) {
        public Design.Action action() {
            return count < 0 ? Design.Action.RELEASE : Design.Action.ADD;
        }
    }

    public SwitchSessions withSessions(OptionalInt bought) {
        return new SwitchSessions(id, bought, reservedAgainst);
    }

    public SwitchSessions withChange(Optional<Change> line) {
        return new SwitchSessions(id, sessions, reservedAgainst, line);
    }
}
