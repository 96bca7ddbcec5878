package org.trunkline.tables.internal;

import static org.trunkline.tables.internal.Cells.BLANK;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trunkline.api.format.Table;
import org.trunkline.api.format.Value;
import org.trunkline.model.Failure;
import org.trunkline.model.Pair;
import org.trunkline.model.RoutingPlan;
import org.trunkline.model.Scenario;
import org.trunkline.model.Switch;
import org.trunkline.model.SwitchSessions;
import org.trunkline.model.TrunkGroup;
import org.trunkline.toolkit.loss.Provisioning;

/** A design's controls as orders to switches: the standing ones, then what each state changes. */
final class ControlPlan {
    private static final String INTACT = Failure.NONE.id();
    private static final String CANCEL = "cancel alternate routing";

    private final Scenario scenario;
    private final List<Failure> failures;
    private final boolean flat;
    private final Set<String> external;

    /** What is to be done, and for which class of calls if not for all. */
    private record Control(String name, Value trunks, Value via, Value period, String callClass) {
        Control(String name, Value trunks) {
            this(name, trunks, BLANK, BLANK, "");
        }
    }

    /** One control at one end of a group or a demand, or at a switch alone. */
    private record Order(String at, String towards, String group, Control control) {}

    private record Row(String when, Order order) {}

    ControlPlan(Scenario scenario, List<Failure> failures, boolean flat) {
        this.scenario = scenario;
        this.failures = failures;
        this.flat = flat;
        external = scenario.switches().stream()
                .filter(Switch::external)
                .map(Switch::id)
                .collect(Collectors.toSet());
    }

    Table table(String name, Provisioning design) {
        Map<Optional<String>, List<RoutingPlan.Route>> byState =
                design.routes().stream().collect(Collectors.groupingBy(RoutingPlan.Route::state));
        List<Row> rows = new ArrayList<>();
        add(
                "always",
                Stream.concat(
                        design.groups().stream().flatMap(this::standing),
                        design.switches().stream().flatMap(ControlPlan::sessions)),
                byState.getOrDefault(Optional.empty(), List.of()),
                rows);
        add(INTACT, Stream.empty(), byState.getOrDefault(Optional.of(INTACT), List.of()), rows);
        for (Failure failure : failures) {
            add(
                    failure.id(),
                    design.groups().stream().flatMap(group -> changes(group, failure.id())),
                    byState.getOrDefault(Optional.of(failure.id()), List.of()),
                    rows);
        }
        Columns<Row> columns = new Columns<Row>()
                .text("when", Row::when)
                .text("switch", row -> row.order().at())
                .text("towards", row -> row.order().towards())
                .text("control", row -> row.order().control().name())
                .add("trunks", row -> row.order().control().trunks())
                .add("via", row -> row.order().control().via())
                .add("period", row -> row.order().control().period());
        if (!flat) {
            columns.text("class", row -> row.order().control().callClass())
                    .text("group", row -> row.order().group());
        }
        return columns.table(name, rows.stream());
    }

    private Stream<Order> standing(TrunkGroup group) {
        int reserved = group.reservation(INTACT).orElse(0);
        return Stream.of(
                        Stream.of(new Control("reserve", Value.of(reserved))).filter(any -> reserved > 0),
                        Stream.of(new Control(CANCEL, BLANK))
                                .filter(any -> group.directOnlyIn().contains(INTACT)),
                        against("reserve against class", group.reservedAgainst()))
                .flatMap(controls -> controls)
                .flatMap(control -> atBothEnds(group, control));
    }

    private static Stream<Order> sessions(SwitchSessions each) {
        return against("reserve sessions against class", each.reservedAgainst())
                .map(control -> new Order(each.id(), "", "", control));
    }

    private static Stream<Control> against(String name, Map<String, Integer> byClass) {
        return byClass.entrySet().stream()
                .filter(each -> each.getValue() > 0)
                .map(each -> new Control(name, Value.of(each.getValue()), BLANK, BLANK, each.getKey()));
    }

    private Stream<Order> changes(TrunkGroup group, String state) {
        OptionalInt reserved = group.reservation(state);
        boolean barred = group.directOnlyIn().contains(state);
        return Stream.concat(
                reserved.isPresent() && !reserved.equals(group.reservation(INTACT))
                        ? atBothEnds(group, new Control("reserve", Value.of(reserved.getAsInt())))
                        : Stream.empty(),
                barred == group.directOnlyIn().contains(INTACT)
                        ? Stream.empty()
                        : atBothEnds(group, new Control(barred ? CANCEL : "allow alternate routing", BLANK)));
    }

    private Stream<Order> atBothEnds(TrunkGroup group, Control control) {
        Pair pair = group.pair();
        String name = scenario.hierarchy().terms(pair).name();
        return Stream.of(new Order(pair.a(), pair.b(), name, control), new Order(pair.b(), pair.a(), name, control));
    }

    private static Stream<Order> list(RoutingPlan.Route route) {
        Pair pair = route.pair();
        return Stream.of(
                new Order(pair.a(), pair.b(), "", list(route, false)),
                new Order(pair.b(), pair.a(), "", list(route, true)));
    }

    private static Control list(RoutingPlan.Route route, boolean fromB) {
        List<String> entries = route.choices()
                .map(choices ->
                        choices.stream().map(choice -> switches(choice, fromB)).toList())
                .orElse(route.via());
        return new Control(
                route.choices().isPresent()
                        ? "try in order"
                        : entries.isEmpty() ? "overflow nowhere" : "overflow through",
                BLANK,
                entries.isEmpty() ? BLANK : Value.of(String.join("; ", entries)),
                route.period().map(Value::of).orElse(BLANK),
                route.callClass());
    }

    private static String switches(List<String> route, boolean backwards) {
        List<String> ordered = new ArrayList<>(route);
        if (backwards) {
            Collections.reverse(ordered);
        }
        return String.join(" > ", ordered);
    }

    /** Somebody else's switches take no orders. */
    private void add(String when, Stream<Order> orders, List<RoutingPlan.Route> routes, List<Row> rows) {
        Stream.concat(orders, routes.stream().flatMap(ControlPlan::list))
                .filter(order -> external.isEmpty()
                        || !external.containsAll(scenario.hierarchy().switchesOf(order.at())))
                .sorted(Comparator.comparing(Order::at).thenComparing(Order::towards))
                .forEachOrdered(order -> rows.add(new Row(when, order)));
    }
}
