package org.trunkline.tables.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.format.DesignTables;
import org.trunkline.api.format.Table;
import org.trunkline.api.simulation.RouteList;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Feature;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.SwitchSessions;
import org.trunkline.toolkit.loss.CompiledDesign;

/** The tables that only a network beyond the paper's flat one has: each demand's routes, and the switches' sessions. */
@Component
public final class RouteTables implements DesignTables {

    /** One route of a demand; its period is empty where the list is the same in all. */
    private record Choice(Demand demand, String period, int place, List<String> switches) {}

    @Override
    public String id() {
        return "routes";
    }

    @Override
    public String description() {
        return "Tables of a hierarchy's routes and sessions";
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public List<Table> tables(Scenario scenario, Design design) {
        if (isFlat(scenario, design)) {
            return List.of();
        }
        Table sessions = sessions(scenario, design);
        Table routes = routes(scenario, new CompiledDesign(scenario, design));
        return sessions.rows().isEmpty() ? List.of(routes) : List.of(routes, sessions);
    }

    /** The tables of a flat design have just the columns that were released. */
    static boolean isFlat(Scenario scenario, Design design) {
        return scenario.isFlat() && Feature.usedBy(design).isEmpty();
    }

    private static Table routes(Scenario scenario, CompiledDesign compiled) {
        List<RouteList[]> byPeriod = IntStream.range(0, scenario.periods().size())
                .mapToObj(period ->
                        compiled.compile(Failure.NONE, period).network().routes())
                .toList();
        List<Choice> choices = new ArrayList<>();
        for (int stream = 0; stream < compiled.numbers().streams(); stream++) {
            int own = stream;
            boolean same = byPeriod.stream().allMatch(lists -> lists[own].equals(byPeriod.get(0)[own]));
            for (int period = 0; period < (same ? 1 : byPeriod.size()); period++) {
                int place = 0;
                for (List<String> route : compiled.numbers().switchesOf(stream, byPeriod.get(period)[stream])) {
                    choices.add(new Choice(
                            compiled.numbers().demandAt(stream),
                            same ? "" : scenario.periods().get(period),
                            ++place,
                            route));
                }
            }
        }
        return new Columns<Choice>()
                .text("a", choice -> choice.demand().pair().a())
                .text("b", choice -> choice.demand().pair().b())
                .text("class", choice -> choice.demand().callClass())
                .text("period", Choice::period)
                .number("choice", Choice::place)
                .add("switches", choice -> Cells.path(choice.switches()))
                .add("groups", choice -> Cells.path(groups(scenario, choice.switches())))
                .table("routes", choices.stream());
    }

    private static List<String> groups(Scenario scenario, List<String> route) {
        return IntStream.range(1, route.size())
                .mapToObj(hop -> scenario.hierarchy()
                        .terms(new Pair(route.get(hop - 1), route.get(hop)))
                        .name())
                .toList();
    }

    private static Table sessions(Scenario scenario, Design design) {
        Map<String, SwitchSessions> designed = new HashMap<>();
        design.switches().forEach(each -> designed.put(each.id(), each));
        Function<Switch, SwitchSessions> of =
                each -> designed.getOrDefault(each.id(), new SwitchSessions(each.id(), OptionalInt.empty(), Map.of()));
        return new Columns<Switch>()
                .text("switch", Switch::id)
                .add("bought", each -> Cells.count(of.apply(each).sessions()))
                .add("limit", each -> Cells.count(each.sessions()))
                .reservedAgainst(scenario, each -> of.apply(each).reservedAgainst())
                .table(
                        "sessions",
                        scenario.switches().stream()
                                .filter(each -> each.sessions().isPresent() || designed.containsKey(each.id())));
    }
}
