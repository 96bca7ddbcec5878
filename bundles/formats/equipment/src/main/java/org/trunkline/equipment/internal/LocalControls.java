package org.trunkline.equipment.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.BadInputException;
import org.trunkline.api.Fault;
import org.trunkline.api.Limits;
import org.trunkline.api.design.FailureSelection;
import org.trunkline.api.equipment.EquipmentPlan;
import org.trunkline.api.equipment.EquipmentPlan.Choice;
import org.trunkline.api.equipment.EquipmentPlan.Choices;
import org.trunkline.api.equipment.EquipmentPlan.Controls;
import org.trunkline.api.equipment.EquipmentPlan.DemandPlan;
import org.trunkline.api.equipment.EquipmentPlan.PairPlan;
import org.trunkline.api.simulation.CallRouting.Selection;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.api.simulation.SimulationOptions;
import org.trunkline.model.Circuits;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.FibreMap;
import org.trunkline.model.FibrePath;
import org.trunkline.model.Pair;
import org.trunkline.model.Promise;
import org.trunkline.model.Scenario;
import org.trunkline.model.SwitchMesh;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;
import org.trunkline.toolkit.loss.CaseCompiler;
import org.trunkline.toolkit.loss.CompiledCase;
import org.trunkline.toolkit.loss.Numbering;
import org.trunkline.toolkit.loss.Provisioning;

/** Restates the controls that the {@link CaseCompiler} finds in each state by the paths of each group that the state takes. */
final class LocalControls {
    private static final String STICKY = "sticky";
    private static final String DIRECT_ONLY = "direct-only";
    private static final Set<String> ROUTINGS = Set.of("fixed", STICKY, DIRECT_ONLY);
    private static final String REMEDY = "Design again with --method assured and --routing fixed or --routing sticky.";

    private final Scenario scenario;
    private final String routing;
    private final FibreMap map;
    private final CaseCompiler compiler;
    private final Numbering numbers;
    private final LossNetwork intact;
    private final List<TrunkGroup> groups;
    private final List<List<Circuits>> paths;

    /** By group, and by stream. */
    private final List<ByPathsDown<Trunks>> limits = new ArrayList<>();

    private final List<ByPathsDown<List<RouteList>>> lists = new ArrayList<>();

    /** By their places, so that each is named once. */
    private final Map<String, Fault> faults = new LinkedHashMap<>();

    private record Trunks(int working, int reserved) {}

    /** What applies in some states that switches cannot tell apart. */
    private record Alike<T>(T controls, List<String> states) {}

    /** The controls of one group or demand, by the paths that are down. */
    private final class ByPathsDown<T> {
        final Map<List<Integer>, Alike<T>> found = new LinkedHashMap<>();

        void add(List<Integer> down, Failure state, T controls, Pair pair) {
            Alike<T> alike = found.computeIfAbsent(down, first -> new Alike<>(controls, new ArrayList<>()));
            // Most states take no path, and a large network has no room to list them for every pair.
            if (!down.isEmpty() || alike.states().isEmpty()) {
                alike.states().add(state.id());
            }
            if (!alike.controls().equals(controls)) {
                fault(
                        "the design's pair " + pair,
                        "Its routes or reservation differ between \""
                                + alike.states().get(0) + "\" and \"" + state.id()
                                + "\", which take the same circuits from it, so its switches could not tell which apply.",
                        "Make them the same. Or: " + REMEDY);
            }
        }
    }

    private LocalControls(Scenario scenario, Design design, List<Failure> failures) {
        this.scenario = scenario;
        routing = exportedRouting(design);
        map = new FibreMap(scenario);
        compiler = new CaseCompiler(
                scenario,
                Provisioning.of(design, failures),
                routing.equals(STICKY) ? Selection.STICKY : Selection.IN_ORDER,
                SimulationOptions.DEFAULTS.reservation());
        numbers = compiler.numbers();
        intact = compiler.compile(Failure.NONE, 0).network();
        Map<Pair, TrunkGroup> designed =
                design.groups().stream().collect(Collectors.toMap(TrunkGroup::pair, group -> group));
        groups = IntStream.range(0, numbers.groups())
                .mapToObj(numbers::groupAt)
                .map(pair -> designed.getOrDefault(pair, new TrunkGroup(pair, List.of())))
                .toList();
        paths = groups.stream().map(this::paths).toList();
        groups.forEach(group -> limits.add(new ByPathsDown<>()));
        IntStream.range(0, numbers.streams()).forEach(stream -> lists.add(new ByPathsDown<>()));
    }

