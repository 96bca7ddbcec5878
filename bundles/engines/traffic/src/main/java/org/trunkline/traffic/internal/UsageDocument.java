package org.trunkline.traffic.internal;

import static org.trunkline.traffic.internal.TrafficDocument.interval;
import static org.trunkline.traffic.internal.TrafficDocument.number;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.trunkline.api.format.Value;
import org.trunkline.api.usage.DesignedUsage;
import org.trunkline.api.usage.TrunkUsage;
import org.trunkline.model.Design;
import org.trunkline.model.Scenario;

/** A servicing in the format {@code trunkline-usage/1}. */
final class UsageDocument {
    private UsageDocument() {}

    static Value of(TrunkUsage usage, Optional<Scenario> scenario) {
        Value.Builder document = Value.object()
                .put("format", "trunkline-usage/1")
                .put("name", usage.name())
                .put("headline", usage.headline())
                .put("explanation", usage.explanation())
                .put("target", usage.target())
                .put("warnings", usage.warnings())
                .put("groups", Value.of(usage.groups(), UsageDocument::group));
        usage.designed().ifPresent(designed -> document.put("designed", designed(designed, scenario.orElseThrow())));
        return document.put("rows", TrafficDocument.rows(usage.rows())).build();
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Value group(TrunkUsage.Group group) {
        TrunkUsage.Load load = group.load();
        Value.Builder fields = Value.object().put("id", group.id());
        group.ends().ifPresent(fields::put);
        fields.put("kind", group.highUsage() ? "high-usage" : "final")
                .put("trunks", group.trunks())
                .put("outOfService", group.outOfService())
                .put("days", load.days());
        load.busyHour().ifPresent(hour -> fields.put("busyHour", hour.toString()));
        fields.put("carried", number(load.carried()))
                .put("offered", interval(load.offered()))
                .put("atLeast", Value.of(load.atLeast()))
                .put("basis", load.overflowCounted() ? "overflow" : "erlang-b")
                .put("blocking", number(load.blocking()))
                .put("variation", number(load.variation()))
                .put("peakedness", number(load.peakedness()))
                .put("capacity", number(group.capacity()))
                .put("required", group.required())
                .put("action", word(group.advice().action()))
                .put("change", group.advice().change())
                .put("reason", group.advice().reason());
        group.forecast().ifPresent(forecast -> {
            fields.put("growth", number(forecast.growth())).put("growthMeasured", Value.of(forecast.measured()));
            forecast.exhaustion()
                    .ifPresent(full -> fields.put("exhausts", full.month().toString())
                            .put("monthsLeft", number(full.monthsLeft())));
        });
        return fields.put("notes", group.notes())
                .put("history", Value.of(group.history(), UsageDocument::point))
                .build();
    }

    private static Value point(TrunkUsage.Point point) {
        Value.Builder fields = Value.object();
        point.date().ifPresent(date -> fields.put("date", date.toString()));
        return fields.put("carried", number(point.carried()))
                .put("offered", number(point.offered()))
                .put("trunks", point.trunks())
                .put("capacity", number(point.capacity()))
                .build();
    }

    private static Value designed(DesignedUsage designed, Scenario scenario) {
        Value.Builder fields = Value.object()
                .put("differing", designed.differing())
                .put("remedy", word(designed.remedy()))
                .put("advice", UsageWords.remedy(designed, scenario));
        scenario.costs().per().ifPresent(term -> fields.put("per", term));
        if (!scenario.displayUnits().currency().isEmpty()) {
            fields.put("currency", scenario.displayUnits().currency());
        }
        designed.advised()
                .ifPresent(
                        design -> fields.put("addedCost", design.cost().added()).put("workOrder", workOrder(design)));
        return fields.put("groups", Value.of(designed.groups(), UsageDocument::groupLoad))
                .put("demands", Value.of(designed.demands(), UsageDocument::demand))
                .put("inseparable", Value.of(designed.inseparable(), set -> Value.of(set, Value::of)))
                .put("alsoFitting", designed.alsoFitting())
                .put("uncovered", Value.of(designed.uncovered(), UsageDocument::uncovered))
                .build();
    }

    private static Value workOrder(Design design) {
        Stream<Value> sessions = design.switches().stream()
                .flatMap(each -> each.change().stream()
                        .map(change -> Value.object()
                                .put("action", change.action().toString())
                                .put("switch", each.id())
                                .put("item", "sessions")
                                .put("count", change.count())
                                .put("cost", number(change.cost()))
                                .build()));
        return Value.of(
                Stream.concat(design.workOrder().orElse(List.of()).stream().map(UsageDocument::order), sessions)
                        .toList(),
                line -> line);
    }

    private static Value order(Design.Addition line) {
        return Value.object()
                .put("action", line.action().toString())
                .put(line.pair())
                .put("item", line.item().kind().toString())
                .put("count", line.count())
                .put("links", line.path().links())
                .put("cost", number(line.cost()))
                .build();
    }

    private static Value groupLoad(DesignedUsage.GroupLoad load) {
        Value.Builder fields = Value.object()
                .put("name", load.name())
                .put(load.ends())
                .put("ids", load.ids())
                .put("period", load.period());
        load.hour().ifPresent(hour -> fields.put("hour", hour.toString()));
        return fields.put("expected", figures(load.expected()))
                .put("found", figures(load.found()))
                .put("finding", word(load.finding()))
                .build();
    }

    private static Value figures(DesignedUsage.Figures figures) {
        return Value.object()
                .put("trunks", figures.trunks())
                .put("carried", number(figures.carried()))
                .put("offered", number(figures.offered()))
                .put("blocking", number(figures.blocking()))
                .build();
    }

    private static Value demand(DesignedUsage.DemandLoad demand) {
        Value.Builder fields = Value.object()
                .put(demand.pair())
                .putClass(demand.callClass())
                .put("period", demand.period())
                .put("designed", number(demand.designed()));
        demand.erlangs().ifPresent(load -> fields.put("erlangs", interval(load)));
        return fields.put("changed", Value.of(demand.changed())).build();
    }

    private static Value uncovered(DesignedUsage.Uncovered state) {
        return Value.object()
                .put("failure", state.failure())
                .put("demands", state.demands())
                .put("worst", state.worst())
                .put("period", state.period())
                .put("target", state.target())
                .put("designed", number(state.designed()))
                .put("blocking", number(state.blocking()))
                .build();
    }
}
