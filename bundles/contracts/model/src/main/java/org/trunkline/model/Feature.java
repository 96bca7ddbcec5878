package org.trunkline.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Something beyond the paper's flat network that a scenario, a design or a failure may use. A plugin that does not know
 * it would ignore its fields in silence, so it gets such input only if it declares the feature.
 */
public enum Feature {
    /** Routes over several transit switches, destinations, a group's own terms, sessions, and who gets the failure target. */
    HIERARCHY,
    /** A switch that fails while its fibres stay. */
    SWITCH_FAILURES,
    /** Pooled and leased groups, others' switches, and prices by the minute. */
    LEASES,
    /** Classes of calls, and surges. */
    CLASSES;

    public static final Set<Feature> ALL = Set.of(values());

    /** One field that is in use, spelt as in files. */
    public record Use(Feature feature, String field) {}

    /** Empty for a flat network. */
    public static List<Use> usedBy(Scenario scenario) {
        Uses uses = new Uses();
        Hierarchy hierarchy = scenario.hierarchy();
        Collection<GroupTerms> groups = hierarchy.groupTerms().values();
        uses.add(HIERARCHY, "mostTransits", hierarchy.mostTransits() > 1);
        uses.add(HIERARCHY, "destinations", !hierarchy.destinations().isEmpty());
        uses.add(HIERARCHY, "trunkGroups[].id", groups, group -> group.id().isPresent());
        uses.add(
                HIERARCHY, "trunkGroups[].price", groups, group -> group.price().isPresent());
        uses.add(
                HIERARCHY,
                "trunkGroups[].module",
                groups,
                group -> group.module().isPresent());
        uses.add(HIERARCHY, "trunkGroups[].least", groups, group -> group.least() > 0);
        uses.add(HIERARCHY, "trunkGroups[].most", groups, group -> group.most().isPresent());
        uses.add(
                HIERARCHY,
                "switches[].sessions",
                scenario.switches(),
                each -> each.sessions().isPresent());
        uses.add(
                HIERARCHY,
                "switches[].sessionPrice",
                scenario.switches(),
                each -> each.sessionPrice().isPresent());
        uses.add(HIERARCHY, "gos.failureFor", scenario.gos().failureFor() == GradeOfService.FailureFor.ALL);
        uses.add(
                HIERARCHY,
                "demands[].gos.failureFor",
                scenario.demands(),
                demand -> demand.own().contains(GradeOfService.Part.FAILURE_FOR));
        uses.add(
                SWITCH_FAILURES,
                "riskGroups[].switches",
                scenario.riskGroups(),
                risk -> !risk.switches().isEmpty());
        uses.add(
                LEASES, "trunkGroups[].transport", groups, group -> group.transport() != GroupTerms.Transport.CIRCUITS);
        uses.add(
                LEASES,
                "trunkGroups[].pricePerMinute",
                groups,
                group -> group.pricePerMinute().isPresent());
        uses.add(LEASES, "switches[].external", scenario.switches(), Switch::external);
        uses.add(CLASSES, "classes", !scenario.classes().isEmpty());
        uses.add(CLASSES, "surges", !scenario.surges().isEmpty());
        return List.copyOf(uses.found);
    }

    public static List<Use> usedBy(Design design) {
        Uses uses = new Uses();
        uses.add(
                HIERARCHY,
                "routes[].choices",
                design.routingPlan().routes(),
                route -> route.choices().isPresent());
        uses.add(HIERARCHY, "switches", !design.switches().isEmpty());
        uses.add(
                LEASES,
                "groups[].trunks",
                design.groups(),
                group -> group.channels().isPresent());
        uses.add(
                CLASSES,
                "groups[].reservedAgainst",
                design.groups(),
                group -> !group.reservedAgainst().isEmpty());
        return List.copyOf(uses.found);
    }

    public static List<Use> usedBy(List<Failure> failures) {
        Uses uses = new Uses();
        uses.add(
                SWITCH_FAILURES,
                "switch:ID",
                failures,
                failure -> !failure.switches().isEmpty());
        uses.add(LEASES, "group:ID", failures, failure -> !failure.groups().isEmpty());
        return List.copyOf(uses.found);
    }

    private static final class Uses {
        private final List<Use> found = new ArrayList<>();

        void add(Feature feature, String field, boolean used) {
            if (used) {
                found.add(new Use(feature, field));
            }
        }

        <T> void add(Feature feature, String field, Collection<T> items, Predicate<T> uses) {
            add(feature, field, !items.isEmpty() && items.stream().anyMatch(uses));
        }
    }
}
