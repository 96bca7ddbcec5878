package org.trunkline.api.usage;

import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.trunkline.api.traffic.Measurement.Interval;
import org.trunkline.model.Design;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;

/**
 * The counters beside what a design expects of its intact network.
 *
 * @param groups each measured group of the design, in each period that the counters cover
 * @param demands each with load, in each period
 * @param inseparable sets of demands among which load can move without the counters showing it
 * @param alsoFitting other demands whose change would explain the counters as well as that of the few corrected
 * @param uncovered the states in which the corrected demands miss a target, worst first
 * @param corrected the scenario with demands that fit the counters; absent if chance explains every difference, or the counters
 *     set no limit on the demands
 * @param advised the design that the remedy leads to
 */
public record DesignedUsage(
        List<GroupLoad> groups,
        List<DemandLoad> demands,
        List<List<String>> inseparable,
        List<String> alsoFitting,
        List<Uncovered> uncovered,
        Remedy remedy,
        Optional<Scenario> corrected,
        Optional<Design> advised) {
    public DesignedUsage {
        groups = List.copyOf(groups);
        demands = List.copyOf(demands);
        inseparable = List.copyOf(inseparable);
        alsoFitting = List.copyOf(alsoFitting);
        uncovered = List.copyOf(uncovered);
    }

    /** The names of the groups whose difference from the design chance does not explain. */
    public List<String> differing() {
        return groups.stream()
                .filter(group -> group.finding() != Finding.AS_DESIGNED)
                .map(GroupLoad::name)
                .distinct()
                .toList();
    }

    /** How a measurement stands to the design. */
    public enum Finding {
        /** Chance explains the difference. */
        AS_DESIGNED,
        HIGHER,
        LOWER,
        /** The load is as designed, but more calls are refused than it explains. */
        MORE_BLOCKING
    }

    /** What the network needs. */
    public enum Remedy {
        NONE,
        /** Other route lists or reservations, and no trunk. */
        CONTROLS,
        /** More trunks or sessions, since controls do not suffice or the design's method has none. */
        TRUNKS,
        /** Trunks that no failure needs can go. */
        RELEASE,
        /** Targets are or may be missed, and no remedy was sought or found. */
        OPEN
    }

    /** A group's trunks in service, its loads in erlangs, and the share of attempts that it refuses. */
    public record Figures(int trunks, double carried, double offered, double blocking) {}

    /**
     * One group of the design in one period.
     *
     * @param ids the groups in the counters that it consists of
     * @param hour the start of the hour compared; absent where it is the group's own busy hour
     */
    public record GroupLoad(
            String name,
            Pair ends,
            List<String> ids,
            String period,
            Optional<LocalTime> hour,
            Figures expected,
            Figures found,
            Finding finding) {
        public GroupLoad {
            ids = List.copyOf(ids);
        }
    }

    /**
     * One demand in one period.
     *
     * @param erlangs as corrected, with the range that the counters allow while the other demands stay; absent if they do not show it
     * @param changed whether the correction changes it
     */
    public record DemandLoad(
            Pair pair, String callClass, String period, double designed, Optional<Interval> erlangs, boolean changed) {}

    /**
     * A state in which targets are missed, with its worst demand. The blocking is an estimate by formula.
     *
     * @param failure its id, or that of the intact network
     * @param demands how many miss their targets
     */
    public record Uncovered(
            String failure,
            int demands,
            String worst,
            String period,
            double target,
            double designed,
            double blocking) {}
}
