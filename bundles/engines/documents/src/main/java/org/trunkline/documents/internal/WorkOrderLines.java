package org.trunkline.documents.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.trunkline.api.Limits;
import org.trunkline.api.format.Value;
import org.trunkline.model.Design;
import org.trunkline.model.Design.Action;
import org.trunkline.model.FibrePath;
import org.trunkline.model.OrderItem;
import org.trunkline.model.SwitchSessions;

/** Reads and writes the lines of a work order. A line without an action adds, as all did in the first release. */
final class WorkOrderLines {
    private static final Range COUNT = Range.between(0, Limits.TRUNKS, "a number of circuits");
    private static final Range COST = new Range(Double::isFinite, "an amount");

    private static final String SESSIONS = "sessions";

    private WorkOrderLines() {}

    /** Empty for a line about sessions. */
    static Optional<Design.Addition> read(Entry root, Value item, Set<String> switches) {
        if (isOfSessions(item)) {
            return Optional.empty();
        }
        Entry entry = root.entry(
                item, "action", "a", "b", "links", "from", "existing", "count", "modules", "cost", "item", "module");
        String word = entry.text("action", Action.ADD.toString());
        Optional<Action> action = Arrays.stream(Action.values())
                .filter(each -> each.toString().equals(word))
                .findFirst();
        if (action.isEmpty()) {
            entry.fault("\"" + word + "\" is no action of a work order.", "Use add, move or release.");
        }
        return entry.pair(switches).map(pair -> {
            Function<String, FibrePath> path = field -> {
                FibrePath written = new FibrePath(entry.texts(field));
                return entry.text("a").equals(pair.a()) ? written : written.reversed();
            };
            return new Design.Addition(
                    pair,
                    path.apply("links"),
                    (int) entry.number("existing", COUNT),
                    (int) entry.number("count", COUNT),
                    entry.number("cost", COST),
                    action.orElse(Action.ADD),
                    entry.optional("from").map(field -> path.apply("from")),
                    new OrderItem(
                            entry.word("item", List.of(OrderItem.Kind.values()), OrderItem.Kind::toString)
                                    .orElse(OrderItem.Kind.TRUNKS),
                            entry.optionalCount("module", Range.count(1, Limits.MODULE, "trunks"))));
        });
    }

    private static boolean isOfSessions(Value item) {
        return item instanceof Value.Fields line
                && line.fields().get("item") instanceof Value.Text kind
                && kind.text().equals(SESSIONS);
    }

    /** The switches, each with the line about its sessions. */
    static List<SwitchSessions> withChanges(Entry root, List<SwitchSessions> switches) {
        Map<String, SwitchSessions.Change> changes = new HashMap<>();
        if (root.optional("workOrder").orElse(null) instanceof Value.Items lines) {
            lines.items().stream().filter(WorkOrderLines::isOfSessions).forEach(item -> {
                Entry entry = root.entry(item, "action", "item", "switch", "existing", "count", "cost");
                int sign = entry.text("action").equals(Action.RELEASE.toString()) ? -1 : 1;
                changes.put(
                        entry.text("switch"),
                        new SwitchSessions.Change(
                                (int) entry.number("existing", COUNT),
                                sign * (int) entry.number("count", COUNT),
                                entry.number("cost", COST)));
            });
        }
        return switches.stream()
                .map(each -> each.withChange(Optional.ofNullable(changes.get(each.id()))))
                .toList();
    }

    static Value describe(List<Design.Addition> lines, Design design) {
        List<Value> items = new ArrayList<>();
        lines.forEach(line -> items.add(describe(line, design.module())));
        design.switches()
                .forEach(each -> each.change()
                        .ifPresent(change -> items.add(Value.object()
                                .put("action", change.action().toString())
                                .put("item", SESSIONS)
                                .put("switch", each.id())
                                .put("existing", change.existing())
                                .put("count", Math.abs(change.count()))
                                .put("cost", DesignWriter.money(change.cost()))
                                .build())));
        return new Value.Items(items, "");
    }

    private static Value describe(Design.Addition line, int module) {
        Value.Builder entry = Value.object().put("action", line.action().toString());
        if (line.item().kind() != OrderItem.Kind.TRUNKS) {
            entry.put("item", line.item().kind().toString());
        }
        entry.put(line.pair()).put("links", line.path().links());
        line.from().ifPresent(path -> entry.put("from", path.links()));
        entry.put("existing", line.existing()).put("count", line.count());
        entry.put("module", line.item().module());
        if (line.item().module().orElse(module) > 1) {
            entry.put("modules", line.modules(module));
        }
        return entry.put("cost", DesignWriter.money(line.cost())).build();
    }
}
