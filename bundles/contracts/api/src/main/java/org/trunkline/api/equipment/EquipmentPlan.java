package org.trunkline.api.equipment;

import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.trunkline.model.Circuits;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.SwitchSessions;

/**
 * A design in terms of what a switch can see for itself: the clock, and which of its own paths are down.
 *
 * <p>In a flat network, a call takes its pair's own group if a trunk is free. Otherwise it overflows through a transit switch of
 * the pair's list, for which both groups must have more free trunks than they reserve. A transit switch never overflows again.
 *
 * <p>In any other, a call tries the {@code demands}' whole routes in order, with crankback to its first switch. A route is open if
 * each of its groups and switches has more free units than it reserves against the call's class, and for an ordinary call that is
 * not on its first choice, than that and the group's {@code reserved} together. Only a format that declares the
 * {@linkplain org.trunkline.api.Plugin#features features} gets such a plan.
 *
 * @param sticky whether a call tries only the transit switch that is remembered, which is drawn anew from the list when a
 *     call is lost; otherwise it tries the list in order, with crankback
 * @param day the whole day, in order from midnight
 * @param pairs in order: in a flat network every pair of switches, and in any other those that have trunks
 * @param demands absent in a flat network
 * @param sessions the switches that have a limit on their sessions, with that limit
 * @param warnings why the design may not keep its targets, which a format repeats in each of its files
 */
public record EquipmentPlan(
        Scenario scenario,
        boolean sticky,
        List<TimeBand> day,
        List<PairPlan> pairs,
        Optional<List<DemandPlan>> demands,
        List<SwitchSessions> sessions,
        List<String> warnings) {
    public EquipmentPlan {
        day = List.copyOf(day);
        pairs = List.copyOf(pairs);
        demands = demands.map(List::copyOf);
        sessions = List.copyOf(sessions);
        warnings = List.copyOf(warnings);
    }

    /** Of a flat network. */
    public EquipmentPlan(Scenario scenario, boolean sticky, List<TimeBand> day, List<PairPlan> pairs) {
        this(scenario, sticky, day, pairs, Optional.empty(), List.of(), List.of());
    }

    public EquipmentPlan withWarnings(List<String> others) {
        return new EquipmentPlan(scenario, sticky, day, pairs, demands, sessions, others);
    }

    /**
     * The time in which one period's lists apply. The last band ends at midnight.
     *
     * @param period its place among the scenario's periods
     */
    public record TimeBand(LocalTime from, LocalTime to, int period) {}

    /**
     * One pair's group and controls, the same at both ends.
     *
     * @param paths empty if the pair has no group. A leased group has one, without links
     * @param controls first those with no path down, which also apply where no others match
     * @param channels of a pooled or leased group, the most calls on all its paths together
     * @param reservedAgainst by the id of a class, the free trunks that its calls must leave
     */
    public record PairPlan(
            Pair pair,
            List<Circuits> paths,
            List<Controls> controls,
            OptionalInt channels,
            Map<String, Integer> reservedAgainst) {
        public PairPlan {
            paths = List.copyOf(paths);
            controls = List.copyOf(controls);
            reservedAgainst = Map.copyOf(reservedAgainst);
        }

        /** A group of circuits that treats all classes of calls alike. */
        public PairPlan(Pair pair, List<Circuits> paths, List<Controls> controls) {
            this(pair, paths, controls, OptionalInt.empty(), Map.of());
        }

        public Controls intact() {
            return controls.get(0);
        }
    }

    /**
     * What applies while just these paths of the group are down.
     *
     * @param pathsDown places in {@link PairPlan#paths}, ascending
     * @param failures the ids of the failures that take just those paths; empty if none is down
     * @param limit the trunks that still work
     * @param viaByPeriod for each of the scenario's periods, the ids of the pair's transit switches; none outside a flat network
     */
    public record Controls(
            List<Integer> pathsDown, List<String> failures, int limit, int reserved, List<List<String>> viaByPeriod) {
        public Controls {
            pathsDown = List.copyOf(pathsDown);
            failures = List.copyOf(failures);
            viaByPeriod = viaByPeriod.stream().map(List::copyOf).toList();
        }
    }

    /**
     * The routes of one class of calls between two ends, each a switch or a destination. Both directions use them.
     *
     * @param lists first those with no path down, which also apply where no others match
     */
    public record DemandPlan(Pair ends, String callClass, List<Choices> lists) {
        public DemandPlan {
            lists = List.copyOf(lists);
        }

        public Choices intact() {
            return lists.get(0);
        }
    }

    /**
     * What a demand tries while just these paths of the group between its two ends are down.
     *
     * @param byPeriod for each of the scenario's periods, the routes in order, without those over a group that has no trunks
     */
    public record Choices(List<Integer> pathsDown, List<List<Choice>> byPeriod) {
        public Choices {
            pathsDown = List.copyOf(pathsDown);
            byPeriod = byPeriod.stream().map(List::copyOf).toList();
        }
    }

    /**
     * One route.
     *
     * @param switches their ids, from the side of the demand's {@code a}
     * @param first whether it is the design's first choice, which may take reserved trunks
     */
    public record Choice(List<String> switches, boolean first) {
        public Choice {
            switches = List.copyOf(switches);
        }
    }
}
