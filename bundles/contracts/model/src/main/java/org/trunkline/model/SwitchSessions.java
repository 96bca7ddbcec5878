package org.trunkline.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A switch's sessions in a design.
 *
 * @param sessions those bought; absent where the scenario's limit applies as it stands
 * @param reservedAgainst by the id of a class, the free sessions that its calls must leave
 */
public record SwitchSessions(String id, OptionalInt sessions, Map<String, Integer> reservedAgainst) {
    public SwitchSessions {
        reservedAgainst = Collections.unmodifiableMap(new LinkedHashMap<>(reservedAgainst));
    }
}
