package org.trunkline.equipment.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trunkline.api.equipment.EquipmentPlan;
import org.trunkline.api.equipment.EquipmentPlan.Choice;
import org.trunkline.api.equipment.EquipmentPlan.Choices;
import org.trunkline.api.equipment.EquipmentPlan.Controls;
import org.trunkline.api.equipment.EquipmentPlan.PairPlan;
import org.trunkline.api.equipment.EquipmentPlan.TimeBand;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.model.Pair;
import org.trunkline.model.Scenario;

/** The neutral tables of a network that is not flat. They begin with the columns that a flat network's have. */
final class CarrierTables {
    private final EquipmentPlan plan;
    private final Map<Pair, Controls> groups;

    CarrierTables(EquipmentPlan plan) {
        this.plan = plan;
        groups = plan.pairs().stream().collect(Collectors.toMap(PairPlan::pair, PairPlan::intact));
    }

    List<Table> tables() {
        return List.of(routes(), Tables.limits(plan), Tables.paths(plan), prefixes(), sessions());
    }

    private Table routes() {
        List<List<Value>> rows = new ArrayList<>();
        for (Direction direction : Direction.allOf(plan)) {
            for (TimeBand band : plan.day()) {
                direction.demand().lists().forEach(list -> addRoutes(direction, band, list, rows));
            }
        }
        rows.sort(Comparator.comparing(row -> ((Value.Text) row.get(0)).text()));
        return Tables.of(
                "switch-routes",
                "switch destination from to pathsDown choice route next limit reserved origin class switches groups",
                rows);
    }

    private void addRoutes(Direction direction, TimeBand band, Choices list, List<List<Value>> rows) {
        List<Choice> choices = direction.choices(list, band.period());
        for (int place = 0; place < choices.size(); place++) {
            List<String> switches = choices.get(place).switches();
            List<Pair> hops = IntStream.range(1, switches.size())
                    .mapToObj(hop -> new Pair(switches.get(hop - 1), switches.get(hop)))
                    .toList();
            List<Value> row = new ArrayList<>(Tables.row(
                    switches.get(0),
                    direction.to(),
                    band.from(),
                    Tables.end(band),
                    Tables.pathsDown(list.pathsDown()),
                    place + 1,
                    choices.get(place).first() ? "first" : "alternate"));
            if (hops.isEmpty()) {
                row.addAll(Tables.row("", "", ""));
            } else {
                Controls leg = Objects.requireNonNull(groups.get(hops.get(0)));
                row.addAll(Tables.row(switches.get(1), leg.limit(), leg.reserved()));
            }
            row.addAll(Tables.row(
                    direction.from(),
                    direction.demand().callClass(),
                    String.join(" > ", switches),
                    hops.stream().map(hop -> Tables.name(plan, hop)).collect(Collectors.joining(" > "))));
            rows.add(row);
        }
    }

    private Table prefixes() {
        Scenario scenario = plan.scenario();
        List<List<Value>> rows = new ArrayList<>();
        scenario.switches()
                .forEach(each -> each.prefixes().forEach(prefix -> rows.add(Tables.row(prefix, each.id(), "", ""))));
        scenario.hierarchy()
                .destinations()
                .forEach(each -> each.prefixes().forEach(prefix -> rows.add(Tables.row(prefix, "", each.id(), ""))));
        scenario.classes()
                .forEach(each -> each.prefixes().forEach(prefix -> rows.add(Tables.row(prefix, "", "", each.id()))));
        return Tables.of("switch-prefixes", "prefix switch destination class", rows);
    }

    private Table sessions() {
        List<List<Value>> rows = plan.sessions().stream()
                .map(each -> Tables.join(
                        Tables.row(each.id(), each.sessions().orElseThrow()),
                        Tables.reservedAgainst(plan, each.reservedAgainst())))
                .toList();
        return Tables.withClasses(plan, "switch-sessions", "switch sessions", rows);
    }
}
