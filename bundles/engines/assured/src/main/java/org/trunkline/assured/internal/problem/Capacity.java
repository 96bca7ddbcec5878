package org.trunkline.assured.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;
import org.trunkline.toolkit.design.network.Layout;
import org.trunkline.toolkit.design.network.Layouts;
import org.trunkline.toolkit.loss.Numbering;

/**
 * All that a design buys, in whole numbers. Neither part is changed.
 *
 * @param units by resource: the trunks of a pooled or leased group, or a switch's sessions; else 0
 */
public record Capacity(DesignProblem problem, Layout layout, int[] units) {
    /** What a design has. Sessions without a price are always there. */
    public static Capacity of(DesignProblem problem, List<TrunkGroup> groups, List<SwitchSessions> switches) {
        Numbering numbers = problem.numbers();
        int[] units = new int[numbers.resources()];
        for (TrunkGroup group : groups) {
            int resource = numbers.group(group.pair());
            if (resource != Numbering.NONE && problem.terms(resource).hasUnits()) {
                units[resource] = group.trunks();
            }
        }
        for (SwitchSessions each : switches) {
            if (numbers.sessions(each.id()) != Numbering.NONE) {
                units[numbers.sessions(each.id())] = each.sessions().orElse(0);
            }
        }
        Arrays.setAll(
                units,
                resource -> problem.terms(resource).kind() == ResourceTerms.Kind.FIXED
                        ? problem.terms(resource).most()
                        : units[resource]);
        return new Capacity(problem, Layouts.of(problem.network(), groups), units);
    }

    /** Without the minutes. */
    public double cost() {
        return layout.cost() + unitsCost();
    }

    public double unitsCost() {
        return IntStream.range(0, units.length)
                .mapToDouble(
                        resource -> units[resource] * problem.terms(resource).unitPrice())
                .sum();
    }

    /** A resource's trunks or sessions. */
    public double size(int resource) {
        ResourceTerms terms = problem.terms(resource);
        return terms.hasUnits() ? units[resource] : layout.trunks(terms.layoutGroup());
    }

    /** Each resource's units that work in a state. */
    public double[] working(int state) {
        double[] lost = layout.lost(problem.state(state));
        return IntStream.range(0, units.length)
                .mapToDouble(resource -> {
                    int group = problem.terms(resource).layoutGroup();
                    return !problem.canWork(resource, state)
                            ? 0
                            : group == Numbering.NONE
                                    ? units[resource]
                                    : Math.min(size(resource), layout.trunks(group) - lost[group]);
                })
                .toArray();
    }

    /** Whether it has at least all that another has. */
    public boolean includes(Capacity other) {
        return other.layout.beyond(layout).cost() == 0
                && IntStream.range(0, units.length).allMatch(resource -> units[resource] >= other.units[resource]);
    }

    /** Sentences on the groups and switches that break their limits. */
    public List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (int resource = 0; resource < units.length && !problem.isMesh(); resource++) {
            ResourceTerms terms = problem.terms(resource);
            long size = Math.round(size(resource));
            String has = problem.name(resource) + ": " + size
                    + (problem.numbers().isGroup(resource) ? " trunks" : " sessions");
            if (size < terms.least()) {
                faults.add(has + " are under its least of " + terms.least() + ".");
            } else if (size > terms.most()) {
                faults.add(has + " are over its limit of " + terms.most() + ".");
            } else if (terms.hasCircuits() && layout.trunks(terms.layoutGroup()) < size - 0.5) {
                faults.add(has + " have fewer circuits than that.");
            }
        }
        return faults;
    }

    /** Every group that has trunks or circuits, without controls, by its resource. */
    public Map<Integer, TrunkGroup> groups() {
        Map<Integer, TrunkGroup> groups = new TreeMap<>();
        Layouts.groups(layout).forEach(group -> groups.put(problem.numbers().group(group.pair()), group));
        for (int group = 0; group < problem.numbers().groups(); group++) {
            if (problem.terms(group).hasUnits() && (units[group] > 0 || groups.containsKey(group))) {
                groups.put(
                        group,
                        groups.getOrDefault(
                                        group, new TrunkGroup(problem.numbers().groupAt(group), List.of()))
                                .withChannels(units[group]));
            }
        }
        return groups;
    }

    /** The switches whose sessions are bought or reserved, given each resource's reservations. */
    public List<SwitchSessions> switches(IntFunction<Map<String, Integer>> reservedAgainst) {
        return IntStream.range(problem.numbers().groups(), units.length)
                .mapToObj(resource -> new SwitchSessions(
                        problem.numbers().switchAt(resource),
                        problem.terms(resource).kind() == ResourceTerms.Kind.FIXED
                                ? OptionalInt.empty()
                                : OptionalInt.of(units[resource]),
                        reservedAgainst.apply(resource)))
                .filter(each ->
                        each.sessions().isPresent() || !each.reservedAgainst().isEmpty())
                .toList();
    }
}
