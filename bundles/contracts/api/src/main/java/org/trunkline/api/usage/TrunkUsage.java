package org.trunkline.api.usage;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.trunkline.api.traffic.Measurement;
import org.trunkline.api.traffic.Measurement.Interval;
import org.trunkline.model.Pair;

/**
 * What the counters say of each trunk group, and what to do about it. Loads are in erlangs.
 *
 * @param name of the scenario, or else of the first file
 * @param headline what to do, in a sentence
 * @param explanation what was measured, and what the advice holds for
 * @param target the share of first attempts that a final group may lose
 * @param groups those that need action first
 * @param designed present if a design was given
 * @param warnings what limits the figures, and must be read with them
 */
public record TrunkUsage(
        String name,
        String headline,
        String explanation,
        double target,
        Measurement.Rows rows,
        List<Group> groups,
        Optional<DesignedUsage> designed,
        List<String> warnings) {
    public TrunkUsage {
        groups = List.copyOf(groups);
        warnings = List.copyOf(warnings);
    }

    public List<Group> groups(Action action) {
        return groups.stream()
                .filter(group -> group.advice().action() == action)
                .toList();
    }

    /** What to do with a group. */
    public enum Action {
        AUGMENT,
        REDUCE,
        KEEP
    }

    /**
     * One trunk group.
     *
     * @param highUsage whether it is meant to overflow, unlike a final group
     * @param trunks in service at the end of the counters
     * @param required the fewest trunks that keep the target over many days; for a high-usage group, the most that are well used
     * @param capacity the offered load at which its trunks reach the target
     * @param forecast present where growth is known
     * @param notes what limits its figures
     */
    public record Group(
            String id,
            Optional<Pair> ends,
            boolean highUsage,
            int trunks,
            int outOfService,
            Load load,
            int required,
            double capacity,
            Advice advice,
            Optional<Forecast> forecast,
            List<Point> history,
            List<String> notes) {
        public Group {
            history = List.copyOf(history);
            notes = List.copyOf(notes);
        }

        public Group with(Advice other) {
            return new Group(
                    id,
                    ends,
                    highUsage,
                    trunks,
                    outOfService,
                    load,
                    required,
                    capacity,
                    other,
                    forecast,
                    history,
                    notes);
        }
    }

    /**
     * A group's busy hour, over the latest working days.
     *
     * @param busyHour its start; absent where the counters give each day's own peak, or no time of day
     * @param offered first attempts
     * @param atLeast whether the group is so full, with no overflow counted, that the offered load may be much higher
     * @param overflowCounted whether blocking comes from the counters, and not from Erlang B
     * @param blocking the share of all attempts that found no trunk
     * @param variation the load's coefficient of variation from day to day, beyond chance
     * @param peakedness 1 for calls that arrive at random, and more for overflow
     */
    public record Load(
            Optional<LocalTime> busyHour,
            int days,
            double carried,
            Interval offered,
            boolean atLeast,
            boolean overflowCounted,
            double blocking,
            double variation,
            double peakedness) {}

    /**
     * What to do, and why in a sentence.
     *
     * @param change the trunks to order, or if negative to give up, in whole modules
     */
    public record Advice(Action action, int change, String reason) {
        public static Advice keep(String reason) {
            return new Advice(Action.KEEP, 0, reason);
        }
    }

    /**
     * How a group's load grows.
     *
     * @param growth in a year: 0.12 for 12%
     * @param measured whether it is the trend of the counters, and not the user's figure
     * @param exhaustion absent if the group does not fill within fifty years, or is meant to overflow
     */
    public record Forecast(double growth, boolean measured, Optional<Exhaustion> exhaustion) {}

    /**
     * When the load reaches the group's capacity.
     *
     * @param monthsLeft from the middle of the days measured; 0 if it is full already
     */
    public record Exhaustion(YearMonth month, double monthsLeft) {}

    /**
     * The busy hour of one working day, or in a long history the mean of a week's.
     *
     * @param date absent where the counters have none
     */
    public record Point(Optional<LocalDate> date, double carried, double offered, int trunks, double capacity) {}
}
