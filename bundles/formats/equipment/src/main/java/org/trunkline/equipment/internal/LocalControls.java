package org.trunkline.equipment.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.equipment.EquipmentPlan;
import org.trunkline.api.equipment.EquipmentPlan.Controls;
import org.trunkline.api.equipment.EquipmentPlan.PairPlan;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.model.Circuits;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.Pair;
import org.trunkline.model.Promise;
import org.trunkline.model.RoutingPlan.Route;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.TrunkGroup;

/** Restates a design's controls, which name failures, by the paths of each group that those failures take. */
final class LocalControls {
    private static final String STICKY = "sticky";
    private static final String DIRECT_ONLY = "direct-only";
    private static final Set<String> ROUTINGS = Set.of("fixed", STICKY, DIRECT_ONLY);
    private static final String REMEDY = "Design again with --method assured and --routing fixed or --routing sticky.";

    private final Scenario scenario;
    private final String routing;
    private final Map<Pair, List<Route>> routes;
    private final Set<String> transitSwitches;
    /** The intact network first, each with the pairs that it leaves no fibre between. */
    private final Map<Failure, Predicate<Pair>> states = new LinkedHashMap<>();

    private final List<Fault> faults = new ArrayList<>();

    private LocalControls(Scenario scenario, Design design) {
        this.scenario = scenario;
        routing = design.routingPlan().routing();
        routes = design.routingPlan().routes().stream().collect(Collectors.groupingBy(Route::pair));
        transitSwitches = scenario.switches().stream()
                .filter(Switch::transit)
                .map(Switch::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        FibreMap map = new FibreMap(scenario);
        states.put(Failure.NONE, pair -> false);
        design.promise()
                .map(Promise::failures)
                .orElseGet(() -> FailureSelection.ALL.resolve(scenario))
                .forEach(failure -> states.put(failure, map.separatedBy(failure)));
    }

    /** @throws BadInputException if switches could not run the design on their own */
    static EquipmentPlan plan(Scenario scenario, Design design) {
        String routing = design.routingPlan().routing();
        if (!ROUTINGS.contains(routing) && !design.method().equals(DIRECT_ONLY)) {
            String reason = routing.equals("table")
                    ? "which needs every group's spare trunks in one place. Stock switches do not offer that."
                    : "and only fixed and sticky routing can be written for switches.";
            throw new BadInputException(
                    "", "The design is for the call routing \"" + routing + "\", " + reason, REMEDY);
        }
        LocalControls controls = new LocalControls(scenario, design);
        Map<Pair, TrunkGroup> groups =
                design.groups().stream().collect(Collectors.toMap(TrunkGroup::pair, group -> group));
        List<PairPlan> pairs = scenario.pairs().stream()
                .map(pair -> controls.of(groups.getOrDefault(pair, new TrunkGroup(pair, List.of()))))
                .toList();
        if (!controls.faults.isEmpty()) {
            throw new BadInputException(controls.faults);
        }
        boolean byPeriod = pairs.stream()
                .flatMap(pair -> pair.controls().stream())
                .anyMatch(each -> Set.copyOf(each.viaByPeriod()).size() > 1);
        return new EquipmentPlan(
                scenario, routing.equals(STICKY), byPeriod ? TimeBands.of(scenario) : TimeBands.WHOLE_DAY, pairs);
    }

    private PairPlan of(TrunkGroup group) {
        List<Circuits> paths =
                group.circuits().stream().filter(each -> each.count() > 0).toList();
        Map<List<Integer>, List<Failure>> byPathsDown = new LinkedHashMap<>();
        states.forEach((state, separates) -> {
            // No control can matter to a pair that is cut off.
            if (!separates.test(group.pair())) {
                List<Integer> down = IntStream.range(0, paths.size())
                        .filter(path -> state.cuts(paths.get(path).path()))
                        .boxed()
                        .toList();
                byPathsDown.computeIfAbsent(down, first -> new ArrayList<>()).add(state);
            }
        });
        List<Controls> controls = new ArrayList<>();
        byPathsDown.forEach((down, alike) -> controls.add(shared(group, down, alike)));
        return new PairPlan(group.pair(), paths, controls);
    }

    /** The controls of states that the group's switches cannot tell apart. */
    private Controls shared(TrunkGroup group, List<Integer> down, List<Failure> alike) {
        Failure first = alike.get(0);
        int limit = group.trunks() - group.trunksLost(first);
        int reserved = reserved(group, first, limit);
        List<List<String>> lists = lists(group, first);
        // States that no control names all have the same controls, so one stands for them all.
        Set<String> named = namedStates(group);
        Stream.concat(
                        alike.stream().filter(state -> named.contains(state.id())),
                        alike.stream()
                                .filter(state -> !named.contains(state.id()))
                                .limit(1))
                .filter(other -> reserved(group, other, limit) != reserved
                        || !lists(group, other).equals(lists))
                .findFirst()
                .ifPresent(other -> faults.add(new Fault(
                        "the design's pair " + group.pair(),
                        "Its routes or reservation differ between \"" + first.id() + "\" and \"" + other.id()
                                + "\", which take the same circuits from it, so its switches could not tell which apply.",
                        "Make them the same. Or: " + REMEDY)));
        List<String> failures =
                down.isEmpty() ? List.of() : alike.stream().map(Failure::id).toList();
        return new Controls(down, failures, limit, reserved, lists);
    }

    /** A design for any other routing is exported only if none of its calls overflow. */
    static String exportedRouting(Design design) {
        String routing = design.routingPlan().routing();
        return ROUTINGS.contains(routing) ? routing : DIRECT_ONLY;
    }

    private Set<String> namedStates(TrunkGroup group) {
        Set<String> named = new HashSet<>(group.directOnlyIn());
        named.addAll(group.reservedIn().keySet());
        routes.getOrDefault(group.pair(), List.of())
                .forEach(route -> route.state().ifPresent(named::add));
        return named;
    }

    private static int reserved(TrunkGroup group, Failure state, int limit) {
        int usual = (int) Math.round(SimulationOptions.DEFAULTS.reservation() * limit);
        return Math.min(limit, group.reservation(state.id()).orElse(usual));
    }

    private List<List<String>> lists(TrunkGroup group, Failure state) {
        boolean overflows = ROUTINGS.contains(routing)
                && !routing.equals(DIRECT_ONLY)
                && !group.directOnlyIn().contains(state.id());
        return scenario.periods().stream()
                .map(period -> overflows ? list(group.pair(), state, period) : List.<String>of())
                .toList();
    }

    private List<String> list(Pair pair, Failure state, String period) {
        Optional<List<String>> listed = routes.getOrDefault(pair, List.of()).stream()
                .filter(route -> route.appliesIn(state.id(), period))
                .max(Comparator.comparingInt(Route::precedence))
                .map(Route::via);
        Stream<String> candidates = listed.isPresent()
                ? listed.get().stream().filter(transitSwitches::contains)
                : transitSwitches.stream().filter(any -> routing.equals(STICKY));
        return candidates
                .filter(via -> !via.equals(pair.a()) && !via.equals(pair.b()))
                .toList();
    }
}
