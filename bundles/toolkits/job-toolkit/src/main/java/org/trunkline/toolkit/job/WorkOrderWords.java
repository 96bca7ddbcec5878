package org.trunkline.toolkit.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.trunkline.model.Design;
import org.trunkline.model.Design.Action;
import org.trunkline.model.OrderItem;
import org.trunkline.model.Scenario;
import org.trunkline.model.SwitchSessions;

/** A design's work order in a sentence, for summaries and reports alike. */
public final class WorkOrderWords {

    private WorkOrderWords() {}

    /** Absent if the design started from no network. */
    public static Optional<String> of(Design design) {
        return of(design, Words::money);
    }

    /** With its amounts in the scenario's currency and term. */
    public static Optional<String> of(Scenario scenario, Design design) {
        return of(design, amount -> CostWords.amount(scenario, amount));
    }

    private static Optional<String> of(Design design, DoubleFunction<String> money) {
        return design.workOrder()
                .map(work -> work.isEmpty()
                                && design.switches().stream()
                                        .allMatch(each -> each.change().isEmpty())
                        ? nothing(design)
                        : something(design, money));
    }

    /** The lines that do one thing. */
    public static List<Design.Addition> lines(Design design, Action action) {
        return design.workOrder().orElse(List.of()).stream()
                .filter(line -> line.action() == action)
                .toList();
    }

    /** What those lines cost, with those about sessions; negative for releases. */
    public static double cost(Design design, Action action) {
        return lines(design, action).stream().mapToDouble(Design.Addition::cost).sum()
                + sessions(design, action)
                        .mapToDouble(SwitchSessions.Change::cost)
                        .sum();
    }

    private static Stream<SwitchSessions.Change> sessions(Design design, Action action) {
        return design.switches().stream()
                .flatMap(each -> each.change().stream())
                .filter(change -> change.action() == action);
    }

    private static String nothing(Design design) {
        if (!design.unrouted().isEmpty()) {
            return "Nothing could be added.";
        }
        return design.certificate().filter(each -> each.score().isAllMet()).isPresent()
                ? "The existing network suffices, under this design's control plan: nothing to add."
                : "The method finds nothing to add to the existing network.";
    }

    private static String something(Design design, DoubleFunction<String> money) {
        List<String> parts = new ArrayList<>();
        for (Action action : Action.values()) {
            List<String> items = new ArrayList<>();
            for (OrderItem.Kind kind : OrderItem.Kind.values()) {
                List<Design.Addition> lines = lines(design, action).stream()
                        .filter(line -> line.item().kind() == kind)
                        .toList();
                if (!lines.isEmpty()) {
                    items.add(amount(lines, kind, design.module())
                            + (kind == OrderItem.Kind.CHANNELS
                                    ? " in " + Words.count(lines.size(), "group")
                                    : (action == Action.MOVE ? " to " : " on ") + Words.count(lines.size(), "path")));
                }
            }
            long sessions = sessions(design, action)
                    .mapToLong(change -> Math.abs(change.count()))
                    .sum();
            if (sessions > 0) {
                items.add(Words.count(sessions, "session"));
            }
            if (!items.isEmpty()) {
                parts.add(action + " " + String.join(" and ", items)
                        + (action == Action.RELEASE ? ", worth " : ", at a cost of ")
                        + money.apply(Math.abs(cost(design, action))));
            }
        }
        return "Work order: " + String.join("; ", parts) + ".";
    }

    /** Modules are counted only where all the lines have the same. */
    private static String amount(List<Design.Addition> lines, OrderItem.Kind kind, int ofDesign) {
        String unit = switch (kind) {
            case TRUNKS -> "trunk";
            case CHANNELS -> "channel";
            case CIRCUITS -> "circuit";
        };
        String units =
                Words.count(lines.stream().mapToLong(Design.Addition::count).sum(), unit);
        int[] sizes = lines.stream()
                .mapToInt(line -> line.item().module().orElse(ofDesign))
                .distinct()
                .toArray();
        long modules = lines.stream().mapToLong(line -> line.modules(ofDesign)).sum();
        return sizes.length > 1 || sizes[0] == 1
                ? units
                : Words.count(modules, "module") + " of " + sizes[0] + " (" + units + ")";
    }
}
