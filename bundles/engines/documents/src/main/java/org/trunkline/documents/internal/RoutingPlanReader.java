package org.trunkline.documents.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.trunkline.api.format.Value;
import org.trunkline.model.CallClass;
import org.trunkline.model.Demand;
import org.trunkline.model.Pair;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;

/** Reads a design's {@code routing} and {@code routes}. */
final class RoutingPlanReader {
    private final Entry root;
    private final Faults faults;
    private final Set<String> switches;
    private final Set<String> transits;
    private final Set<String> periods;
    private final Set<String> classes;
    private final Ends ends;
    private final boolean flat;
    private final ChoiceReader choices;

    private record Scope(Pair pair, String callClass, Optional<String> state, Optional<String> period) {}

    RoutingPlanReader(Entry root, Faults faults, Scenario scenario, Set<String> switches) {
        this.root = root;
        this.faults = faults;
        this.switches = switches;
        transits = scenario.switches().stream()
                .filter(Switch::transit)
                .map(Switch::id)
                .collect(Collectors.toSet());
        periods = new LinkedHashSet<>(scenario.periods());
        classes = new LinkedHashSet<>(scenario.classIds());
        flat = scenario.isFlat();
        ends = Ends.of(switches, scenario.hierarchy().destinations());
        choices = new ChoiceReader(faults, scenario, switches, transits);
    }

    RoutingPlan plan() {
        UniqueKeys<Scope> scopes = new UniqueKeys<>(faults);
        List<RoutingPlan.Route> routes = new ArrayList<>();
        for (Value item : root.optionalItems("routes")) {
            Entry entry = root.entry(item, "a", "b", "class", "via", "choices", "state", "period");
            Optional<String> state = entry.optional("state").flatMap(faults::text);
            Optional<String> period =
                    entry.optional("period").flatMap(field -> faults.reference(field, "period", periods));
            Optional<String> callClass = entry.optional("class")
                    .map(field -> faults.reference(field, "class", classes))
                    .orElse(Optional.of(CallClass.ORDINARY));
            ends.pair(entry)
                    .flatMap(pair -> callClass.map(id -> new Scope(pair, id, state, period)))
                    .filter(scope -> scopes.add(
                            scope,
                            item,
                            "The list of " + Demand.name(scope.pair(), scope.callClass()),
                            "Keep one list for a pair in each state and period."))
                    .ifPresent(scope -> routes.add(route(entry, scope)));
        }
        boolean mesh = flat && routes.stream().allMatch(route -> route.choices().isEmpty());
        return new RoutingPlan(root.text("routing", mesh ? RoutingPlan.TABLE.routing() : RoutingPlan.FIXED), routes);
    }

    private RoutingPlan.Route route(Entry entry, Scope scope) {
        Pair pair = scope.pair();
        if (!entry.mentions("choices") && switches.contains(pair.a()) && switches.contains(pair.b())) {
            return new RoutingPlan.Route(
                    pair, via(entry, pair), scope.state(), scope.period(), scope.callClass(), Optional.empty());
        }
        if (!entry.optionalItems("via").isEmpty()) {
            entry.fault(
                    entry.mentions("choices")
                            ? "The list has both via and choices."
                            : "A destination has no group of its own, so via cannot say how its calls go.",
                    "Give the whole routes as choices, and no via.");
            return RoutingPlan.Route.ofChoices(pair, scope.callClass(), List.of(), scope.period());
        }
        if (scope.state().isPresent()) {
            entry.fault(
                    "Choices are the same in every state, since a switch passes over one that is dead.",
                    "Remove the state, and list the routes for failures after the others.");
        }
        return RoutingPlan.Route.ofChoices(pair, scope.callClass(), choices.read(entry, pair), scope.period());
    }

    private List<String> via(Entry route, Pair pair) {
        List<String> via = new ArrayList<>();
        for (Value item : route.items("via")) {
            faults.reference(item, "switch", switches).ifPresent(id -> {
                if (id.equals(pair.a()) || id.equals(pair.b())) {
                    faults.add(item, "\"" + id + "\" is an end of the pair.", "List the switches in between only.");
                } else if (!transits.contains(id)) {
                    faults.add(
                            item,
                            "The switch \"" + id + "\" allows no transit.",
                            "Remove it here, or set its transit to true in the scenario.");
                } else if (via.contains(id)) {
                    faults.add(item, "The switch \"" + id + "\" is listed twice.", "List it once.");
                } else {
                    via.add(id);
                }
            });
        }
        return via;
    }
}
