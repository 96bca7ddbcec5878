package org.trunkline.tables.internal;

import static org.trunkline.tables.internal.Cells.BLANK;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.format.DesignTables;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.model.Circuits;
import org.trunkline.model.Demand;
import org.trunkline.model.Design;
import org.trunkline.model.Failure;
import org.trunkline.model.Feature;
import org.trunkline.model.FibreMap;
import org.trunkline.model.FibrePath;
import org.trunkline.model.GroupTerms;
import org.trunkline.model.Link;
import org.trunkline.model.OrderItem;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;
import org.trunkline.model.TrunkGroup;
import org.trunkline.toolkit.loss.CompiledDesign;

/** The tables of groups, circuits, link loads and the work order. */
@Component
public final class LayoutTables implements DesignTables {

    /** A row of the table of circuits, which lists all that a design buys, so that it can be read as an existing network. */
    private record Bought(String a, String b, String group, String item, int count, Optional<FibrePath> path) {}

    @Override
    public String id() {
        return "layout";
    }

    @Override
    public String description() {
        return "Tables of groups, circuits, link loads and the work order";
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public List<Table> tables(Scenario scenario, Design design) {
        FibreMap map = new FibreMap(scenario);
        List<Table> tables = new ArrayList<>(List.of(groups(scenario, design), circuits(map, design)));
        if (scenario.hasMap()) {
            tables.add(links(map, design));
        }
        if (design.workOrder().isPresent() || !design.newLinks().isEmpty()) {
            tables.add(WorkOrderTable.of(map, design));
        }
        return tables;
    }

    /** Adds a column that counts in the planner's modules, if there are any. Every path has its own. */
    private static <R> void addModules(Columns<R> columns, Scenario scenario, Function<R, IntStream> counts) {
        scenario.displayUnits()
                .module()
                .ifPresent(carrier -> columns.number(carrier.name(), row ->
                        (double) counts.apply(row).mapToLong(carrier::holding).sum()));
    }

    private static Table groups(Scenario scenario, Design design) {
        Map<Pair, List<Demand>> demands = scenario.demands().stream().collect(Collectors.groupingBy(Demand::pair));
        Columns<TrunkGroup> columns = new Columns<TrunkGroup>()
                .text("a", group -> group.pair().a())
                .text("b", group -> group.pair().b())
                .number("trunks", TrunkGroup::trunks)
                .number("paths", group -> group.circuits().size())
                .add(
                        "peakErlangs",
                        group -> demands.containsKey(group.pair()) || scenario.isFlat()
                                ? Value.of(peak(scenario, demands.getOrDefault(group.pair(), List.of())))
                                : BLANK)
                .number("mostOnOneLink", LayoutTables::mostOnOneLink);
        addModules(
                columns,
                scenario,
                group -> group.circuits().isEmpty()
                        ? IntStream.of(group.trunks())
                        : group.circuits().stream().mapToInt(Circuits::count));
        if (!RouteTables.isFlat(scenario, design)) {
            CompiledDesign compiled = new CompiledDesign(scenario, design);
            List<double[]> carried = IntStream.range(0, scenario.periods().size())
                    .mapToObj(compiled::carried)
                    .toList();
            columns.text("id", group -> scenario.hierarchy().terms(group.pair()).name())
                    .text(
                            "transport",
                            group -> scenario.hierarchy()
                                    .terms(group.pair())
                                    .transport()
                                    .toString())
                    .number("circuits", TrunkGroup::circuitCount)
                    .add(
                            "carriedErlangs",
                            group -> Cells.rounded(
                                    carried.stream()
                                            .mapToDouble(loads ->
                                                    loads[compiled.numbers().group(group.pair())])
                                            .max(),
                                    2))
                    .add("reserved", group -> Cells.count(group.reservation(Failure.NONE.id())))
                    .reservedAgainst(scenario, TrunkGroup::reservedAgainst);
        }
        return columns.table("groups", design.groups().stream());
    }

    /** Of all classes together. */
    private static double peak(Scenario scenario, List<Demand> demands) {
        return IntStream.range(0, scenario.periods().size())
                .mapToDouble(period -> demands.stream()
                        .mapToDouble(demand -> demand.erlangs().get(period))
                        .sum())
                .max()
                .orElse(0);
    }

    private static int mostOnOneLink(TrunkGroup group) {
        Map<String, Integer> onLink = new HashMap<>();
        group.circuits()
                .forEach(each -> each.path().links().forEach(link -> onLink.merge(link, each.count(), Integer::sum)));
        return onLink.values().stream().max(Integer::compare).orElse(0);
    }

    private static Table circuits(FibreMap map, Design design) {
        Columns<Bought> columns =
                new Columns<Bought>().text("a", Bought::a).text("b", Bought::b).number("count", Bought::count);
        if (map.scenario().hasMap()) {
            columns.add(
                            "length",
                            row -> row.path()
                                    .map(path -> Cells.rounded(map.length(path), 2))
                                    .orElse(BLANK))
                    .add(
                            "links",
                            row -> row.path()
                                    .map(path -> Cells.path(path.links()))
                                    .orElse(BLANK))
                    .add(
                            "nodes",
                            row -> row.path()
                                    .map(path -> Cells.path(map.nodes(new Pair(row.a(), row.b()), path)))
                                    .orElse(BLANK));
        }
        addModules(columns, map.scenario(), row -> row.b().isEmpty() ? IntStream.empty() : IntStream.of(row.count()));
        if (!RouteTables.isFlat(map.scenario(), design)) {
            columns.text("group", Bought::group).text("item", Bought::item);
        }
        return columns.table("circuits", bought(map.scenario(), design).stream());
    }

    private static List<Bought> bought(Scenario scenario, Design design) {
        List<Bought> rows = new ArrayList<>();
        for (TrunkGroup group : design.groups()) {
            Pair pair = group.pair();
            GroupTerms terms = scenario.hierarchy().terms(pair);
            String onPath = OrderItem.onPath(terms).kind().toString();
            group.channels()
                    .ifPresent(count -> rows.add(
                            new Bought(pair.a(), pair.b(), terms.name(), "channels", count, Optional.empty())));
            group.circuits()
                    .forEach(each -> rows.add(new Bought(
                            pair.a(), pair.b(), terms.name(), onPath, each.count(), Optional.of(each.path()))));
        }
        design.switches()
                .forEach(each -> each.sessions()
                        .ifPresent(
                                count -> rows.add(new Bought(each.id(), "", "", "sessions", count, Optional.empty()))));
        return rows;
    }

    private static Table links(FibreMap map, Design design) {
        Map<String, Long> loads = design.linkLoads();
        ToDoubleFunction<Link> load = link -> (double) loads.getOrDefault(link.id(), 0L);
        Columns<Link> columns = new Columns<Link>()
                .text("id", Link::id)
                .text("a", Link::a)
                .text("b", Link::b)
                .add("length", link -> Cells.rounded(map.length(link.id()), 2))
                .number("circuits", load)
                .number("groups", link -> groupsHit(design, Failure.ofLink(link.id())))
                .add("capacity", link -> Cells.count(link.capacity()))
                .add(
                        "utilisation",
                        link -> link.capacity().orElse(0) > 0
                                ? Cells.rounded(
                                        load.applyAsDouble(link)
                                                / link.capacity().getAsInt(),
                                        4)
                                : BLANK);
        addModules(
                columns,
                map.scenario(),
                link -> design.groups().stream()
                        .flatMap(group -> group.circuits().stream())
                        .filter(each -> each.path().links().contains(link.id()))
                        .mapToInt(Circuits::count));
        return columns.table("links", map.scenario().links().stream());
    }

    private static int groupsHit(Design design, Failure cut) {
        return (int) design.groups().stream()
                .filter(group -> group.trunksLost(cut) > 0)
                .count();
    }
}
