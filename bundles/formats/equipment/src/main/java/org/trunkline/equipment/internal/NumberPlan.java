package org.trunkline.equipment.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trunkline.api.Fault;
import org.trunkline.model.CallClass;
import org.trunkline.model.Demand;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.toolkit.job.Words;

/** Which end, a switch or a destination, and which class a dialled number means. */
final class NumberPlan {
    /** A class's prefix of this length is a service code such as 911, which the Indian number +91 11 does not begin with. */
    private static final int CODE_DIGITS = 3;

    private final Scenario scenario;

    /** The ids of ends and of classes, by prefix. */
    private final Map<String, String> ends;

    private final Map<String, String> classes = new LinkedHashMap<>();

    /** By class, the demands with the end that answers their calls, heaviest first. */
    private final Map<String, List<Answered>> answered = new HashMap<>();

    private record Answered(String caller, String centre, double erlangs) {}

    NumberPlan(Scenario scenario) {
        this.scenario = scenario;
        ends = endPrefixes(scenario);
        for (CallClass each : scenario.classes()) {
            each.prefixes().forEach(prefix -> classes.putIfAbsent(prefix, each.id()));
            List<Demand> demands = scenario.demands().stream()
                    .filter(demand -> demand.callClass().equals(each.id()))
                    .toList();
            answered.put(
                    each.id(),
                    demands.stream()
                            .flatMap(demand -> answered(each, demand, demands).stream())
                            .sorted(Comparator.comparingDouble(demand -> -demand.erlangs()))
                            .toList());
        }
    }

    static Map<String, String> endPrefixes(Scenario scenario) {
        Map<String, String> ends = new LinkedHashMap<>();
        scenario.switches().forEach(each -> each.prefixes().forEach(prefix -> ends.put(prefix, each.id())));
        scenario.hierarchy()
                .destinations()
                .forEach(each -> each.prefixes().forEach(prefix -> ends.put(prefix, each.id())));
        return ends;
    }

    /** The answering end has one of the class's prefixes, or else is no single switch of ours, or else has more such demands. */
    private Optional<Answered> answered(CallClass callClass, Demand demand, List<Demand> ofClass) {
        String a = demand.pair().a();
        String b = demand.pair().b();
        int order = Comparator.comparing(
                        (String end) -> callClass.prefixes().stream().anyMatch(prefix -> end.equals(ends.get(prefix))))
                .thenComparing(end ->
                        scenario.switches().stream().noneMatch(each -> each.id().equals(end) && !each.external()))
                .thenComparingLong(end -> ofClass.stream()
                        .filter(other ->
                                other.pair().a().equals(end) || other.pair().b().equals(end))
                        .count())
                .compare(a, b);
        double erlangs =
                demand.erlangs().stream().mapToDouble(Double::doubleValue).sum();
        return order == 0
                ? Optional.empty()
                : Optional.of(order < 0 ? new Answered(a, b, erlangs) : new Answered(b, a, erlangs));
    }

    boolean isCode(String prefix) {
        return prefix.length() == CODE_DIGITS && classes.containsKey(prefix);
    }

    Map<String, String> ends() {
        return ends;
    }

    Map<String, String> classes() {
        return classes;
    }

    boolean hasPrefixes(String end) {
        return ends.containsValue(end);
    }

    /** The ends that answer the class's calls from a switch: its own if it is one of them, and else those of its demands. */
    List<String> centres(String callClass, String switchId) {
        List<Answered> demands = answered.getOrDefault(callClass, List.of());
        return Stream.concat(
                        demands.stream().filter(each -> serves(switchId, each.centre())),
                        demands.stream().filter(each -> serves(switchId, each.caller())))
                .map(Answered::centre)
                .toList();
    }

    private boolean serves(String switchId, String end) {
        return scenario.hierarchy().switchesOf(end).contains(switchId);
    }

    /** For calls that no number could lead to, or tell the class of. */
    List<Fault> faults(boolean flat) {
        Set<Fault> faults = new LinkedHashSet<>();
        // A scenario that a program made has not been through the readers.
        Stream.concat(ends.keySet().stream(), classes.keySet().stream())
                .filter(prefix -> !prefix.matches("[0-9]+"))
                .forEach(prefix -> faults.add(
                        new Fault("the scenario's prefixes", "\"" + prefix + "\" is no prefix.", "Give digits only.")));
        Set<String> numbered = Set.copyOf(ends.values());
        for (Demand demand : scenario.demands().stream().filter(Demand::hasLoad).toList()) {
            List<String> bare = Stream.of(demand.pair().a(), demand.pair().b())
                    .filter(end -> !numbered.contains(end)
                            && scenario.hierarchy().switchesOf(end).stream().noneMatch(numbered::contains))
                    .toList();
            if (!demand.callClass().equals(CallClass.ORDINARY)) {
                classFault(demand).ifPresent(faults::add);
            } else if (flat || bare.size() == 2) {
                // Elsewhere one end with numbers is enough, since calls may go one way only.
                bare.forEach(end -> faults.add(new Fault(
                        "the scenario's " + (serves(end, end) ? "switch" : "destination") + " \"" + end + "\"",
                        "It has traffic, but no prefixes" + (flat ? "." : ", and nor has the other end of a demand."),
                        "Give " + (flat ? "the switch" : "the end that is called")
                                + " \"prefixes\": the leading digits of its numbers, such as 4420.")));
            }
        }
        return List.copyOf(faults);
    }

    private Optional<Fault> classFault(Demand demand) {
        String place = "the scenario's class \"" + demand.callClass() + "\"";
        if (!classes.containsValue(demand.callClass())) {
            return Optional.of(new Fault(
                    place,
                    "It has traffic, but no prefixes, so its calls would be taken for ordinary ones.",
                    "Give the class \"prefixes\": the leading digits of its numbers, such as 112."));
        }
        boolean byCode = classes.entrySet().stream()
                .anyMatch(each -> each.getValue().equals(demand.callClass()) && isCode(each.getKey()));
        List<String> both = List.of(demand.pair().a(), demand.pair().b());
        boolean known = answered.getOrDefault(demand.callClass(), List.of()).stream()
                .anyMatch(each -> both.contains(each.caller()) && both.contains(each.centre()));
        return known || (!byCode && both.stream().anyMatch(this::hasPrefixes))
                ? Optional.empty()
                : Optional.of(new Fault(
                        place,
                        "Nothing tells which end of " + demand.pair() + " answers its calls.",
                        "Give that end one of the class's prefixes too."));
    }

    /** For switches that have numbers, and so callers, but no route for an urgent class. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (CallClass each : scenario.classes()) {
            List<String> without = scenario.switches().stream()
                    .filter(one -> !one.external() && !one.prefixes().isEmpty())
                    .map(Switch::id)
                    .filter(id -> centres(each.id(), id).isEmpty())
                    .toList();
            if (!without.isEmpty() && each.prefixes().stream().anyMatch(this::isCode)) {
                warnings.add("No demand of the class " + each.id() + " starts at " + Words.some(without)
                        + ", so calls from there to " + Words.some(each.prefixes())
                        + " may find no route. Add such demands, and design again.");
            }
        }
        return warnings;
    }
}