    /** @throws BadInputException if switches could not run the design on their own, or a demand has no route */
    static EquipmentPlan plan(Scenario scenario, Design design) {
        String routing = design.routingPlan().routing();
        if (!ROUTINGS.contains(routing) && !design.method().equals(DIRECT_ONLY)) {
            String reason = routing.equals("table")
                    ? "which needs every group's spare trunks in one place. Stock switches do not offer that."
                    : "and only fixed and sticky routing can be written for switches.";
            throw new BadInputException(
                    "", "The design is for the call routing \"" + routing + "\", " + reason, REMEDY);
        }
        List<Failure> failures =
                design.promise().map(Promise::failures).orElseGet(() -> FailureSelection.ALL.resolve(scenario));
        LocalControls controls = new LocalControls(scenario, design, failures);
        if (routing.equals(STICKY) && controls.numbers.mesh().isEmpty()) {
            throw new BadInputException(
                    "",
                    "The design is for sticky routing, which serves flat networks only.",
                    "Design again with --routing fixed.");
        }
        Stream.concat(Stream.of(Failure.NONE), failures.stream()).forEach(controls::read);
        controls.requireRoutes();
        if (!controls.faults.isEmpty()) {
            throw new BadInputException(List.copyOf(controls.faults.values()));
        }
        return controls.plan();
    }

    /** A design for any other routing is exported only if none of its calls overflow. */
    static String exportedRouting(Design design) {
        String routing = design.routingPlan().routing();
        return ROUTINGS.contains(routing) ? routing : DIRECT_ONLY;
    }

    private List<Circuits> paths(TrunkGroup group) {
        if (group.trunks() == 0) {
            return List.of();
        }
        return scenario.hierarchy().terms(group.pair()).isLeased()
                ? List.of(new Circuits(new FibrePath(List.of()), group.trunks()))
                : group.circuits().stream().filter(each -> each.count() > 0).toList();
    }

    private void read(Failure state) {
        List<CompiledCase> periods = IntStream.range(0, scenario.periods().size())
                .mapToObj(period -> compiler.compile(state, period))
                .toList();
        LossNetwork network = periods.get(0).network();
        Predicate<Pair> isLost = map.groupsDownIn(state);
        List<List<Integer>> pathsDown = new ArrayList<>();
        for (int group = 0; group < groups.size(); group++) {
            boolean lost = isLost.test(numbers.groupAt(group));
            List<Circuits> own = paths.get(group);
            pathsDown.add(IntStream.range(0, own.size())
                    .filter(path -> lost || state.cuts(own.get(path).path()))
                    .boxed()
                    .toList());
            if (!lost) {
                int working = network.capacity()[group];
                Trunks now = new Trunks(working, Math.min(working, network.reserved()[group]));
                limits.get(group).add(pathsDown.get(group), state, now, numbers.groupAt(group));
            }
        }
        for (int stream = 0; stream < lists.size(); stream++) {
            int own = numbers.ownGroup(stream);
            Pair ends = numbers.demandAt(stream).pair();
            // No list can matter to a demand that is cut off.
            boolean cutOff = numbers.mesh().isPresent()
                    ? isLost.test(ends)
                    : periods.get(0).unprotected()[stream];
            if (!cutOff || state.equals(Failure.NONE)) {
                List<RouteList> byPeriod = new ArrayList<>();
                for (CompiledCase period : periods) {
                    byPeriod.add(asRouted(period.network().routes()[stream]));
                }
                lists.get(stream).add(own == Numbering.NONE ? List.of() : pathsDown.get(own), state, byPeriod, ends);
            }
        }
    }

    private RouteList asRouted(RouteList list) {
        return routing.equals(DIRECT_ONLY) ? RouteList.of(list.first(), List.of(), numbers.resources()) : list;
    }

