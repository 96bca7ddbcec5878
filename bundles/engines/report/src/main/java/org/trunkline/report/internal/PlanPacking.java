package org.trunkline.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trunkline.api.format.Value;
import org.trunkline.api.simulation.LossNetwork;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Promise;
import org.trunkline.model.Scenario;
import org.trunkline.model.SwitchMesh;
import org.trunkline.toolkit.loss.CompiledCase;
import org.trunkline.toolkit.loss.CompiledDesign;
import org.trunkline.toolkit.loss.Numbering;

/**
 * Packs what the compiler makes of a design in each state and period, for {@code routing-view.js}. The intact network comes
 * whole, and each failure as its differences from that, in strings of numbers.
 */
final class PlanPacking {
    /** In place of a list's number: the pair may overflow through any transit switch. */
    private static final int ANY = -1;

    private final CompiledDesign compiled;
    private final Numbering numbers;
    private final List<Failure> failures;
    private final List<CompiledCase> intact;
    private final Map<List<List<String>>, Integer> lists = new LinkedHashMap<>();

    PlanPacking(Scenario scenario, Design design) {
        compiled = new CompiledDesign(scenario, design);
        numbers = compiled.numbers();
        failures = design.promise().map(Promise::failures).orElse(List.of());
        intact = IntStream.range(0, scenario.periods().size())
                .mapToObj(period -> compiled.compile(Failure.NONE, period))
                .toList();
    }

    Value pack() {
        Value states = Value.of(
                Stream.concat(Stream.of(Failure.NONE), failures.stream()).toList(), this::state);
        return Value.object()
                .put("mesh", Value.of(numbers.mesh().isPresent()))
                .put(
                        "resources",
                        Value.of(IntStream.range(0, numbers.resources()).boxed().toList(), this::resource))
                .put(
                        "streams",
                        Value.of(
                                IntStream.range(0, numbers.mesh().isPresent() ? 0 : numbers.streams())
                                        .boxed()
                                        .toList(),
                                this::stream))
                .put("states", states)
                .put("lists", Value.of(lists.keySet(), routes -> Value.of(routes, route -> Value.of(route, Value::of))))
                .build();
    }

    private Value resource(int resource) {
        Value.Builder entry = numbers.isGroup(resource)
                ? Value.object().put(numbers.groupAt(resource))
                : Value.object().put("switch", numbers.switchAt(resource));
        int[][] against = intact.get(0).network().reservedAgainst();
        if (Arrays.stream(against).anyMatch(ofClass -> ofClass[resource] > 0)) {
            entry.put("reservedAgainst", Value.of(List.of(against), ofClass -> Value.of(ofClass[resource])));
        }
        return entry.build();
    }

    private Value stream(int stream) {
        Demand demand = numbers.demandAt(stream);
        return Value.object().put(demand.pair()).putClass(demand.callClass()).build();
    }

    /** Three numbers for each resource: its own, its working units, and those reserved. Two for each stream and its list. */
    private Value state(Failure failure) {
        boolean whole = failure.equals(Failure.NONE);
        LossNetwork now = compiled.compile(failure, 0).network();
        LossNetwork before = intact.get(0).network();
        StringJoiner units = new StringJoiner(" ");
        for (int resource = 0; resource < now.resources(); resource++) {
            if (whole
                    || now.capacity()[resource] != before.capacity()[resource]
                    || now.reserved()[resource] != before.reserved()[resource]) {
                units.add(resource + " " + now.capacity()[resource] + " " + now.reserved()[resource]);
            }
        }
        List<String> byPeriod = new ArrayList<>();
        for (int period = 0; period < intact.size(); period++) {
            RouteList[] routes = compiled.compile(failure, period).network().routes();
            StringJoiner changed = new StringJoiner(" ");
            for (int stream = 0; stream < routes.length; stream++) {
                if (whole || !routes[stream].equals(intact.get(period).network().routes()[stream])) {
                    changed.add(stream + " " + place(stream, routes[stream]));
                }
            }
            byPeriod.add(changed.toString());
        }
        return Value.object()
                .put("id", failure.id())
                .put("units", units.toString())
                .put("lists", byPeriod)
                .build();
    }

    /** A list in a mesh is just its transit switches, which many pairs then share. */
    private int place(int stream, RouteList list) {
        if (numbers.mesh().isEmpty()) {
            return Packing.place(lists, numbers.switchesOf(stream, list));
        }
        SwitchMesh mesh = numbers.mesh().get();
        if (!compiled.isInOrder()
                && list.transits().length > 0
                && Arrays.equals(list.transits(), mesh.transits(stream))) {
            return ANY;
        }
        return Packing.place(
                lists,
                Arrays.stream(list.transits())
                        .mapToObj(via -> List.of(mesh.switchAt(via).id()))
                        .toList());
    }
}
