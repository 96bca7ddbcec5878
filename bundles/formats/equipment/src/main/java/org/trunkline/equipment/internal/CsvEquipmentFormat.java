package org.trunkline.equipment.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.Run;
import org.trunkline.api.equipment.EquipmentFormat;
import org.trunkline.api.equipment.EquipmentPlan;
import org.trunkline.api.equipment.EquipmentPlan.Controls;
import org.trunkline.api.equipment.EquipmentPlan.PairPlan;
import org.trunkline.api.equipment.EquipmentPlan.TimeBand;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.TableFormat;
import org.trunkline.api.format.Value;
import org.trunkline.model.Feature;
import org.trunkline.model.Pair;

/** The routing plan as tables, from which any switch can be set up. */
@Component
public final class CsvEquipmentFormat implements EquipmentFormat {
    @Override
    public String id() {
        return DEFAULT;
    }

    @Override
    public String description() {
        return "Tables of each switch's choices, limits and reservations";
    }

    @Override
    public Set<Feature> features() {
        return Feature.ALL;
    }

    @Override
    public List<ResultFile> files(EquipmentPlan plan, Run run) {
        return run.plugin(TableFormat.class, TableFormat.CSV).files(tables(plan));
    }

    static List<Table> tables(EquipmentPlan plan) {
        List<Table> tables = plan.demands().isPresent()
                ? new CarrierTables(plan).tables()
                : List.of(routes(plan), Tables.limits(plan), Tables.paths(plan), prefixes(plan));
        return Tables.withWarnings(tables, plan.warnings());
    }

    private static Table routes(EquipmentPlan plan) {
        Map<Pair, PairPlan> pairs = plan.pairs().stream().collect(Collectors.toMap(PairPlan::pair, pair -> pair));
        List<List<Value>> rows = new ArrayList<>();
        for (PairPlan pair : plan.pairs()) {
            addRoutes(plan, pairs, pair.pair().a(), pair.pair().b(), rows);
            addRoutes(plan, pairs, pair.pair().b(), pair.pair().a(), rows);
        }
        rows.sort(Comparator.comparing(row -> ((Value.Text) row.get(0)).text()));
        return Tables.of(
                "switch-routes", "switch destination from to pathsDown choice route next limit reserved", rows);
    }

    private static void addRoutes(
            EquipmentPlan plan, Map<Pair, PairPlan> pairs, String origin, String destination, List<List<Value>> rows) {
        for (TimeBand band : plan.day()) {
            for (Controls controls : Objects.requireNonNull(pairs.get(new Pair(origin, destination)))
                    .controls()) {
                List<Value> when = Tables.row(
                        origin, destination, band.from(), Tables.end(band), Tables.pathsDown(controls.pathsDown()));
                // Also without a working trunk, so that a pair with no choice left does not fall back on other rows.
                rows.add(
                        Tables.join(when, Tables.row(1, "direct", destination, controls.limit(), controls.reserved())));
                List<String> list = controls.viaByPeriod().get(band.period());
                for (int place = 0; place < list.size(); place++) {
                    String via = list.get(place);
                    Controls leg = Objects.requireNonNull(pairs.get(new Pair(origin, via)))
                            .intact();
                    rows.add(Tables.join(
                            when,
                            plan.sticky()
                                    ? Tables.row(2, "sticky", via, leg.limit(), leg.reserved())
                                    : Tables.row(2 + place, "alternate", via, leg.limit(), leg.reserved())));
                }
            }
        }
    }

    private static Table prefixes(EquipmentPlan plan) {
        List<List<Value>> rows = plan.scenario().switches().stream()
                .flatMap(each -> each.prefixes().stream().map(prefix -> Tables.row(prefix, each.id())))
                .toList();
        return Tables.of("switch-prefixes", "prefix switch", rows);
    }
}