    private void requireRoutes() {
        for (int period = 0; period < scenario.periods().size(); period++) {
            LossNetwork network = compiler.compile(Failure.NONE, period).network();
            for (int stream = 0; stream < numbers.streams(); stream++) {
                Demand demand = numbers.demandAt(stream);
                if (demand.erlangs().get(period) > 0
                        && network.liveRoutes(stream).stream()
                                .noneMatch(route -> route.isFirstChoice() || !routing.equals(DIRECT_ONLY))) {
                    fault(
                            "the demand " + Demand.name(demand.pair(), demand.callClass()),
                            "The design gives it no route in the period \""
                                    + scenario.periods().get(period)
                                    + "\", so the switches would refuse all its calls.",
                            "Design again for this scenario, with --method assured and --routing fixed.");
                }
            }
        }
    }

    private void fault(String place, String problem, String remedy) {
        faults.putIfAbsent(place, new Fault(place, problem, remedy));
    }

    private EquipmentPlan plan() {
        boolean flat = numbers.mesh().isPresent();
        boolean byPeriod = lists.stream()
                .flatMap(each -> each.found.values().stream())
                .anyMatch(alike -> Set.copyOf(alike.controls()).size() > 1);
        return new EquipmentPlan(
                scenario,
                routing.equals(STICKY),
                byPeriod ? TimeBands.of(scenario) : TimeBands.WHOLE_DAY,
                IntStream.range(0, groups.size())
                        .filter(group -> flat || !paths.get(group).isEmpty())
                        .mapToObj(this::pairPlan)
                        .toList(),
                flat
                        ? Optional.empty()
                        : Optional.of(IntStream.range(0, numbers.streams())
                                .mapToObj(this::demandPlan)
                                .toList()),
                sessions(),
                List.of());
    }

    private PairPlan pairPlan(int group) {
        List<Controls> controls = new ArrayList<>();
        limits.get(group)
                .found
                .forEach((down, alike) -> controls.add(new Controls(
                        down,
                        down.isEmpty() ? List.of() : alike.states(),
                        alike.controls().working(),
                        alike.controls().reserved(),
                        numbers.mesh()
                                .map(mesh -> via(mesh, group, down))
                                .orElseGet(() -> scenario.periods().stream()
                                        .map(period -> List.<String>of())
                                        .toList()))));
        return new PairPlan(
                numbers.groupAt(group),
                paths.get(group),
                controls,
                groups.get(group).channels(),
                reservedAgainst(group));
    }

    /** In a mesh, a pair's stream has the number of its group. */
    private List<List<String>> via(SwitchMesh mesh, int pair, List<Integer> down) {
        return Objects.requireNonNull(lists.get(pair).found.get(down)).controls().stream()
                .map(list -> Arrays.stream(list.transits())
                        .mapToObj(at -> mesh.switchAt(at).id())
                        .toList())
                .toList();
    }

    private DemandPlan demandPlan(int stream) {
        List<Choices> differing = new ArrayList<>();
        lists.get(stream).found.forEach((down, alike) -> {
            List<List<Choice>> byPeriod =
                    alike.controls().stream().map(list -> choices(stream, list)).toList();
            if (differing.isEmpty() || !differing.get(0).byPeriod().equals(byPeriod)) {
                differing.add(new Choices(down, byPeriod));
            }
        });
        Demand demand = numbers.demandAt(stream);
        return new DemandPlan(demand.pair(), demand.callClass(), differing);
    }

    private List<Choice> choices(int stream, RouteList list) {
        List<int[]> routes = list.routes(numbers.resources());
        return IntStream.range(0, routes.size())
                .filter(rank -> Arrays.stream(routes.get(rank)).allMatch(resource -> intact.capacity()[resource] > 0))
                .mapToObj(rank ->
                        new Choice(numbers.switchesOf(stream, routes.get(rank)), rank == 0 && list.first().length > 0))
                .toList();
    }

    private List<SwitchSessions> sessions() {
        return IntStream.range(numbers.groups(), numbers.resources())
                .filter(resource -> intact.capacity()[resource] < Limits.TRUNKS)
                .mapToObj(resource -> new SwitchSessions(
                        numbers.switchAt(resource),
                        OptionalInt.of(intact.capacity()[resource]),
                        reservedAgainst(resource)))
                .toList();
    }

    private Map<String, Integer> reservedAgainst(int resource) {
        Map<String, Integer> byClass = new HashMap<>();
        for (int number = 0; number < numbers.classIds().size(); number++) {
            if (intact.reservedAgainst()[number][resource] > 0) {
                byClass.put(numbers.classIds().get(number), intact.reservedAgainst()[number][resource]);
            }
        }
        return byClass;
    }
}
